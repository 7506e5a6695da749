automata:
  - id: fr-noun-false-friend
    group: word-choice
    type: word-choice
    topic: false-friends
    priority: -1
    match: "$before x:@$word $after"
    underline: x
    fix: "$right"
    message: Here the French “$french” is “$right”. The English “{x}” is used differently.
    table:
      columns: [word, before, after, right, french]
      rows:
        - [scene, "[lemma=actor|singer|musician|band|artist|dancer|concert|microphone|decor|light|guitar|sing|dance] [!PUNCT]{0,6} on|to the?", "not-before(of|where|in)", stage, scène]
        - [formation, "[lemma=follow|do|receive|need|finish|start] DET? ADJ?", "not-before(of|NOUN)", course|training, formation]
        - [reparation, "(under|in | car|house)", "not-before(for)", repair, réparation]
        - [occasion, "([lemma=have|get|miss] | [lemma=give] PRON) the|an|a ADJ?", "before(to VERB | of VERB[form=ing])", opportunity|chance, occasion]
        - [occasion, "[lemma=be] (the | a good|great|unique)", "before(to VERB | for PRON to)", opportunity|chance, occasion]
        - [possibility, "([lemma=have|get|offer] | [lemma=give] PRON?) the", "before(to VERB)", opportunity|chance, possibilité]
        - [travel, "(this | [lemma=enjoy|organise|organize|win|make] the|my|our|your | during the|my|our) ADJ?", "not-before(NOUN)", trip|journey, voyage]
        - [experimentations, "", "", experiments, expériences]
        - [experiences, chemistry|scientific|physics|laboratory|chemical, "", experiments, expériences]
        - [souvenir, "[lemma=have|keep|be|remain] DET ADV? good|bad|happy|sad|best|worst|unforgettable|wonderful", "not-before(NOUN)", memory, souvenir]
        - [advertising, "(an | [lemma=read|see] in|on? the|your|this)", "not-before(NOUN)", advertisement, publicité]
        - [publicity, "[lemma=read|see] in|on? the|your|this", "not-before(NOUN)", advertisement, publicité]
        - [photographs, "(journalists and|or | [lemma=follow|chase|surround] by)", "", photographers, photographes]
        - [pause, "(lunch|coffee | [lemma=make|have] a)", "not-before(NOUN)", break, pause]
        - [morality, the, "before(of the|this story|tale|fable)", moral, morale]
        - [reflexion, "", "", reflection, réflexion]
        - [cloth, "[lemma=buy|wear|try] on? a ADJ?", "not-before(NOUN)", piece of clothing, vêtement]
        - [inconvenient, "(an|main|another | the only)", "before(is|of|PUNCT)", disadvantage, inconvénient]
        - [inscription, "", "before(fee|fees|form)", registration, inscription]
        - [command, "[lemma=pass|place|cancel] a|my|the", "before(PUNCT|on|by)", order, commande]
        - [personal, the, "before(are|was|were|of)", staff, personnel]
        - [responsible, the, "before(of)", manager|person in charge, responsable]
        - [animator, camp|club|holiday|tv|radio, "", leader|presenter, animateur]
        - [animations, "[lemma=organise|organize] DET? ADJ?", "", activities, animations]
        - [exposition, art|painting|photo|photography|fashion, "", exhibition, exposition]
        - [expositions, art|painting|photo|photography|fashion, "", exhibitions, expositions]
        - [representation, evening|theatre|afternoon, "not-before(of)", performance, représentation]
        - [piece, theatre|theater, "", play, pièce]
        - [matter, favourite|favorite, "", subject, matière]
        - [matters, favourite|favorite, "", subjects, matières]
        - [notes, "[lemma=get|obtain] good|bad|better|excellent", "", marks, notes]
        - [planning, "[lemma=change|modify] the|our|my|your", "not-before(NOUN|of)", schedule, planning]
        - [benefits, "[lemma=make|realise|realize] ADJ?", "before(PUNCT)", profits, bénéfices]
        - [economies, "[lemma=spend] all? my|his|her|our|your", "", savings, économies]
        - [habits, "[lemma=wear] ADJ|my|your", "", clothes, habits]
        - [furnitures, school|office|camping, "", supplies, fournitures]
        - [politic, "the|a|this|their|its ADJ?", "before(of|PUNCT|is)", policy, politique]
        - [critics, "[lemma=receive|get|read] good|bad|excellent", "", reviews, critiques]
        - [actuality, "[lemma=follow|watch|read] the", "", news, actualité]
        - [ambiance, good|great|friendly|bad, "", atmosphere, ambiance]
        - [retard, of|a, "before(of|PUNCT) after(minutes|hour|hours ANY ANY)", delay, retard]
        - [delay, "[lemma=respect|meet] the", "", deadline, délai]
        - [informatic, "", "", computing, informatique]
        - [persons, "(other|many|some|few|these|those|famous|young|old|several | lot|lots of)", "", people, personnes]
        - [diner, "([lemma=have|eat|cook|prepare] | after|before|for)", "", dinner, dîner]
    wrong: ["I paid the [inscription → registration] fee."]
    right: ["The police arrived on the scene.", "This material is soft."]

  - id: fr-modifier-false-friend
    group: word-choice
    type: word-choice
    topic: false-friends
    priority: -1
    match: "$before x:@$word $after"
    underline: x
    fix: "$right"
    message: Here the French “$french” is “$right”. The English “{x}” has another meaning or use.
    table:
      columns: [word, before, after, right, french]
      rows:
        - [important, "", "before(quantity|amount|sum | number of)", large, important]
        - [important, "", "before(traffic|rain|losses)", heavy, important]
        - [important, "price|prices|cost|costs [lemma=be] too|very", 'before(".")', high, important]
        - [interesting, "", "before(price|prices|discount|discounts|salary)", attractive|good, intéressant]
        - [eventual, any|an, "before(problem|problems|question|questions|discount|refund|change|changes)", possible, éventuel]
        - [sympathetic, "", "before(place|town|restaurant|atmosphere|evening|party|village|city)", pleasant, sympathique]
        - [funny, "it ANY? [lemma=be] ADV?", "before(to go|play|do|try|sleep|swim|travel|work|spend|learn|make)", fun, amusant]
        - [funny, "[lemma=have] ADV?", "before(PUNCT|with)", fun, amusant]
        - [annoying, "[lemma=film|book|lesson|play|movie] [lemma=be] ADV? long and", "", boring, ennuyeux]
        - [big, "a|an|with ADV?", "before(pleasure|importance|joy|interest|happiness|knowledge)", great, grand]
        - [good, a, "before(success)", great, beau]
        - [good, at the, "before(moment|time|place)", right, bon]
        - [good, "[lemma=find|choose|take|make] the", "before(size|answer|solution|choice|decision|direction|bus|train)", right, bon]
        - [strong, "music [lemma=be] too|very|so", "before(PUNCT|and)", loud, fort]
        - [little, "[lemma=be] too|very", 'before(for NP | ".") after(room|rooms|hall|halls|house|flat|size ANY{3})', small, petit]
        - [classic, "", "before(music|dance|concert|concerts)", classical, classique]
        - [stranger, "", "before(language|languages|country|countries)", foreign, étranger]
        - [scholar, "", "before(year|system|life|holidays|results)", school, scolaire]
        - [sportive, "", "before(activity|activities|event|events|centre|club)", sports, sportif]
        - [sportive, "[lemma=be] not? ADV?", "before(PUNCT|and)", sporty, sportif]
        - [touristic, "", "before(NOUN)", tourist, touristique]
        - [performant, "", "", efficient, performant]
        - [more, never, "before(PUNCT|i|will)", again, plus jamais]
        - [all, "[lemma=forget|explain|buy|understand|do|try|change|prepare|organise]", 'before("."|"!"|because|if)', everything, tout]
        - [worth, even, 'before(",")', worse, pire]
        - [worth, the, "before(PUNCT|is|was|thing|day|evening)", worst, pire]
        - [best, a, "before(life|world|way|place|idea|future|job|solution|quality)", better, meilleur]
        - [better, the, "before(to do | thing|moment|day ADP|PRON)", best, le meilleur]
        - [so, "[lemma=be]", "before(good|great|nice|beautiful|wonderful|big|bad|interesting NOUN[number=plur])", such, si]
        - [such, "[lemma=be]", "before(ADJ ADP|that|PUNCT)", so, tellement]
        - [like, "<clause-start>", "before(usual|always | i|you said|know|told|asked|mentioned)", as, comme]
        - [where, the|a period|day|year|month, "", when, où]
    wrong: ["There was this [important → large] quantity of water."]
    right: ["It is an important decision."]

  - id: fr-verb-false-friend
    group: word-choice
    type: word-choice
    topic: false-friends
    priority: -1
    match: "x:@VERB[lemma=$verb] before($context)"
    underline: x
    fix: "{x lemma=$right}"
    message: Here “$french” is “$right”; “{x}” is used differently.
    table:
      columns: [verb, context, right, french]
      rows:
        - [propose, us|me|you|them DET|NUM, offer, proposer]
        - [join, "NP[lemma=receipt|ticket|copy|photo|cheque|document|cv|bill|photograph]", enclose, joindre]
        - [join, "me|us (by phone|email|telephone | on my mobile|phone)", reach, joindre]
        - [realise|realize, "NP[lemma=project|work|report|exercise|task|drawing|show] PUNCT|with|for|in", complete, réaliser]
        - [assist, "NP[lemma=concert|show|lesson|class|meeting|match|course|festival|conference]", attend, assister à]
        - [follow, "some? ADJ|NOUN? lessons|classes", take, suivre]
        - [pass, "NP[lemma=month|year|moment|life] in|at|with|on", spend, passer]
        - [spend, "a ADV? good|great|nice|wonderful|bad|better time|moment", have, passer]
        - [live, "NP[lemma=experience|adventure|moment]", have, vivre]
        - [live, "in|at NP[lemma=hotel|tent] for|during", stay, loger]
        - [take, "a|an|some ADJ? drink|coffee|beer|meal|snack PUNCT|in|at|with|and|together", have, prendre]
        - [take, "my|our|your|his|her|their? breakfast|lunch|dinner PUNCT|in|at|together", have, prendre]
        - [take, a|an appointment, make, prendre]
        - [make, the|some|my cooking|washing|cleaning|ironing|housework|laundry PUNCT|and|for|or, do, faire]
        - [make, my|our|your|his|her|their best PUNCT|to, do, faire]
        - [make, "some? tennis|football|basketball|golf|volleyball|rugby PUNCT|in|with|for|and|at", play, faire]
        - [make, "some? swimming|climbing|sailing|surfing|skiing|photography|painting PUNCT|in|with|for|and|at", do, faire]
        - [make, "a|an ADJ? performance PUNCT", give, faire]
        - [make, "me|us|you|him|her a ADJ? surprise|present|gift|kiss|smile", give, faire]
        - [do, "NP[lemma=competition]", enter, faire]
        - [do, "NP[lemma=effort|progress|mistake|choice|noise|suggestion|error|complaint|reservation] PUNCT|in|to|and|because|when", make, faire]
        - [let, "NP[!human !animal] (at|on|in|near DET NOUN[could!=VERB] PUNCT | at home | very? near|there PUNCT|to)", leave, laisser]
        - [let, "PRON? a message|note|tip", leave, laisser]
        - [branch, "NP[lemma=cable|microphone|computer|guitar]", connect, brancher]
        - [remark, "NP[human] PUNCT|in", notice, remarquer]
        - [achieve, my|his|her|our|their studies|homework|book|letter, finish, achever]
        - [animate, "NP[lemma=meeting|debate|workshop|show|programme]", lead, animer]
        - [present, "me|us|you|him|her to NP[human]", introduce, présenter]
        - [visit, me|us DET house|town|city, show, faire visiter]
        - [touch, "NP[lemma=salary|pension|wage]", receive, toucher]
        - [success, in|to|my, succeed, réussir]
        - [succeed, "NP[lemma=exam|test|examination]", pass, réussir]
    wrong: ["I [join → enclose] a copy of my passport."]
    right: ["She proposed a new law.", "Join the club."]

  - id: fr-precise-as-verb
    group: word-choice
    type: word-choice
    topic: false-friends
    priority: -1
    match: "(must|should|to|will|would|could|can|please|i | did|do n't|not | could|can you) x:@precise before(that|if|what|which|when|where|how|the|me|my|your|it)"
    underline: x
    fix: [specify, point out]
    message: “Préciser” is “specify” or “point out”. “Precise” is only an adjective.
    wrong: ["Please [precise → specify] the date."]
    right: ["We need precise figures."]

  - id: fr-profit-of
    group: word-choice
    type: word-choice
    topic: false-friends
    priority: -1
    match: "x:(verb:@profit|profits|profited|profiting of) before(NP) not-after(DET|ADJ|NOUN ANY ANY)"
    if:
      - preceded-by: "to|i|we|you|they|he|she | VERB[modal]"
    underline: x
    fix: "{verb from=VERB lemma=take} advantage of"
    message: “Profiter de” is “take advantage of” or “enjoy”.
    wrong: ["We can [profit of → take advantage of] the sun."]
    right: ["They made a profit of ten pounds."]

  - id: fr-phrase-copied
    group: word-choice
    type: word-choice
    topic: collocations
    priority: -1
    match: "x:@$phrase $context"
    underline: x
    fix: "$right"
    message: “$french” is not translated word for word. English says “$right”.
    table:
      columns: [phrase, context, right, french]
      rows:
        - [one time, "after(than|only|just|least ANY ANY) not-before(NOUN)", once, une fois]
        - [permit myself to, "after(i ANY{3})", would like to, je me permets de]
        - [allow myself to, "before(write|ask|contact|suggest) after(i ANY{3})", would like to, je me permets de]
        - [your news, "after(to have of? ANY ANY) before(soon|PUNCT)", news from you, de tes nouvelles]
        - [know all, "after(we ANY ANY) before(what|how)", all know, nous savons tous]
        - [the major part of, "before(the|my|our|their NOUN[time|time-unit|day-part])", most of, la majeure partie de]
        - [most of time, "", most of the time, la plupart du temps]
        - [in the night, "after(late ANY{3})", at night, tard dans la nuit]
        - [in the same case, "after([lemma=be] ANY{4})", in the same situation, dans le même cas]
        - [in return of, "", in return for, en retour de]
        - [all the two, "not-before(NOUN)", both, tous les deux]
        - [each days, "", every day, tous les jours]
        - [yesterday night, "", last night, hier soir]
        - [these last years, "not-after(ADP ANY{3})", in recent years, ces dernières années]
        - [these last days, "not-after(ADP ANY{3})", recently, ces derniers jours]
        - [life level, "", standard of living, niveau de vie]
        - [level of life, "", standard of living, niveau de vie]
        - [way of transport, "", means of transport, moyen de transport]
        - [ways of transport, "", means of transport, moyens de transport]
        - [common transport, "", public transport, transports en commun]
        - [centre town, "", town centre, centre-ville]
        - [blue card, "after(by|my ANY ANY)", credit card, carte bleue]
        - [so that to, "", so as to, afin de]
        - [in order that to, "", in order to, afin de]
        - [at the condition, "before(that)", on condition, à condition que]
        - [at my opinion, "", in my opinion, à mon avis]
        - [to my opinion, "after(START ANY{3})", in my opinion, à mon avis]
        - [to my point of view, "after(START ANY{5})", from my point of view, à mon point de vue]
        - [by the same way, 'before(",")', at the same time, par la même occasion]
        - [in a general way, "after(START ANY{4})", generally speaking, d'une manière générale]
        - [in the other hand, 'before(",")', on the other hand, d'autre part]
        - [from now, 'after(START ANY ANY) before(","|PRON)', from now on, à partir de maintenant]
        - [the most possible, "before(PUNCT)", as much as possible, le plus possible]
        - [the sooner possible, "", as soon as possible, le plus tôt possible]
        - [the soonest possible, "before(PUNCT)", as soon as possible, le plus tôt possible]
    wrong: ["I went there more than [one time → once]."]
    right: ["At one time he lived here."]

  - id: fr-preposition-from-french
    group: prepositions
    type: preposition
    topic: prepositions
    priority: -1
    match: "$before x:@$wrong before($after)"
    underline: x
    fix: "$right"
    message: French has “$french”, but here English uses “$right”.
    table:
      columns: [wrong, before, after, right, french]
      rows:
        - [from|of, a|an|famous|short|latest novel|poem|story|song|play|painting, "PROPN[!country !city] PROPN", by, de]
        - [into, "[lemma=sleep|live|stay]", "DET? ADJ? NOUN[place] | DET? tent|tents", in, dans]
        - [in, "[lemma=go|come|return] back", "DET? ADJ? NOUN[place] | [country|city]", to, dans]
        - [in, "[lemma=come|go]", class|school PUNCT|and|with|to, to, en]
        - [in, "[lemma=stay|live]", a|my|the host family, with, dans]
        - [in, "[lemma=work]", a|the|my farm, on, dans]
        - [in, VERB|NOUN, the|a|an island|beach|coast|pitch|campus PUNCT|and|with, on, dans]
        - [at, late, "DET? lesson|class|lessons|appointment|meeting", for, à]
        - [at, "[lemma=mark|grade|result]", "DET ADJ? exam|examination|test|exams", in, à]
        - [at, "[lemma=go|come] back?", "DET bar|restaurant|cinema|beach|pub|library|party|theatre not-before(PART|NOUN)", to, à]
        - [to, "[lemma=eat|stop|stay|wait|sleep] something?", DET hotel|restaurant|bar|station|snack, at, à]
        - [of, closer|nearer, NP, to, de]
        - [of, less|more, NUM NOUN | a hundred|thousand, than, de]
        - [of, "the [lemma=reason]", my|this|that|your|these NOUN, for, de]
        - [about, "[lemma=souvenir|memory]", NP, of, de]
        - [about, "[lemma=ask] me|us|you", "some? further|more information|details", for, demander]
        - [for, "[lemma=keep] it|that|this|secrets", myself|herself|himself PUNCT, to, pour]
        - [for, unknown|familiar, me|us|him|them, to, pour]
        - [between, "[lemma=combination|mix|mixture]", NP, of, entre]
        - [with, "[lemma=pay]", cheque PUNCT|or|and, by, avec]
        - [with, "[lemma=buy|shop|order|book]", "the? internet", on, avec]
        - [on, "[lemma=write|read|mention|say|announce|state]", the|your advertisement|advert|newspaper|brochure|magazine, in, sur]
        - [on, NUM people|person|students, NUM VERB, out of, sur]
    wrong: ["I read a novel [from → by] Victor Hugo."]
    right: ["I got a letter from Victor."]

  - id: fr-plural-copied
    group: nouns
    type: noun-number
    topic: noun-number
    priority: -1
    match: "$before x:@$wrong $after"
    underline: x
    fix: "$right"
    message: French uses “$french”, but here English says “$right”.
    table:
      columns: [wrong, before, after, right, french]
      rows:
        - [times, "(all the | free|spare | waste|spend my|our|your|their)", "not-before(that|i|we|when)", time, les moments]
        - [holidays, "a ADJ{0,2}", "not-before(NOUN)", holiday, des vacances]
        - [transports, public|of, "", transport, les transports]
        - [life, "people 's ADJ?", "not-before(NOUN)", lives, la vie des gens]
        - [suburb, in the, "before(PUNCT|or|and)", suburbs, la banlieue]
    wrong: ["We should use public [transports → transport]."]
    right: ["He put all his energies into it."]

  - id: fr-capital-on-activity
    group: capitals
    type: capitals
    topic: capitals
    priority: -1
    match: "after([shape=lower lemma=play|like|love|choose|practise|practice|do|enjoy|prefer|learn|try]) x:@[sport shape=capital] not-before([shape=capital])"
    underline: x
    fix: "{x shape=lower}"
    message: The name of a sport takes no capital, in English as in French.
    wrong: ["I play [Tennis → tennis] on Mondays."]
    right: ["I play tennis."]

  - id: fr-capital-on-season
    group: capitals
    type: capitals
    topic: capitals
    priority: -1
    match: "after(in|during|this|next|last|every the?) x:@summer|winter|spring|autumn[shape=capital] not-before([shape=capital])"
    underline: x
    fix: "{x shape=lower}"
    message: Days and months take a capital in English, but seasons do not.
    wrong: ["We swim in [Summer → summer]."]
    right: ["We swim in summer."]

  - id: fr-some-after-negative
    group: pronouns
    type: pronoun
    topic: pronouns
    priority: -1
    match: "not|n't VERB[!auxiliary lemma=do|make|see|find|buy|have|say|eat|understand|hear] x:@something before(PUNCT|to|because|and)"
    unless:
      - why: a question may expect yes
        sentence-has: '"?"|why|if'
    underline: x
    fix: anything
    message: After a negative, “quelque chose” or “rien” is “anything”.
    wrong: ["We didn't buy [something → anything]."]
    right: ["Why don't you eat something?"]

  - id: fr-fun-to-verb
    group: verb-forms
    type: verb-form
    topic: verb-patterns
    priority: -1
    match: "[lemma=have] (a lot of | much|great | lots of)? @fun|trouble|difficulty|difficulties x:(to verb:VERB[form=base])"
    underline: x
    fix: "{verb form=ing}"
    message: French goes on with “à” and an infinitive. English uses the -ing form here.
    wrong: ["We had fun [to build → building] it."]
    right: ["We had fun building it."]

  - id: fr-thank-you-to
    group: verb-forms
    type: verb-form
    topic: verb-patterns
    priority: -1
    match: "[lemma=thank] you (very much)? x:(@to verb:VERB[form=base])"
    underline: x
    fix: "for {verb form=ing}"
    message: “Merci de” is “thank you for”, with the -ing form.
    wrong: ["Thank you [to help → for helping] me."]
    right: ["Thank you to everyone."]
