# A tense that does not fit the time that the sentence names.
group: tenses
type: tense
topic: past-and-present-perfect
patterns:
  past-time: >-
    (not-after(ADP) yesterday not-before('s) | not-after(on|about|by|with|the|this|my|our|your|his|her|their|at|since|from|until|till|than|of|for|to|as|like|over|during)
    last (night|week|weekend|month|year|summer|winter|spring|autumn|term | [weekday|month]) not-before('s)
    | not-after(since|from|until|than|of|about|to) NP[kind=time size=simple] ago | in NUM[spelled=19??|200?|201?] not-before(NOUN)
    | when i|we|he|she was|were)
  same-clause: ([!VERB !clause-start !PUNCT !CCONJ !SCONJ !wh-word !relative-pronoun word!=since|from|than|like|until])
  verb-or-action: verb:(action:VERB[!stative lemma!=be|have] | VERB)
  starting-point: (NUM[spelled=19??|20??] | (NP[kind=time] | then | NP[word=childhood|birth|school]) not-before(VG[finite]) | i|we|he|she (was|were (NUM|young|little|small|born | a child|kid|boy|girl|baby|teenager) | came|arrived|started|moved|left|began))
automata:
  - id: present-perfect-with-past-time
    match:
      - "NP <mid-adverb>? group:(have|has|'ve gap:(<mid-adverb>?) verb:VERB[form=participle word!=got]) not-before(VERB[form=ing]) <same-clause>{0,8}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? subject:NP group:(have|has|'ve gap:(<mid-adverb>?) verb:VERB[form=participle word!=got]) not-before(VERB[form=ing])"
    unless:
      - why: after a modal or to, have is an infinitive
        of: group
        preceded-by: (VERB[modal] NP? | to) <verb-gap>
      - why: the time is the object of the verb
        is: {verb: "forgotten|remembered|described|mentioned"}
      - why: a negative needs did
        is: {gap: "not|n't"}
      - why: be has forms of its own
        is: {verb: been}
    underline: group
    fix: "{gap} {verb form=past}"
    message: “{time}” is a finished time, so use the past simple, not the present perfect.
    wrong: ["We [have met → met] them two days ago.", "Last week she [has bought → bought] a car."]
    right: ["I have lived here since last year.", "I have read last week's paper.", "He may have left yesterday."]

  - id: has-been-with-past-time
    match:
      - "subject:NP group:(have|has|'ve verb:been) (VERB[form=participle|ing])? <same-clause>{0,8}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? subject:NP group:(have|has|'ve verb:been)"
    unless:
      - why: after a modal, have is an infinitive
        preceded-by: VERB[modal] not|n't?
      - why: been to means went to
        of: verb
        followed-by: to
    underline: group
    fix: "{verb form=past agree=subject}"
    message: “{time}” is a finished time, so use the past simple, not the present perfect.
    wrong: ["I [have been → was] in Oslo last year."]
    right: ["I have been ill since yesterday."]

  - id: has-been-to-with-past-time
    match:
      - "NP group:(have|has|'ve been) to <same-clause>{1,6}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? NP group:(have|has|'ve been) to"
    unless:
      - why: after a modal, have is an infinitive
        preceded-by: VERB[modal] not|n't?
    underline: group
    fix: went
    message: “{time}” is a finished time, so use the past simple, not the present perfect.
    wrong: ["We [have been → went] to Oslo last year."]
    right: ["We have been to Oslo twice since last year."]

  - id: past-perfect-with-past-time
    match:
      - "<sentence-start> time:@<past-time> \",\"? NP group:(had verb:VERB[form=participle word!=been])"
      - "<sentence-start> NP group:(had verb:VERB[form=participle word!=been]) <same-clause>{0,8}? time:@(yesterday | last week|month|year|night|weekend|summer) <sentence-end>"
    unless:
      - why: the past perfect puts this before another event
        later: before|when|by|already|until|but
    underline: group
    fix: "{verb form=past}"
    message: To say what happened “{time}”, use the past simple. The past perfect is for something before another past event.
    wrong: ["Last week I [had bought → bought] a bike."]
    right: ["Last week I had finished before noon."]

  - id: present-with-past-time
    match:
      - "<clause-start> time:@<past-time> PP? \",\"? subject:NP[role=subject] <mid-adverb>? verb:VERB[tense=present tense!=past !modal heads=VG]"
      - "<clause-start> subject:NP <mid-adverb>? verb:VERB[tense=present tense!=past !modal !stative !reporting heads=VG lemma!=be|have|miss|place|take|start|begin|happen|date] <same-clause>{0,6}? not-before(when|in) time:@<past-time> before(<clause-end>)"
    unless:
      - why: these verbs comment on the rest of the sentence
        is: {verb: "[lemma=think|remember|believe|guess|suppose|know|mean]"}
    underline: verb
    fix: "{verb form=past agree=subject}"
    message: “{time}” is in the past, so the verb needs the past simple.
    wrong: ["Yesterday we [visit → visited] the castle.", "They [arrive → arrived] two days ago."]
    right: ["I remember last summer.", "Last year I think he was ill."]

  - id: present-with-since
    match:
      - "<clause-start> subject:NP gap:(<mid-adverb>?) before(VERB[tense=present tense!=past !modal heads=VG lemma!=do|get|mean|seem|feel|think]) <verb-or-action> <same-clause>{0,7}? @since <starting-point>"
      - "<clause-start> @since (i|we was|were [!PUNCT !VERB]{1,4} | NP[kind=time] | then) \",\"? subject:NP before(VERB[tense=present tense!=past !modal heads=VG lemma!=do|get|mean|seem|feel|think|be]) <verb-or-action>"
    unless:
      - why: it is a long time since, and the best since, keep the present
        is: {subject: "it|this|that"}
      - why: have before a participle is already the perfect
        is: {verb: "[lemma=have]"}
        of: verb
        followed-by: "[form=participle any-reading]"
      - why: a superlative or a first is measured from that time
        contains: {subject: "[degree=superlative] | first"}
      - why: a superlative or a change is measured from that time
        of: verb
        later: "[degree=superlative|comparative] | first|up|down"
        barrier: since
      - why: after be and an adjective, since and a clause may give the reason
        is: {verb: '[lemma=be]'}
        of: verb
        followed-by: 'ADV{0,2} ADJ since i|we|he|she came|arrived|started|moved|left|began'
    underline: verb
    fix: ["{verb lemma=have} {verb form=participle}", {action: "{action lemma=have} been {action form=ing}"}]
    message: For something that began in the past and still goes on, “since” needs the present perfect.
    wrong: ["We [know → have known] each other since 2015."]
    right: ["It is a year since we met.", "I walk since it is near.", "I am happy since I started my new job."]

  - id: progressive-with-since
    match: "NP <mid-adverb>? be:am|is|are|'m|'re <mid-adverb>? VERB[form=ing word!=going] <same-clause>{0,7}? (@since <starting-point>)"
    underline: be
    fix: "{be map=perfect}"
    message: For something that began in the past and still goes on, “since” needs the present perfect.
    wrong: ["She [is → has been] working here since May."]
    right: ["I am leaving since nobody needs me."]

  - id: present-with-duration
    match: "i|we|he|she|they be:am|is|are|'m|'re <mid-adverb>? VERB[word=learning|studying|living|playing|practising|practicing|waiting|doing|working] <same-clause>{0,4}? @for ADV|ADP{0,2} time:NP[word=years|ages]"
    underline: be
    fix: "{be map=perfect}"
    message: To say how long something has lasted until now, use the present perfect.
    wrong: ["I [am → have been] learning Greek for six years."]
    right: ["I am staying for two weeks."]

  - id: stative-progressive
    topic: present-tenses
    match:
      - "NP <mid-adverb>? group:(be:am|is|are|was|were|'m|'re gap:(ADV[!negative]?) verb:@knowing|believing|belonging|containing|consisting|owning|preferring|understanding|wanting|needing|seeming|meaning|resembling|deserving|depending|agreeing|existing|possessing|liking|hating|disliking[VERB])"
      - 'NP <mid-adverb>? group:(be:is|are|was|were gap:(ADV[!negative]?) verb:@seeming) before(ADJ|ADV|to)'
      - 'NP[human] <mid-adverb>? group:(be:am|is|are|''m|''re gap:(ADV[!negative]?) verb:@having) before(NP[lemma=brother|sister|cousin|car|house|flat|apartment|dog|cat|eye|hair|computer|phone|bike|bicycle|garden] (PUNCT | and))'
      - 'NP[human] <mid-adverb>? group:(be:am|is|are|''m|''re gap:(ADV[!negative]?) verb:@loving) before(each other | him|her|you|them|me)'
    unless:
      - why: the -ing form is the complement of be
        is: {be: "is|was", verb: "[word!=seeming lemma!=belong|contain|consist|seem|depend|resemble|exist]"}
        of: be
        preceded-by: not-after(he|she|i <mid-adverb>?)
      - why: a person can be depending on another
        is: {verb: "depending|agreeing"}
        of: be
        preceded-by: not-after(it|this|that)
      - why: with no object these words are adjectives
        is: {verb: "understanding|deserving|wanting"}
        followed-by: not-before(NP|to)
    underline: group
    fix: "{gap} {verb from=VERB like=be}"
    message: “{verb from=VERB form=base}” describes a state, so it is not used in the -ing form here.
    wrong: ["We [are wanting → want] a refund.", "This bag [is belonging → belongs] to me.", "He [is having → has] two sisters."]
    right: ["The hard part is knowing when to stop.", "She is very understanding.", "She is having a baby.", "I am having my car washed."]

  - id: stative-progressive-negative
    topic: present-tenses
    match: "i|we|you|he|she|they be:am|is|are|was|were|'m|'re not|n't verb:@knowing|believing|belonging|owning|understanding|wanting|needing|agreeing|liking|remembering before(NP|to|with|what|why|how|where|that)"
    fix: {be: "{be lemma=do}", verb: "{verb from=VERB form=base}"}
    message: “{verb from=VERB form=base}” describes a state, so it is not used in the -ing form here. Its negative is made with “do”.
    wrong: ["We [are not understanding → do not understand] the rule."]
    right: ["She is not very understanding."]

  - id: simple-present-with-duration
    match: "<clause-start> i|we|he|she|they verb:VERB[tense=present tense!=past lemma=live|know|play|work|study|learn|practise|practice|teach] <same-clause>{0,4}? @for ADV|ADP|ADJ{0,2} NP[word=years|ages]"
    underline: verb
    fix: ["{verb lemma=have} {verb form=participle}", "{verb form=past}"]
    message: To say how long something has lasted until now, use the present perfect.
    wrong: ["I [know → have known] her for ten years."]
    right: ["Doctors study for six years."]

  - id: past-with-since
    match: "<clause-start> subject:i|we|you|they ADV? verb:VERB[form=past form!=base heads=VG starts=VG !modal lemma!=do|have] <same-clause>{0,6}? @since <starting-point>"
    underline: verb
    fix: "have {verb form=participle}"
    message: “Since” covers the time from then until now, so use the present perfect.
    wrong: ["We [lived → have lived] here since 2010."]
    right: ["We left since it was late."]

  - id: present-after-first-time
    match: "is|'s the @first time that? subject:i|we verb:VERB[tense=present tense!=past heads=VG !modal !auxiliary]"
    underline: verb
    fix: "have {verb form=participle}"
    message: After “it is the first time”, use the present perfect.
    wrong: ["It is the first time I [eat → have eaten] sushi."]
    right: ["The first time I try, I always fail."]
maps:
  perfect: {am: have been, are: have been, is: has been, "'m": "'ve been", "'re": "'ve been"}
