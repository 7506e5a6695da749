# Commas that a reader needs inside a sentence.
group: punctuation
type: punctuation
topic: commas
patterns:
  aside: (however | of course | for example|instance | in my opinion|view | on the other hand)
  phrase-end: '[NOUN|PROPN|ADJ|ADV|PRON|NUM !wh-word word!=so|as|also|then|not|more|like|such]'
automata:
  - id: comma-before-especially
    match:
      - last:[!PUNCT !CCONJ !SCONJ !ADP !DET !linking word!=not|more|n't] words:@especially before(ADP | when|if|because|while|now|the|those|my|your|his|her|our|their | NOUN|PROPN)
      - last:[NOUN|PROPN|ADJ] words:@particularly|namely before(ADP | when|if|the|those | NOUN|PROPN)
      - (NUM | many|several|various) [in=NP]{0,3} last:NOUN[number=plur] words:@including before(NP)
      - last:<phrase-end> words:(for @example|instance) before(","? [!VERB !PUNCT])
      - last:[NOUN|PROPN|ADJ] words:@"e.g."|"i.e."|"e.g"|"i.e"
    unless:
      - why: the word goes with the verb that is before it, or that comes next
        is: {last: "(VERB[form!=ing] | <subject-word>)"}
      - why: the example belongs to the words that open the sentence
        is: {words: for ANY}
        not: {earlier: "VG[finite]", barrier: PUNCT}
        example: In Spain for example, people eat late.
    underline: last
    fix: "{last},"
    aliases:
      comma-before-for-example: {is: {words: for ANY}}
    message: The words from “{words}” on add a detail or an example. Put a comma after “{last}”.
    wrong:
      - The roads are [busy → busy,] especially in the morning.
      - She plays many [sports → sports,] for example tennis.
      - We visited six [cities → cities,] including Rome.
    right: ["It was made especially for you.", "It is especially cold."]

  - id: comma-before-commenting-which
    match:
      - last:[ADJ|ADV|NUM|VERB word!=available|possible|one|sure !wh-word !reporting !takes-question !linking] word:@which before(<mid-adverb>? VG[finite])
      - last:[NOUN|PROPN|PRON] word:@which before(means|meant | is|was why|because | is|was a pity|shame | made|makes me|us (ADJ | feel))
      - last:[NOUN|PROPN|PRON] word:@which before(is|was not|n't? ADV[degree-adverb]{0,2} ADJ[usually=ADJ word!=necessary|suitable|available|essential|useful|important] (<sentence-end> | because|for))
    unless:
      - why: which opens an indirect question
        earlier: VERB[takes-question]
        barrier: NOUN|VERB
        example: Nobody knows exactly which is better.
      - why: a noun with a or no needs the clause that says which one
        preceded-by: a|an|no|any|every ADJ*
    underline: last
    fix: "{last},"
    message: Here “which” adds a comment on what you have just said. Put a comma before it.
    wrong: ["The train was [late → late,] which annoyed us."]
    right: ["I don't know which is better.", "It is a word which means luck."]

  - id: comma-before-added-relative
    optional: yes
    fluent: no
    match:
      - not-after(a|an|the|all [in=NP]{0,3}) last:PROPN[shape=capital !nationality] word:@which|where before(there | NP | VERB[lemma=be|have|mean])
      - not-after(a|an|all [in=NP]{0,3}) last:PROPN[shape=capital !nationality] word:@which|who before(is|was)
      - my|your|our|his|her|their|this ADJ{0,2} last:NOUN[number=sing word!=friend] word:@which|who before(is|was)
      - my|your|our|his|her|their last:mother|father|mum|mom|dad|parents|wife|husband word:@who
    unless:
      - why: the clause is a question, or picks out one person
        any: [{earlier: "VERB[lemma=ask|tell|show|know|wonder]", barrier: VERB}, {earlier: it is|was, barrier: VERB}]
        example: It was Ann who was late.
    underline: last
    fix: "{last},"
    message: We already know which “{last}” is meant, so the clause with “{word}” only adds a fact. Put a comma before it.
    wrong: ["We flew to [Lisbon → Lisbon,] where my aunt lives."]
    right: ["We flew to a town where my aunt lives.", "I asked Tom where he lives."]

  - id: comma-before-joined-clause
    optional: yes
    fluent: no
    match:
      - '[!PUNCT]{6} last:[!PUNCT !CCONJ] before([!PUNCT]{6}) clause:@CLAUSE[joined=clause kind=main first.word=but|so|yet]'
      - '[!PUNCT]{6} last:[!PUNCT !CCONJ] before([!PUNCT]{8}) before(and DET) clause:@CLAUSE[joined=clause kind=main]'
    underline: last
    fix: "{last},"
    message: “{clause.first}” joins two long clauses, each with its own subject. Put a comma before it.
    wrong: ["We walked all the way to the old harbour in the [rain → rain,] but the last boat to the island had left ten minutes earlier."]
    right: ["I rang but nobody came."]

  - id: comma-before-question-tag
    match:
      - >-
        <sentence-start> NP[is=subject] VG[finite polarity=positive] [!PUNCT !wh-word !CCONJ !SCONJ]* last:[!PUNCT !wh-word !CCONJ !SCONJ !reporting]
        before(VERB[auxiliary|modal]) words:(ANY @n't (<subject-word> | it|you)) "?"
      - START words:(last:@yes|oh|hello|hi|hey|wow|yeah) before(<subject-word> | it|you|that|there VG[finite] | my name | how|what VERB)
      - <sentence-start> words:(last:@no) before(<subject-word> VG | it VG[finite])
      - START words:(@hi|hello|dear|hey last:PROPN) before(how|what VERB | i|we VG | thanks|thank)
    underline: last
    fix: "{last},"
    message: “{words}” speaks to the reader from outside the sentence, as tags, greetings and answers do. Put a comma after “{last}”.
    wrong: ["It is [cold → cold,] isn't it?", "[Yes → Yes,] I can come.", "Hi [Ann → Ann,] how are you?"]
    right: ["Why isn't it?", "No students came."]

  - id: comma-closing-connective
    match:
      - '"," words:@<aside> before([!PUNCT])'
      - 'last:[ends=subject !wh-word] words:@<aside> before(VG[finite])'
    unless:
      - why: however before an adjective or an adverb means no matter how
        followed-by: (ADJ|ADV | much|many|not | you|we|i VERB[lemma=like|want|look|choose] | NP VG [!PUNCT]{0,3} ",")
      - why: the examples follow directly
        is: {words: for ANY}
        not: {followed-by: "(PP | if|when)? [starts=subject|placeholder] | VG[finite]"}
    fix: {last: "{last},", words: "{words},"}
    message: “{words}” is an aside, so it needs a comma after it as well as before it.
    wrong: ["The price, [however → however,] was too high.", "The [price however → price, however,] was too high."]
    right: ["Come in, however late it is.", "She plays many sports, for example tennis."]
