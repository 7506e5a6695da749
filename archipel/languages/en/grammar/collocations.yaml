title: Words that go together
text: >-
  Many nouns have their own verb. You make a mistake, a decision, progress or a noise. You do homework, the
  shopping, research or your best. You take a photo or an exam, have a party or a dream, and pay attention. Learn
  the pair as one word.
contrast:
  fr: >-
    "Faire" may be make, do, go, take or have. "Avoir" is be for age, hunger, cold, fear and being right.
examples:
  - wrong: I did a mistake.
    right: I made a mistake.
  - wrong: Have you made your homework?
    right: Have you done your homework?
  - wrong: My sister has 20 years.
    right: My sister is 20 years old.
  - wrong: I am agree with you.
    right: I agree with you.
