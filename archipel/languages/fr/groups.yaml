# The groups that a teacher switches on and off.
spelling:
  title: {en: Spelling, fr: Orthographe}
  about: {en: Misspelt words, fr: Mots mal écrits}
  example: Quelle est ton [addresse → adresse] ?
agreement:
  title: {en: Agreement, fr: Accords}
  about:
    en: Gender and number in the noun phrase; subject and verb; attributes and participles
    fr: Genre et nombre dans le groupe nominal ; sujet et verbe ; attributs et participes
  example: Mes cousins [arrive → arrivent] demain.
homophones:
  title: {en: Homophones, fr: Homophones}
  about: {en: "Words and endings that sound alike: a and à, -é and -er", fr: "Mots et terminaisons de même son : a et à, -é et -er"}
  example: Elle habite [a → à] Nantes.
elision:
  title: {en: Elision and contraction, fr: Élision et contraction}
  about: {en: "J', l', au, du, cet, bel", fr: "J', l', au, du, cet, bel"}
  example: Je parle [à le → au] voisin.
verb-forms:
  title: {en: Verb forms, fr: Formes verbales}
  about: {en: "Avoir or être, and the mood after si and il faut que", fr: "Avoir ou être, mode après si et il faut que"}
  example: Le train [a → est] parti.
negation:
  title: {en: Negation, fr: Négation}
  about: {en: "A missing ne, a needless pas, pas de", fr: "Ne oublié, pas en trop, pas de"}
  example: Je [sais → ne sais] pas.
typography:
  title: {en: Typography, fr: Typographie}
  about: {en: "Œ, hyphens and the opening capital", fr: "Œ, traits d'union et majuscule initiale"}
  example: Où [vas tu → vas-tu] ?
