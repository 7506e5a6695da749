# What the writing aids say, whatever the language of the text.
too-long: give a word or an expression of at most {most} characters
no-query: give a word to look up
nearest: "(nearest: {names})"
unknown-word: unknown word {query}
unknown-verb: unknown verb {query}
unknown-topic: unknown grammar topic {query}
unknown-expression: no expression contains {query}
no-tables: there are no conjugation tables for {lang}
no-first-language: translating needs a first language that has a list of expressions; choose one with --l1
no-expressions: there is no list of expressions for writing in this language
no-wordnet: >-
  Definitions and synonyms need WordNet. Install it with "python -m nltk.downloader wordnet", or install your
  system's package (wordnet-base on Debian and Ubuntu).

forms: "Forms: {forms}"
follows: "Patterns: {patterns}"
mistakes: "Common mistakes: {patterns}"
synonyms: "Synonyms: {words}"
translates: "{query}: {verbs}"
other-verbs: "Another verb has this form: {verbs}"
more: … and {count} more; add a word to narrow the search.
themes: "Give part of an expression, or one of these themes:"
contrast: "Compared with your language:"
wrong: "Wrong:"
right: "Right:"

ADJ: adjective
ADP: preposition
ADV: adverb
CCONJ: conjunction
DET: determiner
INTJ: interjection
NOUN: noun
NUM: number
PART: particle
PRON: pronoun
PROPN: name
PUNCT: punctuation
SCONJ: subordinating conjunction
VERB: verb
X: other
