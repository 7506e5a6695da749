# A verb or an adjective where only a noun can stand.
group: adjectives-adverbs
type: word-form
topic: word-families
patterns:
  owner: "(my|your|his|our|their)"
  noun-over: before(PUNCT|ADP|SCONJ|CCONJ | VG[finite] | END)
automata:
  - id: gerund-where-a-noun-exists
    priority: -1
    match: "(a|an|the | <owner> | ADP this) ADJ[!quantifier degree!=comparative word!=more|most]? word:@$written <noun-over>"
    unless:
      - why: it is the first of two adjectives
        followed-by: '(and|or|but|","|yet) ADV? (ADJ | VERB[form=ing|participle])'
      - why: a set phrase
        followed-by: of the guard|guards|seasons
      - why: the gerund has its own subject
        preceded-by: "[lemma=mind|object|insist|excuse|forgive|appreciate] ADP?"
      - why: it begins a compound
        followed-by: '("-" | up|out|down)'
    underline: word
    fix: "$noun"
    message: "English has a noun for this: “$noun” is better here than “{word}”."
    wrong: ["We enjoyed our [staying → stay] in Rome."]
    right: ["We saw the changing of the guard.", "Do you mind my staying here?", "It is a growing and serious problem."]
    table:
      columns: [written, noun]
      rows:
        - [changing, change]
        - [developing, development]
        - [describing, description]
        - [improving, improvement]
        - [starting, start]
        - [wasting, waste]
        - [staying, stay]
        - [visiting, visit]
        - [choosing, choice]
        - [arriving, arrival]
        - [deciding, decision]
        - [using, use]
        - [growing, growth]
        - [explaining, explanation]
        - [appearing, appearance]
        - [losing, loss]
        - [solving, solution]
        - [inventing, invention]
        - [behaving, behaviour]
        - [disappointing, disappointment]
        - [increasing, increase]
        - [reducing, reduction]
        - [polluting, pollution]
        - [protecting, protection]
        - [educating, education]
        - [communicating, communication]
        - [discussing, discussion]
        - [preparing, preparation]
        - [informing, information]
        - [inviting, invitation]
        - [complaining, complaint]
        - [discovering, discovery]
        - [destroying, destruction]
        - [succeeding, success]
        - [failing, failure]
        - [enjoying, enjoyment]
        - [leaking, leak]
        - [repairing, repair]
        - [discounting, discount]
        - [researching, research]

  - id: verb-after-determiner
    priority: -1
    match: "(a|an|the | <owner> | lot|lots|plenty|kind of) ADJ[!quantifier could!=NOUN]? word:@$written <noun-over>"
    unless:
      - why: the lost are people
        is: {word: "lost"}
        followed-by: are|were|have|and
      - why: it is the first of two adjectives
        followed-by: '(and|or|but|",") ADV? (ADJ | VERB[form=ing|participle] | found)'
      - why: the adjective stands for people, and this is their verb
        preceded-by: the ADJ
        of: word
      - why: it begins a compound
        followed-by: '"-"'
    underline: word
    fix: "$noun"
    message: "A noun is needed here: “$noun”, not “{word}”."
    wrong: ["I am writing to make a [complain → complaint]."]
    right: ["The lost and found office is shut.", "The poor live in the north."]
    table:
      columns: [written, noun]
      rows:
        - [lost, loss]
        - [lose, loss]
        - [choose, choice]
        - [chose, choice]
        - [live, life]
        - [complain, complaint]
        - [advise, advice]
        - [invent, invention]
        - [invents, inventions]
        - [arrive, arrival]
        - [believe, belief]
        - [prove, proof]
        - [succeed, success]
        - [develop, development]
        - [describe, description]
        - [explain, explanation]
        - [inform, information]
        - [decide, decision]
        - [grow, growth]
        - [behave, behaviour]
        - [weigh, weight]
        - [sits, seats]
        - [marry, marriage]
        - [enjoy, enjoyment]
        - [entertain, entertainment]
        - [improve, improvement]
        - [pollute, pollution]
        - [discuss, discussion]
        - [suggest, suggestion]
        - [apply, application]
        - [perform, performance]
        - [compete, competition]
        - [breathe, breath]
        - [analyse, analysis]
        - [apologize, apology]
        - [apologise, apology]
        - [relax, relaxation]
        - [organize, organization]
        - [organise, organisation]
        - [advertise, advertisement]
        - [remembers, memories]
        - [compensate, compensation]
        - [communicate, communication]
        - [educate, education]
        - [solve, solution]
        - [protect, protection]
        - [discover, discovery]
        - [imagine, imagination]
        - [prepare, preparation]
        - [disappoint, disappointment]

  - id: adjective-after-determiner
    priority: -1
    match:
      - '(<owner> | lot|lots|plenty|lack of | an|a) word:@$written before("."|"!"|"?" | of|in|for|that|between|to|with | END)'
      - the word:@$written before("."|"!"|"?" | of|between|if|that|is|was)
    unless:
      - why: the adjective stands for a group or an idea
        preceded-by: the
        of: word
        is: {word: "famous|brave|proud|guilty|hungry|lonely|strong|possible|beautiful|successful|healthy|honest|angry|lucky"}
      - why: the adjective has an infinitive and a noun follows
        followed-by: to VERB NOUN
      - why: a noun is understood
        preceded-by: and|or|from|than
    underline: word
    fix: "$noun"
    message: "A noun is needed here: “$noun”, not “{word}”."
    wrong: ["We admired his [brave → bravery]."]
    right: ["He is a difficult to please man.", "The rich and the famous."]
    table:
      columns: [written, noun]
      rows:
        - [dangerous, danger]
        - [healthy, health]
        - [brave, bravery]
        - [happy, happiness]
        - [proud, pride]
        - [famous, fame]
        - [hot, heat]
        - [boring, boredom]
        - [guilty, guilt]
        - [angry, anger]
        - [hungry, hunger]
        - [lonely, loneliness]
        - [difficult, difficulty]
        - [important, importance]
        - [confident, confidence]
        - [convenient, convenience]
        - [inconvenient, inconvenience]
        - [different, difference]
        - [comfortable, comfort]
        - [enjoyable, enjoyment]
        - [true, truth]
        - [honest, honesty]
        - [successful, success]
        - [responsible, responsibility]
        - [possible, possibility]
        - [beautiful, beauty]
        - [sad, sadness]
        - [strong, strength]
        - [silent, silence]
        - [violent, violence]
        - [independent, independence]
        - [serious, seriousness]
        - [attractive, attraction]
        - [intelligent, intelligence]
        - [popular, popularity]
        - [curious, curiosity]
        - [stressful, stress]
        - [noisy, noise]
        - [lucky, luck]
        - [polite, politeness]
        - [tired, tiredness]

  - id: practise-as-noun
    priority: -1
    match: "(some|enough|more|much|no|of|in|into|for|on|good|little|my|the) word:@practise not-before(DET|PRON)"
    unless:
      - why: the word before is a subject
        preceded-by: "<sentence-start> some|more"
        of: word
    underline: word
    fix: practice
    message: “Practise” is the verb. The noun is “practice”.
    wrong: ["I need some [practise → practice]."]
    right: ["We practise daily."]

  - id: clothe-for-clothes
    topic: confused-words
    priority: -1
    match:
      - "(DET|ADJ|NOUN | of|about|which|what) word:@clothe not-before(DET|PRON|NOUN)"
      - "(kind|kinds|sort|type|types of | VERB[lemma=wear|buy|try|pack] on? DET? ADJ{0,2} | casual|fashionable|traditional|warm|smart|suitable|special|summer|winter|sports|designer) word:@cloths"
      - "(VERB[lemma=wear] DET? (ADJ|NOUN | or|and){0,4} | casual|fashionable|smart|suitable) word:@cloth not-before(NOUN)"
    underline: word
    fix: ["clothes", "clothing"]
    message: The things we wear are “clothes” or “clothing”. “Cloth” is material, and “clothe” is a verb.
    wrong: ["Bring some warm [cloths → clothes]."]
    right: ["Wipe it with a cloth.", "They feed and clothe them."]
