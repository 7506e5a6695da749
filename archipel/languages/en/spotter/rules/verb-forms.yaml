group: verb-forms
automata:
  - id: spotted-ing-form
    type: verb-form
    topic: infinitive-or-gerund
    match:
      - "x:(verb:@VERB[!modal form!=ing])"
      - "x:(@to verb:VERB[form=base])"
    underline: x
    alternatives:
      ["{verb form=ing}", "of {verb form=ing}", "in {verb form=ing}", "for {verb form=ing}", "from {verb form=ing}"]
    spotter: {chance: 0.95}
    message: The -ing form seems to be needed for “{x}”. It follows prepositions and some verbs, and names an action as a subject.
    wrong: ["We spent the whole day [swim → swimming] in the lake."]
    right: ["We saw the children swim in the lake."]

  - id: spotted-infinitive
    type: verb-form
    topic: infinitive-or-gerund
    match:
      - "x:(verb:@VERB[!modal])"
      - "x:(@for verb:VERB[form=ing|base])"
    underline: x
    alternatives: ["to {verb form=base}"]
    spotter: {chance: 0.8}
    message: The full infinitive seems to be needed for “{x}”. It gives a purpose, and follows many verbs, adjectives and nouns.
    wrong: ["It is very important [learn → to learn] a second language."]
    right: ["Most children here learn a second language."]

  - id: spotted-verb-form
    type: verb-form
    topic: verb-forms
    match:
      - "x:(verb:@VERB[!modal])"
      - "x:(@to verb:VERB[form=base])"
    underline: x
    alternatives: ["{verb form=base}", "{verb form=participle}", "{verb form=third}", "{verb form=past}"]
    spotter: {chance: 0.95}
    message: “{x}” does not seem to have the form that the words before it call for.
    wrong: ["I would like to [visited → visit] your country."]
    right: ["We stayed in a small town near Newport."]
