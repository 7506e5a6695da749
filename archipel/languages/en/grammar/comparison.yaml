title:
  en: Comparatives and superlatives
  fr: Comparatifs et superlatifs
text:
  en: >-
    Short adjectives take -er and -est (older, happiest); long ones take more and most. Never use both. Good gives
    better and best; bad gives worse and worst. Use than after a comparative, as... as for equal things, and the same
    as.
  fr: >-
    Les adjectifs courts prennent -er et -est (older, happiest) ; les longs prennent more et most. Jamais les deux à
    la fois. Good donne better et best ; bad donne worse et worst. Employez than après un comparatif, as… as pour
    l'égalité, et the same as.
contrast:
  fr:
    en: >-
      The "que" of a comparison is than or as, never that. "De plus en plus froid" is colder and colder.
    fr: >-
      Le « que » de la comparaison se dit than ou as, jamais that. « De plus en plus froid » se dit colder and colder.
examples:
  - wrong: The train is more fast than the bus.
    right: The train is faster than the bus.
  - wrong: She is taller that her brother.
    right: She is taller than her brother.
  - wrong: I have the same phone than you.
    right: I have the same phone as you.
  - wrong: Today I feel more better.
    right: Today I feel better.
