# Capitals that depend on a word's place or meaning. The speller knows the words that always have one.
group: capitals
type: capitals
topic: capitals
patterns:
  small: '[shape=lower]'
  name-over: before(<small> | i|","|"."|"!"|"?") not-before(of|and|for|in|"," the? [shape=capital word!=i])
classes:
  everyday-noun: >-
    spring summer autumn winter basketball football tennis golf volleyball swimming surfing sailing climbing skiing
    painting singing dancing photography shopping music money computer computers television technology people friend
    friends family parents teacher teachers student students holiday holidays dollars euros pounds morning afternoon
    evening weekend breakfast lunch dinner concert restaurant hotel cinema clothes car cars phone homework
automata:
  - id: sentence-without-capital
    match:
      - 'START word:@[shape=lower known=yes sentence!=fragment|closing|greeting spelled!=*.] ANY{2,150} "."|"!"|"?" END'
      - 'START word:@[shape=lower known=yes starts=subject|placeholder word!=which|who|that] ANY{4,150} END'
    if:
      - sentence-has: VG[finite]
    unless:
      - why: without a subject of its own this continues the sentence before
        is: {word: "(VERB[!modal word!=thank|thanks|please|do|let starts!=subject] | NOUN[starts!=subject] | which|whose|who|such|of)"}
        not: {is: {word.CLAUSE: "CLAUSE[kind=question]"}}
        example: We went to the shop. [bought] some milk and left.
    underline: word
    fix: "{word shape=capital}"
    message: A sentence starts with a capital letter. Check “{word}”.
    wrong: ["It rained. [we → We] went home."]
    right: ["It rained, so we went home."]

  - id: capital-inside-sentence
    match: >-
      (and|but|so|because|that|if|when|although|though|or|think|of|to|in|for|with|is|was|are|about|hope|which|where|as
      | <sentence-start> (ADV | UNIT | PP | to sum up | CLAUSE[kind=adverbial]) ",")
      word:@[shape=capital space!=line-break word=it|we|they|he|she|you|there|this|that|my|your|our|their|the|a|an|if|when|because|but|and|so|in|is|are|was|what|how|who|which|him|his|her|them]
      before([shape=lower] | i)
    unless:
      - why: speech and titles begin with a capital
        sentence-has: (<quote> | "'")
        example: The sign says "Closed" and The end is near.
      - why: a capital letter can be a label
        is: {word: a}
        example: The line runs from B to A and back.
    underline: word
    fix: "{word shape=lower}"
    message: “{word}” is inside a sentence and is not a name, so it needs no capital.
    wrong: ["We left because [It → it] was late."]
    right: ["She reads The Times."]

  - id: capital-on-everyday-word
    fluent: no
    match:
      - 'in|during|this|next|last|every|of the? word:@summer|winter|spring|autumn[shape=capital] <name-over>'
      - 'at|to|in|from|my|a|of word:@university|college|school[shape=capital] <name-over>'
      - 'VERB[lemma=play shape=lower] word:@[sport shape=capital] <name-over>'
      - '[shape=lower ADJ|DET|NUM|ADP word!=the] word:@[shape=capital space!=line-break usually=NOUN any-reading NOUN number=plur number!=sing frequency=common !nationality !weekday !month] <name-over>'
      - 'i|we|they|you|he|she|to|can|will word:@[shape=capital space!=line-break usually=VERB could!=PROPN frequency=common] before([shape=lower])'
    unless:
      - why: the word ends a name or a title
        earlier: ([shape=capital !clause-start word!=i] of|and|for|in|to | <quote>)
        of: word
        barrier: VERB
        example: She joined the League of Nations.
    underline: word
    fix: "{word shape=lower}"
    message: “{word}” is an ordinary word and not a name, so it needs no capital. Seasons and sports have none either.
    wrong: ["We go camping in [Summer → summer].", "People in many [Countries → countries] drink tea."]
    right: ["She teaches at University College."]

  - id: capital-on-common-noun
    # A capital may mark the name of a course or an event, which only the writer knows.
    enabled: no
    match: '<small> word:@[shape=capital everyday-noun space!=line-break] before(<small> | i|","|"."|"!"|"?")'
    unless:
      - why: the word starts a name or a title
        followed-by: (of|and|for|in|"," the? [shape=capital !everyday-noun word!=i])
        example: She joined the Friends of the Earth.
      - why: the word ends a name or a title
        example: She studies at the Academy of Music.
        preceded-by: ([shape=capital !everyday-noun !clause-start] of|and|for|in|the | called|named|entitled)
        of: word
    underline: word
    fix: "{word shape=lower}"
    message: “{word}” is an ordinary noun and not a name, so it needs no capital. Seasons and sports have none either.
    wrong: ["We play [Tennis → tennis] on Sundays."]
    right: ["She joined the Tennis Club."]

  - id: capital-in-closing
    # Two capitals are widely tolerated, so this is for teachers who insist on one.
    enabled: no
    match: START yours|your|best|kind word:@sincerely|faithfully|truly|regards|wishes[shape=capital]
    underline: word
    fix: "{word shape=lower}"
    message: In the closing of a letter only the first word has a capital, so “{word}” needs none.
    wrong: ["Yours [Sincerely → sincerely],"]
    right: ["Yours sincerely,"]

  - id: name-without-capital
    level: sure
    match: $before word:@$word[shape=lower] $after
    underline: word
    fix: "{word shape=capital}"
    message: Here “{word}” is a name or a title, so it needs a capital. Months, countries and languages all have one.
    wrong: ["We leave in [march → March].", "She was born in [china → China].", "We met on [august → August] 3rd."]
    right: ["You may come in.", "They went on a march."]
    table:
      columns: [word, before, after]
      rows:
        - [march|august, in|until|since|during|early|late|next|last|from, "not-before(NOUN)"]
        - [march|august|may, "([shape=ordinal] of? | beginning|end|middle|month of)", "not-before(VERB[form=base] | not)"]
        - [march|august|may, ANY?, "[shape=ordinal]"]
        - [august, "[month] and|or|to", ANY?]
        - [may, in|until|since|during, "(<stop> | NUM | and|or|because|when | <subject-word>)"]
        - [china|turkey, "(VERB[motion] to | VERB[lemma=live|come|bear|study|work] in|from)", "not-before(NOUN)"]
        - [polish, "(VERB[lemma=speak|learn|study] | in|am|'m)", "(<stop> | and)"]
        - [polish, "(the|a|my|in|your|favourite)", "(people|language|school|schools|food|friend|friends|group|city|students)"]
