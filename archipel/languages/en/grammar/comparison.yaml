title: Comparatives and superlatives
text: >-
  Short adjectives take -er and -est (older, happiest); long ones take more and most. Never use both. Good gives
  better and best; bad gives worse and worst. Use than after a comparative, as... as for equal things, and the same
  as.
contrast:
  fr: >-
    The "que" of a comparison is than or as, never that. "De plus en plus froid" is colder and colder.
examples:
  - wrong: The train is more fast than the bus.
    right: The train is faster than the bus.
  - wrong: She is taller that her brother.
    right: She is taller than her brother.
  - wrong: I have the same phone than you.
    right: I have the same phone as you.
  - wrong: Today I feel more better.
    right: Today I feel better.
