# Do and inversion in direct questions, and question tags.
group: sentences
type: sentence
topic: questions
patterns:
  asked: before([word!="?" word!="," !clause-start]* "?")
  question-word: (where|when|why|what|how | how much|many|long|often|far NOUN? | what|which NOUN (of NP)?)
automata:
  - id: question-without-do
    match:
      - "<sentence-start> and|but|so? @<question-word> subject:(i|you|we|they|he|she|it | NP[size=simple first.word=the|your|my|his|her|this|that]) gap:(ADV?) verb:VERB[tense=present|past heads=VG !modal lemma!=be] <asked>"
      - '<sentence-start> (@when|where | what @time | how @much) subject:(the|your|this NOUN[number=sing]) gap:(ADV?) verb:starts|ends|opens|closes|stops|costs|finishes|leaves|works|lives[NOUN] before("?")'
    unless:
      - why: a later verb is the main one
        later: VG[finite] | VERB[form=third] | NOUN[could=VERB number=plur] after(it ANY)
      - why: a phrase with what or which can be the subject
        is: {subject: "NP[!personal-pronoun first.word!=your|my|his|her]"}
        of: subject
        preceded-by: what|which|much|many|NOUN|of
    underline: subject..verb
    fix: "{verb from=VERB lemma=do} {subject} {gap} {verb from=VERB form=base}"
    message: A question needs “{verb from=VERB lemma=do}” before the subject.
    wrong: ["Where [you work → do you work]?", "Why [she left → did she leave]?"]
    right: ["When you arrive, will you call?", "What you said is true?", "How you do it matters?"]

  - id: question-without-does
    priority: 3
    match: "<sentence-start> and|but|so? @<question-word> subject:he|she|it gap:(ADV?) verb:VERB[form=present form!=past heads=VG !modal lemma!=be] <asked>"
    unless:
      - why: a later verb is the main one
        later: VG[finite] | VERB[form=third]
    underline: subject..verb
    fix: "does {subject} {gap} {verb}"
    message: A question needs “does” before the subject “{subject}”.
    wrong: ["Where [she live → does she live]?"]
    right: ["Where does she live?"]

  - id: question-without-inversion
    type: word-order
    match: "<sentence-start> and|but|so? @<question-word> subject:i|you|we|they|he|she|it aux:VERB[modal|auxiliary tense=present|past word!='d|'s] not-before(n't) <asked>"
    unless:
      - why: a later verb is the main one
        later: VERB[tense=present|past starts=VG form!=base]
      - why: have and do as main verbs need do
        is: {aux: "[lemma=have|do heads=VG]"}
    underline: subject..aux
    fix: "{aux map=in-full} {subject}"
    message: In a question, “{aux}” comes before the subject.
    wrong: ["What [I should → should I] bring?"]
    right: ["When you are ready, shall we go?"]

  - id: negative-question-without-inversion
    type: word-order
    match: "<sentence-start> and|but|so? @why subject:i|you|we|they|he|she|it aux:(VERB[modal|auxiliary] n't) <asked>"
    unless:
      - why: a later verb is the main one
        later: VERB[tense=present|past starts=VG form!=base]
    underline: subject..aux
    fix: "{aux} {subject}"
    message: In a question, “{aux}” comes before the subject.
    wrong: ["Why [you didn't → didn't you] call?"]
    right: ["Why didn't you call?"]

  - id: main-verb-before-subject-in-question
    match: '<sentence-start> @where|when verb:VERB[tense=present|past !modal !auxiliary lemma=live|work|go|start|begin|finish|end|leave|arrive|open|close|study|sleep] subject:NP[size=simple kind!=time] "?"'
    underline: verb..subject
    fix: "{verb lemma=do} {subject} {verb form=base}"
    message: Only an auxiliary can stand before the subject. This question needs “{verb lemma=do}”.
    wrong: ["Where [works your aunt → does your aunt work]?"]
    right: ["Where is your aunt?"]

  - id: tag-with-wrong-auxiliary
    match: "<sentence-start> subject:you|we|they|he|she <mid-adverb>? verb:VERB[tense=present|past starts=VG !auxiliary !modal] [!PUNCT !clause-start !negative]{0,10} \",\" tag:(is n't @it) \"?\""
    underline: tag
    fix: "{verb lemma=do}n't {subject shape=lower}"
    message: A question tag repeats the subject of the sentence, with the auxiliary that fits its verb.
    wrong: ["You like jazz, [isn't it → don't you]?"]
    right: ["It is late, isn't it?"]

  - id: tag-with-wrong-subject
    match: "<sentence-start> subject:you|we|they|he|she aux:VERB[word=is|are|was|were|can|will|would|could|should|'re|'ll] [!PUNCT !clause-start !negative]{1,10} \",\" tag:(is n't @it) \"?\""
    underline: tag
    fix: "{aux map=tag} {subject shape=lower}"
    message: A question tag repeats the subject and the auxiliary of the sentence.
    wrong: ["She is Irish, [isn't it → isn't she]?"]
    right: ["She is Irish, isn't she?"]

  - id: what-means
    match: "<sentence-start> what rest:(verb:@means subject:NP) \"?\""
    unless:
      - why: what is the subject of "mean the most"
        is: {subject: "ANY? most|more|anything|something"}
    underline: rest
    fix: "does {subject} mean"
    message: To ask for a meaning, say “What does … mean?”
    wrong: ["What [means this word → does this word mean]?"]
    right: ["What means the most to you?"]

  - id: do-with-another-auxiliary
    match: "<sentence-start> <question-word>? rest:(@do|does|did subject:<personal-subject> aux:can|could|must|should|will|would|am|is|are|was|were)"
    if:
      - followed-by: <asked>
    underline: rest
    fix: "{aux} {subject}"
    message: “{aux}” makes a question by standing before the subject, without “do”.
    wrong: ["[Do you can → Can you] swim?"]
    right: ["Do you think you can swim?"]

  - id: be-for-do-in-question
    match: "<sentence-start> <question-word>? be:@am|is|are|was|were <personal-subject> verb:VERB[form=base form!=participle usually=VERB could!=ADJ] <asked>"
    if:
      - is: {verb: "[stative|intransitive lemma!=suppose] | have|work|live|speak|think|agree|remember|enjoy"}
    underline: be
    fix: "{be lemma=do}"
    message: A question with “{verb}” is made with “do”, not with “be”.
    wrong: ["[Are → Do] you want some tea?"]
    right: ["Are you like your father?"]
maps:
  tag: {is: "isn't", are: "aren't", was: "wasn't", were: "weren't", can: "can't", will: "won't", would: "wouldn't",
    could: "couldn't", should: "shouldn't", "'re": "aren't", "'ll": "won't"}
  in-full: {"'m": am, "'re": are, "'ve": have, "'ll": will, am: am, is: is, are: are, was: was, were: were, have: have,
    has: has, had: had, do: do, does: does, did: did, can: can, could: could, will: will, would: would, shall: shall,
    should: should, may: may, might: might, must: must}
