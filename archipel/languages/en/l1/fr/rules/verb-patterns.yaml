group: verb-forms
type: verb-form
topic: verb-patterns
patterns:
  person: me|us|him|them|you
maps:
  object: {i: me, he: him, she: her, we: us, they: them, you: you, it: it}
automata:
  - id: fr-for-to
    level: sure
    priority: 1
    topic: infinitive-or-gerund
    match: "for:@for to VERB[form=base]"
    unless:
      - why: after thanks the verb takes -ing
        preceded-by: 'thank|thanks you?'
        example: Thank you [for to help] us.
      - why: the verb before it takes for
        preceded-by: "([lemma=ask|look|wait|hope|apply|care|account|search|long|pay] | <embedded-opening> VG | VERB[lemma=be] called)"
        example: They got the tools they asked for to finish it.
    fix: {for: ""}
    message: “Pour” before a verb is just “to”, without “for”.
    wrong: ["We came [for → ] to see the castle."]
    right: ["This is what I asked for to finish the job."]

  - id: fr-for-infinitive
    priority: 1
    topic: infinitive-or-gerund
    match: "for:@for verb:[any-reading form=base could!=NOUN|ADJ|ADV|ADP usually=VERB shape=lower]"
    unless:
      - why: after thanks, an apology or a reason the verb takes -ing
        earlier: "[lemma=thank|thanks|sorry|apologise|apologize|famous|responsible|forgive|blame|reason]"
        barrier: VERB|PUNCT
        example: Thank you for [send] it.
      - why: for belongs to what comes before, and the verb to the main clause
        preceded-by: "[lemma=ask|look|pay|wait|hope|apply|care|search|work]"
    fix: [{for: to}, {verb: "{verb from=VERB form=ing}"}]
    message: To say why you do something (“pour” and a verb), use “to”, not “for”.
    wrong: ["She moved to Leeds [for learn → to learn] English."]
    right: ["We stopped for lunch.", "The things we wait for arrive late."]

  - id: fr-allow-to
    priority: 1
    match: "verb:@VERB[lemma=allow|permit|enable form!=participle|past] to VERB[form=base]"
    unless:
      - why: a passive with the wrong form
        preceded-by: VERB[lemma=be] not|n't?
        example: We are not [allow] to leave.
      - why: the object stands earlier, in a relative clause or a question
        earlier: who|whom|NP[human] that? NP[role=subject]
        barrier: PUNCT
        example: These are the pupils whom we allow to leave.
    fix: [{verb: "{verb} us"}, {verb: "{verb} you"}, {verb: "{verb} people"}]
    message: Unlike “permettre de”, “{verb}” must say who can do it before “to”.
    wrong: ["This app [allows → allows us|allows you] to pay online."]
    right: ["We are allowed to leave.", "It allows them to rest."]

  - id: fr-want-that
    priority: 1
    match: "(@VERB[lemma=want] | would|'d @like|love|prefer) x:(that who:i|you|he|she|we|they (will|would|can|could)? verb:VERB[!modal tense=present|past])"
    underline: x
    unless:
      - why: a negative needs another order
        followed-by: not|n't
        example: They want [that I do not] stay.
    fix: "{who map=object} to {verb form=base}"
    message: French says “vouloir que”; English says “want somebody to do” something.
    wrong: ["They want [that I stay → me to stay] here.", "I would like [that she comes → her to come]."]
    right: ["I want that book.", "I like that you are honest."]

  - id: fr-want-that-noun
    priority: 1
    match:
      - "(@VERB[lemma=want] | would|'d @like) that:that NP[first.category=DET|PROPN] (will|would)? verb:VERB[!modal tense=present|past heads=VG starts=VG] not-before(not|n't)"
      - '(@VERB[lemma=want] | would|''d @like) that:that DET[case=possessive] NOUN[human] verb:works|studies|plays|stays|helps|visits|changes[NOUN]'
    unless:
      - why: what is wanted stands before the verb, and a relative clause follows
        earlier: what|anything|something|thing|all
        example: Is there anything you want that the shop sells?
    fix: {that: "", verb: "to {verb from=VERB form=base}"}
    message: French says “vouloir que”; English says “want somebody to do” something.
    wrong: ["We want [that our children learn → our children to learn] music."]
    right: ["We want that red car."]

  - id: fr-verb-needs-to-before-person
    priority: 1
    group: prepositions
    type: preposition
    match: "verb:@VERB[lemma=explain|describe|suggest|propose|announce|repeat|confess|mention|reveal|recommend|present] <person> before(how|what|why|where|when|that|the|a|an|my|your|his|our|their|this|some|everything|something|about)"
    unless:
      - why: the thing and the person are put in order by another automaton
        is: {verb: '[lemma=explain|describe|announce|repeat|reveal|present]'}
        followed-by: 'NP[size=simple kind!=time !wh-word] "."|"!"|"?"|","'
        example: He explained [us the rule].
    fix: {verb: "{verb} to"}
    message: French puts “me” or “lui” straight before the verb, but after “{verb}” the person needs “to”.
    wrong: ["He [explained → explained to] us why it failed."]
    right: ["He told us why it failed.", "I suggest you take the train."]

  - id: fr-direct-object-in-english
    priority: 1
    group: prepositions
    type: preposition
    match: "verb:@VERB[lemma=$verb] preposition:$wrong NP[$object]"
    unless:
      - {use: in-passive, example: The result was phoned to the manager.}
    fix: {preposition: ""}
    message: French says “$french”, but “{verb}” takes its object with no preposition.
    table:
      columns: [verb, wrong, object, french]
      rows:
        - [phone|telephone, to, human, téléphoner à]
        - [ask, to, human !relative-pronoun, demander à]
        - [answer, to|at, "lemma=question|letter|email|e-mail|message|call|request|invitation", répondre à]
        - [obey|disobey, to, kind!=time lemma!=extent|degree|letter, obéir à]
        - [resist, to, kind!=time lemma!=extent|degree|end|death|last, résister à]
        - [resemble, to, kind!=time, ressembler à]
        - [renounce, to, kind!=time, renoncer à]
        - [forgive, to, human, pardonner à]
        - [please, to, personal-pronoun, plaire à]
        - [suit, to, human, convenir à]
        - [doubt, of, kind!=time, douter de]
        - [remember, of, kind!=time, se souvenir de]
        - [lack, of, kind!=time, manquer de]
        - [change, of, "lemma=job|school|house|life|clothes|subject|train|bus|car|place|name|address", changer de]
        - [play, of, "lemma=piano|guitar|violin|flute|drum|trumpet|cello|saxophone|instrument", jouer de]
        - [play, at|to, sport, jouer à]
        - [enter, in, place, entrer dans]
        - [approach, of|from, place, s'approcher de]
        - [divorce, from|of|with, personal-pronoun, divorcer de]
        - [trust, to, personal-pronoun, faire confiance à]
    wrong: ["She phoned [to → ] her aunt.", "We must obey [to → ] the rules."]
    right: ["She phoned to book a table.", "I was asked to the party."]

  - id: fr-preposition-copied
    priority: 1
    group: prepositions
    type: preposition
    topic: prepositions
    match: "word:@$word preposition:$wrong (NP[kind!=time] | a|an [nationality])"
    fix: {preposition: $right}
    message: French says “$french”, but “{word}” goes with “$right”.
    table:
      columns: [word, wrong, right, french]
      rows:
        - ["VERB[lemma=depend]", of, on, dépendre de]
        - ["VERB[lemma=participate]", to|at, in, participer à]
        - ["VERB[lemma=suffer]", of, from, souffrir de]
        - ["VERB[lemma=benefit]", of, from, bénéficier de]
        - ["VERB[lemma=succeed]", at, in, réussir à]
        - ["VERB[lemma=laugh]", of, at, rire de]
        - ["VERB[lemma=translate]", "in before([language])", into, traduire en]
        - ["VERB[lemma=borrow]", "to before(NP[human])", from, emprunter à]
        - ["VERB[lemma=steal]", "to before(NP[human])", from, voler à]
        - ["VERB[lemma=think]", "to before(me|him|us|them|you|my|your|our|their|his)", about|of, penser à]
        - ["VERB[lemma=believe]", "to before(God|ghosts|love|magic|miracles)", in, croire à]
        - ["VERB[lemma=congratulate] NP", of, on, féliciter de]
        - ["VERB[lemma=thank] you|him|her|them", of, for, remercier de]
        - ["(after(VERB[lemma=be] ADV?) interested)", by|to|at, in, intéressé par]
        - ["(after(VERB[lemma=be|get] ADV?) married)", "with before(a|an [nationality] PUNCT | NP[human first.category!=NUM lemma!=child|kid|son|daughter|baby|twin|family|boy|girl|toddler|teenager|grandchild])", to, marié avec]
        - [satisfied|pleased|delighted, of, with, satisfait de]
        - [(not-after(most|least|more|less) responsible), of, for, responsable de]
        - [different, of, from, différent de]
        - [covered|filled, of, with, "couvert de, rempli de"]
        - [surrounded|followed|accompanied, of, by, "entouré de, suivi de"]
        - [dependent, of, on, dépendant de]
        - [independent, to, of, indépendant de]
        - [close|near, "of before(the|my|our|your|his|her|their) after(VERB[lemma=be|live] ADV? ANY ANY?)", to, près de]
        - ["(after(VERB[lemma=be] ADV?) good|bad)", "in before(NP[school-subject|sport])", at, bon en]
        - ["(after(VERB[lemma=be] ADV?) nice|kind|polite|rude)", "with before(NP[human])", to, gentil avec]
        - ["(after(VERB[lemma=be|get] ADV?) angry)", against|after, with, fâché contre]
        - [(after(in) love), "of before(NP[human])", with, amoureux de]
    wrong: ["It depends [of → on] the price.", "She is married [with → to] a pilot."]
    right: ["He is married with three children.", "It depends on you."]

  - id: fr-reflexive-copied
    priority: 1
    group: pronouns
    type: pronoun
    topic: pronouns
    match: "verb:@VERB[lemma=relax|concentrate|complain|remember|hurry|wonder|apologise|apologize|escape|rest|stroll|sunbathe] self:PRON[case=reflexive] not-before(VERB)"
    fix: {self: ""}
    message: This verb is reflexive in French (“se …”), but “{verb}” is not in English.
    wrong: ["We relaxed [ourselves → ] by the pool."]
    right: ["We enjoyed ourselves."]

  - id: fr-miss-reversed
    priority: 1
    group: word-choice
    type: word-choice
    topic: confused-words
    match: "<sentence-start> x:(you @miss me) before(\".\"|\"!\"|very|so|a|too)"
    ask: {pattern: means, phrase: x, meaning: tu me manques}
    underline: x
    fix: I miss you
    message: “Miss” works the other way round from “manquer”. The person who feels the absence is the subject.
    wrong: ["[You miss me → I miss you] a lot."]
    right: ["Do you miss me?"]
