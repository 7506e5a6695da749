# Commas that part words which belong together.
group: punctuation
type: punctuation
topic: commas
automata:
  - id: comma-before-that-clause
    match: 'head:(VERB[reporting] <object-word>? | sure|glad|happy|sorry|afraid|aware|true|clear|obvious|fact|opinion|idea|pity) comma:@"," that not-before(VERB | ",")'
    unless:
      - why: the comma closes an aside
        preceded-by: '(","|"(" [!PUNCT]{0,4} | as [!PUNCT]{1,4} | in my|our?)'
      - why: that is a determiner in a new clause
        followed-by: NOUN[number=sing] VERB
    underline: comma
    fix: ""
    message: English puts no comma between “{head}” and the clause with “that” which completes it.
    wrong: ["She explained[, → ] that the road was closed."]
    right: ["It seems, I think, that we are lost.", "I know, that is the problem."]

  - id: comma-before-that
    match:
      - 'comma:@"," that[SCONJ] not-before(VERB | ",")'
      - 'NOUN|ADJ|ADV comma:@"," that <subject-word> VERB'
    unless:
      - why: the comma closes an aside, or parts the clauses of a list
        earlier: '(","|"("|")"|"—"|"–" | that[SCONJ])'
      - why: the comma follows an opening phrase
        preceded-by: <sentence-start> [!VERB]*
    underline: comma
    fix: ""
    message: English normally puts no comma before a clause that begins with “that”.
    wrong: ["The bag was so heavy[, → ] that I dropped it."]
    right: ["He said that he was ill, that he was tired and that he would leave."]

  - id: comma-before-indirect-question
    match: 'VERB[lemma=know|ask|wonder|tell|understand|decide|explain|remember|imagine|learn|see|show|say] (<object-word> | you)? comma:@"," (what|where|why|how|whether|who|if|when) not-before(VERB[auxiliary|modal] NP | ","|about)'
    unless:
      - why: the comma closes an aside
        preceded-by: '(","|as|when|if | <sentence-start> you?) [!PUNCT]{0,2}'
      - why: you know and you see are asides
        preceded-by: you
      - why: if and when can open a clause of their own
        later: '","'
    underline: comma
    fix: ""
    message: English puts no comma before a question that is the object of a verb.
    wrong: ["I don't know[, → ] where she lives."]
    right: ["As you know, what matters is health."]

  - id: comma-after-i-think
    match: '(<sentence-start> | and|but|so|because | ADV) i|we ADV? verb:think|hope|believe|thought|suppose|guess|feel comma:@"," before(NP | there)'
    unless:
      - why: the words are an aside between commas
        earlier: '","'
        barrier: CCONJ
      - why: as I thought is a clause of its own
        preceded-by: as
    underline: comma
    fix: ""
    message: What follows “{verb}” is its object, so no comma comes between them.
    wrong: ["I think[, → ] the bus is late."]
    right: ["The bus, I think, is late."]

  - id: comma-after-conjunction
    match: 'conjunction:@because|although|but|and|that|whereas|if|when comma:"," before((NP | there) <mid-adverb>? VG[finite])'
    unless:
      - why: the comma opens an aside
        followed-by: (NP[kind=time] | NP ADV? VG[reporting] (NP | why)? "," | NP VG "," | [wh-word])
      - why: that is a pronoun after a preposition or a verb, and ends its phrase
        is: {conjunction: that}
        preceded-by: (ADP | VERB[!reporting lemma!=be] | VERB[form=ing|participle] | than|all|after|before)
    underline: comma
    fix: ""
    message: “{conjunction}” leads straight into its clause, with no comma after it.
    wrong: ["We stayed in because[, → ] it was raining."]
    right: ["We stayed in because, as usual, it was raining.", "After that, we left."]

  - id: comma-between-subject-and-verb
    match: '<sentence-start> subject:(NP[kind!=time !PROPN word!=you] [!PUNCT !CCONJ !SCONJ]{0,12}) comma:@"," verb:VG[finite !reporting first.form!=base|participle]'
    unless:
      - why: the words before the comma are a clause already
        is: {subject: "NP PP{0,2} <mid-adverb>{0,2} VERB[tense=present|past] ANY*"}
      - why: too stands between commas
        of: comma
        preceded-by: too
      - why: a question or a question tag follows
        followed-by: (<subject-word> | you|it|there)
      - why: the comma closes a relative clause whose first comma is missing
        contains: {subject: PROPN|NOUN which}
    underline: comma
    fix: ""
    message: No comma comes between a subject and its verb, here “{verb}”, even when the subject is long.
    wrong: ["The people who live next door[, → ] are Greek."]
    right: ["My aunt, a nurse, is Greek.", "He came in, sat down and slept."]

  - id: comma-after-be
    match: 'NOUN verb:is|are|was|were comma:@"," before((that|to) [word!=","]* END | NP <sentence-end>)'
    underline: comma
    fix: ""
    message: No comma comes between “{verb}” and the words that complete it.
    wrong: ["My plan is[, → ] to study law."]
    right: ["The plan is, of course, secret."]

  - id: comma-after-such-as
    match: 'words:(such as | including) comma:@"," before(NP | ADP | when|if)'
    unless:
      - why: the commas enclose an aside
        followed-by: (for example|instance | in particular)
    underline: comma
    fix: ""
    message: “{words}” leads straight into what follows, with no comma after it.
    wrong: ["I like fruit such as[, → ] pears and plums."]
    right: ["I like fruit such as, for example, pears."]

  - id: comma-before-needed-clause
    match:
      - 'head:(people|person|those|someone|somebody|everyone|everybody|anyone|anybody|thing|things|something|everything) comma:@"," who|which'
      - 'would|''d|will be ADV? head:grateful|pleased|glad|happy|nice|better|great|good|kind comma:@"," if'
    unless:
      - why: the noun is already identified, so the clause only adds to it
        preceded-by: (ADJ | NUM | these|those|this|that | <owner-word> | PROPN | and|or)
      - why: which comments on the whole clause
        of: comma
        followed-by: which
        is: {head: people|person|things|everything|everyone|everybody}
    underline: comma
    fix: ""
    message: The clause after “{head}” is needed to complete its meaning, so no comma comes before it.
    wrong: ["I admire people[, → ] who speak Greek.", "I would be grateful[, → ] if you could reply."]
    right: ["I met two young people, who showed me the way."]
