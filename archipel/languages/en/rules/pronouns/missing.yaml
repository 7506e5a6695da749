# English needs a subject in every clause, and an object after some verbs.
group: pronouns
type: pronoun
topic: pronouns
classes:
  judging: possible impossible important necessary difficult easy hard better essential true clear obvious likely
patterns:
  singular-verb: VG[finite first.word=is|was|seems|depends|means|has|does|makes|takes|helps|gives|looks|costs|will|would|can|could]
  it-verb: VG[finite first.word=is|was|seems|depends|will|would|can|could|has lemma=be|seem|depend]
  not-plural-after: not-before(ADV? NP[number=plur])
automata:
  - id: no-subject-after-conjunction
    match:
      - "opener:@because|if|although|when|since|unless|whether[!ADP] <mid-adverb>? verb:<singular-verb>"
      - "(VERB[reporting] | ADJ) opener:@that[SCONJ] verb:<it-verb>"
    unless:
      - why: the subject follows the verb in a question
        followed-by: (it|there|he|she|i|you|we|they|this|that)
      - why: when opens a question
        is: {opener: when}
        sentence-has: '"?"'
      - why: since is an adverb, or the conjunction is quoted
        preceded-by: (ever | <quote> | word)
    underline: verb.first
    fix: "it {verb.first}"
    message: The clause after “{opener}” needs a subject of its own. When there is no other, English uses “it”.
    wrong: ["I walk to work because [is → it is] cheaper.", "Call me if [is → it is] raining."]
    right: ["When is the next train?", "I think that is true."]

  - id: no-subject-after-think
    level: sure
    match: "i|we[clause-start] ADV? (do n't|not)? opener:@VERB[lemma=think|hope|believe|guess|suppose|know] verb:<it-verb>"
    unless:
      - why: the subject stands earlier, and “I think” is an aside
        earlier: (NP | [wh-word])
        barrier: because|but|so|and|although|"."|";"|":"
    underline: verb.first
    fix: "it {verb.first}"
    message: After “{opener}” a new clause begins, and it needs a subject such as “it”.
    wrong: ["I think [is → it is] too late."]
    right: ["She chose the one I think is best.", "Tell me what you think is best."]

  - id: no-subject-at-start
    match: >-
      <sentence-start> (and|but|so|also|maybe|sometimes|now | (ADV[connective|comment-adverb] | UNIT[acts-as=ADV] | in my opinion | for me) ","?)?
      verb:@is|was (not|n't)? ADV{0,2} before(ADJ | a|an | because)
    unless:
      - why: in a question the subject follows the verb
        later: '"?"|"?!"|"??"'
      - why: the subject may follow the verb
        preceded-by: START
        followed-by: NP (ADJ | VERB[form=participle|ing])
      - why: the sentence has been cut short after a quoted word or an abbreviation
        is: {verb: "START [shape=lower]"}
    underline: verb
    fix: "it {verb}"
    message: This sentence has no subject. English needs one before “{verb}”, even if it is only “it”.
    wrong: ["[Is → It is] very cold today.", "However, [is → it is] a long way."]
    right: ["Is a ticket needed?", "Is cold water bad for you?"]

  - id: no-subject-after-opening-clause
    match:
      - '<sentence-start> CCONJ? if|when|although|because|as <subject> [!PUNCT !relative-pronoun]+ "," verb:@is|was|will|would not|n''t? ADV? be? ADV{0,2} before(ADJ | a|an | because)'
      - 'NP[role=subject word=i|we|you|they] [!PUNCT !relative-pronoun]+ ","? but|so|and verb:@is not|n''t? ADV{0,2} before(ADJ | a|an | because)'
    unless:
      - why: in a question the subject follows the verb
        later: '"?"'
      - why: the verb shares an earlier singular subject
        sentence-has: NP[role=subject|relative person=3 number=sing] ANY+ and|but|so is
    underline: verb
    fix: "it {verb}"
    message: “{verb}” begins a new clause here, so it needs a subject of its own, such as “it”.
    wrong: ["If you book early, [is → it is] cheaper.", "I like skiing but [is → it is] expensive."]
    right: ["If you book early, is a seat certain?", "I think it looks nice but is expensive."]

  - id: appreciate-if
    level: sure
    match: 'would|will|''d|''ll|should ADV{0,2} verb:@appreciate (very much | a lot | greatly)? ","? if'
    underline: verb
    fix: "{verb} it"
    message: “{verb}” needs an object, so “it” stands between this verb and the clause with “if”.
    wrong: ["We would [appreciate → appreciate it] if you came early."]
    right: ["We would appreciate your help."]

  - id: no-object-after-enjoy
    match: >-
      NP[role=subject personal-pronoun] <mid-adverb>{0,2} verb:@VG[finite voice=active lemma=enjoy|like|love|hate|appreciate|afford|recommend]
      before((very|so much | a lot | at all)? ("."|"!"|because|but | "," [clause-start] | and [clause-start]))
    unless:
      - why: the object stands earlier, or is understood after if, as or a question word
        earlier: ([wh-word] | NOUN|PRON|ADJ | if|as|than|that|whatever|whenever|wherever|however)
        barrier: because|but|and|so|";"|","
      - why: the clause is joined to a relative clause
        earlier: which|that[PRON]
    underline: verb.head
    fix: "{verb.head} it"
    message: “{verb.head}” needs an object. If you have already named the thing, use “it”.
    wrong: ["We saw a play and I [enjoyed → enjoyed it] very much."]
    right: ["Come if you like.", "It is a play that I enjoyed very much."]

  - id: no-it-before-adjective
    match: "verb:@VERB[lemma=find|make|consider heads=VG] ADV? ADJ[judging|adjective-takes-infinitive word!=sure|certain|ready|able] (for NP)? to VERB"
    unless:
      - why: in a passive the object has become the subject
        is: {verb.VG: "VG[voice=passive]"}
      - why: the object stands earlier
        earlier: (which|what|whom | NOUN|PRON that? NP[role=subject])
        barrier: PUNCT|CCONJ
    underline: verb
    fix: "{verb} it"
    message: After “{verb}”, English puts “it” before the adjective to stand for the action that follows.
    wrong: ["I [find → find it] hard to get up early."]
    right: ["It is a book that I find hard to read.", "Make sure to lock up."]

  - id: no-relative-after-there-is
    topic: relative-clauses
    match: "@there VG[lemma=be] noun:NP[human !PRON] verb:VG[finite tense=present !inverted first.form!=participle first.usually=VERB]"
    underline: noun
    fix: "{noun} who"
    message: “{verb}” needs a subject. Link it to “{noun}” with “who”.
    wrong: ["There are [many people → many people who] want to help."]
    right: ["There are many people waiting."]

  - id: no-person-after-inform
    match: "not-after(PRON[case=object case!=subject]) verb:@VG[lemma=inform|assure|remind|notify voice=active] before(that NP)"
    if:
      - earlier: i|we
        barrier: NP[role=subject]
    underline: verb.head
    fix: "{verb.head} you"
    message: "After “{verb.head}”, say who receives the news: for example “you”."
    wrong: ["I am writing to [inform → inform you] that I am leaving."]
    right: ["I was informed that the shop had shut."]

  - id: no-person-after-thank
    level: sure
    match: "(<sentence-start> | i|we ADV? | like|want|wish|writing|have|must to?) verb:@thank before(for | very|so much | a lot)"
    underline: verb
    fix: "{verb} you"
    message: The verb “{verb}” needs an object, the person whom you thank.
    unless:
      - why: in “have someone to thank for” the object stands earlier
        earlier: have|has|had NP to
    wrong: ["I would like to [thank → thank you] for the gift."]
    right: ["I have my aunt to thank for that."]

  - id: no-it-after-opening-phrase
    match:
      - '(<sentence-start> | because|but|that[!PRON]) PP[first.word=in|at|on|during|for word!=it spelled!=*ing] ","? verb:@is|was (not|n''t)? ADV{0,2} before(ADJ[in!=NP !quantifier] (PUNCT | to|that|in|for|because|and) | [form=participle lemma=write|say|state|mention] that)'
      - '<clause-start> yesterday|today|outside|here ","? verb:@is|was ADV? before(raining|snowing)'
    unless:
      - why: in a question the subject follows the verb
        later: '"?"'
      - why: the second of two nouns may be the subject
        of: verb
        preceded-by: (NOUN | many|some|most) NOUN
    underline: verb
    fix: "it {verb}"
    message: The words before “{verb}” say where, when or for whom, and cannot be its subject. English adds “it”.
    wrong: ["In my country [is → it is] very hot in summer."]
    right: ["In the hall is a large clock."]

  - id: no-there-after-opening-phrase
    topic: there-is
    match:
      - '<clause-start> PP[first.word=in|at] ","? verb:@is|are|was|were before(no|many | too|so many|much | a lot of | lots of)'
      - '(because|if|so | VERB[reporting] that[SCONJ]) verb:@are|were (not|n''t)? before(no|any|many | too|so many | a lot of | lots of)'
    underline: verb
    fix: "there {verb}"
    message: To say that something exists or is in a place, put “there” before “{verb}”.
    wrong: ["I stayed in because [were → there were] too many people."]
    right: ["In the hall are two clocks."]
