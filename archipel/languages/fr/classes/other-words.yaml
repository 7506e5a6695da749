colour:
  about: Adjectives of colour, which do not agree when another word refines them (bleu clair)
  words: bleu vert rouge jaune noir blanc gris brun rose violet beige mauve blond roux marron orange châtain
adverbial:
  about: Adjectives that also serve as adverbs, prepositions or prefixes, and then do not agree
  category: ADJ
  words: >-
    fort cher haut bas droit juste net plein sauf demi nu tout même tel quel possible
    compris excepté vu passé ci-joint soudain exprès mi feu super extra standard bref
quantity:
  about: Adverbs of quantity
  words: beaucoup peu trop assez tant combien autant plus moins davantage plein énormément tellement
possessive:
  about: Possessive determiners
  category: DET
  words: mon ton son notre votre leur
offensive:
  about: Words that are never suggested
  words: >-
    bite bordel bougnoule branler branleur chier chiottes con conne connard connasse couille enculé enculer encule foutre
    gouine merde merdique nègre négresse négro niquer pédé pétasse putain pute salaud salope tapette youpin
