# A present tense in the middle of a sentence about the past.
group: tenses
type: tense
topic: reported-speech
patterns:
  present-time: now|today|nowadays|tomorrow|next|still|always|usually|future|soon|tonight|since
  past-clause: NP[role=subject] <mid-adverb>? VG[tense=past aspect=simple first.class!=modal first.form!=base]
automata:
  - id: will-after-past-report
    match: "verb:@VERB[word=said|told|thought|knew|promised|wrote|asked|realised|realized|believed|hoped|expected|decided|felt] (me|us|him|her|them | PP)? that|if? NP modal:will|'ll|can|wo|ca"
    unless:
      - why: the present perfect reports something that still holds
        of: verb
        preceded-by: have|has|'ve|is|are|am|'m|be <verb-gap> been?
      - why: what was said is still to come
        later: <present-time>
      - why: an ability that was reported usually still holds
        is: {verb: "said|wrote", modal: "can|ca"}
      - why: the verb of saying is in a comment or a relative clause
        of: verb
        preceded-by: (as|like|what|NOUN that|which?) NP <verb-gap>
    underline: modal
    fix: "{modal map=past}"
    message: “{verb}” is in the past, so what follows usually moves into the past too.
    wrong: ["She thought that he [will → would] never call."]
    right: ["She said that she will come tomorrow."]

  - id: present-after-past-thought
    match: "NP <mid-adverb>? report:@VERB[word=thought|knew|realised|realized|noticed|felt|saw|found|discovered|told|asked] (me|us|him|her|them|out)? that|if? subject:i|we|he|she|they|it|there <mid-adverb>? verb:VERB[tense=present tense!=past !modal word!='s|'ve|'m|'re]"
    unless:
      - why: what was thought still holds
        later: <present-time>
      - why: the verb of thinking is in a comment or a relative clause
        preceded-by: as|like|what|NOUN
      - why: a general truth keeps the present
        is: {subject: "it|we|they|there", report: "[word!=thought]"}
      - why: a lasting feeling, or what somebody said, may still hold
        is: {verb: "[stative]"}
      - why: what somebody said may still hold
        is: {report: told}
      - why: a request takes the subjunctive
        is: {report: 'asked'}
        of: report
        followed-by: 'that'
    underline: verb
    fix: "{verb form=past agree=subject}"
    message: “{report}” is in the past, so what follows usually moves into the past too.
    wrong: ["He knew that she [is → was] angry."]
    right: ["I realised that I love it."]

  - id: present-after-past-when
    topic: past-and-present-perfect
    match: "<clause-start> @when|after <past-clause> <clause-remainder> \",\"? subject:NP[role=subject] <mid-adverb>? verb:VERB[tense=present tense!=past !modal word!='s|'ve|'m|'re]"
    unless:
      - why: the second clause is about the present
        later: <present-time>
      - why: these verbs comment on the story
        of: subject
        followed-by: (<verb-gap> [lemma=think|remember|believe|guess|suppose|mean] | VERB not|n't? sure|know|remember|think)
      - why: when depends on an earlier verb or noun
        preceded-by: VERB|NOUN|ADP|ADJ|PRON
      - why: a perfect is mended as a whole
        is: {verb: "[lemma=have heads!=VG]"}
    underline: verb
    fix: "{verb form=past agree=subject}"
    message: The sentence tells of the past, so this verb needs the past too.
    wrong: ["When we arrived, the shop [is → was] shut."]
    right: ["When I was small, I think I was shy."]

  - id: present-joined-to-past
    topic: past-and-present-perfect
    match: "<clause-start> subject:i|we|he|she|they <mid-adverb>? VG[tense=past aspect=simple voice=active first.class!=modal first.class!=auxiliary first.form!=base] <verbless-word>{0,7} @and then? verb:VERB[form=base form!=past usually=VERB !modal !auxiliary !stative !reporting]"
    unless:
      - why: the second verb is about the present
        later: <present-time>
      - why: after a change in one's life, the second verb may tell of the present
        is: {verb: "run|live|work|teach|study|spend|earn"}
      - why: the second word may be a noun
        is: {verb: "[could=NOUN]"}
        followed-by: not-before(DET|PRON|to|up|out|back|down)
    underline: verb
    fix: "{verb form=past}"
    message: The first verb is in the past, so the verb after “and” needs the past too.
    wrong: ["She opened the door and [go → went] out."]
    right: ["She wanted to sit and read."]

  - id: present-in-second-past-clause
    topic: past-and-present-perfect
    match: "<past-clause> <clause-remainder> \",\"? @but|and|so|because then? subject:i|we|he|she|they <mid-adverb>? verb:VERB[form=base tense=present tense!=past heads=VG !modal !auxiliary !stative !reporting lemma!=thank|look|spend|live|work|enjoy|wonder|tend|wait|ask]"
    unless:
      - why: the second clause is about the present
        sentence-has: (<present-time> | every|often|sometimes|never)
    underline: verb
    fix: "{verb form=past}"
    message: The sentence tells of the past, so this verb needs the past too.
    wrong: ["It was late, so we [take → took] a taxi."]
    right: ["I moved house, so I walk to work now."]

  - id: present-perfect-after-past-report
    match: "NP[!relative-pronoun] <mid-adverb>? report:@VERB[word=thought|knew|realised|realized|noticed|felt|saw|found|discovered|told|said|asked|explained] (me|us|him|her|them|out)? that|if|what? NP have:have|has|'ve <verb-gap> VERB[form=participle word!=got]"
    unless:
      - why: what was said still holds
        later: <present-time>
      - why: the verb of saying is in a comment or a relative clause
        preceded-by: as|like|what|NOUN
    underline: have
    fix: "{have map=past}"
    message: This happened before “{report}”, which is in the past, so use the past perfect.
    wrong: ["She noticed that she [has → had] lost her keys."]
    right: ["She says that she has lost her keys."]

  - id: will-after-past-feeling
    match: "verb:was|were not|n't? ADV{0,2} @sure|afraid|certain|worried|scared|convinced|hoping|thinking|expecting|told|written that? NP modal:will|'ll|can|wo|ca"
    unless:
      - why: what was expected is still to come
        later: <present-time>
    underline: modal
    fix: "{modal map=past}"
    message: “{verb}” is in the past, so what follows usually moves into the past too.
    wrong: ["I was sure that she [will → would] win."]
    right: ["I am sure that she will win."]

  - id: can-in-a-past-sentence
    topic: past-and-present-perfect
    match: "<past-clause> <clause-remainder> \",\"? (@so that | @but|because) i|we|he|she|they modal:can|ca <verb-gap> verb:VERB[lemma!=say|tell|remember|understand|assure|imagine|believe|recommend|be]"
    unless:
      - why: the second clause is about the present
        sentence-has: <present-time> | only
    underline: modal
    fix: "{modal map=past}"
    message: The sentence tells of the past, so use “could”.
    wrong: ["We stood up so that we [can → could] see."]
    right: ["It rained, but I can't remember when."]

  - id: present-before-joined-past
    topic: past-and-present-perfect
    match: "<clause-start> i|we|he|she|they <mid-adverb>? verb:VERB[form=base form!=past tense=present heads=VG !modal !auxiliary !stative lemma!=live|work|come|study|remember|think] <verbless-word>{0,6} @and then? VERB[form=past form!=base !modal !auxiliary] before(DET|PRON|ADP|ADV|to)"
    unless:
      - why: the first verb tells of a habit
        sentence-has: (<present-time> | every|often|sometimes)
    underline: verb
    fix: "{verb form=past}"
    message: The verb after “and” is in the past, so this verb needs the past too.
    wrong: ["I [call → called] Sam and told him the news."]
    right: ["I live in Leeds and studied at York."]

  - id: present-in-past-when-clause
    topic: past-and-present-perfect
    match: "<past-clause> <clause-remainder> @when subject:i|we|he|she|they <mid-adverb>? verb:VERB[tense=present tense!=past heads=VG !modal word!='s|'m|'re]"
    unless:
      - why: when opens a question or a new sentence about the present
        later: (<present-time> | VG[tense=present|future])
      - why: when opens an indirect question
        earlier: "[takes-question]"
        of: subject
        barrier: VG
    underline: verb
    fix: "{verb form=past agree=subject}"
    message: The sentence tells of the past, so this verb needs the past too.
    wrong: ["We were happy when we [get → got] home."]
    right: ["She asked when we leave."]
maps:
  past: {will: would, "'ll": "'d", can: could, wo: would, ca: could, have: had, has: had, "'ve": "'d"}
