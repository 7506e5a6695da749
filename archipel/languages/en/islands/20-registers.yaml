pass: The first clause; aspect, voice and polarity of verb groups; noun phrases of time and place.
patterns:
  gap: (<mid-adverb> | all|both){0,3}
  active-participle: <gap> (been|got|had|gone | VERB[intransitive] | VERB[lemma!=call|name|consider] NP[kind!=time])
automata:
  - id: clause-at-sentence-start
    match: "after(<sentence-start>) @[shape!=punctuation|symbol]"
    set: {clause-start: yes}
    examples: ["[The] shop is shut."]

  - id: perfect-aspect
    match: "have:@VERB[lemma=have heads!=VG] not-before(<gap> been <gap> VERB[form=ing])"
    unless:
      - why: "'d is would before a base form, and 's is is unless a participle follows"
        is: {have: "'d|'s"}
        followed-by: not-before(<gap> (VERB[form=participle] | have))
      - why: "'s is is in a passive"
        is: {have: "'s"}
        followed-by: not-before(<active-participle>)
    span: have.VG
    set: {aspect: perfect}
    examples: ["She [has left].", "He['s got] a cold.", "She['s bought] a flat."]
    right: ["We'd like a room.", "It's made of wood."]

  - id: perfect-progressive-aspect
    match: "have:@VERB[lemma=have heads!=VG] <gap> been <gap> VERB[form=ing]"
    span: have.VG
    set: {aspect: perfect-progressive}
    examples: ["She [has been running]."]

  - id: progressive-aspect
    match: "be:@VERB[lemma=be word!=been heads!=VG] <gap> VERB[form=ing]"
    span: be.VG
    set: {aspect: progressive}
    examples: ["She [is running]."]

  - id: passive-voice
    match: "be:@VERB[lemma=be heads!=VG] <gap> VERB[form=participle heads=VG]"
    unless:
      - why: "'s before been, got or a verb with an object is has"
        is: {be: "'s"}
        of: be
        followed-by: not-before(<gap> been <gap> VERB[form=participle]) <active-participle>
    span: be.VG
    set: {voice: passive}
    examples: ["The car [was stolen]."]
    right: ["She's been ill."]

  - id: negative-polarity
    match: "word:@not|n't|never[in=VG]"
    span: word.VG
    set: {polarity: negative}
    examples: ["She [has never flown]."]

  - id: time-noun-phrase
    match: "@NP[time]"
    set: {kind: time}
    examples: ["We met [last week]."]

  - id: place-noun-phrase
    match: "@NP[place|country|city]"
    set: {kind: place}
    examples: ["We met in [the park]."]

  - id: year-noun-phrase
    match: "@NUM[spelled=19??|20?? in!=NP]"
    build: NP
    set: {kind: time, number: sing, person: 3}
    examples: ["We met in [2019]."]

  - id: noun-phrase-without-noun
    match: "DET[in!=NP]? @[NUM|quantifier in!=NP in!=UNIT] before(of)"
    build: NP
    set: {person: 3}
    examples: ["[Two] of us stayed."]

  - id: noun-phrase-after-opinion
    match: "in my|our @opinion|view before([in=NP starts!=NP]) phrase:(ADJ? NOUN[heads!=NP]? noun:NOUN[heads=NP])"
    build: NP
    span: phrase
    head: noun
    examples: ["In my opinion [sport] is good for you."]
