# Agreement and verb forms that the islands miss: a determiner or a relative pronoun tells the number.
group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: plural-word-and-singular-verb
    priority: -1
    match: "(<clause-start> | that|if|because|but|how|and|when) (some|many|most|these|those|several|such | a lot of | lots of | most|some|many of the) ADJ{0,2} subject:NOUN[number=plur !time-unit !unit word!=times] <light-adverb>? word:@is|was|has|does"
    unless:
      - why: the noun is inside a longer subject
        preceded-by: "(ADP | VERB[form=ing] | NOUN and | NOUN that)"
      - why: the noun may be singular
        is: {subject: "[number=sing word!=people]"}
    underline: word
    fix: "{word agree=subject}"
    message: “{subject}” is plural, so its verb must be plural too.
    wrong: ["I wonder how many people [is → are] coming."]
    right: ["One of these books is mine."]

  - id: which-after-singular-with-plain-verb
    priority: -1
    match:
      - '(<sentence-start> | VERB|PRON) ADP? (a|an|this|my|your|his|her|their|our | the only?) ADJ{0,2} NOUN? subject:NOUN[number=sing number!=plur !collective !quantity-noun] ","? @which|who|that <light-adverb>? word:VERB[form=present form!=past|third !modal]'
    unless:
      - why: a plural noun earlier may be the subject
        earlier: "([number=plur NOUN] | those | NOUN and)"
        of: subject
        barrier: VG[finite]
      - why: the verb is a subjunctive
        is: {word: "be"}
      - why: the verb goes with an earlier pronoun or with its complement
        is: {subject: "one"}
      - why: the clause may belong to a noun further back
        is: {word: "are"}
        preceded-by: ADP DET
        of: subject
    underline: word
    fix: "{word form=third}"
    message: The verb goes with “{subject}”, which is singular.
    wrong: ["I have an oven which [clean → cleans] itself."]
    right: ["I met people from a town who speak French."]

  - id: which-after-comma-with-plain-verb
    priority: -1
    match: '"," @which <light-adverb>? word:mean|make|include|consist|give|remind|allow|help|take|seem|show|cost|start|have|do'
    unless:
      - why: which may stand for a plural
        earlier: "([number=plur NOUN|PROPN|PRON word!=we|us|you] | NOUN|PROPN and)"
      - why: it begins a question
        sentence-has: '"?"'
    underline: word
    fix: "{word form=third}"
    message: “Which” stands here for one thing or one fact, so the verb takes -s.
    wrong: ["The road is shut, which [mean → means] a long walk."]
    right: ["I like the trains, which cost less."]
