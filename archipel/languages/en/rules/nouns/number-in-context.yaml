# Nouns whose number is settled by a phrase or by a word some way off.
group: nouns
type: noun-number
topic: noun-number
classes:
  always-counted: >-
    thing problem friend student question idea suggestion option article aspect thief country shop book car child year month week day
    hour minute advantage disadvantage activity artist actor teacher place mistake picture photo present product program programme
    subject lesson concert ticket job machine gadget invention game song film animal building tourist visitor customer member museum
    restaurant rule magazine computer company city competition way kind brother sister example detail event opportunity
automata:
  - id: counted-noun-after-amount
    priority: -1
    match:
      - "(lot|lots|plenty|number|variety|couple|thousands|hundreds|millions|dozens|kinds|types|sorts|majority) @of (ADJ | VERB[form=ing]){0,2} word:[any-reading NOUN always-counted number=sing number!=plur] not-before(<noun-goes-on> | and|or NOUN NOUN)"
      - "(@many|several|various|these|those|two|three|four|five|six|ten | a @few) (ADJ | VERB[form=ing] | NOUN[spelled=*ing]){0,2} word:[any-reading NOUN always-counted number=sing number!=plur usually=NOUN] not-before(<noun-goes-on> | and|or NOUN NOUN)"
      - "(all|some|most|many|one|few) @of the|my|our|your|their|his|her ADJ{0,2} word:NOUN[always-counted number=sing number!=plur word!=day|week|month|year|book|film|city|country|way|place|programme|program|lesson|concert|building|song|game|job|problem|company|picture|event] not-before(<noun-goes-on> | and|or NOUN NOUN)"
      - "(@other|different | @all the? | @more) word:thing|student|friend|artist|gadget|suggestion|question before(PUNCT|ADP|SCONJ | to|that)"
    unless:
      - why: another is meant
        preceded-by: "<sentence-start> other"
        of: word
      - why: a part of one thing is meant
        preceded-by: all|some|most of DET ADJ{0,2}
        of: word
        is: {word: "[!human word!=thing|question|idea|suggestion|activity|advantage|disadvantage|mistake|detail]"}
      - why: the phrase measures the noun after it
        followed-by: "(ADJ|NOUN | old|long)"
      - why: a singular determiner comes first
        preceded-by: "(a|an|the|one|any|no|every|each|this|that|some|my|your|his|her|our|their) (ADJ|ADV)? other|different|more|two|three|four|five|six|ten ADJ?"
        of: word
      - why: the number is a label
        preceded-by: number|grade|level|page|at|room|chapter
      - why: kinds of may take a singular
        preceded-by: kinds|types|sorts|variety of ADJ?
        of: word
        is: {word: "[word!=thing]"}
    underline: word
    fix: "{word from=NOUN number=plur}"
    message: “{word}” names several things here, so it must be plural.
    wrong: ["I have a lot of [thing → things] to do."]
    right: ["It is a two day trip.", "The other thing is the price."]

  - id: some-with-counted-noun
    priority: -1
    match: "(VERB[lemma=have|give|make|ask|need|buy|take] <somebody>? | are|were) @some ADJ? word:suggestion|question|problem|idea|thing|friend|advertisement|picture|photo|mistake|detail|book|doubt|comment|tip|example|rule not-before(<noun-goes-on> | and|or NOUN NOUN)"
    unless:
      - why: some means a vague amount
        is: {word: "idea|doubt|detail|thing"}
    underline: word
    fix: "{word number=plur}"
    message: “{word}” names several things here, so it must be plural.
    wrong: ["I have some [question → questions]."]
    right: ["I have some idea of the cost."]

  - id: many-time-for-times
    priority: -1
    match:
      - "(@many|several|three|four|five|ten | a @couple of) word:time not-before(<noun-goes-on> | ADJ)"
    unless:
      - why: an amount of time is meant
        preceded-by: "([lemma=have|spend|take|waste|need|lose] so|too? | how)"
    underline: word
    fix: times
    message: When it counts occasions, “time” takes the plural.
    wrong: ["I have been there many [time → times]."]
    right: ["It crosses many time zones."]

  - id: time-as-amount
    priority: -1
    match:
      - "(most|all|some|rest|half|part of the | all the | waste of | back in | free|spare|leisure) word:@times before(PUNCT|CCONJ | VG | NP[role=subject] VG[tense=present])"
    underline: word
    fix: time
    message: When it means an amount of time, “time” has no plural.
    wrong: ["Most of the [times → time] we stay at home."]
    right: ["I remember all the times we met."]

  - id: on-holiday-singular
    priority: -1
    match:
      - "([lemma=be|go] (to NP)? <mid-adverb>? | when|while|already) on word:@holidays"
      - ADP a|this word:@holidays
      - on word:@vacations before(to|in|with | PUNCT)
    unless:
      - why: public holidays are meant
        followed-by: and|or weekends|sundays
    underline: word
    fix: "{word number=sing}"
    message: For one trip or one break, English uses the singular.
    wrong: ["They are on [holidays → holiday] in Spain."]
    right: ["The shop is shut on holidays."]

  - id: works-for-work
    topic: uncountable-nouns
    priority: -1
    match:
      - "(my|our|your hard? | hard|house|home|school|domestic | at their | [lemma=do] (the|some|many|their)?) word:@works before(PUNCT|ADP|SCONJ|CCONJ | VG[finite])"
    unless:
      - why: the word is a verb
        preceded-by: "(DET | NOUN) ADJ? house|home|school"
        of: word
        is: {word: "VERB"}
      - why: works of art are meant
        sentence-has: art|painter|artist|writer|author|gallery|exhibition|published|composer
      - why: do stands inside a subject
        preceded-by: "(what|all|everything) NP"
    underline: word
    fix: work
    message: When it means a job or tasks, “work” has no plural.
    wrong: ["I use a laptop for my [works → work]."]
    right: ["We saw works of art.", "The school works with parents."]

  - id: troubles-for-trouble
    topic: uncountable-nouns
    priority: -1
    match: "([lemma=have|cause|get] (a lot of | some|any|no|many | so many)? | into|in) word:@troubles"
    underline: word
    fix: ["trouble", "problems"]
    message: In this sense “trouble” has no plural.
    wrong: ["I had [troubles → trouble] with my car."]
    right: ["Tell me your troubles."]

  - id: loves-in-letter-ending
    topic: letters
    priority: -1
    match: '<sentence-start> (lots of | with)? word:@loves before(","? PROPN? END)'
    underline: word
    fix: love
    message: At the end of a letter, write “love”, with no -s.
    wrong: ["[Loves → Love],"]
    right: ["She loves Tom."]

  - id: activity-noun-takes-plural
    priority: -1
    match:
      - "(of|for|with|finish|finished|continue|during) my|his|her word:@study before(PUNCT|ADP|CCONJ | i)"
      - weather|living|working word:@condition not-before(NOUN)
      - "(my both | both my) word:@parent"
      - "[lemma=keep] word:@secret before(PUNCT)"
      - any more word:@question before(PUNCT)
    unless:
      - why: a room or a piece of research is meant
        followed-by: of|on
      - why: a single one is meant
        preceded-by: a|an|in|this|each|every|one
      - why: secret is an adjective here
        is: {word: "secret"}
        preceded-by: kept|keep
        of: word
    underline: word
    fix: "{word number=plur}"
    message: In this phrase English uses the plural of “{word}”.
    wrong: ["The weather [condition → conditions] got worse."]
    right: ["He works in his study of an evening.", "It was kept secret."]
