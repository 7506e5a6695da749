# The kinds of error that a teacher's report counts.
spelling: {en: Spelling, fr: Orthographe}
capitals: {en: Capital letters, fr: Majuscules}
punctuation: {en: Punctuation, fr: Ponctuation}
agreement: {en: Agreement, fr: Accord}
homophone: {en: Homophones, fr: Homophones}
elision: {en: Elision and contraction, fr: Élision et contraction}
verb-form: {en: Verb forms, fr: Formes verbales}
negation: {en: Negation, fr: Négation}
other: {en: Other, fr: Autres}
