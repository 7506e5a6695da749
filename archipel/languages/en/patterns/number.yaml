# Patterns for the number of a noun phrase.
# Adjectives between a determiner and its noun.
plain-modifiers: (ADV[degree-adverb]? (ADJ[!quantifier] | VERB[form=participle|ing in=NP]) (","|and before(ADJ))?){0,3}
# A numeral that counts what follows it, and is not a year, a label or a time.
counting-numeral: NUM[number=plur spelled!=1|0*|1???|20??|*:*|*/*|*.*|*m|*-on-*|*-to-*]
plural-determiner: (these|those|many|several|few|fewer|both|various|numerous | <counting-numeral>)
singular-determiner: (a|an|another|each|every|this|that|one)
# Looking back from a verb: it may be a subjunctive.
subjunctive-trigger: ([mandative|mandative-adjective] | suggestion|recommendation|requirement|proposal|condition|lest|rather) that?
# A singular count noun with no determiner, or with one that suggests a plural.
plural-meant: >-
  (some|most|all|other | most|some|all|many of DET?)? (ADJ | NOUN[number=sing]){0,3}
  NOUN[countable number=sing number!=plur !collective !quantity-noun ends=NP]
# Looking back from were: it may be a subjunctive.
unreal: (if|wish|wished|wishes|though|unless|suppose|imagine|only|rather|as|whether) that?
plural-complement: (":" | ADV? NP[number=plur] | (NP | VERB[form=ing]) and)
before-verb: (<mid-adverb> | all|both){0,2}
