# Patterns for what stands between the parts of a clause.
# Adverbs before a verb.
before-predicate: (UNIT[acts-as=ADV] | ADV[!wh-word word!=there|as|too|very|ago] | not|n't|all|both[in!=NP] | each[DET] | PRON[case=reflexive]){0,3}
in-brackets: '("(" [word!=")"]{1,25} ")")'
between-commas: >-
  ("," (UNIT[acts-as=ADV] | ADV{1,2} | NP[is=apposition] <noun-tail> | ADV? (ADP|UNIT | including) [!VERB !PUNCT]{1,10}
  | VG[!finite] [!VERB !PUNCT]{0,10} | VG[first.form=participle !auxiliary] ADP [!VERB !PUNCT]{1,10} | (i | as|if|when NP) <before-predicate> VG[reporting]) ","
  | "-"|"–"|"—"|"--" [word!="-"|"–"|"—"|"--"]{1,15} "-"|"–"|"—"|"--")
inserted: (<in-brackets> | <between-commas>)
# What may follow a noun and still belong to it, short of a clause.
noun-tail: >-
  (PP | NP[is=apposition] | ADP[word!=to] (NUM | ADV | ADJ | NP[size=simple] NUM) | NUM[in!=NP] | <quote> | here|there|today|nowadays|alone|upstairs|downstairs|abroad|nearby | next door | including NP | nearest|closest|opposite NP
  | ADJ[postposed] | <in-brackets>){0,5}?
# A pronoun that can only be a subject.
subject-pronoun: NP[word=i|he|she|we|they]
# A word that opens a dependent clause.
subordinating: (UNIT[acts-as=SCONJ] | SCONJ[word!=for|of|with|in|by|without|about|on|at|from|to|into] | ADV[wh-word] | whenever|wherever|because|although|if|unless|whereas|while[!NOUN])
