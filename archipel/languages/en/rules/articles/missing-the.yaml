# Words that pick out one thing, and so call for the.
group: articles
type: article
topic: articles
patterns:
  open-slot: >-
    (ADP | VERB[in!=NP] | SCONJ | <sentence-start> | "," | but | VERB[lemma=be]
    not|n't|also|still|probably|always|definitely|just|exactly|almost|nearly)
classes:
  picked-by-of: >-
    price cost quality name result size title owner date development invention beginning end author history importance
    meaning level subject topic arrival death destruction creation construction discovery effect influence impact purpose
    organisation organization opinion behaviour behavior capital atmosphere design growth population rest value future life
conditions:
  shares-an-article:
    why: the article of an earlier adjective serves for both
    example: It is the oldest, largest bridge.
    preceded-by: (ADJ|NUM | [shape=ordinal]) ("," | ","? and|but|to)
automata:
  - id: no-the-before-same
    level: sure
    match: not-after(DET | PART | very|exact|that|this|those|these | DET ADJ | <quote> | "-") before(ANY) after((VERB|ADP|ADV | not|n't)) word:@same[shape=lower] not-before("-"|sex|day)
    fix: "the same"
    message: “Same” almost always has “the” before it.
    wrong: ["We go to [same → the same] school."]
    right: ["We met that same week."]

  - id: no-the-before-superlative
    match:
      - after(<open-slot>) word:@[degree=superlative category!=ADV word!=most|least|dearest|kindest|warmest] before(ADJ? NOUN[shape=lower])
      - after(<open-slot>) word:@most before(ADJ[degree=positive !quantifier !nationality] NOUN[number=sing number!=plur !uncountable !mass])
      - after(one|some of) word:@(most before(ADJ) | ADJ[degree=superlative])
      - after(is|was|be|are|'s) word:@(ADJ[degree=superlative word!=most|least] | most before(ADJ)) before(ADJ? (of all | in the world|class))
    unless:
      - why: a heading or a title of honour takes no article
        example: She was voted best actress.
        preceded-by: VERB[lemma=name|vote|elect|crown] | START before([!VERB]* END)
      - why: these phrases take no article
        is: {word: "best"}
        followed-by: wishes|regards|friend|friends|mates|practice|practices|seller|sellers|man|suits|fits|results|case
      - shares-an-article
    underline: word
    fix: "the {word}"
    message: A superlative picks out one from all the others, so it takes “the”.
    wrong: ["It is [tallest → the tallest] tower in town.", "She is one of [most → the most] famous poets."]
    right: ["They are best friends.", "Most young people agree.", "It is my oldest toy."]

  - id: no-the-before-ordinal
    match:
      - after(<open-slot> | <sentence-start> ADV) word:@ADJ[ordinal] ADJ? noun:(NOUN[shape=lower] | one)
      - after(ADP) word:@[shape=ordinal] (and [shape=ordinal])? (noun:century|centuries|floor|time | of noun:[month])
    unless:
      - why: prizes, classes and some set phrases take no article
        is: {noun: "prize|prizes|price|place|class|aid|hand|sight|glance|grade|gear|base|person|name|names|language|thought|thoughts|nature|year|years|baseman|impressions|love|light|degree|world|quality|rate|position|things|come|party|round|order|graders"}
      - why: first is an adverb
        example: At first people laughed.
        is: {word: "first", noun: "[number=plur] | [uncountable]"}
        preceded-by: (at|and|but | VERB[lemma!=be])
      - why: first thing means early
        is: {word..noun: first thing}
        followed-by: tomorrow|this|today | in the morning | on? [weekday]
      - {use: shares-an-article, example: We read the third to sixth chapter.}
    underline: word
    fix: "the {word}"
    message: An ordinal like “{word}” picks out one thing, so it takes “the” before “{noun}”.
    aliases:
      ordinal-and-count-noun-as-subject: {preceded-by: '<sentence-start> (ADV ","?)?'}
    wrong: ["I flew for [first → the first] time.", "[Second → The second] reason is the price.", "It was built in [18th → the 18th] century."]
    right: ["She won first prize.", "It was love at first sight.", "First thing tomorrow, we leave."]

  - id: no-the-before-next-or-last
    match:
      - after(ADP | VERB[in!=NP] | <clause-start>) word:@next|last[ADJ in=NP] before(ADJ? NOUN[countable|quantity-noun|also-counted number=sing !time shape=lower !misspelt ends=NP word!=door|place|name|resort|moth] | one not-before(NOUN) | step|point|things | day|morning ","? NP? VG[tense=past])
      - after(at) word:@last before(minute|moment)
    unless:
      - why: at last is an adverb
        example: At last one of them spoke.
        preceded-by: at
        followed-by: not-before(minute|moment)
    fix: "the {word}"
    message: “{word}” picks out one thing from a series, so it takes “the”.
    wrong: ["I will take [next → the next] train.", "[Next → The next] day we left."]
    right: ["I will come next week.", "She lives next door."]

  - id: no-the-after-one-of
    match: not-after(the|this|that|his | ADJ) @one|each|none of word:ADJ|NOUN[starts=NP shape=lower !quantifier word!=thousands|hundreds|millions|dozens|various|numerous|countless|multiple|lots|only] (before(ADJ? NOUN[number=plur]) | after([number=plur]))
    underline: word
    fix: "the {word}"
    message: “One of” picks from a particular group, so a word like “the” or “my” must follow.
    wrong: ["I asked one of [teachers → the teachers]."]
    right: ["It is one of many reasons."]

  - id: no-the-after-all
    match: after(all) word:@NOUN[shape=lower !time !human] before((that|which)? i|you|we|he|she|they VERB | necessary|needed | which|that VG)
    if: [{is: {word: "[number=plur] | [uncountable] | work|food"}}]
    unless:
      - why: all belongs to an earlier phrase
        example: Above all things I hate waiting.
        preceded-by: (of|at|after|above|the|in | PRON) all
    fix: "the {word}"
    message: The words after “{word}” say which ones you mean, so “the” is needed after “all”.
    wrong: ["Here is all [information → the information] you need."]
    right: ["All children need sleep."]

  - id: no-the-before-unique-adjective
    match:
      - after(<open-slot>) word:@main|whole|following|entire[in=NP] before(ADJ? NOUN[shape=lower !uncountable word!=fruit|grain|grains|milk|wheat|foods|numbers|families|roads|streets])
      - after(ADP | VERB[in!=NP] | that) word:@above|above-mentioned|aforementioned before(NOUN[word=problem|problems|reason|reasons|explanation|information|example|examples|table|points|results|equation|address])
      - after(<sentence-start> | VERB[lemma=be] not|n't?) word:@only before(way|solution|thing|reason|problem|person|chance|option|choice (to|that|is|was|who|which|i|we|you))
      - after(ADP | VERB[in!=NP lemma!=be]) word:@right|wrong[ADJ in=NP] before(answer|choice|decision|equipment|place|person|way|size|moment|thing|direction|address)
      - after(ADP | VERB[in!=NP] | <clause-start> | that) word:@[nationality shape=capital] before(government|economy|army|capital|coast|border not-before(NOUN | PART[word!=to]))
    unless:
      - why: following is a verb or a preposition
        example: The club was punished for following orders.
        is: {word: "following"}
        preceded-by: not-after(in|on|are|at)
      - why: whole things in general take no article
        is: {word: "whole|entire"}
        followed-by: ADJ? NOUN[number=plur]
    underline: word
    fix: "the {word}"
    message: “{word}” points to one particular thing, so it needs “the” before it.
    wrong: ["We spent [whole → the whole] day there.", "[Main → The main] problem is money.", "It was paid by [Danish → the Danish] government."]
    right: ["Whole villages were flooded."]

  - id: no-the-before-part
    match:
      - after(at|in|on|to|by|for|until|till|from|near|since|during|towards | VERB[lemma=spend]) word:@end|beginning|middle|rest|centre|center|bottom|edge|majority|north|south|east|west|cost|purpose|start[NOUN shape=lower] before(of)
      - after(<clause-start> | that) word:@majority|number|purpose|aim|rest|price|cost|quality|population|percentage|proportion|amount|level|share|importance|history|future|size[NOUN starts=NP] before(of)
      - after(VERB[in!=NP] | ADP | <clause-start>) word:@NOUN[picked-by-of starts=NP number=sing] before(of the|this|my|your|our|their|these|his|her)
      - after(VERB[lemma=improve|increase|reduce|raise|lower|affect|show|compare|measure] | about|to|on) word:@quality|number|level|amount|cost|price|standard|percentage|proportion|importance|use|lives|health|risk[NOUN starts=NP] before(of)
      - after(increase|decrease|rise|fall|growth|decline|drop|change|difference|reduction in|between) word:@number|level|amount|proportion|percentage|price|cost|quality|use[starts=NP] before(of)
      - after(and|","|about|understand) word:@rest|importance|majority[starts=NP] before(of)
    unless:
      - why: as a result has the other article
        preceded-by: as
        example: He was late as [result] of the storm.
    underline: word
    fix: "the {word}"
    message: “{word} of …” names one particular thing, so it takes “the”.
    wrong: ["We met at [end → the end] of May.", "It will improve [quality → the quality] of life."]
    right: ["We read it from beginning to end."]

  - id: no-possessive-before-own
    type: determiner
    topic: possessives
    match: $subject ADV? VG (to VG)? ADP? word:@(own before(ADJ? NOUN) | money before(back) | after([lemma=do|try]) best before(to|for | PUNCT) | after([lemma=brush]) teeth | after([lemma=lose]) temper)
    underline: word
    fix: "$possessive {word}"
    message: Here “{word}” needs a possessive before it, such as “$possessive”.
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
