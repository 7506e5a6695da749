# A verb or an auxiliary that is missing, and an object that a verb has twice.
group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: no-verb-after-will
    match: NP[kind!=time !wh-word] @will|would|'ll|must|should not|n't? also|probably? word:(a|an|the|my|our|very|more|at|in) not-before(ADV|VERB | any|some|no|fact|general|turn|time|all|least|last|future|than|likely) not-before([word!="?"]* "?")
    unless:
      - why: the verb comes later
        later: VERB[form=base]
        barrier: '(to|and|because|that|"." | SCONJ)'
        example: We will in the end agree.
      - why: the verb is understood
        earlier: than|as|what|how|why|where|when
        example: He works more than he should in summer.
    underline: word
    fix: be {word}
    message: "A verb is missing after the modal: probably “be”."
    wrong: ["The trip will [very → be very] long."]
    right: ["The trip will be very long."]

  - id: have-not-with-object
    type: negation
    topic: negation
    match: "NP word:@had|have|has negation:not|n't (before(it|them|the|enough|much|many | NOUN) | not-after(i|we|you|they|he|she ANY ANY) before(a|an)) not-after(have|has n't)"
    unless:
      - why: it is a set phrase, or the participle comes later
        followed-by: (the faintest|slightest|foggiest | NP VERB[form=participle])
        example: I had not the faintest idea.
    underline: word..negation
    fix: "{word lemma=do} not have"
    message: When “have” is the main verb, today’s English makes its negative with “do”.
    wrong: ["We [had not → did not have] the key."]
    right: ["I haven't a clue."]

  - id: that-why-without-is
    match: '(<sentence-start> | so|and|",") word:@that|this before(why NP VG | all i|we VG)'
    unless:
      - why: that is a conjunction, and the main verb follows
        later: VG[finite] [!PUNCT !CCONJ !SCONJ]{0,6} is|was
        example: He said that I was fine and that all I need is rest.
    underline: word
    fix: "{word} is"
    message: "A verb is missing: write “{word} is”."
    wrong: ["I was ill, so [that → that is] why I stayed."]
    right: ["He said that all I need is rest."]

  - id: object-repeated-after-relative
    group: pronouns
    type: pronoun
    topic: relative-clauses
    match: NOUN[!time !place word!=reason|way|fact|idea|news|hope|feeling] @which i|we|you|he|she|they VG[voice=active !ditransitive] (for|about|to|with)? word:it|them before(PUNCT|CCONJ|ADP | this|yesterday|last)
    underline: word
    fix: ""
    message: “Which” is already the object of this verb, so leave out “{word}”.
    wrong: ["It is the letter which I received [it → ] yesterday."]
    right: ["It is the box in which I keep it."]
