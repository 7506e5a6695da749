# A pronoun repeats a subject or an object that the clause already has.
group: pronouns
type: pronoun
topic: pronouns
patterns:
  then-verb: before(<mid-adverb>? VG[finite])
  opener: NP[first.clause-start=yes kind!=time !PRON !NUM !unit first.word!=whatever|whichever|dear|all|every|each|next|last|first|one known=yes head.misspelt!=yes lemma!=time|way|reason|thing|minute|place|course|example|fact|sir|madam]
automata:
  - id: subject-repeated-by-pronoun
    match:
      - "not-after([wh-word] | ADP|SCONJ[word!=that|because|if|although]) noun:<opener> pronoun:@it|they|he|she <then-verb>"
    if:
      - agree: [noun, pronoun]
    unless:
      - why: the pronoun opens a relative clause, and the noun has a later verb
        later: VG[finite] [!CCONJ !SCONJ !clause-start !wh-word !relative-pronoun]* VG[finite]
        barrier: VERB
      - why: he and she stand for people, and it does not
        is: {noun: "NP[!human !PROPN]", pronoun: he|she}
      - why: it does not stand for a person
        is: {noun: "NP[human]", pronoun: it}
      - why: the verb lacks an object, so this may be a relative clause
        followed-by: <mid-adverb>? VG[lemma!=be] ADP? (PUNCT | END)
      - why: do is the verb of a relative clause, and the main verb follows
        of: pronoun
        followed-by: 'did|does|do VERB'
    fix: {pronoun: ""}
    message: “{noun}” is already the subject, so English does not repeat it with “{pronoun}”.
    wrong: ["My parents [they → ] live in Lille.", "I think that the hotel [it → ] is too far."]
    right: ["The books they bought were cheap.", "Last week it was cold.", "The way it works is simple."]

  - id: ing-subject-repeated-by-it
    match: "action:(VERB[form=ing clause-start lemma!=consider|regard|concern|speak|talk|accord|look|judge|be|have] NP[!PRON]? PP{0,2}) pronoun:@it before(is|'s|was|would|can)"
    unless:
      - why: the -ing phrase follows a preposition or a conjunction
        preceded-by: SCONJ|ADV[word!=because|that|but]
      - why: it is the object of the -ing form
        is: {action: VERB}
    fix: {pronoun: ""}
    message: “{action}” is already the subject, so English does not repeat it with “{pronoun}”.
    wrong: ["Living in a city [it → ] is expensive."]
    right: ["Doing it is easy.", "When driving in fog it is wise to slow down."]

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
      ","? relative:which|that NP[role=subject word=i|we|you|they|he|she] <mid-adverb>? VG[finite voice=active lemma!=think|say|know|believe|hope|feel|suppose|guess|claim|wish|mean] (to VG)? pronoun:@it|them before(PUNCT | END | ADP|ADV|CCONJ | VG[finite])
    if:
      - agree: [noun, pronoun]
    unless:
      - why: that opens a clause of result or of reported speech
        is: {relative: that}
        of: relative
        earlier: (so|such | VERB[reporting] | n't|not)
      - why: the noun is a person and the pronoun a thing
        is: {noun: "NP[human]", pronoun: it}
    fix: {pronoun: ""}
    message: “{relative}” already stands for “{noun}” in this clause, so “{pronoun}” is not needed.
    wrong: ["This is the bike which I bought [it → ] in May."]
    right: ["It was such a good bike that I bought it.", "I told the seller that I wanted it."]

  - id: what-clause-with-it
    match: "(<sentence-start> | \",\"|but|and) @what pronoun:it before(VG[finite] [!VERB !PUNCT]{1,6} is|was)"
    unless:
      - why: what is the object of the verb
        followed-by: VG[lemma!=be transitive] (not-before(me|us))
    fix: {pronoun: ""}
    message: “what” is already the subject of this clause, so “{pronoun}” is not needed.
    wrong: ["What [it → ] is important for me is the price."]
    right: ["What it needs now is paint."]
