# After a modal, the verb is in its base form.
group: verb-forms
type: verb-form
topic: modals
patterns:
  true-modal: not-after(DET[!demonstrative] | ADJ[in=NP] | ADP | 's[PART] | <clause-start> her|his | free|good|tin|watering|trash|garbage) modal:@VERB[modal lemma!=ought]
  asking-modal: (<clause-start> | [wh-word] [!VERB]{0,4} | ",") modal:@VERB[modal lemma!=ought] not|n't?
  bare-verb: VERB[form=base form!=participle could!=ADJ !modal lemma!=be|like]
conditions:
  modal-ends-a-clause:
    why: the modal ends a clause
    example: I did all I could to help.
    is: {modal: can|could|cannot}
    of: modal
    preceded-by: ((what|whatever|all|everything|anything|as|best|way|where|wherever|when|whenever|if) that? NP | those|anyone who)
    not: {of: modal, preceded-by: if|when|where NP, followed-by: <verb-gap> VERB}
  short-had:
    why: "'d is had before a participle"
    example: She'd finished.
    is: {modal: "'d", verb: "[form=participle]"}
automata:
  - id: to-after-modal
    level: sure
    match:
      - "<true-modal> <verb-gap> to:to VERB[form=base]"
      - "<asking-modal> (<personal-subject> | NP[is=subject]) <verb-gap> to:to VERB[form=base]"
      - "modal:@(needn't | had|'d better | would|'d rather) not? to:to VERB[form=base]"
      - '<sentence-start> modal:(@why not) to:to VERB[form=base] before([word!="?"]* "?")'
      - "<subject-word> modal:(@do|does|did not|n't) to:to VERB[form=base]"
    unless: [modal-ends-a-clause]
    fix: {to: ""}
    message: After “{modal}” the verb comes without “to”.
    wrong: ["We should [to → ] hurry.", "Can you [to → ] help me?", "You had better [to → ] leave.", "We did not [to → ] write."]
    right: ["We ought to hurry.", "She has the will to win."]

  - id: inflected-verb-after-modal
    level: sure
    match:
      - "<true-modal> <verb-gap> verb:(VERB[form=third|past form!=base form!=participle !modal word!=was|were] | found[VERB])"
      - "(<personal-subject> | NP[human]) <verb-gap> modal:@can|could|ca|cannot|will|wo|'ll <verb-gap> verb:VERB[form=past form=participle form!=base !modal word!=used] before(NP[kind!=time] | that | DET | to VERB)"
      - "<asking-modal> <personal-subject> <verb-gap> verb:(VERB[form=third|past form!=base !modal word!=used|was|were] | found[VERB])"
      - "<personal-subject> <true-modal> <verb-gap> verb:[any-reading form=third usually!=ADV] after(NOUN)"
    unless:
      - modal-ends-a-clause
      - {use: short-had, example: "Well, I'd found it."}
      - why: Will and May are names too
        is: {modal: "will|may[shape=capital]"}
        example: I hear that Will likes it.
      - why: needs is an old adverb
        is: {modal: must, verb: needs}
        example: It must needs follow.
      - why: have may be missing
        is: {modal: should|must|might|would, verb: "[form=participle]"}
        example: Should you found a firm, tell me.
      - why: in a question, a plural noun after the modal is its subject
        is: {verb: "[form=third could=NOUN]"}
        of: modal
        preceded-by: (<sentence-start> | [wh-word])
        example: What will clothes be like then?
    underline: verb
    fix: "{verb from=VERB form=base}"
    message: After “{modal}” the verb is in its base form, with no ending for the person or the past.
    wrong: ["She can [plays → play] chess.", "We couldn't [found → find] the key.", "Could you [sent → send] me a map?", "It may [snows → snow] tonight."]
    right: ["Those who can went home.", "His will was lost.", "Her will names two heirs."]

  - id: participle-after-modal
    match:
      - "<true-modal> <verb-gap> verb:(done:VERB[form=participle form!=base !modal] | doing:VERB[form=ing form!=base])"
      - "asked:<asking-modal> i|we|you|he|she|they <verb-gap> verb:[any-reading VERB form=past|participle|ing form!=base usually=VERB !modal]"
      - "i|we|you|they modal:@(would|'d rather | had|'d better) not? verb:(doing:<ing-verb>)"
    unless:
      - short-had
      - {use: modal-ends-a-clause, example: We did what we could using old maps.}
      - why: in a question, the -ing form is the subject
        matched: doing
        of: modal
        preceded-by: (<clause-start> | [wh-word] ADJ|ADV|NOUN? | ",")
        example: Can swimming help?
    underline: verb
    fix: ["{verb from=VERB form=base}", {done: "have {done}"}, {doing: "be {doing}"}]
    message: “{verb}” cannot come straight after “{modal}”. Use the base form.
    aliases: {ing-after-modal: {matched: doing}, participle-in-question-with-modal: {matched: asked}}
    wrong: ["I would [liked → like|have liked] a map.", "We can [swimming → swim] there.", "What should I [taken → take]?"]
    right: ["I would have liked a map.", "We will be swimming."]

  - id: participle-after-past-modal
    priority: 1
    match: "not-after(DET) modal:@should|might|must not|n't? verb:VERB[form=participle form!=base !modal]"
    if:
      - sentence-has: was|were|did|had|yesterday|ago
    underline: verb
    fix: ["have {verb}", "{verb form=base}", "be {verb}"]
    message: To talk about the past, “{modal}” is followed by “have” and the participle.
    wrong: ["It was late and we should [left → have left] earlier."]
    right: ["We should have left earlier."]

  - id: passive-without-be-after-modal
    priority: 2
    match: "not-after(i|we|you|he|she|they <verb-gap>) <true-modal> <verb-gap> verb:VERB[form=participle form!=base transitive lemma!=have|be|get|become|like|want|go|start|begin|finish|change] before(PUNCT | ADP | ADV | to)"
    unless:
      - {use: short-had, example: "The rain'd stopped by then."}
    underline: verb
    fix: ["be {verb}", "{verb form=base}"]
    message: A passive needs “be” between “{modal}” and “{verb}”.
    wrong: ["The form must [signed → be signed] by a parent."]
    right: ["The form must be signed by a parent."]

  - id: be-between-modal-and-verb
    priority: 3
    match:
      - "not-after(there) [modal word!=may] <verb-gap> be:@be ADV? verb:[any-reading VERB form=base form!=participle lemma=appreciate|have|enjoy|start|rely|concentrate|continue|agree|arrive|go|happen|stay|appear|exist|disappear|want|seem|depend|belong|die|grow|wait|listen|look|feel|get|know|increase|suffer|remain|rise|consist|prefer]"
      - "not-after(there) [modal word!=may] <verb-gap> be:@be ADV? verb:<bare-verb> before(<verb-object>)"
      - "polite:(i|we) would|will|'d|'ll ADV? be:be ADV{0,2} verb:@appreciate|like|prefer|enjoy|agree|need|want before(if|it|your | to VERB)"
    unless:
      - {use: subject-announces-action, example: What we do will be give them a map.}
    fix: {be: ""}
    message: After a modal, the verb “{verb}” needs no “be”.
    aliases: {would-be-appreciate: {matched: polite}}
    wrong: ["The film will [be → ] start at six.", "We would [be → ] like to come.", "It will [be → ] help them."]
    right: ["It will be work for all.", "It will be live on air.", "We would be like them."]

  - id: two-modals
    match:
      - "not-after(DET|ADJ|ADP) first:will|would|'ll|'d|might|may|should not|n't? verb:@can|must before(VERB[form=base])"
      - "not-after(<embedded-opening> VG) first:to verb:@can|must before(VERB[form=base])"
    underline: verb
    fix: "{verb map=modal-phrase}"
    message: “{verb}” has no infinitive. After “{first}”, use “{verb map=modal-phrase}”.
    aliases: {modal-after-to: {is: {first: to}}}
    wrong: ["Soon we will [can → be able to] travel.", "I hope to [can → be able to] come."]
    right: ["A strong will can help.", "Anyone you talk to can help."]

  - id: of-for-have
    level: sure
    match: "modal:could|would|should|must|might not|n't? of:@of VERB[form=participle]"
    fix: {of: have}
    message: After “{modal}” write “have”. Its short form only sounds like “of”.
    wrong: ["You should [of → have] told me."]
    right: ["You should of course tell me."]
maps:
  modal-phrase: {can: be able to, must: have to}
