title: Very, too, enough, so, such
text: >-
  Very makes an adjective stronger; too means "more than is good". Enough follows an adjective but comes before a
  noun. So goes with an adjective alone, and such with a noun. Comparatives take much, not very; strong adjectives
  such as freezing take absolutely.
contrast:
  fr: >-
    "Assez grand" is big enough. "Trop" before an adjective is too, without much.
examples:
  - wrong: He is not enough old to vote.
    right: He is not old enough to vote.
  - wrong: It was a so long day.
    right: It was such a long day.
  - wrong: This bag is too much heavy.
    right: This bag is too heavy.
  - wrong: The new flat is very bigger.
    right: The new flat is much bigger.
