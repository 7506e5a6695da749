# Sentences that run into each other, and clauses that stand alone.
group: sentences
type: sentence
topic: sentence-structure
patterns:
  # A word that neither ends a clause nor makes it depend on another.
  plain: '[!PUNCT !SCONJ !subordinator !wh-word !CCONJ word!=so]'
  opening: ((ADV[!wh-word !subordinator word!=once] | UNIT[acts-as=ADV] | PP[first.word!=as|since|after|before|like]) ","?)?
  main-clause: <sentence-start> <opening> (NP[role=subject !wh-word first.word!=whatever|whoever|every] | there) <mid-adverb>{0,2} VG[finite]
automata:
  - id: comma-splice
    match: '<main-clause> <plain>{1,30} (","? because|but|so|and NP <mid-adverb>? VG[finite] <plain>{1,20})? join:(@"," next:$next) NOUN{0,2} <mid-adverb>? VG[finite]'
    unless:
      - why: a noun and a participle describe the scene
        of: join
        followed-by: NOUN ADV? VERB[form=participle] not-before(NP | to)
      - why: the clauses are a list
        later: '"," and|or? (<subject-word> | it|you)'
      - why: the second clause is an aside, or reports the first
        of: join
        followed-by: (VERB[modal] | have to)? VERB[reporting|stative] (PUNCT | END)
      - why: the first clause only introduces the second
        of: join
        preceded-by: (VERB[reporting|linking] <object-word>? | you|sorry)
    underline: join
    fix: [". {next shape=capital}", "; {next}"]
    message: A comma is too weak to join two complete sentences. End the first one here, or add a linking word.
    wrong: ["We loved the hotel[, the → . The|; the] rooms were quiet."]
    right: ["When we came, it was quiet.", "It was late, I think."]
    table:
      columns: [next]
      rows: [[i], [this|that], [the|my|our|his|her before(NOUN)]]

  - id: splice-before-connective
    match: 'VG[finite] [!PUNCT]{0,30} [!PUNCT !CCONJ !SCONJ !reporting] join:(","? next:@however|nevertheless) before((NP | there) <mid-adverb>? VG[finite])'
    unless:
      - why: the first clause depends on the second, or reports it
        sentence-has: (<sentence-start> (SCONJ | when) | VERB[reporting] "," however)
    underline: join
    fix: ". {next shape=capital},"
    message: “{next}” cannot join two sentences as “but” or “and” can. Start a new sentence with it.
    wrong: ["The flat is small[, however → . However,] we like it."]
    right: ["When it rains, however, we stay in."]

  - id: missing-stop-before-capital
    match: 'VG[finite] [!PUNCT]* last:[shape=lower !ADP !CCONJ !SCONJ !DET !wh-word word!=so|then] next:@[shape=capital word=it|we|they|he|she|you|this|there|the|my|but|so|if|in|when|however|then|please|thank|also space!=line-break] before([shape=lower] | i|",")'
    unless:
      - why: the verb introduces speech, a title or a clause of its own
        is: {last: "VERB[reporting|linking|needs-object|modal|auxiliary]"}
      - why: the verb introduces what was said
        of: next
        preceded-by: VERB[reporting] <object-word>
    underline: last
    fix: "{last}."
    message: A new sentence seems to start at “{next}”. If so, the one before it needs a full stop.
    wrong: ["We took the early [train → train.] It was empty."]
    right: ["I read The Hobbit last year."]

  - id: missing-final-stop
    # The writer may simply not have finished the sentence yet.
    enabled: no
    type: punctuation
    topic: punctuation
    match: '<sentence-start> [!VERB]{0,4} (<subject-word> | it|you|this|there) <mid-adverb>? VG[finite] ANY{8,80} last:@[shape=lower spelled!=*. word!=sincerely|faithfully sentence!=greeting|closing|fragment !DET !CCONJ !SCONJ] END'
    underline: last
    fix: "{last}."
    message: This sentence has no full stop after “{last}”.
    wrong: ["We hope to visit you and all your family in the [spring → spring.]\nYours sincerely,"]
    right: ["Ten ways to save money"]

  - id: because-clause-alone
    # The clause is right as the answer to a question, which an automaton cannot see.
    enabled: no
    match: '<sentence-start> word:@because[shape=capital] ","? (NP | there) <mid-adverb>{0,2} VG[finite] rest:[!PUNCT]* "."'
    unless:
      - why: a main clause follows
        contains: {rest: "VG[finite]"}
    underline: word
    message: A clause with “{word}” is not a sentence by itself, unless it answers a question. Join it to the sentence before.
    wrong: ["We stayed in. [Because] it was raining."]
    right: ["Because it was raining, we stayed in."]

  - id: run-on-before-that-is-why
    match: 'VG[finite] [!PUNCT !SCONJ !wh-word]* [NOUN|ADJ|ADV !reporting word!=so|maybe|perhaps|sure|then|probably] next:@that before(is|''s|was why)'
    underline: next
    fix: ". {next shape=capital}"
    message: A new clause starts at “{next}”. End the sentence before it.
    wrong: ["The bus was full[ that → . That] is why we walked."]
    right: ["I think that is why we walked."]

  - id: especially-opens-sentence
    topic: linking-words
    match: <sentence-start> word:@especially comma:","? before((NP | there) <mid-adverb>? VG[finite])
    fix: {word: "in particular,", comma: ""}
    message: “{word}” does not usually open a sentence. Use “in particular”, or move it next to the verb.
    wrong: ["[Especially → In particular,] I liked the garden."]
    right: ["I especially liked the garden."]
