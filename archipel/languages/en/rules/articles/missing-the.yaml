# Words that pick out one thing, and so call for the.
group: articles
type: article
topic: articles
patterns:
  open-slot: >-
    (ADP | VERB[in!=NP] | SCONJ | <sentence-start> | "," | VERB[lemma=be]
    not|n't|also|still|probably|always|definitely|just|exactly|almost|nearly)
automata:
  - id: no-the-before-same
    level: sure
    match: not-after(DET | PART | very|exact|that|this|those|these | DET ADJ | <quote> | "-") before(ANY) after((VERB|ADP|ADV | not|n't)) word:@same[shape=lower] not-before("-"|sex|day)
    unless:
      - why: same may be a slip for some
        followed-by: ADJ? NOUN[number=plur] not-before(as) | ADJ? NOUN[uncountable] not-before(as) | of
    fix: "the same"
    message: “Same” almost always has “the” before it.
    wrong: ["We go to [same → the same] school."]
    right: ["We met that same week."]

  - id: no-the-before-superlative
    match:
      - after(<open-slot>) word:@[degree=superlative category!=ADV word!=most|least|dearest|kindest|warmest] before(ADJ? NOUN[shape=lower])
      - after(<open-slot>) word:@most before(ADJ[degree=positive !quantifier !nationality] NOUN[number=sing number!=plur !uncountable !mass])
      - after(one|some of) word:@(most before(ADJ) | ADJ[degree=superlative])
      - after(is|was|be|are|'s) word:@ADJ[degree=superlative word!=most|least] before(of all | in the world|class)
    unless:
      - why: a heading or a title of honour takes no article
        preceded-by: VERB[lemma=name|vote|elect|crown] | START before([!VERB]* END)
      - why: these phrases take no article
        is: {word: "best"}
        followed-by: wishes|regards|friend|friends|mates|practice|practices|seller|sellers|man|suits|fits|results|case
      - why: these phrases take no article
        is: {word: "best|worst|latest"}
        preceded-by: at
    underline: word
    fix: "the {word}"
    message: A superlative picks out one from all the others, so it takes “the”.
    wrong: ["It is [tallest → the tallest] tower in town.", "She is one of [most → the most] famous poets."]
    right: ["They are best friends.", "Most young people agree.", "It is my oldest toy."]

  - id: no-the-before-ordinal
    match: after(<open-slot>) word:@first|second|third|fourth|fifth|twentieth|nineteenth|twenty-first[ADJ] (ADJ? noun:((NOUN[shape=lower] | one)))
    unless:
      - why: prizes, classes and some set phrases take no article
        is: {noun: "prize|prizes|place|class|aid|hand|sight|glance|grade|gear|base|person|name|names|language|thoughts|nature|year|impressions|love|light|degree|world|quality|rate|position|things|come|party|round|order"}
      - why: an ordinal names a year of study or a player
        is: {noun: "years|baseman"}
      - why: first is an adverb
        is: {word: "first", noun: "[number=plur] | [uncountable]"}
        preceded-by: (at | VERB[lemma!=be])
      - why: price is a slip for prize
        is: {noun: 'price'}
        preceded-by: 'VERB[lemma=win]'
    underline: word
    fix: "the {word}"
    message: An ordinal like “{word}” picks out one thing, so it takes “the” before “{noun}”.
    wrong: ["I flew for [first → the first] time.", "[Second → The second] reason is the price."]
    right: ["She won first prize.", "It was love at first sight."]

  - id: no-the-before-next-or-last
    match: after(ADP | VERB[in!=NP] | <clause-start>) word:@next|last[ADJ in=NP] before(NOUN[countable|quantity-noun number=sing !time shape=lower !misspelt ends=NP word!=door|place|name|resort|moth] | one not-before(NOUN) | day|morning VG[tense=past])
    unless:
      - why: at last is an adverb
        preceded-by: at
    fix: "the {word}"
    message: “{word}” picks out one thing from a series, so it takes “the”.
    wrong: ["I will take [next → the next] train."]
    right: ["I will come next week.", "She lives next door."]

  - id: no-the-after-one-of
    match: not-after(the|this|that|his | ADJ) @one|each|none of word:ADJ|NOUN[starts=NP shape=lower !quantifier word!=thousands|hundreds|millions|dozens|various|numerous|countless|multiple|lots|only] (before(ADJ? NOUN[number=plur]) | after([number=plur]))
    underline: word
    fix: "the {word}"
    message: “One of” picks from a particular group, so a word like “the” or “my” must follow.
    wrong: ["I asked one of [teachers → the teachers]."]
    right: ["It is one of many reasons."]

  - id: no-the-after-all
    match:
      - after(all) word:@things|questions|activities|books|details[shape=lower] before(that|which? i|you|we VERB[lemma=need|want|have|ask|buy|see|do|know|give|send|mention])
      - after(all) word:@information|money|food|work|stuff before(that|which? i|you|we VERB | necessary|needed)
    unless:
      - why: all belongs to an earlier phrase
        preceded-by: ((of|at|after|above|the | PRON)) all
    fix: "the {word}"
    message: The words after “{word}” say which ones you mean, so “the” is needed after “all”.
    wrong: ["Here is all [information → the information] you need."]
    right: ["All children need sleep."]

  - id: no-the-before-unique-adjective
    match: after(<open-slot>) word:@main|whole|following|entire[in=NP] before(ADJ? NOUN[shape=lower !uncountable word!=fruit|grain|grains|milk|wheat|foods|numbers|families|roads|streets])
    unless:
      - why: following is a verb or a preposition
        is: {word: "following"}
        preceded-by: not-after(in|on|are|at)
      - why: whole things in general take no article
        is: {word: "whole|entire"}
        followed-by: ADJ? NOUN[number=plur]
    underline: word
    fix: "the {word}"
    message: “{word}” points to one particular thing, so it needs “the” before it.
    wrong: ["We spent [whole → the whole] day there.", "[Main → The main] problem is money."]
    right: ["Whole villages were flooded."]

  - id: no-the-before-internet
    level: sure
    match: after(ADP[word!=via|without|with|for] | VERB[lemma=use|surf|browse|access|invent] | <clause-start>) word:@internet before(PUNCT[word!=-|/] | END | ADP | SCONJ | PRON | DET | ADV | to|but | VERB[auxiliary|modal] | VERB[form=third|past could!=NOUN])
    unless:
      - why: a heading takes no article
        preceded-by: START
        followed-by: END | ":"
      - why: the preposition needs mending too, and another automaton mends both
        preceded-by: 'in|at|by'
    fix: "the {word}"
    message: There is only one “{word}”, so the word takes “the”.
    wrong: ["I read it on [internet → the internet]."]
    right: ["We need internet access.", "The flat has no internet."]

  - id: no-the-before-unique-noun
    match: after($before) word:@$noun not-before(NOUN | transport | after(START ANY) (END | PUNCT) | PROPN | ADJ[in=NP] | "-"|"/" | and|or|to NOUN | VERB[form=ing in=NP])
    unless:
      - why: the preposition needs mending too, and another automaton mends both
        is: {word: 'internet'}
        preceded-by: 'in|at|by'
    underline: word
    fix: "the {word}"
    message: Here “{word}” names something that everybody knows, so it takes “the”.
    table:
      columns: [before, noun]
      rows:
        - ["ADP | VERB[lemma!=have|get|call|need in!=NP] | <clause-start> | especially", internet]
        - ["ADP | VERB[lemma=change|see|save|travel|rule|explore]", world|universe]
        - ["ADP[word!=of] | VERB[lemma=protect|pollute|damage|harm|destroy|save|help]", environment|planet]
        - [in|about|from|into, past]
        - [about|into|for, future]
        - [in|to|from|into, countryside]
        - [in|into|across, sky]
        - [in|during, morning|afternoon|evening|daytime]
        - [on, radio|phone|telephone|web|moon|floor|ceiling|coast|beach]
        - ["VERB[lemma=go] to", cinema|theatre|theater|gym|beach|seaside|toilet|doctor|dentist|library|supermarket|airport|station|zoo|park|movies]
        - ["VERB[lemma=listen] to", radio]
        - ["VERB[lemma=call|phone|ring|inform|contact|tell]", police]
        - ["VERB[lemma=tell|know|discover] (me|him|her|us|them|you)?", truth]
        - ["VERB[lemma=do]", washing-up|dishes]
        - [about|on|if|because|when, weather]
        - [in|under, sun|rain]
        - [in|into|near, sea|ocean]
        - [in|by|from|with, media|press]
        - [by|from, government]
        - [in, meantime]
        - [to|from|with|for, police|army]
        - ["<clause-start>", weather|sun|world]
    wrong: ["We swim in [morning → the morning]."]
    right: ["They worked from morning to night."]

  - id: no-the-before-part
    match:
      - after(at|in|on|to|by|for|until|till|from|near|since|during|towards | VERB[lemma=spend]) word:@end|beginning|middle|rest|centre|center|bottom|edge|majority|north|south|east|west|cost|purpose|start[NOUN shape=lower] before(of)
      - after(<clause-start>) word:@majority|number|purpose|aim|rest|price|cost[NOUN] before(of)
      - after(VERB[in!=NP] | ADP | <clause-start>) word:@price|cost|quality|name|result|size|title|owner|date|development|invention|beginning|end|author|history|importance|meaning|level|subject|topic[NOUN shape=lower|capital] before(of the|this|my|your|our|their)
    unless:
      - why: as a result has the other article
        preceded-by: as
    underline: word
    fix: "the {word}"
    message: “{word} of …” names one particular thing, so it takes “the”.
    wrong: ["We met at [end → the end] of May."]
    right: ["We read it from beginning to end."]

  - id: no-possessive-before-own
    type: determiner
    topic: possessives
    match: $subject ADV? VG (to VG)? ADP? word:@own before(ADJ? NOUN)
    unless:
      - why: own is the verb
        of: word
        preceded-by: (to | VERB[modal] | do|does|did not|n't?) ADV?
    underline: word
    fix: "$possessive own"
    message: “Own” needs a possessive before it, such as “$possessive”.
    table:
      columns: [subject, possessive]
      rows:
        - [i, my]
        - [you, your]
        - [he, his]
        - [she, her]
        - [we, our]
        - ["(they|everyone|everybody | NOUN[number=plur])", their]
    wrong: ["They have [own → their own] garden."]
    right: ["They want to own land."]
