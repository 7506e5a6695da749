# A singular count noun needs a determiner. Each automaton takes one place in the clause, which tells the likeliest fix.
group: articles
type: article
topic: articles
patterns:
  lone: NP[NOUN size=simple !determined]
  # The phrase, under a name that says which fix comes first: the plural, “the”, or else “a”.
  known: >-
    (NP[usually-definite size=simple !determined first.category=NOUN] | <lone> before(of the|this|my|your|our|their|his|her)
    | NP[word=world|result|price|number|amount|process|century|environment size=simple !determined first.word!=very|different|better|new|good|high|low|large|small|greater]
    | NP[NOUN size=simple !determined first.word=next|right|wrong|national|central|average|current|recent])
  kinds: NP[NOUN size=simple !determined first.word=various|future|rural|urban]
conditions:
  bare-set-phrase:
    why: the preposition and its noun make a set phrase
    example: I met her in person.
    is: {preposition..phrase: <bare-phrase>}
automata:
  - id: no-a-after-be
    match: <linking-be> phrase:@(known:NP[NOUN size=simple !determined first.word=only|right|wrong] | <lone>)
    if: [lone-count-noun]
    unless:
      - {use: needs-no-article, example: The traffic was bumper to bumper and the fight was knife against knife.}
      - why: these phrases take no article
        example: It is high time we left.
        is: {phrase: "(high|free|spare|full|real|due|rush|peak|prime|about|close|near|worth ANY+ | ANY+ school|home | late|early [time] | ANY human | half hour | [time] | [bare-noun word!=person|letter] | [could=ADJ] | way|maid|lake|tire|grade|sack|witch|secret|reason|opportunity|company|advantage|competition)"}
      - why: the phrase works as an adjective, or is an idiom
        is: {phrase: "low|half|full|middle|upper|top|open|small|large|medium level|price|budget|class|plan|secret|size|scale|range | fair game | black tie | broad day"}
        example: The office is open plan.
      - why: with there, a mass noun needs no article
        example: There is great variety in the menu.
        is: {phrase.head: "[mass]"}
        preceded-by: there
      - why: a post that one person holds needs no article
        example: She is team leader.
        any:
          - {is: {phrase: "[human word!=member|fan|friend]"}, followed-by: of|and|to|enough}
          - is: {phrase: "NOUN* [office] | head|deputy|lead|team|class|chief|assistant [human]"}
      - why: after a plural subject it is the noun that needs mending
        of: phrase
        preceded-by: NP[role=subject number=plur number!=sing word!=you human] VG
        example: They will be [good friend] for ever.
      - why: a share of something can be a mass
        example: Two thirds of the land is forest.
        of: phrase
        preceded-by: half|third|thirds|quarter|quarters|percent|most|much|rest of DET? NOUN is|was
      - why: it's and you're are slips for possessives
        example: The dog wagged [it's tail].
        any:
          - {of: phrase, preceded-by: "(ADP[word!=like|as|than|since|after|before|until] | VERB[!auxiliary !modal !reporting !stative]) it|you|they 's|'re"}
          - {of: phrase, preceded-by: "it|you 's|'re", followed-by: is|are|was|were|has}
      - why: the noun is the first half of an adjective
        example: The centre is car free.
        followed-by: free|bound|friendly|proof|ready|based|related
    underline: phrase.first
    fix: [{known.first: "the {known.first}"}, "a {phrase.first}", "the {phrase.first}"]
    message: “{phrase}” is one thing that can be counted, so it needs an article such as “a” or “an”.
    aliases:
      no-a-after-be-before-adjective: {contains: {phrase: ADJ}}
      lone-count-noun-after-be: {is: {phrase.head: "[countable]"}}
    wrong:
      - "That is [good → a good|the good] idea."
      - "Lyon is [very → a very|the very] old city."
      - "It is [problem → a problem|the problem] for us."
      - "It would be [nice → a nice] gift."
    right: [It is good advice., It was late evening., It is evening., She is captain of the team., Prices are subject to change., She is teacher of the year.]

  - id: no-a-before-object
    match: >-
      not-after("(") verb:VERB[in!=NP !modal lemma!=be|become|name|call|elect|appoint|vote|crown|declare|turn word!='s] (me|us|him|them|you)?
      phrase:@(many:(<kinds> | NP[word=thing|photo|photograph|picture|relationship|computer|meal size=simple !determined]) | known:<known> | <lone>)
    if: [lone-count-noun]
    unless:
      - {use: needs-no-article, example: They stood shoulder to shoulder.}
      - why: the verb and its noun make a set phrase
        example: It will take place soon.
        any:
          - is: {phrase: "[bare-noun word!=letter|person] | [could=ADJ !place] | way|tune|issue|note|notice|aim|track|guard|root|flight|stock|account|prisoner|deal|score|suit|victim|shop|shape|company|advantage|reason|centre|center|hostage|volunteer"}
          - {is: {verb: "[lemma=play|fall|talk|set|shut|close|move|stay]", phrase: "NOUN{1,2}"}}
          - {is: {verb: "[lemma=make]", phrase.head: "[office]"}}
      - why: the noun is a time
        example: We meet early afternoon.
        any:
          - is: {phrase.head: "[time word!=time|day|evening|night|weekend|holiday]"}
          - is: {phrase: "[time]"}
      - why: the noun is used as a mass noun
        example: The plan will require considerable effort.
        is: {phrase.head: "[mass]", verb: "[lemma!=have|make|lead|live|spend]"}
        not: {is: {phrase.head: language|education|influence|opportunity|chance|holiday|family|film|role|company|subject|diet|habit|class|reason}}
      - why: the verb describes the noun
        example: She suffers from pain because frozen shoulder is slow to heal.
        any:
          - {is: {verb: "[form=ing|participle]"}, preceded-by: "DET|ADJ|NOUN|PROPN | like[ADP]"}
          - {is: {verb: "[usually=NOUN]"}, preceded-by: "CCONJ|ADP|ADJ|NOUN|DET"}
          - {is: {verb: "[form=ing|participle has!=subject]", phrase: "[is=subject]"}}
          - {is: {verb: "[form=ing|participle has!=subject could=ADJ]"}, not: {preceded-by: "ADP | VERB[lemma!=be]"}}
          - {is: {verb: "said|says|frozen|swimming|teaching|driving|learning"}}
    underline: phrase.first
    fix: [{many: "{many number=plur}"}, {known.first: "the {known.first}"}, "a {phrase.first}", "the {phrase.first}", {phrase: "{phrase number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a”, or else the plural.
    aliases:
      no-a-before-described-object: {contains: {phrase: ADJ}}
      lone-count-noun-after-verb: {is: {phrase: "ANY* ADJ NOUN | NOUN"}}
      no-article-before-noun-of: {followed-by: of}
    wrong:
      - "Do you have [bicycle → a bicycle]?"
      - "They bought [new car → a new car]."
      - "We had [wonderful time → a wonderful time]."
      - "She bought [box → a box|the box] of matches."
      - "Please clean [kitchen → the kitchen]."
    right: [We have free time., They bought new car seats., Make way for the bus., He was made manager., She was named teacher of the year., He plays piano.]

  - id: no-the-before-known-noun
    match: >-
      preposition:in|at|to|into|on|from|near[ADP] phrase:@(known:(<known> | after(to|near) NP[NOUN size=simple !determined first.category=NOUN]) | <lone>)
    if: [lone-count-noun, {is: {phrase.head: "[place|vehicle countable word!=country|ocean|area|place]"}}]
    unless:
      - why: a way of travelling needs by, and no article
        example: We crossed Spain [in train].
        is: {preposition: in|at, phrase: "[vehicle]"}
        earlier: VERB[lemma=go|come|travel|arrive|cross|follow] | trip|travel|journey
        within: clause
      - {use: needs-no-article, example: They went from village to village.}
      - {use: bare-set-phrase, example: They met on location.}
    priority: 1
    underline: phrase.first
    fix: [{known.first: "the {known.first}"}, "a {phrase.first}", "the {phrase.first}", {phrase: "{phrase number=plur}"}]
    message: “{phrase}” is one place that can be counted, so it needs an article such as “the” or “a”.
    wrong: ["She is in [kitchen → the kitchen].", "They live in [small village → a small village].", "We slept in [tent → a tent]."]
    right: [We flew from coast to coast., It is on screen now.]

  - id: no-article-after-preposition
    fluent: no
    match: >-
      preposition:ADP[word!=as|off|via|versus|per|by]
      phrase:@(many:(<kinds> | after(for|of|with|to|from|among|on|than) NP[NOUN human size=simple !determined] not-before(of) | NP[word=computer|area size=simple !determined] not-before(of|which))
      | known:(<known> | <lone> before(of|which) | after(of|during|after|before|about|near|to) NP[NOUN size=simple !determined first.category=NOUN]) | <lone>)
    if: [lone-count-noun]
    unless:
      - why: after of, a bare noun tells the kind of thing, or what changes
        example: She sent a letter of recommendation.
        is: {preposition: of, phrase: "NOUN[!human]"}
        preceded-by: (a|an ADJ? NOUN[word!=lot|part|member|couple|number] | NUM NOUN | change|changed|changing|difference|instead)
      - why: a means of writing or paying, and the edges of a day, need no article
        example: The note was written in pencil.
        is: {preposition..phrase: "in pencil|pen|crayon | with card | until|till|from|before|towards morning|evening"}
      - {use: needs-no-article}
      - bare-set-phrase
      - why: the noun is used as a mass noun
        example: They won with considerable effort.
        is: {phrase.head: "[!countable !also-counted]"}
        not: {is: {preposition..phrase: "in|to|from|at ANY+ town|family|company|atmosphere|room"}}
      - why: a post that somebody is given needs no article
        example: He was promoted to manager.
        is: {phrase.head: "[human]"}
        any: [{is: {phrase.head: "[office]"}}, {preceded-by: "promoted | VERB[lemma=run|stand]"}]
      - why: the word is a verb
        example: I am writing to [complaint] about it.
        any:
          - is: {preposition: to, phrase: "[could=VERB usually!=NOUN] | answer|book|visit|guide|test|queue|telephone|phone|film|complaint"}
          - {is: {preposition: for|without, phrase: "[could=VERB]"}, followed-by: DET|PRON | hard|well|properly|regularly}
    underline: phrase.first
    fix: [{many: "{many number=plur}"}, {known.first: "the {known.first}"}, "a {phrase.first}", "the {phrase.first}", {phrase: "{phrase number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a” or “the”, or else the plural.
    aliases:
      no-article-before-described-noun: {contains: {phrase: ADJ}}
      lone-count-noun-after-preposition: {is: {phrase: "ANY* ADJ NOUN | NOUN"}}
      lone-count-compound: {is: {phrase: "ANY* NOUN NOUN"}}
      singular-person-after-preposition: {is: {phrase.head: "[human]"}}
    wrong:
      - "She wrote it with [pencil → a pencil]."
      - "He spoke in [strange way → a strange way]."
      - "We met at [pop concert → a pop concert]."
      - "The guide is useful for [tourist → tourists]."
    right: [We went by car., He is in bed., She is on leave., They went from door to door., What kind of car is it?, It is in plain view., She took the post of teacher.]

  - id: no-article-before-subject
    match: (<clause-start> | after(SCONJ)) phrase:@<lone> before((of NP)? <mid-adverb>? VG[finite first.word!=are|were|have|do])
    if: [lone-count-noun]
    unless:
      - {use: needs-no-article, example: We think that egg is good for you.}
      - why: the word may be a name, or stand for things in general
        example: We know that competition is healthy.
        any:
          - is: {phrase: "[could=ADJ] | [bare-noun] | [time] | [relative] | man|woman|witch|mine|boy|baby|doctor|opportunity|competition|reason|company"}
          - is: {phrase.head: "[!countable !also-counted]"}
      - why: the noun belongs with an earlier word
        preceded-by: which|what|whose | NOUN and|or | (<sentence-start> | ADP|CCONJ) that
        example: The bread and knife is all we need, and that book is good.
    underline: phrase.first
    fix: ["the {phrase.first}", "a {phrase.first}"]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “the”.
    aliases:
      lone-count-noun-as-subject: {preceded-by: "<sentence-start> | because|if|when|but|so"}
    wrong: ["We left because [hotel → the hotel] was full.", "We left when [concert → the concert] had ended."]
    right: [We left because school was over., Illness can be costly.]
