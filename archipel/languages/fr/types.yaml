# The kinds of error that a teacher's report counts.
spelling: Spelling
capitals: Capital letters
punctuation: Punctuation
agreement: Agreement
homophone: Homophones
elision: Elision and contraction
verb-form: Verb forms
negation: Negation
other: Other
