title:
  en: Capital letters
  fr: Les majuscules
text:
  en: >-
    Use a capital at the start of a sentence, for the pronoun I, and for names, days, months, feasts, countries,
    languages and nationalities. Seasons take none.
  fr: >-
    Mettez une majuscule en début de phrase, au pronom I, aux noms propres, aux jours, aux mois, aux fêtes, aux pays,
    aux langues et aux nationalités. Les saisons n'en prennent pas.
contrast:
  fr:
    en: >-
      French writes "lundi", "avril" and "anglais" in lower case. English gives them a capital, even as adjectives.
    fr: >-
      Le français écrit « lundi », « avril » et « anglais » en minuscules. L'anglais leur met une majuscule, même aux
      adjectifs.
examples:
  - wrong: See you on monday.
    right: See you on Monday.
  - wrong: She teaches german.
    right: She teaches German.
  - wrong: Tomorrow i am free.
    right: Tomorrow I am free.
