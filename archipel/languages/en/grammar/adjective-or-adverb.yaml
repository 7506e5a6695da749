title: Adjective or adverb
text: >-
  An adjective describes a noun; an adverb, usually in -ly, describes a verb or an adjective. The adverb of good is
  well; fast, hard and late do not change. After be, seem, look, feel, sound, smell and taste, use an adjective.
  Hardly means "almost not" and lately means "recently".
contrast:
  fr: >-
    The ending -ly is the French "-ment", but friendly, lovely and lonely are adjectives.
examples:
  - wrong: Please drive careful.
    right: Please drive carefully.
  - wrong: He sings very good.
    right: He sings very well.
  - wrong: This soup smells wonderfully.
    right: This soup smells wonderful.
