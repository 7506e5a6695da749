# English needs a subject in every clause, and an object after some verbs.
group: pronouns
type: pronoun
topic: pronouns
classes:
  judging: possible impossible important necessary difficult easy hard better essential true clear obvious likely
patterns:
  singular-verb: VG[finite first.word=is|was|seems|depends|means|has|does|makes|takes|helps|gives|looks|costs|will|would|can|could]
  it-verb: VG[finite first.word=is|was|seems|depends|will|would|can|could|has lemma=be|seem|depend]
  short-opening: (and|but|so|also|maybe|sometimes|now|then | (ADV[connective|comment-adverb] | UNIT[acts-as=ADV] | in my opinion | for me|us | but|and|so) ","?)
  judged: (not|n't)? ADV{0,2} before(ADJ | a|an | because)
  nothing-more: before((very|so much | a lot | at all)? ("."|"!"|because|but | "," [clause-start] | and [clause-start]))
automata:
  - id: no-subject-after-conjunction
    match:
      - "opener:@because|if|although|when|since|unless|whether[!ADP] <mid-adverb>? verb:<singular-verb>"
      - "(VERB[reporting] | ADJ) opener:@that[SCONJ] verb:<it-verb>"
      - <sentence-start> start:<short-opening>? verb:@is|was[shape=capital] <judged>
      - <sentence-start> start:<short-opening> verb:@is|was <judged>
      - '<sentence-start> CCONJ? clause:if|when|although|because|as NP[is=subject] [!PUNCT !relative-pronoun]+ "," verb:@is|was|will|would not|n''t? ADV? be? <judged>'
      - 'clause:NP[is=subject word=i|we|you|they|there] [!PUNCT !relative-pronoun]+ ","? but|so|and verb:@is <judged>'
      - '(<sentence-start> | because|but|that[!PRON]) ADV? phrase:PP[first.word=in|at|on|during|for word!=it spelled!=*ing] ","? verb:@is|was (not|n''t)? ADV{0,2} before(ADJ[in!=NP !quantifier] (PUNCT | to|that|in|for|because|and) | [form=participle lemma=write|say|state|mention] that)'
      - '<clause-start> phrase:yesterday|today|outside|here ","? verb:@is|was ADV? before(raining|snowing)'
    unless:
      - why: the subject follows the verb, as in a question
        any:
          - {of: verb, followed-by: "(not|n't)? it|there|he|she|i|you|we|they|this|that"}
          - {later: '"?"|"?!"|"??"', not: {is: {opener: because|if|although|since|unless|whether|that}}}
          - {of: verb, preceded-by: START, followed-by: "NP (ADJ | VERB[form=participle|ing])"}
        example: When is the next train?
      - why: since is an adverb, or the conjunction is quoted
        of: opener
        preceded-by: (ever | <quote> | word)
        example: Life ever since has been quiet.
      - why: the verb shares an earlier singular subject
        matched: clause
        sentence-has: NP[role=subject|relative person=3 number=sing word!=there] ANY+ and|but|so is
        example: I think it looks nice but is expensive.
      - why: the second of two nouns may be the subject
        matched: phrase
        of: verb
        preceded-by: (NOUN|PROPN | many|some|most) NOUN
        example: In this town bus travel is cheap.
    aliases:
      no-subject-at-start: {not: {any: [{matched: opener}, {matched: clause}, {matched: phrase}]}}
      no-subject-after-opening-clause: {matched: clause}
      no-it-after-opening-phrase: {matched: phrase}
    underline: verb.first
    fix: "it {verb.first}"
    message: “{verb.first}” has no subject. Every English clause needs one of its own, even if it is only “it”.
    wrong:
      - I walk to work because [is → it is] cheaper.
      - Call me if [is → it is] raining.
      - "[Is → It is] very cold today."
      - However, [is → it is] a long way.
      - If you book early, [is → it is] cheaper.
      - I like skiing but [is → it is] expensive.
      - In my country [is → it is] very hot in summer.
    right: ["I think that is true.", "Is cold water bad for you?", "If you book early, is a seat certain?", "In the hall is a large clock."]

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

  - id: appreciate-if
    level: sure
    match: 'would|will|''d|''ll|should ADV{0,2} verb:@appreciate (very much | a lot | greatly)? ","? if'
    underline: verb
    fix: "{verb} it"
    message: “{verb}” needs an object, so “it” stands between this verb and the clause with “if”.
    wrong: ["We would [appreciate → appreciate it] if you came early."]
    right: ["We would appreciate your help."]

  - id: no-object-after-enjoy
    match:
      - NP[is=subject personal-pronoun] <before-predicate> verb:@VG[finite voice=active lemma=enjoy|like|love|hate|appreciate|afford|recommend|regret|deserve|prefer] <nothing-more>
      - NP[is=subject personal-pronoun] VG to verb:@VG[voice=active lemma=enjoy|afford|recommend|regret|use|buy|put|make|bring|describe] <nothing-more>
    unless:
      - why: the object stands earlier, or is understood after if, as or a question word
        earlier: ([wh-word] | NOUN|PRON|ADJ | if|as|than|that|whatever|whenever|wherever|however)
        barrier: because|but|and|so|";"|","
        example: Come if you like.
      - why: the clause is joined to a relative clause
        earlier: which|that[PRON]
        example: It is a play which I saw twice and I enjoyed very much.
    underline: verb.head
    fix: "{verb.head} it"
    message: “{verb.head}” needs an object. If you have already named the thing, use “it”.
    wrong: ["We saw a play and I [enjoyed → enjoyed it] very much.", "Try the soup, and you won't [regret → regret it]."]
    right: ["It is a play that I enjoyed very much."]

  - id: no-it-before-adjective
    match: "verb:@VERB[lemma=find|make|consider heads=VG] ADV? ADJ[judging|adjective-takes-infinitive word!=sure|certain|ready|able] (for NP)? to VERB"
    unless:
      - in-passive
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
    match: "not-after(PRON[case=object case!=subject]) verb:@VG[lemma=inform|assure|remind|notify|reassure|convince voice=active] before(that NP)"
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
    wrong: ["I would like to [thank → thank you] for the gift."]
    right: ["I have my aunt to thank for that."]

  - id: no-there-after-opening-phrase
    topic: there-is
    match:
      - '<clause-start> PP[first.word=in|at] ","? verb:@is|are|was|were before(no|many | not|n''t enough|many|much|any | too|so many|much | a lot of | lots of)'
      - '(because|if|so | VERB[reporting] that[SCONJ]) verb:@are|were (not|n''t)? before(no|any|many | too|so many | a lot of | lots of)'
    underline: verb
    fix: "there {verb}"
    message: To say that something exists or is in a place, put “there” before “{verb}”.
    wrong: ["I stayed in because [were → there were] too many people."]
    right: ["In the hall are two clocks."]
