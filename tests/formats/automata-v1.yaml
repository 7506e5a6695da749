version: 1
group: sample
type: agreement
topic: subject-verb-agreement
classes: {liking: fancy adore}
patterns: {gap: "ADV{0,2}"}
automata:
  - id: sample-agreement
    level: sure
    match: "subject:NP[number=sing person=3] <gap> verb:@VERB[liking]"
    if:
      - disagree: [subject, verb]
    unless:
      - why: a question
        earlier: does|did
        barrier: PUNCT
    underline: verb
    fix: "{verb agree=subject}"
    message: {en: "“{verb}” needs -s.", fr: "« {verb} » prend un -s."}
    wrong: ["She [adore → adores] tea."]
    right: ["Does she adore tea?"]
  - id: sample-table
    match: "@VERB[lemma=$verb] preposition:$wrong"
    fix: {preposition: $right}
    message: {en: "Use “$right”."}
    table:
      columns: [verb, wrong, right]
      rows:
        - [rely, of, on|upon]
    wrong: ["We rely [of → on|upon] you."]
    right: ["We rely on you."]
