# The kinds of error that a teacher's report counts.
spelling: Spelling
capitals: Capital letters
punctuation: Punctuation
agreement: Agreement
noun-number: Singular and plural
article: Articles
determiner: Determiners and quantifiers
pronoun: Pronouns
verb-form: Verb forms
tense: Tenses
preposition: Prepositions
word-form: Word forms
comparison: Comparison
word-order: Word order
word-choice: Choice of words
negation: Negation
sentence: Sentence structure
other: Other
