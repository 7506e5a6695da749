# Commas that part words which belong together.
group: punctuation
type: punctuation
topic: commas
patterns:
  # A plain form could also be an order, or one verb of a list.
  plural-verb-after-relative: >-
    after(<sentence-start> NP[NOUN number=plur] who|that [!PUNCT]+ ",") VG[finite first.form=present lemma!=come|go|stand|sit|wait|stay|leave|follow|raise|put]
    not-before(ANY* (me|my|you|your|please|and|or|","|"!" | VG[finite]))
automata:
  - id: comma-before-that-clause
    match:
      - 'head:(VERB[reporting] <object-word>? | VERB[lemma=tell|inform|assure|remind] you | sure|glad|happy|sorry|afraid|aware|true|clear|obvious|fact|opinion|idea|pity) comma:@"," that:that not-before(VERB | "," | one VERB)'
      - 'head:(VERB[lemma=choose|know|ask|wonder|tell|understand|decide|explain|remember|imagine|learn|see|show] (<object-word> | you)?) comma:@"," question:what|where|why|how|whether|who|if|when not-before(VERB[auxiliary|modal] NP | ","|about | [!PUNCT]* ",")'
      - '(<sentence-start> | and|but|so|because | ADV) i|we ADV? head:think|hope|believe|thought|suppose|guess|feel comma:@"," before(NP | there|if)'
      - '(<sentence-start> | and|but|so|because) i|we am|are|''m|''re ADV? head:sure|afraid comma:@"," before([starts=subject|placeholder])'
      - 'NOUN head:is|are|was|were comma:@"," before((that|to) [word!=","]* END | NP <sentence-end>)'
    unless:
      - why: the comma closes an aside
        preceded-by: '(VERB [!PUNCT]* "," [!PUNCT]{0,4} | "," i|we|you|he|she|they? | "(" [!PUNCT]{0,4} | as [!PUNCT]{1,4} | in my|our?)'
        example: It seems, I think, that we are lost.
      - why: you know and you see are asides, and so is a verb after when or if
        matched: question
        preceded-by: (you | when|if [!PUNCT]{1,2} | <sentence-start>)
        example: You see, what matters is health.
    underline: comma
    fix: ""
    aliases:
      comma-before-indirect-question: {matched: question}
      comma-after-i-think: {is: {head: think|hope|believe|thought|suppose|guess|feel}, not: {any: [{matched: that}, {matched: question}]}}
      comma-after-be: {is: {head: is|are|was|were}}
    message: What follows “{head}” completes it, so English puts no comma between them.
    wrong:
      - She explained[, → ] that the road was closed.
      - I don't know[, → ] where she lives.
      - I think[, → ] the bus is late.
      - My plan is[, → ] to study law.
    right: ["I know, that is the problem.", "As you know, what matters is health.", "The bus, I think, is late.", "The plan is, of course, secret."]

  - id: comma-before-that
    match:
      - 'comma:@"," that[SCONJ] not-before(VERB | ",")'
      - 'NOUN|ADJ|ADV comma:@"," that <subject-word> VERB'
    unless:
      - why: the comma closes an aside, or parts the clauses of a list
        earlier: '((VERB | [ends=subject]) [!PUNCT]* "," | "("|")"|"—"|"–" | that[SCONJ])'
      - why: the comma follows an opening phrase
        preceded-by: <sentence-start> [!VERB]*
        example: In the end, that he had lied was clear.
    underline: comma
    fix: ""
    message: English normally puts no comma before a clause that begins with “that”.
    wrong: ["The bag was so heavy[, → ] that I dropped it."]
    right: ["He said that he was ill, that he was tired and that he would leave."]

  - id: comma-after-conjunction
    match:
      - 'not-after(<sentence-start> so) words:because|but|and|that|whereas|if|when|unless|although comma:@"," before((NP | there) <mid-adverb>? VG[finite])'
      - 'START words:dear comma:@"," before(PROPN | [title])'
      - 'words:(even though|if) comma:@"," before([starts=subject|placeholder])'
      - 'words:(such as | including) comma:@","|":"|";" before(NP | ADP | when|if)'
    unless:
      - why: the comma opens an aside
        followed-by: (NP[kind=time] | NP ADV? VG[reporting] (NP | why)? "," | NP VG "," | [wh-word] | for example|instance | in particular)
      - why: that is a pronoun after a preposition or a verb, and ends its phrase
        is: {words: that}
        preceded-by: (ADP | VERB[!reporting lemma!=be] | VERB[form=ing|participle] | than|all|after|before)
    underline: comma
    fix: ""
    aliases:
      comma-after-such-as: {is: {words: (such as | including)}}
    message: “{words}” leads straight into what follows, with no mark after it.
    wrong: ["We stayed in because[, → ] it was raining.", "I like fruit such as[, → ] pears and plums."]
    right: ["We stayed in because, as usual, it was raining.", "After that, we left.", "I like fruit such as, for example, pears."]

  - id: comma-between-subject-and-verb
    match: >-
      <sentence-start> ((ADV | UNIT) ","? | PP "," | CCONJ | i|we VG[reporting] that?)?
      subject:((NP[kind!=time word!=you] | what | VERB[form=ing]) [!PUNCT word!=but|so]{0,18}) comma:@"," <light-adverb>?
      verb:(VG[finite !reporting first.form!=base|participle first.shape!=capital] | <plural-verb-after-relative>)
    unless:
      - why: the comma closes an opening phrase or an aside
        is: {subject: "concerning|regarding|considering ANY+ | ANY+ to be honest|fair|frank"}
        example: Regarding the rent, does the price include heating?
      - why: the words before the comma are a clause already
        is: {subject: "NP (and NP)? PP{0,2} <mid-adverb>{0,2} VERB[tense=present|past] ANY*"}
        example: He opened the door, went in and sat down.
      - why: too and for example stand between commas
        of: comma
        preceded-by: (too | for example|instance)
        example: My sister too, is a nurse.
      - why: a question or a question tag follows
        followed-by: (<subject-word> | you|it|there)
        example: The blue one, is it yours?
      - why: the comma closes a relative clause whose first comma is missing
        contains: {subject: (PROPN|NOUN which | PROPN who)}
        example: Our [car] which is ten years old, runs well.
    underline: comma
    fix: ""
    message: No comma comes between a subject and its verb, here “{verb}”, even when the subject is long.
    wrong: ["The people who live next door[, → ] are Greek.", "Children who read a lot[, → ] sleep better."]
    right: ["My aunt, a nurse, is Greek.", "He came in, sat down and slept."]

  - id: comma-before-needed-clause
    match:
      - 'head:(people|person|those|someone|somebody|everyone|everybody|anyone|anybody|thing|things|something|everything) comma:@"," who|which'
      - 'would|''d|will be ADV? head:grateful|pleased|glad|happy|nice|better|great|good|kind comma:@"," if'
      - '(appreciate head:it | kind of head:you) comma:@"," if'
      - 'the|a ADJ? head:reason|reasons comma:@"," why'
      - 'the only|first|best head:NOUN comma:@"," who|which|that'
      - 'head:[degree=comparative] comma:@"," than'
    unless:
      - why: the noun is already identified, so the clause only adds to it
        is: {head: people|person|thing|things}
        preceded-by: (ADJ | NUM | these|those|this|that | <owner-word> | PROPN | and|or)
      - why: which comments on the whole clause
        of: comma
        followed-by: which
        is: {head: people|person|things|everything|everyone|everybody}
        example: She thanked everyone, which was kind.
    underline: comma
    fix: ""
    message: The words after “{head}” are needed to complete its meaning, so no comma comes before them.
    wrong: ["I admire people[, → ] who speak Greek.", "I would be grateful[, → ] if you could reply."]
    right: ["I met two young people, who showed me the way."]
