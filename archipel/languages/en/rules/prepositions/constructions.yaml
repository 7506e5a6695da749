# Prepositions that depend on the whole construction, and not on one word.
group: prepositions
type: preposition
topic: prepositions
automata:
  - id: write-somebody
    match: "after(<sentence-start> | and | to | VERB[modal] | please | i|we|not|for|'m|am|'re|are ADV? | VERB[lemma=have] not|n't?) verb:@VERB[lemma=write word!=wrote] you|me|us before(to VERB | PUNCT|about|because|in|soon|regarding|concerning|as|again|for|with|on|after|before|earlier|since|sooner|now|very|when|last|immediately | <gerund>)"
    unless:
      - why: what is written comes first
        preceded-by: 'NOUN[lemma=letter|email|note|poem|song|message] that|which? NP VERB{0,2}'
    underline: verb
    fix: '{verb} to'
    message: In a letter, say “writing to you”. Leaving out “to” is informal and American.
    wrong:
      - I am [writing → writing to] you about the flat.
    right:
      - I am writing you a long letter.

  - id: ordinal-without-of
    topic: numbers-and-dates
    match: 'the day:[ordinal word!=last|next] month:@[month shape=capital] not-before(<noun-goes-on>)'
    if:
      - preceded-by: 'on|until|from|by|before|after'
    underline: day
    fix: '{day} of'
    message: When the day is written as a word, “of” comes before the month.
    wrong:
      - The term starts on the [third → third of] September.
    right:
      - The term starts on 3 September.
      - It was the first September of the war.

  - id: best-of-my-life
    topic: comparison
    match: '(ADJ[degree=superlative word!=most|least] | most ADJ) NOUN[lemma=day|night|evening|time|year|week|summer] preposition:in my|his|her|our|their|your whole|entire? @life|lives'
    underline: preposition
    fix: 'of'
    message: The usual expression is “the best day of my life”.
    wrong:
      - It was the happiest year [in → of] her life.
    right:
      - It is the most important thing in her life.

  - id: best-thing-about
    match: 'the best|worst|good|bad|nice|great|funny @thing|things preposition:of before(NP[size=simple !human word!=all kind!=time lemma!=life|world] is|was|are|were | VERB[form=ing])'
    underline: preposition
    fix: 'about'
    message: To pick out one side of something, we say “the best thing about” it.
    wrong:
      - The best thing [of → about] my job is the travel.
    right:
      - The best thing of all is the food.

  - id: keep-something-secret
    match: 'VERB[lemma=keep] NP[size=simple] x:((in | as a) @secret) not-before(<noun-goes-on> | ADJ[word!=last|next])'
    underline: x
    fix: ["a secret", "secret"]
    message: We say “keep something a secret”, with no preposition.
    wrong:
      - They kept the wedding [in secret → a secret|secret].
    right:
      - They met in secret.

  - id: by-internet
    match: 'VERB[lemma=buy|order|book|send|shop|communicate|talk|chat|pay|contact|get|find|do] [!VERB !PUNCT]{0,6} x:(by the? net:@internet) not-before(<noun-goes-on>)'
    unless:
      - why: by names the agent of a passive
        preceded-by: '(VERB[form=participle] | ADJ[spelled=*ed]) ADV?'
    underline: x
    fix: ["via the {net}", "on the {net}"]
    message: English says “via the {net}” or “on the {net}”.
    wrong:
      - I booked the room [by internet → via the internet|on the internet].
    right:
      - Shops were changed by the internet.

  - id: in-for-after-delay
    topic: time-prepositions
    match: 'VG[tense=future] NP[size=simple kind!=time]? back? preposition:@after (NUM | a few) NOUN[time-unit] (from now | before("."))'
    if:
      - preceded-by: '<sentence-start> i|we'
    unless:
      - why: the time is counted from another event
        sentence-has: '(then|when|and|but)'
    underline: preposition
    fix: 'in'
    message: To count forward from now, say “in”.
    wrong:
      - I will call you [after → in] ten minutes.
    right:
      - I called him after ten minutes.

  - id: in-internet
    topic: place-prepositions
    priority: 1
    match: 'not-after(interest|interested|invest|expert|advances|growth|progress) x:(in|at net:@internet) not-before(<noun-goes-on>)'
    underline: x
    fix: 'on the {net}'
    message: English says “on the {net}”.
    wrong:
      - I read it [in internet → on the internet].
    right:
      - She works in internet marketing.

  - id: home-after-journey
    topic: place-prepositions
    match: '(way|flight|train|bus|journey|trip|taxi | VERB[lemma=bring|take|carry|drive|send] NP[size=simple]) preposition:to @home not-before(<noun-goes-on> | of)'
    unless:
      - why: it is one end of a route
        earlier: 'from'
    fix: {preposition: ""}
    message: When “home” shows where somebody is going, it takes no preposition.
    wrong:
      - We missed the last bus [to → ] home.
    right:
      - The bus stops close to home.
