# The groups that a teacher switches on and off.
spelling:
  title: Spelling
  about: Misspelt words
  example: Quelle est ton [addresse → adresse] ?
agreement:
  title: Agreement
  about: Gender and number in the noun phrase; subject and verb; attributes and participles
  example: Mes cousins [arrive → arrivent] demain.
homophones:
  title: Homophones
  about: "Words and endings that sound alike: a and à, -é and -er"
  example: Elle habite [a → à] Nantes.
elision:
  title: Elision and contraction
  about: J', l', au, du, cet, bel
  example: Je parle [à le → au] voisin.
verb-forms:
  title: Verb forms
  about: Avoir or être, and the mood after si and il faut que
  example: Le train [a → est] parti.
negation:
  title: Negation
  about: A missing ne, a needless pas, pas de
  example: Je [sais → ne sais] pas.
typography:
  title: Typography
  about: Œ, hyphens and the opening capital
  example: Où [vas tu → vas-tu] ?
