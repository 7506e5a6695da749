# What the writing aids say, whatever the language of the text.
too-long: {en: "give a word or an expression of at most {most} characters", fr: "donnez un mot ou une expression de {most} caractères au plus"}
no-query: {en: give a word to look up, fr: donnez un mot à chercher}
nearest: {en: "(nearest: {names})", fr: "(le plus proche : {names})"}
unknown-word: {en: "unknown word {query}", fr: "mot inconnu {query}"}
unknown-verb: {en: "unknown verb {query}", fr: "verbe inconnu {query}"}
unknown-topic: {en: "unknown grammar topic {query}", fr: "point de grammaire inconnu {query}"}
unknown-expression: {en: "no expression contains {query}", fr: "aucune expression ne contient {query}"}
no-tables: {en: "there are no conjugation tables for {lang}", fr: "il n'y a pas de tables de conjugaison pour {lang}"}
no-first-language:
  en: translating needs a first language that has a list of expressions; choose one with --l1
  fr: pour traduire, il faut une langue maternelle dotée d'une liste d'expressions ; choisissez-la avec --l1
no-expressions:
  en: there is no list of expressions for writing in this language
  fr: il n'y a pas de liste d'expressions pour écrire dans cette langue
no-wordnet:
  en: >-
    Definitions and synonyms need WordNet. Install it with "python -m nltk.downloader wordnet", or install your
    system's package (wordnet-base on Debian and Ubuntu).
  fr: >-
    Les définitions et les synonymes demandent WordNet. Installez-le avec « python -m nltk.downloader wordnet », ou
    installez le paquet de votre système (wordnet-base sous Debian et Ubuntu).

forms: {en: "Forms: {forms}", fr: "Formes : {forms}"}
follows: {en: "Patterns: {patterns}", fr: "Constructions : {patterns}"}
mistakes: {en: "Common mistakes: {patterns}", fr: "Erreurs fréquentes : {patterns}"}
synonyms: {en: "Synonyms: {words}", fr: "Synonymes : {words}"}
translates: {en: "{query}: {verbs}", fr: "{query} : {verbs}"}
other-verbs: {en: "Another verb has this form: {verbs}", fr: "Un autre verbe a cette forme : {verbs}"}
more: {en: "… and {count} more; add a word to narrow the search.", fr: "… et {count} de plus ; ajoutez un mot pour affiner."}
themes: {en: "Give part of an expression, or one of these themes:", fr: "Donnez une partie d'une expression, ou l'un de ces thèmes :"}
contrast: {en: "Compared with your language:", fr: "Par rapport à votre langue :"}
wrong: {en: "Wrong:", fr: "Faux  :"}
right: {en: "Right:", fr: "Juste :"}

ADJ: {en: adjective, fr: adjectif}
ADP: {en: preposition, fr: préposition}
ADV: {en: adverb, fr: adverbe}
CCONJ: {en: conjunction, fr: conjonction}
DET: {en: determiner, fr: déterminant}
INTJ: {en: interjection, fr: interjection}
NOUN: {en: noun, fr: nom}
NUM: {en: number, fr: nombre}
PART: {en: particle, fr: particule}
PRON: {en: pronoun, fr: pronom}
PROPN: {en: name, fr: nom propre}
PUNCT: {en: punctuation, fr: ponctuation}
SCONJ: {en: subordinating conjunction, fr: conjonction de subordination}
VERB: {en: verb, fr: verbe}
X: {en: other, fr: autre}
