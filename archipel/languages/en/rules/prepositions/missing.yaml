# A preposition that is left out. The frames say which word refuses a direct object, and what must come between.
group: prepositions
type: preposition
topic: prepositions
patterns:
  plain-object: NP[kind!=time !wh-word !relative-pronoun case!=reflexive first.word!=i|he|she|we|they|there|all|much|more|enough|every|each|what|which|how|whose|about|over|around word!=guys lemma!=lot|bit|way|little|deal] <phrase-over>
  verb-and-object: verb:@VERB[may-refuse=object in!=NP] not-before(after([lemma=depend]) a lot | a great deal) next:(<plain-object> | NP[NOUN first.word=all|more kind!=time lemma!=way] | each other | one another | after([lemma=listen]) rap|rock|pop|jazz)
  last-object: NP[kind!=time !wh-word is!=subject] "."|"!"|"?"|","
conditions:
  no-object-here:
    why: the word is no active verb, or what follows is not its object
    any:
      - is: {verb: "after((DET[word!=that|this|all|both|each|which] | \"'s\"[PART]) ADJ{0,2} | ADJ) ANY"}
      - is: {verb.VG: "VG[voice=passive]"}
      - is: {next: "NP[is=subject]"}
      - followed-by: up|over|out|through|down|off|round|open|closer | in the eye|eyes|face
      - is: {verb: "[lemma=look]", next: "the ADJ? picture of NOUN[number=sing !human]"}
      - {followed-by: to|into|on|upon NP, is: {verb: "[lemma=refer|move|return|adapt|concentrate|focus|apply|contribute|talk|lead|fly|drive|get|explain|prepare]"}}
automata:
  - id: verb-needs-preposition
    level: sure
    match: <verb-and-object>
    if:
      - refuses: {word: verb, frame: object, before: next, how: never}
    unless:
      - {use: no-object-here, example: We looked him up in the directory.}
      - why: an -ing form before a noun may describe it
        example: The course covers reading and listening skills.
        is: {verb: "[form=ing]", next: "NP[NOUN !determined]"}
        not: {of: verb, preceded-by: "VERB[lemma=be|like|love|enjoy|prefer|start|keep] ADV? | by|while"}
        any: [{is: {next: "NP[lemma!=music|song|radio]"}}]
    underline: verb
    fix: "{verb} {verb instead-of=object before=next}"
    message: “{verb}” needs “{verb instead-of=object before=next}” before this object.
    wrong:
      - We often [listen → listen to] the radio.
      - I will [wait → wait for] you outside.
    right:
      - Listen, we must go.
      - We waited a long time.
      - Wait your turn.
      - If you listen, you will learn.

  - id: verb-usually-needs-preposition
    # With a thing at the end, person-before-thing-explained changes the order.
    match: <verb-and-object> not-before(after([refuses=object+object] PRON) <last-object>)
    if:
      - refuses: {word: verb, frame: object, before: next, how: not}
    unless:
      - why: what follows tells how long, or how much
        example: We waited a quarter of an hour.
        of: verb
        followed-by: (NUM min|mins|"min." | a quarter | half)
        is: {verb: "[lemma=wait|pay]"}
      - {use: no-object-here, example: They referred the letter to a lawyer.}
    underline: verb
    fix: "{verb} {verb instead-of=object before=next}"
    message: “{verb}” needs “{verb instead-of=object before=next}” before this object.
    wrong:
      - Who will [pay → pay for] the meal?
      - He [asked → asked for] a refund.
      - Please [explain → explain to] us how it works.
    right:
      - Who will pay the bill?
      - They searched the house.
      - We asked a question.

  - id: preposition-lost-in-relative-clause
    match:
      - >-
        noun:[NOUN|PRON !time lemma!=reason|way|place|thing|fact|extent] that|which|who|whom? NP[personal-pronoun is=subject] <before-predicate>
        (VG to)? VERB[auxiliary|modal]{0,2} <before-predicate> verb:@VERB[may-refuse=object] before(<sentence-end> | VG[finite] | most|every)
      - '<sentence-start> noun:what|who VERB[auxiliary] NP[is=subject] <before-predicate> been? verb:@VERB[may-refuse=object lemma=look|wait|listen|depend|talk|speak|rely|belong|consist|stare|laugh] before("?")'
      - "noun:[NOUN|PRON !time] to verb:@VERB[lemma=listen|talk|speak|rely|worry|live] before(<sentence-end>)"
    if:
      - refuses: {word: verb, frame: object, before: noun}
    unless:
      - why: the verb needs no complement, or the noun is not its object
        example: They asked my friend to listen.
        any: [{is: {noun: "[human !indefinite-pronoun] | me|us|him|them|it"}, not: {matched: verb.subject}}, {is: {verb: "[takes=that] before(VG) | [lemma=care|get|explain|say|dream|think|lead|result|prepare|complain|comment]"}}]
    underline: verb
    fix: "{verb} {verb instead-of=object before=noun}"
    message: “{verb}” keeps its “{verb instead-of=object before=noun}” even when “{noun}” comes first.
    wrong:
      - This is the house that I [live → live in].
      - The music we were [listening → listening to] was loud.
      - Who are you [waiting → waiting for]?
      - I need somebody to [talk → talk to].
    right:
      - This is the house where I live.
      - That is the way I live.

  - id: person-before-thing-explained
    priority: 2
    match: 'verb:@VERB[refuses=object+object lemma!=say] person:me|us|him|them|you thing:NP[kind!=time !wh-word is!=subject] before("."|"!"|"?"|",")'
    if:
      - refuses: {word: verb, frame: object+object, instead: object+to}
    underline: person..thing
    fix: ["{thing} to {person}", "to {person} {thing}"]
    message: After “{verb}” the person needs “to”, and usually comes last.
    wrong: ["She described [us her trip → her trip to us|to us her trip]."]
    right: ["She described her trip to us."]

  - id: adjective-needs-preposition
    match: >-
      after(<being>) adjective:@[any-reading ADJ may-refuse=object|ing] next:(VERB[form=ing] | <plain-object>)
      not-before([!PUNCT !CCONJ !SCONJ !relative-pronoun]* VG[finite])
    if:
      - any:
          - {is: {next: NP}, refuses: {word: adjective, frame: object, before: next, from: ADJ}}
          - {is: {next: "[form=ing]"}, refuses: {word: adjective, frame: ing, before: next, from: ADJ}}
    unless:
      - why: the adjective describes the noun after it
        example: They are good swimming teachers.
        any: [{is: {next: "NP[!determined !PRON]"}, not: {is: {adjective: interested|afraid|aware|fond}}}, {is: {next: "[form=ing] before([human])", adjective: good}}]
    aliases: {phrase-needs-preposition: all}
    underline: adjective
    fix:
      - "{adjective} {adjective instead-of=object before=next from=ADJ}"
    message: “{adjective}” needs “{adjective instead-of=object before=next from=ADJ}” before what follows.
    wrong:
      - She is [afraid → afraid of] the dog.
      - Are you [interested → interested in] joining us?
    right:
      - I am afraid the shop is closed.

  - id: write-somebody
    match: "verb:@VERB[lemma=write in!=NP] you|me|us before(to VERB | PUNCT|about|because|in|soon|regarding|concerning|as|again|for|with|on|after|before|earlier|since|sooner|now|very|when|last|immediately|if|and|asking | <gerund>) not-before(VG[finite] | \",\" VG)"
    unless:
      - why: what is written comes first
        example: I kept the letter you wrote me.
        preceded-by: 'NOUN[lemma=letter|email|note|poem|song|message] that|which? NP VERB{0,2}'
    underline: verb
    fix: '{verb} to'
    message: In a letter, say “writing to you”. Leaving out “to” is informal and American.
    wrong:
      - I am [writing → writing to] you about the flat.
    right:
      - I am writing you a long letter.

  - id: words-need-preposition
    match: 'words:@$words before($object)'
    fix: '{words} $right'
    underline: words
    message: “{words}” needs “$right” before what follows.
    wrong:
      - I look [forward → forward to] your visit.
      - He ran [out → out of] the room.
      - The term starts on the [third → third of] September.
      - We always [travel → travel in] August.
      - I look forward to [hearing → hearing from] you.
      - With [regard → regard to] your order, we are sorry.
      - '[Compared → Compared with] the city, it is quiet.'
      - Thank you very [much → much for] the flowers.
      - About 40 [percent → percent of] students work.
    right:
      - We must look forward, not back.
      - She took out the rubbish.
    table:
      columns: [words, right, object, alias]
      rows:
        - [a lot, of, 'NOUN[!time] not-before(VG[finite]) after(VERB[lemma=have|be|spend|buy|need|meet|see] a lot ANY)', phrase-needs-preposition]
        - [town|city|village|house|country|place|area|street|region, in, 'which NP[is=subject] (was|were born | grew up) PUNCT', '']
        - [office|factory|building|room|shop|hospital|town|city|place, in, 'which NP[is=subject personal-pronoun] VG[lemma=work voice=active] PUNCT', '']
        - [according, to, NP, phrase-needs-preposition]
        - [because, of, '(NP[first.category=DET] before("."|"!") | after(VERB[form=participle] because | ADJ because) NP[NOUN !human] before("."|"!") | this before(","|i|we) | that before(",") | all? this|these|that NOUN[!time] before(i|we))', phrase-needs-preposition]
        - [due, to, 'NP[first.word=the|a|an|my|this|his|their kind!=time] <phrase-over> not-after(NP[human])', phrase-needs-preposition]
        - [hearing, from, after(forward to ANY) you before(soon|PUNCT|as|in|again|very | END), phrase-needs-preposition]
        - [dozens|hundreds|thousands|millions|billions, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)', phrase-needs-preposition]
        - [in front, of, 'NP[first.category=DET|PRON kind!=time] <phrase-over>', phrase-needs-preposition]
        - [in spite, of, 'NP[first.category=DET|PRON kind!=time] <phrase-over>', phrase-needs-preposition]
        - [instead, of, 'not-after(PUNCT ANY | START ANY | CCONJ ANY) (VERB[form=ing] | NP[first.category=DET kind!=time] before("."))', phrase-needs-preposition]
        - [many|most|none|one|some|all|both|each|few, of, 'us|them after(<clause-start> ANY ANY)', phrase-needs-preposition]
        - [next, to, 'after(VERB[lemma=be|sit|stand|live] ANY) (me|him|us|them | the|my|our [place] <phrase-over>)', phrase-needs-preposition]
        - [plenty, of, 'NOUN[!time !unit] not-after(NUM|of|few|several ANY ANY)', phrase-needs-preposition]
        - ['VERB[lemma=ask] me|you|him|us|them', for, 'NP[size=simple first.word!=how|what|which lemma=refund|help|money|information|compensation|advice|permission|autograph] <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=be] born', in, '([country|city] | NUM[spelled=19??|20??]) <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=fall] in love', with, <plain-object>, phrase-needs-preposition]
        - ['VERB[lemma=get] rid', of, 'NP[kind!=time]', phrase-needs-preposition]
        - ['VERB[lemma=go|come|get] back', to, '([country|city] | the|my|our|his|her|their ADJ? [place lemma!=home] | school|bed) <phrase-over> after(go|goes|went|going|gone|come|came|comes|coming back ANY{1,3})', phrase-needs-preposition]
        - ['VERB[lemma=go|come|get|run|walk] out', of, 'DET ADJ? station|house|room|car|building|shop|classroom|theatre|hotel|school|water|bed|office <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=have] ADV? been', to, '([country|city] | the [country-with-the] | the? usa|uk|"u.s.a.") <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=help] me|you|him|us|them', with, my|your|his|our|their homework|housework|work <phrase-over>, phrase-needs-preposition]
        - ['VERB[lemma=hope] to hear', from, you before(soon|again|very), phrase-needs-preposition]
        - ['VERB[lemma=inform] me|you|him|us|them', of|about, 'NP[first.word=the|my|our|your kind!=time] <phrase-over> not-before([!PUNCT]* VG[finite])', phrase-needs-preposition]
        - ['VERB[lemma=keep|get|stay] in touch', with, <plain-object>, phrase-needs-preposition]
        - ['VERB[lemma=look] forward', to, '(VERB[form=ing] | NP[first.category=DET kind!=time] | it)', phrase-needs-preposition]
        - ['VERB[lemma=pay] attention', to, <plain-object>, phrase-needs-preposition]
        - ['VERB[lemma=provide] me|you|him|us|them', with, 'NP[kind!=time !PRON] <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=put] up', with, DET noise|situation|behaviour, phrase-needs-preposition]
        - ['VERB[lemma=remind] me|him|us', of, 'NP[first.word=the|my|our|a|his|her kind!=time] <phrase-over> not-before([!PUNCT]* VG[finite])', phrase-needs-preposition]
        - ['VERB[lemma=take] care', of, (<plain-object> not-before(VERB)), phrase-needs-preposition]
        - ['VERB[lemma=take] part', in, 'NP[first.category=DET kind!=time] <phrase-over>', phrase-needs-preposition]
        - ['VERB[lemma=thank] you', for, '(your ADJ? letter|help|email|invitation|reply|time|attention|answer | VERB[form=ing]) <phrase-over>', phrase-needs-preposition]
        - [you very much, for, 'after(thank ANY{3}) (your|the | VERB[form=ing])', phrase-needs-preposition]
        - ['VERB[lemma=begin|start|end|finish]', at, '(NUM[spelled=*:*|??.??|?.??] | NUM o''clock|pm|"p.m."|"a.m." | midnight|noon)', verb-usually-needs-preposition]
        - ['VERB[lemma=insist]', on, 'VERB[form=ing] not-before(VERB)', verb-needs-preposition]
        - ['VERB[lemma=succeed]', in, 'VERB[form=ing in!=NP]', verb-needs-preposition]
        - ['VERB[lemma=concentrate|focus]', on, 'VERB[form=ing in!=NP]', verb-usually-needs-preposition]
        - ['VERB[lemma=think|dream]', of, 'VERB[form=ing lemma=go|buy|become|take|move|have|do|get|visit|make] not-before([!PUNCT]* (VG[finite] | [any-reading form=third usually=VERB]))', verb-usually-needs-preposition]
        - ['VERB[lemma=think] after(to|should|must|please|will ANY)', about, 'it|this before("."|"?"|"!")', verb-usually-needs-preposition]
        - ['VERB[lemma=travel|go|arrive|start|begin|come] (only | there only?)?', in, '[month shape=capital] before("."|","|because)', month-without-in]
        - ['[ordinal word!=last|next] after(on|until|from|by|before|after the ANY)', of, '[month shape=capital] not-before(<noun-goes-on>)', ordinal-without-of]
        - ['VERB[lemma=take] ADJ? advantage', of, 'NP[first.category=DET kind!=time]', '']
        - ['VERB[lemma=have|take] a ADJ? look', at, 'NP[first.category=DET kind!=time] <phrase-over>', '']
        - [regardless, of, 'NP[kind!=time !wh-word] <phrase-over> not-after(PUNCT regardless ANY{1,3})', '']
        - [apart, from, 'after(<clause-start> ANY) NP[kind!=time] before(",")', '']
        - [in addition, to, 'this|that before(",")', '']
        - [thanks, for, 'after(<sentence-start> many? ANY) (your NOUN | VERB[form=ing])', '']
        - ['ADJ? number|amount|percentage|proportion after(the ADJ? ANY)', of, 'NOUN[number=plur usually=NOUN] before(who|in|is|was|has|increased|rose|fell)', '']
        - ['VERB[lemma=look] after(PRON|to|and ANY | VERB ANY)', at, 'NP[first.word=the|my|your|his|her|our|their|this|these|those kind!=time lemma!=part|picture|age|best|way|same|type|role|other|job|key|wallet|word|number NOUN] <phrase-over> not-before(up|over|in|through)', '']
        - ['VERB[lemma=tell] me|you|us|him|them', about, 'my|your|our ADJ? experience|experiences|holiday|holidays|trip|family|life|job before(PUNCT|in|at|with|and)', '']
        - ['VERB[lemma=thank] you|him|her|them', for, 'NP[first.word=the|your|this|all kind!=time !human] before(PUNCT|to|you)', '']
        - ['VERB[lemma=ask] me|you|him|us|them', for, 'my|our money back', '']
        - ['VERB[lemma=be] ADV? invited', to, 'NP[lemma=party|wedding|dinner|concert|conference|meeting] <phrase-over>', '']
        - ['VERB[lemma=invite] me|you|him|us|them', to, 'NP[lemma=party|wedding|dinner|concert|conference|meeting] <phrase-over>', '']
        - ['VERB[lemma=have] ADV? been', to, 'a|the|your ADJ? concert|museum|cinema|theatre|show|party|festival before(PUNCT|before|in|and)', '']
        - ['VERB[lemma=cut] down', on, 'VERB[form=ing] | sugar|salt|spending|alcohol', '']
        - ['VERB[lemma=be] ADV? fed up', with, 'VERB[form=ing] | NP[first.word=the|this|my|your kind!=time] before(PUNCT)', '']
        - ['VERB[lemma=accuse] me|you|him|her|us|them', of, 'VERB[form=ing]', '']
        - ['VERB[lemma=congratulate] me|you|him|her|us|them', on, 'NP[first.category=DET kind!=time] <phrase-over>', '']
        - ['VERB[lemma=apologise|apologize]', for, 'VERB[form=ing]', '']
        - ['VERB[lemma=take] NP[size=simple]', into, 'account|consideration before(PUNCT)', '']
        - [in answer|reply|response|reference, to, 'your|my NOUN', '']
        - [with regard|respect|reference, to, 'after(<clause-start> ANY{2} | START ANY{2}) NP[first.category=DET kind!=time] not-before(VG[finite])', '']
        - [in charge, of, 'VERB[form=ing] | NP[first.word=the|a|an kind!=time] <phrase-over>', '']
        - ['VERB[lemma=be] ADV? based', on, 'NP[first.word=the|a|an|my|our kind!=time kind!=place] <phrase-over>', '']
        - ['VERB[lemma=be] made', of, 'wood|plastic|glass|metal|steel|gold|silver|leather|cotton|stone|wool before(PUNCT|and)', '']
        - [compared, with|to, 'after(PUNCT ANY | START ANY) NP[first.word=the|other|last] before(",")', '']
        - ['this|that|what|which|any|every|some|different kind|kinds|sort|sorts|type|types', of, 'NOUN[usually=NOUN !human] not-after(VERB[lemma=be] ANY{3})', '']
        - ['NUM percent|"%"', of, 'ADJ? NOUN[human number=plur] not-before(and) | the ADJ? NOUN[human|collective]', '']
        - ['a couple', of, 'NOUN[number=plur !time]', '']
        - [on behalf, of, 'NP[first.category=DET]', '']
        - [late, at, 'night before(PUNCT|CCONJ) after(VERB[lemma=be] ANY ANY | until ANY ANY)', '']
        - ['VERB[lemma=remind] you|people|them', of, 'NP[first.word=the|some|my|our kind!=time] before(PUNCT)', '']
