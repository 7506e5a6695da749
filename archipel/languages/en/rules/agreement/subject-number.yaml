# The verb and the rest of the clause agree with each other, so the subject is the side to mend.
group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: bare-singular-subject-plural-verb
    priority: 1
    match: >-
      subject:NP[role=subject NOUN countable number=sing number!=plur !collective !quantity-noun] <before-verb> before(VG[finite !inverted]) verb:@([form=present number=plur] | were)
    if:
      - disagree: [subject, verb]
      - is: {subject: "<plural-meant> ANY*"}
    unless:
      - why: were is right for something unreal
        is: {verb: were}
        earlier: <unreal>
      - why: the word may be a noun that ends a compound
        is: {verb: "VERB[usually=NOUN]"}
        followed-by: not-before(DET|PRON|to)
      - why: the two words may be a compound
        is: {subject: "[could=VERB]", verb: "[could=NOUN !auxiliary]"}
      - why: a subjunctive has no -s
        earlier: <subjunctive-trigger>
        barrier: VERB
    fix: {subject: "{subject number=plur}"}
    message: “{verb}” needs a plural subject, and “{subject.head}” can be counted. To speak in general, use the plural.
    wrong: ["I think that [tourist → tourists] are welcome here."]
    right: ["Tourists are welcome here.", "Staff are welcome here."]

  - id: singular-subject-plural-complement
    priority: 1
    match: >-
      subject:NP[role=subject size=simple NOUN !uncountable number=sing number!=plur !collective !quantity-noun first.word=the|my|your|his|her|our|their]
      verb:@are|were before(<plural-complement>)
    unless:
      - why: were is right for something unreal
        earlier: <unreal>
    fix: [{subject: "{subject number=plur}"}, {verb: "{verb agree=subject}"}]
    message: “{verb}” and what follows it are plural, so “{subject.head}” should be plural too.
    wrong: ["My favourite [subject are → subjects are|subject is] history and art."]
    right: ["My family are farmers."]

  - id: plural-subject-singular-complement
    priority: 1
    match: >-
      before(the|my|our|another (first|second|third|last|other|only|main|next|favourite|favorite | most ADJ | ADJ[degree=superlative]))
      subject:NP[role=subject NOUN !plural-only number=plur number!=sing spelled=*s] verb:@is|was
      before(that|to|because | NP[number=sing] not-before(and|",") | VERB[form=ing] not-before(and|","))
    unless:
      - why: the phrase itself says that there are several
        contains: {subject: <plural-determiner>}
    fix: [{subject: "{subject number=sing}"}, {verb: "{verb agree=subject}"}]
    message: “{verb}” and what follows it are singular, so “{subject.head}” should be singular too.
    wrong: ["The main [reasons is → reason is|reasons are] the cost."]
    right: ["The main reasons are the cost and the noise."]
