# A plural noun straight before another noun, and a singular one listed with a plural.
group: nouns
type: noun-number
topic: noun-number
classes:
  first-in-compound: >-
    ticket discount concert film insect exam car book shop computer holiday hotel restaurant language flower vegetable shoe toy phone
    student music tourist train bus video game animal product price dance fashion photo picture school job house street activity
    lesson adventure detective
  belonging: >-
    life lives house home money car room opinion attitude behaviour behavior imagination privacy health need mind name sake permission
    advice help birthday job work problem idea interest feeling attention right habit taste time future character personality decision
automata:
  - id: plural-noun-describing-a-noun
    priority: -1
    match: "(DET|ADJ|ADP|NUM) word:@NOUN[first-in-compound number=plur number!=sing !human word!=games] noun:NOUN[usually=NOUN known=yes !time !time-unit !human word!=etc|etc.|thanks|lots|kind|sort|something]"
    unless:
      - why: the two nouns are two objects
        preceded-by: VERB[ditransitive|takes-object-adjective] DET? ADJ?
        of: word
      - why: the second noun begins a clause
        is: {noun: "[could=VERB form=base any-reading]"}
        followed-by: DET|PRON|ADV|ADJ
      - why: the second word may be a verb
        is: {noun: "[usually=VERB]"}
      - why: the second word may be the verb of the first
        is: {noun: "[could=VERB]"}
        preceded-by: "(SCONJ|CCONJ | as|than)"
        of: word
      - why: the first noun ends a phrase, and a clause begins
        preceded-by: ADP (DET|ADJ|NUM){0,2}
        of: word
        followed-by: NOUN <mid-adverb>? VERB[form=present|third|past]
      - why: the nouns are part of a list
        followed-by: '(NOUN | ","|and)'
    underline: word
    fix: "{word number=sing}"
    message: A noun that describes another noun is usually singular.
    wrong: ["We met at the [tickets → ticket] office."]
    right: ["She sells the tickets online.", "We give the animals food."]

  - id: plural-owner-before-belonging
    type: punctuation
    topic: possessives
    priority: -1
    match: "(DET|ADJ|ADP) word:@NOUN[human number=plur number!=sing spelled=*s] noun:NOUN[belonging]"
    unless:
      - why: the two nouns are two objects
        preceded-by: "[lemma=give|offer|bring|send|save|cost|teach|show|owe|lend|pay|allow|deny|leave|take|ask|tell|cause|drive|get|wish|make|let|help|see|welcome] DET? ADJ?"
        of: word
      - why: the second word is a verb
        is: {noun: "work|need|help|mind|name|interest|taste|lives|home"}
    underline: word
    fix: "{word}'"
    message: An owner needs an apostrophe.
    wrong: ["I stayed at my [parents → parents'] house."]
    right: ["I give my parents money.", "My parents work hard."]

  - id: people-before-belonging
    type: punctuation
    topic: possessives
    priority: -1
    match: "(ADJ|ADP|DET) word:@people|children|women|men noun:NOUN[belonging word!=work|need|help|mind|name|interest|taste|home|right|time]"
    unless:
      - why: the two nouns are two objects
        preceded-by: "[lemma=give|offer|bring|send|save|cost|teach|show|owe|lend|pay|allow|deny|leave|take|ask|tell|cause] DET? ADJ{0,2}"
        of: word
      - why: lives is a verb
        is: {noun: "lives"}
        preceded-by: one of DET? ADJ?
        of: word
    underline: word
    fix: "{word}'s"
    message: An owner needs an apostrophe and -s.
    wrong: ["They write about famous [people → people's] privacy."]
    right: ["It gives young people money."]

  - id: singular-listed-with-plural
    priority: -1
    match: NOUN[number=plur number!=sing] @and word:NOUN[number=sing number!=plur countable !mass !uncountable !bare-noun !collective human|vehicle|animal ends=NP] before(PUNCT|ADP | VG)
    unless:
      - why: one determiner goes with both nouns
        preceded-by: "(my|your|his|her|our|their|'s) (ADJ|NUM|NOUN){0,2}"
      - why: the word is a second verb
        is: {word: "[could=VERB]"}
      - why: the noun is a second description of one person
        followed-by: of
    underline: word
    fix: "{word number=plur}"
    message: The first noun is plural, and “{word}” seems to name several as well.
    wrong: ["We saw singers and [dancer → dancers] from Peru."]
    right: ["I love my sisters and brother."]

  - id: lone-person-after-preposition
    priority: -1
    match: "(for|by|from|with|among|between) word:@human|student|customer|pupil|tourist|visitor|teenager|passenger|journalist|reader|spectator|person before(PUNCT|ADP|SCONJ | who)"
    unless:
      - why: a pair of nouns needs no article
        followed-by: '(to|by|after | ",") NOUN|ADJ'
    underline: word
    fix: "{word number=plur}"
    message: For people in general, use the plural.
    wrong: ["The museum is free for [student → students]."]
    right: ["It passes from person to person."]

  - id: adjective-with-s-before-noun
    priority: -1
    match: DET|ADJ|ADV word:@favourites|favorites|negatives|positives|specials|others|olds|originals|principals NOUN[number=plur usually=NOUN]
    unless:
      - why: the two nouns are two objects
        preceded-by: VERB[ditransitive]
    underline: word
    fix: "{word from=NOUN number=sing}"
    message: Before a noun this word is an adjective, and takes no -s.
    wrong: ["She is one of my [favourites → favourite] singers."]
    right: ["We gave the others books."]
