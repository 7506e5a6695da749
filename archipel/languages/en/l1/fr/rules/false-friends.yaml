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
      columns: [verb, context, right, french]
      rows:
        - [remember, me|us|him of|to|that|about, remind, rappeler]
        - [borrow, me|us|him DET|NUM, lend, prêter]
        - [demand, me|us|him|you to|if|what|why|how, ask, demander]
        - [propose, to help|pay|drive|carry me|us|him|her|them, offer, proposer]
        - [offer, me|him|her|us NP for my|his|her|our birthday, give, offrir]
        - [rest, "at|in NP for|during NUM days|weeks|months|years", stay, rester]
        - [prevent, me|us|him|you that|if, warn, prévenir]
        - [pass, NUM|some|many|more|much ADJ? hours|days|weeks|months|years|minutes, spend, passer]
        - [pass, (a lot of | my|your|his|her|our|their) free? time, spend, passer]
        - [pass, "a good|great|nice|wonderful|bad time|day|moment", have, passer]
        - [arrive, "to understand|sleep|open|concentrate", manage, arriver à]
        - [lose, my|your|his|her|our|their time, waste, perdre]
        - [let, "NP[!human] at home", leave, laisser]
        - [know, "NP[human] for the first time", meet, connaître]
        - [hear, to music|songs, listen, écouter]
    wrong: ["This song [remembers → reminds] me of you.", "Can you [borrow → lend] me your pen?"]
    right: ["Remember me when you go.", "Can I borrow your pen?"]

  - id: fr-word-in-context
    priority: 1
    match: "$before x:@$word $after"
    underline: x
    fix: $right
    message: Here the French “$french” is “$right”. The English “{x}” means something else.
    table:
      columns: [word, before, after, right, french]
      rows:
        - [formation, 'professional|vocational|initial', '', training, formation]
        - [stage, '[lemma=do|find] a ADJ?', 'before(in|at|with a|an|the ADJ? company|firm|bank|office|hospital|hotel|laboratory)', internship, stage]
        - [society, '[lemma=work] for|in a ADJ?', 'not-before(that|which|where|of)', company, société]
        - [library, '[lemma=buy] NP in|at|from the|a', '', bookshop, librairie]
        - [experience, 'chemistry|scientific|physics|laboratory', 'not-before(of|in|as)', experiment, expérience]
        - [note, '[lemma=get|have|obtain] a? good|bad|excellent|better|best|low', 'before(in|at [school-subject] | at school)', mark, note]
        - [place, '[lemma=book|reserve|buy] NUM|a', 'before(for|at the|a concert|cinema|theatre|match|film|show)', seat|ticket, place]
        - [scene, '[lemma=sing|dance|perform|play] on the?', 'not-before(of)', stage, scène]
        - [cave, 'wine', '', cellar, cave]
        - [chef, 'my|our', 'before(at work | at the office)', boss, chef]
        - [conductor, 'car|taxi|lorry|truck', '', driver, conducteur]
        - [circulation, 'a lot of | heavy | too much', 'before(on|in the road|roads|street|streets|city|town|motorway)', traffic, circulation]
        - [essence, '[lemma=run] out of', '', petrol, essence]
        - [fabric, '[lemma=work] in a ADJ?', 'before(PUNCT)', factory, fabrique]
        - [journey, '[lemma=spend] the whole|entire', 'before(at|on the beach|pool|park|office)', day, journée]
        - [lecture, '[lemma=like|love|enjoy]', 'before(and|PUNCT)', reading, lecture]
        - [publicity, 'a|an', 'before(for|on|PUNCT)', advertisement, publicité]
        - [photograph, '[lemma=be|become] a professional|famous', 'before(PUNCT|and)', photographer, photographe]
        - [cooker, '[lemma=be|become] a good|great|bad|famous|professional', 'before(PUNCT|and)', cook, cuisinier]
        - [medicine, '[lemma=see|call|become] a', 'before(PUNCT)', doctor, médecin]
        - [physician, 'nuclear|quantum|theoretical', '', physicist, physicien]
        - [planning, 'a busy|full|new | my|our weekly|daily', 'before(PUNCT|for|is)', schedule, planning]
        - [parking, 'in|into|find|found a ADJ?', 'before(PUNCT|near|next)', car park, parking]
        - [camping, 'in|at|to a ADJ?', 'before(PUNCT|near|next|in|with)', campsite, camping]
        - [footing, '[lemma=go]', 'before(PUNCT|in|with|every)', jogging, footing]
        - [smoking, '[lemma=wear] a ADJ?', 'before(PUNCT|for|and|at)', dinner jacket, smoking]
        - [pressing, 'to|at the', 'before(PUNCT)', dry cleaner's, pressing]
        - [baskets, '[lemma=wear] DET? ADJ?', 'before(PUNCT|and|for|to)', trainers, baskets]
        - [anniversary, 'my|his|her [ordinal]?', 'before(party|present|cake)', birthday, anniversaire]
        - [professor, 'primary|secondary school', '', teacher, professeur]
        - [souvenirs, '[lemma=have|keep] DET? good|bad|happy|sad|great|wonderful', 'before(of|from)', memories, souvenirs]
        - [pension, 'half', 'before(PUNCT|at|in)', board, pension]
        - [reunion, 'business|staff|work', '', meeting, réunion]
        - [deception, 'a big|great|real|huge', 'before(for me|us)', disappointment, déception]
        - [reparations, 'closed for', '', repairs, réparations]
        - [sympathetic, '[lemma=be] very|really', 'before(and funny|cool|fun)', nice, sympathique]
        - [sensible, '[lemma=be] very|too|more', 'before(to the? cold|heat|light|noise|pain|criticism)', sensitive, sensible]
        - [sensible, '', 'before(skin|teeth|eyes)', sensitive, sensible]
        - [economic, '[lemma=be] more|very|less', 'before(than|to|PUNCT)', economical, économique]
        - [comprehensive, '[human] [lemma=be] very|really|so', 'before(PUNCT|with|and)', understanding, compréhensif]
        - [deceived, '[lemma=be|feel] very|really|so|quite', '', disappointed, déçu]
        - [large, '[lemma=be] NUM [unit]', 'before(PUNCT|and)', wide, large]
        - [proper, 'my|your|his|her|our|their', 'before(room|bedroom|car|house|money|business|company|opinion)', own, propre]
        - [ancient, 'my|his|her|our', 'before(teacher|boss|school|job|colleague|boyfriend|girlfriend)', former, ancien]
        - [last, 'the', 'before(technology|technologies|fashion|trends|models|news)', latest, dernier]
    wrong: ["I bought this novel at the [library → bookshop].", "We slept in a [camping → campsite] near the lake."]
    right: ["I borrowed this novel from the library.", "We slept in a camping van."]
