title:
  en: Uncountable nouns
  fr: Les noms indénombrables
text:
  en: >-
    Some nouns cannot be counted: advice, information, furniture, luggage, homework, news, progress, equipment. They
    have no plural, take no a or an, and their verb is singular. Use some, much or a little, or count them with a
    piece of.
  fr: >-
    Certains noms ne se comptent pas : advice, information, furniture, luggage, homework, news, progress, equipment.
    Ils n'ont pas de pluriel, ne prennent ni a ni an, et leur verbe est au singulier. Employez some, much ou a little,
    ou comptez-les avec a piece of.
contrast:
  fr:
    en: >-
      Many of them can be counted in French: "un conseil" is a piece of advice, "des meubles" is furniture.
    fr: >-
      Beaucoup se comptent en français : « un conseil » se dit a piece of advice, « des meubles » furniture.
examples:
  - wrong: She gave me an advice.
    right: She gave me a piece of advice.
  - wrong: I need more informations.
    right: I need more information.
  - wrong: The news are good.
    right: The news is good.
