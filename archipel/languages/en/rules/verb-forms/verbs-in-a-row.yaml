# Two verbs in a row, where one is too many or has the wrong form.
group: verb-forms
type: verb-form
topic: verb-forms
classes:
  never-passive: >-
    appreciate have enjoy start rely concentrate continue lead agree arrive come go happen become stay appear exist disappear like
    want need seem live depend belong die grow work travel wait listen look feel get know increase
automata:
  - id: be-between-modal-and-verb
    topic: modals
    priority: -1
    match: "[modal word!=may] <verb-gap> be:@be word:[any-reading VERB form=base form!=participle never-passive word!=like]"
    unless:
      - why: the word is a noun or an adjective
        is: {word: "work|live|need|travel|lead"}
      - why: there be takes a noun
        preceded-by: there
    underline: be..word
    fix: "{word}"
    message: After a modal, the verb “{word}” needs no “be”.
    wrong: ["The film will [be start → start] at six."]
    right: ["It will be work for all.", "It will be live on air."]

  - id: plain-verb-after-like-or-start
    topic: infinitive-or-gerund
    priority: -1
    match: "(i|we|they|people | he|she) (do|does|did not|n't)? <mid-adverb>? @like|likes|love|loves|hate|hates|prefer|prefers|enjoy|enjoys|started|start|stopped|keep|kept word:[any-reading VERB form=base usually=VERB word!=help|work|sleep|change|dance|travel|love|like|please|watch|hold|shop|rest|play|talk]"
    unless:
      - why: the first verb ends a relative clause
        preceded-by: "(NOUN | what|all|that|which|who|those|ones)"
      - why: the word begins a compound noun
        is: {word: "[could=NOUN]"}
        followed-by: '(NOUN | "-")'
    underline: word
    fix: ["{word from=VERB form=ing}"]
    message: After this verb, the next one ends in -ing.
    wrong: ["I like [read → reading] in bed."]
    right: ["The songs I like sound sad.", "I prefer log cabins."]

  - id: noun-of-gerund-for-infinitive
    topic: verb-patterns
    priority: -1
    match: "@need|decision|right|ability|permission|wish|desire|attempt|refusal|tendency of:of word:VERB[form=ing]"
    unless:
      - why: a set phrase
        preceded-by: "(in ADJ? | worth the)"
      - why: the word describes the noun after it
        followed-by: NOUN[number=plur]
    underline: of..word
    fix: to {word form=base}
    message: This noun is followed by “to” and the plain verb.
    wrong: ["She has the ability [of learning → to learn] fast."]
    right: ["The car is in need of washing.", "It is not worth the effort of going."]

  - id: point-to-verb
    topic: verb-patterns
    priority: -1
    match: what is|'s|was the @point|use to:to word:VERB[form=base]
    underline: to..word
    fix: of {word form=ing}
    message: English says “the point of” with a verb in -ing.
    wrong: ["What is the point [to wait → of waiting]?"]
    right: ["What is the point of it?"]

  - id: participle-in-question-with-modal
    topic: modals
    priority: -1
    match: "(<sentence-start> | [wh-word] [!VERB]{0,4}) [modal] i|we|you|he|she|they <light-adverb>? word:@[any-reading VERB form=past|participle form!=base usually=VERB !modal !auxiliary]"
    underline: word
    fix: "{word from=VERB form=base}"
    message: After a modal, use the plain form of the verb, also in a question.
    wrong: ["What should I [taken → take]?"]
    right: ["What should I take?"]

  - id: gerund-after-had-never
    topic: past-and-present-perfect
    priority: -1
    match: i|we|he|she|they|you have|has|had|'ve @never|ever|already|just|always word:[any-reading VERB form=ing|base form!=participle usually=VERB !modal !auxiliary]
    underline: word
    fix: "{word from=VERB form=participle}"
    message: After “have”, use the past participle.
    wrong: ["I had never [speaking → spoken] to him."]
    right: ["I had never spoken to him."]

  - id: would-straight-before-know
    topic: modals
    priority: -1
    match: i|we word:@would before(know (if|whether|what|how|when|where|which))
    unless:
      - why: the sentence is a condition
        earlier: if|with|then|so|otherwise|that
      - why: a condition follows
        later: if NP VG[tense=past]
    underline: word
    fix: would like to
    message: To ask for information, say “would like to know”.
    wrong: ["I [would → would like to] know if it is free."]
    right: ["With a map I would know where to go."]

  - id: i-like-to-for-would-like
    topic: modals
    priority: -1
    match: '<sentence-start> (ADV ","?)? i word:@like before(to (know|ask|thank|inform|complain|suggest|apologise|apologize|apply) (you|if|whether|about|for|that))'
    unless:
      - why: it tells of a habit
        sentence-has: always|usually|often|when|before
    underline: word
    fix: would like
    message: For a wish or a polite request, use “would like”. “Like” alone tells what you enjoy.
    wrong: ["I [like → would like] to thank you for the gift."]
    right: ["I like to know what is going on."]

  - id: that-why-without-is
    group: sentences
    type: sentence
    topic: sentence-structure
    priority: -1
    match: '(<sentence-start> | so|and|",") word:@that|this before(why NP VG | all i|we VG)'
    unless:
      - why: that is a conjunction, and the main verb follows
        later: VG[finite] [!PUNCT !CCONJ !SCONJ]{0,6} is|was
    underline: word
    fix: "{word} is"
    message: "A verb is missing: write “{word} is”."
    wrong: ["I was ill, so [that → that is] why I stayed."]
    right: ["He said that all I need is rest."]

  - id: object-repeated-after-relative
    group: pronouns
    type: pronoun
    topic: relative-clauses
    priority: -1
    match: NOUN[!time !place word!=reason|way|fact|idea|news|hope|feeling] @which i|we|you|he|she|they VG[voice=active !ditransitive] (for|about|to|with)? word:it|them before(PUNCT|CCONJ|ADP | this|yesterday|last)
    underline: word
    fix: ""
    message: “Which” is already the object of this verb, so leave out “{word}”.
    wrong: ["It is the letter which I received [it → ] yesterday."]
    right: ["It is the box in which I keep it."]
