# Marks that are too strong after an opening phrase, or too weak between two sentences.
group: punctuation
type: punctuation
topic: commas
patterns:
  opener: >-
    (however|moreover|furthermore|firstly|secondly|thirdly|finally|lastly|unfortunately|actually|also|besides|therefore|anyway|nevertheless
    | first of all | for example|instance | in my? conclusion|addition|fact|opinion | to sum up | on the other hand | as a result)
  new-clause: (NP[role=subject] | there) <mid-adverb>? VG[finite]
automata:
  - id: strong-mark-after-opening-phrase
    match:
      - '<sentence-start> words:<opener> mark:@";" before([!PUNCT])'
      - '<sentence-start> words:(ADP [!VERB !PUNCT !CCONJ]{1,5}) mark:@";" before(<new-clause>)'
    underline: mark
    fix: ","
    message: “{words}” only opens the sentence, so a comma follows. A semicolon joins two complete sentences.
    wrong: ["However[; → ,] the shop was shut.", "In the old days[; → ,] people walked to work."]
    right: ["The shop was shut; however, we got in.", "In the morning we swim; in the evening we read."]

  - id: comma-after-by-the-way
    match: <sentence-start> words:(by the @way) before(<new-clause> | VG[inverted] | what|how|where|when|why)
    unless:
      - why: the words mean from the manner in which, and the main clause comes later
        followed-by: NP VG[lemma=look|talk|speak|walk|dress|behave|act|move|smile|say]
    underline: words
    fix: "{words},"
    message: “{words}” brings in a side remark, so a comma sets it apart.
    wrong: ["[By the way → By the way,] I found your keys."]
    right: ["By the way she walked I knew that she was tired."]

  - id: splice-before-linking-adverb
    group: sentences
    type: sentence
    topic: sentence-structure
    match: 'VG[finite] [!PUNCT]{0,30} [!PUNCT !CCONJ !SCONJ] join:("," next:@therefore|moreover|furthermore|besides|consequently|unfortunately|also|anyway ","?) before(<new-clause>)'
    unless:
      - why: the first clause depends on the second
        sentence-has: <sentence-start> (CCONJ | ADV ","?)? (SCONJ | when | [subordinator] | not only)
      - why: the first clause depends on the second
        earlier: (if|although|though | not only)
    underline: join
    fix: [". {next shape=capital},", "; {next},"]
    message: A comma and “{next}” cannot join two sentences. Start a new sentence, or use a semicolon.
    wrong: ["The road was icy[, therefore → . Therefore,|; therefore,] we took the train."]
    right: ["When we came home, unfortunately, the door was locked.", "The road was icy, and therefore we took the train."]
