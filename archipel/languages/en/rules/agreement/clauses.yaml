# Agreement where the subject is a relative pronoun or an action, follows its verb, or is shared by two verbs.
group: agreement
type: agreement
topic: subject-verb-agreement
classes:
  only-gerund: maintaining practising practicing watching buying using making doing having taking getting being going keeping wearing helping spending
    knowing choosing finding losing seeing giving sending owning
patterns:
  agreeing-verb: VG[finite has=subject first.class!=modal]
conditions:
  no-noun-agrees:
    not:
      any:
        - {of: verb.subject, earlier: "NP[size=simple !personal-pronoun]", agreeing: verb.first, barrier: "VG[has=subject]", is: {pronoun: which|that}}
        - {of: verb.subject, earlier: "NP[size=simple human|PROPN|NUM !personal-pronoun]", agreeing: verb.first, barrier: "VG[has=subject]"}
        - {is: {pronoun: who, verb.subject: "NP[!human]"}}
        - {of: verb.subject, earlier: 'and|or|","', barrier: "VG[has=subject]", is: {verb.first: "[number=plur]"}}
        - {of: pronoun, preceded-by: '","', is: {pronoun: which|that}, not: {is: {pronoun: that, verb.first: "[form=present]"}}}
  antecedent-is-what-needs-mending:
    is: {verb: are|were}
    followed-by: <plural-complement>
  comma-is-missing:
    why: which or that stands for the whole clause
    is: {pronoun: which|that, verb.subject: "NP[number=plur]"}
    of: pronoun
    followed-by: ADV? (means|makes | is|was|'s ADV? (why|because|what|how|a|an|not|n't|the|ADJ))
automata:
  - id: relative-singular-antecedent
    match: "not-after(ADP) pronoun:@who|which|that[has=antecedent] <before-predicate> verb:<agreeing-verb>"
    if:
      - {disagree: [verb.subject, verb.first], is: {verb.subject: "NP[!personal-pronoun word!=one]"}}
      - any: [{sure: {verb.subject: 0.75}}, no-noun-agrees]
      - not: {is: {verb.subject: "NP[word=number]"}}
      - not: {any: [noun-is-what-needs-mending, antecedent-is-what-needs-mending, comma-is-missing]}
    unless:
      - {use: either-number, example: It is a team who play well.}
    fix: {verb.first: "{verb.first agree=verb.subject}"}
    message: “{pronoun}” stands for “{verb.subject}”, so the verb must agree with that.
    aliases:
      relative-plural-antecedent: {is: {verb.subject: "NP[number=plur]"}}
      which-after-singular-with-plain-verb: {is: {verb.subject: "NP[number=sing]", pronoun: which}}
    wrong:
      - I have an uncle who [work → works] in Oslo.
      - I admire people who [speaks → speak] Greek.
      - I have an oven which [clean → cleans] itself.
    right: ["I met the owners of the shop who live here.", "I met the owner of the shops who lives here."]

  - id: which-after-comma-with-plain-verb
    match: '"," pronoun:@which <before-predicate> verb:VG[finite first.form=present first.usually=VERB first.class!=modal]'
    if: [{not: {matched: pronoun.antecedent}}]
    unless:
      - why: which may stand for a plural
        earlier: "([number=plur NOUN|PROPN|PRON word!=we|us|you] | [collective] | NOUN|PROPN and)"
        example: I kept the letters that he wrote, which contain the proof.
    fix: {verb.first: "{verb.first person=3 number=sing}"}
    message: “Which” stands here for one thing or one fact, so the verb takes -s.
    wrong: ["The road is shut, which [mean → means] a long walk."]
    right: ["I like the trains, which cost less."]

  - id: ing-subject-plural-verb
    match: "verb:@(VG[finite has=subject has!=joined-to first.form=present first.usually=VERB first.class!=modal] | VG[has=subject has!=joined-to first.word=were])"
    if: [{is: {verb.subject: "NP[size=clausal number!=plur]"}}]
    unless:
      - why: the -ing word is a preposition
        is: {verb.subject: "according|regarding|concerning|owing|depending ANY*"}
        example: According to the survey a lot of old people aren't online.
      - why: the -ing form may describe the plural, or open the sentence before it
        contains: {verb.subject: "[number=plur NOUN|PRON in!=PP]"}
        not: {is: {verb.subject: "([only-gerund] NP | playing NP[lemma=game|sport] | [word!=using|including|following] NP[first.category=DET|ADJ]) PP?"}}
        example: Playing fields are rare here.
      - why: two actions are joined, or the subject follows the verb
        any: [{contains: {verb.subject: "CCONJ | i|we|you|they"}}, {followed-by: "NP[number=plur]", is: {verb: are|were}}]
        example: Sitting in the garden are two cats.
      - why: the next word may be the object of the -ing form
        is: {verb.subject: "VERB | ANY* [could=ADJ|VERB]", verb: "[could=NOUN !auxiliary]"}
        example: Using public transport can be slow.
      - why: the -ing phrase follows a conjunction
        of: verb.subject
        preceded-by: (SCONJ[word!=that|because] | [wh-word])
        example: When driving at night keep your lights on.
    fix: {verb.first: "{verb.first person=3 number=sing}"}
    message: The subject is the whole action “{verb.subject}”, which is singular, so the verb must be singular too.
    aliases:
      action-with-object-as-subject: {is: {verb.first: are|were}}
    wrong:
      - Learning a language [require → requires] patience.
      - Watching old films [are → is] relaxing.
      - Living in the country [have → has] its charm.
    right: ["Using a map we find the way.", "To conclude, cars are useful."]

  - id: question-verb-plural-subject
    match: "verb:@VG[finite has=subject has!=placeholder auxiliary] before([starts=subject])"
    if:
      - {disagree: [verb.subject, verb.first], sure: {verb.subject: 0.85}, is: {verb.subject: "NP[word!=this|that|it|these|those first.word!=you] | you | after(do|have) it|this|that"}}
      - any: [{later: '"?"'}, {matched: verb.main, is: {verb: "VG[inverted]"}}]
    unless:
      - {use: either-number, example: "Is ten euros enough?"}
      - why: the question word is the subject
        preceded-by: (who|which | NP[NOUN])
        not: {matched: verb.main}
        example: Which team has the players?
      - why: the subject goes on, or is an action
        any: [{of: verb.subject, followed-by: "PP{0,2} and|or|\",\" NP"}, {is: {verb.subject: "[spelled=*ing] ANY+"}}]
        example: Are the price of bread and the price of milk rising?
    fix: {verb.first: "{verb.first agree=verb.subject}"}
    message: The subject of this question is “{verb.subject}”, and the verb before it must agree with it.
    aliases:
      question-verb-singular-subject: {is: {verb.subject: "NP[number=sing person=3]"}}
    wrong:
      - Where [is → are] my keys?
      - "[Does → Do] they know?"
      - What [is → are] you doing?
      - Where [do → does] your sister live?
      - "[Have → Has] she left?"
    right: ["Who has the keys?", "Where do your sister and her husband live?", "Do it now!"]

  - id: second-verb-without-s
    match: "and|but <before-predicate> verb:@VG[finite has=subject has=joined-to first.usually!=NOUN first.class!=modal tense=present]"
    if:
      - {disagree: [verb.subject, verb.first], agree: [verb.subject, verb.joined-to.first], is: {verb.joined-to: "VG[tense=present]"}}
      - {followed-by: "DET|PRON|ADJ|ADP|ADV|to | NP", not: {preceded-by: "CCONJ so", of: verb}}
    unless:
      - why: the second verb may belong with the verb of another clause
        any:
          - {of: verb.joined-to, earlier: "VG[has=subject]", agreeing: verb.first}
          - {of: verb.joined-to, earlier: "VG[!finite] | VG[has!=subject] | [modal] | do|does|did"}
          - {contains: {verb.joined-to..verb: "to VG | VG[!finite] | [modal]"}, is: {verb.first: "[form=base]"}}
        example: Find out what she needs and give it to her.
      - why: the second verb may be an order, or have I as its unsaid subject
        is: {verb: "please|thank|let|hope|believe|look|remember|be | have before(fun | a|an nice|good|great|look|safe) | do n't|not ANY"}
        example: The hotel is nice and believe me it is cheap.
    fix: {verb.first: "{verb.first agree=verb.subject}"}
    message: “{verb.subject}” is also the subject of “{verb.first}”, so this verb must agree with it too.
    aliases:
      second-verb-with-s: {is: {verb.first: "[form=third]"}}
    wrong: ["She gets up at six and [take → takes] the bus.", "They get up at six and [takes → take] the bus."]
    right: ["She likes to get up and feed the hens.", "It is cold, but don't worry."]

  - id: singular-antecedent-plural-meant
    type: noun-number
    match: "not-after(DET|of) noun:(before(<plural-meant>) NP[is=antecedent]) pronoun:@who|which|that verb:are|were|have"
    if: [{sure: {pronoun.antecedent: 0.75}}]
    fix: {noun: "{noun number=plur}"}
    message: “{verb}” is plural, so the noun that “{pronoun}” stands for should be plural too.
    wrong: ["It helps [student → students] who are ill."]
    right: ["It is a help to students who are ill."]
