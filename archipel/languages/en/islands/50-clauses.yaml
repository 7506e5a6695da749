pass: Where clauses start, and the verbs that only look finite.
classes:
  thinking: think believe hope guess suppose say know feel realise realize mean wish suspect reckon imagine assume bet
    doubt agree admit notice promise claim argue
patterns:
  then-verb: <mid-adverb>{0,2} VG[finite]
  subject-and-verb: NP (and NP)? PP{0,2} <then-verb>
  opening: (UNIT[acts-as=ADV] | ADV | PP | NP[kind=time])
  question-opening: (<sentence-start> | ","|":"|";") CCONJ|so? (ADP? ([wh-word] ADJ|ADV? NP? | NP[first.class=wh-word]))?
automata:
  - id: clause-after-conjunction
    match:
      - '@(SCONJ[word!=for] | ADV[wh-word] | but|so|whenever|wherever | ";"|":") next:ANY'
      - "@and|or|yet[clause-start] next:ANY"
    span: next
    set: {clause-start: yes}
    examples: ["We left because [it] rained.", "And [the] rain stopped."]

  - id: clause-at-subject-pronoun
    span: pronoun
    match:
      - "not-after(and|or|nor | VERB[modal|auxiliary] not|n't?) pronoun:@i|he|she|we|they"
      - 'NOUN|PROPN|ADJ|ADV|NUM|"," pronoun:@it|you|there|everyone|everybody|nobody[PRON] before(<then-verb>)'
    set: {clause-start: yes}
    examples: ["I think [she] knows.", "I like the way [it] works."]

  - id: clause-at-joined-pronoun
    match: "VG [!VERB]* @and|or ADV? next:he|she|we|they|i|it|you|there|this|that|everyone|everybody|everything|nobody before(<then-verb>)"
    unless:
      - why: the pronoun is the second half of a subject
        of: next
        preceded-by: (and|but|because|when|so|that|"," NP[human|PROPN] and)
    span: next
    set: {clause-start: yes}
    examples: ["I rang the bell and [she] opened the door."]

  - id: clause-at-joined-noun
    match: >-
      NP[first.clause-start=yes !relative-pronoun] <mid-adverb>? VG[finite !thinking] ([!VERB !clause-start !relative-pronoun !PUNCT] | to VG){0,10}
      ","? @and before(NP[kind!=time !personal-pronoun] (PP | and i)? <then-verb>) next:ANY
    unless:
      - why: the first verb is in a relative clause, so the second is the main verb
        preceded-by: NOUN|PRON that|which|who|whom|where?
    span: next
    set: {clause-start: yes}
    examples: ["I rang the bell and [a] boy opened the door."]
    right: ["People who have a cat and a dog are busy.", "The day we bought a cat and a dog was sunny."]

  - id: clause-after-opening
    match:
      - '<clause-start> <opening>{1,3} @"," next:ANY'
      - '("," <opening> | VG [!PUNCT !VERB]*) @"," before(not-before([relative-pronoun word!=that]) <subject-and-verb>) next:ANY'
      - '<sentence-start> SCONJ|when [word!=","]+ @"," before(<subject-and-verb>) next:ANY'
    span: next
    set: {clause-start: yes}
    examples: ["In the evening, [the] streets are empty.", "When it rains, [the] streets are empty.", "To be honest, [the] food is bad."]

  - id: clause-after-opening-without-comma
    match:
      - "@ADV[clause-start !wh-word word!=very|too|so|quite|rather|more|most|much] <opening>? before(<subject-and-verb>) next:ANY"
      - "@UNIT[acts-as=ADV first.clause-start=yes] not-before(of) before(<subject-and-verb>) next:ANY"
      - "in my|our @opinion|view before(<subject-and-verb>) next:ANY"
      - "@PP[first.clause-start=yes] <opening>{0,2} before(<subject-and-verb>) next:[!relative-pronoun]"
      - "@NP[kind=time first.clause-start=yes] <opening>? before(<subject-and-verb>) next:[!relative-pronoun]"
    span: next
    set: {clause-start: yes}
    examples: ["In Spain [the] streets are busy.", "Sometimes [the] bus is late.", "Last year [my] aunt moved."]
    right: ["For pupils that are ill, it is free."]

  - id: clause-after-reporting-verb
    match:
      - "not-after(NOUN | [relative-pronoun]) NP[first.clause-start=yes !relative-pronoun] <mid-adverb>{0,2} @VG[thinking finite] before(<subject-and-verb>) next:ANY"
      - "VERB[lemma=be] ADV? @sure|afraid|glad|sorry before(<subject-and-verb>) next:ANY"
    span: next
    set: {clause-start: yes}
    examples: ["I think [the] shop is shut.", "I am sure [the] shop is shut."]
    right: ["Pupils who know the answer are rare."]

  - id: clause-after-object-relative
    match: "@which|whom|who|what|that[PRON] before(<subject-and-verb>) next:ANY"
    span: next
    set: {clause-start: yes}
    examples: ["I know what [the] children want."]

  - id: inverted-auxiliary
    match: "after(<question-opening>) verb:@VG[finite auxiliary|modal] before(NP|there)"
    if:
      - followed-by: '(i|he|she|we|they|you | [word!="?"]* "?")'
    unless:
      - why: who and what can be the subject of have or do as main verbs
        is: {verb: "VG[lemma=have|do]"}
        preceded-by: who|what
        followed-by: not-before(NP PP{0,2} <mid-adverb>{0,2} VG | i|he|she|we|they)
      - why: a relative pronoun is the subject
        preceded-by: '"," which|who'
    set: {inverted: yes}
    examples: ["[Does] he eat meat?", "If it rains, [can] we stay?"]
    right: ["Who has the keys?"]

  - id: verb-after-inversion
    match: "@VG[inverted lemma!=be] NP (and|or NP)? PP{0,2} <mid-adverb>{0,2} verb:VG"
    span: verb
    set: {finite: no}
    examples: ["Does he [eat] meat?"]

  - id: bare-infinitive-after-object
    match: "@(VG[lemma=let|make|help|watch|see|hear voice=active] | VG[word=felt|noticed]) NP[word!=i|he|she|we|they] <mid-adverb>? verb:VG[first.form=base !auxiliary]"
    unless:
      - why: the first verb is in a relative clause, so the second is the main verb
        preceded-by: who|which|that
    span: verb
    set: {finite: no}
    examples: ["Let the children [decide].", "I saw the dog [cross] the road."]
