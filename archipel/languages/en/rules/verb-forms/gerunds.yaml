# Places that call for the -ing form.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
patterns:
  infinitive: action:(to verb:(VERB[form=base] | smoke|drink|dance|study|travel|work|play|swim|cook|walk|run|ski|hike|shop))
  idiom: (can|ca|could not|n't stand | cannot stand | VERB[lemma=give] up | VERB[lemma=feel] like | VERB[lemma=carry|keep] on | VERB[lemma=end] up | VERB[lemma=put] off)
automata:
  - id: infinitive-after-gerund-verb
    level: sure
    match: "trigger:@VERB[refuses=infinitive lemma!=quit|delay|discuss|justify] (very much | a lot)? action:(to verb:VERB[form=base])"
    if: [{refuses: {word: trigger, frame: infinitive, how: never, instead: ing}}]
    unless:
      - {use: trigger-is-passive, example: Sugar is avoided to save teeth.}
      - {use: trigger-ends-a-clause, example: Do the things you enjoy to stay young.}
    underline: action
    fix: "{verb form=ing}"
    message: After “{trigger}” the next verb ends in -ing, without “to”.
    wrong: ["They enjoy [to cook → cooking].", "Would you mind [to wait → waiting]?"]
    right: ["She quit to start a business."]

  - id: deny-to
    priority: 1
    match: "not-after(VERB[lemma=be]) verb:@VERB[lemma=deny] action:(to VERB[form=base])"
    fix: [{verb: "{verb lemma=refuse}"}, {action: "{action.last form=ing}"}]
    message: “{verb}” means to say that something is not true, and takes the -ing form. To say no to something is to “refuse”.
    wrong: ["He [denied to take → refused to take|denied taking] it."]
    right: ["He denied taking it."]

  - id: infinitive-for-gerund
    match:
      - "trigger:(framed:@VERB[refuses=infinitive]) <infinitive>"
      - "trigger:@(<idiom> | worth|busy | no use) <infinitive>"
      - "VERB[lemma=have word!='s] (DET|ADJ|ADV | lot|lots|of){0,4} trigger:(trouble:@problem|problems|trouble|difficulty|difficulties|fun) <infinitive> before([!PUNCT] [!PUNCT]) not-after(solve|be|deal|discuss|fix|face|consider|address|overcome|sort|tackle|resolve|report|care|worry|think)"
      - "trigger:@VERB[lemma=spend|waste] NP[kind=time] <infinitive>"
      - "(i|we | please) <verb-gap> would|'d? <verb-gap> trigger:@advise <infinitive>"
      - "VERB[lemma=have] trigger:@stopped|quit action:(to verb:smoke|rain|snow)"
    if:
      - any:
          - not: {matched: framed}
          - refuses: {word: framed, frame: infinitive, instead: ing, how: not}
          - {is: {framed: "[lemma=quit|delay|discuss|justify]"}}
          - {is: {verb: "[!VERB]"}, refuses: {word: framed, frame: infinitive, instead: ing}}
    unless:
      - trigger-is-passive
      - why: the object of the verb stands earlier
        any:
          - {of: trigger, preceded-by: "(which|who|whom|what|anything|something) (NP VERB[modal]? | VERB[modal|auxiliary] NP)"}
          - {is: {trigger: "[lemma=consider|imagine|keep|include|admit|recall|discuss]"}, of: trigger, preceded-by: <embedded-opening>}
        example: Who do you recommend to lead?
      - why: a participle describes the noun before it
        is: {trigger: "[form=participle]"}
        preceded-by: (NOUN | "," ANY?)
        example: It is a plant considered to be rare.
      - why: too and enough take the infinitive
        of: trigger
        preceded-by: too
        example: I am too busy to come.
      - why: the verb can stand alone, before an infinitive of purpose
        is: {framed: "[lemma=quit|delay|resume]"}
        example: She quit to start a business.
    underline: action
    fix: {action: "{verb from=VERB form=ing}"}
    message: After “{trigger}” the next verb ends in -ing, without “to”.
    aliases:
      problem-to-verb: {matched: trouble}
      to-after-suggest-in-any-tense: {of: trigger, preceded-by: would|'d|will|should|can|could|to}
    wrong: ["I suggest [to take → taking] a taxi.", "It is not worth [to wait → waiting].", "We spent two hours [to look → looking] for it.", "She gave up [to smoke → smoking].",
      "I had real problems [to find → finding] the house.", "We would suggest [to go → going] by train."]
    right: ["It is recommended to wait.", "I have a problem to solve.", "It is a film which I consider to be great."]

  - id: base-after-gerund-verb
    match:
      - "trigger:@VERB[lemma=enjoy|avoid|finish|mind|dislike|keep|stop|start|suggest|recommend|practise|consider|imagine|miss|quit] verb:<likely-verb>"
      - "trigger:@(VERB[lemma=give] up | VERB[lemma=keep] on | worth | nothing like) verb:<plain-verb>"
      - "trigger:@VERB[lemma=stop|enjoy|avoid|keep] verb:(VERB[form=past form!=base !auxiliary !modal lemma!=inform|update|post|close|lock|hide] before(DET|PRON) | increase|change|work|talk|smoke|study|use before(PUNCT|CCONJ|it|so | every))"
      - "liking:(i|we|they|people|he|she|you | NP[human]) (do|does|did not|n't)? <mid-adverb>? trigger:@like|likes|liked|love|loves|loved|hate|hates verb:(liked:(<likely-verb> | cook|fight|run|draw|paint|ski|drive|walk|travel before(PUNCT|CCONJ)))"
      - "not-after(who|that|which) trigger:@VERB[lemma=spend|waste] time:(NP[kind=time] | NP[lemma=lot|most|life]) verb:(VERB[form=base form!=participle usually=VERB !auxiliary !modal] | <seldom-noun>)"
    unless:
      - {use: verb-has-own-subject, example: The books I enjoy have long chapters.}
      - why: the second word may be a noun
        is: {verb: "work|help|sleep|change|love|watch|hold|rest|talk|play|travel|use|pay"}
        followed-by: not-before(<verb-object> | to|with|tv|it|PROPN)
        example: We finish play at five.
    underline: verb
    fix: [{verb: "{verb from=VERB form=ing}"}, {liked: "to {liked}"}]
    message: After “{trigger}” the next verb ends in -ing.
    aliases: {plain-verb-after-like-or-start: {matched: liking}, base-after-spending-time: {matched: time}}
    wrong: ["I enjoy [listen → listening] to the radio.", "I like [read → reading] in bed.", "She spends hours [listen → listening] to music."]
    right: ["We finish work at five.", "The songs I like sound sad.", "I prefer log cabins."]

  - id: base-as-subject
    match:
      - >-
        (<sentence-start> | because|although|but | think|believe|say|opinion that? | <sentence-start> (ADV | PP | UNIT){1,2} ",")
        verb:([any-reading VERB form=base form!=participle usually=VERB !modal lemma!=let|do|please|peer|log could!=ADJ] after(VERB | <seldom-noun> | swim|read|eat|learn|sing|teach|write) | <likely-verb> not-after(do|let|tame))
        (NP[size=simple|extended !wh-word word!=it|this|that|there|he|she] | VERB[form=ing] | ADV[place-adverb] | ADV[manner-adverb] | up|out)? (PP | as NP){0,3}
        (@is|was before(ADV|ADJ|a|an|not|n't|one|the|my) | @can|could|will|would|might before(be|help|make|give|improve|cause) | @helps|makes|gives before(PRON|people))
    unless:
      - why: an order can be followed by a clause
        is: {verb: "[any-reading reporting lemma!=learn|read|write|teach|see|find]"}
        example: Remember the shop is not open.
      - why: a word alone may be a noun
        is: {verb: "[could=NOUN word!=swim|read|eat|learn|sing|teach|write]"}
        of: verb
        followed-by: is|was|of|from|can|could|will|would|might|by|in
        example: Travel by train is not cheap.
    underline: verb
    fix: ["{verb from=VERB form=ing}", "to {verb shape=lower}"]
    message: A verb that is the subject of a sentence ends in -ing.
    wrong: ["[Buy → Buying] a house is hard.", "I think [learn → learning] a language is very useful."]
    right: ["Make sure the shop is not shut."]

  - id: than-with-plain-verb
    match: "(is|was|be|'s|are) ADV? ((much|far | a lot)? (more|less ADJ | ADJ[degree=comparative]) (and ADJ)? word:@than | word:@like) verb:<likely-verb>"
    unless:
      - why: two infinitives are compared
        earlier: to VERB[form=base] [!VERB]{0,5} is|was
        of: word
        example: To give is better than receive.
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After “{word}”, an action that is compared ends in -ing.
    wrong: ["Cycling is cheaper than [go → going] by bus."]
    right: ["Cycling is cheaper than going by bus."]
