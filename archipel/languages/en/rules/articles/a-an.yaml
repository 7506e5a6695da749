group: articles
type: article
topic: a-an
level: sure
automata:
  - id: an-before-vowel-sound
    match: article:@a[DET] <quote>? next:ADJ|ADV|NOUN|PROPN|NUM|VERB[sound=vowel sound!=consonant !uncountable !auxiliary word!=enough] not-after(a [space=none])
    unless:
      - why: a capital A inside a sentence is a label
        is: {article: "after([shape=lower|capital]) [shape!=lower]"}
        example: We gave Team A extra time.
    underline: article
    fix: "an"
    message: “{next}” begins with a vowel sound, so the article is “an”.
    wrong: ["We waited for [a → an] hour.", "[A → An] owl was calling.", "It was [a → an] 11-hour trip."]
    right: ["She joined a union.", "Vitamin A is good for the eyes."]

  - id: a-before-consonant-sound
    match: article:@an <quote>? next:ADJ|ADV|NOUN|PROPN|NUM|VERB[sound=consonant sound!=vowel !uncountable !auxiliary word!=historic|historical|other known=yes form!=past]
    unless:
      - why: after a noun or an adjective, an is more likely a slip for and
        preceded-by: (NOUN[!time !human] | ADJ[word!=such])
        example: It was big [an] heavy.
      - why: between two names, after a plural, or before a verb or a clause, an is a slip for and
        is: {next: '(after(PROPN an) PROPN | after(NOUN[number=plur !human] an) ANY | [usually=VERB form=base any-reading could!=ADJ] before(DET|PRON) | now|then|so|when|they|we|the)'}
    underline: article
    fix: "a"
    message: “{next}” begins with a consonant sound, so the article is “a”.
    wrong: ["He works for [an → a] European firm.", "It is [an → a] big city."]
    right: ["She is an heir.", "He is an MP.", "We met Tom an Mary."]

  - id: two-articles
    level: likely
    topic: articles
    match:
      - one:@a|an|the[DET] other:a|an|the|my|your|his|our|their[DET shape=lower]
      - one:@a|an|the[DET] other:this|these|those|every|each|some|any[DET shape=lower]
      - one:@my|your|our|their[DET] other:a|an|the|this|these[DET shape=lower]
    unless:
      - why: a repeated word is another error
        same-word: [one, other]
        example: I saw [the the] film.
      - why: a capital A is a label
        is: {one: "after(ANY) a[shape!=lower]"}
      - why: their and your are slips for other words
        is: {one: 'their|your'}
        preceded-by: '(is|are|was|were n''t? | <clause-start>)'
        example: It is [their a] new one.
    fix: ["{other}", "{one}"]
    message: A noun takes only one word like “{one}” or “{other}”. Keep one of the two.
    wrong: ["I lost [the my → my|the] keys."]
    right: ["Plan A the teacher liked."]
