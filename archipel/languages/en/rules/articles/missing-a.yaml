# A singular count noun needs a determiner. Each automaton takes one slot, because the slot tells which article is likely.
group: articles
type: article
topic: articles
classes:
  counted-when-described: >-
    experience opportunity chance life time choice change difference success surprise pleasure role reason effect impact
    atmosphere feeling holiday family city town school day night room film activity part word name class subject
    conversation discussion effort advantage disappointment disaster mistake opinion variety personality shock
    performance adventure improvement achievement future home diet habit skill challenge party vacation career man way
    hospital church university point step
  indefinite-object: >-
    have get buy need want take make find become give send receive rent hire own wear write build create choose prefer
    like offer book order organise organize start open keep see meet bring spend use watch read drive ride catch tell
    win provide lead live cause try request pay carry save attend join enjoy produce
  usually-definite: >-
    airport audience bathroom beach beginning ceiling centre center coast committee crowd economy entrance environment
    exit floor fridge garden horizon kitchen library lobby menu ocean oven pavement planet platform playground roof
    screen station street supermarket timetable toilet universe world stadium cashier driver receptionist author owner
    programme interval
  also-counted: >-
    member owner organiser organizer performer winner helper flatmate host genius fool revolution subject headset
    charger location market chalet sauna rainforest guesthouse bookstore
  classifying: >-
    pure sheer mere modern daily everyday real human physical social public normal ordinary regular constant roast fried
    boiled grilled
  abstract-too: >-
    alarm amount application association attitude collection combination complaint composition conclusion connection
    construction contribution definition demonstration description election examination exhibition explosion function
    illusion image impression institution introduction invitation invention occupation passage position prediction
    presentation procedure process profession proportion qualification recommendation relationship reservation review
    reward selection sensation solution suggestion surface test parade prisoner fare duck rabbit potato tomato egg apple
    banana strawberry shell root plant card bar wave score lamb crisis concert budget fee detail tip bill level building
    peach
patterns:
  grading: very|really|extremely|fairly|pretty|totally|completely|more|less
  adjective: ADJ[!quantifier !ordinal !definite degree!=superlative word!=principal|standard|outside|occasional]
  joined: (and|"," before(ADV? ADJ))
  describing: (<grading>? <adjective> <joined>?)
  count-noun: NOUN[countable|also-counted number=sing number!=plur shape=lower ends=NP !misspelt]
  described-noun: NOUN[countable|also-counted|counted-when-described number=sing number!=plur shape=lower ends=NP]
  first-noun: NOUN[number=sing !time !quantity-noun word!=example|instance|course]
  be: >-
    (am|'m|is|was|be|been|being | it|that|he|she|there 's | you are|'re|were | VERB[lemma=become]) (not|n't)?
    (also|still|always|just|really|only|now|often|usually|definitely|already|never)?
  goes-on: (NOUN[word!=yesterday|today|tomorrow|tonight] | PROPN | NUM | PART[word!=to|not] | "-"|"/" | VERB[form=ing could=NOUN] | and|or NOUN NOUN)
automata:
  - id: no-a-after-be-before-adjective
    match: <be> phrase:(<grading>? @<adjective> <joined>? <describing>{0,2} <first-noun>? noun:<described-noun>) not-before(<goes-on>)
    unless:
      - why: these phrases take no article
        is: {phrase: "(high|free|spare|full|real|due|rush|peak|prime|about|close|near|worth ANY+ | ANY+ school|home | late|early [time] | ANY human | half hour)"}
      - why: with there, a mass noun needs no article
        is: {noun: "[mass]"}
        preceded-by: there
      - why: the adjective names a kind of a mass noun
        is: {phrase: "ANY* ([classifying] | [nationality]) [mass]"}
      - why: the phrase works as an adjective, or is an idiom
        is: {phrase: "low|half|full|middle|upper|top|open|small|large|medium level|price|budget|class|plan|secret|size|scale|range | fair game | black tie | broad day"}
      - why: after a plural subject it is the noun that needs mending
        is: {noun: '[human]'}
        of: phrase
        preceded-by: 'NP[role=subject number=plur number!=sing word!=you human] VG'
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}"]
    message: “{phrase}” is one thing that can be counted, so it needs an article such as “a” or “an”.
    wrong: ["That is [good → a good|the good] idea.", "Lyon is [very → a very|the very] old city."]
    right: ["It is high time we left.", "It is good advice.", "It was late evening."]

  - id: no-a-before-job
    level: sure
    match: (i am|'m|was | he|she is|'s|was | you are|'re | are you | NOUN[relative number=sing] is|was | to be|become | VERB[lemma=become]) not|n't? also|still|now? phrase:(<first-noun>? noun:@NOUN[profession|social-role number=sing number!=plur shape=lower ends=NP usually=NOUN !office]) not-before(<goes-on> | of|enough|to | and NOUN)
    unless:
      - why: one person holds the post
        is: {phrase: "head|deputy|lead|team|class|chief ANY"}
    underline: phrase.first
    fix: "a {phrase.first}"
    message: To say what somebody is, English puts “a” or “an” before a noun like “{noun}”.
    wrong: ["My aunt is [architect → an architect].", "I want to be [nurse → a nurse].", "His wife is [teacher → a teacher] and he is a vet."]
    right: ["She is head of sales.", "He became president.", "I am patient."]

  - id: no-a-after-as
    match: (VERB[lemma=work|act|serve|train|qualify|employ|use] [!VERB !PUNCT]{0,3} | job|career|experience|life | <sentence-start>) @as phrase:(<describing>{0,2} <first-noun>? noun:NOUN[profession|social-role number=sing number!=plur shape=lower ends=NP !office]) not-before(<goes-on> | of|and|for)
    underline: phrase.first
    fix: "a {phrase.first}"
    message: After “as”, a job or a role like “{noun}” needs “a” or “an”.
    wrong: ["He works as [waiter → a waiter]."]
    right: ["She served as chairman."]

  - id: no-a-after-be
    priority: -1
    match: <be> phrase:(<first-noun>? noun:@<count-noun>) not-before(<goes-on>)
    unless:
      - why: the word may be an adjective or a verb
        is: {noun: "[could=ADJ] | [usually=VERB] | [bare-noun] | [time] | [office]"}
      - why: a title or a unique post takes no article
        is: {noun: "[human]"}
        followed-by: of|and|to|enough
      - why: the noun is the first half of an adjective
        followed-by: free|bound|friendly|proof|ready|based|related
      - why: the word is more likely a slip for another
        is: {noun: "way|maid|lake|tire|grade|sack|witch"}
      - why: one person holds the post
        is: {phrase: "head|deputy|lead|team|class|chief [human]"}
      - why: a dish can be a mass noun
        is: {noun: "pie|sandwich|potato|tomato|egg|apple|banana|duck|rabbit|sausage|pancake"}
      - why: it's and you're are slips for possessives
        of: phrase
        preceded-by: '(ADP[word!=like|as|than|since|after|before|until] | VERB[!auxiliary !modal !reporting !stative]) it|you|they ''s|''re'
      - why: you're is a slip for your
        of: phrase
        preceded-by: 'it|you ''s|''re'
        followed-by: 'is|are|was|were|has'
      - why: a share of something can be a mass
        of: phrase
        preceded-by: 'half|third|thirds|quarter|quarters|percent|most|much|rest of DET? NOUN is|was'
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}"]
    message: “{phrase}” is one thing that can be counted, so it needs an article such as “a” or “an”.
    wrong: ["It is [problem → a problem|the problem] for us."]
    right: ["It is evening.", "She is captain of the team.", "The dog wagged it's tail.", "Two thirds of the land is forest."]

  - id: no-a-after-such
    level: sure
    match: '@such phrase:(<describing>{0,2} <first-noun>? noun:(<count-noun> | after(ADJ) NOUN[counted-when-described number=sing !mass ends=NP] | pity|shame)) not-before(<goes-on> | "(")'
    unless:
      - why: no such and any such take no article
        preceded-by: no|any|one|some|every|each|another|as|many|all|several|other|first|a
      - why: the phrase is about a kind
        is: {noun: "[quantity-noun]"}
    underline: phrase.first
    fix: "a {phrase.first}"
    message: After “such”, a singular noun like “{noun}” needs “a” or “an”.
    wrong: ["It was such [long → a long] journey."]
    right: ["There is no such word.", "We had such good weather."]

  - id: no-a-in-exclamation
    match: <sentence-start> @what phrase:(<describing>{1,2} <described-noun> | pity|shame|surprise|mess|nightmare|coincidence|relief) before("!" | it is|was "!")
    underline: phrase.first
    fix: "a {phrase.first}"
    message: In an exclamation, “what” is followed by “a” or “an” before a singular noun.
    wrong: ["What [lovely → a lovely] garden!"]
    right: ["What lovely weather!"]

  - id: no-a-before-described-object
    priority: -1
    match: verb:VERB[indefinite-object in!=NP] (me|us|him|them|you)? phrase:(<grading>? @<adjective> <joined>? <describing>{0,2} <first-noun>? noun:<described-noun>) not-before(<goes-on>)
    unless:
      - why: the noun is used as a mass noun
        is: {noun: "[mass]", verb: "[lemma!=have|make|lead|live]"}
      - why: the noun is used as a mass noun
        is: {phrase: "(free|spare|more|less|extra|real|limited|sufficient|previous|practical|professional|relevant|ample|adequate|equal|further ANY* [mass] | ANY+ school|home|room)"}
      - why: the noun is a time
        is: {noun: "[time word!=time|day|evening|night|weekend|holiday]"}
      - why: the adjective names a kind of a mass noun
        is: {phrase: "ANY* ([classifying] | [nationality]) ([mass] | duck|rabbit|egg|potato) | ANY* (reason|success|pleasure|effect) | ANY* (long|great|good|wide|considerable|extensive experience)"}
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}", {noun: "{noun number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a”, or else the plural.
    wrong: ["They bought [new car → a new car].", "We had [wonderful time → a wonderful time]."]
    right: ["We have free time.", "They bought new car seats."]

  - id: no-a-before-object
    priority: -1
    match: not-after("(" | START) verb:VERB[indefinite-object in!=NP] (me|us|him|them|you)? phrase:(<first-noun>? noun:@<count-noun>) not-before(<goes-on>)
    unless:
      - why: the noun stands in a set phrase, or may be another kind of word
        is: {phrase: "[bare-noun] | [could=ADJ] | [usually=VERB] | way|issue|note|notice|aim|track|guard|office|root|flight|stock|house|camp|mom|mum|dad"}
      - why: after have, the word may be a verb in the wrong form
        is: {verb: "[lemma=have]", phrase: "[could=VERB]"}
        followed-by: DET|PRON
      - why: the noun is a time, or is mended otherwise
        is: {noun: "[time] | [usually-definite] | account|prisoner|building|deal|score"}
      - why: a post that somebody is given needs no article
        is: {verb: "[lemma=make]", noun: "[office]"}
      - why: it's is a slip for its
        is: {verb: '''s'}
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}", {noun: "{noun number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a”, or else the plural.
    wrong: ["Do you have [bicycle → a bicycle]?"]
    right: ["It will take place soon.", "Make way for the bus.", "He was made manager."]

  - id: no-the-before-known-noun
    match: (ADP[word!=per|by|via|as] | VERB[in!=NP !linking !auxiliary form=base|past|third]) phrase:(<first-noun>? noun:@NOUN[usually-definite number=sing number!=plur shape=lower ends=NP !human]) not-before(<goes-on> | to NOUN | and|or NOUN)
    unless:
      - why: kind of and its like take no article
        preceded-by: kind|kinds|sort|sorts|type|types|form|style|lot|lots
      - why: the noun stands in a set phrase
        is: {phrase: "screen|centre|center|economy | play ANY | after(to) [could=VERB] | after(from ANY to) ANY"}
    underline: phrase.first
    fix: ["the {phrase.first}", "a {phrase.first}"]
    message: “{phrase}” is one thing that can be counted, so it needs an article, usually “the”.
    wrong: ["She is in [kitchen → the kitchen]."]
    right: ["We flew from coast to coast.", "It is on screen now."]

  - id: singular-person-after-preposition
    type: noun-number
    topic: noun-number
    priority: -1
    match: for|of|with|to|from|among[ADP] phrase:(noun:@NOUN[countable human number=sing number!=plur shape=lower ends=NP !office !collective !misspelt could!=ADJ usually=NOUN]) not-before(<goes-on> | of|to | and|or NOUN)
    unless:
      - why: two bare nouns make a pair
        preceded-by: from NOUN
      - why: a role or a kind takes no article
        preceded-by: (kind|sort|type|role|post|position|job|title|rank|word|profession|status|part|person|promoted | VERB[lemma=run|stand])
    underline: phrase
    fix: [{noun: "{noun number=plur}"}, "a {phrase}", "the {phrase}"]
    message: “{noun}” cannot stand alone in the singular. Use the plural for people in general, or add an article.
    wrong: ["It is free for [student → students]."]
    right: ["She took the post of teacher."]

  - id: no-article-before-described-noun
    priority: -1
    match: preposition:in|for|with|on|at|from|to|into|like|as|after|through[ADP] phrase:(<grading>? @<adjective> <joined>? <describing>{0,2} <first-noun>? noun:(<count-noun> | way|town|city[ends=NP])) not-before(<goes-on>)
    unless:
      - why: kind of and its like take no article
        preceded-by: kind|kinds|sort|sorts|type|types|form|forms|style|piece|lot|lots|terms|change
      - why: the noun stands in a set phrase
        is: {noun: "[bare-noun word!=place|town] | [time] | ocean|view|level|range|price|size|scale|risk|speed|cost|field|position|rate|grade|volume"}
      - why: the noun can be abstract, or is mended otherwise
        is: {noun: "[abstract-too] | after(ADP[word!=like|as] ADV? ADJ+) [human]"}
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}", {noun: "{noun number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a”, or else the plural.
    wrong: ["They live in [small village → a small village]."]
    right: ["It is a kind of small boat.", "It is in plain view."]

  - id: no-article-after-preposition
    priority: -1
    match: preposition:in|with|on|at|from|into|like|through|near|inside|behind|under|without|for[ADP] phrase:(<first-noun>? noun:@<count-noun>) not-before(<goes-on> | to|by|after NOUN | to VERB[could=NOUN] not-before(NP) | and|or NOUN | ADJ NOUN)
    unless:
      - why: kind of and its like take no article
        preceded-by: kind|kinds|sort|sorts|type|types|form|forms|style|piece|lot|lots|terms|change|point|points|role|post|position|title|rank|word|choice|out|means|place|way|method|level|number|case|matter
      - why: the noun stands in a set phrase, or may be another kind of word
        is: {phrase: "[bare-noun] | [could=ADJ] | [usually=VERB] | [time] | [unit] | [set-phrase-noun] | NOUN country"}
      - why: two bare nouns make a pair
        followed-by: and NOUN[number=sing] not-before(VERB)
      - why: the noun can be abstract, or is mended otherwise
        is: {noun: "[abstract-too] | [human] | [usually-definite] | after(without) [!vehicle word!=computer|phone|ticket|map]"}
      - why: the word is a verb, with its object
        is: {phrase: '[could=VERB]', preposition: 'for'}
        followed-by: 'DET|PRON'
      - why: the word is a verb, with its adverb
        is: {phrase: '[could=VERB]', preposition: 'without'}
        followed-by: 'hard|well|properly|regularly'
    underline: phrase.first
    fix: ["a {phrase.first}", "the {phrase.first}", {noun: "{noun number=plur}"}]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “a” or “the”, or else the plural.
    wrong: ["We slept in [caravan → a caravan]."]
    right: ["He is in bed.", "They went from door to door.", "What kind of car is it?"]

  - id: no-article-before-subject
    priority: -1
    match: <clause-start> phrase:(<describing>{0,2} <first-noun>? noun:@<count-noun>) before((of NP)? <mid-adverb>? VG[finite first.word!=are|were|have|do])
    unless:
      - why: the phrase is an item in a list
        preceded-by: NOUN ","
        followed-by: VERB[form=participle]
      - why: the word may be a name, a verb or an adjective
        is: {phrase: "[usually=VERB] | [could=ADJ] | [bare-noun] | [time] | [relative] | [abstract-too] | man|woman|witch|mine|boy"}
      - why: that is a determiner
        preceded-by: that|which|what|whose
      - why: a plural may be meant, or the phrase goes on from an earlier one
        followed-by: <mid-adverb>? VG[first.form=base first.form!=past]
      - why: the noun shares the article of an earlier one
        preceded-by: NOUN and|or
    underline: phrase.first
    fix: ["the {phrase.first}", "a {phrase.first}"]
    message: “{phrase}” is singular and can be counted, so it needs an article such as “the”.
    wrong: ["We left because [hotel → the hotel] was full."]
    right: ["We left because school was over."]
