# A verb, its object, and a second verb or a clause.
group: verb-forms
type: verb-form
topic: verb-patterns
conditions:
  trigger-is-in-the-subject:
    why: the first verb is in a clause inside the subject
    example: The man who helped me went home.
    of: trigger
    preceded-by: who|that|which|what|whoever|whatever <verb-gap>
    is: {verb: "[tense=present|past]"}
    not: {of: trigger, earlier: "VG[has=subject]", barrier: 'CCONJ|SCONJ | ";"'}
automata:
  - id: object-without-to
    topic: infinitive-or-gerund
    match:
      - "trigger:@(VERB[lemma=want|allow|ask|advise|encourage|invite|force|persuade|permit|enable|tell|teach|convince|oblige|remind|expect|require|motivate|inspire|urge|beg|order|cause] | would|'d ADV? like) object:(<one-person> | it) not? verb:<likely-verb>"
      - "trigger:@(VERB[lemma=allow|advise|encourage|force|persuade|permit|enable|oblige|ask|expect|cause]) object:(me|him|us|them|you|people) in? verb:(doing:<ing-verb>) before(DET|PRON|ADP|ADJ|ADV)"
      - "trigger:@VERB[lemma=advise|allow|encourage|invite|force|want] object:(me|him|us|them|you) verb:VERB[form=past|third form!=base form!=participle !auxiliary !modal]"
      - "trigger:@(would|'d ADV? like) object:you verb:refund|return|change|answer|reply|check|call|contact before(DET|PRON)"
    unless:
      - {use: trigger-is-in-the-subject, example: Teachers who encourage us get results.}
      - why: after tell and its like, a noun can open a clause
        is: {trigger: "[lemma=tell|teach|convince|remind|advise|persuade|ask|expect|require|urge|order|cause]", object: "you|it | NP[!personal-pronoun]"}
        example: I expect you know the way.
      - why: a direct question or request follows
        is: {trigger: "[lemma=ask|tell]", verb: do|please|have|let}
        example: Tell me do you like it?
    if: [{not: {of: verb, preceded-by: in}}]
    underline: verb
    fix: "to {verb from=VERB form=base}"
    message: After “{trigger} {object}” the next verb needs “to” and its base form.
    wrong: ["My parents allow me [go → to go] out.", "She encouraged us [trying → to try] again."]
    right: ["They allow us time to rest."]

  - id: to-after-make-or-let
    level: sure
    topic: infinitive-or-gerund
    match:
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you|people|everyone|everybody | NP[human size=simple first.word!=a|an lemma!=friend|enemy]) not? to:to VERB[form=base]"
      - "trigger:@VERB[lemma=let] object:(it | NP[size=simple NOUN|PROPN !place lemma!=room|flat|house|apartment|property|land]) not? to:to [any-reading VERB form=base] after(VERB|ADJ | boil|cook|rest|sleep|play|work)"
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you) not? to:to work|play|sleep|study|dance|walk|rest|smile|laugh|cry|wait|change|dream|travel[NOUN]"
    unless:
      - why: them can be things that are made for a purpose
        is: {trigger: "[lemma=make]", object: "them"}
        of: to
        followed-by: sell|last|order|measure|give|show|fit
        example: She makes them to sell.
    fix: {to: ""}
    message: After “{trigger} {object}” the verb comes without “to”.
    wrong: ["The film made us [to → ] cry.", "Let me [to → ] explain.", "Let the soup [to → ] cool.", "He makes us [to → ] work late."]
    right: ["We were made to wait.", "She made a cake to thank us.", "We make friends to be happy."]

  - id: inflected-verb-after-make-or-let
    topic: infinitive-or-gerund
    match:
      - "trigger:@VERB[lemma=make|let|help] object:(me|him|her|us|them|you|it) verb:VERB[form=third|past form!=base form!=participle !modal lemma!=be]"
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you|people|everyone|everybody) verb:(VERB[form=ing|participle form!=base could!=ADJ lemma!=know] | felt|feeling|laughed|laughing|thinking|thought|understanding|changing|realised|realized|remembered|wanted)"
      - "trigger:@VERB[lemma=make|let] object:NP[size=simple] verb:(VERB[form=third|past|ing form!=base lemma=happen|become|feel|look|seem|go|come|grow|increase|live|work|think|laugh|cry|disappear] not-after(living|working|growing|increasing|looking|coming|going|works|lives) | VERB[form=third] after(VERB[lemma=let] ANY{2,3}))"
      - "trigger:@VERB[lemma=help] object:(me|him|her|us|them|you|people) verb:VERB[form=ing|past form!=base in!=NP lemma!=be|include|use] before(DET|PRON|up|NOUN|ADV|ADJ)"
      - "not-after(not|n't|cannot|hardly|never|scarcely|can|could ADV?) trigger:(alone:@VERB[lemma=help]) verb:<ing-verb> before(DET|PRON|up|ADJ)"
      - "trigger:@(let 's) ADV? verb:(to VERB | VERB[form=ing|past|third form!=base])"
      - "trigger:@VG[lemma=hear|watch|see voice=active] object:(me|him|us|them | NP[human size=simple first.word=my|his|her]) verb:(to VERB[lemma=say|tell|sing|cry|shout|come|go|leave|enter|cross|run|play|dance|fall])"
    unless:
      - {use: trigger-is-in-the-subject, example: Whoever made it knows the trade.}
      - why: the second verb has a longer subject
        of: trigger
        preceded-by: (<embedded-opening> | <sentence-start> to? before([form=ing|base]) not-before(let))
        is: {verb: "[tense=present|past]"}
        not: {of: trigger, earlier: "VG[has=subject]"}
        example: Helping them makes me happy.
    underline: verb
    fix: "{verb.last from=VERB form=base}"
    message: After “{trigger}” the next verb is in its base form.
    aliases: {gerund-after-help: {matched: alone}}
    wrong: ["It made me [felt → feel] better.", "She let us [using → use] her car.", "We helped [washing → wash] the car.", "I heard him [to say → say] it."]
    right: ["It made me tired.", "I can't help liking her."]

  - id: object-and-infinitive-after-suggest
    match: >-
      verb:@VERB[refuses=object+infinitive]
      (after(i|we VERB[modal]? (like to)? propose) joint:(person:you to) before(meet|discuss|talk|postpone|start|organise|organize|arrange|schedule|share)
      | rest:(person:me|us|you|him|her|them to) before(not? VERB[form=base]))
    if: [{refuses: {word: verb, frame: object+infinitive, instead: that}}]
    fix: [{rest: "{person map=subject}", joint: that we}, {rest: "that {person map=subject}", joint: that you}]
    message: “{verb}” cannot be followed by a person and “to”. Use a clause, with or without “that”.
    wrong: ["I suggest [you to → you|that you] book early.", "I propose [you to → that we] talk on Friday."]
    right: ["I advise you to book early."]

  - id: that-clause-after-want
    match:
      - "verb:@(VERB[lemma=want] | would|'d ADV? like) rest:(that person:i|you|he|she|we|they (will|would|can|could)? action:VERB[!modal tense=present|past]) not-before(not|n't)"
      - "verb:@(VERB[lemma=want] | would|'d ADV? like) rest:(person:i|you|he|she|we|they will|would|can|could action:VERB[form=base])"
    unless:
      - {use: trigger-ends-a-clause, with: {trigger: verb}, example: Whatever you want we can get.}
      - why: the first verb ends a condition
        of: verb
        earlier: if|when|whenever|as|wherever
        within: clause
        example: If you [want] we can walk.
    underline: rest
    fix: "{person map=object} to {action form=base}"
    message: “{verb}” cannot be followed by a clause. Say “want somebody to do” something.
    wrong: ["She wants [that we stay → us to stay].", "I would like [that you come → you to come]."]
    right: ["She wants that coat."]

  - id: person-before-that-clause
    match: "verb:(@VERB[refuses=object+that lemma!=say]) (after([lemma=explain]) person:me|us|him|her|them|you | person:(spare:me|us|him|them|you)) before(that NP[is=subject] | that there | if|whether)"
    if: [{refuses: {word: verb, frame: object+that, instead: that}}]
    underline: verb
    fix: [{verb: "{verb} to"}, {spare: ""}]
    message: “{verb}” cannot have a person as its object here. Write “to {person}”, or leave it out.
    wrong: ["Please confirm [us that → to us that|that] you can come."]
    right: ["Please tell us that you can come."]

  - id: allow-without-person
    match: "not-after(VERB[lemma=be] <verb-gap> | not|n't|to) verb:@VERB[refuses=infinitive word!=allowed|permitted|encouraged|enabled] before(to VERB[form=base])"
    if: [{refuses: {word: verb, frame: infinitive, instead: object+infinitive}}]
    unless:
      - why: the person stands before the relative clause
        example: These are the guests whom we allow to stay.
        of: verb
        preceded-by: (whom|who | NP[human] that?) NP[is=subject] VERB[modal]? <mid-adverb>?
    fix: [{verb: "{verb} us"}, {verb: "{verb} you"}]
    message: “{verb}” needs a person before “to”, as in “allow us to”.
    wrong: ["This method [allows → allows us] to save time."]
    right: ["We are allowed to stay."]
maps:
  subject: {me: I, us: we, you: you, him: he, her: she, them: they}
  object: {i: me, you: you, he: him, she: her, we: us, they: them}
