pass: A subject takes in the relative clause or participle that parts it from its verb.
patterns:
  rest: ([!VERB !PUNCT !CCONJ !SCONJ !clause-start !wh-word !relative-pronoun] | to VG){0,8}?
  relative: (NP[role=relative] | which|that|whom|who? NP[role=subject word!=there]) <mid-adverb>{0,2}
  clause: <relative> (VG[finite !reporting] <rest> | VG[finite] PP?)
  then-verb: before(<mid-adverb>{0,2} VG[finite !inverted])
automata:
  - id: subject-with-relative-clause
    match: >-
      @NP[first.clause-start=yes role!=subject kind!=time !personal-pronoun !wh-word word!=that|there] not-before(of) PP?
      (<clause> | "," before(who|which) <clause> "," | VG[!finite first.form=ing] <rest>) <then-verb>
    build: NP
    set: {role: subject, size: extended}
    examples:
      - "[The girl who lives next door] is a nurse."
      - "[The shoes I bought] are too small."
      - "[The people living in this street] are kind."
    right: ["The girl who said the shop was shut left."]

  - id: subject-with-of-and-action
    match: "@NP[first.clause-start=yes role!=subject NOUN] of VG[!finite first.form=ing] <rest> <then-verb>"
    build: NP
    set: {role: subject, size: extended}
    examples: ["[The cost of living in cities] is high."]
