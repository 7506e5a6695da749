title: Capital letters
text: >-
  Use a capital at the start of a sentence, for the pronoun I, and for names, days, months, feasts, countries,
  languages and nationalities. Seasons take none.
contrast:
  fr: >-
    French writes "lundi", "avril" and "anglais" in lower case. English gives them a capital, even as adjectives.
examples:
  - wrong: See you on monday.
    right: See you on Monday.
  - wrong: She teaches german.
    right: She teaches German.
  - wrong: Tomorrow i am free.
    right: Tomorrow I am free.
