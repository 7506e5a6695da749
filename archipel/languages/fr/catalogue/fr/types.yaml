spelling: Orthographe
capitals: Majuscules
punctuation: Ponctuation
agreement: Accord
homophone: Homophones
elision: Élision et contraction
verb-form: Formes verbales
negation: Négation
other: Autres
