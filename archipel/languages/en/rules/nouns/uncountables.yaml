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
automata:
  - id: a-with-uncountable
    type: article
    match:
      - article:@a|an[DET] rest:(<described> noun:NOUN[never-with-a number=sing]) not-before(<compound-goes-on> | and|or|"," ADJ | after(fun) of|fair)
      - article:@a[DET] rest:(very? hard|much|good|great|heavy|dirty? noun:(work:work)) not-before(<compound-goes-on> | of|by|that|which|in)
      - article:@a|an[DET] rest:(<described> noun:NOUN[uncountable number=sing word!=knowledge|education|health]) before("."|"!"|"?")
    fix: ["{rest}", {work: job}]
    message: “{noun}” cannot be counted in this sense, so it does not take “{article}”.
    aliases:
      a-with-work: {matched: work}
    wrong: ["She gave me [a good advice → good advice].", "We had [a terrible weather → terrible weather].", "Farming is [a hard work → hard work]."]
    right: ["It is a music festival.", "He has a good knowledge of Greek.", "I need a little advice.", "It is a work of art."]

  - id: plural-of-uncountable
    match:
      - noun:@NOUN[uncountable number=plur number!=sing shape=lower word!=monies|moneys]
      - noun:@gossips|transports|behaviours|entertainments|staffs|musics|breads|sceneries|traffics|transportations|spams|vocabularies|educations|leisures|cements|potteries|contaminations|trainings[NOUN shape=lower]
      - (many|much|some|few|of|more|serious|cause|caused|causes) noun:@damages[NOUN] not-before(of|for)
      - (VERB[lemma=do] DET? ADJ? | hard|house|home|school|domestic | my|our|your | at|for their) noun:@works[NOUN] not-before(of)
      - (my|his|her|your|long|short|blond|blonde|dark|brown|curly|black) noun:@hairs
      - (VERB[lemma=have|cause|get|make] (a lot of | some|any|no|many | so many)? | into|in) noun:@troubles
    unless:
      - why: works of art are meant
        example: The gallery shows my works.
        is: {noun: works}
        sentence-has: art|painter|artist|writer|author|gallery|exhibition|published|composer
    underline: noun
    fix: "{noun number=sing}"
    message: In this sense “{noun}” cannot be counted in English, so the word has no -s.
    aliases:
      works-for-work: {is: {noun: works}}
      troubles-for-trouble: {is: {noun: troubles}}
    wrong: ["She has long [hairs → hair].", "I use a laptop for my [works → work].", "I had [troubles → trouble] with my car."]
    right: ["She researches rare diseases.", "Tell me your troubles.", "The school works with parents."]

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
    match: >-
      quantifier:@(not-after(too|so|how|as|very|that | [negative] ANY{0,3}) plain:many | many|few|fewer) ADJ?
      noun:(NOUN[uncountable|seldom-counted number=sing number!=plur word!=staff]
      | after(too|so|how many) time|food|work|water|noise|stress|sugar|salt|coffee|tea|meat|cheese|chocolate|wine|beer|alcohol|butter|flour|oil|energy|rain|snow|sleep|space|pressure|plastic|waste|experience|freedom|attention
      | after(not|n't have|spend many) time | after(very few) experience|time|food|water|work) not-before(<compound-goes-on> | ","|and|or)
    underline: quantifier
    fix: [{plain: a lot of}, "{quantifier map=uncounted}"]
    message: “{noun}” cannot be counted, and “{quantifier}” is only for things that can.
    aliases:
      many-for-a-lot-of: {matched: plain}
    wrong:
      - "How [many → much] money do you need?"
      - "We have very [few → little] information."
      - "He eats too [many → much] sugar."
      - "We bought [many → a lot of|much] furniture."
    right: ["There are many music shops."]
