# A verb or an adjective where only a noun can stand.
group: adjectives-adverbs
type: word-form
topic: word-families
classes:
  # Each of these has one plain noun in its family.
  only-verb: >-
    accept accommodate accuse achieve acquire adapt add adjust admire admit adopt advertise advise agree analyse analyze
    announce apologise apologize appear apply appoint appreciate approve argue arrange arrive assess assume attach
    attract behave believe breathe calculate celebrate choose clarify communicate compensate compete complain concentrate
    conclude confirm connect consider consume contribute cooperate create decide defend define deliver demonstrate depart
    describe destroy develop disagree disappear disappoint discover discuss distribute donate educate encourage enjoy
    enter entertain establish evaluate examine exist expand expect explain explode explore govern grow hesitate identify
    illustrate imagine improve inform inspire install intend interact interpret introduce invent invest investigate
    involve lose manage marry modify negotiate observe operate organise organize participate perform pollute
    possess predict prefer prepare prevent promote pronounce propose protect prove punish react recognize recommend
    recover reduce reflect rehearse relax relieve replace require respond restrict retire satisfy solve submit succeed
    suggest survive translate weigh practise
  only-adjective: >-
    absent accurate ambitious angry anxious aware beautiful comfortable confident convenient creative
    curious dangerous different difficult distant diverse efficient enjoyable enthusiastic famous flexible free generous
    guilty happy healthy honest hot hungry ignorant important inconvenient independent intelligent lazy lonely lucky
    noisy obedient disobedient peaceful polite poor popular possible proud reliable responsible sad serious significant
    silent similar sincere stressful strong successful tired true violent weak wealthy wise cautious furious joyful
    attractive disappointed boring capable competent elegant excellent innocent mature pure relevant severe stable
    tolerant urgent valid visible vulnerable
  has-plain-noun: >-
    changing developing describing improving starting wasting staying visiting choosing arriving deciding using growing
    explaining appearing losing solving inventing behaving disappointing increasing reducing polluting protecting
    educating communicating discussing preparing informing inviting complaining discovering destroying succeeding
    failing enjoying leaking repairing discounting researching decreasing consuming
maps:
  noun:
    {practise: practice, govern: government, chose: choice, lost: loss, invents: inventions, sits: seats,
    remembers: memories, complains: complaints, believes: beliefs, prefers: preferences, suggests: suggestions,
    die: death, requires: requirements, advises: advice, proves: proofs, discovers: discoveries, solves: solutions}
  plain:
    {changing: change, developing: development, describing: description, improving: improvement, starting: start,
    wasting: waste, staying: stay, visiting: visit, choosing: choice, arriving: arrival, deciding: decision, using: use,
    growing: growth, explaining: explanation, appearing: appearance, losing: loss, solving: solution,
    inventing: invention, behaving: behaviour, disappointing: disappointment, increasing: increase,
    reducing: reduction, polluting: pollution, protecting: protection, educating: education,
    communicating: communication, discussing: discussion, preparing: preparation, informing: information,
    inviting: invitation, complaining: complaint, discovering: discovery, destroying: destruction, succeeding: success,
    failing: failure, enjoying: enjoyment, leaking: leak, repairing: repair, discounting: discount,
    researching: research, decreasing: decrease, consuming: consumption}
patterns:
  owner: (my|your|his|our|their|its)
  of-clothes: casual|fashionable|comfortable|smart|suitable|summer|winter|sports|designer
  noun-over: before("."|","|"!"|"?"|";"|":"|")" | ADP|SCONJ|CCONJ | VG[finite first.usually=VERB] | shows|showed|suggests|takes | to|that|which | i|we|you|they | END)
  amount-of: (lot|lots|plenty|kind|lack|sense|feeling|level|amount|matter|degree|source of)
  noun-due: ((a|an|the | <owner> | ADP this|some|any|no) [usually=ADJ !quantifier word!=more|most]{0,2} | <amount-of>)
conditions:
  first-of-two-adjectives:
    why: it is the first of two adjectives
    of: word
    followed-by: '(and|or|but|","|yet) ADV? ([could=ADJ usually!=NOUN] | VERB[form=ing|participle] | found | ADV[spelled=*ly])'
    example: It is a growing and serious problem.
  adjective-names-people:
    why: the adjective stands for a group of people, and this is their verb
    of: word
    preceded-by: the poor|rich|young|old|elderly|sick|homeless|unemployed|weak|strong|same|public|latter|former|wealthy|dead|living|blind|best | the [nationality]
    example: The poor suffer and the rich complain about it.
automata:
  - id: gerund-where-a-noun-exists
    fluent: no
    match:
      - "(a|an|the | <owner> | ADP this) ADJ[!quantifier degree!=comparative word!=more|most]? word:@[has-plain-noun spelled=*ing] <noun-over>"
      - "(by|is|was|for|to|with|in|about | <sentence-start>) word:@developing|improving|increasing|reducing|decreasing|growing|using before(of)"
    unless:
      - first-of-two-adjectives
      - {why: a set phrase, followed-by: of the guard|guards|seasons, example: We saw the changing of the guard.}
      - why: the gerund has its own subject
        preceded-by: "[lemma=mind|object|insist|excuse|forgive|appreciate] ADP?"
        example: Do you mind my staying in your room?
    underline: word
    fix: "{word map=plain}"
    message: "English has a noun for this: “{word map=plain}” is better here than “{word}”."
    wrong: ["We enjoyed our [staying → stay] in Rome."]
    right: ["We enjoyed staying in Rome."]

  - id: verb-for-noun
    match: $before word:@$written $after
    unless:
      - adjective-names-people
      - {use: first-of-two-adjectives, is: {word: lost|live}, example: The lost and found office is shut.}
    aliases:
      practise-as-noun: {is: {word: practise}}
      verb-after-determiner: {is: {word: "[word!=practise]"}, not: {is: {word: "[only-verb form=base any-reading]"}}}
    underline: word
    fix: $noun
    message: “{word}” is a verb, but here you need the noun of the same family.
    table:
      columns: [written, noun, before, after]
      rows:
        - ["[only-verb form=base any-reading word!=practise|govern]", "{word as=NOUN from=VERB}", <noun-due>, <noun-over>]
        - ["[only-verb form=base any-reading word!=practise|govern]", "{word as=NOUN from=VERB}", "(in|of|with|about | VERB[lemma=need|give|ask] some|more|any|no)", 'before("."|"!"|"?"|of)']
        - [live, lives|life, "our|their ADJ?", <noun-over>]
        - [live, life, "(a|an|the|my|your|his ADJ{0,2} | <amount-of>)", <noun-over>]
        - [practise|govern|chose|invents|sits|remembers|complains|believes|prefers|suggests|requires|advises|proves|discovers|solves, "{word map=noun}", <noun-due>, <noun-over>]
        - [invents|complains|believes|suggests|advises|remembers, "{word map=noun}", "many|several|few|these|some ADJ?", "before(PUNCT|ADP)"]
        - [die, "{word map=noun}", "my|his|her|their ADJ?", <noun-over>]
        - [lost, "{word map=noun}", <noun-due>, "<noun-over> not-before(are|were|have)"]
        - [practise, "{word map=noun}", "not-after(START) some|enough|more|much|no|of|in|into|for|on|good|little", not-before(DET|PRON)]
    wrong:
      - "We waited for the [arrive → arrival] of the train."
      - "Thanks for your [suggest → suggestion]."
      - "I need some [practise → practice]."
      - "It was a great [lost → loss] to the team."
    right: ["We saw her arrive at six.", "We practise daily."]

  - id: adjective-for-noun
    match:
      - (my|your|his|our | (VERB[!linking lemma!=make|think|know|hope] | ADP) their|its | <amount-of>) word:@[only-adjective degree=positive any-reading shape=lower|upper word!=free] before("."|"!"|"?"|"," | ADP | and|that|is|was|has|because | END)
      - article:a|an word:@[only-adjective degree=positive any-reading shape=lower|upper could!=NOUN] before("."|"!"|"?" | of|in|for|that|between|with | END)
      - (a|an|the|no ADJ[!quantifier usually=ADJ degree!=comparative word!=more|most|very|pretty|real]) word:@different|important|dangerous|difficult|successful|responsible|possible|confident|convenient|healthy before(between|of|in|is|was|"."|"!")
      - (in|of|with|without) word:@dangerous|silent|important|successful|confident|convenient|comfortable|healthy|violent|honest|necessary before("."|"!"|"?")
      - (VERB[lemma=need|have|require] (a lot of | more|much|some|enough)? | you for your) word:@patient before("."|"!"|with | ","|and NOUN|PRON)
      - the word:@long|high|deep|wide|free before(of DET | of VERB[form=ing]) not-after(the high)
      - the word:@high before(of the|a|this building|tower|wall|mountain|tree)
      - for your word:@kind before("."|"!")
      - for|of|without any word:@[only-adjective degree=positive any-reading word!=possible|similar|free|different] before("."|"!" | this|it|we|i VG | caused)
      - the word:@[only-adjective degree=positive any-reading shape=lower|upper] before(of|between|if|that|is|was|has | "."|"!"|"?") not-after(important before(is|was))
      - >-
        (VERB[lemma=have|lose|need|gain|cause word!='s|'d] (no|more|much|enough|great|some|many|any)? | with|without (great|more|much)?)
        word:@[only-adjective degree=positive any-reading word!=free|tired|disappointed] before("."|"!"|"?"|","|in|to|and|with)
    unless:
      - {use: first-of-two-adjectives, example: "I like your calm voice and your happy, smiling face."}
      - why: the and an adjective name a group or an idea
        is: {word: "after(the) poor|strong|weak|beautiful|possible|free|guilty|famous|absent|proud|hungry|sad|happy|healthy|angry|lonely|successful|honest|lucky|wealthy|innocent|vulnerable|pure|visible|stable|wise|lazy|curious|ignorant|tired|ambitious"}
        example: We must help the poor.
      - {why: the adjective has an infinitive and a noun follows, followed-by: to VERB NOUN, example: We have difficult to please customers.}
    aliases: {adjective-after-determiner: {matched: article}}
    underline: word
    fix: "{word as=NOUN from=ADJ}"
    message: “{word}” is an adjective, but here you need the noun of the same family.
    wrong:
      - "Sport is good for your [healthy → health]."
      - "Tell me the [true → truth]."
      - "We admired his [honest → honesty]."
      - "There is a [different → difference] between them."
    right: ["It is a different matter."]

  - id: clothe-for-clothes
    topic: confused-words
    match:
      - "(DET|ADJ|NOUN | of|about|which|what) word:@clothe not-before(DET|PRON|NOUN)"
      - "(kind|kinds|sort|type|types|design of | VERB[lemma=wear|buy|try|pack] on? DET? ADJ{0,2} | <of-clothes> | traditional|warm|special) word:@cloths"
      - "(VERB[lemma=wear] DET? (ADJ|NOUN | or|and){0,4} | <of-clothes>) word:@cloth not-before(NOUN)"
      - "word:@cloth before(shop|shops|store|stores)"
    underline: word
    fix: ["clothes", "clothing"]
    message: The things we wear are “clothes” or “clothing”. “Cloth” is material, and “clothe” is a verb.
    wrong: ["Bring some casual [cloth → clothes|clothing]."]
    right: ["Wipe it with a cloth.", "They feed and clothe them."]
