# Verbs that learners take for one another, in the contexts that tell them apart.
group: word-choice
type: word-choice
topic: confused-words
patterns:
  hearer: (me|him|us|them | you not-before(VERB | <mid-adverb> VERB | PUNCT? and) | her not-before(<noun-goes-on> | ADJ[word!=last|next]))
automata:
  - id: say-somebody
    priority: 1
    match: 'verb:@VERB[lemma=say] <hearer> before(<quote> | ":" | that|the|a|to|about|what|how|why|where|when|if|not|something|anything|everything|nothing|i|he|she|we|they|it|his|her|my|their|your|our|this|some|lies)'
    unless:
      - why: say is what the words are used for
        followed-by: '(to NP[human] | when|if)'
        preceded-by: 'before(ANY them)'
        example: Learn the words and [say them] to your partner.
    underline: verb
    fix: ["{verb lemma=tell}", "{verb} to"]
    message: "Before the person who listens, use “tell”: we tell somebody something, but say something to somebody."
    wrong:
      - She [said → told] us that the shop was shut.
    right:
      - She said you were ill.

  - id: tell-without-hearer
    match: 'verb:@VERB[lemma=tell] before(that (i|he|she|we|they|it|you|there | DET|PROPN) | "," <quote> | ":" <quote>? | i|he|she|we|they VERB)'
    unless:
      - why: in a passive the hearer is the subject
        is: {verb: "after(VERB[lemma=be|get] NP? <mid-adverb>{0,2}) told"}
      - why: can tell means can see
        preceded-by: '(can|could|cannot|ca|to) NP? <mid-adverb>{0,2} not-after(have|has|had|want|like|wanted|need to)'
    underline: verb
    fix: '{verb lemma=say}'
    message: “{verb}” needs the person who listens (“{verb} me”). Without that person, use “say”.
    wrong:
      - The guide [told → said] that we were late.
    right:
      - We were told that it was late.
      - I can tell that you are tired.

  - id: verb-confused-in-context
    match: 'not-after(DET[word!=that|this|all|both|each|which]) $before verb:@VERB[lemma=$verb] $after'
    underline: verb
    fix: '{verb lemma=$right}'
    message: “{verb}” does not have this meaning. The verb you need here is “$right”.
    wrong:
      - Can you [borrow → lend] me your pen?
      - I [wish → hope] you will come.
      - I have never [gone → been] to Canada.
      - Smoking [effects → affects] your health.
    right:
      - Can I borrow your pen?
      - I wish you would come.
      - They effected a change.
    table:
      columns: [verb, right, before, after, alias]
      rows:
        - [accept, agree, '', with you|me|him|them, '']
        - [advise, warn, '', me|us|him of the danger|dangers, '']
        - [afford, face, '', 'DET ADJ? problem|problems|difficulties before(PUNCT)', '']
        - [arise, rise, 'NP[lemma=price|temperature|sun|level|cost] VERB[lemma=have|will]?', '', '']
        - [arrive, reach, '', a|an agreement|conclusion|decision|compromise, '']
        - [assist, attend, '', 'DET ADJ? concert|meeting|lecture|conference|class|course|wedding before(PUNCT|in|on|at)', '']
        - [avoid, prevent, '', 'NP[human size=simple] from VERB[form=ing]', '']
        - [become, get, '', 'a|an ADJ? letter|present|email|job|discount|refund|ticket|answer before(from|PUNCT|for)', '']
        - [borrow, lend, '', me|us|him|you DET|NUM|money, '']
        - [borrow, lend, '', 'NP[size=simple !human] to me|him|us|them', '']
        - [cost, pay, i|we, 'NUM [unit] for', '']
        - [die, kill, 'VERB[lemma=be]', 'by NP[human]', '']
        - [do, go, not-after(going to), sightseeing|camping|fishing|skiing|jogging before(PUNCT|CCONJ|SCONJ|ADP|ADV|every), '']
        - [do, make, '', sure|certain before(that|PRON|DET), '']
        - [do, make, '', up my|your|his|her|our|their mind|minds, '']
        - [effect, affect, '', '(me|us|you|him|them|people | my|your|our|their|his|her ADJ? NOUN[lemma=life|health|work|child|study|mood|decision] | the environment)', '']
        - [effect, affect, 'VERB[lemma=be|have] ADV?', by, '']
        - [expect, wait, '', 'for NP[size=simple lemma=bus|train|minute|hour]', '']
        - [expose, explain, '', my|our opinion|opinions|ideas|reasons, '']
        - [fall, feel, 'i|we ADV?', 'ADV? happy|sad|tired|good|bad|nervous|sorry|comfortable|disappointed|angry', '']
        - [feel, fall, '', (in love with | asleep), '']
        - [fill, feel, 'i|we|you ADV?', 'ADV? happy|sad|tired|good|bad|nervous|sorry|comfortable|free|better not-before(<noun-goes-on>)', '']
        - [forget, leave, '', 'NP[size=simple lemma=bag|key|book|phone|wallet|umbrella|passport|purse|coat|homework] (at home|school | on the bus|train|table | in the car)', '']
        - [get, make, '', new friends, '']
        - [give, make, '', 'me|him|us|them|you happy|sad|angry|feel|laugh|cry|nervous not-before(<noun-goes-on> | ADJ[word!=last|next])', '']
        - [grow, bring, 'VERB[lemma=be]', up by, '']
        - [have, be, i|you|we|they|he|she, 'afraid|hungry|thirsty|lucky|ashamed before("."|","|"!"|because)', '']
        - [hear, listen, '', to music|songs|me|him, '']
        - [hope, wish, i|we, 'you (a|all ADJ|the | good luck | luck|success) not-before([!PUNCT]* VERB)', '']
        - [injure, hurt, '', my|your|his|her|their feelings, '']
        - [injure, damage, '', the|my|his|her|your|our|their car|building|environment|house|roof, '']
        - [join, attend, '', 'DET ADJ? concert|lecture|wedding before(PUNCT|in|on|at)', '']
        - [know, meet, '', '(new people|friends | NP[human size=simple] for the first time)', '']
        - [know, meet, nice|pleased|glad to, you before(PUNCT), '']
        - [lay, lie, '(to | VERB[modal] | VERB[lemma=be])', '(down (on|in|for|and) | on the beach|sofa|bed|grass|floor | in bed | in the sun) after(lay|laying ANY{2,3})', '']
        - [learn, teach, '', 'me|us|him|you (how|to|about|that|a|the|many | [language])', '']
        - [leave, let, '', me|him|us|them go|know|do|see|have|use|stay|come, '']
        - [lend, borrow, '', 'NP[size=simple !human] from NP[human]', '']
        - [let, leave, not-after(and let), 'NP[size=simple !human] at home', '']
        - [live, stay, '', 'in|at a|the ADJ? hotel|tent|hostel (for|during DET? NUM? days|nights|weekend|week|weeks|holiday|holidays|trip)', '']
        - [look, seem, it, to me that, '']
        - [make, do, '', 'me|us|him|her|you|them a ADJ? favour|favor', '']
        - [make, let, please, me|us know, '']
        - [make, let, to, you know before(that|about|my|what), '']
        - [make, do, '', my|your|his|her|our|their best before(PUNCT|to|in|for|and), '']
        - [make, do, '', nothing|anything|something before(about), '']
        - [pretend, intend, i|we, to study|travel|visit|buy|stay|spend, '']
        - [put, take, '', off my|his|her|your|their coat|shoes|clothes|jacket|hat, '']
        - [raise, rise, 'NP[lemma=price|temperature|sun|unemployment|level|number|population|cost] VERB[lemma=have|will]?', 'before(by NUM | ADV? "."|"," | from NUM | to NUM)', '']
        - [refuse, deny, '', that NP VERB, '']
        - [remember, remind, '', me|us|him (of | to VERB | that PRON|DET | about), '']
        - [remind, remember, 'i|we ADV? (can|ca|will|do)? not|n''t?', (that i|we|it|he|she | when | the day|time|moment), '']
        - [resume, sum, to, up, '']
        - [ride, drive, '', a|my|his|her|your|their car|lorry|truck not-before(<noun-goes-on>), '']
        - [say, tell, '', '(anyone|anybody|everyone|everybody|nobody before("."|"!"|about|that|what) | (PROPN[!month !weekday] | DET[case=possessive] [human] | the police before(the truth)) before(that i|he|she|we|they|it | the truth|news | to VERB[form=base] | about))', '']
        - [see, look, '', 'at the|this|that|my picture|photo|map|board|sky after(to|please ANY{4})', '']
        - [see, look, '', forward to, '']
        - [speak, tell, '', me|him|us that|the|a|what, '']
        - [speak, say, '', that i|he|she|we|they|it, '']
        - [stay, stand, '', 'in a|the ADJ? queue', '']
        - [steal, rob, 'i|he|she|we|they VERB[lemma=be]', before(PUNCT|in|at|by) after(i|we ANY ANY), '']
        - [study, learn, '', how to swim|drive|cook|ride|read, '']
        - [support, stand, 'can|ca|could|cannot not|n''t? after(cannot|not|n''t)', the noise|heat|pain|smell|cold, '']
        - [take, have, '', 'a ADJ? good|great time before(PUNCT|with|in|at)', '']
        - [talk, tell, '', me|him|us that|the|a|what, '']
        - [tell, say, '', (hello|goodbye|sorry|yes|thanks | good morning|night|bye) before(to|PUNCT), '']
        - [tell, ask, '', 'me|him|her|us if|whether i|he|she|we wanted|could|would [!PUNCT]* "."', '']
        - [wait, expect, '', that NP will|would, '']
        - [watch, look, '', 'at NP[human] after(watch|watched|watching at me|him|her|us|them)', '']
        - [wear, put, '', on my|his|her|your|their coat|shoes|clothes|jacket|hat before(and), '']
        - [win, beat, '', me|him|us before(PUNCT|at|in|by), '']
        - [wish, hope, 'i|we ADV?', 'that? not-before(i|we can|am|are|ca) (i|you|we|they|he|she|it | DET NOUN) (will|can|wo|''ll|ca | VERB[form=third] | are|am)', '']
        - [wound, hurt, '', my|your|his|her|their feelings, '']
        - [wound, damage, '', the|my|his|her|your|our|their car|building|environment|house|roof, '']
        - [go, be, "(i|we|you VERB[lemma=have] | VERB[lemma=have] you) never|ever", "before(to [country|city] | abroad)", never-gone-to]
        - [become, come, "dream|dreams|wish|wishes|expectations [!PUNCT]{0,3}", true, '']
        - [do, go, "not-after(going|like|prefer|love to) not-after(VERB[lemma=have] ADV?)", "swimming|walking|running|hiking|cycling before(PUNCT|SCONJ|ADP|ADV|every)", '']
        - [do, make, "not-after(<clause-start> | [wh-word])", "me|us|him|them ADV? (ADJ[word!=good|wrong|proud|best] | VERB[form=base]) not-before(NOUN)", '']
        - [get, make, "", "things|matters ADV? worse|better|easier", '']
        - [put, make, "", "me|him|us|them|you ADV? nervous|happy|sad|angry|crazy", '']
        - [let, make, "", "me|him|us|them|you|people ADV? nervous|happy|sad|angry|crazy|tired|embarrassed|upset not-before(NOUN)", '']
        - [make, let, "(letter|order|writing) to", "you|him|her|them know", '']
        - [make, do, "", "it|this|that (in DET? ADJ way | by PRON[case=reflexive] | on my|your|their|our own)", '']
        - [make, do, "", "everything (i|we|they|you|he|she can|could | possible to)", '']
        - [know, meet, "", "(a lot of | lots of | many|more|other|different|interesting) ADJ? people from", '']
        - [know, visit, "(want|like|love|opportunity|chance) to", "(new|other|different|many places|countries|cities | [country|city]) not-before(<noun-goes-on> | VERB | well|better)", '']
        - [join, attend, "", "DET ADJ? exhibition|festival|conference|seminar|ceremony|fair|show before(PUNCT|ADP|to|and)", '']
        - [win, beat, "", "(the|his|her|their|our|your|my|that|another ADJ? team|opponent|opponents|rival|rivals | them) before(PUNCT|at|in|by|of)", '']
        - [tell, give, "", "me|us|you|him|her|them (some|any|more|further | a few)? ADJ? advice|suggestions|suggestion|idea|ideas|example|examples|tips not-before(VERB|NOUN)", '']
        - [tell, ask, "", "me|him|her|us a|some|many question|questions", '']
        - [say, tell, "(i|we|he|she|they|you VERB[lemma=be])", "after(said) before(that|to | i|we|it|there|they)", '']
        - [say, express, "", "my|our dissatisfaction|disappointment|gratitude|thanks|concern", '']
        - [speak, say, "", "(hello|goodbye|sorry|something|anything|nothing) before(PUNCT|to|about)", '']
        - [talk, say, "", "(hello|goodbye|sorry|something|anything|nothing) before(PUNCT|to)", '']
        - [talk, speak, "", "[language] not-before(<noun-goes-on>)", '']
        - [say, speak, "", "[language] before(well|fluently|very)", '']
        - [see, watch, "", "tv|television before(PUNCT|ADP|CCONJ)", '']
        - [lay, lie, "VERB[lemma=be] ADV{0,2} NP[kind=time]?", "after(laying) before(on|in|there | down on)", '']
        - [raise, rise, "NP[lemma=price|temperature|sun|unemployment|level|number|population|cost|rate|amount|percentage|figure|proportion] (VERB[auxiliary|modal] ADV?)?", "not-after(be|is|are|was|were|been ADV? raised) before(ADV? PUNCT | by|from|to NUM | ADV[manner-adverb|degree-adverb] | dramatically|significantly | NUM \"%\")", '']
        - [rise, raise, "", "my|your|his|her|their|our NOUN[lemma=voice|head|arm|child|eye|glass|level|question|issue|profile]", '']
        - [rise, raise, "", "(DET ADJ?)? question|questions|issue|issues|concerns|doubts|children", '']
        - [arise, raise, "", "(DET ADJ?)? question|questions|issue|issues|concerns|doubts", '']
        - [grow, raise, "", "DET? ADJ? animals|cattle|chickens|sheep|cows", '']
        - [live, stay, "", "in|at (a|the ADJ?)? NOUN? hotel|hotels|hostel|cabin|cabins before(PUNCT|because|than|for|during)", '']
        - [wish, hope, "i|we ADV?", "to see|hear|meet you|from ANY? soon", '']
        - [wait, expect, "", "(a baby | too much | something ADJ | nothing) before(PUNCT|from)", '']
        - [expect, look, "VERB[lemma=be]", forward to, '']
        - [listen, hear, "", "a|an ADJ? noise|scream|voice|sound|shot|explosion|knock", '']
        - [hear, listen, "VERB[lemma=be]", "after(hearing) to NP", '']
        - [notice, note, please, that, '']
        - [notice, notify, "", "me|us|you about|of", '']
        - [remember, remind, "", "you of|that|to after(to remember you ANY)", '']
        - [avoid, prevent, "", "me|us|him|them|you|people|it from|to", '']
        - [approve, pass, "", "my|his|her|the ADJ? exams|exam", '']
        - [increment, increase, "", "DET NOUN[lemma=cost|price|knowledge|number|level|chance|passion|sale] not-before(by)", '']
        - [contaminate, pollute, "", "the air|environment|planet|city|atmosphere", '']
        - [propose, offer, "", "(me|us|him|you a|an|some)", '']
        - [learn, study, "", "at|in the? university|college before(PUNCT|and)", '']
        - [learn, study, "", "for DET ADJ? exam|exams|test|tests", '']
        - [lose, leave, "", "NP[size=simple] at home", '']
        - [let, leave, "", "me|him|her|us|them alone", '']
        - [leave, let, "", "me|him|her|us|them in|down before(PUNCT)", '']
        - [arrive, reach, "", "the top|summit|level|age of", '']
        - [enquire|inquire, require, "you", "any|further|more ADJ? information", '']
        - [win, earn, "", "(a lot of | more|much|enough|some) money (by working | at work | for DET work|job)", '']
        - [pay, spend, "", "(a lot of | more|much|less|my|your|their) time", '']
        - [cost, take, it, "me|us|him|her|you|them NUM hours|minutes|days to", '']
        - [spend, take, it, "(me|us|him|her|you|them)? (NUM | a long | a lot of) [time-unit|time] to", '']
        - [last, take, it, "(NUM) [time-unit] to VERB", '']
        - [get, have, "", "a baby before(PUNCT|after|in|when)", '']
        - [take, have, "", "a ADJ? (coffee|drink|beer | cup of) before(PUNCT|with|coffee|tea|and)", '']
        - [take, keep|bear, "", "in mind", '']
        - [take, have, "", "(my|our|their)? breakfast|lunch|dinner before(PUNCT|at|with|in)", '']
        - [notice, note, "(like|important|interesting|necessary) to", that, '']
        - [notice, note, "(should|must) be", that, '']
        - [make, ask, "", "me|him|her|us|them|you (a|some|many | a lot of | a few) question|questions", '']
        - [tell, say, "what do|did NP", 'before("?")', '']
        - [tell, say, "not-after(VERB[lemma=be] ADV?)", "nothing before(PUNCT|and)", '']
        - [lend, borrow, "can|could|may i|we", "your NOUN", '']
        - [remind, remember, "(please | <sentence-start> | must|should)", "to VERB[form=base]", '']
        - [raise, rise, "NP[lemma=price|temperature|unemployment|cost|rate|sale] (VERB[lemma=have|will])?", "before(last|this|every [time] | again|quickly)", '']

  - id: do-shopping
    topic: collocations
    match: 'verb:VERB[lemma=do heads=VG] noun:@shopping before(PUNCT|CCONJ|SCONJ|ADP|ADV|every)'
    fix: ["{verb lemma=go} {noun}", "{verb} the {noun}"]
    message: We say “go shopping” for pleasure, and “do the shopping” for food and everyday things.
    wrong:
      - We often [do shopping → go shopping|do the shopping] on Saturdays.
    right:
      - We do the shopping on Saturdays.
      - Do shopping centres close early?

  - id: practise-a-sport
    topic: collocations
    match: $before verb:@[lemma=practise|practice any-reading] $object not-before(<noun-goes-on>)
    unless:
      - {why: the aim is to get better, sentence-has: "improve|better|hard|harder|must | every day", example: She likes to practise tennis every day.}
    underline: verb
    fix: "{verb from=VERB lemma=$right}"
    message: “{verb}” means to train in order to get better. For taking part in a sport, say “$right”.
    table:
      columns: [before, object, right, alias]
      rows:
        - ["not-after(DET|ADJ|ADP)", "(a lot of | DET|NUM | more|many)? ADJ? sport|sports", do|play, ""]
        - ["(i|we|they|you|he|she ADV? | VERB to | VERB[lemma=like|love|enjoy|have|be|start] ADV? | can | often|usually|never)", tennis|football|basketball|golf|volleyball|rugby|baseball|badminton|hockey|handball|soccer, play, practise-a-game]
        - ["(VERB to | usually|often)", climbing|sailing|surfing|rafting|skiing|jogging|hiking|diving|cycling, go, ""]
    wrong:
      - Children should [practise → do|play] sport every week.
      - On holiday I like to [practise → play] volleyball.
    right:
      - She practises her serve every day.

  - id: switch-on-not-open
    topic: collocations
    match: 'verb:@VERB[lemma=$verb] NP[size=simple lemma=light|television|tv|radio|heating|lamp first.category=DET] not-before(<noun-goes-on>)'
    underline: verb
    fix: '{verb lemma=turn} $particle'
    message: For a light or a machine we say “turn $particle”, not “{verb}”.
    wrong:
      - Please [close → turn off] the light.
    right:
      - Please close the door.
    table:
      columns: [verb, particle]
      rows:
        - [close, off]
        - [open, on]
