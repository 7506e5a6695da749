# Adjectives, participles and adverbs in one another’s place, recognised by the words around them.
group: adjectives-adverbs
type: word-form
topic: word-families
maps:
  superlative: {worse: "worst", better: "best"}
  comparative: {worst: "worse", best: "better"}
automata:
  - id: feeling-without-ed
    topic: ed-ing-adjectives
    priority: -1
    match:
      - "(i|we|he|she|they|you | NP[human]) (<be-word> | [lemma=feel|get|become|look] | [modal] be) not|n't? (very|so|too|really|quite|more|less|extremely|also|all | a bit){0,2} word:@surprise|please|scare|stress|shock|bore|tire|confuse|worry|disappoint|excite|amaze|relax|satisfy|frighten|embarrass|annoy|concern|impress|delight|astonish|depress|addict|interest|exhaust before(PUNCT|ADP|SCONJ|CCONJ|PART | [wh-word] | VERB[form=ing])"
      - ADJ[spelled=*ed] and word:@surprise|scare|shock|confuse|disappoint|excite|amaze|frighten|embarrass|annoy|astonish|depress|exhaust before(PUNCT|SCONJ)
      - as far as [!VERB]{1,5} <be-word> word:@concern
      - is|are|was|were word:@base before(on)
    unless:
      - why: one can feel or get the thing itself
        preceded-by: "[lemma=feel|get]"
        of: word
        is: {word: "surprise|stress|shock|concern|delight|interest|worry"}
    underline: word
    fix: "{word from=VERB form=participle}"
    message: To describe a state, use the form in -ed.
    wrong: ["We were really [surprise → surprised] to see him."]
    right: ["We felt surprise at the news.", "They are, please, to wait."]

  - id: close-for-closed
    topic: ed-ing-adjectives
    priority: -1
    match: "(it|they|door|doors|shop|shops|restaurant|museum|office|school|bank|library|pool|store) (was|were|is|are) already|also|still? word:@close before(because|for|due|until|on|when|after)"
    underline: word
    fix: closed
    message: “Close” means near. The opposite of “open” is “closed”.
    wrong: ["The bank was [close → closed] because of a strike."]
    right: ["The bank was close to us."]

  - id: opened-for-opening-hours
    topic: ed-ing-adjectives
    priority: -1
    match:
      - be|been|being|is|are|was|were word:@opened before(from NUM | until|till|late|daily|anymore | all day|night|year | every | at least)
      - restaurant|restaurants|shop|shops|cafe|bar|store (was|were|is|are | [modal] be) not|n't|still? word:@opened before(PUNCT|CCONJ|SCONJ | after)
    unless:
      - why: not until tells when the opening took place
        preceded-by: not|n't be|been?
    underline: word
    fix: open
    message: For a place that people can go into, use the adjective “open”.
    wrong: ["The pool is [opened → open] until nine."]
    right: ["The shop was opened in 1990."]

  - id: worse-for-worst
    topic: comparison
    priority: -1
    match:
      - the word:@worse before(thing|part|experience|day|evening|night|holiday|time|moment|one | NOUN (in|of|ever | that? i|we have|had|'ve))
      - the word:@better before(thing|way to)
    unless:
      - why: only two are compared
        sentence-has: two|both|than
    underline: word
    fix: "{word map=superlative}"
    message: To pick out one from all the others, use the superlative.
    wrong: ["It was the [worse → worst] day of my life."]
    right: ["It is the worse one of the two."]

  - id: worst-for-worse
    topic: comparison
    priority: -1
    match:
      - "(even|much|far|getting|becoming | make|makes|made things|matters|it) word:@worst not-before(NOUN|ADJ | of)"
      - worse|worst and word:@worst
    underline: word
    fix: worse
    message: To compare, use “worse”. “Worst” is the superlative.
    wrong: ["The weather is getting [worst → worse]."]
    right: ["It is by far the worst."]

  - id: adverb-after-make-and-object
    topic: adjective-or-adverb
    priority: -1
    match: "[lemma=make] (life|lives|things|it|us|me|them | my|our|your|their ADJ? life|lives|work|job) more|much|very|so? word:@easily|comfortably|happily|conveniently|simply|safely|nervously|angrily|sadly|beautifully before(PUNCT|CCONJ | to|for|than)"
    unless:
      - why: make it means succeed, or the thing is being produced
        preceded-by: it|them|things more|very|so?
        of: word
    underline: word
    fix: "{word as=ADJ}"
    message: After “make” and its object, use an adjective to give the result.
    wrong: ["Phones make our life [easily → easy]."]
    right: ["We made it safely to the shore."]

  - id: adverb-in-phrase-with-adjective
    topic: adjective-or-adverb
    priority: -1
    match:
      - as soon|much|quickly|fast|early|often as word:@possibly not-before(VERB|PRON)
      - as|than word:@usually before(PUNCT)
      - "<sentence-start> to be word:@honestly|frankly"
      - would|will|'d|'ll be very? word:@gladly|happily|gratefully before(to|if)
    underline: word
    fix: "{word as=ADJ}"
    message: This phrase takes an adjective, not the adverb “{word}”.
    wrong: ["Reply as soon as [possibly → possible]."]
    right: ["He came as usual."]

  - id: adverb-in-ly-before-noun
    topic: adjective-or-adverb
    priority: -1
    match: a|an word:@fully|really|completely|totally|perfectly|absolutely|extremely NOUN[could!=ADJ form!=ing|participle spelled!=*ing|*ed] before(PUNCT|ADP|SCONJ)
    underline: word
    fix: "{word as=ADJ}"
    message: Before a noun, use an adjective, not the adverb “{word}”.
    wrong: ["I want a [fully → full] refund."]
    right: ["It is a fully equipped flat."]

  - id: adjective-after-verb-of-manner
    topic: adjective-or-adverb
    priority: -1
    match:
      - VERB[lemma=sing|sang|talk|speak|act|behave|perform|live|work|dance|drive|communicate|sleep|climb|walk|write|explain|learn heads=VG] (very|so|really|too|more|as|quite)? word:@beautiful|strange|marvellous|brilliant|happy|healthy|uncomfortable|comfortable|nice|careful|easy|efficient|fluent|perfect|terrible|wonderful|excellent|polite|rude|bad|proper|correct|different before(PUNCT|SCONJ | as|than|with|in)
      - VERB[lemma=do|write|finish|solve|learn|answer] (it|this | the|my|our|your|their NOUN) (very|so|more)? word:@quick|efficient|careful|correct|proper|perfect|different|immediate before(PUNCT | than)
    unless:
      - why: the adjective goes with an earlier verb
        earlier: "[lemma=make|find|keep|consider]"
        barrier: PUNCT
      - why: a set phrase
        preceded-by: sleep
        of: word
      - why: the adjective describes the subject
        is: {word: "happy"}
        followed-by: in|with
    underline: word
    fix: "{word as=ADV}"
    message: To say how something is done, use an adverb, not the adjective “{word}”.
    wrong: ["She sang so [beautiful → beautifully]."]
    right: ["It makes my work easy.", "They find living comfortable."]

  - id: how-good-with-action
    topic: adjective-or-adverb
    priority: -1
    match: how word:@good i|you|he|she|we|they can|could? VERB[lemma=sing|play|swim|dance|speak|do|work|know|cook|write|paint|drive]
    underline: word
    fix: well
    message: To say how something is done, use “well”.
    wrong: ["Tell me how [good → well] you can swim."]
    right: ["How good you are!"]

  - id: stressing-for-stressful
    priority: -1
    match: "(a|very|so|too|more|really|quite|less|most | can be) word:@stressing not-before(DET|PRON | that|about|over|out|how)"
    underline: word
    fix: stressful
    message: Something that causes stress is “stressful”.
    wrong: ["It is a [stressing → stressful] job."]
    right: ["He was really stressing the point."]
