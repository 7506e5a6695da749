spelling: Orthographe
capitals: Majuscules
punctuation: Ponctuation
agreement: Accord
noun-number: Singulier et pluriel
article: Articles
determiner: Déterminants et quantifieurs
pronoun: Pronoms
verb-form: Formes verbales
tense: Temps
preposition: Prépositions
word-form: Forme du mot
comparison: Comparaison
word-order: Ordre des mots
word-choice: Choix des mots
negation: Négation
sentence: Structure de la phrase
other: Autres
