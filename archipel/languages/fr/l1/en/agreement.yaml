# English nouns have no gender, so its speakers often get the determiner and the adjectives wrong, and seldom the noun.
surcharges:
  - {on: NOUN, feature: gender, cost: 1000000}
  - {on: DET, feature: number, cost: 50}
  - {on: ADP, feature: number, cost: 50}
  - {on: PRON, feature: number, cost: 150}
