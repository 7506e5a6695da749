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
    match: "<sentence-start> and|but|so? @<question-word> subject:(i|you|we|they|he|she|it | NP[size=simple first.word=the|your|my|his|her|this|that]) gap:(ADV?) verb:VERB[tense=present|past heads=VG !modal lemma!=be] <asked>"
    unless:
      - why: a later verb is the main one
        later: VG[finite]
      - why: a phrase with what or which can be the subject
        is: {subject: "NP[!personal-pronoun]"}
        of: subject
        preceded-by: what|which|much|many|NOUN|of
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
    match:
      - "<clause-start> subject:NP[role=subject] group:(@not|no verb:VERB[tense=present|past !modal lemma!=be])"
      - "<clause-start> subject:i|we|they|he|she group:(@not|no verb:[any-reading VERB tense=present !modal word=like|want|know|have|understand|need|think|speak])"
    underline: group
    fix: "{verb from=VERB lemma=do agree=subject} not {verb from=VERB form=base}"
    message:
      en: To make “{verb}” negative, put a form of “do” before “not”.
      fr: Pour mettre « {verb} » à la forme négative, il faut une forme de « do » devant « not ».
    wrong: ["They [not like → do not like] fish.", "I [no like → do not like] fish."]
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
        preceded-by: (can|ca|could not|n't | cannot) (just|simply)? do
        followed-by: nothing while|when|and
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

  - id: no-for-not
    match: "VERB[lemma=be] word:@no before(any|enough|a|an|very|much|many)"
    underline: word
    fix: not
    message:
      en: “No” goes straight before a noun. Here the negative word is “not”.
      fr: « No » se place juste devant un nom. Ici, la négation est « not ».
    wrong: ["It is [no → not] very far."]
    right: ["There is no denying it."]

  - id: what-means
    type: sentence
    topic: questions
    match: "<sentence-start> what rest:(verb:@means subject:NP) \"?\""
    unless:
      - why: what is the subject of "mean the most"
        is: {subject: "ANY? most|more|anything|something"}
    underline: rest
    fix: "does {subject} mean"
    message:
      en: To ask for a meaning, say “What does … mean?”
      fr: Pour demander le sens d'un mot, on dit « What does … mean? »
    wrong: ["What [means this word → does this word mean]?"]
    right: ["What means the most to you?"]

  - id: do-with-another-auxiliary
    type: sentence
    topic: questions
    match: "<sentence-start> <question-word>? rest:(@do|does|did subject:<personal-subject> aux:can|could|must|should|will|would|am|is|are|was|were)"
    if:
      - followed-by: <asked>
    underline: rest
    fix: "{aux} {subject}"
    message:
      en: “{aux}” makes a question by standing before the subject, without “do”.
      fr: « {aux} » forme la question en se plaçant devant le sujet, sans « do ».
    wrong: ["[Do you can → Can you] swim?"]
    right: ["Do you think you can swim?"]

  - id: be-for-do-in-question
    type: sentence
    topic: questions
    match: "<sentence-start> <question-word>? be:@am|is|are|was|were <personal-subject> verb:VERB[form=base form!=participle usually=VERB could!=ADJ] <asked>"
    if:
      - is: {verb: "[stative|intransitive lemma!=suppose] | have|work|live|speak|think|agree|remember|enjoy"}
    underline: be
    fix: "{be lemma=do}"
    message:
      en: A question with “{verb}” is made with “do”, not with “be”.
      fr: Une question avec « {verb} » se forme avec « do », et non avec « be ».
    wrong: ["[Are → Do] you want some tea?"]
    right: ["Are you like your father?"]
maps:
  open: {nothing: anything, nobody: anybody, nowhere: anywhere, no: any}
  negative: {can: cannot, could: could not, must: must not, should: should not, will: will not, would: would not}
  tag: {is: "isn't", are: "aren't", was: "wasn't", were: "weren't", can: "can't", will: "won't", would: "wouldn't",
    could: "couldn't", should: "shouldn't", "'re": "aren't", "'ll": "won't"}
  in-full: {"'m": am, "'re": are, "'ve": have, "'ll": will, am: am, is: is, are: are, was: was, were: were, have: have,
    has: has, had: had, do: do, does: does, did: did, can: can, could: could, will: will, would: would, shall: shall,
    should: should, may: may, might: might, must: must}
