title:
  en: Very, too, enough, so, such
  fr: Very, too, enough, so, such
text:
  en: >-
    Very makes an adjective stronger; too means "more than is good". Enough follows an adjective but comes before a
    noun. So goes with an adjective alone, and such with a noun. Comparatives take much, not very; strong adjectives
    such as freezing take absolutely.
  fr: >-
    Very renforce un adjectif ; too signifie « trop ». Enough suit l'adjectif mais précède le nom. So s'emploie avec
    un adjectif seul, such avec un nom. Les comparatifs prennent much, pas very ; les adjectifs forts comme freezing
    prennent absolutely.
contrast:
  fr:
    en: >-
      "Assez grand" is big enough. "Trop" before an adjective is too, without much.
    fr: >-
      « Assez grand » se dit big enough. « Trop » devant un adjectif se dit too, sans much.
examples:
  - wrong: He is not enough old to vote.
    right: He is not old enough to vote.
  - wrong: It was a so long day.
    right: It was such a long day.
  - wrong: This bag is too much heavy.
    right: This bag is too heavy.
  - wrong: The new flat is very bigger.
    right: The new flat is much bigger.
