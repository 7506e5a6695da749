# A form of be that is missing before an adjective, or stands needlessly before a verb.
group: sentences
type: sentence
topic: sentence-structure
classes:
  state-adjective: >-
    happy glad sorry afraid keen interested excited disappointed surprised worried tired free good bad able sure ready available busy
    angry proud aware responsible famous well-known fond hungry pleased satisfied possible impossible important necessary difficult
    easy helpful useful expensive cheap interesting boring exciting cool fun nice true popular comfortable enjoyable dangerous
    different
patterns:
  grading: "(still|also|so|very|really|quite|all|always|only|not|too|extremely|more){0,3}"
maps:
  with-be: {i: I am, we: we are, they: they are, you: you are, he: he is, she: she is, it: it is, who: who are, which: which is}
automata:
  - id: pronoun-straight-before-adjective
    priority: -1
    match:
      - '(<sentence-start> | and|but|because|if|when|so|that|although|","|afraid|hope|think|thing) word:i|we|they|he|she|you|it <grading> adjective:@[state-adjective word!=free|cool] before(PUNCT|ADP|SCONJ|PART|CCONJ | [modal])'
      - people|those|friends|students word:who <grading> adjective:@keen|interested|responsible|good|famous|afraid|able before(ADP|PART)
    unless:
      - why: think can take an object and an adjective
        preceded-by: think
        of: word
        is: {word: "it|you"}
      - why: the pronoun is the object of an earlier verb
        is: {word: "you|it"}
        preceded-by: NP and|but|","
        of: word
      - why: the word is a verb in the past
        is: {adjective: "[could=VERB spelled=*ed]"}
        followed-by: "(PUNCT|CCONJ|SCONJ | at least | for|about|over)"
      - why: a spoken question can leave out its verb
        is: {word: "you"}
        sentence-has: '"?"'
      - why: the word is a verb
        is: {adjective: "worried|tired"}
    underline: word
    fix: "{word map=with-be}"
    message: The verb “be” is missing before “{adjective}”.
    wrong: ["Call me if [it → it is] possible."]
    right: ["I think it important to rest.", "It made him and you happy.", "He surprised at least three people."]

  - id: which-is-before-plain-verb
    group: verb-forms
    type: verb-form
    topic: verb-forms
    priority: -1
    match: which|that|who|it|he|she be:@is|'s gap:(<light-adverb>?) word:[any-reading VERB form=base form!=participle word=make|give|keep|introduce|help|take|bring|allow|mean|include|tell|want|need|seem|happen|depend] before(DET|PRON|ADJ|ADP|VERB)
    unless:
      - why: the word is a noun or an adjective
        is: {word: "help|need|mean|want"}
    underline: be..word
    fix: "{gap} {word from=VERB form=third}"
    message: “{be}” cannot go before the plain verb “{word}”. Use the verb alone.
    wrong: ["It is a song which [is make → makes] me sad."]
    right: ["It is mean to laugh.", "It is help we need."]

  - id: here-are-with-mass-noun
    group: agreement
    type: agreement
    topic: there-is
    priority: -1
    match: here|below word:@are (the|some|all|my)? the? ADJ? information|advice|news|homework|equipment not-before(and|NOUN)
    underline: word
    fix: is
    message: This noun is uncountable and singular, so use “is”.
    wrong: ["Here [are → is] the news you wanted."]
    right: ["Here are the information sheets."]

  - id: as-follow
    group: agreement
    type: agreement
    topic: subject-verb-agreement
    priority: -1
    match: as word:@follow before(PUNCT)
    underline: word
    fix: follows
    message: The phrase is always “as follows”.
    wrong: ["The rules are as [follow → follows]: be quiet."]
    right: ["The rules are as follows."]
