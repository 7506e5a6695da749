group: word-choice
type: word-choice
topic: collocations
classes:
  relation: cousin brother sister son daughter friend child baby boy girl
maps:
  feeling: {hunger: hungry, thirst: thirsty, fear: afraid, shame: ashamed, luck: lucky, reason: right, chance: lucky}
automata:
  - id: fr-be-agree
    level: sure
    group: verb-forms
    type: verb-form
    topic: verb-forms
    priority: 1
    match: "i|you|we|they|he|she|everybody|everyone|people be:VERB[lemma=be tense=present|past] adverb:ADV[word!=not]? verb:@agree|disagree"
    underline: be..verb
    fix: "{adverb} {verb from=VERB like=be}"
    message: French says “être d'accord”, but “{verb}” is a verb on its own and takes no “be”.
    wrong: ["I [am agree → agree] with her.", "She [is totally agree → totally agrees] with us.", "[I'm agree → I agree] too."]
    right: ["We are agreed on the price.", "All you can do is agree."]

  - id: fr-be-not-agree
    group: verb-forms
    type: verb-form
    topic: negation
    priority: 3
    match: "subject:i|you|we|they|he|she|people be:VERB[lemma=be tense=present|past] not|n't ADV? @agree"
    fix: {be: "{be lemma=do}"}
    message: French says “ne pas être d'accord”, but “agree” is an ordinary verb and makes its negative with “do”.
    wrong: ["I [am → do] not agree with you.", "He [isn't → doesn't] agree."]
    right: ["I do not agree."]

  - id: fr-are-you-agree
    group: verb-forms
    type: verb-form
    topic: questions
    priority: 3
    match: "<sentence-start> be:VERB[lemma=be tense=present|past] you|he|she|they|we @agree"
    fix: {be: "{be lemma=do}"}
    message: French asks “êtes-vous d'accord ?”, but “agree” is an ordinary verb and makes its questions with “do”.
    wrong: ["[Are → Do] you agree with me?"]
    right: ["Do you agree?"]

  - id: fr-have-years
    priority: 1
    topic: numbers-and-dates
    match: "who:(NP[human|animal] | NP[PROPN !country !city]) ADV? have:VERB[lemma=have] ADV? NUM{1,2} years:@years before(\".\"|\",\"|\"!\"|and|but|now|today | END)"
    unless:
      - why: it is the time that one has for something
        sentence-has: "[lemma=leave|finish|pay|serve|contract|deadline|prison|complete|experience]"
        example: To finish the [bridge] we have two years.
    fix: {have: "{have lemma=be agree=who}", years: "{years} old"}
    message: French gives an age with “avoir”; English uses “be”.
    wrong: ["My cousin [has 12 years → is 12 years old].", "When I [had ten years → was ten years old], we moved."]
    right: ["She has 15 years of practice behind her.", "We have two years to finish it."]

  - id: fr-will-have-years
    priority: 1
    topic: numbers-and-dates
    match: "NP[human] will|'ll ADV? have:have NUM{1,2} years:@years before(in [month] | on|next|tomorrow|soon|this)"
    fix: {have: be, years: "{years} old"}
    message: French gives an age with “avoir”; English uses “be”.
    wrong: ["She will [have 16 years → be 16 years old] in June."]
    right: ["You will have two years to pay."]

  - id: fr-have-years-old
    level: sure
    priority: 1
    topic: numbers-and-dates
    match: "who:NP[human] ADV? have:VERB[lemma=have heads=VG starts=VG] ADV? NUM{1,2} @years old not-before(NOUN|ADJ)"
    fix: {have: "{have lemma=be agree=who}"}
    message: French gives an age with “avoir”; English uses “be”.
    wrong: ["He [has → is] nine years old."]
    right: ["They have two years old twins."]

  - id: fr-what-age
    priority: 1
    topic: numbers-and-dates
    match: "<sentence-start> x:(what|which @age (have you | do you have)) \"?\""
    underline: x
    fix: how old are you
    message: “Quel âge as-tu ?” is “how old are you?” in English.
    wrong: ["[What age have → How old are] you?"]
    right: ["What age are they?"]

  - id: fr-have-adjective
    priority: 1
    match: "who:NP[human] ADV? have:VERB[lemma=have heads=VG starts=VG] very|so|too|really? state:@hungry|thirsty|afraid|ashamed|cold|hot|right|wrong|sleepy before(PUNCT | END | because|when|but|so|about|at)"
    fix: {have: "{have lemma=be agree=who}"}
    message: French says “avoir faim, froid, raison”; English puts “be” before “{state}”.
    wrong: ["You [have → are] right.", "I [had → was] very cold, so I went in."]
    right: ["You have the right to leave.", "We had cold meat."]

  - id: fr-have-feeling
    priority: 1
    match: "who:NP[human] ADV? have:VERB[lemma=have heads=VG starts=VG] state:@hunger|thirst|fear|shame|reason before(\".\"|\",\"|\"!\"|because|when|but | END)"
    fix: {have: "{have lemma=be agree=who}", state: "{state map=feeling}"}
    message: French uses “avoir” and a noun here; English uses “be” and an adjective.
    wrong: ["My father [has reason → is right].", "We [had thirst → were thirsty]."]
    right: ["We have every reason to believe it."]

  - id: fr-have-need
    priority: 1
    match: "NP[role=subject] ADV? x:(have:VERB[lemma=have] @need of)"
    underline: x
    fix: "{have lemma=need}"
    message: “Avoir besoin de” is simply the verb “need”.
    wrong: ["She [has need of → needs] a pen."]
    right: ["She has no need of it."]

  - id: fr-have-the-habit
    priority: 1
    match: "NP[human] ADV? x:(VERB[lemma=have tense=present] the @habit to|of verb:VERB[form=base])"
    underline: x
    fix: "usually {verb like=x.first}"
    message: “Avoir l'habitude de” is not translated word for word. For a habit, use “usually”.
    wrong: ["He [has the habit to walk → usually walks] to work."]
    right: ["He has the habit of biting his nails."]

  - id: fr-make-weather
    priority: 1
    match: "who:it ADV? verb:@VERB[lemma=make|do heads=VG starts=VG] very|so|too? cold|hot|warm|sunny|windy|dark before(PUNCT | END | today|outside|here|in|at)"
    fix: {verb: "{verb lemma=be agree=who}"}
    message: French says “il fait froid”; English describes the weather with “be”.
    wrong: ["It [makes → is] very cold today."]
    right: ["It makes cold water."]

  - id: fr-present-of-be-born
    priority: 1
    group: tenses
    type: tense
    topic: past-and-present-perfect
    match: "i|he|she|we|they be:VERB[lemma=be tense=present] @born in|on|the NUM|PROPN|ADJ"
    fix: {be: "{be tense=past}"}
    message: “Je suis né” is a past tense, so English says “was born” or “were born”.
    wrong: ["I [am → was] born in 2009."]
    right: ["Many babies are born in May."]

  - id: fr-be-as-perfect-auxiliary
    priority: 1
    group: tenses
    type: verb-form
    topic: past-and-present-perfect
    match: "i|we|they|you|he|she x:(am|is|are verb:@arrived|come|went|fallen|stayed|become|entered)"
    underline: x
    fix: ["{verb form=past}", "{x.first lemma=have} {verb form=participle}"]
    message: French makes the past of this verb with “être”. English never uses “be” for that.
    wrong: ["We [are arrived → arrived|have arrived] at noon."]
    right: ["They are gone.", "We have arrived."]
