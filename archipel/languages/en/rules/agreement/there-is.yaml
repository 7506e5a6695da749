group: agreement
type: agreement
topic: there-is
classes:
  group: crowd team family staff crew audience gang band class wealth
patterns:
  gap: (not|n't | ADV[!wh-word]){0,2} (been ADV?)?
  plural: (NP[NOUN number=plur number!=sing !unit !time-unit spelled!=*ics|news] | NP[NUM number=plur size=extended spelled!=*.*] | NP[word=them first.word=plenty|lots|a|some]) not-before(NOUN | "'"|'s)
  not-one: not-before(<singular-determiner> not-before(lot|few|couple|number) | NP[number=sing word!=lot|plenty|couple|number] of)
  singular: NP[number=sing number!=plur !group !quantity-noun !plural-only !number-word !PROPN known=yes]
  list-goes-on: (PP | ADJ){0,3} (and|or|"("|"/"|"&" | "," (NP[role!=subject !wh-word] | and|or))
automata:
  - id: there-is-with-plural
    level: sure
    match:
      - "@there verb:is|was|has <gap> <not-one> noun:<plural>"
      - "verb:is|was n't? @there ADV? <not-one> noun:<plural>"
    unless:
      - why: there is an adverb of place, and the subject stands before it
        preceded-by: (NP[!personal-pronoun kind!=time first.clause-start=yes] | VERB[form=ing|base !reporting] | NP[role=relative] VG[!reporting] | out|over|up|down)
        example: The man there is friends with my son.
      - why: there ends a clause that is itself the subject
        earlier: (what|all|thing NP VG)
        barrier: PUNCT|CCONJ|SCONJ
        example: All I found there was stones.
    underline: verb
    fix: "{verb number=plur}"
    message: After “there”, the verb agrees with the noun that follows, and “{noun.head}” is plural.
    wrong: ["There [is → are] several ways to pay.", "There [was → were] a lot of cars.", "[Is → Are] there any shops nearby?"]
    right: ["There is a bag of apples.", "Getting there is two hours of misery.", "There is a sports centre."]

  - id: there-are-with-singular
    match:
      - "@there verb:are|were|have <gap> noun:<singular>"
      - "verb:are|were n't? @there ADV? noun:<singular>"
    if:
      - is: {noun: "(a|an|one|another|much not-before(lot|couple|number | ADJ? (few|many | NUM[number=plur])) ANY+ | NP[uncountable|indefinite-pronoun] | no one | too|so much ANY+ | no milk|water|food|time|bread|sugar|coffee|space|noise|hope|doubt|need | NP[mass !countable size=extended first.word=a|lots|plenty])"}
    unless:
      - why: a list is plural
        followed-by: <list-goes-on>
      - why: were is right for something unreal
        is: {verb: were}
        earlier: if|wish|though|unless
      - why: the subject stands before there
        preceded-by: (NP[number=plur !personal-pronoun] | out|over | NP[role=relative] VG)
        example: The people there are a delight.
    underline: verb
    fix: "{verb person=3 number=sing}"
    message: After “there”, the verb agrees with the noun that follows, and “{noun.head}” is singular.
    wrong: ["There [are → is] a bank near the station.", "There [were → was] a long queue.", "There [are → is] too much salt in it."]
    right: ["There are a bank and a chemist's here.", "If there were a bank, I would go.", "There are a few seats."]

  - id: there-are-with-singular-count-noun
    type: noun-number
    match: "@there are|were <gap> not-before(ANY{0,2} one) noun:NP[size=simple NOUN number=sing number!=plur countable !collective !quantity-noun first.word!=a|an|one|another|the|this|that|every|each]"
    unless:
      - why: were is right for something unreal
        earlier: if|wish|though|unless
      - why: the noun may begin a compound
        followed-by: (and|or NOUN | VERB[form=third] | "-"|"/")
        example: There are hotel and restaurant guides.
    fix: {noun: "{noun number=plur}"}
    message: After “there are” or “there were”, a noun that can be counted, like “{noun.head}”, is plural.
    wrong: ["There are some good [restaurant → restaurants] in town."]
    right: ["There are no staff at night.", "If there were no bridge, we would swim."]

  - id: here-is-with-plural
    match:
      - "there:@here verb:is <not-one> noun:<plural>"
      - "there:@there verb:exists|remains <not-one> noun:<plural>"
      - "there:@there verb:seems|appears|tends to be <not-one> noun:<plural>"
    if: [{matched: verb.placeholder}]
    underline: verb
    fix: "{verb number=plur}"
    message: After “{there}”, the verb agrees with the noun that follows, and “{noun.head}” is plural.
    aliases:
      there-seems-with-plural: {is: {there: there}}
    wrong: ["Here [is → are] my ideas.", "There [seems → seem] to be two problems."]
    right: ["Here is a list of ideas.", "There seems to be a problem."]

  - id: theres-with-plural
    match: "@there verb:'s (not | ADV[!wh-word]){0,2} <not-one> noun:<plural>"
    fix: {verb: are}
    message: “There's” is short for “there is”. In writing, a plural like “{noun.head}” needs “there are”.
    wrong: ["[There's → There are] many things to do."]
    right: ["There's a bag of apples."]
