# A preposition where English has none.
group: prepositions
type: preposition
topic: verb-and-object
patterns:
  not-a-noun: not-after((DET[word!=that|this|all|both|each|which] | ADP[word!=to] | "'s"[PART]) ADJ{0,2} | ADJ)
automata:
  - id: direct-object-with-preposition
    level: sure
    match: '<not-a-noun> verb:@VERB[lemma=$verb in!=NP] not-before(<free-phrase> | about (NUM | half | a third|dozen|hundred)) preposition:$wrong before(<governed>) $next'
    unless:
      - why: in a passive or after a relative pronoun, the object has already come
        is: {verb: "(after(VERB[lemma=be|get] ADV{0,2}) [form=participle] | after(what|which|whatever|anything|everything|something|nothing|things that? NP? VERB{0,2} to?) ANY)"}
    fix: {preposition: ""}
    message: Here “{verb}” takes its object directly, without “{preposition}”.
    wrong:
      - We must discuss [about → ] your plans.
      - She married [with → ] a pilot.
      - Nobody answered [to → ] my question.
    right:
      - We discussed about ten ideas.
      - The answer to my question was no.
      - He was told to go.
    table:
      columns: [verb, wrong, next]
      rows:
        - [accompany, with, <somebody>]
        - [advise, to, <somebody> to|that|about|of]
        - [affect, to|on, 'not-after(affect|affects ANY) | after(to|not|n''t|it ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [allow, to, <somebody> to|that|about|of]
        - [answer, to|at|on, 'not-after(answer|answers ANY) NP[lemma=question|letter|email|e-mail|message|phone|call]']
        - [answer, to, 'after(to|i|we|please|not|n''t ANY ANY | VERB[modal] ANY ANY) NP[lemma=question|letter|email|e-mail|message|phone]']
        - [approach, to, not-after(approach|approaches ANY)]
        - [ask, to, 'NP[human]']
        - [attend, to|at|in, 'NP[lemma=class|course|school|lesson|meeting|conference|concert|university|lecture|party|wedding|show|festival|college|seminar|event]']
        - [await, for, '']
        - [comprise, of, not-after(comprised ANY)]
        - [contact, with|to, 'after(to|please|i|we|you|they ADV? ANY ANY | VERB[modal] ANY ANY) NP[human]']
        - [convince, to, <somebody> to|that|about|of]
        - [demand, for, 'after(to|i|we|they ANY ANY | requested|demanded ANY) NP[!human]']
        - [describe, about, '']
        - [discuss, about, '']
        - [disobey, to, '']
        - [emphasise, on, '']
        - [emphasize, on, '']
        - [encourage, to, <somebody> to|that|about|of]
        - [enter, in|into|to|inside, 'NP[lemma=room|house|building|shop|classroom|kitchen|theatre|restaurant|hall|office|university|school|bank|store|church|hotel|museum|flat|bedroom|cinema|stadium]']
        - [give, to, me|him|us|them a|an|some|how]
        - [help, to, 'after(to|i|we|you|they|it ANY ANY | VERB[modal] ANY ANY | helped|helps|helping ANY) <somebody>']
        - [inform, to, <somebody> to|that|about|of]
        - [invite, to, <somebody> to|that|about|of]
        - [join, to, 'NP[lemma=club|team|group|army|class|course|company|party|us|we|you]']
        - [lack, of, 'after(i|we|you|they|he|she|who|not|n''t ADV? ANY ANY | lacks|lacked ANY)']
        - [let, to, <somebody>]
        - [marry, with|to, '(not-after(married ANY) | after(not-after(VERB[lemma=be|get] not|n''t?) i|he|she|we|they|who ANY ANY)) NP[human first.category!=NUM lemma!=child|kid]']
        - [mention, about, 'not-after(as NP VERB? ANY ANY)']
        - [obey, to, '']
        - [offer, to, me|him|us|them a|an|some|how]
        - [oppose, to|against, not-after(opposed ANY)]
        - [persuade, to, <somebody> to|that|about|of]
        - [phone, to, '(NP[human] | PROPN[!country !city])']
        - [reach, to|at, 'NP[lemma=station|airport|destination|hotel|goal|conclusion|agreement|village|town|city|school|home|summit]']
        - [regret, of|about, not-after(regret|regrets ANY)]
        - [remind, to, <somebody> to|that|about|of]
        - [request, for, 'after(to|i|we|they ANY ANY | requested|demanded ANY) NP[!human]']
        - [resemble, to|with|like, '']
        - [resist, to|against, '']
        - [ring, to, '(NP[human] | PROPN[!country !city])']
        - [seek, for, 'NP[lemma=help|job|advice|work|information|solution]']
        - [show, to, me|him|us|them a|an|some|how]
        - [teach, to, me|him|us|them a|an|some|how]
        - [telephone, to, '(NP[human] | PROPN[!country !city])']
        - [tell, to, 'not-after(NOUN told ANY) (NP[human] | PROPN)']
        - [thank, to, 'after(to|i|we ANY ANY | thanked ANY) NP[human]']
        - [visit, to, 'after(to|i|we|will ANY ANY | visited ANY) NP[kind=place]']
        - [warn, to, <somebody> to|that|about|of]

  - id: direct-object-with-unusual-preposition
    match: '<not-a-noun> verb:@VERB[lemma=$verb in!=NP] not-before(<free-phrase> | about (NUM | half | a third|dozen|hundred)) preposition:$wrong before(<governed>) $next'
    unless:
      - why: in a passive or after a relative pronoun, the object has already come
        is: {verb: "(after(VERB[lemma=be|get] ADV{0,2}) [form=participle] | after(what|which|whatever|anything|everything|something|nothing|things that? NP? VERB{0,2} to?) ANY)"}
    fix: {preposition: ""}
    message: Here “{verb}” takes its object directly, without “{preposition}”.
    wrong:
      - You should consider [about → ] moving.
      - They play [at → ] tennis.
    right:
      - We entered into an agreement.
      - I called to book a table.
    table:
      columns: [verb, wrong, next]
      rows:
        - [access, to, 'after((to|can|cannot | VERB[modal] not|n''t) ANY ANY)']
        - [affect, in, 'DET ADJ? life|lives|health']
        - [afford, for, 'NP[!human]']
        - [analyse, about, not-after(research|study|studies ANY)]
        - [analyze, about, not-after(research|study|studies ANY)]
        - [annoy, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [attack, to|against, after(to|they|he ANY ANY | attacked ANY)]
        - [beat, to|against, <somebody>]
        - [benefit, to, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [bother, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [call, to, (me|us|you | DET police|doctor|parents|mother|friend|ambulance)]
        - [celebrate, for, DET birthday|anniversary]
        - [choose, for, 'after(i|we|would|will|to ANY ANY) [sport]']
        - [consider, about, '']
        - [damage, to, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [defeat, to|against, <somebody>]
        - [discuss, on|of, 'NP[lemma=problem|topic|issue|subject|matter|question|plan|it]']
        - [disturb, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [divorce, with|from, 'after(to ANY ANY) NP[human]']
        - [enter, in|into|to, 'NP[lemma=competition|contest|race]']
        - [enter, to, '']
        - [examine, about, not-after(research|study|studies ANY)]
        - [explain, about, how|why|what|it|this|that]
        - [explore, about, not-after(research|study|studies ANY)]
        - [face, with|to, 'after(to|i|we|they|you|will|may ANY ANY) NP[lemma=problem|difficulty|challenge|situation]']
        - [fit, to|for, <somebody>]
        - [forgive, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [harm, to, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [hate, to|of, <somebody>]
        - [hurt, to, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [impact, to|on, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY | influenced ANY)']
        - [influence, to|on, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY | influenced ANY)']
        - [interest, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [investigate, about, not-after(research|study|studies ANY)]
        - [join, in|with, 'NP[lemma=club|team|army|company]']
        - [leave, from, 'DET? house|home|room|school before(PUNCT|and)']
        - [like, to|of, <somebody>]
        - [love, to|of, <somebody>]
        - [meet, to, 'NP[human]']
        - [need, of, after(i|we|you|they|not|n't|will ANY ANY)]
        - [pass, in|from, 'DET ADJ? exam|exams|test']
        - [pay, for, 'DET? ADJ? rent|fee|fees|bill|bills|tax|taxes|fine not-before(<noun-goes-on>)']
        - [play, at|to, '[sport] not-before(<noun-goes-on>)']
        - [play, with|to|at, (computer|video games | cards|chess)]
        - [please, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [reach, to, '[country|city]']
        - [remember, of|on, '']
        - [research, about, not-after(research|study|studies ANY)]
        - [respect, to, after(to|must|should|not|n't ANY ANY)]
        - [see, at, <somebody>]
        - [stress, on, the importance|need|fact]
        - [study, about, not-after(research|study|studies ANY)]
        - [suit, to|for, <somebody>]
        - [support, to, 'after(to|not|n''t ANY ANY | VERB[modal] ADV? ANY ANY)']
        - [surprise, to, 'after(to|not|n''t|it ANY ANY | VERB[modal] ANY ANY) <somebody>']
        - [trust, on|to, 'NP[human]']
        - [trust, in, <somebody>]
        - [use, of, after(i|we|you|they|can|to ANY ANY)]
        - [visit, in|at, '[country|city] after(to|i|we ANY ANY ANY)']
        - [watch, at|to, tv|television | DET film|movie|match|programme]

  - id: preposition-before-place-adverb
    level: sure
    topic: place-prepositions
    match:
      - 'VERB[lemma=go|come|get|return|travel|move|fly|drive|walk|run|arrive|hurry] back? preposition:to|at place:@home not-before(<noun-goes-on> | of) after(to ANY | VERB[lemma=go|come|return] back? ANY ANY)'
      - 'VERB[lemma=go|come|get|travel|move|fly|live|study|work|stay|be|arrive] back? preposition:to|in|at place:@abroad|overseas|upstairs|downstairs|outdoors|indoors|everywhere|somewhere|anywhere not-before(<noun-goes-on> | PRON | ADJ[word!=last|next])'
      - 'VERB[lemma=go|come|travel|move|fly|arrive] back? preposition:to|at place:@there|here not-before(<noun-goes-on> | VERB|and | ADJ[word!=last|next])'
    unless:
      - why: it is one end of a route
        earlier: 'from'
    fix: {preposition: ""}
    message: Here “{place}” is an adverb, so it takes no preposition.
    wrong:
      - We went [to → ] home early.
      - She wants to study [in → ] abroad.
    right:
      - We stayed at home.
      - They sell to overseas buyers.
      - He came from abroad.

  - id: preposition-before-next-last-every
    topic: time-prepositions
    match:
      - 'not-before(UNIT) preposition:in|on|at word:@next|last|every|each time:NOUN[lemma=week|weekend|month|year|summer|winter|spring|autumn|morning|evening|afternoon|night|day number=sing] not-before(<noun-goes-on> | of)'
      - 'preposition:in|on|at word:@next|last|every time:[weekday|month] not-before(<noun-goes-on> | of)'
      - 'preposition:in|on|at word:@this time:morning|afternoon|evening|weekend|week|year|summer not-before(<noun-goes-on> | of | ADJ[word!=last|next])'
      - 'preposition:in|on|at word:@yesterday|tomorrow|nowadays|tonight not-before(NOUN[!day-part] | PART)'
    unless:
      - why: the preposition belongs to the word before
        preceded-by: '(VERB[lemma=depend|rely|focus|look|come|move|carry|put|check|hand|count|concentrate|base|work|give|log|turn|switch|reflect|comment|get|stay|drop|call|pop|bring|take|let|go|join|fly|send|be|live|decide|agree|plan|spend|improve|build] PRON? ADV? | going|interested|later|early)'
      - why: last and next need the where they rank days
        is: {time: "day|morning|evening|afternoon"}
        preceded-by: 'before(ANY next|last)'
    fix: {preposition: ""}
    message: A phrase of time with “{word}” takes no preposition.
    wrong:
      - The course begins [in → ] next month.
      - I saw her [on → ] last Friday.
    right:
      - It was in last week's paper.
      - They moved in last month.
      - It depends on next year.

  - id: needless-preposition-in-phrase
    level: sure
    match: '$before preposition:$wrong $after'
    fix: {preposition: ""}
    message: “{preposition}” is not needed here.
    wrong:
      - We went out despite [of → ] the rain.
    right:
      - We went out in spite of the rain.
    table:
      columns: [before, wrong, after]
      rows:
        - ['@because', of, before(i|we|he|she|they VERB | it|there is|was|are|were)]
        - ['@behind|beside|among', of, before(DET|PRON) not-after(the ANY ANY)]
        - ['@besides', of, before(NP)]
        - ['@during', of|in, before(NP)]
        - ['@including', of|with, before(NP)]
        - [not-after(in) @despite, of, '']
        - [not-after(very|so|too|quite) @near, of|from, before(DET|PROPN|here)]
        - ['@regarding|concerning', to|about|of, before(NP)]
        - ['@towards', to, before(NP)]
        - ['@unlike', to|of, before(NP)]
        - ['VERB[lemma=be] ADV? @worth', to, before(it)]
        - ['@worth', of|for, 'before(VERB[form=ing] not-before(<noun-goes-on>) | it) after(VERB[lemma=be] ADV? not? ANY ANY)']
