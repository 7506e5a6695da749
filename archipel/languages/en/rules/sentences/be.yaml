# The verb be, where it is missing and where it is not wanted.
group: sentences
type: sentence
topic: sentence-structure
classes:
  no-passive: happen occur appear disappear arrive die exist belong consist seem become come remain arise emerge vanish
    succeed participate complain hesitate stay fall rise
patterns:
  opener: (<sentence-start> | because|but|if|when|although|so|that|think|hope | <clause-start> ADV ",")
  adjective-phrase: (not? ADV[degree-adverb|focus-adverb|frequency-adverb]{0,2} (ADJ[usually=ADJ could!=VERB !quantifier word!=only|new|next|last|first|same|other|more|most|alone|little] | after(very|so|too) ADJ))
  adjective-end: before(PUNCT | END | to|for|of|about|with|in|at|that|because|than|if|when|and|but|today|now|yesterday|tonight)
automata:
  - id: no-be-before-adjective
    match:
      - "<opener> subject:@i|we|they|he|she rest:<adjective-phrase> <adjective-end>"
      - "(START | because|but|if|when|although | VERB|ADJ that) subject:@it|you rest:<adjective-phrase> <adjective-end>"
    unless:
      - why: the adjective is an adverb before the verb
        followed-by: and|but ADV|ADJ VG
    underline: subject
    fix: ["{subject} {subject map=present}", "{subject} {subject map=past}"]
    message: This clause has no verb. An adjective such as “{rest.last}” needs “be” to join it to the subject.
    wrong: ["[I → I am] very happy to help."]
    right: ["Is she happy?", "I find it hard to sleep."]

  - id: no-be-before-ing
    topic: present-tenses
    match: "(<opener> | and | \",\") subject:@i|we|they|he|she not? ADV? verb:VERB[form=ing form!=base word!=being]"
    unless:
      - why: the auxiliary stands before a joined subject
        preceded-by: VERB[lemma=be] NP
      - why: the pronoun is the second of a pair
        of: subject
        preceded-by: NP and
    fix: [{subject: "{subject} {subject map=present}"}, {subject: "{subject} {subject map=past}"}, {verb: "{verb form=present agree=subject}"}]
    message: An -ing form such as “{verb}” cannot be the verb of a clause by itself. It needs “be”.
    wrong: ["[We waiting → We are waiting|We were waiting|We wait] for the bus."]
    right: ["Are we waiting?"]

  - id: no-be-before-noun
    match: "(<sentence-start> | because|but|although) subject:@it|he|she|i not? ADV? before(a|an) NP[kind!=time] not-before(VG[finite] | \",\")"
    underline: subject
    fix: ["{subject} {subject map=present}", "{subject} {subject map=past}"]
    message: This clause has no verb. Add a form of “be” after “{subject}”.
    wrong: ["[It → It is] a good idea."]
    right: ["Is it a good idea?"]

  - id: no-be-after-modal
    topic: modals
    match:
      - "NP <mid-adverb>? modal:(@VERB[modal] not|n't?) rest:(ADV[degree-adverb]{0,2} (ADJ[usually=ADJ could!=VERB word!=loose|only|next|last|first|likely|more|most|easy|precise] | interested|pleased|surprised|disappointed)) <adjective-end>"
      - "it|this|that|there modal:(@will|would|'ll|might|may|must not|n't?) before(a|an) rest:NP not-before(VG)"
    unless:
      - why: the modal ends a clause
        preceded-by: as|what|all|if|when
        is: {modal: "can|could"}
      - why: "'d is had before a participle"
        is: {modal: "'d"}
      - why: able has an automaton of its own
        is: {rest: 'able|unable'}
        followed-by: 'to'
    underline: modal
    fix: "{modal} be"
    priority: 1
    message: “{modal}” needs a verb after it. Add “be” before “{rest}”.
    wrong: ["It [will → will be] useful for you."]
    right: ["It will soon rain."]

  - id: no-be-before-born
    topic: passive
    priority: 1
    match: "<clause-start> subject:i|he|she|we|they @born"
    level: sure
    underline: subject
    fix: "{subject} {subject map=past}"
    message: “Born” is a participle. It needs “{subject map=past}” before it.
    wrong: ["[She → She was] born in Lima."]
    right: ["Where was she born?"]

  - id: no-be-before-participle
    topic: passive
    match:
      - "subject:i|we|he|she|they|it|you ADV? verb:@supposed before(to)"
      - "subject:i|we|he|she|they ADV? verb:@interested before(in)"
      - "subject:i|we|he|she|they ADV? verb:@disappointed|surprised|satisfied|excited|bored|shocked before(with|about|at|to|that|by|because|when|PUNCT)"
    unless:
      - why: be stands before the subject
        preceded-by: VERB[lemma=be] not|n't? (NP and)?
    underline: subject
    fix: ["{subject} {subject map=past}", "{subject} {subject map=present}"]
    message: Here “{verb}” describes the subject, so it needs a form of “be” before it.
    wrong: ["[We → We were] supposed to meet."]
    right: ["Where is it supposed to go?"]

  - id: passive-of-intransitive
    topic: passive
    type: verb-form
    match:
      - "group:(be:was|were|is|are|am gap:(ADV[!negative]?) verb:@VERB[no-passive form=participle|past form!=base word!=fallen|risen])"
      - 'group:(be:was|were gap:(ADV[!negative]?) verb:@fallen|risen) before(from|off|down|by|last|in|into|to)'
    unless:
      - why: the verb is passive with its preposition
        followed-by: at|about|in|of <clause-end>
      - why: be ends a clause inside the subject
        preceded-by: "[wh-word] NP[personal-pronoun]"
      - why: a court can stay an order
        is: {verb: "stayed|succeeded"}
        followed-by: by
    underline: group
    fix: "{gap} {verb form=past}"
    message: “{verb form=base}” takes no object, so it has no passive. Use it without “{be}”.
    wrong: ["The problem [was occurred → occurred] twice.", "Her dog [was died → died] in May."]
    right: ["He was succeeded by his son."]

  - id: perfect-passive-of-intransitive
    topic: passive
    type: verb-form
    match: "VERB[lemma=have] <verb-gap> been:been @VERB[no-passive form=participle word!=succeeded|stayed] not-before(at|about)"
    fix: {been: ""}
    message: This verb takes no object, so it has no passive. Use it without “been”.
    wrong: ["The cat has [been → ] disappeared."]
    right: ["The cat has disappeared."]

  - id: be-before-active-past
    topic: passive
    type: verb-form
    match:
      - "i|we|he|she|they group:(be:@was|were|am|are|is gap:(ADV[!negative]?) verb:VERB[form=past form!=participle !modal !auxiliary word!=broke])"
      - "i|we|he|she|they group:(be:@was|were|am gap:(ADV[!negative]?) verb:VERB[form=past form!=base lemma=enjoy|decide|receive|want|like|realise|realize|spend|visit|try|start|meet|buy|help|watch|hope]) before(the|a|an|my|your|it|that|this|them|him|her|myself|to)"
    unless:
      - why: be ends a clause inside the subject
        preceded-by: "[wh-word]"
      - why: a person can be helped to do something, or bought a present
        is: {verb: "helped|bought|wanted"}
        followed-by: to|a|an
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

  - id: no-be-before-able
    priority: 2
    level: sure
    match: "modal:(VERB[modal word!=can|could|ca] (not|n't)?) word:@able|unable to"
    underline: word
    fix: "be {word}"
    message: “{word}” is an adjective, so it needs “be” before it.
    wrong: ["We will [able → be able] to come."]
    right: ["We will be able to come."]

  - id: no-be-in-passive
    topic: passive
    type: verb-form
    match: "(<sentence-start> | because|but) subject:it verb:@built|made|written|invented|founded|located|situated|designed|directed|painted|published before(by NP | in NUM | of|from NOUN)"
    underline: subject
    fix: ["{subject} {subject map=past}", "{subject} {subject map=present}"]
    message: The subject does not do this action, so the verb is passive and needs a form of “be”.
    wrong: ["[It → It was] built in 1850."]
    right: ["It was built in 1850."]
maps:
  present: {i: am, we: are, you: are, they: are, he: is, she: is, it: is}
  past: {i: was, we: were, you: were, they: were, he: was, she: was, it: was}
