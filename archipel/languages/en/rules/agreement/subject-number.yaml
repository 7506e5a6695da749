# The verb and the rest of the clause agree with each other, so the subject is the side to mend.
group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: bare-singular-subject-plural-verb
    priority: 1
    match: >-
      subject:NP[is=subject NOUN !uncountable !mass !collective !quantity-noun !either-number number=sing number!=plur] <before-predicate> verb:@(VG[finite has=subject first.form=present first.class!=modal first.usually=VERB] | VG[first.word=were])
    if:
      - not: {followed-by: i|you|we|they}
      - {disagree: [subject, verb.first], sure: {verb.subject: 0.75}, is: {verb.first: "[number=plur]"}}
      - any:
          - is: {subject: "<plural-meant> ANY* | (a lot | lots | most | many) of NP[!determined]"}
          - is: {subject: "NP[!determined size=simple shape=lower] | NP[!determined human]", verb.first: are|were}
    unless:
      - {use: unreal-were, example: "If man were wise, he would stop."}
    fix: {subject: "{subject number=plur}"}
    message: “{verb.first}” needs a plural subject, and “{subject.head}” can be counted. To speak in general, use the plural.
    wrong: ["I think that [tourist → tourists] are welcome here."]
    right: ["Tourists are welcome here."]

  - id: singular-subject-plural-complement
    priority: 1
    match: >-
      subject:NP[is=subject size=simple NOUN !uncountable number=sing number!=plur !collective !quantity-noun first.word=the|my|your|his|her|our|their]
      verb:@are|were before(<plural-complement>)
    unless:
      - {use: unreal-were, example: "If the prize were two tickets, I would play."}
    fix: [{subject: "{subject number=plur}"}, {verb: "{verb agree=subject}"}]
    message: “{verb}” and what follows it are plural, so “{subject.head}” should be plural too.
    wrong: ["My favourite [subject are → subjects are|subject is] history and art."]
    right: ["My family are farmers."]

  - id: plural-subject-singular-complement
    priority: 1
    match: >-
      before(the|my|our|another (first|second|third|last|other|only|main|next|favourite|favorite | most ADJ | ADJ[degree=superlative]))
      subject:NP[is=subject NOUN !plural-only number=plur number!=sing spelled=*s] verb:@is|was
      before(that|to|because | NP[number=sing] not-before(and|",") | VERB[form=ing] not-before(and|","))
    if: [{not: {contains: {subject: <plural-determiner>}}}]
    fix: [{subject: "{subject number=sing}"}, {verb: "{verb agree=subject}"}]
    message: “{verb}” and what follows it are singular, so “{subject.head}” should be singular too.
    wrong: ["The main [reasons is → reason is|reasons are] the cost."]
    right: ["The main reasons are the cost and the noise."]
