# Places that call for an infinitive, with or without to.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
patterns:
  orders: VERB[takes=object+infinitive rarely!=object+infinitive takes!=object+bare]
  infinitive-trigger: >-
    (VERB[takes-infinitive lemma!=happen|consent|agree|proceed|appear|aspire] | VERB[lemma=like|love|prefer|try|begin|start|continue|forget|intend|have|ought|need]
    | able|unable|supposed|allowed|how | in order | chance|opportunity|ability|permission|decision|pleasure
    | happy|glad|pleased|delighted|possible|impossible|easy|difficult|hard|necessary|nice|sorry|surprised|afraid)
  ordered: VERB[lemma=want|allow|ask|advise|encourage|invite|force|persuade|permit|enable|tell|teach|convince|oblige|remind] (<one-person> | it)
conditions:
  to-ends-a-clause:
    why: to ends a clause inside the subject
    example: The man I spoke to gave me a map.
    of: verb
    preceded-by: (<embedded-opening> | who|that) VG[lemma=talk|speak|listen|go|refer|belong|write|want|need|lead|come|apply|move|turn] to
    is: {verb: "[form=past|third]"}
    not: {of: verb, preceded-by: (VERB|ADJ that | as) NP <verb-gap> VG to}
  to-before-a-noun:
    why: to is a preposition before a noun phrase
    example: I prefer tea to iced coffee.
    any:
      - {is: {verb: "[form=third could=NOUN word!=goes|does|makes|takes]"}, of: verb, followed-by: not-before(DET|PRON)}
      - {is: {verb: "[any-reading form=participle|ing]"}, of: verb, followed-by: NOUN|ADJ}
    not: {of: verb, preceded-by: "(VERB[lemma=want|like|have|need|decide|try|hope] | able|order|how|supposed|way | i|we used) to"}
automata:
  - id: inflected-verb-after-to
    level: sure
    match:
      - "(<infinitive-trigger> | used|going | <ordered>) @to <mid-adverb>? verb:<inflected-verb>"
      - "@to verb:VERB[form=past|third form!=base !modal !auxiliary] before(me|him|us|them|it|the|a|an|my|your|our|their|his)"
      - "@to verb:chose|became|spent|lost|sent|bought|told|went|saw|took|gave|met[VERB] not-before(NOUN|ADJ)"
    if: [{not: {of: verb, preceded-by: forward to}}, {not: {is: {verb: saw|found|is}, of: verb, followed-by: not-before(PRON|out|a)}}]
    unless:
      - to-ends-a-clause
      - {use: to-before-a-noun, example: Be nice to elected members.}
    underline: verb
    fix: "{verb form=base}"
    message: After “to” the verb is in its base form, with no ending for the person or the past.
    wrong: ["We decided to [stayed → stay] at home.", "She wants to [goes → go] out."]
    right: ["I prefer tea to iced coffee.", "I had to saw the plank."]

  - id: past-form-after-infinitive-to
    match:
      - "(going|time|order | VERB[takes-infinitive|takes-either] | <orders> <one-person> | ADJ[adjective-takes-infinitive] | <infinitive-trigger>) @to verb:[any-reading VERB form=past|third|participle form!=base usually=VERB !auxiliary !modal]"
      - "@to verb:([any-reading VERB form=past form!=base usually=VERB !auxiliary !modal] before(<object-opener>) | became|began|chose|gave|took|went|wrote|came|knew|ate|forgot|spent|met|heard|bought|brought|told|said|got)"
      - "(need|great|good|lovely|wonderful|grateful|ready|permitted|better|important|time|going|writing | <infinitive-trigger> | for me|us|you|them|him | <orders> <one-person>) @to verb:(doing:[any-reading VERB form=ing])"
      - "(way|ways|place | <sentence-start>) @to verb:(doing:[any-reading VERB form=ing usually!=ADJ] not-before(PUNCT))"
    if:
      - not: {is: {verb: saw|found|fell|lay|wound|ground|bore|left}}
      - not: {of: verb, preceded-by: forward to}
    unless:
      - {use: to-ends-a-clause, example: The man I spoke to said no.}
      - {use: to-before-a-noun, example: It is good to working mothers.}
      - why: to is a preposition here
        matched: doing
        any:
          - {of: verb, earlier: "[lemma=prefer|devote|dedicate|give|add|contribute|commit] NP|VG|PRON|DET|ADJ|NOUN"}
          - {of: verb, preceded-by: (the|their|his|her|my|our|its way | when it comes | going) to, not: {of: verb, followed-by: DET|PRON}}
        example: She devotes her time to helping the poor.
    underline: verb
    fix: "{verb from=VERB form=base}"
    message: Here “to” begins an infinitive, so use the plain form of the verb, not “{verb}”.
    aliases: {gerund-after-word-taking-infinitive: {matched: doing}}
    wrong: ["We are ready to [helped → help] at once.", "It was great to [hearing → hear] your voice.", "It is a good way to [finding → find] a job."]
    right: ["It leads to improved results."]

  - id: ing-after-infinitive-to
    level: sure
    match: "trigger:(<infinitive-trigger> | <ordered> | i|we|he|she|they used | am|is|are|'m|'re going) @to verb:VERB[form=ing form!=base in!=NP]"
    if:
      - not: {is: {trigger: "ANY going", verb: shopping|swimming|fishing|camping|skiing|climbing|sailing}}
    unless:
      - why: to is a preposition in "prefer one thing to another"
        earlier: "[word=prefer|prefers|preferred|comes|forward] NP|VG"
        example: I prefer talking when it is possible to writing.
      - {use: to-before-a-noun, example: Be nice to visiting students.}
    underline: verb
    fix: "{verb form=base}"
    message: After “{trigger.last} to” the verb is in its base form, without -ing.
    wrong: ["I hope to [seeing → see] you soon."]
    right: ["I look forward to seeing you.", "She is used to working late."]

  - id: would-like-without-to
    level: sure
    match: "would|'d not|n't? <personal-subject>? <verb-gap> trigger:@like|love|prefer|hate verb:(VERB[form=base !modal usually=VERB word!=help|work|change|love|rest|sleep|support] | [any-reading VERB form=base] before(me|you|him|us|them|the|a|my|your))"
    underline: verb
    fix: "to {verb}"
    message: After “would {trigger}” the next verb needs “to”.
    wrong: ["I would like [book → to book] a room."]
    right: ["I would like help with this."]

  - id: infinitive-without-to
    priority: 1
    match:
      - "trigger:@VERB[lemma=want|decide|hope|need|try|refuse|manage|afford|promise|plan|pretend|intend|tend|forget|learn|expect|wish|choose|agree|fail|seem|attempt|prefer|begin|continue|hesitate] not? verb:<plain-verb>"
      - "trigger:@(VERB[lemma=want|prefer|decide|hope|refuse|manage|promise|agree|try|need] | able | in order) verb:(hidden:<likely-verb>) after([!VERB])"
      - "would|'d ADV? trigger:@like|love|prefer verb:(wished:(<likely-verb> | travel|stay|swim|play|walk before(PUNCT))) after([!VERB])"
      - "trigger:@(able|unable|supposed|allowed|ought | in order | so as | know|knew|learn|learnt|learned how) verb:<plain-verb>"
      - "(VERB[lemma=know|decide|wonder|learn|forget] | VERB[lemma=tell|show|teach] me|us|him|them|you | about|sure|idea) trigger:(asked:@how|where|what) verb:(<plain-verb> before(PUNCT|CCONJ) | after(how|where) <plain-verb>) not-after(how come|do|be | where do|be)"
      - "(trigger:@willing|unwilling|eager|reluctant|obliged|forced | a ADJ trigger:@idea) verb:<plain-verb>"
      - "VERB[lemma=be] ADV{0,2} not|n't? trigger:@ADJ[takes=infinitive] for <one-person> verb:<likely-verb>"
      - "VERB[lemma=be] <verb-gap> trigger:@going verb:VERB[form=base form!=participle !modal usually=VERB could!=ADV]"
      - "(it <verb-gap> VERB[modal]? VERB[lemma=be] | is it | is|was not|n't | <sentence-start> is | \":\" is | i|we VERB[modal]? VERB[lemma=be]) ADV{0,2} not|n't? ADV? trigger:@ADJ[takes=infinitive word!=sure|certain|afraid] (for NP)? verb:(<plain-verb> | pay|travel|live|study|work|use before(with|by|in|at))"
      - "VERB[lemma=have|get|give|be] PRON? DET? ADJ{0,2} trigger:(noun:@chance|opportunity|permission|ability|pleasure|honour|honor) (for NP)? verb:<plain-verb>"
    unless:
      - {use: verb-has-own-subject, not: {matched: asked, is: {verb: do|say|think}}}
      - {use: noun-is-wanted, example: We need work in the summer.}
      - why: a request follows a condition
        of: trigger
        preceded-by: if NP VERB? <verb-gap>
        is: {verb: "[lemma=call|contact|let|come|tell|write|ask]"}
        not: {is: {trigger: "[lemma=want|need]"}, of: verb, followed-by: not-before(me|us)}
        example: If it is necessary call me.
      - why: the second word may be the first noun of a compound
        is: {verb: "[could=NOUN word!=go|do|make|take|buy|play|watch|visit|say|spend|study|learn|find|meet|read]"}
        followed-by: NOUN | "-"
        example: We need swim caps.
      - why: need can be a modal
        any: [{is: {trigger: need}, of: trigger, followed-by: not|be}, {is: {trigger: needs}, of: trigger, preceded-by: must}]
        example: You need not go.
    underline: verb
    fix: "to {verb}"
    message: After “{trigger}” the next verb needs “to”.
    aliases:
      noun-like-verb-without-to: {matched: hidden}
      noun-like-verb-lacks-to: {matched: wished}
      bare-infinitive-after-noun: {matched: noun}
    wrong: ["We want [buy → to buy] a flat.", "It is easy [find → to find] a job.", "I would prefer [stay → to stay] in hotels.", "I decided [study → to study] law.",
      "We had the chance [meet → to meet] her."]
    right: ["I need help.", "People want change in politics.", "People who take a chance win."]

  - id: gerund-for-infinitive
    match:
      - "trigger:(framed:@VERB[refuses=ing]) not? verb:<ing-verb>"
      - "trigger:@(would|'d <mid-adverb>? like) verb:<ing-verb>"
      - "trigger:@(able|unable | in order | forget after(<clause-start> please? do not|n't forget) | ca|can n't|not wait | cannot wait | VERB[lemma=know|learn] how | VERB[lemma=have] a|the ADJ? chance|opportunity) verb:<ing-verb>"
      - "i|we VERB[modal]? VERB[lemma=be] ADV{0,2} trigger:@pleased|glad|delighted|thrilled|sorry|surprised verb:hearing|learning|knowing|receiving|seeing|meeting|informing|telling"
      - "trigger:@VERB[lemma=learn] verb:driving|playing|speaking|riding not-before(NOUN[number=plur] | and|\",\")"
    if:
      - not: {is: {trigger: "[lemma=choose]"}, followed-by: not-before(DET)}
      - any: [{not: {matched: framed}}, {refuses: {word: framed, frame: ing, instead: infinitive}}]
    unless:
      - why: the -ing form is a noun, or says what a thing needs
        is: {trigger: "[lemma=want|offer|learn|choose|plan|arrange|manage|demand|seek|claim|volunteer|fail]"}
        followed-by: not-before(DET|PRON | [sport]) not-after(VERB[lemma=learn] driving|riding|playing|speaking) not-after(VERB[lemma=want|plan] ANY before(ADP|ADV|PART))
        example: The lawn wants cutting.
      - why: the -ing form is the subject of a clause
        is: {trigger: "[lemma=hope|decide|agree|promise|expect|wish|claim|learn]"}
        later: VG[finite]
        barrier: "[clause-start] | PUNCT | CCONJ | [relative-pronoun]"
        example: I hope moving house is easy.
    underline: verb
    fix: "to {verb from=VERB form=base}"
    message: After “{trigger}” use “to” and the base form, not the -ing form.
    wrong: ["They decided [selling → to sell] the car.", "I can't wait [seeing → to see] you."]
    right: ["The school offers training."]
