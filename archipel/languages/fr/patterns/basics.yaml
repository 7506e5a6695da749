# Patterns that any automaton can use as <name>.
sentence-start: START [shape=punctuation|symbol]{0,2}
sentence-end: '("."|"!"|"?"|"..."|"…"|"?!" | END)'
ne: ne|n'
que: que|qu'
finite: VERB[form=finite]
clitic: me|m'|te|t'|se|s'|le|la|les|l'|lui|leur|nous|vous|y|en[PRON]
# What may stand between a subject and its verb.
before-verb: (<ne>? <clitic>{0,3})
inverted: -je|-tu|-il|-elle|-on|-nous|-vous|-ils|-elles|-ce|-t-il|-t-elle|-t-on|-t-ils|-t-elles
adverb: (UNIT[acts-as=ADV] | ADV[word!=que|qu'|comme|où|quand|comment|pourquoi|ne|n'|parce in!=UNIT])
# What may stand between an auxiliary and its participle or attribute.
after-verb: (<inverted>? (<adverb> | rien){0,3})
subject: NP[role=subject]
# An adjective or a participle.
adjectival: (ADJ[known=yes] | VERB[form=participle form!=finite known=yes])
determiner: (DET | au|aux|du|des)
# A word that opens a clause inside another.
subordinator: (SCONJ | qui|que|qu'|dont|où|quoi|comment|pourquoi|combien|quand | [lemma=lequel|auquel|duquel|quel])
clause-start: before([clause-start])
its-verb: before(<before-verb> <finite>)
