pass: marks the words that are mentioned and not used
classes:
  kind-of-word: word term letter verb noun adjective adverb article pronoun preposition conjunction spelling suffix prefix vowel
    consonant keyword
patterns:
  opening: '"""|"“"|"‘"|"''"'
  closing: '"""|"”"|"’"|"''"'
automata:
  - id: mention-of-a-letter
    match: "an letter:@a|e|f|h|i|l|m|n|o|r|s|x before(PUNCT | END | CCONJ | ADP | VG[finite])"
    span: letter
    set: {verbatim: yes}
    examples: ["It ends in an [a] or in an o."]
    right: [I ate an a apple.]
  - id: mention-in-quotes
    match: "@[kind-of-word] <opening> word:[!PUNCT] <closing>"
    span: word
    set: {verbatim: yes}
    examples: ["The spelling “[recieve]” is common."]
    right: ["We saw “Cats” in London."]
  - id: mention-after-its-kind
    match:
      - "the @[kind-of-word number=sing word!=letter|term] word:[!PUNCT !VERB !ADV] before(is|has|means|comes|takes|was)"
      - "the @letter word:[spelled=?] not-before(VG[form=past|participle] | have|had|am|will)"
    span: word
    unless:
      - why: a relative clause follows
        is: {word: that|which|it|he|she}
    set: {verbatim: yes}
    examples: ["The pronoun [they] is plural.", "Dot the letter [i] here."]
    right: [The word that is missing is short., The letter i wrote is here.]
