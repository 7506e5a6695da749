title: Spelling
text: >-
  One sound often has several spellings (o, au, eau), and many final letters are silent. A word of the same family may
  let you hear them: grand, grande; tapis, tapisser. Accents are part of the spelling. The traditional spellings and
  those of 1990 are both right: coût or cout, événement or évènement.
examples:
  - wrong: Ouvre la fenetre.
    right: Ouvre la fenêtre.
  - wrong: Voici mon addresse.
    right: Voici mon adresse.
