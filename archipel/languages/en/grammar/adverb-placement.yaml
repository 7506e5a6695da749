title: The place of adverbs
text: >-
  Always, often, never, also, already and still stand before the main verb, but after be and after the first
  auxiliary. Adverbs of manner, place and time usually go at the end, in that order. No adverb stands between a verb
  and its object.
contrast:
  fr: >-
    French puts the adverb after the verb: "je bois souvent du thé" is I often drink tea.
examples:
  - wrong: I drink often tea.
    right: I often drink tea.
  - wrong: She always is on time.
    right: She is always on time.
  - wrong: We never have been to Wales.
    right: We have never been to Wales.
