# Patterns that any automaton can use as <name>.
quote: '"""|"“"|"”"|"‘"|"«"|"»"'
sentence-start: START [shape=punctuation|symbol]{0,2}
sentence-end: '("."|"!"|"?"|"..."|"…"|"?!" | END)'
clause-start: before([clause-start])
clause-end: '(PUNCT | END | CCONJ|SCONJ)'
preposition: (UNIT[acts-as=ADP] | ADP[in!=UNIT])
# An adverb that can stand between a subject and its verb, or inside a verb group.
mid-adverb: (UNIT[acts-as=ADV] | ADV[!wh-word word!=there|here|home|as|so|too|very|ago] | not|n't)
subject: NP[role=subject]
