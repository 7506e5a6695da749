# Modals and tenses in wishes, hopes and regrets.
group: tenses
type: tense
topic: modals
automata:
  - id: present-after-wish
    topic: conditionals
    match:
      - "i|we <mid-adverb>? @wish that? (i|we verb:can|am|are|have|will not-before([!PUNCT]* soon|day|tomorrow|next) | he|she|they|it verb:are|have)"
      - "@wish you|he|she|they past:were|was before(there not-before(for))"
    if:
      - any: [{matched: verb}, {sentence-has: "(there with me|us | NP VG[finite tense=past] [!VERB]* wish | there and VERB[form=past])"}]
    unless:
      - {use: sentence-speaks-of-now, matched: past, example: I wish you were there with me now.}
    fix: {verb: "{verb map=past}", past: had been}
    message: After “wish”, go one step into the past for something that is not true. If it is possible, use “hope” instead.
    aliases: {wish-about-a-past-event: {matched: past}}
    wrong: ["I wish I [can → could] fly.", "It was a great party and I wish you [were → had been] there."]
    right: ["I wish I could fly.", "I wish you were here.", "I wish you were there for me."]

  - id: would-after-hope
    topic: future
    match:
      - "(i|we <mid-adverb>? (do | am|are|'m|'re)? all? | <sentence-start>) trigger:@hope|hoping|promise that? NP[is=subject] PP? modal:would|could <verb-gap> VERB[form=base lemma!=have|agree]"
    unless:
      - why: hope is under another verb
        preceded-by: VERB[modal|auxiliary] not|n't?
        example: How could I hope she would come?
    underline: modal
    fix: "{modal map=present}"
    message: “{trigger}” in the present is about something possible, so use “{modal map=present}”.
    wrong: ["I hope you [could → can] come."]
    right: ["I hoped you could come."]

  - id: will-like-to
    level: sure
    match: "i|we <mid-adverb>? modal:will|'ll <mid-adverb>? verb:@(like|prefer|love before(to VERB | you to) | rather before(VERB))"
    underline: modal
    fix: "{modal map=past}"
    message: To say politely what you want, use “would {verb}”.
    wrong: ["I [will → would] like to book a table."]
    right: ["You will like the town."]

  - id: like-for-would-like
    match:
      - "i also|just? verb:@like to (know not-before(if|whether|about|for|that) | ask you | thank | inform | apologise|apologize | apply | request | suggest | invite you | tell you | say that|thank)"
      - "<clause-start> i|we verb:@(am|are | appreciate it?) ADV? (grateful|glad|thankful|pleased)? before(if you could|would) not-after(am|are ADV?) after(appreciate it?)"
    unless:
      - why: the sentence describes a habit
        sentence-has: (always|usually|often|sometimes|whenever|when|before|everything|things|people | where i|my|we | what is going | what to expect)
        example: I like to know the plan before I go.
    underline: verb
    fix: would {verb}
    message: “{verb}” alone describes a habit. A polite wish needs “would”.
    wrong: ["I [like → would like] to thank you for your help."]
    right: ["I always like to know the plan."]

  - id: would-look-forward
    match: "<clause-start> i|we modal:would look @forward to"
    unless:
      - why: would can tell of a past habit or a condition
        sentence-has: if|when|every|always
        example: Every June we would look forward to it.
    fix: {modal: ""}
    message: You are looking forward to it now, so “would” is not needed.
    wrong: ["I [would → ] look forward to your reply."]
    right: ["I look forward to your reply."]

  - id: should-for-missed-past
    match: "not-after(i|you|we|people|everyone) @should verb:VERB[form=base lemma!=have|say|know|like|admit|mention|add] ([!VERB] | VERB[form=participle|ing]){0,9} before(but|however [!VERB]{0,5} <past-verb>)"
    unless:
      - why: should is itself reported in the past
        earlier: VERB[reporting form=past lemma!=say|write|read]
        example: He knew the bus should leave, but it stayed.
    underline: verb
    fix: have {verb form=participle}
    message: For something that was expected and did not happen, use “should have” and the participle.
    wrong: ["The bus should [leave → have left] at six, but it left at seven."]
    right: ["I knew I should leave, but I stayed."]
maps:
  past: {can: could, will: would, "'ll": "'d", am: were, are: were, have: had}
  present: {could: can, would: will}
