# A tense that does not fit the time that its clause names.
group: tenses
type: tense
topic: past-and-present-perfect
patterns:
  past-time: >-
    (not-after(ADP) yesterday not-before('s) | not-after(ADP | DET | PRON[case=possessive] | than|as|to|like)
    last (night|week|weekend|month|year|summer|winter|spring|autumn|term | [weekday|month]) not-before('s)
    | not-after(since|from|until|than|of|about|to|for) NP[kind=time size=simple] ago | in NUM[spelled=19??|200?|201?] not-before(NOUN)
    | not-after([time]) when i|we|he|she was|were | the other day | in those days)
  same-clause: ([!VERB !clause-start !PUNCT !CCONJ !SCONJ !wh-word !relative-pronoun word!=since|from|than|like|until])
  starting-point: >-
    (NUM[spelled=19??|20??] | (NP[kind=time] | then | NP[word=childhood|birth|school]) not-before(VG[finite])
    | i|we|he|she (was|were (NUM|young|little|small|born | a ADJ? child|kid|boy|girl|baby|teenager) | came|arrived|started|moved|left|began))
  for-years: for ADV|ADP|ADJ{0,2} NP[word=years|ages] not-before(ago)
  present: VERB[tense=present tense!=past !modal heads=VG starts=VG]
automata:
  - id: present-perfect-with-past-time
    match:
      - "subject:NP <mid-adverb>? group:(have|has|'ve gap:(<mid-adverb>?) verb:VERB[form=participle word!=got|been]) not-before(VERB[form=ing]) <same-clause>{0,8}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? subject:NP group:(have|has|'ve gap:(<mid-adverb>?) verb:VERB[form=participle word!=got|been]) not-before(VERB[form=ing])"
      - "subject:NP group:(have|has|'ve verb:been) (VERB[form=participle|ing] | not-before(to)) <same-clause>{0,8}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? subject:NP group:(have|has|'ve verb:been) not-before(to)"
      - "subject:NP visit:(have|has|'ve been) to <same-clause>{1,6}? time:@<past-time>"
      - "<clause-start> time:@<past-time> \",\"? subject:NP visit:(have|has|'ve been) to"
    if: [{not: {is: {gap: not|n't}}}]
    unless:
      - why: after a modal, have is an infinitive
        of: subject
        preceded-by: VERB[modal] not|n't?
        example: Could he have left yesterday?
      - why: the time is the object of the verb
        is: {verb: forgotten|remembered|described|mentioned}
        example: I have forgotten last summer.
    fix: {group: "{gap} {verb form=past agree=subject}", visit: went}
    message: “{time}” is a finished time, so use the past simple, not the present perfect.
    aliases: {has-been-with-past-time: {is: {verb: been}}, has-been-to-with-past-time: {matched: visit}}
    wrong: ["We [have met → met] them two days ago.", "Last week she [has bought → bought] a car.", "I [have been → was] in Oslo last year.", "We [have been → went] to Oslo last year."]
    right: ["I have lived here since last year.", "I have read last week's paper.", "He may have left yesterday.", "I have been ill since yesterday."]

  - id: past-perfect-with-past-time
    match:
      - "<sentence-start> time:@(yesterday | last NOUN | NP[kind=time] ago) \",\"? subject:NP group:(had verb:VERB[form=participle]) not-before(VERB[form=ing])"
      - "<sentence-start> subject:NP group:(had verb:VERB[form=participle]) <same-clause>{0,8}? time:@(yesterday | last week|month|year|night|weekend|summer | NP[kind=time] ago) <sentence-end>"
    unless:
      - why: the past perfect puts this before another event
        later: before|when|by|already|until|but
        example: Last week I had finished before noon.
    underline: group
    fix: "{verb form=past agree=subject}"
    message: To say what happened “{time}”, use the past simple. The past perfect is for something before another past event.
    wrong: ["Last week I [had bought → bought] a bike."]
    right: ["Last week I bought a bike."]

  - id: present-with-past-time
    priority: 1
    match:
      - "<clause-start> time:@(<past-time> | in the past not-before(NOUN|NUM|ADJ) | one day|night|morning|evening before(\",\"? i)) PP{0,2} \",\"? subject:NP[is=subject] <mid-adverb>? verb:(<present> | do|does before(not|n't) | am|is|are | can|ca)"
      - "<clause-start> time:@(when i|we|he|she was|were) <verbless-word>{1,5} \",\"? subject:NP[is=subject] <mid-adverb>? verb:<present>"
      - "subject:NP[is=subject] <mid-adverb>? verb:VERB[tense=present tense!=past !modal !stative heads=VG starts=VG lemma!=be|have|miss|place|take|start|begin|happen|date|remember|recall|show|think|say|compare|describe] <same-clause>{0,6}? not-before(in|at) time:@<past-time> before(<clause-end> | ADP|ADJ|NUM | a|an)"
      - "subject:NP[human] verb:am|is|are @born (in NP[kind=place])? time:(in NUM[spelled=19??|20??])"
      - "subject:i|we <mid-adverb>? verb:start|begin <same-clause>{0,4} VERB[form=ing]? <same-clause>{0,3} time:@(when i|we was|were | NP[kind=time] ago)"
    unless:
      - why: these verbs comment on the rest of the sentence
        is: {verb: "[lemma=think|remember|believe|guess|suppose|know|mean|hope|want]"}
        not: {of: verb, followed-by: to}
        example: Last year I think he was ill.
      - why: one day can look ahead
        is: {time: one ANY}
        any: [{is: {verb: "[modal|stative|auxiliary]"}}, {earlier: VERB}]
        example: One day I want to see Peru.
    underline: verb
    fix: ["{verb map=past}", "{verb form=past agree=subject}"]
    message: “{time}” is in the past, so the verb needs the past simple.
    wrong: ["Yesterday we [visit → visited] the castle.", "They [arrive → arrived] two days ago.", "In the past, people [wear → wore] hats."]
    right: ["I remember last summer."]

  - id: present-with-since
    match:
      - "subject:NP[is=subject] <mid-adverb>? verb:(action:VERB[!stative !auxiliary] | VERB) after(<present>) <same-clause>{0,7}? @since <starting-point>"
      - "<clause-start> @since (i|we was|were [!PUNCT !VERB]{1,4} | NP[kind=time] | then | NUM) \",\"? subject:NP <mid-adverb>? verb:(action:VERB[!stative !auxiliary] | VERB) after(<present>)"
      - "subject:NP[is=subject] <mid-adverb>? be:am|is|are|'m|'re <mid-adverb>? (doing:VERB[form=ing word!=going] | VERB[form=participle]) <same-clause>{0,7}? @since <starting-point>"
      - "subject:NP[is=subject] negated:do|does|did not|n't main:VERB[form=base lemma!=think|know|want|like|need] <same-clause>{0,5}? @since <starting-point>"
      - "<clause-start> subject:i|we|you|they ADV? past:VERB[form=past form!=base heads=VG starts=VG !modal lemma!=do|have] <same-clause>{0,6}? @since <starting-point>"
    if:
      - not: {is: {verb: "[lemma=do|get|mean|seem|feel|think]"}}
    unless:
      - why: it is a long time since keeps the present
        is: {subject: it|this|that, verb: is|'s}
        example: It is a year since we left.
      - why: a superlative or a change is measured from that time
        any:
          - contains: {subject: "[degree=superlative] | first"}
          - {of: verb, later: "[degree=superlative|comparative] | first|up|down", barrier: since}
        example: Prices are higher since May.
      - why: after be and an adjective, since and a clause may give the reason
        is: {verb: "[lemma=be]"}
        of: verb
        followed-by: ADV{0,2} ADJ since i|we|he|she came|arrived|started|moved|left|began
        example: I am happy since I started my new job.
    fix:
      - {verb: "{verb lemma=have tense=present agree=verb.subject} {verb form=participle}", be: "{be map=perfect}", past: "have {past form=participle}",
        negated: "{negated lemma=have tense=present agree=subject}", main: "{main form=participle}"}
      - {action: "{action lemma=have tense=present agree=subject} been {action form=ing}"}
    message: For something that began in the past and still goes on, “since” needs the present perfect.
    aliases: {progressive-with-since: {matched: doing}, past-with-since: {matched: past}}
    wrong: ["We [know → have known] each other since 2015.", "She [is → has been] working here since May.", "We [lived → have lived] here since 2010.", "The road [is → has been] blocked since Friday.",
      "I [didn't see → haven't seen] her since June."]
    right: ["I walk since it is near.", "I am leaving since nobody needs me.", "We left since it was late."]

  - id: simple-present-with-duration
    match:
      - "<clause-start> i|we|he|she|they verb:VERB[tense=present tense!=past lemma=live|know|play|work|study|learn|practise|practice|teach] <same-clause>{0,4}? @<for-years>"
      - "i|we|he|she|they be:am|is|are|'m|'re <mid-adverb>? (VERB[word=learning|studying|living|playing|practising|practicing|waiting|doing|working] | married|friends) <same-clause>{0,4}? @<for-years>"
      - 'not-after(VERB) (until|till|to @now | so @far) ","? i|we|they|you <light-adverb>? past:VERB[form=past form!=base starts=VG heads=VG !modal !stative lemma!=be|think|have]'
      - "<sentence-start> how @long asked:do|does NP[personal-pronoun] main:(live before(here|there|in) | know)"
      - "<sentence-start> how @long asked:are|is NP[personal-pronoun] lasting:(waiting|learning|studying|living|married)"
      - '<sentence-start> (in|over|during|for) (@recent | the @last|past NUM|few?) years|decades ","? NP[is=subject] <mid-adverb>? verb:VERB[tense=present tense!=past !modal !auxiliary !stative heads=VG starts=VG]'
    fix:
      - {verb: "{verb lemma=have tense=present agree=verb.subject} {verb form=participle}", be: "{be map=perfect}", past: "have {past form=participle}",
        asked: "{asked map=have}", main: "{main form=participle}", lasting: "been {lasting}"}
      - {verb: "{verb form=past}"}
    message: For a time that runs up to now, use the present perfect.
    aliases: {present-with-duration: {matched: be}, past-with-until-now: {matched: past}}
    wrong: ["I [know → have known] her for ten years.", "I [am → have been] learning Greek for six years.", "So far we [visited → have visited] six towns.", "In recent years, the prices [rise → have risen] fast.",
      "How long [do you know → have you known] him?"]
    right: ["Doctors study for six years.", "I am staying for two weeks.", "It was so far we took a taxi."]

  - id: present-after-first-time
    match:
      - "is|'s the @first time that? i|we group:(verb:VERB[tense=present tense!=past heads=VG !modal !auxiliary])"
      - "(ADJ[degree=superlative] | most|first) [!VERB !PUNCT]{0,4} i|we|you|they group:(gap:@ever verb:VERB[form=base|participle form!=past word!=have|want|hope|need|expect|wish])"
    underline: group
    fix: "have {gap} {verb form=participle}"
    message: For your experience up to now, after “the first time” or with “ever”, use the present perfect.
    aliases: {simple-tense-after-superlative-ever: {matched: gap}}
    wrong: ["It is the first time I [eat → have eaten] sushi.", "It is the best film I [ever see → have ever seen]."]
    right: ["The first time I try, I always fail.", "It is the best film I ever saw."]
maps:
  past: {can: could, ca: could}
  have: {do: have, does: has, are: have, is: has}
  perfect: {am: have been, are: have been, is: has been, "'m": "'ve been", "'re": "'ve been"}
