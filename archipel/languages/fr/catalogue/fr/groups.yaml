spelling:
  title: Orthographe
  about: Mots mal écrits
agreement:
  title: Accords
  about: Genre et nombre dans le groupe nominal ; sujet et verbe ; attributs et participes
homophones:
  title: Homophones
  about: "Mots et terminaisons de même son : a et à, -é et -er"
elision:
  title: Élision et contraction
  about: J', l', au, du, cet, bel
verb-forms:
  title: Formes verbales
  about: Avoir ou être, mode après si et il faut que
negation:
  title: Négation
  about: Ne oublié, pas en trop, pas de
typography:
  title: Typographie
  about: Œ, traits d'union et majuscule initiale
