title: Much, many, few, little
text: >-
  Many, a few and fewer go with plural nouns; much, a little and less go with uncountable nouns; a lot of goes with
  both. Few and little without a mean "not enough". Most, some and many take of only before the, my, these or a
  pronoun.
contrast:
  fr: >-
    The "de" of "beaucoup de", "trop de" and "assez de" is not translated: many books, too much noise, enough time.
examples:
  - wrong: There are too much cars in town.
    right: There are too many cars in town.
  - wrong: I only have a few money.
    right: I only have a little money.
  - wrong: Most of students live at home.
    right: Most students live at home.
