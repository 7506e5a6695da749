group: articles
type: article
topic: articles
patterns:
  phrase-ends: (PUNCT[word!=-|/] | END | VG[finite] | ADV | SCONJ[word!=that] | but|so)
automata:
  - id: the-before-place-name
    level: sure
    match: article:the name:@PROPN[country|city word!=jordan|niger|luxembourg|ukraine|congo|sudan|lebanon|yemen shape=capital] before(<phrase-ends> | to VERB | in|for|with|last|next|on|at|by | NUM [time-unit] | and not-before(PROPN|ADJ|NOUN))
    unless:
      - why: the name describes a later noun
        followed-by: ("," PROPN | VERB[could=NOUN !auxiliary])
    fix: "{name}"
    message: Most names of countries and cities, like “{name}”, take no article.
    wrong: ["They moved to [the Spain → Spain] in May."]
    right: ["We took the London train.", "It is not the France of my youth."]

  - id: the-before-named-owner
    match:
      - article:the name:@PROPN[country|city|month] before('s)
      - article:the name:@today|yesterday|tomorrow before('s)
    fix: "{name}"
    message: “{name}'s” already says which one, so “{article}” is not needed.
    wrong: ["It is [the Rome → Rome]'s oldest bridge."]
    right: ["It is the city's oldest bridge."]

  - id: the-before-month
    match: after(in|of|until|during|since|from|for|on) article:the name:@[month|holiday shape=capital] before(<phrase-ends> | because)
    fix: "{name}"
    message: Names of months and feasts, like “{name}”, take no article.
    wrong: ["We leave at the end of [the March → March]."]
    right: ["We missed the March meeting."]

  - id: the-before-language-or-game
    match:
      - after(VERB[lemma=speak|learn|study]) article:the name:@[language|school-subject word!=law|art|history|music|literature|statistics] before(<phrase-ends> | at|for|with)
      - after(VERB[lemma=play]) article:the|a name:@[sport] before(<phrase-ends> | at|in|and|for|with|every|on)
      - after(VERB[lemma=have]) article:@the|a name:breakfast|lunch|dinner|supper before(<phrase-ends> | at|in|and|after|together)
      - after(VERB[lemma=go]) article:@the name:shopping|swimming|camping|fishing|skiing before(<phrase-ends> | at|in|and|with)
    fix: "{name}"
    message: Languages, school subjects, sports and meals, like “{name}”, usually take no article.
    wrong: ["We play [the tennis → tennis] on Sundays.", "She speaks [the German → German] well."]
    right: ["We play the tennis final today."]

  - id: the-before-general-noun
    match:
      - article:@the name:(modern technology | nature|mankind|humanity[shape=lower] | modern|daily|everyday|human life|society | global warming | public transport|transportation) before(<phrase-ends> | and)
      - after(of|by|without|to|in|for|about) article:@the name:technology|society[shape=lower] before("."|"!"|"?"|",")
      - article:@the name:technology|society|science[shape=lower] before(<mid-adverb>? VG[finite tense=present lemma=change|affect|help|make|improve|influence|give|bring|develop|become])
    unless:
      - why: a participle says which one is meant
        followed-by: VERB[form=participle] ADP
    underline: article..name
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["We must respect [the nature → nature]."]
    right: ["I know the nature of the problem."]

  - id: the-before-people-in-general
    match:
      - article:@the name:(famous|young|old|rich|poor|ordinary people | teenagers | human beings) before(<mid-adverb>? VG[finite tense=present aspect=simple])
      - (nowadays|today|general|opinion|days ","? | i think|believe that?) article:@the name:people|computers|children|women|men|cars before(<mid-adverb>? VG[finite tense=present|future])
    underline: article..name
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["Nowadays [the people → people] travel more."]
    right: ["The young people who came were kind."]

  - id: the-before-abstract-subject
    match: <clause-start> article:@the name:life|love|happiness|science|shopping|friendship|health|education|pollution|sport|technology|society|freedom|tourism|unemployment|violence[shape=lower] before(<mid-adverb>? is|can|will)
    underline: article..name
    ask: {pattern: in-general, phrase: name}
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["[The friendship → Friendship] is precious."]
    right: ["The life of a farmer is hard."]

  - id: the-before-most
    match: article:@the name:most before(of DET|PRON | after(<clause-start> the most) NOUN[number=plur] VG[finite])
    unless:
      - why: make the most of is a set phrase
        preceded-by: VERB[lemma=make|get|have|like|enjoy|love] | NOUN|PRON | with
    fix: "{name}"
    message: When “{name}” means “nearly all”, it takes no article.
    wrong: ["[The most → Most] of my friends cycle."]
    right: ["Make the most of your stay."]

  - id: most-of-bare-noun
    topic: quantifiers
    type: determiner
    match: quantifier:most|some|many|all|several|few @of before(ADJ? NOUN[number=plur shape=lower heads=NP])
    unless:
      - why: the quantifier belongs to an earlier phrase
        preceded-by: the|at|of|after|above|first
    fix: ["{quantifier}", "{quantifier} of the"]
    message: Use “{quantifier}” straight before a plural in general, and “{quantifier} of the” for a particular group.
    wrong: ["[Most of → Most|Most of the] teenagers have a phone."]
    right: ["Most of the pupils came."]

  - id: article-in-set-phrase
    match: after($before) article:$article name:@$word before($after)
    fix: "{name}"
    message: In this phrase, “{name}” takes no article.
    table:
      columns: [before, article, word, after]
      rows:
        - ["VERB[lemma=stay|be] at | VERB[lemma=go|come|get|arrive|return] back?", the|a, home, "<phrase-ends>"]
        - ["VERB[lemma=go|come|travel|get] (ADV | PP)? by", the|a, bus|train|plane|car|taxi|bike|e-mail|email, PUNCT]
        - ["VERB[lemma=go] to", the, bed|work, "<phrase-ends>"]
        - ["not-after(VERB[lemma=look|stare|gaze]) at", the, night|midnight|noon, "<phrase-ends>"]
        - ["VERB[lemma=take]", the|a, care|advantage, of]
        - ["VERB[lemma=take]", the|a, part, in]
        - ["NOUN[!human] VERB[lemma=take]", a, place, in|on|at|last|every]
        - ["VERB[lemma=make]", a, better|good|full, use of]
        - ["<sentence-start> in", the|a, fact|general|conclusion|addition|particular, '","']
        - ["(<sentence-start> | PUNCT) for", the|an, example|instance, '","']
        - ["<sentence-start> at", the, first|last, '","|i|we|he|she|they']
        - [on, the, foot, PUNCT]
        - [in, the, front, "of DET [human]"]
        - ["VERB[lemma=pay]", an|the, attention, to]
        - [by, the|a, chance|mistake|accident, PUNCT]
        - ["VERB[lemma=be|fall|keep|stay|get] in", the|a, touch|love, with]
        - [with, a, great, pleasure PUNCT]
        - ["(<sentence-start> | VERB | ADP)", the, both, VERB|NOUN|ADJ]
        - [dear, the, sir|manager|madam|editor|director, ANY]
        - ["VERB[lemma=have]", a, free|spare, time (PUNCT|ADP | to)]
        - ["VERB[lemma=take]", an, action, "(PUNCT | against)"]
        - ["VERB[lemma=go] on", the, holiday|vacation, "<phrase-ends>"]
    wrong: ["They stayed at [the home → home]."]
    right: ["They stayed at the home of a friend."]

  - id: the-before-next-or-last
    match:
      - not-after(ADP) article:@the name:next before([time-unit|season number=sing word!=day|minute|hour|second|night] <phrase-ends>)
      - not-after(ADP | VERB[lemma=be|spend] | VG[aspect=perfect|perfect-progressive] ANY{0,4}) article:@the name:last before((week|weekend|month|year|summer|night | [weekday]) <phrase-ends>)
    unless:
      - why: in a story about the past, the next is right
        is: {name: "next"}
        sentence-has: VG[tense=past first.word!=would|could|should]
      - why: the phrase is the subject
        followed-by: ANY VG[finite]
    fix: "{name}"
    message: When you count from now, say “{name} week” or “{name} year” with no article.
    wrong: ["I will see you [the next → next] week."]
    right: ["We left the next week.", "It is the last week of term."]

  - id: all-the-day
    match: not-after(of|in) all article:@the name:day|night before(<phrase-ends> | long|in|at|and|with|on)
    underline: article..name
    fix: "{name}"
    message: “All {name}” takes no article.
    wrong: ["It rained all [the day → day]."]
    right: ["It rained all the time."]

  - id: a-for-the-only-one
    match:
      - article:@a|an[DET] before(same|best|worst|biggest|largest|greatest|latest|highest|easiest|cheapest|oldest|newest|nearest (NOUN[word!=friend|seller|man|practice|case|sex|day] | ADJ))
      - article:@a[DET] before(same (PUNCT | as))
      - after(at|in) article:@a|an before(end|beginning|middle of)
      - after(on) article:@an before(other hand | internet PUNCT)
      - after(in) article:@a before(near? future|past PUNCT)
      - after((in|at|on|to | VERB[lemma=take|choose])) article:@a before(right|wrong place|time|direction|moment|bus|train)
      - after(around|over) article:@a before(world)
    fix: "the"
    message: There is only one such thing, so the article is “the”, not “{article}”.
    wrong: ["We had [a → the] same teacher."]
    right: ["I need a best friend."]

  - id: the-for-a-in-phrase
    match: after($before) article:@the before($after)
    fix: "a"
    message: This phrase introduces something new or not particular, so it takes “a” or “an”, not “{article}”.
    table:
      columns: [before, after]
      rows:
        - [VERB|ADP, lot of]
        - [as, 'result ","']
        - [for, long time PUNCT]
        - [such, "ADJ? NOUN[number=sing]"]
        - [once|twice|times, day|week|month|year PUNCT]
        - ["VERB[lemma=have]", good|great|nice|wonderful|lovely|hard|bad time not-before((of|that | PRON))]
        - ["VERB[lemma=be]", pity|waste of]
        - [as, matter of fact]
        - ["VERB[lemma=work] as", "NOUN[profession number=sing !office] PUNCT"]
    wrong: ["I have [the → a] lot of homework."]
    right: ["I have the list of names."]
