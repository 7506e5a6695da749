# The kinds of error that a teacher's report counts.
spelling: {en: Spelling, fr: Orthographe}
capitals: {en: Capital letters, fr: Majuscules}
punctuation: {en: Punctuation, fr: Ponctuation}
agreement: {en: Agreement, fr: Accord}
noun-number: {en: Singular and plural, fr: Singulier et pluriel}
article: {en: Articles, fr: Articles}
determiner: {en: Determiners and quantifiers, fr: Déterminants et quantifieurs}
pronoun: {en: Pronouns, fr: Pronoms}
verb-form: {en: Verb forms, fr: Formes verbales}
tense: {en: Tenses, fr: Temps}
preposition: {en: Prepositions, fr: Prépositions}
word-form: {en: Word forms, fr: Forme du mot}
comparison: {en: Comparison, fr: Comparaison}
word-order: {en: Word order, fr: Ordre des mots}
word-choice: {en: Choice of words, fr: Choix des mots}
negation: {en: Negation, fr: Négation}
sentence: {en: Sentence structure, fr: Structure de la phrase}
other: {en: Other, fr: Autres}
