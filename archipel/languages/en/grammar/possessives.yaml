title: Possessives
text: >-
  For people and animals, put the owner first with 's: my brother's bike. After a plural in -s, add only the
  apostrophe: my parents' house. My, your, her, our and their stand before a noun; mine, yours, hers, ours and
  theirs stand alone.
contrast:
  fr: >-
    "Son, sa, ses" agree with the thing; his and her agree with the owner. "Le mien" is mine, with no article.
examples:
  - wrong: I borrowed the bike of my brother.
    right: I borrowed my brother's bike.
  - wrong: This seat is the mine.
    right: This seat is mine.
  - wrong: The children forgot theirs coats.
    right: The children forgot their coats.
