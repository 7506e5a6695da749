pass: >-
  How each clause begins, and its kind. The first automaton that fits a verb decides. A clause then grows to its end
  by itself.
classes:
  as-preposition: including regarding concerning following according excluding
patterns:
  subject-start: "[starts=subject|placeholder]"
  # What may stand between a conjunction and the subject.
  lead-in: ((ADV[!wh-word] | UNIT[acts-as=ADV] | PP | NP[kind=time]){1,3} ","? | "," (ADV | UNIT | PP){1,2} ",")
  adverbial: ((even|only|just|especially)? (as|so far|long|soon as | as if|though | in case | in order that | provided|so|now that | SCONJ[word!=for|that|whether|about|of|with] | when|whenever|wherever|where | after|before|as|since|until|once|than|because|although|while|like[!VERB]))
  wh-phrase: (ADP? ([wh-word starts=NP] [in=NP starts!=NP]+ | how (ADJ|ADV NP[is!=subject]? | NP[first.word=many|much]) | which|whose|what NP[is!=subject] | [wh-word] | whatever))
  joiner: (CCONJ | so | after(",") yet|for)
  # Looking back from a conjunction: an opening clause has not yet come to its comma.
  inside-opening: (<sentence-start> CCONJ? <adverbial> [starts=subject|placeholder] [!PUNCT starts!=subject]+)
  order: (please|just|never|always|now|then|so|kindly|first ","?){0,2}
automata:
  - id: begin-question-with-inversion
    match:
      - "(CCONJ <lead-in>?)? core:(<wh-phrase>? not-after(only|once|never|rarely|seldom|nor|neither) @VG[is=auxiliary]) NP (and|or NP)? <noun-tail> please? <before-predicate> verb:VG[has=auxiliary]"
      - "(CCONJ <lead-in>?)? core:(<wh-phrase>? verb:@VG[inverted is!=auxiliary])"
      - "CCONJ? core:(<wh-phrase> verb:@VG[lemma=be has=subject has!=placeholder is!=auxiliary]) before([starts=subject])"
    build: CLAUSE
    core: core
    head: verb
    set: {kind: question}
    examples: ["[What are you doing]?", "[Is] it late?"]

  - id: begin-first-clause
    match: "START start:@[starts=subject|placeholder !wh-word word!=whoever|whatever]"
    build: CLAUSE
    head: start.verb
    set: {kind: main}
    examples: ["[The shop is] shut."]

  - id: begin-relative-clause
    match:
      - '(ADP | after(",") [quantifier|NUM] of)? who|which|that|whom|whose[has=antecedent] (<lead-in> | after(whose) [in=NP]{1,3})?? start:@<subject-start>'
      - 'after(NP[!personal-pronoun] ","?) (where | ADP? whose | ADP which|whom) <lead-in>?? start:@<subject-start>'
      - 'after(NP[time|indefinite-pronoun] | NP[lemma=reason]) when|why|that start:@<subject-start>'
      - "after(<sentence-start> CCONJ? | VG[!takes-question] ADV? | ADP) what|whatever start:@<subject-start>"
      - "after(<sentence-start> CCONJ? not-before([word!=\"?\"]* \"?\") | VG[!takes-question] ADV? | ADP) start:@what|whatever|whoever[starts=subject] before(<before-predicate> VG)"
      - 'after(NP[!personal-pronoun] ","?) start:@[starts=subject word=whose]'
      - 'after(",") start:@[starts=subject word=which]'
    build: CLAUSE
    head: start.verb
    set: {kind: relative}
    examples: ["The book [which I bought] is good.", "That is the town [where I live]."]

  - id: begin-relative-clause-with-pronoun-subject
    match: "([quantifier|NUM] of)? @who|which|that[has=antecedent] <inserted>? <before-predicate> verb:VG[finite]"
    build: CLAUSE
    head: verb
    set: {kind: relative}
    examples: ["I met a man [who sells] bread."]

  - id: begin-reported-clause
    match:
      - "after(VG[takes-question] NP[human]? | sure) (if|whether | <wh-phrase>) start:@<subject-start>"
      - "not-after(so | in order | now | provided | given) (that|whether[!DET] | whether or not) (<lead-in> | <adverbial> [word!=\";\"]{2,20}? \",\")?? start:@<subject-start>"
      - "after(not-after(as NP <before-predicate>) VG[reporting voice=active] | VG[lemma=tell|assure|promise|remind|warn|show] NP[is=object] | sure|afraid|glad|sorry|happy) start:@<subject-start>"
      - "after(ANY) (what|how|why|who|whatever | how ADJ|ADV NP[is!=subject]? | [wh-word starts=NP has!=antecedent] [in=NP starts!=NP]*) start:@<subject-start>"
      - "after(VERB|ADP|ADJ|PRON) start:@[starts=subject word=what|who|which|how|whoever|whatever] not-before([starts=subject])"
    build: CLAUSE
    head: start.verb
    set: {kind: reported}
    examples: ["She said [that it was] late.", "I wonder [where he lives]."]

  - id: begin-adverbial-clause
    match:
      - "<adverbial> (not-after(after|before|since|until|like|than|as) <lead-in>)?? start:@<subject-start>"
      - 'because|although|so|since when|while|if|after|before|once [starts=subject] [!PUNCT !CCONJ]{1,15} "," start:@<subject-start>'
    build: CLAUSE
    head: start.verb
    set: {kind: adverbial}
    examples: ["[When it rains], we stay in.", "We left [because the shop was] shut."]

  - id: begin-clause-joined-inside-opening
    match: "after(<inside-opening>) and|or start:@<subject-start>"
    build: CLAUSE
    head: start.verb
    set: {kind: adverbial, joined: clause}
    examples: ["If it rains [and the shop is] shut, we stay in."]

  - id: begin-relative-clause-without-pronoun
    match: "after(NP[NOUN|indefinite-pronoun kind!=time] | all | NP[lemma=time|day|moment determined]) start:@<subject-start>"
    if:
      - any:
          - {of: start.verb, later: "VG[finite has=subject]", barrier: "PUNCT|CCONJ|SCONJ | [starts=subject]"}
          - {earlier: "VG[finite]", not: {preceded-by: <inside-opening>}, is: {start: "i|you|he|she|we|they"}}
    build: CLAUSE
    head: start.verb
    set: {kind: relative}
    examples: ["The shoes [I bought] are small.", "I like the song [you wrote]."]

  - id: begin-question-with-wh-subject
    match: 'after(<sentence-start> CCONJ|so? | ",") start:@[starts=subject wh-word] before([word!="?"]* "?")'
    build: CLAUSE
    head: start.verb
    set: {kind: question}
    examples: ["[Who has] the keys?"]

  - id: begin-joined-clause
    match: 'not-after(<sentence-start>) <joiner> <lead-in>?? start:@<subject-start>'
    build: CLAUSE
    head: start.verb
    set: {kind: main, joined: clause}
    examples: ["I rang the bell [and a boy opened] the door."]

  - id: begin-joined-clause-with-opening
    match:
      - 'after(ANY) CCONJ when|if|because|although|as|after|before|since|while|once|until|unless|whenever [starts=subject] [word!=";" !CCONJ]{1,25}? start:@<subject-start>'
      - 'after(ANY) CCONJ to VG [!PUNCT !VERB]{0,8} "," start:@<subject-start>'
    build: CLAUSE
    head: start.verb
    set: {kind: main, joined: clause}
    examples: ["It was late, [but when I rang he came]."]

  - id: begin-main-clause
    match:
      - 'after(";"|":") <lead-in> start:@<subject-start>'
      - "not-after(VG[is=auxiliary]) start:@<subject-start>"
    build: CLAUSE
    head: start.verb
    set: {kind: main}
    examples: ["Today [the shop is] shut."]

  - id: begin-clause-with-clause-as-subject
    match: "what|whatever|whoever VG [!PUNCT]{0,12}? verb:@VG[lemma=be has=subject]"
    if: [{is: {verb.subject: "NP[size=clausal]"}}]
    build: CLAUSE
    span: verb.subject..verb
    core: verb.subject
    set: {kind: main}
    examples: ["[What happened next was] a surprise."]

  - id: begin-infinitive
    match: "(in order | [wh-word])? not|never? to ADV? verb:@VG[has!=subject]"
    build: CLAUSE
    set: {kind: non-finite}
    examples: ["She wants [to leave]."]

  - id: begin-clause-of-joined-verb
    match: "(CCONJ (\",\"? <before-predicate> | PP | NP[kind=time]))? verb:@VG[has=joined-to has=subject]"
    build: CLAUSE
    head: verb
    continues: verb.joined-to
    set: {joined: verb}
    examples: ["She gets up [and walks] to work."]

  - id: begin-clause-after-inversion
    match: "CCONJ? (not only|once | never|rarely|seldom|nor|neither) core:@VG[is=auxiliary] NP <noun-tail> <before-predicate> verb:VG[has=auxiliary]"
    build: CLAUSE
    core: core
    head: verb
    set: {kind: main}
    examples: ["[Not only did he lie], he stole."]

  - id: begin-main-clause-without-subject
    match:
      - 'after(<sentence-start> CCONJ? (ADV | attached|enclosed | yesterday|today | PP{1,2} before([form!=base]))? | ";" | "," so?) verb:@VG[finite has!=subject|joined-to !inverted first.form!=participle] not-before(<before-predicate> VG[finite])'
    unless:
      - why: a base form gives an order
        is: {verb: "VG[first.form=base first.class!=modal word!=thank|hope|love]"}
    build: CLAUSE
    head: verb
    set: {kind: main}
    examples: ["[Is] very cold here.", "[Thank] you."]

  - id: begin-dependent-clause-without-subject
    match: "because|if|when|although|since|unless verb:@VG[finite has!=subject !inverted first.form!=participle]"
    build: CLAUSE
    head: verb
    set: {kind: adverbial}
    examples: ["I left [because was] late."]

  - id: begin-order
    match:
      - 'after(<sentence-start> CCONJ? | ";"|":"|"-"|"(" | <sentence-start> [!VERB]{1,6} "," | <sentence-start> (<adverbial> | whatever|whoever|to) [word!=","]+ "," | "," so | before(please)) core:(<order> verb:@VG[has!=subject|joined-to !inverted first.form=base first.class!=modal]) not-after(to ADV? VG)'
      - 'core:(please ","? verb:@VG[has!=subject !inverted first.form=base first.class!=modal])'
    build: CLAUSE
    core: core
    head: verb
    set: {kind: imperative}
    examples: ["[Please close] the door.", "If it rains, [don't go] out."]

  - id: begin-non-finite-clause
    match:
      - "(SCONJ | ADP)? not? verb:@VG[has!=subject|joined-to first.form=ing !as-preposition]"
      - "verb:@VG[!finite has!=subject|joined-to !as-preposition]"
      - "verb:@VG[has!=subject|joined-to first.form=participle !auxiliary] not-before(NP[kind!=time])"
    build: CLAUSE
    head: verb
    set: {kind: non-finite}
    examples: ["He left [without paying]."]
