# One article in the place of the other.
group: articles
type: article
topic: articles
automata:
  - id: a-for-the-only-one
    match:
      - article:@a|an[DET] before(same|best|worst|biggest|largest|greatest|latest|highest|easiest|cheapest|oldest|newest|nearest (NOUN[word!=friend|seller|man|practice|case|sex|day] | ADJ))
      - article:@a[DET] before(same (PUNCT | as))
      - after(at|in) article:@a|an before(end|beginning|middle of)
      - after(on) article:@an before(other hand | internet PUNCT)
      - after(in) article:@a before(near? future|past PUNCT)
      - after((in|at|on|to | VERB[lemma=take|choose])) article:@a before(right|wrong place|time|direction|moment|bus|train)
      - after(around|over) article:@a before(world)
      - after(VERB[lemma=make|find|choose]) article:@a before(right choice|decision|way|answer|person)
      - after(in) article:@a before(long run | morning|afternoon|evening "."|",")
      - after(VERB[lemma=use|surf]) article:@an before(internet not-before(NOUN))
      - after(ADP | VERB) article:@a before(most ADJ NOUN in|of the | year NUM | whole of)
      - after(with|without) article:@a before(help of)
      - after(<sentence-start>) article:@a before(number of NP is|has VERB[lemma=increase|grow|rise|fall|decrease])
      - after(at) article:@a before(foot|top|bottom of)
    fix: "the"
    message: There is only one such thing, so the article is “the”, not “{article}”.
    wrong: ["We had [a → the] same teacher."]
    right: ["I need a best friend."]

  - id: the-for-a-in-phrase
    match: after($before) article:@the before($after)
    fix: "a"
    message: This phrase introduces something new or not particular, so it takes “a” or “an”, not “{article}”.
    aliases:
      the-before-very: {followed-by: very|really}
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
        - ["VERB[lemma=be|have]", 'very|really ADJ[degree=positive !definite !ordinal word!=first|best|opposite|real] NOUN[countable|mass number=sing !uncountable] ("."|"!" | for|because|and)']
        - ["it is|was|'s not|n't? | be", 'big|great|good|nice|serious|wonderful deal|idea|experience|opportunity|pleasure|surprise|show not-before(of|that|which|i|we|you)']
        - [at, 'very? early|young age not-before(of)']
        - ["<sentence-start>", 'good way to|of']
        - [quite|what, 'ADJ[degree=positive !definite] NOUN[countable number=sing] "!"']
    wrong: ["I have [the → a] lot of homework.", "It was [the → a] very long journey."]
    right: ["I have the list of names.", "It was the very first day."]
