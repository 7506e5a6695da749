# Do and inversion in direct questions, and question tags.
group: sentences
type: sentence
topic: questions
patterns:
  asked: before([word!="?" word!="," !clause-start]* "?")
  question-word: (where|when|why|what|how | how much|many|long|often|far NOUN? | what|which NOUN (of NP)?)
  opening: <sentence-start> (and|but|so | ADV ",")?
conditions:
  main-verb-comes-later:
    why: a later verb is the main one
    later: VG[finite first.form!=base first.form!=participle] | VERB[form=third] | VERB[modal] | NOUN[could=VERB number=plur] after(it ANY)
automata:
  - id: question-without-do
    priority: 3
    match:
      - "<opening> @<question-word> subject:(<personal-subject> | NP[size=simple first.word=the|your|my|his|her|this|that]) gap:(ADV?) before($tense) verb:VERB[heads=VG !modal lemma!=be] <asked>"
      - '<opening> (@when|where | what @time | how @much) subject:(the|your|this NOUN[number=sing]) gap:(ADV?) before($tense) verb:starts|ends|opens|closes|stops|costs|finishes|leaves|works|lives[NOUN] before("?")'
    unless:
      - main-verb-comes-later
      - why: a phrase with what or which can be the subject
        is: {subject: "NP[!personal-pronoun first.word!=your|my|his|her]"}
        of: subject
        preceded-by: what|which|much|many|NOUN|of
        example: Which song this year won the prize?
    underline: subject..verb
    fix: "$do {subject} {gap} {verb from=VERB form=base}"
    aliases:
      question-without-does: {is: {subject: he|she|it, verb: "VERB[form=present form!=past]"}}
    message: This question needs “do”, “does” or “did” before its subject, “{subject}”.
    wrong: ["Where [you work → do you work]?", "Why [she left → did she leave]?", "Where [she live → does she live]?"]
    right: ["When you arrive, will you call?", "What you said is true?", "How you do it matters?", "Where does she live?"]
    table:
      columns: [tense, do]
      rows:
        - ["[any-reading tense=present]", "{verb from=VERB lemma=do tense=present agree=subject}"]
        - ["[tense=past tense!=present]", did]

  - id: question-without-inversion
    type: word-order
    match: "<opening> @<question-word> subject:(<personal-subject> | NP[size=simple first.word=your|my|his|her|our]) not-before([lemma=have|do heads=VG] not-before(n't)) aux:(VERB[modal|auxiliary tense=present|past word!='d|'s] negative:n't?) <asked>"
    unless:
      - {use: main-verb-comes-later, example: "What you are saying is true?"}
    underline: subject..aux
    fix: ["{aux map=in-full} {subject}", "{aux} {subject}"]
    aliases:
      negative-question-without-inversion: {matched: negative}
    message: In a question, “{aux}” comes before the subject.
    wrong: ["What [I should → should I] bring?", "Why [you didn't → didn't you] call?"]
    right: ["When you are ready, shall we go?", "Why didn't you call?"]

  - id: main-verb-before-subject-in-question
    match:
      - '<sentence-start> @where|when verb:VERB[tense=present|past !modal !auxiliary lemma=live|work|go|start|begin|finish|end|leave|arrive|open|close|study|sleep] subject:NP[size=simple kind!=time] "?"'
      - '<sentence-start> what verb:@means not-before(ANY? most|more|anything|something) subject:NP "?"'
      - '<sentence-start> how much verb:@costs|cost subject:NP[determined] "?"'
    underline: verb..subject
    fix: "{verb from=VERB lemma=do} {subject} {verb from=VERB form=base}"
    aliases:
      what-means: {is: {verb: means}}
    message: Only an auxiliary can stand before the subject. This question needs “{verb from=VERB lemma=do}”.
    wrong: ["Where [works your aunt → does your aunt work]?", "What [means this word → does this word mean]?"]
    right: ["Where is your aunt?", "What means the most to you?"]

  - id: tag-with-wrong-auxiliary
    match: '<sentence-start> subject:you|we|they|he|she $verb [!PUNCT !clause-start !negative]{0,10} "," tag:(is n''t @it) "?"'
    underline: tag
    fix: "$tag {subject shape=lower}"
    message: A question tag repeats the subject of the sentence, with the auxiliary that fits its verb.
    wrong: ["You like jazz, [isn't it → don't you]?", "She is Irish, [isn't it → isn't she]?"]
    right: ["It is late, isn't it?", "She is Irish, isn't she?"]
    table:
      columns: [verb, tag, alias]
      rows:
        - ["<mid-adverb>? verb:VERB[tense=present|past starts=VG !auxiliary !modal]", "{verb lemma=do}n't", ""]
        - ["verb:VERB[word=is|are|was|were|can|will|would|could|should|'re|'ll]", "{verb map=tag}", tag-with-wrong-subject]

  - id: do-with-another-auxiliary
    match: "<sentence-start> <question-word>? rest:(@do|does|did subject:<personal-subject> aux:can|could|must|should|will|would|am|is|are|was|were)"
    if:
      - followed-by: <asked>
    underline: rest
    fix: "{aux} {subject}"
    message: “{aux}” makes a question by standing before the subject, without “do”.
    wrong: ["[Do you can → Can you] swim?"]
    right: ["Do you think you can swim?"]

maps:
  tag: {is: "isn't", are: "aren't", was: "wasn't", were: "weren't", can: "can't", will: "won't", would: "wouldn't",
    could: "couldn't", should: "shouldn't", "'re": "aren't", "'ll": "won't"}
  in-full: {"'m": am, "'re": are, "'ve": have, "'ll": will, am: am, is: is, are: are, was: was, were: were, have: have,
    has: has, had: had, do: do, does: does, did: did, can: can, could: could, will: will, would: would, shall: shall,
    should: should, may: may, might: might, must: must}
