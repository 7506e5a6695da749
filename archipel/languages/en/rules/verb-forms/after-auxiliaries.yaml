# After a modal or do, the verb is in its base form.
group: verb-forms
type: verb-form
topic: modals
level: sure
patterns:
  true-modal: not-after(DET[!demonstrative] | ADJ[in=NP] | ADP | 's[PART] | free|good|tin|watering|trash|garbage) modal:@VERB[modal lemma!=ought]
  question-start: (<clause-start> | [wh-word] ADJ|ADV|NOUN? | ",")
automata:
  - id: to-after-modal
    match:
      - "<true-modal> <verb-gap> to:to VERB[form=base]"
      - "<question-start> modal:@VERB[modal lemma!=ought] not|n't? <personal-subject> <verb-gap> to:to VERB[form=base]"
      - "modal:@(needn't | had|'d better | would|'d rather) not? to:to VERB[form=base]"
    unless:
      - why: the modal ends a clause, and to gives a purpose
        of: modal
        preceded-by: (what|whatever|all|everything|anything|as|best|way|where|wherever|when|whenever|if) that? NP
        is: {modal: "can|could|cannot"}
    fix: {to: ""}
    message: After “{modal}” the verb comes without “to”.
    wrong: ["We should [to → ] hurry.", "Can you [to → ] help me?", "You had better [to → ] leave."]
    right: ["We ought to hurry.", "I did all I could to help.", "She has the will to win."]

  - id: inflected-verb-after-modal
    match:
      - "<true-modal> <verb-gap> verb:<inflected-verb>"
      - "<question-start> modal:@VERB[modal lemma!=ought] not|n't? <personal-subject> <verb-gap> verb:<inflected-verb>"
      - '<personal-subject> <true-modal> <verb-gap> verb:[any-reading form=third usually!=ADV] after(NOUN)'
    unless:
      - why: Will and May are names too
        is: {modal: "will|may[shape=capital]"}
        of: verb
        preceded-by: will|may <verb-gap>
      - why: needs is an old adverb
        is: {modal: must, verb: needs}
      - why: in a question, a plural noun after the modal is its subject
        is: {verb: "[form=third could=NOUN]"}
        of: modal
        preceded-by: (<sentence-start> | [wh-word])
      - why: get, be or have may be missing, or the word is a slip for another
        is: {verb: "used|were|was"}
      - why: "'d is had before a participle"
        is: {modal: "'d", verb: "[form=participle]"}
      - why: the modal ends a clause inside the subject
        of: modal
        preceded-by: ((what|whatever|all|everything|anything|as|best) that? NP | those|anyone who)
        is: {modal: "can|could|cannot"}
      - why: be is missing before the participle of a passive
        is: {verb: "[form=participle transitive lemma!=have|be|get|become|like|want|go]"}
        followed-by: not-before(NP[kind!=time] | that | DET)
        of: verb
        preceded-by: not-after(i|we|you|he|she <verb-gap> VERB[modal] <verb-gap>)
      - why: have or be may be missing before a form that is only a participle
        is: {verb: "[form=participle form!=past]"}
      - why: the writer may mean should have or must have
        is: {modal: "should|must|might|would", verb: "[form=participle]"}
    underline: verb
    fix: "{verb from=VERB form=base}"
    message: After “{modal}” the verb is in its base form, with no ending for the person or the past.
    wrong: ["She can [plays → play] chess.", "We couldn't [found → find] the key.", "Could you [sent → send] me a map?", "It may [snows → snow] tonight."]
    right: ["She'd finished.", "Whatever we can is worth doing.", "His will was lost."]

  - id: participle-after-modal
    level: likely
    match: "<true-modal> <verb-gap> verb:VERB[form=participle form!=base !modal]"
    unless:
      - why: "'d is had"
        is: {modal: "'d"}
      - why: the modal ends a clause inside the subject
        of: modal
        preceded-by: (what|whatever|all|everything|anything|as|best) that? NP
    underline: verb
    fix: ["{verb form=base}", "have {verb}"]
    message: “{verb}” cannot come straight after “{modal}”. Use the base form, or add “have” to talk about the past.
    wrong: ["I would [liked → like|have liked] a map."]
    right: ["I would have liked a map.", "I'd taken a map."]

  - id: participle-after-past-modal
    level: likely
    priority: 1
    match: "not-after(DET) modal:@should|might not|n't? verb:VERB[form=participle form!=base !modal]"
    if:
      - sentence-has: was|were|did|had|yesterday|ago
    underline: verb
    fix: ["have {verb}", "{verb form=base}", "be {verb}"]
    message: To talk about the past, “{modal}” is followed by “have” and the participle.
    wrong: ["It was late and we should [left → have left] earlier."]
    right: ["We should have left earlier."]

  - id: passive-without-be-after-modal
    level: likely
    priority: 2
    match: "not-after(i|we|you|he|she|they <verb-gap>) <true-modal> <verb-gap> verb:VERB[form=participle form!=base transitive lemma!=have|be|get|become|like|want|go|start|begin|finish|change] before(PUNCT | ADP | ADV | to)"
    unless:
      - why: "'d is had"
        is: {modal: "'d"}
      - why: the modal ends a clause inside the subject
        of: modal
        preceded-by: (what|whatever|all|everything|anything|as|best) that? NP
    underline: verb
    fix: ["be {verb}", "{verb form=base}"]
    message: A passive needs “be” between “{modal}” and “{verb}”.
    wrong: ["The form must [signed → be signed] by a parent."]
    right: ["The form must be signed by a parent."]

  - id: ing-after-modal
    level: likely
    match: "<true-modal> <verb-gap> verb:VERB[form=ing form!=base]"
    unless:
      - why: in a question, the -ing form is the subject
        of: modal
        preceded-by: <question-start>
      - why: the modal ends a clause
        of: modal
        preceded-by: (what|whatever|all|everything|anything|as|best) that? NP
    underline: verb
    fix: ["{verb form=base}", "be {verb}"]
    message: An -ing form cannot come straight after “{modal}”. Use the base form.
    wrong: ["We can [swimming → swim] there."]
    right: ["Can swimming help?", "We will be swimming."]

  - id: inflected-verb-after-do
    topic: negation
    match:
      - "aux:@do|does|did not|n't <verb-gap> verb:(<inflected-verb> | VERB[form=ing form!=base])"
      - "<question-start> aux:@do|does|did not|n't? i|you|he|she|it|we|they <verb-gap> verb:<inflected-verb>"
      - '<personal-subject> aux:@do|does|did not|n''t <verb-gap> verb:[any-reading form=third] after(NOUN)'
    unless:
      - why: the verb be takes no do, so the fix is another one
        is: {verb: "[lemma=be]"}
      - why: do ends a clause inside the subject
        of: aux
        preceded-by: (those|ones who|that)
      - why: do is the main verb, and it its object
        contains: {aux: "not-after([wh-word] ANY? | START) ANY it"}
    underline: verb
    fix: "{verb from=VERB form=base}"
    message: “{aux}” already shows the tense and the person, so the next verb is in its base form.
    wrong: ["They didn't [came → come].", "She doesn't [likes → like] tea.", "What does it [costs → cost]?", "We didn't [found → find] it."]
    right: ["The work that he did helped us.", "She didn't put it there."]

  - id: inflected-verb-in-question
    topic: questions
    level: likely
    match: '<question-start> aux:@VERB[word=do|does|did|can|could|will|would|should] not|n''t? NP[!personal-pronoun size=simple] <verb-gap> verb:VERB[form=third|past form!=base !modal] before([word!="?"]* "?")'
    unless:
      - why: who and what can be the subject of do
        preceded-by: who
      - why: a participle can describe the subject
        later: VERB[form=base]
        barrier: PUNCT | to
    underline: verb
    fix: "{verb form=base}"
    message: In a question with “{aux}”, the main verb is in its base form.
    wrong: ["When did your sister [arrived → arrive]?"]
    right: ["Did the man arrested yesterday confess?"]

  - id: two-modals
    level: likely
    match: "first:will|would|'ll|'d|might|may|should not|n't? second:@can|must VERB[form=base]"
    unless:
      - why: will is a noun after a determiner
        preceded-by: DET|ADJ|ADP
    underline: second
    fix: "{second map=modal-phrase}"
    message: Two modal verbs cannot follow each other. After “{first}”, use “{second map=modal-phrase}”.
    wrong: ["Soon we will [can → be able to] travel."]
    right: ["A strong will can help."]

  - id: modal-after-to
    match: "@to verb:can|must before(VERB[form=base])"
    level: likely
    unless:
      - why: to ends a relative clause
        preceded-by: <embedded-opening> VG
    underline: verb
    fix: "{verb map=modal-phrase}"
    message: “{verb}” has no infinitive. After “to”, use “{verb map=modal-phrase}”.
    wrong: ["I hope to [can → be able to] come."]
    right: ["Anyone you talk to can help."]

  - id: of-for-have
    match: "modal:could|would|should|must|might not|n't? of:@of VERB[form=participle]"
    fix: {of: have}
    message: After “{modal}” write “have”. Its short form only sounds like “of”.
    wrong: ["You should [of → have] told me."]
    right: ["You should of course tell me."]
maps:
  modal-phrase: {can: be able to, must: have to}
