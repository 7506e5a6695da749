group: word-order
type: word-order
topic: adverb-placement
patterns:
  verb-goes-on: not-before(not|n't | PUNCT | END | to|like | SCONJ|CCONJ)
automata:
  - id: adverb-before-auxiliary
    match:
      - NP[is=subject] adverb:@always|never|often|usually|already verb:(can|will|should|must | am|is|are | not-after(never) was|were | have|has|had before(VERB[form=participle word!=been])) <verb-goes-on>
      - i|we|you|they|he|she adverb:@even verb:(ca|could|do|does|did|wo|would|have|has n't | could|do|does|did|will|would not | cannot)
      - NP[is=subject PRON] adverb:@also|still|only verb:(can|could|will | am|is|are|was|were) <verb-goes-on>
      - there adverb:@also|always|often verb:(can|could|will | is|are|was|were) <verb-goes-on>
    fluent: no
    underline: adverb..verb
    fix: "{verb} {adverb}"
    message: “{adverb}” normally comes after “{verb}”, not before it.
    wrong: ["She [always is → is always] late.", "We [also can → can also] swim."]
    right: ["She is late, as she always is.", "We always have lunch at one."]

  - id: adverb-after-second-verb
    match: (VERB[modal] | have|has|had|'ve) verb:be|been adverb:@always|also|never|still|often|usually|already|probably|definitely not-before((PUNCT | END | CCONJ))
    unless:
      - why: still is an adjective
        is: {adverb: "still"}
        followed-by: NOUN | all|for|and
        example: It must be still water.
    underline: verb..adverb
    fix: "{adverb} {verb}"
    message: “{adverb}” goes after the first auxiliary, so before “{verb}”.
    wrong: ["It will [be always → always be] open."]
    right: ["It will always be open."]

  - id: adverb-before-subject
    match:
      - not-after(as|like) <clause-start> adverb:@always subject:i|we|you|they|he|she before(VERB[!auxiliary !modal] | have|had not-before(VERB))
      - not-after(as|like) <clause-start> adverb:@always subject:(i|we|you|they|he|she|it|there (am|is|are|was|were|can|will|must|should|would | have|has before(VERB)))
      - (<sentence-start> | and|but|",") adverb:@all subject:we|they before(VG[finite] NP[kind!=time] not-before([!PUNCT !CCONJ]* is|was))
    fix: "{subject} {adverb shape=lower}"
    message: “{adverb}” goes after the subject, just before the main verb.
    wrong: ["[Always we → We always] eat at six.", "[Always it is → It is always] cold here.", "[All we → We all] like music."]
    right: ["As always we ate at six.", "All we need now is luck."]

  - id: still-after-negative
    match: i|we|you|they|he|she verb:(ca|do|does|did|have|has|could n't | cannot) adverb:@still
    underline: verb..adverb
    fix: "{adverb} {verb}"
    message: “{adverb}” comes before a negative verb like “{verb}”.
    wrong: ["I [can't still → still can't] believe it."]
    right: ["I still can't believe it."]

  - id: ago-before-period
    match: not-after(([time-unit] | long|time|while|ages)) word:@ago period:((NUM | a | a? few | many|some) NOUN[time-unit])
    fix: "{period} ago"
    message: “Ago” comes after the length of time.
    wrong: ["We met [ago two years → two years ago]."]
    right: ["We met two years ago."]
