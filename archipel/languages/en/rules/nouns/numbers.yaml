# Hundred, thousand and million, with and without -s.
group: nouns
type: noun-number
topic: numbers-and-dates
maps:
  exact:
    {hundreds: hundred, thousands: thousand, millions: million, billions: billion, dozens: dozen,
    hundred: hundred, thousand: thousand, million: million, billion: billion}
  vague:
    {hundred: hundreds, thousand: thousands, million: millions, billion: billions, dozen: dozens,
    hundreds: hundreds, thousands: thousands, millions: millions, billions: billions, dozens: dozens}
automata:
  - id: number-word-with-s
    level: sure
    match:
      - (NUM[spelled!=1???|20??] | several|few) phrase:(word:@hundreds|thousands|millions|billions|dozens) not-before(of)
      - (NUM[spelled!=19??|20??] | several|few) phrase:(word:@hundreds|thousands|millions|billions|dozens|hundred|thousand|million|billion of:of) before(NOUN|ADJ)
    unless:
      - why: the number is a time, and the word opens a clause
        example: By six thousands had arrived.
        preceded-by: at|by
        followed-by: VERB
    underline: phrase
    fix: "{word map=exact}"
    message: After a number, write just “{word map=exact}”, with no -s and no “of”.
    aliases:
      number-word-with-of: {matched: of}
    wrong: ["The city has three [millions → million] inhabitants.", "It cost two [millions of → million] euros."]
    right: ["Millions of people came.", "Two million of them left."]

  - id: vague-number-without-s
    match:
      - after(VERB|ADP | <sentence-start>) phrase:(word:@hundred|thousand|million|billion|dozen of) before(NOUN|ADJ)
      - after(VERB|ADP | <sentence-start>) phrase:(word:@hundreds|thousands|millions|billions|dozens) before(ADJ[!quantifier]? NOUN[number=plur])
    fix: "{word map=vague} of"
    message: With no exact number before it, “{word}” takes both -s and “of” before a noun.
    aliases:
      vague-number-without-of: {is: {phrase: ANY}}
    wrong: ["I saw [thousand of → thousands of] birds.", "I saw [thousands → thousands of] birds."]
    right: ["I saw a thousand of them.", "They came in thousands."]
