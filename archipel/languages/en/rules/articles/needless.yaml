# An article where English has none.
group: articles
type: article
topic: articles
automata:
  - id: the-before-language-or-game
    match:
      - after(VERB[lemma=speak|learn|study|teach]) article:the name:@[language|school-subject word!=law|art|history|music|literature|statistics] before(<phrase-closes> | at|for|with)
      - after(VERB[lemma=play]) article:the|a name:@[sport] before(<phrase-closes> | at|in|and|for|with|every|on)
      - after(VERB[lemma=have|eat]) article:@the|a name:breakfast|lunch|dinner|supper before(<phrase-closes> | at|in|and|after|together)
      - after(VERB[lemma=go]) article:@the|a name:shopping|swimming|camping|fishing|skiing before(<phrase-closes> | at|in|and|with)
      - after(ADP | VERB) article:the name:(@[language] grammar|vocabulary|literature|history|culture) before(PUNCT | and|because)
    fix: "{name}"
    message: Languages, school subjects, sports and meals, like “{name}”, usually take no article.
    wrong: ["We play [the tennis → tennis] on Sundays.", "She speaks [the German → German] well."]
    right: ["We play the tennis final today."]

  - id: the-before-most
    match: article:@the name:most before(of DET|PRON|NOUN|PROPN | people VG[has=subject] | after(<clause-start> the most) (NOUN[number=plur] PP? VG[finite] | are|were|have))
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
        example: We made the most of sunny days.
    fix: ["{quantifier}", "{quantifier} of the"]
    message: Use “{quantifier}” straight before a plural in general, and “{quantifier} of the” for a particular group.
    wrong: ["[Most of → Most|Most of the] teenagers have a phone."]
    right: ["Most of the pupils came."]

  - id: article-in-set-phrase
    match: after($before) article:$article name:@$word before($after)
    fix: "{name}"
    message: In this phrase, “{name}” takes no article.
    aliases:
      all-the-day: {preceded-by: all}
    table:
      columns: [before, article, word, after]
      rows:
        - ["VERB[lemma=stay|be] at | VERB[lemma=go|come|get|arrive|return] back?", the|a, home, "<phrase-closes>"]
        - ["VERB[lemma=go|come|travel|get] (ADV | PP)? by", the|a, bus|train|plane|car|taxi|bike|e-mail|email, PUNCT]
        - ["VERB[lemma=go] to", the, bed|work, "<phrase-closes>"]
        - ["not-after(VERB[lemma=look|stare|gaze]) at", the, night|midnight|noon, "<phrase-closes>"]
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
        - ["VERB[lemma=go] on", the, holiday|vacation, "<phrase-closes>"]
        - ["not-after(of|in) all", the, day|night|week, "<phrase-closes> | long|in|at|and|with|on"]
        - ["VERB[lemma=finish|start|begin] | VERB[lemma=graduate] from? | VERB[lemma=study] NP? at|in | off|holiday|holidays from", the, university|school|college, "<phrase-closes> | and|i|as"]
        - ["(i|we|you VG[lemma=be] | to|will go | exams|year|degree|time|life) at|in|to", the, university, "<phrase-closes> | and|i|you"]
        - ["VERB[lemma=be|study] at|in | since | VERB[lemma=finish|start|attend]", the, primary|secondary|high|elementary, 'school (<phrase-closes> | and|i)']
        - ["good|exams|subject|subjects|rules at | back|home from", the, school, "<phrase-closes> | and"]
        - ["VERB[lemma=go|walk] to", the, school|church, by|every|everyday]
        - ["after | back|home from | VERB[lemma=miss]", the, work, '"."|"," | or|and']
        - ["VERB[lemma=get|jump] out of | VERB[lemma=stay] in", the, bed, "<phrase-closes> | and"]
        - ["late at | later in", the, night|life, PUNCT]
        - ["VERB[lemma=do|finish|complete]", the, military, "service PUNCT"]
        - [throughout, the, history, PUNCT]
        - [in, the, recent, years|months|weeks|decades|times]
        - [in|on, the, ancient|modern, times]
        - [at, the, present, '"," | PRON|DET']
        - [up to, the, date, '"."|"!"']
        - [in, the, terms, of not-before(DET)]
        - [with, the|a, reference|regard, to]
        - [for, the, further|more, information|details]
        - ["VERB[lemma=be|go] on", the|a, strike, PUNCT]
        - [as, the, time, "VERB[lemma=go|pass]"]
        - ["VERB[lemma=save|kill]", the, time, "PUNCT | and|but"]
        - ["VERB[lemma=have|get|give|gain]", the|an, access, to]
        - ["VERB[lemma=have|take|lose]", the|a, control, of|over]
        - ["VERB[lemma=have]", the, enough, NOUN]
        - ["VERB[lemma=have]", a, difficulty, "in? VERB[form=ing]"]
        - ["VERB[lemma=pay|accept] by?", the, cash, PUNCT]
        - ["VERB[lemma=be|have] | than", the, half, of]
        - [VERB|ADP, a, plenty, of]
        - ["<sentence-start>", the, first, of all]
        - ["<sentence-start>", the, second|third|last, '"," i|we|you|there|it']
        - ["<sentence-start> | and", the, last, '","? but not least']
        - ["VERB[lemma=be]", the, one, "of the (most | [degree=superlative])"]
        - [by, an|the, e-mail|email|post, "PUNCT | or|and|but"]
        - ["VERB[lemma=travel|go|come] by", the, car|bus|train|plane, "VG | because|to|or"]
        - [per, a, day|week|month|year|hour|person, ANY]
        - ["VERB[lemma=win]", a, first|second|third, prize]
        - ["VERB[lemma=stick|be] in", the, love|danger|trouble, PUNCT]
        - [NOUN, a, two|three|four|five|six|ten, "[time-unit] ago"]
    wrong: ["They stayed at [the home → home].", "It rained all [the day → day]."]
    right: ["They stayed at the home of a friend.", "It rained all the time."]

  - id: the-before-next-or-last
    match:
      - not-after(ADP) article:@the name:next before([time-unit|season|weekday number=sing word!=day|minute|hour|second|night] <phrase-closes>)
      - not-after(ADP | VERB[lemma=be|spend] | VG[aspect=perfect|perfect-progressive] ANY{0,4}) article:@the name:last before((week|weekend|month|year|summer|night | [weekday|month]) (<phrase-closes> | i|we VG[tense=past]))
      - after(for|until) article:@the name:next before(year|summer "."|"!"|because)
    unless:
      - why: in a story about the past, the next is right
        is: {name: "next"}
        sentence-has: VG[tense=past first.word!=would|could|should]
      - why: the phrase is the subject
        example: The last week is always busy.
        followed-by: ANY VG[finite]
    fix: "{name}"
    message: When you count from now, say “{name} week” or “{name} year” with no article.
    wrong: ["I will see you [the next → next] week."]
    right: ["We left the next week.", "It is the last week of term."]
