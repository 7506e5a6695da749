# Do in negatives, and double negatives.
group: sentences
type: negation
topic: negation
automata:
  - id: negative-without-do
    match:
      - "<clause-start> subject:NP[role=subject] group:(@not|no verb:VERB[tense=present|past !modal lemma!=be])"
      - "<clause-start> subject:i|we|they|he|she group:(@not|no verb:[any-reading VERB tense=present !modal word=like|want|know|have|understand|need|think|speak])"
    unless:
      - why: the is a slip for they
        is: {subject: 'the will'}
    underline: group
    fix: "{verb from=VERB lemma=do agree=subject} not {verb from=VERB form=base}"
    message: To make “{verb}” negative, put a form of “do” before “not”.
    wrong: ["They [not like → do not like] fish.", "I [no like → do not like] fish."]
    right: ["Why not take a taxi?"]

  - id: be-for-do-in-negative
    match: "(i|we|you|they|he|she|it) be:am|is|are|was|were @not|n't ADV? verb:VERB[form=base form!=participle usually=VERB could!=ADJ word!=like|allow|suppose|use|worry|please|satisfy|mean]"
    priority: 2
    if:
      - is: {verb: "[stative|reporting|intransitive] | have|depend|work|enjoy"}
    underline: be
    fix: "{be lemma=do}"
    message: The negative of “{verb}” is made with “do”, not with “be”.
    wrong: ["We [are → do] not know the way."]
    right: ["She is not like me."]

  - id: have-not-for-do-not-have
    match: "i|we|you|they|he|she group:(have:@have|has|had not|n't) before(a|an | to VERB[form=base])"
    unless:
      - why: these are set phrases
        followed-by: a clue|care|penny|chance
    underline: group
    fix: "{have lemma=do} not have"
    message: When “have” is the main verb, its negative is made with “do”.
    wrong: ["We [have not → do not have] a car."]
    right: ["We haven't got a car."]

  - id: do-before-modal
    match: "group:(do|does|did @not|n't modal:can|could|must|should|will|would) before(VERB[form=base])"
    unless:
      - why: do ends a clause inside the subject
        preceded-by: who|that|which
    underline: group
    fix: "{modal map=negative}"
    message: “{modal}” makes its own negative, without “do”.
    wrong: ["I [don't can → cannot] swim."]
    right: ["Those who don't can leave."]

  - id: double-negative
    match:
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? (me|him|her|us|them|you|it)? to|with|about|at|for? word:@nothing|nobody|nowhere"
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? word:@no before(NOUN|ADJ|one)"
      - "negative:without VERB[form=ing]? word:@nothing|nobody"
      - "VERB[lemma=be] negative:n't word:@nothing|nobody"
      - '<clause-start> negative:nobody ADV? VERB{1,2} (me|him|her|us|them|you)? word:@nothing'
    unless:
      - why: for nothing means in vain or free
        of: word
        preceded-by: for
      - why: these are set phrases
        followed-by: (but | matter|doubt|longer | for an answer)
      - why: no is the word that is said
        is: {word: "no"}
        of: word
        preceded-by: "[lemma=say|take]"
      - why: a clause starts at the second negative
        followed-by: NOUN|one? VG[finite]
      - why: one can refuse to do nothing
        of: word
        preceded-by: (can|ca|could not|n't | cannot) (just|simply)? do
        followed-by: while|when|and
      - why: no one is mended as a whole
        is: {word: 'no'}
        followed-by: 'one'
    underline: word
    fix: "{word map=open}"
    message: “{negative}” already makes the sentence negative, so use “{word map=open}”.
    wrong: ["She didn't say [nothing → anything].", "We don't have [no → any] milk."]
    right: ["I didn't come for nothing.", "I don't think nobody cares."]

  - id: double-negative-no-one
    match: "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? to|with|about|at? words:(no @one) not-before(<mid-adverb>? VG[finite] | NOUN | but)"
    underline: words
    fix: anyone
    message: “{negative}” already makes the sentence negative, so use “anyone”.
    wrong: ["We didn't meet [no one → anyone]."]
    right: ["I don't think no one cares."]

  - id: negative-after-nobody
    match: "<clause-start> subject:@nobody|nothing group:(aux:VERB[modal|auxiliary lemma!=do] not|n't)"
    underline: group
    fix: "{aux}"
    message: “{subject}” is already negative, so the verb takes no “not”.
    wrong: ["Nobody [couldn't → could] help."]
    right: ["Nobody could help."]

  - id: not-with-never
    match: "VERB[modal|auxiliary] not|n't word:@never"
    underline: word
    fix: ever
    message: “Never” is already negative. After “not”, use “ever”.
    wrong: ["I won't [never → ever] forget it."]
    right: ["I will never forget it."]

  - id: neither-for-either
    match: "VG[polarity=negative] [!PUNCT !CCONJ word!=neither]{0,6} word:@neither before(\".\"|\"!\")"
    underline: word
    fix: either
    message: After a negative verb, use “either”.
    wrong: ["I don't like it [neither → either]."]
    right: ["I like neither."]

  - id: no-for-not
    match: "VERB[lemma=be] word:@no before(enough|a|an|very|much|many)"
    unless:
      - why: no goes with a noun that comes after its adjective
        followed-by: (very ADJ NOUN | a priori)
    underline: word
    fix: not
    message: “No” goes straight before a noun. Here the negative word is “not”.
    wrong: ["It is [no → not] very far."]
    right: ["There is no denying it."]
maps:
  open: {nothing: anything, nobody: anybody, nowhere: anywhere, no: any}
  negative: {can: cannot, could: could not, must: must not, should: should not, will: will not, would: would not}
