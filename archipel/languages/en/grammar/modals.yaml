title:
  en: Modal verbs
  fr: Les auxiliaires modaux
text:
  en: >-
    Can, could, may, might, must, shall, should, will and would take no -s and are followed by the base form without
    to. They make questions and negatives without do. Two modals cannot follow each other: use be able to or have to
    for the second. Mustn't forbids; don't have to means that it is not necessary.
  fr: >-
    Can, could, may, might, must, shall, should, will et would ne prennent pas de -s et sont suivis de la base verbale
    sans to. Ils forment questions et négations sans do. Deux modaux ne se suivent pas : remplacez le second par be
    able to ou have to. Mustn't interdit ; don't have to signifie « ce n'est pas nécessaire ».
contrast:
  fr:
    en: >-
      "Pouvoir" and "devoir" have all tenses; can and must do not. "J'aurais dû partir" is I should have left.
    fr: >-
      « Pouvoir » et « devoir » ont tous les temps, mais pas can ni must. « J'aurais dû partir » se dit I should have
      left.
examples:
  - wrong: You must to wear a helmet.
    right: You must wear a helmet.
  - wrong: She can speaks Arabic.
    right: She can speak Arabic.
  - wrong: Soon I will can drive.
    right: Soon I will be able to drive.
