# Agreement where the subject is a relative pronoun or an -ing form, follows its verb, or is shared by two verbs.
group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: relative-singular-antecedent
    match: "noun:NP[size=simple !collective !quantity-noun !plural-only !PROPN known=yes] \",\"? pronoun:@NP[role=relative number=sing] <mid-adverb>{0,2} verb:VG[finite first.number=plur]"
    if:
      - disagree: [pronoun, verb.first]
    unless:
      - why: the noun is what needs mending
        is: {noun: "(<plural-determiner> ANY+ | <plural-meant> | NOUN)"}
      - why: the clause lists the members of an earlier plural
        is: {verb: are|were}
        followed-by: <plural-complement>
      - why: the phrase is plural in meaning
        preceded-by: (many|some|most|all | VG[first.word=are|were])
      - why: that may be a determiner before a noun
        is: {pronoun: that, verb: "VERB[usually=NOUN]"}
    underline: verb.first
    fix: "{verb.first agree=pronoun}"
    message: “{pronoun}” stands for “{noun}”, which is singular, so the verb must be singular too.
    wrong: ["I have an uncle who [work → works] in Oslo."]
    right: ["I met the owners of the shop who live here.", "It is a team who play well."]

  - id: relative-plural-antecedent
    match: 'noun:NP[size=simple !PROPN !unit !time-unit] ","? pronoun:@NP[role=relative number=plur] <mid-adverb>{0,2} verb:VG[finite first.person=3]'
    if:
      - disagree: [pronoun, verb.first]
    unless:
      - why: which or that may stand for the whole clause
        is: {pronoun: which|that}
        of: pronoun
        followed-by: ADV? (means | is|was|'s ADV? (why|because|what|how|a|an|not|n't|the|ADJ))
      - why: the determiner shows that the noun is what needs mending
        is: {noun: "<singular-determiner> not-before(few) ANY+"}
    underline: verb.first
    fix: "{verb.first agree=pronoun}"
    message: “{pronoun}” stands for “{noun}”, which is plural, so the verb must be plural too.
    wrong: ["I admire people who [speaks → speak] Greek."]
    right: ["I met the owner of the shops who lives here.", "He sold his books which means he is leaving."]

  - id: ing-subject-plural-verb
    match: >-
      subject:(@[form=ing clause-start] NP[size=simple first.category=DET|PRON]? PP{0,2}) <mid-adverb>?
      verb:VG[finite first.form=present first.usually=VERB !inverted first.class!=modal]
    unless:
      - why: the next word may be the object of the -ing form
        is: {subject: VERB, verb: "[could=NOUN]"}
      - why: the noun phrase may be the subject, after an opening -ing phrase
        is: {subject: "ANY ANY* [number=plur] ANY*"}
      - why: the pronoun is the subject
        contains: {subject: "i|we|you|they|he|she"}
      - why: the -ing phrase follows a conjunction or a preposition
        preceded-by: (SCONJ[word!=that|because] | [wh-word])
    underline: verb.first
    fix: "{verb.first person=3 number=sing}"
    message: The subject is the action “{subject}”, which is singular, so the verb needs the form with -s.
    wrong: ["Learning a language [require → requires] patience."]
    right: ["Learning a language requires patience.", "Using a map we find the way."]

  - id: question-verb-singular-subject
    match:
      - "verb:@do|have|are[in=VG] n't? subject:NP[word=he|she]"
      - "verb:@are[in=VG] n't? subject:NP[NOUN number=sing number!=plur !collective !quantity-noun !plural-only first.category=DET first.word!=a|an|all|some|any] before(PP? ADJ? \"?\")"
      - "verb:@do|have[in=VG] n't? subject:NP[number=sing number!=plur person=3 !collective !quantity-noun !wh-word] <mid-adverb>? VG[!finite first.form=base|participle]"
    if:
      - is: {verb.VG: "VG[inverted]"}
    underline: verb
    fix: "{verb agree=subject}"
    message: The subject of this question is “{subject}”, which is singular, so the verb before it must be singular too.
    wrong: ["Where [do → does] your sister live?", "[Have → Has] she left?"]
    right: ["Where do your sister and her husband live?", "Do it now!"]

  - id: question-verb-plural-subject
    match:
      - "verb:@does|has|is|was[in=VG] n't? subject:NP[word=we|they|you]"
      - "verb:@does|has|is|was[in=VG] n't? subject:NP[NOUN number=plur number!=sing !unit !time-unit spelled!=*ics first.form!=ing]"
      - "verb:@does|has|is[in=VG] n't? subject:NP[word=i]"
    if:
      - is: {verb.VG: "VG[inverted]"}
      - later: '"?"'
    unless:
      - why: the question word is the subject
        preceded-by: (who|what|which | NP)
    underline: verb
    fix: "{verb agree=subject}"
    message: The subject of this question is “{subject}”, and the verb before it must agree with it.
    wrong: ["Where [is → are] my keys?", "[Does → Do] they know?"]
    right: ["Who has the keys?", "Is ten euros enough?"]

  - id: second-verb-without-s
    match: >-
      subject:NP[role=subject number=sing person=3 word!=there] <mid-adverb>? VG[first.form=third aspect=simple voice=active polarity=positive first.word!=does|'s !reporting]
      [!VERB !PUNCT !SCONJ !CCONJ !wh-word !relative-pronoun !clause-start]{0,6} @and|but <mid-adverb>? verb:VG[finite first.form=present first.usually=VERB first.lemma!=be] before(DET|PRON|to|ADJ)
    if:
      - disagree: [subject, verb.first]
    unless:
      - why: the second verb may belong with a verb of an earlier clause
        earlier: VERB
      - why: the second verb may be an order or a request
        is: {verb: "(please|thank|let|hope|believe|look|remember | do n't|not ANY)"}
    underline: verb.first
    fix: "{verb.first agree=subject}"
    message: “{subject}” is also the subject of “{verb.first}”, so this verb needs the form with -s too.
    wrong: ["She gets up at six and [take → takes] the bus."]
    right: ["She likes to get up and feed the hens.", "It is cold, but don't worry."]

  - id: second-verb-with-s
    match: >-
      subject:NP[role=subject word=i|we|they|you|people] <mid-adverb>? VG[tense=present !reporting] (to VG)?
      [!VERB !PUNCT !SCONJ !CCONJ !wh-word !relative-pronoun !clause-start]{0,5} @and <mid-adverb>? verb:VG[first.form=third !auxiliary first.class!=auxiliary first.usually=VERB] before(DET|PRON|to|ADJ)
    unless:
      - why: the verb may belong to an earlier singular subject
        earlier: VERB[form=third]
    underline: verb.first
    fix: "{verb.first agree=subject}"
    message: “{subject}” is also the subject of “{verb.first}”, so this verb takes no -s.
    wrong: ["They get up at six and [takes → take] the bus."]
    right: ["He knows we are late and tells the boss."]

  - id: the-number-of-plural-verb
    match: "subject:NP[role=subject word=number|amount|percentage|proportion first.word=the] <mid-adverb>? verb:@are|were|have"
    unless:
      - why: were is right for something unreal
        preceded-by: if
    underline: verb
    fix: "{verb agree=subject}"
    message: The subject is “the {subject.head}”, which is singular, so the verb must be singular too.
    wrong: ["The number of cars [have → has] doubled."]
    right: ["A number of cars have stopped."]

  - id: singular-antecedent-plural-meant
    type: noun-number
    match: "not-after(DET|of) noun:<plural-meant> pronoun:@who|which|that verb:are|were|have"
    if:
      - is: {pronoun: "NP[role=relative number=sing]"}
      - is: {noun: NP}
    fix: {noun: "{noun number=plur}"}
    message: “{verb}” is plural, so the noun that “{pronoun}” stands for should be plural too.
    wrong: ["It is a help to [student → students] who are ill."]
    right: ["It is a help to students who are ill."]
