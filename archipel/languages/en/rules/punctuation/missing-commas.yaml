# Commas that a reader needs.
group: punctuation
type: punctuation
topic: commas
patterns:
  clause: (NP | there | PP NP | if|when|after|before|because|as NP) PP? <mid-adverb>{0,2} VG[finite]
automata:
  - id: comma-after-opening-connective
    match: <sentence-start> words:$words before([!PUNCT])
    if:
      - later: VG[finite]
    unless:
      - why: however before an adjective or an adverb means no matter how
        is: {words: however}
        followed-by: (much|many|hard|long|often|little | ADJ|ADV (NP[PRON] | the|a|your|my))
      - why: however means in whatever way, and the main clause comes after the comma
        is: {words: however}
        followed-by: NP[PRON] VG[lemma=do|look|choose|travel|decide|go|put|come|get|use|try] PRON? ADP? PRON? ","
    underline: words
    fix: "{words},"
    message: “{words}” introduces the whole sentence, so a comma follows it.
    wrong: ["[However → However,] the shop was shut.", "[For example → For example,] bees make honey."]
    right: ["However hard I try, I fail."]
    table:
      columns: [words]
      rows: [["@however"], ["for @example|instance"], ["to @sum up"]]

  - id: comma-after-any-connective
    # Many careful writers leave this comma out, so it is for teachers who insist on it.
    enabled: no
    match:
      - <sentence-start> words:@moreover|furthermore|nevertheless|nonetheless|consequently|meanwhile|besides|anyway before(<clause>)
      - <sentence-start> words:@firstly|secondly|thirdly|finally|lastly|unfortunately|fortunately|luckily before(<clause>)
      - <sentence-start> words:(@first of all) before(<clause>)
      - <sentence-start> words:(in my? @conclusion|addition|summary|fact|opinion) before(<clause>)
    underline: words
    fix: "{words},"
    message: “{words}” introduces the whole sentence, so a comma usually follows it.
    wrong: ["[Moreover → Moreover,] the shop was shut."]
    right: ["Besides tennis, she plays golf."]

  - id: comma-before-especially
    match: last:[!PUNCT !CCONJ !SCONJ !ADP !DET !linking word!=not|more|n't] @especially before(ADP | when|if|because|the|those|my|your|his|her|our|their | NOUN|PROPN)
    unless:
      - why: especially goes with the verb before it
        is: {last: "VERB[form!=ing]"}
      - why: the subject is followed by its adverb
        is: {last: "<subject-word>"}
    underline: last
    fix: "{last},"
    message: The words from “especially” on add a detail to what you have said. Put a comma before them.
    wrong: ["The roads are [busy → busy,] especially in the morning."]
    right: ["It was made especially for you.", "It is especially cold."]

  - id: comma-before-for-example
    match: last:[NOUN|ADJ|ADV|PRON !wh-word word!=so|as|also|then] for @example|instance before(","? [!VERB !PUNCT])
    if:
      - earlier: VG[finite]
        barrier: PUNCT
    underline: last
    fix: "{last},"
    message: An example is set off from the rest of the sentence. Put a comma after “{last}”.
    wrong: ["She plays many [sports → sports,] for example tennis."]
    right: ["She plays many sports, for example tennis."]

  - id: comma-before-commenting-which
    match:
      - last:[ADJ|ADV|NUM|VERB word!=available|possible|one|sure !wh-word !reporting !takes-question !linking] @which before(<mid-adverb>? VG[finite])
      - last:[NOUN|PROPN|PRON] @which before(means|meant | is|was why|because | is|was a pity|shame | made|makes me|us (ADJ | feel))
      - last:[NOUN|PROPN|PRON] @which before(is|was not|n't? ADV[degree-adverb]{0,2} ADJ[usually=ADJ word!=necessary|suitable|available|essential|useful|important] (<sentence-end> | because|for))
    unless:
      - why: which opens an indirect question
        earlier: VERB[takes-question]
        barrier: NOUN|VERB
      - why: a noun with a or no needs the clause that says which one
        preceded-by: a|an|no|any|every ADJ*
    underline: last
    fix: "{last},"
    message: Here “which” adds a comment on what you have just said. Put a comma before it.
    wrong: ["The train was [late → late,] which annoyed us."]
    right: ["I don't know which is better.", "It is a word which means luck."]

  - id: comma-before-question-tag
    match: <sentence-start> (<subject-word> | it|you|that) VG[finite polarity=positive] [!PUNCT !wh-word !CCONJ !SCONJ]* last:[!PUNCT !wh-word !CCONJ !SCONJ !reporting] VERB[auxiliary|modal] @n't (<subject-word> | it|you) "?"
    underline: last
    fix: "{last},"
    message: A question tag is set off by a comma. Put one after “{last}”.
    wrong: ["It is [cold → cold,] isn't it?"]
    right: ["Why isn't it?"]

  - id: comma-closing-connective
    match: '"," words:$words before([!PUNCT])'
    unless:
      - why: however before an adjective or an adverb means no matter how
        followed-by: (ADJ|ADV | much|many|not | you|we|i VERB[lemma=like|want|look|choose] | NP VG [!PUNCT]{0,3} ",")
      - why: the examples follow directly
        is: {words: for ANY}
        followed-by: not-before(<clause>)
    underline: words
    fix: "{words},"
    priority: -1
    message: “{words}” is an aside, so it needs a comma after it as well as before it.
    wrong: ["The price, [however → however,] was too high."]
    right: ["Come in, however late it is.", "She plays many sports, for example tennis."]
    table:
      columns: [words]
      rows: [["@however"], ["of @course"], ["for @example|instance"], ["in my @opinion"]]
