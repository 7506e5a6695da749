# Places that call for an infinitive, with or without to.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
classes:
  surely-infinitive: want decide hope need try refuse manage afford promise plan pretend intend tend forget learn expect
    wish choose agree fail seem attempt prefer begin start continue like love
  noun-with-infinitive: chance opportunity ability permission decision pleasure
  orders-action: want allow ask advise encourage invite force persuade permit enable tell teach convince oblige remind
patterns:
  base-verb: VERB[form=base !modal]
  infinitive-trigger: >-
    (VERB[takes-infinitive lemma!=happen|consent|agree|proceed|appear|aspire] | VERB[lemma=like|love|prefer|try|begin|start|continue|forget|intend|have|ought]
    | able|unable|supposed|allowed|how | in order | [noun-with-infinitive]
    | happy|glad|pleased|delighted|possible|impossible|easy|difficult|hard|necessary|nice|sorry|surprised)
  plain-object: (me|him|her|us|them|you|it|people|everyone|everybody | NP[human size=simple !personal-pronoun])
automata:
  - id: inflected-verb-after-to
    level: sure
    match:
      - "(<infinitive-trigger> | used|going | VERB[orders-action] <plain-object>) @to <mid-adverb>? verb:<inflected-verb>"
      - "@to verb:VERB[form=past|third form!=base !modal !auxiliary] before(me|him|us|them|it|the|a|an|my|your|our|their|his)"
      - "@to verb:chose|became|spent|lost|sent|bought|told|went|saw|took|gave|met[VERB] not-before(NOUN|ADJ)"
    unless:
      - why: to ends a clause inside the subject
        earlier: <embedded-opening> VG ADJ?
        barrier: ANY[word!=want|wanted|need|needed|have|had|able|used|going|tried|like]
        of: verb
      - why: to ends a clause inside the subject
        of: verb
        preceded-by: (<embedded-opening> | who|that) VG[lemma=talk|speak|listen|go|refer|belong|write|want|need|lead|come|apply|move|turn] to
        is: {verb: "[form=past|third]"}
      - why: to is a preposition before a plural noun
        is: {verb: "[form=third could=NOUN word!=goes|does|makes|takes]"}
        followed-by: not-before(DET|PRON)
      - why: to is a preposition before a described noun
        is: {verb: "[form=participle]"}
        followed-by: NOUN|ADJ
        of: verb
        preceded-by: not-after(VERB[lemma=want|like|have|need|decide|try] to)
    underline: verb
    fix: "{verb form=base}"
    message: After “to” the verb is in its base form, with no ending for the person or the past.
    wrong: ["We decided to [stayed → stay] at home.", "She wants to [goes → go] out."]
    right: ["The man I spoke to gave me a map.", "I prefer tea to iced coffee."]

  - id: ing-after-infinitive-to
    level: sure
    match: "trigger:(<infinitive-trigger> | VERB[orders-action] <plain-object> | i|we|he|she|they used | am|is|are|'m|'re going) @to verb:VERB[form=ing form!=base in!=NP]"
    unless:
      - why: to is a preposition in "prefer one thing to another" and after key words of that kind
        earlier: "[word=prefer|prefers|preferred|comes|forward] NP|VG"
      - why: an activity follows go with no to
        is: {trigger: "ANY going"}
        of: verb
        preceded-by: before(shopping|swimming|fishing|camping|skiing|climbing|sailing)
      - why: to is a preposition after these words
        is: {trigger: "necessary|permission|important|pleasure"}
        followed-by: NOUN
    underline: verb
    fix: "{verb form=base}"
    message: After “{trigger.last} to” the verb is in its base form, without -ing.
    wrong: ["I hope to [seeing → see] you soon."]
    right: ["I look forward to seeing you.", "She is used to working late."]

  - id: would-like-without-to
    level: sure
    match: "would|'d not|n't? <personal-subject>? <verb-gap> trigger:@like|love|prefer|hate verb:(VERB[form=base !modal usually=VERB] | [any-reading VERB form=base] before(me|you|him|us|them|the|a|my|your))"
    unless:
      - why: the word may be a noun
        is: {verb: "help|work|change|love|rest|sleep|support"}
        followed-by: not-before(DET|PRON)
    underline: verb
    fix: "to {verb}"
    message: After “would {trigger}” the next verb needs “to”.
    wrong: ["I would like [book → to book] a room."]
    right: ["I would like help with this."]

  - id: infinitive-without-to
    match:
      - "trigger:@VERB[surely-infinitive] not? verb:VERB[form=base form!=participle !modal usually=VERB]"
      - "trigger:@VERB[lemma=want|need|decide|try|prefer|love] verb:VERB[form=base !modal] before(ADP|DET|PRON|ADV)"
      - "trigger:@VERB[lemma=want|need|decide|try] verb:[any-reading VERB form=base word!=like] before(me|him|us|them|the|a|my|your)"
      - "trigger:@(able|unable|supposed|allowed|ought | in order | know|knew|learn|learnt|learned how) verb:VERB[form=base form!=participle !modal usually=VERB]"
      - "VERB[lemma=be] <verb-gap> trigger:@going verb:VERB[form=base form!=participle !modal usually=VERB could!=ADV]"
      - "(it <verb-gap> VERB[modal]? VERB[lemma=be] | is it | i|we VERB[modal]? VERB[lemma=be]) ADV{0,2} not|n't? ADV? trigger:@ADJ[adjective-takes-infinitive] (for NP)? verb:VERB[form=base form!=participle !modal usually=VERB]"
    unless:
      - why: the first verb ends a clause inside the subject
        of: trigger
        preceded-by: (NOUN|what|all|everything|whatever|if|as|when that|which? NP | who) <verb-gap>
        is: {verb: "[lemma=have|do|include|come|seem|call|contact|please|let]"}
      - why: the first verb ends a relative clause, or a set phrase with if
        of: trigger
        preceded-by: ((<clause-start> NOUN | DET NOUN) that? i|we|you|they | <clause-start> NP who | if you before(like|prefer|wish))
      - why: the second word may be the first noun of a compound
        is: {verb: "[could=NOUN word!=go|do|make|take|buy|play|watch|visit|say|spend]"}
        followed-by: NOUN
      - why: need can be a modal
        is: {trigger: need}
        of: trigger
        followed-by: not
      - why: the second word may be a noun
        is: {verb: "help|work|change|love|rest|sleep|support|please|thank|let|cut|set|put|read"}
        followed-by: not-before(DET|PRON[word!=you|me|us])
    underline: verb
    fix: "to {verb}"
    message: After “{trigger}” the next verb needs “to”.
    wrong: ["We want [buy → to buy] a flat.", "It is easy [find → to find] a job."]
    right: ["I need help.", "The things I want have no price.", "You need not go."]

  - id: gerund-for-infinitive
    match:
      - "trigger:@VERB[lemma=want|decide|hope|refuse|manage|afford|promise|pretend|tend|agree|wish|expect|fail|offer] verb:VERB[form=ing form!=base in!=NP]"
      - "trigger:@(would|'d <mid-adverb>? like) verb:VERB[form=ing form!=base in!=NP]"
      - "trigger:@(able|unable | in order) verb:VERB[form=ing form!=base in!=NP]"
    unless:
      - why: a thing that wants doing needs to be done
        is: {trigger: "[lemma=want|offer]"}
        followed-by: PUNCT|CCONJ
      - why: the -ing form is the subject of a clause
        is: {trigger: "[lemma=hope|decide|agree|promise|expect|wish]"}
        later: VG[finite]
        barrier: "[clause-start] | PUNCT | CCONJ | [relative-pronoun]"
    underline: verb
    fix: "to {verb form=base}"
    message: After “{trigger}” use “to” and the base form, not the -ing form.
    wrong: ["They decided [selling → to sell] the car."]
    right: ["I hope moving house is easy.", "The lawn wants cutting."]

  - id: object-without-to
    match: "trigger:@(VERB[orders-action] | would|'d like) object:<plain-object> not? verb:VERB[form=base form!=participle !modal usually=VERB]"
    unless:
      - why: after tell and its like, a noun can open a clause
        is: {trigger: "[lemma=tell|teach|convince|remind|advise|persuade|ask]", object: "(you|it|people|everyone|everybody | NP[!personal-pronoun])"}
      - why: a direct question or request follows
        is: {verb: "do|please|have|let"}
        of: trigger
        preceded-by: before([lemma=ask|tell])
      - why: the first verb is in a relative clause
        of: trigger
        preceded-by: who|that|which
    underline: verb
    fix: "to {verb}"
    message: After “{trigger} {object}” the next verb needs “to”.
    wrong: ["My parents allow me [go → to go] out."]
    right: ["Teachers who encourage us get results."]

  - id: to-after-make-or-let
    level: sure
    match:
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you|people|everyone|everybody | NP[human size=simple first.word!=a|an]) not? to:to VERB[form=base]"
      - 'trigger:@VERB[lemma=let] object:(it | NP[size=simple NOUN|PROPN !place lemma!=room|flat|house|apartment|property|land]) not? to:to [any-reading VERB form=base] after(VERB|ADJ | boil|cook|rest|sleep|play|work)'
      - 'trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you) not? to:to work|play|sleep|study|dance|walk|rest|smile|laugh|cry|wait|change|dream|travel[NOUN]'
    unless:
      - why: them can be things that are made for a purpose
        is: {trigger: "[lemma=make]", object: "them"}
        of: to
        followed-by: sell|last|order|measure|give|show|fit
      - why: making friends has a purpose
        is: {object: "NP[lemma=friend|enemy]"}
    fix: {to: ""}
    message: After “{trigger} {object}” the verb comes without “to”.
    wrong: ["The film made us [to → ] cry.", "Let me [to → ] explain.", "Let the soup [to → ] cool.", "He makes us [to → ] work late."]
    right: ["We were made to wait.", "She made a cake to thank us."]

  - id: inflected-verb-after-make-or-let
    match:
      - "trigger:@VERB[lemma=make|let|help] object:(me|him|her|us|them|you|it) verb:VERB[form=third|past form!=base form!=participle !modal lemma!=be]"
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you|people) verb:VERB[form=ing|participle form!=base could!=ADJ lemma!=know]"
      - "trigger:@VERB[lemma=make|let] object:(me|him|her|us|them|you|people) verb:felt|feeling|laughed|laughing|thinking|thought"
      - "trigger:@VERB[lemma=help] object:(me|him|her|us|them|you) verb:VERB[form=ing|past form!=base in!=NP lemma!=be] before(DET|PRON|up|NOUN)"
      - "trigger:@(let 's) object:(ADV?) verb:(to VERB | VERB[form=ing|past|third form!=base])"
    unless:
      - why: the first verb is in a clause inside the subject
        of: trigger
        preceded-by: who|that|which|what|whoever|whatever
        is: {verb: "[tense=present|past]"}
    underline: verb
    fix: "{verb.last form=base}"
    message: After “{trigger} {object}” the verb is in its base form.
    wrong: ["It made me [felt → feel] better.", "She let us [using → use] her car."]
    right: ["It made me tired.", "The man who helped me went home."]

  - id: for-ing-of-purpose
    match:
      - "(VG[motion lemma!=get|run|fall voice=active] (PP[word!=prison|jail|court] | ADV[place-adverb])? | VG[lemma=write voice=active] (to you)?) phrase:(@for verb:VERB[form=ing in!=NP]) before(DET|PRON|about|NOUN)"
      - "(enough NOUN | VG[lemma=need|have] NP[lemma=money|time|chance|opportunity] | VG[lemma=ask] <plain-object>) phrase:(@for verb:VERB[form=ing in!=NP]) before(DET|PRON|in|to)"
    unless:
      - why: these -ing forms name a kind of lesson or goods
        is: {verb: "swimming|dancing|driving|cooking|shopping|training|walking|running|sleeping"}
        followed-by: NOUN
    underline: phrase
    fix: "to {verb form=base}"
    message: To say why somebody does something, use “to” and the base form, not “for” and -ing.
    wrong: ["I went to town [for buying → to buy] a coat."]
    right: ["This knife is for cutting bread.", "Thank you for coming."]

  - id: for-base-of-purpose
    match: "phrase:(@for to? verb:VERB[form=base form!=participle !modal usually=VERB])"
    unless:
      - why: for belongs to the word before it
        preceded-by: ([word=thank|thanks|sorry|apologise|apologize|responsible|famous|grateful|reason|excuse] you|me? (very|so much | a lot | ADV)? | VG[lemma=look|wait|ask|hope|care|apply|search] | (<embedded-opening> | who|that|which) VG)
      - why: the word may be a noun
        is: {verb: "[could=NOUN|ADJ word!=go|do|make|take|buy|say|pass|win|meet|find|see|keep|stay|give]"}
        followed-by: not-before(DET|PRON|to | [sport|language|school-subject])
    underline: phrase
    fix: ["to {verb}", "for {verb form=ing}"]
    message: “For” cannot be followed by a base form. To give a purpose, use “to”.
    wrong: ["We stopped [for eat → to eat] something."]
    right: ["She asked for help.", "The things we pay for include water."]

  - id: for-noun-like-verb-of-purpose
    # Words that are seldom nouns without an article, or that have an object after them.
    match:
      - 'phrase:(for verb:@read|swim|visit|watch|walk|cook|drive|look|stay|win|try|buy|make|take|think|say|meet|find|eat|cut|wash|catch|carry[!VERB]) before("."|"!"|DET|PRON|PROPN|in|at|with | after(watch|read|visit|win|buy|make|take|meet|find|eat|wash|catch|carry) NOUN|ADJ | after(VERB[lemma=use] NP for cut) NOUN | after(stay) [could=ADJ])'
      - 'phrase:(for verb:@play|study|practise|practice|help|call|use|change|start|finish|check|answer|book[any-reading form=base]) before(me|him|us|them|my|your|our|his|their|the|a|an | [sport|language] | after(study) [school-subject])'
    unless:
      - why: for belongs to the word before it
        preceded-by: ([word=thank|thanks|sorry|apologise|apologize|responsible|famous|grateful|reason|excuse] you|me? (very|so much | a lot | ADV)? | VG[lemma=look|wait|ask|hope|care|apply|search|pay] (NP (and NP)?)?)
      - why: the noun ends a phrase, and a clause follows
        followed-by: NP VG[finite]
      - why: a phrase of time follows the noun
        followed-by: 'NP[kind=time]'
    underline: phrase
    fix: ["to {verb}", "for {verb from=VERB form=ing}"]
    priority: 1
    message: To say why you do something, use “to” and the verb, not “for”.
    wrong: ["We went out [for play → to play] tennis.", "He needs glasses [for read → to read]."]
    right: ["She asked for help the next day.", "We went for a swim."]
