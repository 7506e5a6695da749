# The comma after the word, phrase or clause that opens a sentence.
group: punctuation
type: punctuation
topic: commas
patterns:
  # Edited text nearly always sets these off, and correctors mostly ask for it.
  linking-phrase: >-
    (first|second of all | last but not least | all in all | above all | by|in contrast | on the contrary|whole
    | in conclusion|addition|summary|short|brief|general|consequence | in addition to this|that | in other words | in a nutshell
    | in my|our personal|humble|own? opinion|view|experience|case | from my|our point of view | to my mind | in this|that way|case
    | on the? one|other hand | as a result|consequence|conclusion | as a matter of fact | for this|that|these reason|reasons
    | because of this|that | despite this|that | apart from this|that | generally|frankly|personally speaking
    | to conclude|summarise|summarize | to begin|start with | to be honest|frank | to tell you? the truth | summing up
    | nowadays|currently|eventually|obviously|besides|nevertheless|nonetheless|consequently)
  # Correctors mostly let the comma go after these.
  linking-word: >-
    (moreover|furthermore|additionally|firstly|secondly|thirdly|fourthly|lastly|finally|conversely|alternatively|similarly|likewise
    | actually|unfortunately|fortunately|luckily|hopefully|honestly|frankly|personally|basically|admittedly|surprisingly|interestingly
    | also|therefore|meanwhile|anyway|instead|indeed|overall | what is|'s more | of course | in fact|particular | after all)
  clause-follows: >-
    before([starts=subject|placeholder] | if|when|after|before|because|although|while|as|since|please
    | ADP[word!=of|to|with|from|than] NP ","? [starts=subject|placeholder])
  # No later comma could be the one that ends the opening.
  main-clause-follows: >-
    not-after(CCONJ | then|maybe|perhaps | "," ANY) before([starts=subject|placeholder] | please | VG[inverted] | do n't)
    not-before(ANY* "," ([starts=subject|placeholder] | please))
automata:
  - id: comma-after-opening-connective
    match:
      - <sentence-start> words:@(however | for example|instance) before([!PUNCT])
      - <sentence-start> words:(to @sum up) not-before(PUNCT | NP[is!=subject] ",")
      - <sentence-start> words:(by the @way) before([starts=subject|placeholder] | VG[inverted] | what|how|where|when|why)
    if:
      - later: VG[finite]
    unless:
      - why: however before an adjective or an adverb means no matter how
        is: {words: however}
        followed-by: (much|many|hard|long|often|little | ADJ|ADV (NP[PRON] | the|a|your|my))
      - why: the words say in what way, and the main clause comes later
        is: {words: (however | by the way)}
        followed-by: NP[PRON] VG[lemma=do|look|choose|travel|decide|go|put|come|get|use|try|talk|speak|walk|dress|behave|smile] PRON? ADP? PRON? ("," | <subject-word>)
    underline: words
    fix: "{words},"
    aliases:
      comma-after-by-the-way: {is: {words: by the way}}
    message: “{words}” introduces the whole sentence, so a comma follows it.
    wrong: ["[However → However,] the shop was shut.", "[For example → For example,] bees make honey.", "[By the way → By the way,] I found your keys."]
    right: ["However hard I try, I fail.", "By the way she walked I knew that she was tired."]

  - id: comma-after-linking-phrase
    optional: yes
    fluent: no
    match: <sentence-start> words:@<linking-phrase> (<clause-follows> | not-after(besides) before(VERB[form=ing] [!PUNCT !PRON !VERB]{0,6} is|was|can))
    underline: words
    fix: "{words},"
    message: “{words}” introduces the whole sentence, so a comma usually follows it.
    wrong: ["[As a result → As a result,] the shop was shut.", "[In my opinion → In my opinion,] trains are safer.",
      "[By contrast → By contrast,] renting a flat is cheap."]
    right: ["Besides tennis, she plays golf.", "In addition to the fee, there is a tax."]

  - id: comma-after-any-connective
    optional: yes
    fluent: no
    match:
      - <sentence-start> words:@<linking-word> <clause-follows>
      - '<sentence-start> (CCONJ | so | ADV ",")? words:@CLAUSE[kind=adverbial first.word!=if|unless] <main-clause-follows>'
      - '<sentence-start> before([!PUNCT !SCONJ starts!=subject]{4}) words:@OPENING[first.category=ADP|PART|VERB] <main-clause-follows>'
    underline: words.last
    fix: "{words.last},"
    message: “{words}” introduces the whole sentence, so a comma usually follows it.
    wrong: ["[Moreover → Moreover,] the shop was shut.", "When we got [home → home,] the door was open.", "According to the weather [report → report,] it will rain."]
    right: ["Instead of tennis, she plays golf.", "In May we moved."]

  - id: comma-after-opening-clause
    optional: yes
    fluent: no
    match:
      - '<sentence-start> (CCONJ | so | ADV ",")? opening:@CLAUSE[kind=adverbial first.word=if|unless] <main-clause-follows>'
      - <sentence-start> opening:(@as (you can|may? know|see|imagine | far as i (know | am|'m concerned))) <main-clause-follows>
    underline: opening.last
    fix: "{opening.last},"
    message: The sentence opens with a clause that starts with “{opening.first}”. A comma after “{opening.last}” shows where the main clause begins.
    wrong: ["If it rains [tomorrow → tomorrow,] we will stay at home.", "As you [know → know,] the shop is shut."]
    right: ["If it rains, we will stay at home."]

  - id: strong-mark-after-opening-phrase
    match:
      - '<sentence-start> words:(<linking-phrase> | <linking-word> | however | for example|instance | to sum up) mark:@";" before([!PUNCT])'
      - '<sentence-start> words:(ADP [!VERB !PUNCT !CCONJ]{1,5} | CLAUSE[kind=adverbial first.word=if|when|although|as|while]) mark:@";" before([starts=subject|placeholder])'
    underline: mark
    fix: ","
    message: “{words}” only opens the sentence, so a comma follows. A semicolon joins two complete sentences.
    wrong: ["However[; → ,] the shop was shut.", "In the old days[; → ,] people walked to work."]
    right: ["The shop was shut; however, we got in.", "In the morning we swim; in the evening we read."]
