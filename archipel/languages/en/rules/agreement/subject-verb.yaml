# The subject stands before its verb, in the same clause.
group: agreement
type: agreement
topic: subject-verb-agreement
classes:
  plural-in-form: news mathematics maths physics athletics gymnastics aerobics electronics linguistics billiards darts
    measles diabetes graphics logistics
  one-subject: mathematics maths physics athletics gymnastics aerobics linguistics billiards measles diabetes
patterns:
  could-be-plural: NP[is=subject size=simple NOUN countable first.word=the|my|your|his|her|our|their|whose]
  could-be-singular: before(the|my|your|his|her|our|their [!NUM !quantifier]) NP[is=subject size=simple countable spelled=*s]
  past-context: (VG[finite tense=past !modal first.tense!=present] | yesterday|ago)
conditions:
  own-subject:
    sure: {verb.subject: 0.7}
    is: {verb.subject: "NP[is=subject size!=coordinated|clausal !wh-word word!=me|him|her|us|them|you|i|we|they] | NP[size=extended word=them|us]"}
    not:
      any:
        - {of: verb, preceded-by: "[has=antecedent] <before-predicate>"}
        - {of: verb.subject, preceded-by: "VG[is=auxiliary] | VG[inverted] | (NP and? | like) before(that)"}
        - {of: verb, followed-by: "i|you|we|they not-before(PUNCT | END)", is: {verb: do|have|are}}
        - {of: verb, preceded-by: '","', not: {of: verb.subject, preceded-by: <sentence-start>}}
        - doubtful-subject
        - {of: verb.subject, preceded-by: "such as | i|we|he|she|they"}
        - {of: verb.subject, preceded-by: "does|did | [modal]", is: {verb.subject: "he|she|it|everyone|everybody", verb.first: "[form=base]"}}
        - {of: verb.subject, preceded-by: what, is: {verb.subject: "NP[number=plur first.category=DET]", verb: is|was}, not: {of: verb, later: "VG[finite]"}}
        - {of: verb, preceded-by: "NOUN[number=plur]", is: {verb.subject: "NP[kind=time number=sing]"}}
  doubtful-subject:
    why: the link is a guess, and the words next to the verb suggest another reading
    not: {sure: verb.subject}
    any:
      - is: {verb: "[usually!=VERB !auxiliary] | like"}
        not: {is: {verb.subject: "NP[human determined]"}}
      - {of: verb, preceded-by: "VERB[lemma=want|need|go|start|make|let|have|be] | me|us|him|them|it|and"}
      - {of: verb, preceded-by: "NOUN[number=plur]", is: {verb.first: are|were}, not: {sure: {verb.subject: 0.82}}}
      - {of: verb.subject, preceded-by: "of the NOUN[day-part]"}
  lacks-do:
    why: it is do that is missing
    any:
      - {of: verb, preceded-by: not}
      - {of: verb, followed-by: "not|n't", is: {verb: "[!auxiliary word!=need|dare]"}}
      - {of: verb.subject, preceded-by: <sentence-start> and|but|so? how|where|why|what|when, is: {verb.subject: he|she|it}, sentence-has: '"?"'}
  also-about-now:
    sentence-has: (VG[finite first.form=third] | will|can|'ll|hope)
  singular-verb-needed:
    use: own-subject
    disagree: [verb.subject, verb.first]
    is: {verb.subject: "NP[number=sing]"}
automata:
  - id: third-person-s
    match: "noun:<could-be-plural>? verb:@VG[finite has=subject has!=joined-to|placeholder first.form=present first.lemma!=be first.class!=modal]"
    if: [singular-verb-needed, {not: noun-is-what-needs-mending}, {not: lacks-do}]
    unless: [subjunctive, either-number, verb-may-end-a-compound, subject-is-spoken-to, frozen-verb]
    fix: [{verb.first: "{verb.first agree=verb.subject}"}, {noun: "{noun number=plur}"}]
    message: “{verb.subject}” is singular (he, she or it), so its verb in the present needs the form with -s.
    aliases:
      third-person-s-after-name: {is: {verb.subject: "NP[PROPN]"}}
    wrong:
      - She rarely [drink → drinks] black coffee.
      - My [cousin don't → cousin doesn't|cousins don't] like jazz.
      - My cousin Paul [have → has] two dogs.
      - Each farmer [work → works] in a field.
      - Everybody [know → knows] the way.
      - The woman who runs these shops [have → has] two sons.
      - One of my cousins [have → has] a horse.
      - This plan [sound → sounds] good.
      - Peter [want → wants] a new bike.
      - Marie [play → plays] the violin.
      - The number of cars [have → has] doubled.
    right:
      - There is no future for public transport.
      - Does your cousin Paul have a dog?
      - Let the water boil.
      - He packed a laptop and a zip drive from the office.
      - I'd rather he stay at home.
      - Arsenal play on Sunday.
      - Peter come here!
      - A number of cars have stopped.
      - I thanked the coach who made us run in the rain.
      - Cities such as Porto attract many visitors.
      - What sort of engine does it have?
      - Every evening about fifty people wait here.

  - id: base-form-in-a-story
    priority: 2
    match: "subject:NP[is=subject human|PRON|PROPN !collective !either-number !country !city spelled!=*s first.category=DET|PRON|PROPN] <before-predicate> verb:@VG[finite has=subject aspect=simple first.form=present first.lemma!=be|have|mean first.usually=VERB first.class!=modal]"
    if: [singular-verb-needed, {sentence-has: <past-context>, sure: verb.subject}, {not: {is: {subject: this|that, verb: "[could=NOUN]"}}}, {not: lacks-do}, {not: also-about-now}]
    unless:
      - {use: subjunctive, example: "They insisted that she bring her passport."}
    fix: [{verb.first: "{verb.first form=past}"}, {verb.first: "{verb.first agree=subject}"}]
    message: “{subject} {verb.first}” is not possible. Use the past if you are telling a story, or the form with -s for the present.
    wrong: ["When the bell rang, she [take → took|takes] her bag."]
    right: ["When the bell rang, she put down her pen."]

  - id: singular-subject-plural-be
    match: "noun:NP[is=subject size=simple NOUN !uncountable !mass !plural-in-form number!=plur first.word!=a|an|one|this|that|each|every|another]? verb:@VG[has=subject has!=joined-to|placeholder first.word=are|were|am]"
    if:
      - any: [singular-verb-needed, {use: own-subject, is: {verb.subject: "[one-subject]"}, not: {of: verb.subject, preceded-by: CCONJ}}]
      - not:
          any:
            - is: {verb.subject: he|she | the? elderly}
            - noun-is-what-needs-mending
            - why: the pronoun or the noun is what needs mending
              is: {verb.subject: "all? this|that | NP[first.word=the|my|your|his|her|our|their !uncountable size=simple]"}
              followed-by: <plural-complement>
            - why: were is mistyped for where
              followed-by: "[starts=subject]"
    unless:
      - unreal-were
      - {use: either-number, example: The jury are still out.}
    fix: [{noun: "{noun number=plur}"}, {verb.first: "{verb.first person=3 number=sing}"}]
    message: “{verb.subject.head}” is singular, so it cannot go with “{verb.first}”. A subject and its verb are both singular or both plural.
    aliases:
      the-number-of-plural-verb: {is: {verb.subject.head: number|amount|percentage|proportion}}
      singular-noun-ending-in-s: {is: {verb.subject: "[one-subject]"}}
    wrong:
      - The price of these shoes [are → is] too high.
      - The [driver are → drivers are|driver is] on strike.
      - The news [were → was] bad.
      - One of my friends [are → is] ill.
      - The number of cars [are → is] rising.
      - Mathematics [are → is] difficult.
    right: ["A number of seats are free.", "Physics and mathematics are difficult.", "The elderly, in turn, are often alone."]

  - id: plural-subject-singular-verb
    match: "noun:<could-be-singular>? verb:@(VG[has=subject has!=joined-to|placeholder finite first.form=third] | VG[has=subject has!=joined-to|placeholder first.word=was])"
    if:
      - {use: own-subject, disagree: [verb.subject, verb.first], is: {verb.subject: "NP[number=plur !plural-in-form]"}}
      - not: noun-is-what-needs-mending
    unless:
      - {use: either-number, example: Ten years is a long time.}
      - {use: verb-may-end-a-compound, example: "Weapons tests in the desert."}
      - plural-as-topic
    fix: [{verb.first: "{verb.first agree=verb.subject}"}, {noun: "{noun number=sing}"}]
    message: “{verb.subject.head}” is plural, so its verb must be plural too.
    aliases:
      both-of-singular-verb: {is: {verb.subject: both|many|several|few of ANY+}}
      plural-word-and-singular-verb: {is: {verb.subject: how? some|many|most|these|those|several|such|lots ANY+}}
    wrong:
      - My [friends likes → friends like|friend likes] jazz.
      - The children in our street [plays → play] outside.
      - The shoes I bought [was → were] too small.
      - Her [sons lives → sons live|son lives] in Bern.
      - Both of them [is → are] right.
      - I wonder how many people [is → are] coming.
    right:
      - The owner of the two shops was away.
      - Two thirds of the land is dry.
      - Reading long novels takes time.
      - One of these books is mine.
      - The point of the evening classes is to practise.

  - id: joined-subjects-singular-verb
    match: "verb:@(VG[has=subject has!=joined-to finite first.form=third first.usually!=NOUN] | VG[has=subject has!=joined-to first.word=was|am|lives|works|plays])"
    if:
      - {is: {verb.subject: "NP[size=coordinated]"}, sure: {verb.subject: 0.75}, disagree: [verb.subject, verb.first]}
      - contains: {verb.subject: "NP[number=plur size=simple] | and NP[human|PROPN|PRON word!=he|she] | and NP[determined !shares-determiner]"}
    unless:
      - why: the first noun ends one clause, and the second begins another
        of: verb.subject
        earlier: VG[finite]
        not: {of: verb.subject, preceded-by: 'that|because|when|if|while|although|but|so|where|","|";" | VERB[lemma=think|know|hope|believe|say]'}
        example: You never feel fear and somebody always helps you.
      - why: an -ing form can be the subject, with the rest as its object
        contains: {verb.subject: "[spelled=*ing]"}
        example: Washing cups and plates is dull.
      - why: the nouns may be joined inside a phrase with a preposition
        contains: {verb.subject: of|between|on|by}
        example: The prohibition and destruction of books has a long history.
      - why: the two are taken as one thing
        is: {verb: is|was}
        followed-by: ADV? NP[number=sing number!=plur]
        example: Fish and chips is my favourite dish.
      - why: each and every make the whole singular, and two nouns can name one person
        is: {verb.subject: "each|every ANY+ | DET ADJ? NOUN[number=sing] and NOUN[number=sing]"}
        example: My friend and colleague is here.
    fix: {verb.first: "{verb.first agree=verb.subject}"}
    message: “{verb.subject}” names more than one, so the verb must be plural.
    wrong: ["My brother and I [was → were] late.", "Tom and Ann [lives → live] here."]
    right: ["Bread and butter is all I want."]

  - id: pronoun-with-s-form
    level: sure
    match: "subject:NP[is=subject word=i|you|we|they] <before-predicate> before(VG[finite has=subject]) verb:@[form=third usually!=NOUN]"
    if: [{sure: verb.subject}]
    unless:
      - why: I is a numeral after a name, or is mistyped for it
        is: {subject: i}
        any: [{preceded-by: "PROPN|NOUN[shape=capital]"}, {is: {verb: "is|'s|seems"}}]
        example: World War I is over.
      - why: after a noun or an adjective, you may be the object of an unseen preposition or verb
        is: {subject: you}
        preceded-by: (NOUN|VERB|ADJ|but|besides | [could=ADP])
        example: Everybody but you knows it.
    underline: verb
    fix: "{verb agree=subject}"
    message: “{verb}” goes with he, she or it, and not with “{subject}”.
    wrong: ["We often [goes → go] out.", "[They’s → They are] late.", "I [has → have] a cold."]
    right: ["My advice to you is simple.", "Thinking about you makes me happy.", "The only person besides you is Tom."]

  - id: pronoun-with-wrong-be
    level: sure
    match:
      - "subject:NP[is=subject word=we|they|you] <before-predicate> verb:@was|am"
      - "subject:NP[is=subject word=i|he|she] <before-predicate> verb:@are|were|am"
    if: [{disagree: [subject, verb], sure: verb.subject}]
    unless:
      - {use: unreal-were, example: I wish she were here.}
      - why: the pronoun may be the second half of the subject
        preceded-by: (NP and|or|nor before(i|he|she|you) | [could=ADP] before(you) | than|as|like|for|besides | NOUN)
        example: Nobody as kind as you was there.
    underline: verb
    fix: "{verb agree=subject}"
    message: “{verb}” is not the form of “be” that goes with “{subject}”.
    wrong: ["They [was → were] tired.", "She [are → is] a nurse."]
    right: ["If I were you, I would go."]
