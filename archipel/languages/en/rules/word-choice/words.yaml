# Nouns, adjectives and adverbs that learners take for one another, in the contexts that tell them apart.
group: word-choice
type: word-choice
topic: confused-words
patterns:
  my: my|your|his|her|our|their
  ends: not-before(<noun-goes-on>)
automata:
  - id: noun-confused-in-context
    match: '$before noun:@[word=$wrong] <ends> $after'
    underline: noun
    fix: '$right'
    message: “{noun}” does not have this meaning. The word you need here is “$right”.
    wrong:
      - Did you enjoy your [travel → trip]?
      - She found a new [work → job].
      - He won first [price → prize].
    right:
      - Air travel is cheap.
      - It is a new work by the artist.
      - The first price was too high.
    table:
      columns: [wrong, right, before, after]
      rows:
        - [advise, advice, (some|any|your|my|good|of|useful), '']
        - [affect, effect, (an | a ADJ | positive|negative|no|side), on|upon]
        - [affects, effects, (positive|negative|side|the|bad|harmful), on|of]
        - [age, years, NUM, old]
        - [amount, number, 'a|the ADJ?', of people|students|cars|tourists|children|visitors]
        - [aspects, ways, in many|some|several, before(PUNCT)]
        - [change, chance, '(VERB[lemma=have|get] | VERB[lemma=give] NP) the|a ADJ?', 'to VERB[lemma!=make]']
        - [chief, chef, a famous|professional, in a|the restaurant]
        - [chorus, choir, church|school, '']
        - [class, classroom, the, 'VERB[lemma=be] ADV? cold|dark|dirty']
        - [cloth, clothes|clothing, '(VERB[lemma=wear] DET? ADJ? | (kind|kinds|type|sort) of)', before(to wear|bring|take | should|i|do)]
        - [cloths, clothes, '(VERB[lemma=wear|buy] DET? ADJ? | <my> | (kind|kinds|type|sort) of | warm|fashionable|new|casual|summer|winter)', '']
        - [compositor, composer, famous|great|young|classical, '']
        - [compositors, composers, famous|great|young|classical, '']
        - [cooker, cook, 'VERB[lemma=be|become] a ADV? good|great|bad|famous|professional|excellent', 'after(i|he|she|mother|father [!PUNCT]{4,6})']
        - [costumers, customers, (the|their|our|your|many), '']
        - [costumes, customs, traditions and, '']
        - [customs, habits, eating|bad|sleeping, '']
        - [desert, dessert, '(for after(VERB[lemma=have|eat] NP for) | chocolate|delicious)', '']
        - [diner, dinner, '(VERB[lemma=have|eat|cook] | after|before)', '']
        - [economy, economics, 'VERB[lemma=study]', '']
        - [fabric, factory, 'VERB[lemma=work] in a ADJ?', '']
        - [fault, mistake, 'VERB[lemma=make] DET ADJ?', '']
        - [faults, mistakes, '(VERB[lemma=make] (DET | a lot of)? ADJ? | spelling|grammar)', '']
        - [floor, ground, on the, in the park|forest|street|garden]
        - [ground, floor, on the, in|of the|my kitchen|bedroom|classroom|bathroom]
        - [histories, stories, '(VERB[lemma=tell] PRON? | love|funny|ghost|detective)', '']
        - [history, story, '(VERB[lemma=tell] PRON? a ADJ? | a love|true|funny|ghost|detective)', not-before(of)]
        - [hour, time, what, is it]
        - [house, home, 'VERB[lemma=stay|be] at', '']
        - [house, home, 'VERB[lemma=go|come] back?', '']
        - [job, work, '(a lot of | much | VERB[lemma=go] to)', '']
        - [job, work, hard, after(<my> hard ANY)]
        - [life, living, cost|standard|standards of, before(PUNCT|in|is|has)]
        - [live, life, 'my|his|her (daily|everyday|whole|private|own)?', '']
        - [live, lives|life, 'our|their (daily|everyday|whole|private|own)?', '']
        - [living, life, <my> daily|everyday|private, '']
        - [mark, brand, a famous|well-known|clothing, '']
        - [marks, brands, famous|well-known|clothing, '']
        - [matter, problem, 'VERB[lemma=have] a ADJ?', with]
        - [meal, dish, a traditional|typical, made|called]
        - [mean, means, 'a|the|this ADJ?', of transport|transportation|communication]
        - [menu, dish, <my> favourite, is]
        - [mistake, fault, 'it VERB[lemma=be] not|n''t? all? <my>', before(that|if)]
        - [nature, countryside, 'VERB[lemma=live|walk|go] in|to|into the', not-before(of)]
        - [notice, news, 'VERB[lemma=hear] the good|bad', '']
        - [notices, news, 'VERB[lemma=watch|hear] the', '']
        - [number, amount, 'a|the ADJ?', of money|water|information|food|time before(PUNCT|ADP|VERB)]
        - [occasion, opportunity|chance, '(VERB[lemma=have|get|miss] | VERB[lemma=give|offer] NP?) the|an|a ADJ?', to VERB]
        - [place, room|space, '(VERB[lemma=be|have] not|n''t? enough | VERB[lemma=take] up (much | a lot of | too much))', '']
        - [politic, politics, in|about, '']
        - [politics, policy, 'a ADJ?', '']
        - [possibilities, opportunities, '', 'to VERB[form=base lemma!=consider|explore|choose|discuss|examine]']
        - [possibility, opportunity|chance, '(VERB[lemma=have|get] | VERB[lemma=give|offer] NP?) DET ADJ?', to VERB]
        - [price, prize, 'VERB[lemma=win] DET? (first|second|third|big|top)?', not-before(of)]
        - [prices, prizes, 'VERB[lemma=win] DET? ADJ?', '']
        - [principal, principle, in, 'before(",")']
        - [principle, principal, school, '']
        - [prize, price, (reasonable|low|high|cheap|affordable|ticket|lower|higher), '']
        - [prize, price, the, 'of DET? ticket|tickets|petrol|food|oil']
        - [prize, price, the, 'of DET? ADJ? clothes|houses|books|products|fuel']
        - [prizes, prices, (reasonable|low|high|cheap|affordable|ticket|lower|higher), '']
        - [public, audience, the, 'VERB[lemma=applaud|clap|cheer]']
        - [reason, cause, 'the ADJ?', 'of DET? accident|fire|death|disease']
        - [receipt, recipe, a|the, 'for DET? ADJ? cake|soup|pancakes|bread']
        - [relation, relationship, a good|close|bad|strong|better, with]
        - [relations, relationships, love|romantic, '']
        - [salary, fee, entrance|admission|tuition, '']
        - [scene, stage, 'VERB[lemma=sing|dance|perform|play|act] on the', not-before(of)]
        - [shadow, shade, 'VERB[lemma=sit|lie|stay|rest] in the', before(PUNCT)]
        - [signatures, autographs, 'VERB[lemma=give] me|us', '']
        - [spectators, viewers, television|tv, '']
        - [stuff, staff, '(member|members of the? | hotel|friendly|helpful|teaching)', '']
        - [stuff, staff, the|your, 'VERB[lemma=be] ADV? friendly|helpful|rude|polite|kind']
        - [tax, fee, entrance|admission|tuition, '']
        - [time, weather, sunny|rainy|cloudy, before(PUNCT)]
        - [training, course, 'VERB[lemma=do|take|attend|follow] a', before(PUNCT|in|on)]
        - [travel, trip|journey, '(a|this|that|the|my|our|your) ADJ?', 'after([word=travel NOUN]) not-before(and|or|"," NOUN) not-after(space|air|time|rail|international|foreign|extra|much travel | is the travel)']
        - [travels, trips|journeys, '(NUM | many|several) ADJ?', after(NOUN)]
        - [trouble, problem, a big|serious|small, '']
        - [troubles, problems, many|several, '']
        - [voyage, trip, a school|business, '']
        - [way, means, 'a|the ADJ?', of transport|transportation]
        - [ways, means, '', of transport|transportation]
        - [weather, whether, 'VERB[lemma=know|wonder|ask|decide]', PRON|or|to]
        - [work, job, 'VERB[lemma=find|get|have|want|need|offer] a (new|good|better|part-time|full-time|well-paid)?', not-before(of|by|ADJ)]
        - [work, job, 'VERB[lemma=look|apply] for a ADJ?', not-before(of|by)]
        - [works, jobs, 'VERB[lemma=find|get|lose|create] (their|new|good|better)?', not-before(of|by) after(NOUN)]
        - [wound, injury, a knee|sports|back|ankle, '']

  - id: adjective-confused-in-context
    topic: collocations
    match: '$before word:@[word=$wrong] $after'
    underline: word
    fix: '$right'
    message: "“{word}” is not the usual word here: English says “$right”."
    wrong:
      - There was [strong → heavy] rain all night.
      - The prices are too [expensive → high].
      - My brother is very [high → tall].
    right:
      - There was a strong wind.
      - The shoes are too expensive.
      - The wall is very high.
    table:
      columns: [wrong, right, before, after]
      rows:
        - [actual, current|present, <my>, job|address|boss|girlfriend|boyfriend]
        - [afraid, frightened, a|an, child|man|woman|animal|dog]
        - [alive, live, '', music|concert|show|performance]
        - [alive, living, '', things|creatures|beings|organisms]
        - [alone, lonely, a|an, person|man|woman|life|child]
        - [ancient, old, my, friend|friends|car|phone]
        - [asleep, sleeping, a|an|the, baby|child|man|dog]
        - [big, heavy, '', rain|traffic <ends>]
        - [big, large, '', amount|amounts|number|quantity|quantities|proportion of]
        - [big, great, '', pleasure|importance|honour|honor|respect|admiration|happiness|pity|care|difficulty|knowledge <ends>]
        - [big, wide, '', variety|range|choice|selection of]
        - [big, high, '', speed|temperature|temperatures|quality|level|percentage|unemployment|standard <ends>]
        - [cheap, low, '', salary|salaries|wages|cost|costs <ends>]
        - [cheap, low, 'price|prices|cost|costs (of NP)? VERB[lemma=be] ADV{0,2}', '']
        - [classic, classical, '', music|ballet|concert|concerts]
        - [close, closed, 'NP[lemma=shop|restaurant|museum|bank|office|library|cafe|bar|store|theatre] VERB[lemma=be] already|still|also?', '(before(because|for|due|on|when|until) | after(was|were ANY) before("."|"!"))']
        - [comfortable, convenient, '', time|date for]
        - [convenient, comfortable, '', bed|beds|chair|sofa|shoes <ends>]
        - [dead, died, he|she|who|father|mother|grandfather|grandmother, '(in NUM | last | NUM [time-unit] ago)']
        - [deep, close, '', friend|friends <ends>]
        - [died, dead, is|are, before(PUNCT|now)]
        - [economic, economical, more|very|most, (car|cars|way | before(PUNCT|than|to))]
        - [economical, economic, '', crisis|growth|situation|problem|problems|development|policy|system|reasons]
        - [elder, older, 'VERB[lemma=be] (NUM years | ADV)?', than]
        - [electric, electrical, '', engineer|engineers|engineering]
        - [electrical, electric, '', guitar|guitars|car|cars]
        - [expensive, high, not-after(more|most|less|least), price|prices|cost|costs|salary|fees <ends>]
        - [expensive, high, 'price|prices|cost|costs (of NP)? VERB[lemma=be] ADV{0,2}', not-after(more|most|less ANY)]
        - [fast, quick, a, look|glance|shower|question|word <ends>]
        - [fun, funny, a very, joke|story]
        - [funny, fun, 'VERB[lemma=have word!=''s] (a lot of | much|great)?', before(PUNCT|with|and)]
        - [funny, fun, (great | a lot of), before(PUNCT|and|to)]
        - [grateful, great, it (would|will) be, if]
        - [hard, heavy, '', rain|traffic|snow|rainfall|smoker|smokers|drinker <ends>]
        - [hard, serious, '', illness|disease|accident|injury <ends>]
        - [healthy, health, <my>, before(PUNCT|is)]
        - [heavy, strong, '', coffee|tea <ends>]
        - [heavy, serious, '', illness|disease|accident|mistake <ends>]
        - [high, tall, '(i|he|she | brother|sister|father|mother) VERB[lemma=be] very|quite|too', before(PUNCT|and)]
        - [high, tall, '', man|woman|boy|girl|person <ends>]
        - [high, loud, '', noise|noises|music <ends>]
        - [historic, historical, '', novel|novels|film|films|research|documents|facts]
        - [large, great, '', pleasure|importance|success|interest|fun <ends>]
        - [last, latest, the, fashion|fashions|technology|technologies|trends <ends>]
        - [later, late, 'VERB[lemma=be] NUM minutes', 'before("."|for)']
        - [latest, last, at the, minute|moment]
        - [latter, later, 'NUM [time-unit]', '']
        - [lonely, alone, 'VERB[lemma=live|travel|go|work]', before(PUNCT|in|at|with)]
        - [long, tall, '', man|woman|boy|girl <ends>]
        - [low, short, '', man|woman|boy|girl <ends>]
        - [near, close, a|my, friend|friends <ends>]
        - [old, ancient, in, greece|rome|egypt]
        - [opened, open, 'NP[lemma=shop|restaurant|museum|bank|office|library|cafe|bar|store|theatre] is|are|stays|stay', before(until|all|every|from|late|daily)]
        - [particular, private, '', 'lessons|tutor after(VERB[lemma=take|give|have] ANY ANY)']
        - [passed, past, in the, before(PUNCT | NUM | few|years)]
        - [powerful, strong, '', coffee|tea <ends>]
        - [proper, own, <my>, room|car|house|money|business|opinion]
        - [quick, fast, '', food <ends>]
        - [sensible, sensitive, '', '(skin|teeth|issue|issues|topic|information | to the? cold|heat|light|noise|pain|criticism)']
        - [sensitive, sensible, a|the|most, decision|choice|solution|thing to]
        - [small, low, '', temperature|temperatures|speed|quality|level <ends>]
        - [strong, heavy, '', rain|traffic|snow|rainfall|smoker|smokers|drinker <ends>]
        - [strong, serious, '', illness|disease|accident|injury|problem|problems|mistake <ends>]
        - [strong, loud, '', noise|music <ends>]
        - [tall, high, '', price|prices|level|temperature|speed|quality <ends>]
        - [thankful, grateful, 'would|''d|should be ADV?', if]
        - [worth, worthwhile, 'VERB[lemma=be] very|really|not?', 'before("."|"!") not-after(what|much [!PUNCT]*)']

  - id: adverb-confused-in-context
    match: '$before word:@$wrong $after'
    underline: word
    fix: '$right'
    message: “{word}” does not have this meaning. Here you need “$right”.
    wrong:
      - I love fruit, [specially → especially] pears.
      - She doesn't like it [too → either].
      - We [sometime → sometimes] eat out.
    right:
      - It was specially made.
      - She likes it too.
      - Come and see us sometime.
    table:
      columns: [wrong, right, before, after]
      rows:
        - [a lot, very much, thank you, before(for|PUNCT)]
        - [according to me, in my opinion, '', '']
        - [after, afterwards|after that, (<sentence-start> | and), 'before("," i|we|he|she|they|you)']
        - [after, later, '<clause-start> (NUM | a few | some) [time-unit]', 'before(",")']
        - [all the story, the whole story, '', '']
        - [all the truth, the whole truth, '', '']
        - [almost, nearly, not, before(as ADJ|ADV as)]
        - [although, however, <sentence-start>, 'before("," [!PUNCT]+ "." END)']
        - [among, between, '', 'before(the? two NOUN not-before(<noun-goes-on>))']
        - [another time, again, thank you, '']
        - [as, like, 'VERB[lemma=look|sound|seem|feel|smell|taste] (just|exactly)?', 'before(a|an ADJ? NOUN PUNCT)']
        - [as, like, (people|someone|somebody|students|person), 'before(me|us|him|them PUNCT|VERB|who) not-after((same|such|as|so) [!PUNCT]*)']
        - [as, like, 'VERB[lemma=be] (just|exactly)', 'before(a|an ADJ? NOUN PUNCT)']
        - [as a conclusion, in conclusion, <sentence-start>, 'before(","|i|we)']
        - [as well, either, '(i|we|he|she|they VERB[lemma=do|can|be] not|n''t | i|we|he|she|they cannot) [!PUNCT !CCONJ !SCONJ !wh-word !clause-start word!=only|just|to]{0,4}', 'before("."|"!")']
        - [at first, first|firstly, <sentence-start>, 'before(","? (i|we) (would|''d like | want|will|must))']
        - [at last, finally|lastly, <sentence-start>, 'before(","? i would|''d|want|suggest|think|hope)']
        - [at the end, finally, <sentence-start>, 'before(","? (i|we) (would|''d like | want|hope))']
        - [at the end, in the end, (<sentence-start> | but), 'before(","? i|we|he|she|they VERB[lemma=decide|manage|agree|realise|realize|give|find|choose|succeed|accept|have tense=past])']
        - [beside, besides, <sentence-start>, 'before("," | that|this ",")']
        - [besides, beside, 'VERB[lemma=sit|stand|lie]', before(me|him|her|us|them)]
        - [during, while, '', before(i|we|he|she|they VERB)]
        - [especially, in particular, <sentence-start>, 'before(","? i|we)']
        - [eventually, finally, <sentence-start>, 'before(","? i would|''d like)']
        - [ever, always, <sentence-start> i|we will, before(VERB)]
        - [from, since, 'VERB[lemma=have] ADV? VERB[form=participle lemma=live|be|work|know|play|study] [!PUNCT !VERB]{0,3}', before(i was)]
        - [from, since, ever, before(i|we|then)]
        - [hardly, hard, 'VERB[lemma=work|study|try|train] (very|so|really)?', before(PUNCT|to|for|and|because)]
        - [how, what, '', 'before(NP VERB[modal]? VERB[lemma=be|look] like ("."|"?"|","|"!"|in|there|at|and))']
        - [how, what, '', 'before((VERB[lemma=be] NP | VERB[lemma=do|will] NP look|be) like "?"|"."|in|there|at)']
        - [how, what, <clause-start>, 'before(do you think (about|of | "?") | do you call)']
        - [how, what, '', 'before(a|an ADJ NOUN "!") after(START how)']
        - [in my point of view, in my opinion|from my point of view, '', '']
        - [in the other side, on the other hand, <sentence-start>, 'before(","|PRON)']
        - [last day, yesterday, <sentence-start>, 'before(","? i|we)']
        - [lately, late, 'VERB[lemma=arrive|come|start|finish] (very|so|too)', '']
        - [lately, late, '(VERB[lemma=get|stay] up | to bed)', '']
        - [like, as, such NOUN, before(NP)]
        - [like, as, '(VERB[lemma=know|regard|describe form=participle] | VERB[lemma=regard] NP)', before(a|an|the)]
        - [like, as, 'the same NOUN?', before(NP)]
        - [never, ever, '[degree=superlative] NOUN? that? (i|we) have|''ve|had', before(VERB)]
        - [on the other side, on the other hand, <sentence-start>, 'before("," i|we|you|it|they|some|many)']
        - [or no, or not, '(whether|if) [!PUNCT]+', 'before("."|"?"|",")']
        - [since, from, '', 'before(NUM (am|o''clock)? to|until|till NUM)']
        - [sometime, sometimes, (<clause-start> | i|we|they|you|he|she), 'before(","? i|we|they|you|he|she|it|people VERB[tense=present !modal] | VERB[tense=present] | ","? PRON can)']
        - [specially, especially, not-after(VERB), before(when|if|because|in|at|on|during|the|those|NOUN|DET|with)]
        - [still, yet, 'VERB[lemma=have] not|n''t VERB[form=participle] NP?', 'before(".")']
        - [today evening, this evening, '', '']
        - [today morning, this morning, '', '']
        - [today night, tonight, '', '']
        - [too, either, '(i|we|he|she|they VERB[lemma=do|can|be] not|n''t | i|we|he|she|they cannot) [!PUNCT !CCONJ !SCONJ !wh-word !clause-start word!=only|just|to]{0,4}', 'before("."|"!")']
        - [until, as far as, 'VERB[lemma=walk|drive|go|run]', 'before(the [place] PUNCT)']
        - [what, how, <sentence-start>, 'before(ADJ (it|you|she|he VERB[lemma=be])? "!") not-before(<noun-goes-on> | fun)']
        - [while, during, '', 'before(the|my|our ADJ? holiday|holidays|night|summer|trip|lesson|concert|war PUNCT)']
        - [yesterday night, last night, '', '']
        - [yet, still, '(i|we|he|she|they) VERB[lemma=be]', 'before(VERB[form=ing])']
