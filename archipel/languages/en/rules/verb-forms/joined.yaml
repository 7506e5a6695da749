# Verbs that are joined take the same form.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
patterns:
  rest: "[!VERB !PUNCT !CCONJ !SCONJ !wh-word]"
automata:
  - id: ing-in-joined-infinitive
    match:
      - >-
        (to | VERB[modal] <verb-gap>) first:VERB[form=base lemma!=be|have|try|start|stop|keep|like|enjoy|love|prefer|choose|practise|practice|include|spend|avoid]
        [!VERB !PUNCT !CCONJ !SCONJ !wh-word word!=for|of|by|like|as|about|without|from]{0,7} link:@and|or also|just? verb:VERB[form=ing usually=VERB word!=including|swimming|sailing|shopping]
        before(DET|PRON|NOUN|ADJ | on|forward|to|in|with|up|at)
      - '(to | [modal]) first:VERB[form=base lemma!=be|have|get|feel|look] [!VERB !PUNCT]{0,6} link:@and|or <light-adverb>? verb:(finite:VERB[form=past|third form!=base !auxiliary !modal]) before(<object-opener>)'
      - >-
        NP[is=subject human] <verb-gap> first:VERB[tense=present|past starts=VG heads=VG !auxiliary !modal takes!=ing]
        [!VERB !PUNCT !CCONJ !SCONJ !wh-word word!=for|of|by|like|as|about|without|from]{0,5} link:@and <light-adverb>? verb:(tensed:VERB[form=ing usually=VERB in!=NP word!=including|swimming|shopping]) not-after(ADJ and ANY) before(DET|PRON|ADP|ADV|PUNCT)
    unless:
      - why: the second verb may be joined to an earlier one in the same form
        any:
          - {is: {verb: "[form=ing]"}, of: verb, earlier: "[spelled=*ing word!=going|thing|something|anything|everything|nothing|morning|evening]"}
          - {is: {verb: "[form=past]"}, of: verb, earlier: "VERB[form=past|participle form!=base word!=would] | could"}
          - {is: {verb: "[form=third]"}, of: verb, earlier: "VERB[form=third]"}
        example: I like trying to cook and eating the result.
      - why: the -ing form is the subject of a new clause
        is: {verb: "[form=ing]"}
        later: VG[finite]
        barrier: PUNCT | SCONJ | CCONJ | [wh-word|relative-pronoun]
        example: I want to learn French and reading a novel helps.
    underline: verb
    fix: "{verb like=first}"
    message: Verbs joined by “{link}” take the same form, here that of “{first}”.
    aliases:
      past-joined-to-plain-verb: {matched: finite}
      gerund-joined-to-plain-verb: {is: {verb: "[form=ing]"}, of: verb, followed-by: ADP}
    wrong: ["I want to sell the car and [buying → buy] a bike.", "We can film the game and [used → use] it later.", "I want to rest and [listening → listen] to music.",
      "We sat down and [waiting → waited] for the bus."]
    right: ["He stopped to rest and made a fire."]

  - id: plain-verb-joined-to-gerund
    match:
      - >-
        (ADP|SCONJ[word=of|for|by|without|about|in|at|after|before|from|between|like|including|while] | forward to | such as | VERB[lemma=be|enjoy|like|love|hate|keep|start|prefer|avoid|include]) <verb-gap> first:[any-reading VERB form=ing word!=going|interesting|amazing|boring|exciting|willing]
        (<rest> | to [!VERB] | "," [any-reading VERB form=ing]){0,8} ","? link:@and|or|"," also|even|just|then? verb:<likely-verb>
      - >-
        (VERB[lemma=enjoy|like|love] | of|about|between) first:going (<rest> | to [!VERB] | [form=ing]){1,6} link:@and|or verb:<likely-verb>
    if:
      - not: {is: {verb: "[stative word!=know] | be|have|hope|think|thank|let|live|transport"}}
      - any: [{is: {link: and|or}}, {of: verb, followed-by: '[!VERB !PUNCT]{0,4} ","|and|or [any-reading VERB form=ing]'}]
    unless:
      - why: it is joined to an earlier plain verb
        of: first
        earlier: (to | [modal] NP? | do|does|did not|n't | please) <verb-gap> VERB[form=base lemma!=like|love|be|enjoy]
        barrier: because|if|that|although | CCONJ | [wh-word]
        example: She would finish after working all day and go home.
      - why: it is joined to a verb in the present
        of: first
        earlier: VG[first.form=base|present first.form!=past lemma!=like|love|enjoy|prefer|hate|look|include|be first.class!=modal]
        barrier: VG[has=subject first.form=third|past]
        not: {of: first, preceded-by: instead of | between | such as}
        example: They save money by walking and buy a bike.
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: “{verb}” is joined to “{first}”, so it ends in -ing too.
    wrong: ["He was washing the car and [sing → singing] a song.", "I like playing chess and [read → reading]."]
    right: ["I like cooking and want a bigger kitchen."]

  - id: gerund-after-all-i-do
    match:
      - "(all|thing|what) that? NP [!VERB !PUNCT]{0,2} (VERB[lemma!=love|like]{1,2} to?)? @do|did|does (PP | ADV)? is|was verb:<ing-verb>"
      - "@do|did|does (not|n't do)? nothing|anything but|except verb:<ing-verb>"
    underline: verb
    fix: "{verb form=base}"
    message: This verb says what “do” stands for, so it is in its base form too.
    wrong: ["All we could do was [waiting → wait].", "He does nothing but [watching → watch] television."]
    right: ["What he is doing is waiting."]
