title: Linking words
text: >-
  Although, because and while are followed by a subject and a verb; despite, because of and during are followed by a
  noun. One linking word is enough for two clauses: although or but, because or so. However and therefore start a
  new sentence or follow a semicolon.
contrast:
  fr: >-
    "Malgré" is despite or in spite of. "D'autre part" is on the other hand, and "au contraire" is on the contrary.
examples:
  - wrong: Although it was late, but we went on.
    right: Although it was late, we went on.
  - wrong: Despite of the rain, we had fun.
    right: Despite the rain, we had fun.
  - wrong: We stayed in because the snow.
    right: We stayed in because of the snow.
