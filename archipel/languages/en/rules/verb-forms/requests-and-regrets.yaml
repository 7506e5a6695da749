# Verb forms in suggestions, polite requests and regrets.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
automata:
  - id: to-after-suggest-in-any-tense
    priority: -1
    match: "(i|we|he|she|they|you | and|please) (would|'d|do|will|should|can|could|also|really|strongly|like|to){0,3} @suggest|suggested|suggests|recommend|recommended|recommends|advise|consider|appreciate|miss|dislike|avoid|imagine to:to word:VERB[form=base]"
    unless:
      - why: the object stands earlier
        earlier: which|who|whom|that|what
        barrier: PUNCT
        preceded-by: "(which|who|whom|that|what | NOUN) do|would?"
      - why: the object is understood
        is: {word: "be"}
    underline: to..word
    fix: "{word form=ing}"
    message: After this verb, the next one ends in -ing, with no “to”.
    wrong: ["We would suggest [to go → going] by train."]
    right: ["It is a film which I consider to be great.", "Who do you recommend to lead?"]

  - id: grateful-if-with-present
    group: tenses
    type: tense
    topic: conditionals
    priority: -1
    match: would|'d (be ADV? @grateful|greatful|pleased|please|glad|happy|thankful | ADV? @appreciate it?) if you word:VERB[form=base form!=past !modal !auxiliary]
    underline: word
    fix: ["could {word}", "{word form=past}"]
    message: After “would”, a polite request with “if” uses “could” or the past form.
    wrong: ["I would be glad if you [send → could send] me a map."]
    right: ["I would be glad if you came."]

  - id: wish-about-a-past-event
    group: tenses
    type: tense
    topic: conditionals
    priority: -1
    match: "@wish you|he|she|they word:were|was before(there)"
    if:
      - sentence-has: "(there with me|us | NP VG[finite tense=past] [!VERB]* wish | there and VERB[form=past])"
    unless:
      - why: the wish is about the present
        sentence-has: "(now|today|tomorrow|when|always | there for)"
    underline: word
    fix: had been
    message: For a regret about the past, use “had been” after “wish”. “{word}” is about the present.
    wrong: ["It was a great party and I wish you [were → had been] there."]
    right: ["I wish you were here.", "I wish you were there for me."]

  - id: past-in-general-when-clause
    group: tenses
    type: tense
    topic: present-tenses
    priority: -1
    match: '@when you <mid-adverb>? word:VERB[form=past form!=base starts=VG heads=VG !modal lemma!=be|say|mention|ask|write|tell] [!VERB !PUNCT]{0,8} ","? you <mid-adverb>? (can|will | VERB[form=present form!=past])'
    underline: word
    fix: "{word form=base}"
    message: The sentence tells what generally happens, so both verbs are in the present.
    wrong: ["When you [got → get] home, you feel tired."]
    right: ["When you got home, you felt tired."]

  - id: past-with-until-now
    group: tenses
    type: tense
    topic: past-and-present-perfect
    priority: -1
    match: '(until|till|to @now | so @far) ","? subject:i|we|they|you <light-adverb>? word:VERB[form=past form!=base starts=VG heads=VG !modal !stative lemma!=be|think|have]'
    unless:
      - why: so far tells of distance
        preceded-by: VERB
        is: {subject: "i|we|they|you"}
    underline: word
    fix: have {word form=participle}
    message: For a time that runs up to now, use the present perfect.
    wrong: ["So far we [visited → have visited] six towns."]
    right: ["It was so far we took a taxi."]
