pass: notes what automata with `in-text` look for in other sentences
automata:
  - id: note-past-event
    match: "verb:@VG[has=subject tense=past first.class!=modal first.form!=present]"
    span: verb.head
    if: [{is: {verb.CLAUSE: "CLAUSE[kind=main]"}}]
    set: {past-event: yes}
    examples: ["We [walked] home."]
    right: [We walk home., I know that he left.]
  - id: note-present-tense
    match: "verb:@VG[has=subject tense=present|future]"
    span: verb.head
    if: [{is: {verb.CLAUSE: "CLAUSE[kind=main|question]"}}]
    set: {present-tense: yes}
    examples: ["We [walk] home."]
    right: [We walked home.]
  - id: note-introduced
    match: "noun:@NP[NOUN size=simple first.word=a|an]"
    span: noun.head
    unless:
      - {why: it describes the subject, example: She is a nurse., is: {noun: "NP[is=complement is!=subject]"}}
      - {why: nothing was named, example: I have not got a bike., earlier: "[negative] | as|like|if | VERB[lemma=want|need|look]", within: clause}
    set: {introduced: yes}
    examples: ["I bought a [bike].", "We stayed in a [hotel]."]
    right: [She is a nurse.]
  - id: note-question-mark
    match: '@"?"'
    set: {question-mark: yes}
    examples: ["Why[?]"]
  - id: note-first-word
    match: START @[shape=capital|upper|lower]
    set: {first-word: yes}
    examples: ["[We] walk home."]
