group: nouns
type: noun-number
topic: uncountable-nouns
classes:
  seldom-counted: >-
    accommodation transport transportation bread travel damage trouble permission help behaviour behavior entertainment
    gossip spam staff assistance safety privacy nature access importance harm toothpaste rice milk petrol sand scenery
  never-with-a: >-
    compensation excitement fiction behaviour behavior advice baggage cash clothing cutlery electricity equipment
    evidence feedback fun furniture garbage homework housework information jewellery jewelry luck luggage machinery
    money music news nonsense pollution progress publicity research rubbish scenery shopping sightseeing software stuff
    traffic weather advertising accommodation transport transportation permission bread trouble damage access
patterns:
  described: (very|really? ADJ[!quantifier]){0,2}
  compound-goes-on: >-
    (NOUN[word!=yesterday|today|tomorrow|tonight] | PROPN | "-"|"/" | ADJ[in=NP] | VERB[in=NP] | VERB[could=NOUN form!=participle !auxiliary !modal] | and|or NOUN NOUN |
    's[PART])
maps:
  uncounted:
    {many: much, few: little, fewer: less}
  exact:
    {hundreds: hundred, thousands: thousand, millions: million, billions: billion, dozens: dozen,
    hundred: hundred, thousand: thousand, million: million, billion: billion}
automata:
  - id: a-with-uncountable
    type: article
    match: article:@a|an[DET] rest:(<described> noun:NOUN[never-with-a number=sing]) not-before(<compound-goes-on> | and|or|"," ADJ)
    unless:
      - why: fun is a slip for fan
        is: {noun: "fun"}
        followed-by: of
    fix: "{rest}"
    message: “{noun}” cannot be counted in English, so it does not take “{article}”.
    wrong: ["She gave me [a good advice → good advice].", "We had [a terrible weather → terrible weather]."]
    right: ["It is a music festival.", "He has a good knowledge of Greek.", "I need a little advice."]

  - id: a-with-work
    type: article
    match: article:@a[DET] rest:(very? hard|much|good|great? noun:work) not-before(<compound-goes-on> | of|by|that|which|in)
    fix: ["{rest}", {noun: job}]
    message: “{noun}” cannot be counted when it means activity. The word that can be counted is “job”.
    wrong: ["Farming is [a hard work → hard work]."]
    right: ["It is a work of art."]

  - id: plural-of-uncountable
    match:
      - noun:@NOUN[uncountable number=plur number!=sing shape=lower word!=monies|moneys]
      - noun:@gossips|transports|behaviours|entertainments|staffs|musics|breads|sceneries|traffics|transportations|spams[NOUN shape=lower]
      - (many|much|some|few|of|more) noun:@damages[NOUN] not-before(of|for)
      - (VERB[lemma=do] DET? ADJ? | hard|house|home|school) noun:@works[NOUN] not-before(of)
      - (my|his|her|your|long|short|blond|blonde|dark|brown|curly|black) noun:@hairs
    underline: noun
    fix: "{noun number=sing}"
    message: In this sense “{noun}” cannot be counted in English, so the word has no -s.
    wrong: ["She has long [hairs → hair].", "I did some [researches → research]."]
    right: ["She researches rare diseases."]

  - id: plural-of-never-counted
    level: sure
    match: noun:@researches|advices|evidences|knowledges|equipments|furnitures|homeworks|houseworks|luggages|baggages|softwares|feedbacks|pollutions|stuffs|sceneries|musics[NOUN shape=lower]
    fix: "{noun number=sing}"
    message: “{noun number=sing}” cannot be counted in English, so it never takes -s.
    wrong: ["They sell old [stuffs → stuff]."]
    right: ["She stuffs the peppers."]

  - id: medias
    level: sure
    match: "@medias"
    fix: "media"
    message: “Media” is already a plural, so it takes no -s.
    wrong: ["The [medias → media] ignored it."]
    right: ["The media ignored it."]

  - id: many-with-uncountable
    type: determiner
    topic: quantifiers
    match: quantifier:@many|few|fewer ADJ? noun:(NOUN[uncountable|seldom-counted number=sing number!=plur word!=staff] | after(too|so|how many) time|food|work|water|noise|stress|sugar|salt|coffee|tea|meat|cheese|chocolate|wine|beer|alcohol|butter|flour|oil|energy|rain|snow|sleep|space|pressure|plastic|waste|experience|freedom|attention | after(not|n't have|spend many) time | after(very few) experience|time|food|water|work) not-before(<compound-goes-on> | ","|and|or)
    underline: quantifier
    fix: "{quantifier map=uncounted}"
    message: “{noun}” cannot be counted, and “{quantifier}” is only for things that can.
    wrong: ["How [many → much] money do you need?", "We have very [few → little] information.", "He eats too [many → much] sugar."]
    right: ["There are many music shops."]

  - id: many-for-a-lot-of
    priority: 1
    type: determiner
    topic: quantifiers
    match: not-after(too|so|how|as|very|that | [negative] ANY{0,3}) quantifier:@many ADJ? noun:NOUN[uncountable|seldom-counted number=sing number!=plur word!=staff] not-before(<compound-goes-on> | ","|and|or)
    underline: quantifier
    fix: ["a lot of", "much"]
    message: “{noun}” cannot be counted, and “{quantifier}” is only for things that can.
    wrong: ["We bought [many → a lot of] furniture."]
    right: ["There are many music shops."]

  - id: number-word-with-s
    level: sure
    topic: numbers-and-dates
    match: (NUM[spelled!=1???|20??] | several|few) word:@hundreds|thousands|millions|billions|dozens not-before(of)
    unless:
      - why: the number is a time, and the word opens a clause
        preceded-by: at|by
        followed-by: VERB
    fix: {word: "{word map=exact}"}
    message: After a number, “{word}” loses its -s.
    wrong: ["The city has three [millions → million] inhabitants."]
    right: ["Millions of people came."]

  - id: number-word-with-of
    level: sure
    topic: numbers-and-dates
    match: (NUM[spelled!=19??|20??] | several|few) phrase:(word:@hundreds|thousands|millions|billions|dozens|hundred|thousand|million|billion of) before(NOUN|ADJ)
    underline: phrase
    fix: "{word map=exact}"
    message: After a number, “{word}” has no -s and is not followed by “of”.
    wrong: ["It cost two [millions of → million] euros."]
    right: ["Two million of them left."]

  - id: vague-number-without-s
    topic: numbers-and-dates
    match: after((VERB|ADP | <sentence-start>)) word:@hundred|thousand|million|billion|dozen before(of NOUN|ADJ)
    fix: "{word}s"
    message: With no exact number before it, “{word}” takes -s before “of”.
    wrong: ["I saw [thousand → thousands] of birds."]
    right: ["I saw a thousand of them."]

  - id: vague-number-without-of
    topic: numbers-and-dates
    match: after((VERB|ADP | <sentence-start>)) word:@hundreds|thousands|millions|billions|dozens before(ADJ[!quantifier]? NOUN[number=plur])
    fix: "{word} of"
    message: “{word}” needs “of” before a noun.
    wrong: ["I saw [thousands → thousands of] birds."]
    right: ["They came in thousands."]
