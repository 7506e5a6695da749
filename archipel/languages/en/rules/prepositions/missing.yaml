# A preposition that is left out.
group: prepositions
type: preposition
topic: prepositions
patterns:
  plain-object: NP[kind!=time !wh-word !relative-pronoun first.word!=i|he|she|we|they|there|all|much|more|enough|every|each lemma!=lot|bit|way|little] <phrase-over>
  not-a-noun: not-after((DET[word!=that|this|all|both|each|which] | "'s"[PART]) ADJ{0,2} | ADJ)
automata:
  - id: verb-needs-preposition
    level: sure
    match: '<not-a-noun> verb:@VERB[lemma=$verb in!=NP] before($object)'
    fix: '{verb} $right'
    underline: verb
    message: “{verb}” needs “$right” before this object.
    wrong:
      - We often [listen → listen to] the radio.
      - I will [wait → wait for] you outside.
    right:
      - Listen, we must go.
      - We waited a long time.
      - Wait your turn.
      - If you listen you will learn.
    table:
      columns: [verb, right, object]
      rows:
        - [agree, with, me|him|us|them|you before(PUNCT|about|on|because|that)]
        - [apologise, for, 'NP[size=simple lemma=delay|mistake|inconvenience|behaviour|error] <phrase-over>']
        - [apologize, for, 'NP[size=simple lemma=delay|mistake|inconvenience|behaviour|error] <phrase-over>']
        - [belong, to, <plain-object>]
        - [consist, of, NUM|several|many]
        - [cope, with, <plain-object>]
        - [depend, on, 'NP[size=simple first.category=DET first.word!=what|which|whose kind!=time lemma!=lot|bit|deal|little] <phrase-over>']
        - [disagree, with, me|him|us|them|you before(PUNCT|about|on|because|that)]
        - [glance, at, me|him|us|them before(PUNCT|and|with|because)]
        - [insist, on, 'VERB[form=ing] not-before(VERB)']
        - [laugh, at, me|him|us|them before(PUNCT|and|with|because)]
        - [lie, to, me|us|you before(PUNCT|about|again)]
        - [listen, to, not-after(and listening) (<plain-object> | music|rap|jazz|rock|pop|radio|songs|podcasts) not-after(skills|skill|guys|comprehension|test|tests|exercise|exercises|practice|activities|part|section|class|classes|lesson|lessons|everyone|everybody)]
        - [look, at, '(me|him|us|them before(PUNCT|and|with) | NP[size=simple lemma=picture|photo|photograph|painting|clock|screen|menu|map|advertisement] <phrase-over> not-before(up|over))']
        - [participate, in, <plain-object>]
        - [rely, on, <plain-object>]
        - [reply, to, '(<somebody> | NP[size=simple lemma=letter|email|e-mail|message|question|invitation]) <phrase-over>']
        - [respond, to, '(<somebody> | NP[size=simple lemma=letter|email|e-mail|message|question|request]) <phrase-over>']
        - [smile, at, me|him|us|them before(PUNCT|and|with|because)]
        - [speak, to, me|him|us|you before(PUNCT|about|and|again|because)]
        - [stare, at, me|him|us|them before(PUNCT|and|with|because)]
        - [succeed, in, 'VERB[form=ing]']
        - [talk, to, me|him|us|you before(PUNCT|about|and|again|because)]
        - [wait, for, '(<somebody> | NP[size=simple lemma=bus|train|answer|reply|letter|friend|taxi|response|result]) <phrase-over>']

  - id: verb-usually-needs-preposition
    match: '<not-a-noun> verb:@VERB[lemma=$verb in!=NP] before($object)'
    unless:
      - why: in a passive the verb has no object
        is: {verb: "after(VERB[lemma=be|get] ADV{0,2}) [form=participle]"}
      - why: the thing and the person are put in order by another automaton
        is: {verb: '[lemma=explain|describe|announce|repeat|reveal|present]'}
        followed-by: 'me|us|him|them|you NP[size=simple kind!=time !wh-word] "."|"!"|"?"|","'
    fix: '{verb} $right'
    underline: verb
    message: “{verb}” needs “$right” before this object.
    wrong:
      - Who will [pay → pay for] the meal?
      - He [asked → asked for] a refund.
      - Please [explain → explain to] us how it works.
    right:
      - Who will pay the bill?
      - They searched the house.
      - We asked a question.
    table:
      columns: [verb, right, object]
      rows:
        - [adapt, to, 'NP[size=simple first.word=the|a|this lemma=situation|environment|climate|culture|life] not-before(to)']
        - [apply, for, 'NP[size=simple lemma=job|post|position|visa|scholarship|passport] <phrase-over>']
        - [argue, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [arrive, in, '[country|city] <phrase-over>']
        - [arrive, at, '(the|my|our|your ADJ? [place lemma!=home] | school) <phrase-over>']
        - [ask, for, 'NP[size=simple first.word!=how|what|which lemma=refund|help|money|information|compensation|autograph|discount|explanation|bill|loan|detail|receipt] <phrase-over>']
        - [begin, at, '(NUM[spelled=*:*|??.??|?.??] | NUM o''clock|pm|"p.m."|"a.m." | midnight|noon)']
        - [believe, in, ghosts|miracles|magic <phrase-over>]
        - [care, about, 'NP[size=simple first.category=DET kind!=time first.word!=what|which lemma!=lot|bit|damn|deal|thing|jot] <phrase-over>']
        - [chat, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [come, to, '([country|city] | the [country-with-the] | the|a|my|your|his|her|our|their ADJ? [place lemma!=home|path|road|mile|street|route|way|east|west|north|south|bottom|middle|edge|corner|ground] | school|university|college|bed|church) <phrase-over>']
        - [comment, on, 'NP[size=simple first.category=DET kind!=time first.word!=that lemma!=lot] <phrase-over>']
        - [communicate, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [compete, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [complain, about, 'NP[first.word=the|your|my|this|their !human kind!=time] not-before([!PUNCT !CCONJ]* VG[finite])']
        - [concentrate, on, '(VERB[form=ing] | NP[size=simple lemma=study|job|lesson|homework|problem|task]) not-before(on|upon|in)']
        - [contribute, to, 'NP[size=simple lemma=society|development|economy|success|growth|pollution|community]']
        - [cooperate, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [deal, with, 'NP[size=simple lemma=problem|situation|issue|stress|customer]']
        - [describe, to, me|us before(the|a|an|my|our)]
        - [disapprove, of, <plain-object>]
        - [dispose, of, <plain-object>]
        - [dream, of, 'VERB[form=ing lemma=go|buy|become|take|move|have|do|get|visit|make] not-before([!PUNCT]* (VG[finite] | [any-reading form=third usually=VERB]))']
        - [end, at, '(NUM[spelled=*:*|??.??|?.??] | NUM o''clock|pm|"p.m."|"a.m." | midnight|noon)']
        - [explain, to, me|him|us|you <phrase-over>]
        - [finish, at, '(NUM[spelled=*:*|??.??|?.??] | NUM o''clock|pm|"p.m."|"a.m." | midnight|noon)']
        - [focus, on, '(VERB[form=ing] | NP[size=simple lemma=study|job|lesson|homework|problem|task]) not-before(on|upon|in)']
        - [go, to, '(another|other|different | this|that) ADJ? place|places|country|countries|school|shop|shops|camp|party|concert|show <phrase-over>']
        - [go, to, '([country|city] | the [country-with-the] | the|a|my|your|his|her|our|their ADJ? [place lemma!=home|path|road|mile|street|route|way|east|west|north|south|bottom|middle|edge|corner|ground] | school|university|college|bed|church) <phrase-over>']
        - [go, to, 'a|the|his|her|my|your ADJ? party|concert|meeting|wedding|festival|show|toilet|doctor|dentist <phrase-over>']
        - [graduate, from, 'the? university']
        - [happen, to, me|him|us|them <phrase-over>]
        - [hope, for, the best before(PUNCT)]
        - [interact, with, '(each other | one another | other? people|friends|others) <phrase-over>']
        - [knock, on, the|my|his|her|our door not-before(<noun-goes-on> | down|open|off|in)]
        - [listen, to, each other]
        - [live, in, '([country|city] | a|the ADJ? city|town|village|house|flat|countryside|apartment) <phrase-over>']
        - [look, for, 'NP[size=simple lemma=job|information|solution|flat|work|key|glasses|wallet|apartment|answer] <phrase-over> not-before(up|over)']
        - [look, at, 'all? (the|these|those|this|that) NOUN[lemma=dress|clothes|shop|window|sky|star|price|example|graph|chart|figure|list|board|sea] <phrase-over> not-before(up|over)']
        - [move, to, '[city] <phrase-over> not-before(to)']
        - [pay, for, 'NP[size=simple lemma=ticket|meal|food|drink|dinner|lunch|book|course|trip|holiday|accommodation|clothes|thing|everything|show|lesson|education|study|service|product|transport|flight|damage|purchase] <phrase-over>']
        - [prepare, for, the|my|our|their exam|exams|examination after(i|we|am|'m|to ANY ANY ANY)]
        - [refer, to, 'NP[size=simple lemma=letter|advertisement|article|email] not-before(to)']
        - [return, to, '([country|city] | the|my|our|their hotel|country|city|village|office) <phrase-over> not-before(to)']
        - [say, to, 'me|him|us before(","|":") not-after(say ANY)']
        - [search, for, 'NP[size=simple lemma=information|job|solution|answer|something|work|way|food] <phrase-over>']
        - [sleep, in, '(a|an|the ADJ? NOUN? hotel|tent|cabin|hostel|room|flat|caravan | tents|hotels|cabins | [country|city]) <phrase-over>']
        - [speak, to, each other]
        - [start, at, '(NUM[spelled=*:*|??.??|?.??] | NUM o''clock|pm|"p.m."|"a.m." | midnight|noon)']
        - [stay, in, '(a|an|the ADJ? NOUN? hotel|tent|cabin|hostel|room|flat|caravan | tents|hotels|cabins | [country|city]) <phrase-over>']
        - [suffer, from, 'NP[size=simple lemma=cancer|disease|illness|asthma|diabetes|insomnia|obesity|allergy|headache]']
        - [suggest, to, me|us before(the|a|an|my|our)]
        - [talk, about, 'NP[size=simple first.word=the|my|our|their|this|his|your kind!=time lemma!=talk|way|language] <phrase-over> not-before(through|over|into|out|down|round)']
        - [talk, to, each other]
        - [think, about, 'it|this before("."|"?"|"!") not-after(not|n''t ANY)']
        - [think, of, 'VERB[form=ing lemma=go|buy|become|take|move|have|do|get|visit|make] not-before([!PUNCT]* (VG[finite] | [any-reading form=third usually=VERB]))']
        - [travel, to, '[city] <phrase-over> not-before(to)']
        - [wait, for, 'NP[size=simple first.word=the|your|my|his|her|our|their kind!=time lemma!=turn|table|rest|whole|length|chance|opportunity] <phrase-over> not-before(out)']
        - [worry, about, 'after(not|n''t ANY) (it|that|this|anything before("."|"!"|",") | the? money|price|weather)']

  - id: person-before-thing-explained
    priority: 2
    match: 'verb:@VERB[lemma=explain|describe|announce|repeat|reveal|present] person:me|us|him|them|you thing:NP[size=simple kind!=time !wh-word] before("."|"!"|"?"|",")'
    underline: person..thing
    fix: ["{thing} to {person}", "to {person} {thing}"]
    message: After “{verb}” the person needs “to”, and usually comes last.
    wrong: ["She described [us her trip → her trip to us|to us her trip]."]
    right: ["She described her trip to us."]

  - id: phrase-needs-preposition
    match: 'words:@$words before($object)'
    fix: '{words} $right'
    underline: words
    message: “{words}” needs “$right” before what follows.
    wrong:
      - I look [forward → forward to] your visit.
      - He ran [out → out of] the room.
    right:
      - We must look forward, not back.
      - She took out the rubbish.
    table:
      columns: [words, right, object]
      rows:
        - [a lot, of, 'NOUN[!time] not-before(VG[finite]) after(VERB[lemma=have|be|spend|buy|need|meet|see] a lot ANY)']
        - [according, to, NP]
        - [afraid, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [ashamed, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [aware, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [because, of, '(NP[first.category=DET] before("."|"!") | this before(","|i|we) | that before(",") | all? this|these|that NOUN before(i|we))']
        - [capable, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [different, from, 'after(<being> ANY) NP[first.word=the|your|my|other|our kind!=time] before(PUNCT)']
        - [disappointed, with, 'after(<being> ANY) NP[first.word=the|your|this|my kind!=time] before(PUNCT)']
        - [dozens, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)']
        - [due, to, 'NP[first.word=the|a|an|my|this|his|their kind!=time] <phrase-over> not-after(NP[human])']
        - [fond, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [good, at, 'after(i|he|she|we <being> ANY) (playing|singing|swimming|drawing|cooking|painting | [sport]) not-before(NOUN[human])']
        - [hearing, from, after(forward to ANY) you before(soon|PUNCT|as|in|again|very | END)]
        - [hundreds, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)']
        - [in front, of, 'NP[first.category=DET|PRON kind!=time] <phrase-over>']
        - [in spite, of, 'NP[first.category=DET|PRON kind!=time] <phrase-over>']
        - [instead, of, 'not-after(PUNCT ANY | START ANY | CCONJ ANY) (VERB[form=ing] | NP[first.category=DET kind!=time] before("."))']
        - [interested, in, 'after(<being> ANY) (VERB[form=ing] | <plain-object>)']
        - [many, of, us|them after(<clause-start> ANY ANY)]
        - [millions, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)']
        - [most, of, us|them after(<clause-start> ANY ANY)]
        - [next, to, 'after(VERB[lemma=be|sit|stand|live] ANY) (me|him|us|them | the|my|our [place] <phrase-over>)']
        - [none, of, us|them after(<clause-start> ANY ANY)]
        - [one, of, us|them after(<clause-start> ANY ANY)]
        - [pleased, with, 'after(<being> ANY) NP[first.word=the|your|this|my kind!=time] before(PUNCT)']
        - [plenty, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)']
        - [proud, of, 'after(<being> ANY) (VERB[form=ing] | <plain-object>) not-before([!PUNCT]* VG[finite])']
        - [related, to, 'after(is|are ANY) NP[first.word=the|my|his|her|our|their kind!=time] <phrase-over>']
        - [responsible, for, 'after(<being> ANY) (VERB[form=ing] | <plain-object>)']
        - [satisfied, with, 'after(<being> ANY) NP[first.word=the|your|this|my kind!=time] before(PUNCT)']
        - [similar, to, 'after(<being> ANY) NP[first.word=the|your|my|our kind!=time] <phrase-over>']
        - [some, of, us|them after(<clause-start> ANY ANY)]
        - [thousands, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)']
        - ['VERB[lemma=ask] me|you|him|us|them', for, 'NP[size=simple first.word!=how|what|which lemma=refund|help|money|information|compensation|advice|permission|autograph] <phrase-over>']
        - ['VERB[lemma=be] born', in, '([country|city] | NUM[spelled=19??|20??]) <phrase-over>']
        - ['VERB[lemma=fall] in love', with, <plain-object>]
        - ['VERB[lemma=get] rid', of, 'NP[kind!=time]']
        - ['VERB[lemma=go|come|get] back', to, '([country|city] | the|my|our|his|her|their ADJ? [place lemma!=home] | school|bed) <phrase-over> after(go|goes|went|going|gone|come|came|comes|coming back ANY{1,3})']
        - ['VERB[lemma=go|come|get|run|walk] out', of, 'DET ADJ? station|house|room|car|building|shop|classroom|theatre|hotel|school|water|bed|office <phrase-over>']
        - ['VERB[lemma=have] ADV? been', to, '([country|city] | the [country-with-the] | the? usa|uk|"u.s.a.") <phrase-over>']
        - ['VERB[lemma=help] me|you|him|us|them', with, my|your|his|our|their homework|housework|work <phrase-over>]
        - ['VERB[lemma=hope] to hear', from, you before(soon|again|very)]
        - ['VERB[lemma=inform] me|you|him|us|them', of|about, 'NP[first.word=the|my|our|your kind!=time] <phrase-over> not-before([!PUNCT]* VG[finite])']
        - ['VERB[lemma=keep|get|stay] in touch', with, <plain-object>]
        - ['VERB[lemma=look] forward', to, '(VERB[form=ing] | NP[first.category=DET kind!=time] | it)']
        - ['VERB[lemma=pay] attention', to, <plain-object>]
        - ['VERB[lemma=provide] me|you|him|us|them', with, 'NP[kind!=time !PRON] <phrase-over>']
        - ['VERB[lemma=put] up', with, DET noise|situation|behaviour]
        - ['VERB[lemma=remind] me|him|us', of, 'NP[first.word=the|my|our|a|his|her kind!=time] <phrase-over> not-before([!PUNCT]* VG[finite])']
        - ['VERB[lemma=take] care', of, (<plain-object> not-before(VERB))]
        - ['VERB[lemma=take] part', in, 'NP[first.category=DET kind!=time] <phrase-over>']
        - ['VERB[lemma=thank] you', for, '(your ADJ? letter|help|email|invitation|reply|time|attention|answer | VERB[form=ing]) <phrase-over>']
        - [you very much, for, 'after(thank ANY{3}) (your|the | VERB[form=ing])']
