title:
  en: Words that go together
  fr: Les mots qui vont ensemble
text:
  en: >-
    Many nouns have their own verb. You make a mistake, a decision, progress or a noise. You do homework, the
    shopping, research or your best. You take a photo or an exam, have a party or a dream, and pay attention. Learn
    the pair as one word.
  fr: >-
    Beaucoup de noms ont leur verbe attitré. Make : a mistake, a decision, progress, a noise. Do : homework, the
    shopping, research, your best. Take : a photo, an exam. Have : a party, a dream. Pay : attention. Apprenez le
    couple comme un seul mot.
contrast:
  fr:
    en: >-
      "Faire" may be make, do, go, take or have. "Avoir" is be for age, hunger, cold, fear and being right.
    fr: >-
      « Faire » peut se dire make, do, go, take ou have. « Avoir » se dit be pour l'âge, la faim, le froid, la peur et
      « avoir raison ».
examples:
  - wrong: I did a mistake.
    right: I made a mistake.
  - wrong: Have you made your homework?
    right: Have you done your homework?
  - wrong: My sister has 20 years.
    right: My sister is 20 years old.
  - wrong: I am agree with you.
    right: I agree with you.
