# After a preposition, a verb ends in -ing; but a purpose takes to.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
patterns:
  # Words that are followed by for and an -ing form.
  reason: >-
    ([word=thank|thanks|thanked|thanking|sorry|apologise|apologize|apologised|apologized|responsible|famous|grateful|reason|reasons|excuse|good|useful|ideal|perfect|suitable|blame|forgive|passion|responsibility]
    's? you|me|him|her|them? (very|so much | a lot | again | ADV)?)
  # Verbs that could be nouns, but not without an article.
  bare-noun-verb: think|stop|look|wait|try|visit|swim|stay|read|watch|walk|knock|drive|finish|win|call|cook|ride|talk[shape=lower]
  done-with-an-aim: >-
    VERB[lemma=go|come|write|phone|call|stop|travel|stay|study|meet|run|move|return|ring|save|drive|walk|fly|visit|gather|hurry|contact]
    [!PUNCT !VERB !ADJ]{0,5}
  to-preposition: >-
    (VERB[lemma=get|become] ADV? used | (i|we|you|he|she | NP[human] | they) am|are|is|'m|'re|'s|was|were <verb-gap> used
    | accustomed|addicted|addiction|opposed|objection|objections|allergic | in addition | when it comes | with a view
    | VERB[lemma=object|confess|contribute|adapt|adjust] | VERB[lemma=devote|dedicate] myself|yourself|himself|herself|ourselves|themselves)
automata:
  - id: look-forward-to-base
    level: sure
    priority: 2
    match: "[any-reading lemma=look] ADV{0,2} @forward|forwards to <mid-adverb>? verb:(VERB[form=base form!=ing !modal] | <likely-verb> | <inflected-verb> before(from|DET|PRON))"
    unless:
      - why: the word may be a noun
        is: {verb: "work|school|spring|practice|class|rest|sleep|change"}
        followed-by: not-before(DET|PRON|with|for|in|at)
        example: I look forward to work again.
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: In “look forward to”, “to” is a preposition, so the verb after it ends in -ing.
    wrong: ["We look forward to [meet → meeting] you."]
    right: ["We look forward to the trip."]

  - id: base-after-prepositional-to
    match: "word:<to-preposition> @to verb:(<plain-verb> | manage|drive|walk|go before(NOUN|ADJ|ADP) | work|travel|study|deal|sleep|live before(with|in|at|under|for|by|hard|late|alone) | VERB[form=base form=participle] before(DET|PRON))"
    unless:
      - why: in addition can stand alone, before an infinitive of purpose
        is: {word: in addition, verb: "[could=NOUN]"}
        example: In addition to help, they gave us food.
      - why: things are used for a purpose
        is: {word: "they ANY+"}
        not: {is: {verb: "[lemma=go|live|work|travel|eat|have|be|spend|drive|walk|stay|sleep|see|wear]"}}
        example: They are used to make bread.
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After “{word.last}”, “to” is a preposition, so the verb ends in -ing.
    wrong: ["I got used to [live → living] alone.", "I am used to [work → working] with children."]
    right: ["I used to live alone.", "This tool is used to cut glass."]

  - id: base-after-preposition
    priority: 1
    match:
      - "preposition:@of|without|by|about|from|at|in|on|with|despite|between|besides not? verb:(VERB[form=base form!=participle !modal usually!=ADJ word!=ferry|stray|transport|excel|show] | <seldom-noun>) not-before(n't)"
      - "preposition:@of|without|by|about verb:(<plain-verb> | close|open|clean|empty|dry|complete before(<verb-object>) | VERB[form=base form=participle] before(DET|PRON|back))"
      - "preposition:@(instead of | without | way|ways|capable|afraid|tired|possibility|idea|purpose|aim|intention|importance|habit of | interested in | keen|focus|focused on) verb:<likely-verb>"
      - "good|bad|better|best preposition:@at verb:(draw|cook|paint|ski|drive|run|climb|sail|surf|ride|spell|dance before(<clause-end>) | <likely-verb>)"
      - "thanks:<reason> preposition:@for not? verb:(VERB[form=base !modal] | <likely-verb>)"
      - "preposition:@before|after|while verb:(time:(<plain-verb> | finish|watch|visit|practise|leave|start|pay before(NOUN|PUNCT)))"
      - "not-after(kind|sort|type|length|time|place|date|purpose|lot|lots|period|duration|day|port|point|topic) preposition:without|of|about|before|after verb:(noun:@<bare-noun-verb>) before(PUNCT[word!=-|/] | ADP[word!=of] | DET|PRON|ADV|PROPN | [language|sport])"
      - "preposition:without|by verb:(noun:@(train|study|work|practice|sleep|exercise before(hard|well|properly|regularly) | pay after(VERB[lemma=leave|go|run|walk] ADV? without pay)))"
      - "not-after(VG) preposition:@without|of|by|about|for verb:(other:VERB[form=past form!=base usually=VERB !modal !auxiliary]) before(me|him|her|us|them|anything|anyone|the|a|my|our|your)"
      - "not-after(VERB|NOUN) preposition:@after|before verb:(other:VERB[form=past form!=base has!=subject usually=VERB !modal !auxiliary]) before(DET|PRON|ADP|CCONJ)"
      - "preposition:@(without | instead of | before|after|by|despite | thank|thanks you? for | thinking|think|thought about|of) verb:(other:(to not? VERB[form=base]))"
      - "preposition:@(includes|included|including | such as | as well as) verb:(<seldom-noun> not-after(be|do) | <likely-verb> after(such as ANY))"
    unless:
      - preposition-is-stranded
      - why: make-up and practice are nouns
        any: [{is: {verb: make}, followed-by: up|ups}, {is: {verb: practise, preposition: in|on|with}}]
        example: She left without [make up].
      - why: the word is an adverb that ends a phrase
        of: preposition
        preceded-by: (so|now|then|come|go|sort|kind|stop|drop | (a | the day|week|year|night | VG[aspect=perfect] NP? | and|or | VG[lemma=look]) before(before|after|while) | VERB[form=participle] before(before) | VERB[lemma=come|stop|drop] before(by))
        example: She came by to say hello.
      - why: the word is a noun in a set phrase
        is: {verb: "need|use|return|love|help|pay|play|show|hold|leave|fail|mind|turn|reply|let|sleep|doubt|end|notice|question|delay|lead|support|work | [usually=NOUN word!=cook|paint|ski|spell|surf|sail|ride|dance|drive|walk|call|talk|visit|finish|watch|study|train|travel]"}
        any: [{followed-by: 'not-before(DET|PRON | [sport|language] | to VERB | hard)', not: {any: [{matched: noun}, {matched: time}]}}, {is: {preposition: in|on|at|with}}]
        example: He was without work for a year.
      - why: as well as joins two infinitives
        is: {preposition: as well as}
        of: preposition
        earlier: to VERB | [modal]
        example: We can sing as well as write songs.
    underline: verb
    fix: "{verb.last from=VERB form=ing}"
    message: After a preposition such as “{preposition.last}”, a verb ends in -ing.
    aliases:
      bare-verb-after-thanks: {matched: thanks}
      base-after-time-preposition: {matched: time}
      noun-like-verb-after-preposition: {matched: noun}
      other-form-after-preposition: {matched: other}
    wrong: ["She left without [say → saying] hello.", "He is good at [draw → drawing].", "Thanks for [invite → inviting] me.", "We walked instead of [take → taking] a bus.",
      "Wash your hands before [eat → eating].", "He crossed without [look → looking].", "He took it without [asked → asking] me.", "Think before [to speak → speaking].",
      "I like sports such as [swim → swimming]."]
    right: ["We met after work.", "What is the length of stay in this hotel?", "He left without a look.", "The man I waited for gave me a map."]

  - id: for-base-of-purpose
    match:
      - "phrase:(preposition:@for to? not? verb:VERB[form=base form!=participle !modal usually=VERB])"
      - "phrase:(preposition:@for verb:(hidden:<plain-verb>)) after([!VERB])"
      - "phrase:(preposition:@for verb:(noun:(<likely-verb> | read|swim|walk|cook|drive|win before(\".\"|\"!\") | stay before([could=ADJ]) | cut|wash|catch|carry|clean after(VERB[lemma=use] NP for ANY) before(NOUN)))) after([!VERB])"
    unless:
      - {use: preposition-is-stranded, example: The people we work for have two cars.}
      - why: for ends a relative clause, and the infinitive gives the purpose
        example: She got the paint she asked for to finish the door.
        is: {phrase: "for to ANY+"}
        of: phrase
        preceded-by: (what|which|that|NOUN) NP[is=subject] VG[lemma=ask|look|wait|pay|hope|apply|wish|search|vote]
      - why: the word may be a noun
        is: {verb: "help|work|use|play|love|change|support|rest|sleep|travel|study|pay|wear|waste|dance|rent|hire|show|return"}
        followed-by: not-before(<verb-object>)
        example: This room is for use by staff.
    underline: phrase
    fix: ["to {verb}", "for {verb from=VERB form=ing}"]
    message: “For” cannot go before the plain verb “{verb}”. To give a purpose, use “to”.
    aliases: {bare-verb-with-object-after-for: {matched: hidden}, for-noun-like-verb-of-purpose: {matched: noun}}
    wrong: ["We stopped [for eat → to eat] something.", "I rang him [for explain → to explain] the delay.", "We went out [for play → to play] tennis.", "He needs glasses [for read → to read].", "We went there [for study → to study] English."]
    right: ["We went for a swim."]

  - id: for-ing-of-purpose
    match:
      - "(VG[motion lemma!=get|run|fall voice=active] (PP[word!=prison|jail|court] | ADV[place-adverb]){1,2} | VG[lemma=write|come voice=active] (to you)? (this letter)?) phrase:(@for ADV? verb:<ing-verb>)"
      - "(enough NOUN | VG[lemma=need|have|save] NP[lemma=money|time] | VG[lemma=ask] <one-person>) phrase:(@for verb:<ing-verb>) before(DET|PRON|in|to|or)"
      - "chance:(opportunity|chance|possible|impossible|longing) phrase:(@for verb:<ing-verb>) not-before(PUNCT|CCONJ | END) not-after(best ANY{3})"
      - "(ADJ[takes=infinitive word!=sorry|grateful|responsible] | opportunity|chance|time|pleasure) @for person:(me|us|you|them|him|her|people) phrase:(verb:<ing-verb>) not-after(being|having)"
      - "aim:<done-with-an-aim> phrase:(@for verb:VERB[form=ing])"
    if:
      - not: {is: {verb: swimming|dancing|driving|cooking|shopping|training|walking|running|sleeping|skiing|fishing|camping|sightseeing}}
    unless:
      - why: the phrase gives a reason
        sentence-has: prison|jail|court|thank|thanks | under fire|attack|criticism|scrutiny
        example: Thank you for the chance for working mothers to meet.
      - why: the word before it takes for
        example: They all go in for climbing.
        matched: aim
        of: phrase
        preceded-by: "[lemma=reason|time|place|idea|method|prize|money|tool|equipment|excuse|apology|machine|tip|instruction] | [lemma=go|call] in?"
      - why: the phrase says what the object is for
        example: We studied a technique for measuring noise.
        matched: aim
        of: phrase
        preceded-by: VERB[lemma=write|study|meet|drive|run|fly|move|return|gather] NP[NOUN !human kind!=time|place lemma!=letter|email|e-mail]
    underline: phrase
    fix: "to {verb form=base}"
    message: Here English uses “to” and the base form, not “for” and “{verb}”.
    aliases:
      chance-for-gerund: {matched: chance}
      for-somebody-with-gerund: {matched: person}
      for-ing-for-purpose: {of: phrase, preceded-by: <done-with-an-aim>}
    wrong: ["I am writing [for asking → to ask] a favour.", "It was a chance [for making → to make] new friends.", "It is hard for me [getting → to get] up early.",
      "She phoned the hotel [for booking → to book] a room."]
    right: ["This knife is for cutting bread.", "He went to prison for stealing.", "I am sorry for him being alone."]

  - id: go-to-ing
    match: "go:VERB[lemma=go] to:@to|for activity:shopping|swimming|fishing|camping|skiing|hiking|sailing|climbing|jogging|running|dancing|surfing|sightseeing|skating|cycling|bowling|diving|hunting|clubbing not-before(NOUN|PROPN | and|ADJ NOUN | center|centre|centers|centres|mall|pool)"
    level: sure
    priority: 1
    fix: {to: ""}
    message: An activity in -ing comes straight after “{go}”, with no “{to}”.
    wrong: ["We went [to → ] fishing."]
    right: ["We went to swimming lessons."]
