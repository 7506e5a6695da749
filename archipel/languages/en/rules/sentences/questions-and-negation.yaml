# Do in questions and negatives, double negatives and question tags.
group: sentences
type: negation
topic: negation
patterns:
  asked: before([word!="?" word!="," !clause-start]* "?")
  question-word: (where|when|why|what|how | how much|many|long|often|far NOUN? | what|which NOUN (of NP)?)
automata:
  - id: question-without-do
    type: sentence
    topic: questions
    match: "<sentence-start> and|but|so? @<question-word> subject:i|you|we|they|he|she|it gap:(ADV?) verb:VERB[tense=present|past heads=VG !modal lemma!=be] <asked>"
    unless:
      - why: a later verb is the main one
        later: VG[finite]
    underline: subject..verb
    fix: "{verb lemma=do} {subject} {gap} {verb form=base}"
    message:
      en: A question needs “{verb lemma=do}” before the subject.
      fr: Dans une question, il faut « {verb lemma=do} » devant le sujet.
    wrong: ["Where [you work → do you work]?", "Why [she left → did she leave]?"]
    right: ["When you arrive, will you call?", "What you said is true?"]

  - id: question-without-inversion
    type: word-order
    topic: questions
    match: "<sentence-start> and|but|so? @<question-word> subject:i|you|we|they|he|she|it aux:VERB[modal|auxiliary tense=present|past word!='d|'s] not-before(n't) <asked>"
    unless:
      - why: a later verb is the main one
        later: VERB[tense=present|past starts=VG form!=base]
      - why: have and do as main verbs need do
        is: {aux: "[lemma=have|do heads=VG]"}
    underline: subject..aux
    fix: "{aux map=in-full} {subject}"
    message:
      en: In a question, “{aux}” comes before the subject.
      fr: Dans une question, « {aux} » se place devant le sujet.
    wrong: ["What [I should → should I] bring?"]
    right: ["When you are ready, shall we go?"]

  - id: negative-without-do
    match: "<clause-start> subject:NP[role=subject] group:(@not|no verb:VERB[tense=present|past !modal lemma!=be])"
    underline: group
    fix: "{verb lemma=do agree=subject} not {verb form=base}"
    message:
      en: To make “{verb}” negative, put a form of “do” before “not”.
      fr: Pour mettre « {verb} » à la forme négative, il faut une forme de « do » devant « not ».
    wrong: ["They [not like → do not like] fish."]
    right: ["Why not take a taxi?"]

  - id: be-for-do-in-negative
    match: "(i|we|you|they|he|she|it) be:am|is|are|was|were @not|n't ADV? verb:VERB[form=base form!=participle usually=VERB could!=ADJ word!=like|allow|suppose|use|worry|please|satisfy|mean]"
    priority: 2
    if:
      - is: {verb: "[stative|reporting|intransitive] | have|depend|work|enjoy"}
    underline: be
    fix: "{be lemma=do}"
    message:
      en: The negative of “{verb}” is made with “do”, not with “be”.
      fr: La négation de « {verb} » se forme avec « do », et non avec « be ».
    wrong: ["We [are → do] not know the way."]
    right: ["She is not like me."]

  - id: have-not-for-do-not-have
    match: "i|we|you|they|he|she group:(have:@have|has|had not|n't) before(a|an | to VERB[form=base])"
    unless:
      - why: these are set phrases
        followed-by: a clue|care|penny|chance
    underline: group
    fix: "{have lemma=do} not have"
    message:
      en: When “have” is the main verb, its negative is made with “do”.
      fr: Quand « have » est le verbe principal, sa négation se forme avec « do ».
    wrong: ["We [have not → do not have] a car."]
    right: ["We haven't got a car."]

  - id: do-before-modal
    match: "group:(do|does|did @not|n't modal:can|could|must|should|will|would) before(VERB[form=base])"
    unless:
      - why: do ends a clause inside the subject
        preceded-by: who|that|which
    underline: group
    fix: "{modal map=negative}"
    message:
      en: “{modal}” makes its own negative, without “do”.
      fr: « {modal} » forme sa négation tout seul, sans « do ».
    wrong: ["I [don't can → cannot] swim."]
    right: ["Those who don't can leave."]

  - id: double-negative
    match:
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? (me|him|her|us|them|you|it)? to|with|about|at|for? word:@nothing|nobody|nowhere"
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? word:@no before(NOUN|ADJ|one)"
      - "negative:without VERB[form=ing]? word:@nothing|nobody"
      - "VERB[lemma=be] negative:n't word:@nothing|nobody"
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
        preceded-by: (can|ca|could not|n't | cannot) ADV? do
        is: {negative: "cannot"}
    underline: word
    fix: "{word map=open}"
    message:
      en: “{negative}” already makes the sentence negative, so use “{word map=open}”.
      fr: « {negative} » rend déjà la phrase négative ; employez donc « {word map=open} ».
    wrong: ["She didn't say [nothing → anything].", "We don't have [no → any] milk."]
    right: ["I didn't come for nothing.", "I don't think nobody cares."]

  - id: negative-after-nobody
    match: "<clause-start> subject:@nobody|nothing group:(aux:VERB[modal|auxiliary lemma!=do] not|n't)"
    underline: group
    fix: "{aux}"
    message:
      en: “{subject}” is already negative, so the verb takes no “not”.
      fr: « {subject} » est déjà négatif ; le verbe ne prend pas « not ».
    wrong: ["Nobody [couldn't → could] help."]
    right: ["Nobody could help."]

  - id: not-with-never
    match: "VERB[modal|auxiliary] not|n't word:@never"
    underline: word
    fix: ever
    message:
      en: “Never” is already negative. After “not”, use “ever”.
      fr: « Never » est déjà négatif. Après « not », employez « ever ».
    wrong: ["I won't [never → ever] forget it."]
    right: ["I will never forget it."]

  - id: neither-for-either
    match: "VG[polarity=negative] [!PUNCT !CCONJ word!=neither]{0,6} word:@neither before(\".\"|\"!\")"
    underline: word
    fix: either
    message:
      en: After a negative verb, use “either”.
      fr: Après un verbe à la forme négative, on emploie « either ».
    wrong: ["I don't like it [neither → either]."]
    right: ["I like neither."]

  - id: tag-with-wrong-auxiliary
    type: sentence
    topic: questions
    match: "<sentence-start> subject:you|we|they|he|she <mid-adverb>? verb:VERB[tense=present|past starts=VG !auxiliary !modal] [!PUNCT !clause-start !negative]{0,10} \",\" tag:(is n't @it) \"?\""
    underline: tag
    fix: "{verb lemma=do}n't {subject shape=lower}"
    message:
      en: A question tag repeats the subject of the sentence, with the auxiliary that fits its verb.
      fr: Un « question tag » reprend le sujet de la phrase, avec l'auxiliaire qui correspond à son verbe.
    wrong: ["You like jazz, [isn't it → don't you]?"]
    right: ["It is late, isn't it?"]

  - id: tag-with-wrong-subject
    type: sentence
    topic: questions
    match: "<sentence-start> subject:you|we|they|he|she aux:VERB[word=is|are|was|were|can|will|would|could|should|'re|'ll] [!PUNCT !clause-start !negative]{1,10} \",\" tag:(is n't @it) \"?\""
    underline: tag
    fix: "{aux map=tag} {subject shape=lower}"
    message:
      en: A question tag repeats the subject and the auxiliary of the sentence.
      fr: Un « question tag » reprend le sujet et l'auxiliaire de la phrase.
    wrong: ["She is Irish, [isn't it → isn't she]?"]
    right: ["She is Irish, isn't she?"]
maps:
  open: {nothing: anything, nobody: anybody, nowhere: anywhere, no: any}
  negative: {can: cannot, could: could not, must: must not, should: should not, will: will not, would: would not}
  tag: {is: "isn't", are: "aren't", was: "wasn't", were: "weren't", can: "can't", will: "won't", would: "wouldn't",
    could: "couldn't", should: "shouldn't", "'re": "aren't", "'ll": "won't"}
  in-full: {"'m": am, "'re": are, "'ve": have, "'ll": will, am: am, is: is, are: are, was: was, were: were, have: have,
    has: has, had: had, do: do, does: does, did: did, can: can, could: could, will: will, would: would, shall: shall,
    should: should, may: may, might: might, must: must}
