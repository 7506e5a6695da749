# Wrong forms of verbs that look like nouns or adjectives, recognised by the words around them.
group: verb-forms
type: verb-form
topic: verb-forms
classes:
  plain-verb: >-
    accept achieve add agree allow appear apply arrive ask attend attract avoid be become begin believe belong bring build buy carry
    choose come communicate compare complain consider continue create decide describe develop die discover discuss do eat enjoy exist
    expect explain find forget get give go grow happen hear imagine improve include inform invite join keep know learn listen live
    lose make meet organise organize pay prefer prepare protect prove provide put read receive reduce remember replace save say see
    seem sell send sing sit solve speak spend stay suffer suggest swim take teach tell think try understand use wait want wear win
    write
  to-governor: >-
    used accustomed forward addition due thanks prefer preferable close key committed devoted dedicated addicted opposed object
    contribute lead
patterns:
  object: "(a|an|the|my|your|his|her|our|their|some|any|this|these|those|it|them|me|him|us|something|anything|everything)"
  bare-verb: "[any-reading VERB form=base usually=VERB !modal word!=like|please|welcome]"
maps:
  participle: {showed: shown, sewed: sewn, mowed: mown, sowed: sown}
automata:
  - id: bare-verb-after-thanks
    priority: -1
    match: "(thank you | thanks | sorry|good|useful|happy|grateful|responsible|famous|ideal|perfect | apologise|apologize) (very|so much | again)? @for word:[any-reading VERB form=base usually=VERB word!=help|support|use plain-verb word!=pay|wear]"
    underline: word
    fix: "{word from=VERB form=ing}"
    message: After “for”, a verb ends in -ing.
    wrong: ["Thanks again for [give → giving] us a lift."]
    right: ["Thanks for help with the move."]

  - id: bare-verb-with-object-after-for
    topic: infinitive-or-gerund
    priority: -1
    match:
      - "preposition:@for word:<bare-verb> before(<object>)"
      - "preposition:@for word:[any-reading VERB form=base plain-verb word!=use|pay|wear]"
    unless:
      - why: the preposition ends a clause, and the verb belongs to the next
        preceded-by: "(NOUN|PRON) NP <verb-gap> VG"
      - why: the word is a noun, and a new phrase follows
        is: {word: "[could=NOUN]"}
        followed-by: this|these|it
      - why: a gerund is needed after thanks or an adjective
        preceded-by: "(thank you | thanks | ADJ) (very|so much | again)?"
      - why: the word begins a compound
        followed-by: up
    underline: preposition..word
    fix: ["to {word}", "for {word from=VERB form=ing}"]
    message: “For” cannot go before the plain verb “{word}”. To give a purpose, use “to”.
    wrong: ["I rang him [for explain → to explain] the delay."]
    right: ["We asked for help this morning.", "The things we paid for include lunch."]

  - id: past-form-after-infinitive-to
    topic: infinitive-or-gerund
    priority: -1
    match:
      - "(have|has|had|able|going|supposed|order|how|chance|time|opportunity|ought | VERB[takes-infinitive|takes-either] | VERB[takes-object-infinitive] <somebody> | ADJ[adjective-takes-infinitive]) @to word:[any-reading VERB form=past|third|participle form!=base usually=VERB !auxiliary !modal]"
      - "@to word:[any-reading VERB form=past form!=base usually=VERB !auxiliary !modal] before(<object>)"
      - "@to word:became|began|chose|gave|took|went|wrote|came|knew|ate|forgot|spent|met|heard|bought|brought|told|said|got"
    unless:
      - why: the word is a verb of its own, or a plural noun
        is: {word: "saw|found|fell|lay|wound|ground|bore|left"}
      - why: going to a place
        is: {word: "[spelled=*s]"}
        preceded-by: going|went|go to
        of: word
      - why: the preposition ends a relative clause
        preceded-by: NOUN|PRON that|who|which? NP VERB[!takes-infinitive lemma!=have] to
        of: word
      - why: the preposition takes a gerund
        preceded-by: forward to
        of: word
    underline: word
    fix: "{word from=VERB form=base}"
    message: After “to”, use the plain form of the verb, not “{word}”.
    wrong: ["We had to [helped → help] them."]
    right: ["I had to saw the plank.", "It leads to improved results.", "The man I spoke to said no."]

  - id: gerund-after-word-taking-infinitive
    topic: infinitive-or-gerund
    priority: -1
    match:
      - "(nice|glad|great|happy|pleased|grateful|good|lovely|wonderful|sorry|easy|difficult|hard|possible|impossible|necessary|able|ready|surprised|delighted|need|opportunity|chance|order|permitted|allowed|supposed|decided|want|wanted|like|love|have|had|has|ought|how | for me|us|you|them|him) @to word:[any-reading VERB form=ing word!=being]"
    unless:
      - why: the word describes the noun after it
        followed-by: NOUN[number=plur]
    underline: word
    fix: "{word from=VERB form=base}"
    message: Here “to” begins an infinitive, so the verb has no -ing.
    wrong: ["It was nice to [hearing → hear] your voice."]
    right: ["It is good to working mothers."]

  - id: chance-for-gerund
    topic: infinitive-or-gerund
    priority: -1
    match: "(opportunity|opportunities|chance|possible|impossible | VERB[motion] (there|here|out|home | to NP)? | am|'m writing (to you)?) preposition:@for word:VERB[form=ing word!=shopping|swimming|skiing|training|fishing]"
    unless:
      - why: a gerund with no object names an activity
        preceded-by: opportunity|opportunities|chance for
        of: word
        followed-by: "(PUNCT|CCONJ | END)"
      - why: the phrase gives the reason for a penalty
        sentence-has: prison|jail|court|thank|thanks
    underline: preposition..word
    fix: to {word form=base}
    message: Here English uses “to” and the plain verb, rather than “for {word}”.
    wrong: ["I went there [for meeting → to meet] my aunt."]
    right: ["Thank you for coming.", "He went to prison for stealing."]

  - id: for-somebody-with-gerund
    topic: infinitive-or-gerund
    priority: -1
    match: "(ADJ | opportunity|chance|time) @for me|us|you|them|him word:VERB[form=ing word!=being|having|considering|including|regarding]"
    underline: word
    fix: to {word form=base}
    message: After “for” and a person, use “to” and the plain verb.
    wrong: ["It is hard for me [getting → to get] up early."]
    right: ["I am sorry for him being alone."]

  - id: noun-like-verb-lacks-to
    topic: infinitive-or-gerund
    priority: -1
    match:
      - "(would|'d <light-adverb>? @like|love|prefer | @want|wants|wanted|decided|decide|hope|try|tried|need|needed|able) word:[any-reading VERB form=base plain-verb]"
      - "(would|'d <light-adverb>? @like|love|prefer | @want|wants|wanted|decided|able) word:<bare-verb> before(<object> | in|to|at|with|for|about | PUNCT)"
      - "(would|'d @like | @want|wants|wanted|allow|allows|allowed) me|you|us|them|him word:<bare-verb>"
      - "(is|was|be|'s) not|n't? ADV{0,2} @possible|impossible|difficult|easy|hard|necessary|important|better|nice (for <somebody>)? word:<bare-verb>"
    unless:
      - why: the word is a noun here
        is: {word: "help|work|change|rest|sleep|love|support|pay|do|need"}
      - why: the first verb ends a relative clause
        preceded-by: "(NOUN | what|all|that|which) NP"
      - why: need can be a modal
        preceded-by: need
        of: word
        is: {word: "be"}
    underline: word
    fix: to {word}
    message: Put “to” before the verb “{word}”.
    wrong: ["I would like [know → to know] the price."]
    right: ["All I want is a rest.", "I want help with this.", "The things we need include milk."]

  - id: plain-verb-straight-after-be
    priority: -1
    match: "(i|you|we|they|he|she | NP[role=subject]) be:@am|'m|is|are|'re|was|were gap:(<light-adverb>?) word:[any-reading VERB form=base form!=participle plain-verb lemma!=be|do|live]"
    unless:
      - why: the subject announces an action
        earlier: "(VERB[lemma=do] | what|all|thing|job|aim|is)"
        of: be
      - why: the word begins a compound
        followed-by: '("-" | up)'
    underline: be..word
    fix: ["{gap} {word from=VERB like=be}", "{be} {gap} {word from=VERB form=ing}", "{be} {gap} {word from=VERB form=participle}"]
    message: “{be}” cannot go before the plain verb “{word}”. Use the verb alone, or its -ing form.
    wrong: ["They [are try → try] to leave."]
    right: ["All I did was wait.", "What we do is give advice."]

  - id: be-not-before-plain-verb
    topic: negation
    priority: -1
    match: NP[role=subject] be:@am|is|are|was|were not|n't word:[any-reading VERB form=base form!=participle plain-verb intransitive|stative lemma!=be]
    underline: be
    fix: "{be lemma=do}"
    message: The negative of “{word}” is made with “do”, not with “{be}”.
    wrong: ["The discounts [were → did] not exist."]
    right: ["They were not ready."]

  - id: no-verb-after-will
    group: sentences
    type: sentence
    topic: sentence-structure
    priority: -1
    match: NP @will|would|'ll|must|should not|n't? also|probably? word:(a|an|the|my|our|very|more|at|in) not-before(ADV|VERB | any|some|no|fact|general|turn|time|all|least|last|future|than|likely)
    unless:
      - why: the verb comes later
        later: VERB[form=base]
        barrier: '(to|and|because|that|"." | SCONJ)'
      - why: the verb is understood
        earlier: than|as|what|how|why|where|when
      - why: a question puts its subject after the modal
        sentence-has: '"?"'
    underline: word
    fix: be {word}
    message: "A verb is missing after the modal: probably “be”."
    wrong: ["The trip will [very → be very] long."]
    right: ["We will in the end agree.", "He works more than he should in summer."]

  - id: past-form-for-participle-in-n
    priority: -1
    match: "[lemma=be|have VERB] <verb-gap> word:@showed|sewed|mowed|sowed"
    unless:
      - why: the first verb ends a clause inside the subject
        preceded-by: NOUN NP
    underline: word
    fix: "{word map=participle}"
    message: After “have” or “be”, use the participle of this verb, which ends in -n.
    wrong: ["The film was [showed → shown] twice."]
    right: ["He showed me."]

  - id: costed-for-cost
    priority: -1
    match: word:@costed before(NUM|DET|PRON|ADV|X|ADJ | about|over)
    unless:
      - why: to cost a plan is to work out its price
        preceded-by: "(<be-word> | we|they) ADV?"
    underline: word
    fix: cost
    message: “Cost” does not change in the past.
    wrong: ["It [costed → cost] ten euros."]
    right: ["The plan was costed at a million."]

  - id: passive-with-object
    topic: passive
    priority: -1
    match: subject:NP be:@am|'m|is|are|was|were gap:(<verb-gap>) word:VERB[form=participle !ditransitive !takes-object-adjective lemma!=be|call|name|consider|ask|make|allow|elect|declare|finish|do|get|deny|refuse|charge|spare|assign|serve|forgive|leave|say|go|suppose|surprise|please|worry|disappoint|satisfy|convince|concern|shock|amaze|relieve|excite|scare|delight|annoy|born|bear] before(me|him|us|them | it (PUNCT|ADP))
    underline: be..word
    fix: "{gap} {word like=be}"
    message: The verb “{word}” has an object, so it is active and does not need “{be}”.
    wrong: ["The idea [was attracted → attracted] me."]
    right: ["The book was given me by Ann."]

  - id: been-with-object
    topic: passive
    priority: -1
    match: have|has|had|'ve <verb-gap> been:@been word:VERB[form=participle lemma!=give|tell|send|show|offer|teach|promise|pay|lend|hand|award|grant|owe|leave|sell|call|name|ask|make|allow|elect|deny|refuse|charge|leave|worry|convince|surprise|warn|assure|inform] before(me|him|us|them | it (PUNCT|ADP) | [sport])
    underline: been..word
    fix: ["been {word form=ing}", "{word}"]
    message: The verb “{word}” has an object, so it cannot be passive.
    wrong: ["I have [been played → been playing] it for years."]
    right: ["I have been given it."]

  - id: have-not-with-object
    group: sentences
    type: negation
    topic: negation
    priority: -1
    match: "(i|you|we|they|he|she | NP[role=subject]) word:@had|have|has negation:not|n't before(it|them|a|an|the|enough|much|many | NOUN)"
    unless:
      - why: the short form is British usage
        is: {negation: "n't", word: "have|has"}
      - why: a set phrase
        followed-by: a|the|any clue|idea|faintest|slightest|foggiest|single
      - why: the participle comes later
        followed-by: NP VERB[form=participle]
    underline: word..negation
    fix: "{word lemma=do} not have"
    message: When “have” is the main verb, today’s English makes its negative with “do”.
    wrong: ["We [had not → did not have] the key."]
    right: ["I haven't a clue.", "He had not a single time complained."]

  - id: than-with-plain-verb
    topic: infinitive-or-gerund
    priority: -1
    match: "(is|was|be|'s) (much|far | a lot)? (more|less ADJ | ADJ[degree=comparative]) @than word:<bare-verb> before(ADP|DET|PRON)"
    unless:
      - why: two infinitives are compared
        earlier: to VERB[form=base] [!VERB]{0,5} is|was
    underline: word
    fix: "{word from=VERB form=ing}"
    message: After “than”, an action that is compared ends in -ing.
    wrong: ["Cycling is cheaper than [go → going] by bus."]
    right: ["Cycling is cheaper than going by bus."]

  - id: gerund-joined-to-plain-verb
    topic: infinitive-or-gerund
    priority: -1
    match: "(to | [modal]) VERB[form=base lemma!=be|go|keep|start|stop|enjoy|like|love|spend|avoid|try] [!VERB !PUNCT spelled!=*ing !ADP]{0,4} @and|or <light-adverb>? word:VERB[form=ing word!=including] before(<object> | on|forward|to)"
    unless:
      - why: it is joined to an earlier gerund
        earlier: "[spelled=*ing]"
      - why: the gerund is the subject of a new clause
        followed-by: "[!VERB !PUNCT !SCONJ !CCONJ]{0,6} VG[finite]"
    underline: word
    fix: "{word form=base}"
    message: This verb is joined to a plain verb, so it takes the same form, without -ing.
    wrong: ["I want to stay home and [reading → read] a book."]
    right: ["I like trying to cook and eating the result."]

  - id: past-joined-to-plain-verb
    topic: infinitive-or-gerund
    priority: -1
    match: "(to | [modal]) VERB[form=base lemma!=be|have|get|feel|look] [!VERB !PUNCT]{0,6} @and|or <light-adverb>? word:VERB[form=past|third form!=base !auxiliary !modal] before(<object>)"
    unless:
      - why: it is joined to an earlier verb in the past
        earlier: "(VERB[form=past word!=would] | could)"
        of: word
        is: {word: "[form=past]"}
      - why: it is joined to an earlier verb in the present
        earlier: VERB[form=third]
        is: {word: "[form=third]"}
    underline: word
    fix: "{word form=base}"
    message: This verb is joined to a plain verb, so it takes the same form.
    wrong: ["We can film the game and [used → use] it later."]
    right: ["He stopped to rest and made a fire."]

  - id: plain-verb-joined-to-gerund
    topic: infinitive-or-gerund
    priority: -1
    match: "(ADP[word!=to] | VERB[lemma=be|enjoy|like|love|hate|keep|start]) VERB[form=ing word!=going] [!VERB !PUNCT word!=to]{0,5} @and|or <light-adverb>? word:VERB[form=base form!=past usually=VERB !auxiliary !modal !stative] before(DET|PRON|ADP|NOUN)"
    unless:
      - why: it is joined to an earlier plain verb
        earlier: VERB[form=base !auxiliary]
        of: word
      - why: it is joined to a verb in the present
        earlier: am|'m|are|'re
        of: word
    underline: word
    fix: "{word form=ing}"
    message: This verb is joined to a verb in -ing, so it takes the same form.
    wrong: ["He was washing the car and [sing → singing] a song."]
    right: ["You can start by reading it and then ask me.", "I like cooking and eat a lot."]

  - id: problem-to-verb
    topic: infinitive-or-gerund
    priority: -1
    match: "(@problem|problems|trouble|difficulty|difficulties) to:to word:VERB[form=base lemma!=solve|be|deal|discuss|fix|face|consider|address|overcome|sort|tackle|resolve|report]"
    if:
      - preceded-by: "[lemma=have] (DET|ADJ|ADV | lot|lots|of){0,4}"
    unless:
      - why: the noun is the object of the infinitive
        followed-by: ADP? PUNCT
    underline: to..word
    fix: "{word form=ing}"
    message: After “have problems” or “have trouble”, the verb ends in -ing.
    wrong: ["I had real problems [to find → finding] the house."]
    right: ["I have a problem to solve."]

  - id: thinking-to-verb
    topic: verb-patterns
    priority: -1
    match: "<be-word> <verb-gap> @thinking to:to word:VERB[form=base]"
    underline: to..word
    fix: of {word form=ing}
    message: For a plan, English says “thinking of” and a verb in -ing.
    wrong: ["I am thinking [to buy → of buying] a bike."]
    right: ["I was thinking to myself."]
