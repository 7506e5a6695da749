# What the writing aids say, whatever the language of the text.
too-long: donnez un mot ou une expression de {most} caractères au plus
no-query: donnez un mot à chercher
nearest: "(le plus proche : {names})"
unknown-word: mot inconnu {query}
unknown-verb: verbe inconnu {query}
unknown-topic: point de grammaire inconnu {query}
unknown-expression: aucune expression ne contient {query}
no-tables: il n'y a pas de tables de conjugaison pour {lang}
no-first-language: pour traduire, il faut une langue maternelle dotée d'une liste d'expressions ; choisissez-la avec --l1
no-expressions: il n'y a pas de liste d'expressions pour écrire dans cette langue
no-wordnet: >-
  Les définitions et les synonymes demandent WordNet. Installez-le avec « python -m nltk.downloader wordnet », ou
  installez le paquet de votre système (wordnet-base sous Debian et Ubuntu).

forms: "Formes : {forms}"
follows: "Constructions : {patterns}"
mistakes: "Erreurs fréquentes : {patterns}"
synonyms: "Synonymes : {words}"
translates: "{query} : {verbs}"
other-verbs: "Un autre verbe a cette forme : {verbs}"
more: … et {count} de plus ; ajoutez un mot pour affiner.
themes: "Donnez une partie d'une expression, ou l'un de ces thèmes :"
contrast: "Par rapport à votre langue :"
wrong: "Faux  :"
right: "Juste :"

ADJ: adjectif
ADP: préposition
ADV: adverbe
CCONJ: conjonction
DET: déterminant
INTJ: interjection
NOUN: nom
NUM: nombre
PART: particule
PRON: pronom
PROPN: nom propre
PUNCT: ponctuation
SCONJ: conjonction de subordination
VERB: verbe
X: autre
