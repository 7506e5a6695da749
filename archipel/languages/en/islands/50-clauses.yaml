pass: Where clauses start, and the verbs of questions.
patterns:
  subject-and-verb: NP PP{0,2} <mid-adverb>{0,2} VG[finite]
automata:
  - id: clause-at-sentence-start
    match: "after(<sentence-start>) @[shape!=punctuation|symbol]"
    set: {clause-start: yes}
    examples: ["[The] shop is shut."]

  - id: clause-after-conjunction
    match: '@(SCONJ | ADV[wh-word] | but|so | ";"|":") next:ANY'
    span: next
    set: {clause-start: yes}
    examples: ["We left because [it] rained."]

  - id: clause-at-subject-pronoun
    match: "not-after(and|or|nor | VERB[modal|auxiliary] not|n't?) @i|he|she|we|they"
    set: {clause-start: yes}
    examples: ["I think [she] knows."]

  - id: clause-at-joined-pronoun
    match: "VG [!VERB]* @and|or next:he|she|we|they|i|it|you|there before(<mid-adverb>{0,2} VG[finite])"
    span: next
    set: {clause-start: yes}
    examples: ["I rang the bell and [she] opened the door."]

  - id: clause-after-opening
    match:
      - '<sentence-start> (UNIT | ADV | PP | NP[kind=time]){1,3} @"," next:ANY'
      - '<sentence-start> SCONJ|when [word!=","]+ @"," before(<subject-and-verb>) next:ANY'
    span: next
    set: {clause-start: yes}
    examples: ["In the evening, [the] streets are empty.", "When it rains, [the] streets are empty."]

  - id: inverted-auxiliary
    match: "after(<sentence-start> (CCONJ | [wh-word] ADJ|ADV? NP?)?) verb:@VG[finite auxiliary|modal] before(NP|there)"
    if:
      - later: '"?"'
    set: {inverted: yes}
    examples: ["[Does] he eat meat?"]

  - id: verb-after-inversion
    match: "@VG[inverted lemma!=be] NP PP{0,2} <mid-adverb>{0,2} verb:VG"
    span: verb
    set: {finite: no}
    examples: ["Does he [eat] meat?"]
