# Sentences that run into each other, and clauses that stand alone.
group: sentences
type: sentence
topic: sentence-structure
classes:
  sentence-opener: it we they he she you this that there the my our but so and if in when however then please thank also after because now for at as what do
patterns:
  # A word that neither ends a clause nor makes it depend on another.
  plain: '[!PUNCT !SCONJ !subordinator !wh-word !CCONJ word!=so]'
  opening: ((ADV[!wh-word !subordinator word!=once|however] | UNIT[acts-as=ADV]) ","? | (however | PP | NP[kind=time] | CLAUSE[kind=adverbial]) "," | CCONJ)?
  subject-and-verb: (NP[is=subject !wh-word first.word!=whatever|whoever|every] | there) <mid-adverb>{0,2} VG[finite]
  # A clause that can end a sentence, with those that are joined to it or hang on it.
  whole-clause: >-
    <sentence-start> <opening> <subject-and-verb> <plain>{1,30}
    (","? because|but|so|and|that|which|who (<subject-and-verb> | VG[finite]) <plain>{1,20} | and|or <plain>{1,8}){0,2}
  new-clause: before([starts=subject|placeholder] | (NP | there) <mid-adverb>? VG[finite])
automata:
  - id: comma-splice
    match: '<whole-clause> join:(@"," before(<subject-and-verb> | that <mid-adverb>? VG[finite]) next:i|we|he|she|it|they|you|there|this|that|the|my|our|his|her) not-after(that[SCONJ] before(DET | <subject-word>))'
    unless:
      - why: the clauses are a list with no comma before the last
        later: and (<subject-word> | it|you|there | NP[is=subject])
        barrier: PUNCT | but|because|when|if
        example: She locks the door, she checks the windows and she goes to bed.
      - why: a noun and a participle describe the scene
        followed-by: NOUN ADV? VERB[form=participle] not-before(NP | to)
        example: She stood at the door, her arms folded.
      - why: the clauses are a list
        later: '("," and|or? (<subject-word> | it|you | NP[is=subject]))'
        example: We swam a lot, we ate well, and we slept late.
      - why: the second clause is an aside, or reports the first
        followed-by: (VERB[modal] | have to)? VERB[reporting|stative] (PUNCT | END)
      - why: the first clause only introduces the second
        preceded-by: (VERB[reporting|linking] <object-word>? | you|sorry|afraid|sure|possible|reason | and|but (ADV | PP))
        of: join
        example: She told me, we have no choice.
      - why: the second clause sets right the first, or adds to it
        of: join
        earlier: (not|n't only|just | VERB[lemma=be] not|n't)
        is: {next: it|they|he|she}
        example: It is not only cheap, it is fast.
    underline: join
    fix: [". {next shape=capital}", "; {next}"]
    message: A comma is too weak to join two complete sentences. End the first one here, or add a linking word.
    wrong: ["We loved the hotel[, the → . The|; the] rooms were quiet."]
    right: ["When we came, it was quiet.", "It was late, I think."]

  - id: splice-before-connective
    match:
      - 'VG[finite] [!PUNCT]{0,30} [!PUNCT !CCONJ !SCONJ !reporting] join:(","? next:@however|nevertheless|moreover|furthermore) <new-clause>'
      - 'VG[finite] [!PUNCT]{0,30} [!PUNCT !CCONJ !SCONJ !reporting] join:("," next:@(however|nevertheless|therefore|moreover|furthermore|besides|consequently|unfortunately|fortunately|also|anyway|thus | in fact|addition | on the other hand | as a result) ","?) <new-clause>'
    unless:
      - why: the first clause depends on the second
        any:
          - sentence-has: <sentence-start> (CCONJ | ADV ","?)? (SCONJ | when | [subordinator] | not only)
          - earlier: (if|although|though | not only)
        example: When we came home, unfortunately, the door was locked.
    underline: join
    fix: [". {next shape=capital},", "; {next},"]
    aliases:
      splice-before-linking-adverb: {not: {is: {next: however|nevertheless}}}
    message: “{next}” cannot join two sentences as “but” or “and” can. Start a new sentence with it, or use a semicolon.
    wrong:
      - The flat is small[, however → . However,|; however,] we like it.
      - The road was icy[, therefore → . Therefore,|; therefore,] we took the train.
    right: ["When it rains, however, we stay in.", "The road was icy, and therefore we took the train."]

  - id: missing-stop-before-capital
    match:
      - >-
        VG[finite] [!PUNCT]* last:[shape=lower !ADP !CCONJ !SCONJ !DET !wh-word word!=so|then|called|named]
        next:@[shape=capital sentence-opener space!=line-break] before([shape=lower] | i|",")
      - VG[finite] [!PUNCT !SCONJ !wh-word]* last:[NOUN|ADJ|ADV !reporting word!=so|maybe|perhaps|sure|then|probably] next:@that[shape=lower] before(is|'s|was why)
    unless:
      - why: the verb introduces speech, a title or a clause of its own
        of: next
        preceded-by: (VERB[reporting|linking|needs-object|modal|auxiliary] | VERB[reporting] <object-word>)
        example: He was tired and said We are late.
    underline: last..next
    fix: "{last}. {next shape=capital}"
    aliases:
      run-on-before-that-is-why: {is: {next: "that[shape=lower]"}}
    message: A new sentence seems to start at “{next}”. If so, the one before it needs a full stop.
    wrong: ["We took the early [train → train.] It was empty.", "The bus was [full that → full. That] is why we walked."]
    right: ["I read The Hobbit last year.", "I think that is why we walked."]

  - id: missing-final-stop
    type: punctuation
    topic: punctuation
    fluent: no
    match: 'START before([shape=capital|upper|lower]) [!VERB]{0,4} (<subject-word> | it|you|this|there) <mid-adverb>? VG[finite] ANY{5,80} last:@[shape=lower spelled!=*. word!=sincerely|faithfully sentence!=greeting|closing|fragment !DET !CCONJ !SCONJ !ADP !auxiliary word!=follows|following|you] END'
    # More text follows, so the writer is not still typing this sentence.
    in-text: [{noted: first-word, where: after, within: text}]
    underline: last
    fix: "{last}."
    message: This sentence has no full stop after “{last}”.
    wrong: ["We hope to visit you and all your family in the [spring → spring.]\nYours sincerely,"]
    right: ["Ten ways to save money"]

  - id: because-clause-alone
    optional: yes
    fluent: no
    match: '<sentence-start> word:@because|whereas[shape=capital] ","? <subject-and-verb> [word!=";"|":"|"-"]* "."'
    in-text:
      - {noted: first-word, within: 1}
      - {noted: question-mark, within: 1, at-most: 0}
    unless:
      - why: a main clause follows
        sentence-has: (CLAUSE[kind=main|imperative|question joined!=clause|verb] | please | "," ADV? VG[first.form=base])
        example: We stayed in. Because it was [raining] we played cards.
    underline: word
    message: A clause with “{word}” is not a sentence by itself. Join it to the sentence before.
    wrong: ["We stayed in. [Because] it was raining."]
    right: ["Because it was raining, we stayed in.", "Why did we stay in? Because it was raining."]

  - id: especially-opens-sentence
    topic: linking-words
    match: <sentence-start> word:@especially comma:","? before(<subject-and-verb>)
    fix: {word: "in particular,", comma: ""}
    message: “{word}” does not usually open a sentence. Use “in particular”, or move it next to the verb.
    wrong: ["[Especially → In particular,] I liked the garden."]
    right: ["I especially liked the garden."]
