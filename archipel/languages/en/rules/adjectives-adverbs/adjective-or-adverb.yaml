group: adjectives-adverbs
type: word-form
topic: adjective-or-adverb
classes:
  of-manner: >-
    bad easy quick slow careful quiet clear correct perfect proper fluent polite rude serious different strange calm
    happy angry efficient effective safe regular frequent rapid immediate complete dramatic significant constant
    successful comfortable beautiful nice patient independent automatic sudden gentle heavy honest normal separate
    accurate careless dangerous peaceful professional fluent smooth neat
  done-somehow: >-
    speak talk write read drive work sing dance play walk run eat learn understand explain behave react answer listen
    change increase improve travel communicate think dress treat organise organize sleep swim cook breathe study know
    move use do solve finish pronounce spell perform
  of-time: usual final recent actual probable immediate eventual general occasional certain
  intensifying: >-
    absolute complete extreme real total incredible terrible particular relative perfect entire definite high true full
    especial reasonable
patterns:
  degree: (very|so|too|quite|really|more|extremely|pretty)
  no-noun: >-
    before(PUNCT[word!=","|-|/] | END | ADP[word!=of] | SCONJ | enough|when|but|now | and PRON |
    yesterday|today|last|this|every)
automata:
  - id: good-for-well
    match:
      - verb:VERB[done-somehow lemma!=do|think|use] (it|them|him|her|me | [language|sport] | DET NOUN)? <degree>? word:@good <no-noun>
      - verb:VERB[lemma=do|go] <degree> word:@good <no-noun>
    unless:
      - why: the verb is the subject or a noun, and good belongs to an earlier be
        of: verb
        preceded-by: VERB[lemma=find|make|think] | <clause-start> VERB[lemma=be] | DET | (VERB[lemma=find|consider] | <sentence-start> VERB[lemma=be]) NP NP
    underline: word
    fix: "well"
    message: To say how something is done, use the adverb “well”. “{word}” is an adjective.
    wrong: ["She sings very [good → well].", "I don't know him [good → well].", "They are playing [good → well]."]
    right: ["The soup tastes good.", "They do good in the world.", "Is swimming good for you?"]

  - id: well-for-good
    match: NP[!human] <mid-adverb>? verb:VERB[lemma=smell|taste|sound] <degree>? word:@well before("."|"!"|",")
    unless:
      - why: an animal has these senses itself
        is: {verb: "after([animal] ADV?) ANY"}
    underline: word
    fix: "good"
    message: After “{verb}”, use an adjective to say what something is like. “{word}” is an adverb.
    wrong: ["This bread tastes [well → good]."]
    right: ["Dogs smell well.", "It smells as well."]

  - id: adjective-after-action-verb
    match:
      - verb:VERB[done-somehow in!=NP] (it|them|him|her|me | [language] | DET NOUN)? <degree>? word:@ADJ[of-manner degree=positive] <no-noun>
      - 'verb:VERB[done-somehow in!=NP] (it|them | DET NOUN)? <degree>? word:@quick|slow[ADV] <no-noun>'
    unless:
      - why: do somebody something is a slip for make
        is: {verb: "[lemma=do]"}
        of: verb
        followed-by: me|him|her|us|them
      - why: the adjective belongs to an earlier verb
        of: verb
        preceded-by: VERB[lemma=find|make|keep|consider] ANY{0,3} | DET
      - why: some verbs take this adjective
        is: {verb: "[lemma=play|think]", word: "safe|nice|strange|normal|easy|correct|proper"}
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: “{word}” tells how the action “{verb}” is done, so it should be an adverb.
    wrong: ["He drives very [careful → carefully]."]
    right: ["He seems very careful."]

  - id: adjective-before-adjective
    match:
      - after(VERB[linking] not|n't?) word:@ADJ[intensifying degree=positive] (next:(ADJ[!quantifier] | VERB[form=participle]) not-before(NOUN|ADJ|PROPN))
      - word:@absolute|complete|extreme|total|incredible|relative (next:different|new|wrong|free|important|difficult|beautiful|good|expensive)
      - word:@good|bad (next:organised|organized|paid|known|dressed|prepared|educated|equipped|written|designed|trained)
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: “{word}” describes “{next}”, which is not a noun, so it should be an adverb.
    wrong: ["The test was [absolute → absolutely] wrong."]
    right: ["It was real hard work."]

  - id: adjective-before-verb
    match: after(i|we|they|he|she | VERB[modal] not|n't? | i|we|they|you have|'ve) word:@ADJ[of-manner|intensifying|of-time degree=positive any-reading usually=ADJ word!=complete|separate|calm|clear|slow|correct|perfect|quiet|smooth|total] (next:VERB[usually=VERB])
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: “{word}” describes the verb “{next}”, so it should be an adverb.
    wrong: ["You can [easy → easily] find it."]
    right: ["You can easily find it."]

  - id: adjective-opens-sentence
    match: after(<sentence-start>) word:@unfortunate|fortunate|final|sudden|actual|personal|obvious|basic|general|usual|recent|lucky|hopeful|natural|consequent|additional|eventual|normal before("," not-before(ADJ) | i|we|it|there|they|he|she)
    fix: "{word as=ADV from=ADJ}"
    message: A word that comments on the whole sentence is an adverb, but “{word}” is an adjective.
    wrong: ["[Unfortunate → Unfortunately], it rained."]
    right: ["Sudden, heavy rain fell."]

  - id: adverb-before-noun
    match: after(DET[word!=that|this|all|both|each|some|any|these|those|what|which|no|either|neither|enough] very?) word:@ADV[spelled=*ly could!=ADJ !focus-adverb word!=nearly|approximately|roughly] (noun:NOUN[usually=NOUN could!=ADJ spelled!=*ing])
    underline: word
    fix: "{word as=ADJ}"
    message: “{word}” describes the noun “{noun}”, so it should be an adjective.
    wrong: ["We had a [terribly → terrible] day."]
    right: ["It is a friendly town."]

  - id: adverb-after-linking-verb
    match: after(VERB[lemma=be|seem|become|sound|taste|smell|feel] not|n't? <degree>?) word:@ADV[manner-adverb spelled=*ly word!=poorly|kindly|strongly|deeply|differently] before("."|"!" | for|because | to VERB[form=base !auxiliary] | and ADJ)
    unless:
      - why: the adverb belongs to an earlier verb
        earlier: VERB[!linking !modal !auxiliary]
        barrier: <clause-start> | PUNCT
    fix: "{word as=ADJ}"
    message: After a verb like “be”, “seem” or “feel”, use an adjective. “{word}” is an adverb.
    wrong: ["The sofa is very [comfortably → comfortable]."]
    right: ["She was sitting comfortably."]

  - id: hardly-for-hard
    match: after(VERB[lemma=work|study|try|train|practise|practice|rain|fight] <degree>?) word:@hardly not-before((ever|any|at|anything|anywhere | DET|VERB))
    fix: "hard"
    message: “{word}” means “almost not”. With a lot of effort is “hard”.
    wrong: ["She works very [hardly → hard]."]
    right: ["She works hardly any hours."]

  - id: later-for-late
    match:
      - after(VERB[lemma=be] (about|nearly|almost)? NUM{1,2} minutes) word:@later before(for)
      - after(too|very) word:@later|lately
    fix: "late"
    message: After the expected time is “late”. “{word}” has another meaning.
    wrong: ["We came home very [lately → late]."]
    right: ["Ten minutes later, we left."]

  - id: faithful-in-letter-ending
    level: sure
    match: yours word:@faithful|sincere before((PUNCT | END | PROPN))
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: A letter ends with an adverb after “Yours”, but “{word}” is an adjective.
    wrong: ["Yours [sincere → sincerely],"]
    right: ["Yours sincerely,"]
