# A verb with the wrong preposition. The last column says what must follow, where the pair can also be correct.
group: prepositions
type: preposition
topic: prepositions
automata:
  - id: verb-with-impossible-preposition
    level: sure
    match: 'not-after(DET[word!=that|this|all|both|each|which]) verb:@VERB[lemma=$verb in!=NP] ADV[!place-adverb word!=instead|regardless|ahead|apart|enough|prior|next|close|out|up|down|independently|differently]? not-before(<free-phrase>) preposition:$wrong before(<governed>) $next'
    underline: preposition
    fix: '$right'
    message: Here “{verb}” is followed by “$right”, not “{preposition}”.
    wrong:
      - The price depends [of → on] the season.
      - Two hundred runners participated [to → in] the race.
    right:
      - It depends in part on you.
      - It depends, of course, on you.
      - We listened at the door.
    table:
      columns: [verb, wrong, right, next]
      rows:
        - [abstain, of|to, from, '']
        - [adapt, at|with|in, to, 'NP[lemma=situation|change|climate|culture|life|environment|condition]']
        - [adhere, at|on|of, to, 'NP[lemma=rule|standard|law|principle|norm]']
        - [agree, to|at|of|for, with, me|him|us|them|you]
        - [aim, on|in|for|to, at, <gerund>]
        - [apologise, of|on|from, for, 'not-before(NP[kind=place] | television|tv)']
        - [apologize, of|on|from, for, 'not-before(NP[kind=place] | television|tv)']
        - [apply, at|on, for, 'NP[lemma=job|post|position|visa|scholarship|grant|loan|passport]']
        - [approve, about|with|on, of, '']
        - [believe, to|on|at, in, god|ghosts|love|magic|miracles|myself|yourself|himself|herself|themselves|ourselves]
        - [belong, at|for|of, to, 'NP[human]']
        - [benefit, of, from, not-after(benefit|benefits ANY)]
        - [boast, for|on, about, my|his|her|their|our|your]
        - [brag, for|on, about, my|his|her|their|our|your]
        - [capitalise, of|to|about, on, '']
        - [capitalize, of|to|about, on, '']
        - [care, of, about, 'after(not|n''t|never|i|we|they|who ADV? ANY ANY)']
        - [coincide, to, with, 'NP[human]']
        - [collaborate, to, with, 'NP[human]']
        - [compete, to, with|against, 'NP[human]']
        - [complain, on|for, about, 'NP[!human kind!=place lemma!=internet|phone|twitter|facebook|website|television|tv|medium|media]']
        - [comply, to|of, with, '']
        - [concentrate, to|at|about, on, 'not-before(NP[kind=place] | NUM)']
        - [conform, at|on|of, to, 'NP[lemma=rule|standard|law|principle|norm]']
        - [consent, for|on|with, to, <gerund>]
        - [consist, on|from|about, of, '']
        - [contribute, at, to, 'NP[kind!=place]']
        - [cooperate, to, with, 'NP[human]']
        - [co-operate, to, with, 'NP[human]']
        - [cope, to|of, with, '']
        - [depend, of|from|to|at, on, '']
        - [derive, of, from, '']
        - [differ, of|to|than, from, '']
        - [disagree, to|at|of|for, with, me|him|us|them|you]
        - [disapprove, about|with|on, of, '']
        - [dream, with|on|for|to, of|about, <gerund>]
        - [dwell, of|to|about, on, '']
        - [elaborate, of|to|about, on, '']
        - [embark, of|to|about, on, '']
        - [escape, of, from, not-after(escape|escapes ANY)]
        - [focus, to|at|about, on, 'not-before(NP[kind=place] | NUM)']
        - [gaze, to|on, at, <somebody>]
        - [glance, to|on, at, <somebody>]
        - [graduate, of, from, not-after(graduate|graduates ANY)]
        - [happen, at|on, to, <somebody>]
        - [hide, of, from, 'NP[human]']
        - [hope, in|on, for, the best]
        - [indulge, on|to, in, <gerund>]
        - [insist, in|for|about|of, on, <gerund>]
        - [interact, to, with, 'NP[human]']
        - [interfere, on|to|into, in|with, '']
        - [invest, on|to|at, in, 'NP[lemma=education|technology|research|property|share|project|equipment|infrastructure]']
        - [knock, to|in, on|at, DET door]
        - [laugh, of, at, '']
        - [lead, at|in|for, to, 'NP[lemma=problem|increase|death|conflict|obesity|success|failure]']
        - [lie, at, to, <somebody>]
        - [listen, at|for|on, to, 'DET? ADJ? music|songs|song']
        - [object, against|at|about|for, to, <gerund>]
        - [originate, of, from, '']
        - [participate, to|of, in, '']
        - [pay, of|on, for, DET ticket|tickets|meal|drinks|damage]
        - [persist, on|to, in, <gerund>]
        - [react, on|at|for, to, 'NP[lemma=news|situation|criticism|change|comment|problem]']
        - [recover, of, from, '']
        - [refer, about, to, '']
        - [refrain, of|to, from, '']
        - [rely, of|in|to|at|from, on, '']
        - [reply, for|at|on, to, 'NP[lemma=letter|email|e-mail|message|question|invitation|advertisement|request|offer|enquiry|inquiry]']
        - [resign, of, from, 'NP[lemma=job|post|position|company|work]']
        - [respond, for|at|on, to, 'NP[lemma=letter|email|e-mail|message|question|invitation|advertisement|request|offer|need]']
        - [result, to|on|into, in, 'after(VERB[modal] ANY ANY) | after(resulted|resulting ANY)']
        - [retire, of, from, 'NP[lemma=job|post|position|company|work]']
        - [scream, on|against, at, <somebody>]
        - [shout, on|against, at, <somebody>]
        - [smile, on|for, at, me|him|you not-before(<noun-goes-on>)]
        - [socialise, to, with, 'NP[human]']
        - [socialize, to, with, 'NP[human]']
        - [specialise, on|at|to, in, 'not-before(NP[kind=place])']
        - [specialize, on|at|to, in, 'not-before(NP[kind=place])']
        - [stare, to|on, at, <somebody>]
        - [stem, of, from, '']
        - [subscribe, at|on|in, to, 'NP[lemma=magazine|newsletter|channel|newspaper|service]']
        - [succeed, on|to|of|for, in, <gerund>]
        - [suffer, of, from, '']
        - [sympathise, to, with, 'NP[human]']
        - [sympathise, for, with, 'NP[human]']
        - [sympathize, to, with, 'NP[human]']
        - [sympathize, for, with, 'NP[human]']
        - [think, in|on|at, of|about, 'VERB[form=ing lemma!=be|do] not-before(<noun-goes-on>)']
        - [translate, in|on, into, '[language] not-before(<noun-goes-on>)']
        - [vote, to|at, for, <somebody>]
        - [wait, to, for, (<somebody> | DET bus|train|answer|reply|letter)]
        - [wink, on|for, at, me|him|you not-before(<noun-goes-on>)]
        - [worry, of|on, about, not-after(worry|worries ANY) | after(not|n't|to ANY ANY)]
        - [yell, on|against, at, <somebody>]

  - id: depend-a-lot-of
    level: sure
    match: 'verb:@VERB[lemma=depend] (a lot | very much | a great deal) preposition:of|from not-before(course | the time)'
    underline: preposition
    fix: 'on'
    message: “{verb}” is followed by “on”, not “{preposition}”.
    wrong:
      - It depends a lot [of → on] luck.
    right:
      - It depends a lot on luck.

  - id: verb-with-wrong-preposition
    match: 'not-after(DET[word!=that|this|all|both|each|which]) verb:@VERB[lemma=$verb in!=NP] ADV[!place-adverb word!=instead|regardless|ahead|apart|enough|prior|next|close|out|up|down|independently|differently]? not-before(<free-phrase>) preposition:$wrong before(<governed>) $next'
    underline: preposition
    fix: '$right'
    message: Here “{verb}” is followed by “$right”, not “{preposition}”.
    wrong:
      - The team consists [in → of] five players.
      - Don't look [to → at] the sun!
    right:
      - Happiness consists in wanting little.
      - We look to you for help.
      - He died for his country.
    table:
      columns: [verb, wrong, right, next]
      rows:
        - [adapt, with, to, 'DET? new']
        - [adjust, with, to, 'DET? new']
        - [apologise, with|at|from, to, 'NP[human]']
        - [apologize, with|at|from, to, 'NP[human]']
        - [apply, to, for, 'DET ADJ? job|post|position|visa|scholarship|loan after(i|we|to|am|''m ANY ANY ANY{2,3})']
        - [argue, to, with, 'NP[human]']
        - [arrive, in, at, the station|airport|hotel|party|restaurant|cinema|theatre not-before(<noun-goes-on>)]
        - [ask, about|of, for, 'a ADJ? refund']
        - [benefit, by|with, from, 'NP[!human] after(VERB[modal] ADV? ANY ANY ANY{1,4})']
        - [break, in, into, DET house|flat|apartment|shop|bank|office]
        - [bump, against|with|to|on, into, DET tree|wall|car|lorry|truck]
        - [burst, in|to, into, tears|flames|laughter]
        - [chat, at, with|to, 'NP[human]']
        - [come, of, from, '[country|city] not-before(<noun-goes-on>)']
        - [comment, about|of, on, after(to|not|n't|i|we|they ANY ANY)]
        - [communicate, to, with, each other]
        - [complain, with|at, to, DET manager|police|owner|director|waiter]
        - [concentrate, in, on, 'NP[lemma=study|work|job|task|homework|lesson|problem|career|goal]']
        - [concentrate, for, on, <gerund>]
        - [connect, with|in|on|at, to, the internet|network]
        - [consist, in, of, NUM|several|many|different]
        - [contribute, for|on|in, to, 'NP[lemma=development|success|growth|society|economy|pollution|warming|problem|improvement|increase]']
        - [count, with|in, on, you|me not-before(<noun-goes-on>)]
        - [crash, against|with|to|on, into, DET tree|wall|car|lorry|truck]
        - [deal, to|about|of, with, 'NP[lemma=problem|situation|issue|stress|it]']
        - [decide, of, on, '']
        - [depend, in|about|with, on, not-before(NP on|upon)]
        - [die, for|by|with, of|from, cancer|hunger|starvation|thirst|aids|malaria|pneumonia]
        - [differ, with, from, each other | one another]
        - [divide, in|to|on, into, '(NUM | several|different|small|smaller) ADJ? groups|parts|teams|sections|categories|pieces|classes']
        - [dream, from|with, of|about, 'NP[!human]']
        - [enrol, to|at, on|in, 'DET ADJ? course|class']
        - [enroll, to|at, on|in, 'DET ADJ? course|class']
        - [explain, for|at, to, <somebody>]
        - [fail, at|on, in, DET attempt|attempts]
        - [fight, to, for, DET rights|freedom]
        - [focus, in, on, 'not-before(on|upon | NP[kind=place] | NP on)']
        - [get, in|into, on, the|a bus|train|plane|bike|tram|ferry not-before(<noun-goes-on>)]
        - [get, on|onto, into|in, DET car|taxi not-before(<noun-goes-on>)]
        - [get, off, out of, DET car|taxi not-before(<noun-goes-on>)]
        - [go, to|in, on, 'a|an ADJ? trip|journey|excursion|tour|cruise|holiday|vacation|diet|safari|expedition not-before(<noun-goes-on>)']
        - [go, to|in|at, on, holiday|holidays|vacation|strike not-before(<noun-goes-on>)]
        - [go, to, for, 'a ADJ? walk|swim|run|drink|ride|stroll|jog not-before(<noun-goes-on>)']
        - [hear, for, from, you before(soon|PUNCT|as)]
        - [hear, of|about|to, from, you soon]
        - [invest, for, in, education|technology|research|property|shares]
        - [laugh, on|from|to, at, (<somebody> | DET joke|jokes)]
        - [leave, to, for, '[country|city] not-before(<noun-goes-on>)']
        - [lie, for, to, me|us]
        - [live, of|with, on, 'DET? ADJ? pension|salary|benefits not-before(<noun-goes-on>)']
        - [look, to|on, at, 'NP[lemma=picture|photo|photograph|painting|clock|watch|screen|face|sun|star|advertisement|menu|graph|chart|timetable|programme] not-before(for)']
        - [object, against|at, to, '']
        - [participate, on|at, in, 'NP[lemma=competition|activity|project|game|race|discussion|event|programme|program|contest|course|show|concert|festival|survey|debate|tournament]']
        - [participate, at|on, in, 'NP[lemma=meeting|conference|class|lesson|workshop|election|match|conversation]']
        - [point, on, at|to, <somebody>]
        - [prepare, to|at, for, 'DET ADJ? exam|exams|test|tests|interview|examination|trip|competition']
        - [protest, for|of, against, 'DET? war|racism|cuts|pollution']
        - [quarrel, to, with, 'NP[human]']
        - [react, against|about, to, the news]
        - [relate, with, to, after(related ANY)]
        - [reply, for, to, me|us|it]
        - [revise, to, for, 'DET ADJ? exam|exams|test|tests|examination']
        - [say, for|at, to, <somebody>]
        - [search, after|of|about, for, not-after(search ANY)]
        - [sign, to, up for, 'a ADJ? course']
        - [smell, to|at, of, smoke|gas|fish|alcohol|garlic]
        - [speak, for|on, about, 'my|our|his|her|their ADJ? problems|problem|feelings|life|experience|experiences|holiday|holidays|plans']
        - [split, in|to|on, into, '(NUM | several|different|small|smaller) ADJ? groups|parts|teams|sections|categories|pieces|classes']
        - [study, to, for, 'DET ADJ? exam|exams|test|tests|examination']
        - [succeed, at, in, <gerund>]
        - [suffer, by|with, from, 'DET? ADJ? stress|depression|hunger|disease|diseases|pollution|obesity|poverty|insomnia']
        - [talk, for|on, about, 'my|our|his|her|their ADJ? problems|problem|feelings|life|experience|experiences|holiday|holidays|plans']
        - [think, to, about|of, me|him|us|them|you not-before(<noun-goes-on>)]
        - [think, in, of|about, 'NP[lemma=problem|family|consequence|idea|possibility|thing|friend|other|health|technology|money|you|solution] <phrase-over>']
        - [think, to, about|of, 'my|your|his|our|their NOUN[!time]']
        - [transform, in, into, 'a|an ADJ? nightmare|disaster|monster|reality|frog|museum|hotel|problem']
        - [turn, in, into, 'a|an ADJ? nightmare|disaster|monster|reality|frog|museum|hotel|problem']
        - [work, like, as, 'a|an ADJ? [profession lemma!=slave|dog|professional|pro]']
        - [write, at, to, <somebody>]

  - id: preposition-after-object
    match: 'verb:@VERB[lemma=$verb in!=NP] $object not-before(<free-phrase>) preposition:$wrong before(<governed>) $next'
    underline: preposition
    fix: '$right'
    message: With “{verb}”, this complement is introduced by “$right”, not “{preposition}”.
    wrong:
      - They accused him [for → of] cheating.
      - She spends all her money [for → on] books.
      - Thank you [about → for] the flowers.
    right:
      - She spends her money in the market.
      - He spent money for the first time.
      - We spent a day in Rome.
    table:
      columns: [verb, object, wrong, right, next]
      rows:
        - [accuse, 'NP[size=simple]?', for|about|with|to, of, <gerund> | theft|murder|fraud]
        - [add, 'NP[size=simple]', in|at|on, to, DET list|collection|programme]
        - [ask, <somebody>, about|of, for, '(a ADJ? refund | help|permission)']
        - [ban, 'NP[size=simple]', of|for|to|against, from, <gerund> after(PRON|people|children|students ANY ANY)]
        - [base, 'NP[size=simple]', in, on, 'NP[lemma=fact|experience|story|evidence]']
        - [be, in touch|contact, to|of, with, '']
        - [be, 'ADV? in love', of|to|for|on, with, 'NP[human]']
        - [blame, 'NP[human size=simple]', of|about, for, '']
        - [borrow, 'NP[size=simple]', to, from, 'NP[human] not-before(VERB)']
        - [borrow, it|them|money, of|at, from, 'NP[human]']
        - [compare, 'NP[size=simple]', than|at, with|to, '']
        - [congratulate, 'NP[size=simple]', about|of|with|for, on, '']
        - [convince, <somebody>, about, of, '']
        - [criticise, 'PRON[personal-pronoun]', of|about, for, not-before(sins | DET sins)]
        - [criticize, 'PRON[personal-pronoun]', of|about, for, not-before(sins | DET sins)]
        - [cut, 'NP[size=simple]', in|to|on, into, '(NUM | several|different|small|smaller) ADJ? groups|parts|teams|sections|categories|pieces']
        - [deprive, <somebody>, from, of, '']
        - [describe, 'NP[size=simple !human]', at|for, to, me|him|us before(PUNCT)]
        - [discourage, 'NP[size=simple]', of|for|to|against, from, <gerund> after(PRON|people|children|students ANY ANY)]
        - [discuss, 'NP[size=simple !human]', to, with, 'NP[human]']
        - [dissuade, 'NP[size=simple]', of|for|to|against, from, <gerund> after(PRON|people|children|students ANY ANY)]
        - [divide, 'NP[size=simple]', in|to|on, into, '(NUM | several|different|small|smaller) ADJ? groups|parts|teams|sections|categories|pieces']
        - [explain, 'NP[size=simple !human]', at|for, to, me|him|us before(PUNCT)]
        - [fall, 'ADV? in love', of|to|for|on, with, 'NP[human]']
        - [fill, it|them, of|by, with, '']
        - [forgive, 'PRON[personal-pronoun]', of|about, for, not-before(sins | DET sins)]
        - [get, rid, from|off|with, of, '']
        - [get, 'on|along well?', to, with, 'NP[human]']
        - [get, in touch|contact, to|of, with, '']
        - [have, 'a ADJ? look', to, at, '']
        - [help, <somebody>, for|on|at, with, 'DET ADJ? homework|housework|problem|problems|project|work|luggage']
        - [help, <somebody>, in, with, 'DET ADJ? homework|housework|problem|problems|luggage']
        - [hide, 'NP[size=simple !human]', to, from, 'NP[human]']
        - [inform, <somebody>, for|on, about|of, '']
        - [introduce, <somebody>, with|at|for, to, 'NP[human]']
        - [invest, 'ADJ? money', on|to|for, in, '']
        - [invite, 'NP[human size=simple]?', at|in|on, to, 'DET ADJ? party|wedding|house|dinner|concert|birthday']
        - [keep, in touch|contact, to|of, with, '']
        - [keep, an eye, at|in|to, on, '']
        - [keep, up, to, with, 'DET? ADJ? news|changes|technology|fashion|trends']
        - [look, forward, for|at|in|on|of|about|from, to, '']
        - [make, fun, about|on|at|with|from, of, 'NP[human]']
        - [make, 'ADJ? use', from, of, '']
        - [make, 'ADJ? friends', to, with, '']
        - [pay, 'ADJ{0,2} attention', on|at|for|of|about, to, 'not-before(NP[kind=place] | class|lessons)']
        - [play, 'a|an ADJ{0,2} role|part', on|to|at, in, 'NP[lemma=life|society|development|education|economy|history|process]']
        - [praise, 'PRON[personal-pronoun]', of|about, for, not-before(sins | DET sins)]
        - [prefer, 'NP[size=simple first.word!=more|less|fewer|other first.degree!=comparative]', than, to, 'NP[size=simple]']
        - [prefer, '<gerund> NP[size=simple]?', than, to, <gerund>]
        - [prevent, 'NP[size=simple]', of|for|to|against, from, <gerund> after(PRON|people|children|students ANY ANY)]
        - [prohibit, 'NP[size=simple]', of|for|to|against, from, <gerund> after(PRON|people|children|students ANY ANY)]
        - [protect, PRON|people|children, of, from, '']
        - [provide, <somebody>, of|by, with, '']
        - [punish, 'PRON[personal-pronoun]', of|about, for, not-before(sins | DET sins)]
        - [put, 'ADJ{0,2} pressure|emphasis', to|in|at, on, 'NP[human]']
        - [remind, <somebody>, to|on|at|for, of, NP]
        - [replace, 'NP[size=simple]', for|to, with, a|an|another]
        - [rescue, 'PRON[personal-pronoun]', of, from, '']
        - [rob, <somebody>, from, of, '']
        - [run, out, from, of, money|time|petrol|food|water|ideas]
        - [save, 'PRON[personal-pronoun]', of, from, '']
        - [say, hello|goodbye|sorry|thanks, at|with, to, 'NP[human]']
        - [share, 'NP[size=simple !human]', to, with, 'NP[human]']
        - [spend, '(ADV | DET | a lot of | lots of | ADJ | NP of){0,3} money|fortune|savings|salary|pounds|euros|dollars', for|to, on, 'NP[!human word!=nothing]']
        - [spend, '(ADV | DET | a lot of | lots of | ADJ | NP of){0,3} money|fortune|savings|salary|pounds|euros|dollars', in|with|at, on, 'NP[lemma=clothes|thing|food|something|book|game|entertainment|education|research|present|shoe|souvenir|ticket|advertising|health|equipment|product]']
        - [spend, '(ADV | DET | a lot of | lots of | ADJ){0,3} time|hours', for, on, 'NP[!human !collective !PRON]']
        - [split, 'NP[size=simple]', in|to|on, into, '(NUM | several|different|small|smaller) ADJ? groups|parts|teams|sections|categories|pieces']
        - [stay, in touch|contact, to|of, with, '']
        - [steal, 'NP[size=simple]', to, from, 'NP[human] not-before(VERB)']
        - [supply, <somebody>, of|by, with, '']
        - [suspect, 'NP[human size=simple]', for|about, of, <gerund>]
        - [take, 'ADJ? care', about|for, of, '']
        - [take, 'ADJ? part', at|on|to, in, 'NP[lemma=competition|activity|project|game|race|discussion|event|programme|program|contest|course|show|concert|festival|survey|debate|tournament|it|class|lesson|meeting|camp|match|conference|play]']
        - [take, 'ADJ? advantage', from|on|about, of, '']
        - [take, 'DET? ADJ? responsibility', of|about|on, for, '']
        - [take, 'DET? ADJ? photo|photos|picture|pictures|photographs', to, of, 'NP[!human kind!=place]']
        - [take, 'a ADJ? look', to, at, '']
        - [thank, 'NP[human size=simple] (very|so much | a lot | again)?', about|of|to|by, for, '(NP[!human] | <gerund>)']
        - [throw, 'DET? stones|eggs|tomatoes|stone', to|on, at, 'NP[human]']
        - [translate, 'NP[size=simple] (from [language])?', in|on, into, '[language] not-before(<noun-goes-on>)']
        - [warn, <somebody>, for|from, about|against, '']
        - [waste, '(ADV | DET | a lot of | lots of | ADJ | NP of){0,3} money|fortune|savings|salary|pounds|euros|dollars', for|to, on, 'NP[!human word!=nothing]']
        - [waste, '(ADV | DET | a lot of | lots of | ADJ | NP of){0,3} money|fortune|savings|salary|pounds|euros|dollars', in|with|at, on, 'NP[lemma=clothes|thing|food|something|book|game|entertainment|education|research|present|shoe|souvenir|ticket|advertising|health|equipment|product]']
        - [waste, '(ADV | DET | a lot of | lots of | ADJ){0,3} time|hours', for, on, 'NP[!human !collective !PRON]']
        - [welcome, 'NP[human size=simple]', at|in, to, 'our|my ADJ? school|town|city|country|company|website']

  - id: arrive-to-a-city
    level: sure
    topic: place-prepositions
    match: 'verb:@VERB[lemma=arrive] ADV[word!=late|early|close|next]? preposition:to|at|into ([country|city] | the [country-with-the]) not-before(<noun-goes-on> | airport|station)'
    underline: preposition
    fix: 'in'
    message: We say “arrive in” a town or a country.
    wrong:
      - We arrived [to → in] Madrid at noon.
    right:
      - We arrived at London Bridge.
      - We arrived in Spain.

  - id: arrive-to-an-area
    topic: place-prepositions
    priority: 1
    match: 'verb:@VERB[lemma=arrive] ADV[word!=late|early|close|next]? preposition:to NP[size=simple lemma=city|town|country|village|capital|area|region]'
    underline: preposition
    fix: ["in", "at"]
    message: We say “arrive in” a town or a country, never “{verb} to”.
    wrong:
      - They arrived [to → in] this country as children.
    right:
      - They arrived to find it empty.

  - id: arrive-to
    level: sure
    topic: place-prepositions
    match:
      - 'verb:@VERB[lemma=arrive] ADV[word!=late|early|close|next]? preposition:to NP[size=simple first.category=DET !country-with-the lemma!=city|town|country|village|capital|area|region|applause|cheer|welcome|sound|news|surprise|ovation|rescue|aid|scene|chaos|crowd|smell|sight|reception|silence first.word!=a|an]'
      - 'verb:@VERB[lemma=arrive] ADV[word!=late|early|close|next]? preposition:to (school|university|college | work[NOUN])'
    underline: preposition
    fix: 'at'
    message: We say “arrive at” a place, not “{verb} to”.
    wrong:
      - The coach arrived [to → at] the hotel.
    right:
      - The plumber arrived to mend the tap.
      - She arrived to a warm welcome.
