# A pronoun repeats a subject or an object that the clause already has.
group: pronouns
type: pronoun
topic: pronouns
patterns:
  then-verb: before(<mid-adverb>? VG[finite])
  opener: NP[first.clause-start=yes kind!=time !PRON !NUM !unit first.word!=whatever|whichever|dear|all|every|each|next|last|first|one known=yes head.misspelt!=yes lemma!=time|way|reason|thing|minute|place|course|example|fact|sir|madam]
  acting: VERB[form=ing clause-start lemma!=consider|regard|concern|speak|talk|accord|look|judge|be|have]
automata:
  - id: subject-repeated-by-pronoun
    match:
      - "not-after([wh-word] | ADP|SCONJ[word!=that|because|if|although]) noun:<opener> pronoun:@it|they|he|she <then-verb>"
      - "not-after(SCONJ|ADV[word!=because|that|but]) action:(<acting> (NP[!PRON] PP{0,2} | PP{1,2})) pronoun:@it before(is|'s|was|would|can|takes|costs|makes|helps|gives|requires|teaches|improves)"
      - "<sentence-start> before(DET) noun:<opener> after([human]) PP{1,2} pronoun:@they|he|she <then-verb>"
      - "<sentence-start> noun:<opener> who VG[finite !reporting takes!=that] [!PUNCT !VERB !CCONJ !SCONJ !wh-word word!=as|than|way|time]{1,5} pronoun:@they|he|she <then-verb>"
      - '(<sentence-start> | ","|but|and) clause:@what pronoun:it before(VG[finite lemma=be] [!VERB !PUNCT]{1,6} is|was)'
    unless:
      - why: the pronoun stands for something else
        any:
          - disagree: [noun, pronoun]
          - is: {noun: "NP[!human !PROPN]", pronoun: he|she}
          - is: {noun: "NP[human]", pronoun: it}
        example: The coat she wore in Rome, or the red one?
      - why: the pronoun opens a relative clause
        matched: noun
        any:
          - {later: "VG[finite] [!CCONJ !SCONJ !clause-start !wh-word !relative-pronoun]* VG[finite]", barrier: VERB}
          - followed-by: "(<mid-adverb>? VG[lemma!=be] ADP? (PUNCT | END) | did|does|do VERB)"
        example: The books they bought were cheap.
      - why: the opening words say by what means
        is: {action: "[lemma=use|go|drive|walk|travel|take|follow|fly|cycle|work|start|include|allow] ANY*"}
        followed-by: takes|costs|makes|helps|gives|requires
        example: Using the motorway it takes an hour.
    aliases:
      ing-subject-repeated-by-it: {matched: action}
      what-clause-with-it: {matched: clause}
    fix: {pronoun: ""}
    message: “{noun}{action}{clause}” is already the subject, so English does not repeat it with “{pronoun}”.
    wrong:
      - My parents [they → ] live in Lille.
      - I think that the hotel [it → ] is too far.
      - Living in a city [it → ] is expensive.
      - Students who work at night [they → ] are always tired.
      - What [it → ] is important for me is the price.
    right:
      - Last week it was cold.
      - The way it works is simple.
      - Doing it is easy.
      - When driving in fog it is wise to slow down.
      - What it needs now is paint.

  - id: relative-subject-repeated
    topic: relative-clauses
    match:
      - 'noun:NP[!PRON] ","? relative:@which|who pronoun:it|they|he|she before(<mid-adverb>? VG[finite voice=passive] | VG[finite lemma=be] ADV? (ADJ|DET))'
      - 'noun:NP[human] ","? relative:@who pronoun:they|he|she before(<mid-adverb>? VG[finite !reporting] NP[kind!=time])'
    if:
      - agree: [noun, pronoun]
    unless:
      - why: the relative pronoun is the object of a later verb or preposition
        later: (to VERB | ADP (PUNCT | END | VG[finite]))
        barrier: PUNCT
    fix: {pronoun: ""}
    message: “{relative}” is already the subject of this clause, so “{pronoun}” is not needed.
    wrong: ["We stayed in a hotel which [it → ] was very old."]
    right: ["It is a risk which it is hard to measure.", "I met the people who they invited."]

  - id: relative-object-repeated
    topic: relative-clauses
    match: >-
      noun:NP[!PRON size=simple kind!=time lemma!=sense|suggestion|fact|idea|reason|way|hope|feeling|news|belief|impression|chance|opinion|proof|sign|promise|condition|possibility]
      ","? relative:which|that NP[is=subject] <before-predicate> VG[finite voice=active lemma!=think|say|know|believe|hope|feel|suppose|guess|claim|wish|mean] (to VG)? pronoun:@it|them before(PUNCT | END | ADP|ADV|CCONJ | VG[finite])
    if:
      - agree: [noun, pronoun]
    unless:
      - why: that opens a clause of result or of reported speech
        is: {relative: that}
        of: relative
        earlier: (so|such | VERB[reporting] | n't|not | it is|was)
        example: It was such a good bike that I bought it.
    fix: {pronoun: ""}
    message: “{relative}” already stands for “{noun}” in this clause, so “{pronoun}” is not needed.
    wrong: ["This is the bike which I bought [it → ] in May."]
    right: ["It was such a good bike that I bought it.", "I told the seller that I wanted it."]
