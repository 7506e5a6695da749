group: adjectives-adverbs
type: comparison
topic: comparison
automata:
  - id: the-more-short-adjective
    match: "the more:@more adjective:ADJ[degree=positive syllables=1]"
    unless:
      - why: in “the more …, the more …” the word more counts things
        later: the ([degree=comparative] | more|less)
    underline: more..adjective
    ask: {pattern: two-compared}
    fix: "{adjective degree=comparative}"
    fix-if-no: "{adjective degree=superlative}"
    message:
      en: A short adjective like “{adjective}” takes an ending, not “more”.
      fr: Un adjectif court comme « {adjective} » prend une terminaison, et non « more ».
    wrong: ["Paul is the [more tall → taller|tallest]."]
    right: ["The more good friends you have, the happier you are."]
