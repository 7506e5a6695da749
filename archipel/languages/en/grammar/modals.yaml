title: Modal verbs
text: >-
  Can, could, may, might, must, shall, should, will and would take no -s and are followed by the base form without
  to. They make questions and negatives without do. Two modals cannot follow each other: use be able to or have to
  for the second. Mustn't forbids; don't have to means that it is not necessary.
contrast:
  fr: >-
    "Pouvoir" and "devoir" have all tenses; can and must do not. "J'aurais dû partir" is I should have left.
examples:
  - wrong: You must to wear a helmet.
    right: You must wear a helmet.
  - wrong: She can speaks Arabic.
    right: She can speak Arabic.
  - wrong: Soon I will can drive.
    right: Soon I will be able to drive.
