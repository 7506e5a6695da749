title:
  en: Possessives
  fr: La possession
text:
  en: >-
    For people and animals, put the owner first with 's: my brother's bike. After a plural in -s, add only the
    apostrophe: my parents' house. My, your, her, our and their stand before a noun; mine, yours, hers, ours and
    theirs stand alone.
  fr: >-
    Pour les personnes et les animaux, le possesseur vient en premier, avec 's : my brother's bike. Après un pluriel
    en -s, on n'ajoute que l'apostrophe : my parents' house. My, your, her, our et their précèdent un nom ; mine,
    yours, hers, ours et theirs s'emploient seuls.
contrast:
  fr:
    en: >-
      "Son, sa, ses" agree with the thing; his and her agree with the owner. "Le mien" is mine, with no article.
    fr: >-
      « Son, sa, ses » s'accordent avec l'objet ; his et her avec le possesseur. « Le mien » se dit mine, sans
      article.
examples:
  - wrong: I borrowed the bike of my brother.
    right: I borrowed my brother's bike.
  - wrong: This seat is the mine.
    right: This seat is mine.
  - wrong: The children forgot theirs coats.
    right: The children forgot their coats.
