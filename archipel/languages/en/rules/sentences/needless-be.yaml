# The verb be, where it is not wanted.
group: sentences
type: sentence
topic: sentence-structure
classes:
  no-passive: happen occur appear disappear arrive die exist belong consist seem become come remain arise emerge vanish
    succeed participate complain hesitate stay fall rise
automata:
  - id: passive-of-intransitive
    topic: passive
    type: verb-form
    match:
      - "group:(be:$be gap:(ADV[!negative]?) verb:@VERB[no-passive form=participle|past form!=base word!=fallen|risen])"
      - 'group:(be:$be gap:(ADV[!negative]?) verb:@fallen|risen) before(from|off|down|by|last|in|into|to)'
    unless:
      - why: the verb is passive with its preposition
        followed-by: at|about|in|of <clause-end>
        example: No decision was arrived at.
      - why: be ends a clause inside the subject
        preceded-by: "[wh-word] NP[personal-pronoun]"
        example: Who he was remained a secret.
      - why: a king can be succeeded, and an order stayed
        is: {verb: "stayed|succeeded"}
        followed-by: by
    underline: group
    fix: ["{gap} {verb form=$form}", "{gap} {verb form=$other}"]
    message: “{verb form=base}” takes no object, so it has no passive. Use it without “{be}”.
    wrong: ["The problem [was occurred → occurred] twice.", "The cat has [been → ] disappeared.", "It [is seemed → seems] easy.", "They [are belonged → belong] to me."]
    right: ["He was succeeded by his son.", "The cat has disappeared."]
    table:
      columns: [be, form, other, alias]
      rows:
        - [was|were, past, past, ""]
        - [is, third, past, ""]
        - [are|am, base, past, ""]
        - [been, participle, participle, perfect-passive-of-intransitive]

  - id: be-before-active-past
    topic: passive
    type: verb-form
    match:
      - "i|we|he|she|they group:(be:@was|were|am|are|is gap:(ADV[!negative]?) verb:VERB[form=past form!=participle !modal !auxiliary word!=broke])"
      - "i|we|he|she|they group:(be:@was|were|am gap:(ADV[!negative]?) verb:VERB[form=past form!=base lemma=enjoy|decide|receive|want|like|realise|realize|spend|visit|try|start|meet|buy|help|watch|hope]) before(the|a|an|my|your|it|that|this|them|him|her|myself|to)"
    unless:
      - why: be ends a clause inside the subject
        preceded-by: "[wh-word]"
        example: Where he was became clear.
      - why: a person can be helped to do something, or bought a present
        is: {verb: "helped|bought|wanted"}
        followed-by: to|a|an
        example: I was helped to find a flat.
    underline: group
    fix: "{gap} {verb}"
    message: “{verb}” is already a past tense, and the subject does the action, so “{be}” is not needed.
    wrong: ["We [were went → went] home.", "I [was enjoyed → enjoyed] the film."]
    right: ["I was given a prize."]

  - id: be-before-another-auxiliary
    match: "<clause-start> subject:it|that|this|there|i|we|they|he|she be:@'s|is|'m|am|'re|are[VERB] second:(was|were|can|will|would|could|should|must | do|does|did n't|not)"
    unless:
      - why: be ends a clause inside the subject
        preceded-by: ([wh-word] | all|whatever|way|as)
    underline: subject..be
    fix: "{subject}"
    message: “{second}” is already the verb of this clause, so “{be}” is not needed.
    wrong: ["[It's → It] was cold."]
    right: ["Where it is doesn't matter."]

  - id: which-is-before-plain-verb
    group: verb-forms
    type: verb-form
    topic: verb-forms
    match: which|that|who|it|he|she be:@is|'s gap:(<light-adverb>?) word:[any-reading VERB form=base form!=participle word=make|give|keep|introduce|take|bring|allow|include|tell|seem|happen|depend] before(DET|PRON|ADJ|ADP|VERB)
    underline: be..word
    fix: "{gap} {word from=VERB form=third}"
    message: “{be}” cannot go before the plain verb “{word}”. Use the verb alone.
    wrong: ["It is a song which [is make → makes] me sad."]
    right: ["It is mean to laugh.", "It is help we need."]
