# Near twins of a word, in a place where their own category cannot stand.
group: spelling
type: spelling
topic: confused-words
automata:
  - id: twin-in-place-of-verb
    rereads: yes
    match:
      - 'not-after(VERB[lemma=be]) (<subject-word> | you|it|who|people) <modal-word> <light-adverb>? word:@$wrong[shape=lower|upper]'
      - '(i|we|they|you|he|she do|does|did not|n''t | do|did i|we|they) <light-adverb>? word:@$wrong[shape=lower|upper]'
      - '<clause-start> i|we|they|you <light-adverb>? word:@$wrong[shape=lower|upper] before([!VERB !PUNCT !CCONJ])'
      - '(VERB[takes-infinitive|takes-either] | VERB[takes-object-infinitive] <object-word> | able|have|has|had|order|chance|opportunity|how|easy|difficult|hard) to word:@$wrong[shape=lower|upper]'
    unless:
      - why: you can stand before a noun that names the people spoken to
        of: word
        preceded-by: you
        followed-by: not-before(<object-opener> | to|that)
        example: You men in the corner must wait.
    underline: word
    fix: $right
    priority: 1
    message: “{word}” does not fit here, where a verb is needed. You may mean “$right”, which looks or sounds alike.
    wrong: ["We must [safe → save] water."]
    right: ["We must be safe."]
    table:
      columns: [wrong, right]
      rows:
        - [advice, advise]
        - [belief, believe]
        - [breath, breathe]
        - [brig, bring]
        - [boy, buy]
        - [choice, choose]
        - [cam, come]
        - [complaint, complain]
        - [cat, cut]
        - [decade, decide]
        - [dew, do]
        - [fiend, find]
        - [feet, fit]
        - [goo, go]
        - [grove, grow]
        - [hair|heir, hear]
        - [kelp, help]
        - [old, hold]
        - [heart|hut, hurt]
        - [joy, join]
        - [lough, laugh]
        - [lat, let]
        - [lake|lice, like]
        - [lesson, listen]
        - [life, live]
        - [loss|lousy, lose]
        - [lobe, love]
        - [mace|male|maid, make]
        - [men|mien, mean]
        - [meat, meet]
        - [main, mind]
        - [movie, move]
        - [neat, need]
        - [poor, pour]
        - [prefect, prefer]
        - [rich, reach]
        - [reed, read]
        - [relief, relieve]
        - [rice, rise]
        - [rum, run]
        - [safe, save]
        - [sea, see]
        - [sale, sell]
        - [song, sing]
        - [speech, speak]
        - [tart, start]
        - [steel, steal]
        - [sturdy, study]
        - [success, succeed]
        - [tale, take]
        - [tall, talk]
        - [tech, teach]
        - [thing, think]
        - [tough, touch]
        - [tray|trey, try]
        - [visa, visit]
        - [wit, wait]
        - [wok, walk]
        - [wand, want]
        - [waist, waste]
        - [ware, wear]
        - [world, work]
        - [rite|wright|writ, write]
        - [wan|wont, want]
        - [mike, make]
        - [teak|tike, take]
        - [hove|hive, have]
        - [knob, know]
        - [plain, plan]
        - [sand, send]
        - [stat, start]
        - [sty, stay]
        - [till, tell]
        - [tun, turn]
        - [bee, be]
        - [git, get]
        - [hep, help]
        - [kip, keep]

  - id: twin-in-place-of-noun
    rereads: yes
    match:
      - '<noun-opener> ADJ{0,2} word:@$wrong[shape=lower|upper] before(PUNCT | END | ADP|CCONJ|SCONJ | VERB[auxiliary|modal] | <subject-word> | which|that|who)'
      - '(in|of|for|with|about | NUM[number=plur] | many|some|any) ADJ{0,2} word:@$wrong[shape=lower|upper] <sentence-end>'
    unless:
      - why: an adjective can stand for a group of people, and then the verb follows
        of: word
        is: {word: VERB}
        followed-by: ADP NP
        preceded-by: the ADJ
        example: The young tend to their own affairs.
    underline: word
    fix: $right
    priority: 1
    message: “{word}” does not fit here, where a noun is needed. You may mean “$right”, which looks or sounds alike.
    wrong: ["We slept in a [tend → tent]."]
    right: ["The young tend to sleep late."]
    table:
      columns: [wrong, right]
      rows:
        - [add, ad]
        - [advise, advice]
        - [believe, belief]
        - [breathe, breath]
        - [choose|chose, choice]
        - [complain, complaint]
        - [complains, complaints]
        - [crowed, crowd]
        - [deserve, dessert]
        - [invent, event]
        - [hear, hair]
        - [lessen, lesson]
        - [lessens, lessons]
        - [lose, loss]
        - [memorise, memories]
        - [pare, pair]
        - [prove, proof]
        - [relieve, relief]
        - [wrest, rest]
        - [rode, road]
        - [see, sea]
        - [sit, seat]
        - [sits, seats]
        - [sing, song]
        - [sings, songs]
        - [speak, speech]
        - [succeed, success]
        - [teaches, teachers]
        - [teem, team]
        - [teems, teams]
        - [tend, tent]
        - [tends, tents]
        - [wore, war]

  - id: twin-in-place-of-adjective
    rereads: yes
    match:
      - 'not-after(DET | that|this|''s) very|extremely word:@$wrong[shape=lower|upper]'
      - '<adjective-slot> so|too|quite|really|pretty|rather word:@$wrong[shape=lower|upper] not-before(NOUN | DET)'
      - '(a|an very | such a|an) word:@$wrong[shape=lower|upper] before(NOUN)'
    unless:
      - why: it is the first half of a longer adjective
        followed-by: ADJ
        example: The water is really knee deep.
    underline: word
    fix: $right
    priority: 1
    message: “{word}” does not fit here, where an adjective is needed. You may mean “$right”, which looks or sounds alike.
    wrong: ["The bag is very [heave → heavy]."]
    right: ["That very week we left."]
    table:
      columns: [wrong, right]
      rows:
        - [bed|bat|bud, bad]
        - [beg|bug|pig, big]
        - [board, bored]
        - [buy, busy]
        - [clam|came, calm]
        - [chip|sheep|cheep|cheat, cheap]
        - [clan, clean]
        - [cleaver, clever]
        - [could|colt, cold]
        - [coal, cool]
        - [crowed, crowded]
        - [deer, dear]
        - [essay|ease, easy]
        - [exited, excited]
        - [exiting, exciting]
        - [fare|fear, fair]
        - [fest, fast]
        - [find|fin, fine]
        - [fee|tree|flee, free]
        - [flesh, fresh]
        - [fill, full]
        - [fanny, funny]
        - [gland|grad, glad]
        - [god|goo, good]
        - [grate|greet, great]
        - [harpy, happy]
        - [heart|heard|herd, hard]
        - [heave|heaven, heavy]
        - [height, high]
        - [hat|hut, hot]
        - [knee, keen]
        - [king, kind]
        - [lager|barge, large]
        - [lat|lace, late]
        - [log|lung, long]
        - [lose, loose]
        - [load|laud, loud]
        - [law|lo, low]
        - [luck, lucky]
        - [mud|maid, mad]
        - [mane, main]
        - [mayor, major]
        - [knew|mew, new]
        - [niece|mice, nice]
        - [noise, noisy]
        - [pour|pore|pool, poor]
        - [privet, private]
        - [prod, proud]
        - [reach|ridge, rich]
        - [write|rite, right]
        - [said|sod, sad]
        - [save, safe]
        - [shirt|sort, short]
        - [shay, shy]
        - [seek, sick]
        - [smell|mall, small]
        - [sift, soft]
        - [sorrow|story, sorry]
        - [strangle, strange]
        - [strike, strict]
        - [string, strong]
        - [shore, sure]
        - [sweat|suite, sweet]
        - [tell|toll, tall]
        - [tide, tidy]
        - [worm|warn, warm]
        - [week, weak]
        - [will|wall, well]
        - [vet, wet]
        - [hole, whole]
        - [wade, wide]
        - [wring, wrong]
        - [yang, young]
