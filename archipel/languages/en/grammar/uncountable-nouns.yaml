title: Uncountable nouns
text: >-
  Some nouns cannot be counted: advice, information, furniture, luggage, homework, news, progress, equipment. They
  have no plural, take no a or an, and their verb is singular. Use some, much or a little, or count them with a
  piece of.
contrast:
  fr: >-
    Many of them can be counted in French: "un conseil" is a piece of advice, "des meubles" is furniture.
examples:
  - wrong: She gave me an advice.
    right: She gave me a piece of advice.
  - wrong: I need more informations.
    right: I need more information.
  - wrong: The news are good.
    right: The news is good.
