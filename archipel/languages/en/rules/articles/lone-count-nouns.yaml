# A noun that is always counted, in the singular with no determiner.
group: articles
type: article
topic: articles
classes:
  strictly-counted: >-
    thing problem friend student question idea suggestion option article aspect thief country shop book child advantage disadvantage
    activity artist actor actress mistake picture photo photograph product programme subject lesson concert ticket job machine gadget
    invention song animal building tourist visitor customer member museum restaurant magazine computer company city competition
    example event tent cabin hotel house flat apartment letter discount shirt t-shirt skirt jacket coat bag suitcase camera robot
    device tool instrument costume band singer dancer musician journalist politician scientist designer teacher pupil worker employee
    doctor person woman boy girl baby neighbour stranger supermarket store library hall park garden kitchen bedroom window chair desk
    newspaper advertisement story novel exam prize gift present meal sandwich bottle queue village island mountain river beach forest
    lake street factory team club website message accident illness secret hobby skill goal plan dream answer solution opportunity
    decision reason result situation trip journey exhibition festival party meeting lecture uniform weapon gun dog cat bird tree
    flower car bicycle bike star writer painter player shoe toy coin seat rule airport bakery balcony bank basket battery blanket boat
    bridge brochure cafe café campsite canteen card castle classroom classmate clinic colleague cottage cup diary dictionary diploma
    dish document driver engineer essay farm farmer fridge gallery garage guest guide helmet hero hostel husband interview invitation
    knife lamp laptop lawyer leaflet list mall manager map menu microphone mirror motorbike movie nurse owner parent passenger
    passport phrase pilot poem postcard poster professor project receipt recipe refund relationship report robber scholarship shelf
    smartphone sofa stadium station suburb survey task teenager textbook timetable topic towel umbrella vehicle waiter wallet wedding
    wife zoo adult athlete author beginner button category chapter citizen client consumer criminal director drawback expert feature
    hairstyle item leader method novelist organiser partner performer photographer reader reporter resident spectator speaker
    specialist victim viewer volunteer winner
patterns:
  describing: "((very|quite|really|totally|completely)? (ADJ[!quantifier !ordinal degree!=superlative word!=next|last|own|same|such|other|only|first|second|third|off|over] | VERB[form=ing|participle in=NP]) (and before(ADJ))?){0,2}"
automata:
  - id: lone-count-noun-after-preposition
    priority: -1
    match: ADP[word!=as|like|than|off|via|versus] phrase:(modifiers:(<describing>) word:@NOUN[strictly-counted number=sing number!=plur ends=NP shape=lower !misspelt])
    unless:
      - why: a set phrase has no article
        preceded-by: "(by|per|as|turned|become|elected | (kind|sort|type|kinds|sorts|types|form|piece|part|role|post|position|title|choice|change|sense|style|out|front|rule) of) ADJ{0,2}"
        of: word
      - why: a set phrase with this noun
        is: {word: "[word=example|person|present|question|reason|secret|uniform|company|party|house|store|subject|answer|result|accident|illness|skill|opportunity|rule|goal|plan|dream|star|advantage|story|forest|solution|activity|competition|invention|building|meeting|concert|discount|country|aspect|suggestion]"}
        preceded-by: "(in|of|for|on|at|to|with|without|within|beyond|into|from|under|through|and | [lemma=take|keep|move|make|part|do])"
        of: word
      - why: the noun is the first of a pair or a compound
        followed-by: '(and|or|to|after|by|"," ADJ? NOUN | NOUN|PROPN|NUM | PART[word!=to] | "-"|"/" | VERB[form=ing])'
      - why: the noun is the second of a pair
        preceded-by: NOUN to|after|by|for|on
        of: word
        earlier: from|by
      - why: a heading has no articles
        is: {word: "[sentence=fragment|greeting|closing]"}
      - why: the noun is repeated or paired
        followed-by: to|after|by|for|with|against NOUN
      - why: an amount calls for the plural, which another automaton gives
        preceded-by: lot|lots|plenty|number|those|these of
      - why: a compound goes on
        followed-by: ADJ NOUN
      - why: the noun names something in general
        is: {word: "activity|advantage|competition|opportunity|skill|illness|invention|building|reason|company"}
        preceded-by: ADJ
        of: word
      - why: in and on make set phrases
        preceded-by: in|on|of|to|under|at
        of: word
        is: {word: "report|receipt|file|card|camera|task|topic|message|interview|invitation|station|project|hero|victim"}
      - why: fall and play make set phrases
        preceded-by: "[lemma=fall|play|talk|set|shut|close] up?"
      - why: a determiner comes first
        preceded-by: "(DET|NUM | PART[word!=to|not|n't] | no|one|most|more|her|his) (ADV|ADJ|CCONJ | \",\"){0,3}"
      - why: a verb is meant
        is: {word: "[usually=VERB]"}
      - why: the adjective subject is meant
        is: {word: "subject|present"}
      - why: the road is taken as a surface
        is: {word: "country|forest|river|beach"}
        preceded-by: of
    underline: phrase
    fix: ["a {phrase}", "the {phrase}", "{modifiers} {word number=plur}"]
    message: “{word}” can be counted, so in the singular it needs a word such as “a” or “the”. Or make it plural.
    wrong: ["We slept in [tent → a tent]."]
    right: ["We went by car.", "I met her in person."]

  - id: lone-count-noun-after-verb
    priority: -1
    match: VERB[heads=VG lemma!=be|name|call|elect|appoint|play|turn] <somebody>? phrase:(modifiers:(<describing>) word:@NOUN[strictly-counted number=sing number!=plur ends=NP shape=lower !misspelt])
    unless:
      - why: a set phrase has no article
        preceded-by: "(by|per|as|turned|become|elected | (kind|sort|type|kinds|sorts|types|form|piece|part|role|post|position|title|choice|change|sense|style|out|front|rule) of) ADJ{0,2}"
        of: word
      - why: a set phrase with this noun
        is: {word: "[word=example|person|present|question|reason|secret|uniform|company|party|house|store|subject|answer|result|accident|illness|skill|opportunity|rule|goal|plan|dream|star|advantage|story|forest|solution|activity|competition|invention|building|meeting|concert|discount|country|aspect|suggestion]"}
        preceded-by: "(in|of|for|on|at|to|with|without|within|beyond|into|from|under|through|and | [lemma=take|keep|move|make|part|do])"
        of: word
      - why: the noun is the first of a pair or a compound
        followed-by: '(and|or|to|after|by|"," ADJ? NOUN | NOUN|PROPN|NUM | PART[word!=to] | "-"|"/" | VERB[form=ing])'
      - why: the noun is the second of a pair
        preceded-by: NOUN to|after|by|for|on
        of: word
        earlier: from|by
      - why: a heading has no articles
        is: {word: "[sentence=fragment|greeting|closing]"}
      - why: the noun is repeated or paired
        followed-by: to|after|by|for|with|against NOUN
      - why: an amount calls for the plural, which another automaton gives
        preceded-by: lot|lots|plenty|number|those|these of
      - why: a compound goes on
        followed-by: ADJ NOUN
      - why: the noun names something in general
        is: {word: "activity|advantage|competition|opportunity|skill|illness|invention|building|reason|company"}
        preceded-by: ADJ
        of: word
      - why: in and on make set phrases
        preceded-by: in|on|of|to|under|at
        of: word
        is: {word: "report|receipt|file|card|camera|task|topic|message|interview|invitation|station|project|hero|victim"}
      - why: fall and play make set phrases
        preceded-by: "[lemma=fall|play|talk|set|shut|close] up?"
      - why: a determiner comes first
        preceded-by: "(DET|NUM | PART[word!=to|not|n't] | no|one|most|more|her|his) (ADV|ADJ|CCONJ | \",\"){0,3}"
      - why: a verb is meant
        is: {word: "[usually=VERB]"}
      - why: the adjective subject is meant
        is: {word: "subject|present"}
      - why: the road is taken as a surface
        is: {word: "country|forest|river|beach"}
        preceded-by: of
      - why: the first word describes the noun
        preceded-by: "(ADP|DET|CCONJ|ADJ|NOUN | [lemma=be|like]) VERB[form=ing|participle]"
        of: phrase
      - why: the verb is the first half of a compound
        preceded-by: VERB[usually=NOUN]
        of: phrase
      - why: the word is a gerund
        is: {word: "[spelled=*ing word!=thing]"}
    underline: phrase
    fix: ["a {phrase}", "the {phrase}", "{modifiers} {word number=plur}"]
    message: “{word}” can be counted, so in the singular it needs a word such as “a” or “the”. Or make it plural.
    wrong: ["I would prefer [tent → a tent]."]
    right: ["She was named player of the year."]

  - id: lone-count-noun-after-be
    priority: -1
    match: VERB[lemma=be] not|n't? also|still|just|really? phrase:(modifiers:(<describing>) word:@NOUN[strictly-counted number=sing number!=plur ends=NP shape=lower !misspelt])
    unless:
      - why: a set phrase has no article
        preceded-by: "(by|per|as|turned|become|elected | (kind|sort|type|kinds|sorts|types|form|piece|part|role|post|position|title|choice|change|sense|style|out|front|rule) of) ADJ{0,2}"
        of: word
      - why: a set phrase with this noun
        is: {word: "[word=example|person|present|question|reason|secret|uniform|company|party|house|store|subject|answer|result|accident|illness|skill|opportunity|rule|goal|plan|dream|star|advantage|story|forest|solution|activity|competition|invention|building|meeting|concert|discount|country|aspect|suggestion]"}
        preceded-by: "(in|of|for|on|at|to|with|without|within|beyond|into|from|under|through|and | [lemma=take|keep|move|make|part|do])"
        of: word
      - why: the noun is the first of a pair or a compound
        followed-by: '(and|or|to|after|by|"," ADJ? NOUN | NOUN|PROPN|NUM | PART[word!=to] | "-"|"/" | VERB[form=ing])'
      - why: the noun is the second of a pair
        preceded-by: NOUN to|after|by|for|on
        of: word
        earlier: from|by
      - why: a heading has no articles
        is: {word: "[sentence=fragment|greeting|closing]"}
      - why: the noun is repeated or paired
        followed-by: to|after|by|for|with|against NOUN
      - why: an amount calls for the plural, which another automaton gives
        preceded-by: lot|lots|plenty|number|those|these of
      - why: a compound goes on
        followed-by: ADJ NOUN
      - why: the noun names something in general
        is: {word: "activity|advantage|competition|opportunity|skill|illness|invention|building|reason|company"}
        preceded-by: ADJ
        of: word
      - why: in and on make set phrases
        preceded-by: in|on|of|to|under|at
        of: word
        is: {word: "report|receipt|file|card|camera|task|topic|message|interview|invitation|station|project|hero|victim"}
      - why: fall and play make set phrases
        preceded-by: "[lemma=fall|play|talk|set|shut|close] up?"
      - why: a determiner comes first
        preceded-by: "(DET|NUM | PART[word!=to|not|n't] | no|one|most|more|her|his) (ADV|ADJ|CCONJ | \",\"){0,3}"
      - why: a verb is meant
        is: {word: "[usually=VERB]"}
      - why: the adjective subject is meant
        is: {word: "subject|present"}
      - why: the road is taken as a surface
        is: {word: "country|forest|river|beach"}
        preceded-by: of
      - why: a post that one person holds needs no article
        is: {word: "[human]"}
        followed-by: of|to
      - why: the word is an adjective here
        is: {word: "secret|uniform"}
      - why: the noun names something in general
        is: {phrase: "reason|opportunity|illness|competition|skill|activity|company|advantage"}
    underline: phrase
    fix: ["a {phrase}", "the {phrase}"]
    message: “{word}” can be counted, so in the singular it needs a word such as “a” or “the”.
    wrong: ["It would be [nice gift → a nice gift]."]
    right: ["Prices are subject to change.", "She is teacher of the year."]

  - id: lone-count-noun-as-subject
    priority: -1
    match: "(<sentence-start> | because|if|when|but|so) phrase:(modifiers:(<describing>) word:@NOUN[strictly-counted number=sing number!=plur ends=NP shape=lower !misspelt]) before(<mid-adverb>? VG[finite])"
    unless:
      - why: a set phrase has no article
        preceded-by: "(by|per|as|turned|become|elected | (kind|sort|type|kinds|sorts|types|form|piece|part|role|post|position|title|choice|change|sense|style|out|front|rule) of) ADJ{0,2}"
        of: word
      - why: a set phrase with this noun
        is: {word: "[word=example|person|present|question|reason|secret|uniform|company|party|house|store|subject|answer|result|accident|illness|skill|opportunity|rule|goal|plan|dream|star|advantage|story|forest|solution|activity|competition|invention|building|meeting|concert|discount|country|aspect|suggestion]"}
        preceded-by: "(in|of|for|on|at|to|with|without|within|beyond|into|from|under|through|and | [lemma=take|keep|move|make|part|do])"
        of: word
      - why: the noun is the first of a pair or a compound
        followed-by: '(and|or|to|after|by|"," ADJ? NOUN | NOUN|PROPN|NUM | PART[word!=to] | "-"|"/" | VERB[form=ing])'
      - why: the noun is the second of a pair
        preceded-by: NOUN to|after|by|for|on
        of: word
        earlier: from|by
      - why: a heading has no articles
        is: {word: "[sentence=fragment|greeting|closing]"}
      - why: the noun is repeated or paired
        followed-by: to|after|by|for|with|against NOUN
      - why: an amount calls for the plural, which another automaton gives
        preceded-by: lot|lots|plenty|number|those|these of
      - why: a compound goes on
        followed-by: ADJ NOUN
      - why: the noun names something in general
        is: {word: "activity|advantage|competition|opportunity|skill|illness|invention|building|reason|company"}
        preceded-by: ADJ
        of: word
      - why: in and on make set phrases
        preceded-by: in|on|of|to|under|at
        of: word
        is: {word: "report|receipt|file|card|camera|task|topic|message|interview|invitation|station|project|hero|victim"}
      - why: fall and play make set phrases
        preceded-by: "[lemma=fall|play|talk|set|shut|close] up?"
      - why: a determiner comes first
        preceded-by: "(DET|NUM | PART[word!=to|not|n't] | no|one|most|more|her|his) (ADV|ADJ|CCONJ | \",\"){0,3}"
      - why: a verb is meant
        is: {word: "[usually=VERB]"}
      - why: the adjective subject is meant
        is: {word: "subject|present"}
      - why: the road is taken as a surface
        is: {word: "country|forest|river|beach"}
        preceded-by: of
      - why: the noun can also name something in general
        is: {word: "illness|skill|opportunity|competition|invention|activity|reason|building|company|accident|baby|teacher|doctor|woman"}
    underline: phrase
    fix: ["the {phrase}", "a {phrase}"]
    message: “{word}” can be counted, so in the singular it needs a word such as “a” or “the”. Or make it plural.
    wrong: ["We left when [concert → the concert] had ended."]
    right: ["Illness can be costly."]

  - id: lone-count-compound
    priority: -1
    match: "(ADP[word!=as|like|than|off|via|versus] | VERB[heads=VG !ditransitive !takes-object-adjective form!=ing]) phrase:(modifiers:(<describing> NOUN[number=sing !human !time shape=lower]) word:@NOUN[strictly-counted number=sing number!=plur ends=NP shape=lower !misspelt word!=rule|country|competition|activity|skill|building|opportunity|invention|illness|advantage|forest])"
    unless:
      - why: a set phrase has no article
        preceded-by: "(by|per|as|turned|become|elected | (kind|sort|type|kinds|sorts|types|form|piece|part|role|post|position|title|choice|change|sense|style|out|front|rule) of) ADJ{0,2}"
        of: word
      - why: a set phrase with this noun
        is: {word: "[word=example|person|present|question|reason|secret|uniform|company|party|house|store|subject|answer|result|accident|illness|skill|opportunity|rule|goal|plan|dream|star|advantage|story|forest|solution|activity|competition|invention|building|meeting|concert|discount|country|aspect|suggestion]"}
        preceded-by: "(in|of|for|on|at|to|with|without|within|beyond|into|from|under|through|and | [lemma=take|keep|move|make|part|do])"
        of: word
      - why: the noun is the first of a pair or a compound
        followed-by: '(and|or|to|after|by|"," ADJ? NOUN | NOUN|PROPN|NUM | PART[word!=to] | "-"|"/" | VERB[form=ing])'
      - why: the noun is the second of a pair
        preceded-by: NOUN to|after|by|for|on
        of: word
        earlier: from|by
      - why: a heading has no articles
        is: {word: "[sentence=fragment|greeting|closing]"}
      - why: the noun is repeated or paired
        followed-by: to|after|by|for|with|against NOUN
      - why: an amount calls for the plural, which another automaton gives
        preceded-by: lot|lots|plenty|number|those|these of
      - why: a compound goes on
        followed-by: ADJ NOUN
      - why: the noun names something in general
        is: {word: "activity|advantage|competition|opportunity|skill|illness|invention|building|reason|company"}
        preceded-by: ADJ
        of: word
      - why: in and on make set phrases
        preceded-by: in|on|of|to|under|at
        of: word
        is: {word: "report|receipt|file|card|camera|task|topic|message|interview|invitation|station|project|hero|victim"}
      - why: fall and play make set phrases
        preceded-by: "[lemma=fall|play|talk|set|shut|close] up?"
      - why: a determiner comes first
        preceded-by: "(DET|NUM | PART[word!=to|not|n't] | no|one|most|more|her|his) (ADV|ADJ|CCONJ | \",\"){0,3}"
      - why: a verb is meant
        is: {word: "[usually=VERB]"}
      - why: the adjective subject is meant
        is: {word: "subject|present"}
      - why: the road is taken as a surface
        is: {word: "country|forest|river|beach"}
        preceded-by: of
      - why: a post that one person holds needs no article
        is: {word: "leader|manager|owner|director|editor"}
        preceded-by: "[lemma=be|become]"
        of: phrase
    underline: phrase
    fix: ["a {phrase}", "the {phrase}", "{modifiers} {word number=plur}"]
    message: “{word}” can be counted, so in the singular it needs a word such as “a” or “the”. Or make it plural.
    wrong: ["We went to [pop concert → a pop concert]."]
    right: ["We came by sports car.", "She is team leader."]

  - id: ordinal-and-count-noun-as-subject
    priority: -1
    match: '<sentence-start> (ADV ","?)? phrase:(first|second|third|last|next|main | most ADJ) word:@thing|reason|question|problem|point|answer|advantage|disadvantage|idea|suggestion|step before(is|was|that|i|we)'
    underline: phrase
    fix: the {phrase}
    message: A noun picked out by “{phrase}” needs “the”.
    wrong: ["[Second → The second] reason is the price."]
    right: ["First thing tomorrow, we leave."]

  - id: other-and-count-noun-as-subject
    type: determiner
    topic: determiners
    priority: -1
    match: '<sentence-start> (ADV ","?)? phrase:other ADJ? word:@thing|reason|question|problem|point|advantage|disadvantage|idea|suggestion|example before(","? is|was|that|i|we)'
    underline: phrase
    fix: another
    message: For one more thing, use “another”.
    wrong: ["[Other → Another] reason is the price."]
    right: ["The other reason is the price."]
