title:
  en: Spelling
  fr: Orthographe
text:
  en: >-
    One sound often has several spellings (o, au, eau), and many final letters are silent. A word of the same family may
    let you hear them: grand, grande; tapis, tapisser. Accents are part of the spelling. The traditional spellings and
    those of 1990 are both right: coût or cout, événement or évènement.
  fr: >-
    Un même son s'écrit souvent de plusieurs façons (o, au, eau), et beaucoup de lettres finales sont muettes. Un mot de
    la même famille peut les faire entendre : grand, grande ; tapis, tapisser. Les accents font partie de l'orthographe.
    Les graphies traditionnelles et celles de 1990 sont toutes correctes : coût ou cout, événement ou évènement.
examples:
  - wrong: Ouvre la fenetre.
    right: Ouvre la fenêtre.
  - wrong: Voici mon addresse.
    right: Voici mon adresse.
