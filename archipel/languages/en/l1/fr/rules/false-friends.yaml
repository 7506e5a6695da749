# False friends in the contexts that leave no doubt. Elsewhere they are problem words, and not findings.
group: word-choice
type: word-choice
topic: false-friends
automata:
  - id: fr-verb-for-object
    priority: 1
    match: "verb:@VERB[lemma=$verb] (a lot of)? object:NP[size=simple lemma=$object] not-before(VERB[form=base] | ADJ|real|true|come|a|an)"
    fix: {verb: "{verb lemma=$right}"}
    message: Before “{object}”, “$french” is not “{verb}” but “$right”.
    table:
      columns: [verb, object, right, french]
      rows:
        - [win, salary|wage|wages|living|income, earn, gagner]
        - [gain, salary|wage|wages|living|money, earn, gagner]
        - [win, time|weight|experience, gain|save, gagner]
        - [realise|realize, survey|film|video|experiment|painting|drawing|interview|study|portrait, make|produce, réaliser]
        - [support, noise|heat|smell|pain|cold|smoke, stand|bear, supporter]
        - [control, passport|ticket|luggage|bag|identity, check, contrôler]
        - [command, pizza|coffee|meal|drink|dessert|taxi|book|sandwich, order, commander]
        - [resume, story|text|article|book|plot|chapter|film|novel, summarise, résumer]
        - [charge, lorry|truck|van, load, charger]
        - [pose, bag|book|glass|suitcase|plate, put, poser]
        - [take, weight|kilo, gain, prendre]
        - [make, sport|gymnastics|judo|yoga|karate|athletics|shopping|housework|homework, do, faire]
        - [make, photo|photograph|selfie, take, faire]
        - [make|do, dream|nightmare, have, faire]
        - [make|do, party|picnic|barbecue, have, faire]
        - [make|do, attention, pay, faire]
        - [make|do, walk|nap|break|shower, take|have, faire]
        - [make, experience, have, faire]
        - [practise|practice, sport, do|play, pratiquer]
        - [pass, holiday|vacation|weekend|week|evening|afternoon|night|summer, spend, passer]
        - [expose, painting|sculpture|drawing, exhibit, exposer]
        - [deliver, passport|visa|certificate|diploma, issue, délivrer]
        - [respect, deadline|timetable|schedule, meet|keep, respecter]
        - [entertain, garden|car|lawn, maintain, entretenir]
        - [inscribe, child|son|daughter|pupil|student, enrol|register, inscrire]
        - [retire, money|cash, withdraw, retirer]
        - [conduct, car|bus|lorry|truck|taxi, drive, conduire]
        - [range, room|bedroom|desk|toy, tidy, ranger]
        - [annul, reservation|booking|appointment|flight|meeting|lesson, cancel, annuler]
        - [gain, match|game|race|prize|competition|medal|lottery, win, gagner]
        - [rob, money|wallet|bag|phone|bike|car|camera|purse, steal, voler]
        - [earn, match|game|race|lottery, win, gagner]
    wrong: ["He [wins → earns] a high salary.", "We [passed → spent] the weekend in Rome."]
    right: ["He wins every match.", "They make sport fun.", "They made the party a success."]

  - id: fr-win-money
    priority: 1
    match:
      - "verb:@VERB[lemma=win] (a lot of | ADJ | enough|some|more)? (money | \"£\"|\"$\"|\"€\"? NUM [unit]? a|per [time-unit])"
      - 'how much do|does|did|can NP verb:@VERB[lemma=win] before(a|per|each|every [time-unit])'
      - 'NP[human] ADV? verb:@VERB[lemma=win tense=present] more|less money than'
    if:
      - sentence-has: "[lemma=work|job|worker|employee|profession|month|hour|week|year|salary|career] | [profession] | money than"
    unless:
      - why: money from a game or a prize is won
        sentence-has: "[lemma=lottery|casino|bet|game|prize|competition|poker|contest|gamble]"
        example: She bet a month of salary and won money.
    fix: {verb: "{verb lemma=earn}"}
    message: “Gagner” is “earn” for money that comes from work. You “win” a game or a prize.
    wrong: ["I work on Saturdays to [win → earn] money."]
    right: ["She won money in the lottery."]

  - id: fr-learn-somebody
    priority: 1
    topic: confused-words
    match:
      - "verb:@VERB[lemma=learn] me|us|him before(to|how|that|a|the|many|some|about|NOUN|PROPN|something|everything)"
      - "verb:@VERB[lemma=learn] (them|you | NP[human !PRON]) how? to VERB[form=base]"
    fix: {verb: "{verb lemma=teach}"}
    message: “Apprendre à quelqu'un” is “teach”. The pupil is the one who learns.
    wrong: ["My uncle [learned → taught] me to ski."]
    right: ["I learned them by heart."]

  - id: fr-assist-to
    priority: 1
    match: "x:(verb:@VERB[lemma=assist] to|at) NP[!human]"
    unless:
      - why: one can help at an operation or a ceremony
        contains: {x: at}
        sentence-has: "[lemma=operation|birth|surgery|mass|nurse|doctor|volunteer]"
        example: The nurse assisted at the birth.
    underline: x
    fix: "{verb lemma=attend}"
    message: “Assister à” is “attend”. “Assist” means to help.
    wrong: ["We [assisted to → attended] the lecture."]
    right: ["She assisted the surgeon."]

  - id: fr-verb-in-context
    priority: 1
    match: "verb:@VERB[lemma=$verb] $context"
    fix: {verb: "{verb lemma=$right}"}
    message: Here “$french” is “$right”; “{verb}” means something else.
    table:
      columns: [verb, context, right, french, alias]
      rows:
        - [remember, me|us|him of|to|that|about, remind, rappeler, '']
        - [borrow, me|us|him DET|NUM, lend, prêter, '']
        - [demand, me|us|him|you to|if|what|why|how, ask, demander, '']
        - [propose, to help|pay|drive|carry me|us|him|her|them, offer, proposer, '']
        - [offer, me|him|her|us NP for my|his|her|our birthday, give, offrir, '']
        - [rest, "at|in NP for|during NUM days|weeks|months|years", stay, rester, '']
        - [prevent, me|us|him|you that|if, warn, prévenir, '']
        - [pass, NUM|some|many|more|much ADJ? hours|days|weeks|months|years|minutes, spend, passer, '']
        - [pass, (a lot of | my|your|his|her|our|their) free? time, spend, passer, '']
        - [pass, "a good|great|nice|wonderful|bad time|day|moment", have, passer, '']
        - [arrive, "to understand|sleep|open|concentrate", manage, arriver à, '']
        - [lose, my|your|his|her|our|their time, waste, perdre, '']
        - [let, "NP[!human] at home", leave, laisser, '']
        - [know, "NP[human] for the first time", meet, connaître, '']
        - [hear, to music|songs, listen, écouter, '']
        - [propose, us|me|you|them DET|NUM, offer, proposer, fr-verb-false-friend]
        - [join, "NP[lemma=receipt|ticket|copy|photo|cheque|document|cv|bill|photograph]", enclose, joindre, fr-verb-false-friend]
        - [join, "me|us (by phone|email|telephone | on my mobile|phone)", reach, joindre, fr-verb-false-friend]
        - [realise|realize, "NP[lemma=project|work|report|exercise|task|drawing|show] PUNCT|with|for|in", complete, réaliser, fr-verb-false-friend]
        - [assist, "NP[lemma=concert|show|lesson|class|meeting|match|course|festival|conference]", attend, assister à, fr-verb-false-friend]
        - [follow, "some? ADJ|NOUN? lessons|classes", take, suivre, fr-verb-false-friend]
        - [pass, "NP[lemma=month|year|moment|life] in|at|with|on", spend, passer, fr-verb-false-friend]
        - [spend, "a ADV? good|great|nice|wonderful|bad|better time|moment", have, passer, fr-verb-false-friend]
        - [live, "NP[lemma=experience|adventure|moment]", have, vivre, fr-verb-false-friend]
        - [live, "in|at NP[lemma=hotel|tent] for|during", stay, loger, fr-verb-false-friend]
        - [take, "a|an|some ADJ? drink|coffee|beer|meal|snack PUNCT|in|at|with|and|together", have, prendre, fr-verb-false-friend]
        - [take, "my|our|your|his|her|their? breakfast|lunch|dinner PUNCT|in|at|together", have, prendre, fr-verb-false-friend]
        - [take, a|an appointment, make, prendre, fr-verb-false-friend]
        - [make, the|some|my cooking|washing|cleaning|ironing|housework|laundry PUNCT|and|for|or, do, faire, fr-verb-false-friend]
        - [make, my|our|your|his|her|their best PUNCT|to, do, faire, fr-verb-false-friend]
        - [make, "some? tennis|football|basketball|golf|volleyball|rugby PUNCT|in|with|for|and|at", play, faire, fr-verb-false-friend]
        - [make, "some? swimming|climbing|sailing|surfing|skiing|photography|painting PUNCT|in|with|for|and|at", do, faire, fr-verb-false-friend]
        - [make, "a|an ADJ? performance PUNCT", give, faire, fr-verb-false-friend]
        - [make, "me|us|you|him|her a ADJ? surprise|present|gift|kiss|smile", give, faire, fr-verb-false-friend]
        - [do, "NP[lemma=competition]", enter, faire, fr-verb-false-friend]
        - [do, "NP[lemma=effort|progress|mistake|choice|noise|suggestion|error|complaint|reservation] PUNCT|in|to|and|because|when", make, faire, fr-verb-false-friend]
        - [let, "NP[!human !animal] (at|on|in|near DET NOUN[could!=VERB] PUNCT | at home | very? near|there PUNCT|to)", leave, laisser, fr-verb-false-friend]
        - [let, "PRON? a message|note|tip", leave, laisser, fr-verb-false-friend]
        - [branch, "NP[lemma=cable|microphone|computer|guitar]", connect, brancher, fr-verb-false-friend]
        - [remark, "NP[human] PUNCT|in", notice, remarquer, fr-verb-false-friend]
        - [achieve, my|his|her|our|their studies|homework|book|letter, finish, achever, fr-verb-false-friend]
        - [animate, "NP[lemma=meeting|debate|workshop|show|programme]", lead, animer, fr-verb-false-friend]
        - [present, "me|us|you|him|her to NP[human]", introduce, présenter, fr-verb-false-friend]
        - [visit, me|us DET house|town|city, show, faire visiter, fr-verb-false-friend]
        - [touch, "NP[lemma=salary|pension|wage]", receive, toucher, fr-verb-false-friend]
        - [succeed, "NP[lemma=exam|test|examination]", pass, réussir, fr-verb-false-friend]
    wrong: ["This song [remembers → reminds] me of you.", "Can you [borrow → lend] me your pen?", "I [join → enclose] a copy of my passport."]
    right: ["Remember me when you go.", "Can I borrow your pen?", "She proposed a new law.", "Join the club."]

  - id: fr-word-in-context
    priority: 1
    match: "$before x:@$word $after"
    underline: x
    fix: $right
    message: Here the French “$french” is “$right”. The English “{x}” means something else.
    table:
      columns: [word, before, after, right, french, alias]
      rows:
        - [formation, 'professional|vocational|initial', '', training, formation, '']
        - [stage, '[lemma=do|find] a ADJ?', 'before(in|at|with a|an|the ADJ? company|firm|bank|office|hospital|hotel|laboratory)', internship, stage, '']
        - [society, '[lemma=work] for|in a ADJ?', 'not-before(that|which|where|of)', company, société, '']
        - [library, '[lemma=buy] NP in|at|from the|a', '', bookshop, librairie, '']
        - [experience, 'chemistry|scientific|physics|laboratory', 'not-before(of|in|as)', experiment, expérience, '']
        - [note, '[lemma=get|have|obtain] a? good|bad|excellent|better|best|low', 'before(in|at [school-subject] | at school)', mark, note, '']
        - [place, '[lemma=book|reserve|buy] NUM|a', 'before(for|at the|a concert|cinema|theatre|match|film|show)', seat|ticket, place, '']
        - [scene, '[lemma=sing|dance|perform|play] on the?', 'not-before(of)', stage, scène, '']
        - [cave, 'wine', '', cellar, cave, '']
        - [chef, 'my|our', 'before(at work | at the office)', boss, chef, '']
        - [conductor, 'car|taxi|lorry|truck', '', driver, conducteur, '']
        - [circulation, 'a lot of | heavy | too much', 'before(on|in the road|roads|street|streets|city|town|motorway)', traffic, circulation, '']
        - [essence, '[lemma=run] out of', '', petrol, essence, '']
        - [fabric, '[lemma=work] in a ADJ?', 'before(PUNCT)', factory, fabrique, '']
        - [journey, '[lemma=spend] the whole|entire', 'before(at|on the beach|pool|park|office)', day, journée, '']
        - [lecture, '[lemma=like|love|enjoy]', 'before(and|PUNCT)', reading, lecture, '']
        - [publicity, 'a|an', 'before(for|on|PUNCT)', advertisement, publicité, '']
        - [photograph, '[lemma=be|become] a professional|famous', 'before(PUNCT|and)', photographer, photographe, '']
        - [cooker, '[lemma=be|become] a good|great|bad|famous|professional', 'before(PUNCT|and)', cook, cuisinier, '']
        - [medicine, '[lemma=see|call|become] a', 'before(PUNCT)', doctor, médecin, '']
        - [physician, 'nuclear|quantum|theoretical', '', physicist, physicien, '']
        - [planning, 'a busy|full|new | my|our weekly|daily', 'before(PUNCT|for|is)', schedule, planning, '']
        - [parking, 'in|into|find|found a ADJ?', 'before(PUNCT|near|next)', car park, parking, '']
        - [camping, 'in|at|to a ADJ?', 'before(PUNCT|near|next|in|with)', campsite, camping, '']
        - [footing, '[lemma=go]', 'before(PUNCT|in|with|every)', jogging, footing, '']
        - [smoking, '[lemma=wear] a ADJ?', 'before(PUNCT|for|and|at)', dinner jacket, smoking, '']
        - [pressing, 'to|at the', 'before(PUNCT)', dry cleaner's, pressing, '']
        - [baskets, '[lemma=wear] DET? ADJ?', 'before(PUNCT|and|for|to)', trainers, baskets, '']
        - [anniversary, 'my|his|her [ordinal]?', 'before(party|present|cake)', birthday, anniversaire, '']
        - [professor, 'primary|secondary school', '', teacher, professeur, '']
        - [souvenirs, '[lemma=have|keep] DET? good|bad|happy|sad|great|wonderful', 'before(of|from)', memories, souvenirs, '']
        - [pension, 'half', 'before(PUNCT|at|in)', board, pension, '']
        - [reunion, 'business|staff|work', '', meeting, réunion, '']
        - [deception, 'a big|great|real|huge', 'before(for me|us)', disappointment, déception, '']
        - [reparations, 'closed for', '', repairs, réparations, '']
        - [sympathetic, '[lemma=be] very|really', 'before(and funny|cool|fun)', nice, sympathique, '']
        - [sensible, '[lemma=be] very|too|more', 'before(to the? cold|heat|light|noise|pain|criticism)', sensitive, sensible, '']
        - [sensible, '', 'before(skin|teeth|eyes)', sensitive, sensible, '']
        - [economic, '[lemma=be] more|very|less', 'before(than|to|PUNCT)', economical, économique, '']
        - [comprehensive, '[human] [lemma=be] very|really|so', 'before(PUNCT|with|and)', understanding, compréhensif, '']
        - [deceived, '[lemma=be|feel] very|really|so|quite', '', disappointed, déçu, '']
        - [large, '[lemma=be] NUM [unit]', 'before(PUNCT|and)', wide, large, '']
        - [proper, 'my|your|his|her|our|their', 'before(room|bedroom|car|house|money|business|company|opinion)', own, propre, '']
        - [ancient, 'my|his|her|our', 'before(teacher|boss|school|job|colleague|boyfriend|girlfriend)', former, ancien, '']
        - [last, 'the', 'before(technology|technologies|fashion|trends|models|news)', latest, dernier, '']
        - [scene, "[lemma=actor|singer|musician|band|artist|dancer|concert|microphone|decor|light|guitar|sing|dance] [!PUNCT]{0,6} on|to the?", "not-before(of|where|in)", stage, scène, fr-noun-false-friend]
        - [formation, "[lemma=follow|do|receive|need|finish|start] DET? ADJ?", "not-before(of|NOUN)", course|training, formation, fr-noun-false-friend]
        - [reparation, "(under|in | car|house)", "not-before(for)", repair, réparation, fr-noun-false-friend]
        - [occasion, "([lemma=have|get|miss] | [lemma=give] PRON) the|an|a ADJ?", "before(to VERB | of VERB[form=ing])", opportunity|chance, occasion, fr-noun-false-friend]
        - [occasion, "[lemma=be] (the | a good|great|unique)", "before(to VERB | for PRON to)", opportunity|chance, occasion, fr-noun-false-friend]
        - [possibility, "([lemma=have|get|offer] | [lemma=give] PRON?) the", "before(to VERB)", opportunity|chance, possibilité, fr-noun-false-friend]
        - [travel, "(this | [lemma=enjoy|organise|organize|win|make] the|my|our|your | during the|my|our) ADJ?", "not-before(NOUN)", trip|journey, voyage, fr-noun-false-friend]
        - [experimentations, "", "", experiments, expériences, fr-noun-false-friend]
        - [experiences, chemistry|scientific|physics|laboratory|chemical, "", experiments, expériences, fr-noun-false-friend]
        - [souvenir, "[lemma=have|keep|be|remain] DET ADV? good|bad|happy|sad|best|worst|unforgettable|wonderful", "not-before(NOUN)", memory, souvenir, fr-noun-false-friend]
        - [advertising, "(an | [lemma=read|see] in|on? the|your|this)", "not-before(NOUN)", advertisement, publicité, fr-noun-false-friend]
        - [publicity, "[lemma=read|see] in|on? the|your|this", "not-before(NOUN)", advertisement, publicité, fr-noun-false-friend]
        - [photographs, "(journalists and|or | [lemma=follow|chase|surround] by)", "", photographers, photographes, fr-noun-false-friend]
        - [pause, "(lunch|coffee | [lemma=make|have] a)", "not-before(NOUN)", break, pause, fr-noun-false-friend]
        - [morality, the, "before(of the|this story|tale|fable)", moral, morale, fr-noun-false-friend]
        - [reflexion, "", "", reflection, réflexion, fr-noun-false-friend]
        - [cloth, "[lemma=buy|wear|try] on? a ADJ?", "not-before(NOUN)", piece of clothing, vêtement, fr-noun-false-friend]
        - [inconvenient, "(an|main|another | the only)", "before(is|of|PUNCT)", disadvantage, inconvénient, fr-noun-false-friend]
        - [inscription, "", "before(fee|fees|form)", registration, inscription, fr-noun-false-friend]
        - [command, "[lemma=pass|place|cancel] a|my|the", "before(PUNCT|on|by)", order, commande, fr-noun-false-friend]
        - [personal, the, "before(are|was|were|of)", staff, personnel, fr-noun-false-friend]
        - [responsible, the, "before(of)", manager|person in charge, responsable, fr-noun-false-friend]
        - [animator, camp|club|holiday|tv|radio, "", leader|presenter, animateur, fr-noun-false-friend]
        - [animations, "[lemma=organise|organize] DET? ADJ?", "", activities, animations, fr-noun-false-friend]
        - [exposition, art|painting|photo|photography|fashion, "", exhibition, exposition, fr-noun-false-friend]
        - [expositions, art|painting|photo|photography|fashion, "", exhibitions, expositions, fr-noun-false-friend]
        - [representation, evening|theatre|afternoon, "not-before(of)", performance, représentation, fr-noun-false-friend]
        - [piece, theatre|theater, "", play, pièce, fr-noun-false-friend]
        - [matter, favourite|favorite, "", subject, matière, fr-noun-false-friend]
        - [matters, favourite|favorite, "", subjects, matières, fr-noun-false-friend]
        - [notes, "[lemma=get|obtain] good|bad|better|excellent", "", marks, notes, fr-noun-false-friend]
        - [planning, "[lemma=change|modify] the|our|my|your", "not-before(NOUN|of)", schedule, planning, fr-noun-false-friend]
        - [benefits, "[lemma=make|realise|realize] ADJ?", "before(PUNCT)", profits, bénéfices, fr-noun-false-friend]
        - [economies, "[lemma=spend] all? my|his|her|our|your", "", savings, économies, fr-noun-false-friend]
        - [habits, "[lemma=wear] ADJ|my|your", "", clothes, habits, fr-noun-false-friend]
        - [politic, "the|a|this|their|its ADJ?", "before(of|PUNCT|is)", policy, politique, fr-noun-false-friend]
        - [critics, "[lemma=receive|get|read] good|bad|excellent", "", reviews, critiques, fr-noun-false-friend]
        - [actuality, "[lemma=follow|watch|read] the", "", news, actualité, fr-noun-false-friend]
        - [ambiance, good|great|friendly|bad, "", atmosphere, ambiance, fr-noun-false-friend]
        - [delay, "[lemma=respect|meet] the", "", deadline, délai, fr-noun-false-friend]
        - [persons, "(other|many|some|few|these|those|famous|young|old|several | lot|lots of)", "", people, personnes, fr-noun-false-friend]
        - [diner, "([lemma=have|eat|cook|prepare] | after|before|for)", "", dinner, dîner, fr-noun-false-friend]
        - [important, "", "before(quantity|amount|sum | number of)", large, important, fr-modifier-false-friend]
        - [important, "", "before(traffic|rain|losses)", heavy, important, fr-modifier-false-friend]
        - [important, "price|prices|cost|costs [lemma=be] too|very", 'before(".")', high, important, fr-modifier-false-friend]
        - [interesting, "", "before(price|prices|discount|discounts|salary)", attractive|good, intéressant, fr-modifier-false-friend]
        - [eventual, any|an, "before(problem|problems|question|questions|discount|refund|change|changes)", possible, éventuel, fr-modifier-false-friend]
        - [sympathetic, "", "before(place|town|restaurant|atmosphere|evening|party|village|city)", pleasant, sympathique, fr-modifier-false-friend]
        - [funny, "it ANY? [lemma=be] ADV?", "before(to go|play|do|try|sleep|swim|travel|work|spend|learn|make)", fun, amusant, fr-modifier-false-friend]
        - [funny, "[lemma=have] ADV?", "before(PUNCT|with)", fun, amusant, fr-modifier-false-friend]
        - [annoying, "[lemma=film|book|lesson|play|movie] [lemma=be] ADV? long and", "", boring, ennuyeux, fr-modifier-false-friend]
        - [big, "a|an|with ADV?", "before(pleasure|importance|joy|interest|happiness|knowledge)", great, grand, fr-modifier-false-friend]
        - [good, a, "before(success)", great, beau, fr-modifier-false-friend]
        - [good, at the, "before(moment|time|place)", right, bon, fr-modifier-false-friend]
        - [good, "[lemma=find|choose|take|make] the", "before(size|answer|solution|choice|decision|direction|bus|train)", right, bon, fr-modifier-false-friend]
        - [strong, "music [lemma=be] too|very|so", "before(PUNCT|and)", loud, fort, fr-modifier-false-friend]
        - [little, "[lemma=be] too|very", 'before(for NP | ".") after(room|rooms|hall|halls|house|flat|size ANY{3})', small, petit, fr-modifier-false-friend]
        - [classic, "", "before(music|dance|concert|concerts)", classical, classique, fr-modifier-false-friend]
        - [stranger, "", "before(language|languages|country|countries)", foreign, étranger, fr-modifier-false-friend]
        - [scholar, "", "before(year|system|life|holidays|results)", school, scolaire, fr-modifier-false-friend]
        - [sportive, "", "before(activity|activities|event|events|centre|club)", sports, sportif, fr-modifier-false-friend]
        - [sportive, "[lemma=be] not? ADV?", "before(PUNCT|and)", sporty, sportif, fr-modifier-false-friend]
        - [touristic, "", "before(NOUN)", tourist, touristique, fr-modifier-false-friend]
        - [performant, "", "", efficient, performant, fr-modifier-false-friend]
        - [more, never, "before(PUNCT|i|will)", again, plus jamais, fr-modifier-false-friend]
        - [all, "[lemma=forget|explain|buy|understand|do|try|change|prepare|organise]", 'before("."|"!"|because|if)', everything, tout, fr-modifier-false-friend]
        - [worth, even, 'before(",")', worse, pire, fr-modifier-false-friend]
        - [worth, the, "before(PUNCT|is|was|thing|day|evening)", worst, pire, fr-modifier-false-friend]
        - [best, a, "before(life|world|way|place|idea|future|job|solution|quality)", better, meilleur, fr-modifier-false-friend]
        - [better, the, "before(to do | thing|moment|day ADP|PRON)", best, le meilleur, fr-modifier-false-friend]
        - [so, "[lemma=be]", "before(good|great|nice|beautiful|wonderful|big|bad|interesting NOUN[number=plur])", such, si, fr-modifier-false-friend]
        - [such, "[lemma=be]", "before(ADJ ADP|that|PUNCT)", so, tellement, fr-modifier-false-friend]
        - [like, "<clause-start>", "before(usual|always | i|you said|know|told|asked|mentioned)", as, comme, fr-modifier-false-friend]
        - [where, the|a period|day|year|month, "", when, où, fr-modifier-false-friend]
    wrong: ["I bought this novel at the [library → bookshop].", "We slept in a [camping → campsite] near the lake.", "I paid the [inscription → registration] fee.", "There was this [important → large] quantity of water."]
    right: ["I borrowed this novel from the library.", "We slept in a camping van.", "The police arrived on the scene.", "This material is soft.", "It is an important decision."]
