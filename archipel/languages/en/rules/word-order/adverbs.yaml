group: word-order
type: word-order
topic: adverb-placement
automata:
  - id: adverb-before-auxiliary
    match:
      - (i|we|you|they|he|she|it|there | NOUN) adverb:@always|never|often|usually|already verb:(can|will|should|must | am|is|are | not-after(never) was|were | have|has|had before(VERB[form=participle word!=been])) not-before(not|n't | PUNCT | END | (to|like | SCONJ|CCONJ))
      - i|we|you|they adverb:@even verb:(ca|could|do|did n't)
      - i|we|you|they|it|there adverb:@also verb:(can|could|will | am|is|are|was|were) not-before(not|n't | PUNCT | END)
    unless:
      - why: the adverb belongs to the subject
        is: {adverb: "also"}
        preceded-by: NOUN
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
    underline: verb..adverb
    fix: "{adverb} {verb}"
    message: “{adverb}” goes after the first auxiliary, so before “{verb}”.
    wrong: ["It will [be always → always be] open."]
    right: ["It will always be open."]

  - id: adverb-before-subject
    match: <clause-start> adverb:@always subject:i|we|you|they|he|she before(VERB[!auxiliary !modal] | have|had not-before(VERB))
    unless:
      - why: as always is a set phrase
        preceded-by: as|like
    fix: "{subject} {adverb shape=lower}"
    message: “{adverb}” goes after the subject, just before the main verb.
    wrong: ["[Always we → We always] eat at six."]
    right: ["As always we ate at six."]

  - id: still-after-negative
    match: i|we|you|they|he|she verb:(ca|do|does|did|have|has|could n't | cannot) adverb:@still
    underline: verb..adverb
    fix: "{adverb} {verb}"
    message: “{adverb}” comes before a negative verb like “{verb}”.
    wrong: ["I [can't still → still can't] believe it."]
    right: ["I still can't believe it."]

  - id: all-after-verb
    match: we|they verb:VERB[!auxiliary !modal tense=present|past lemma=go|agree|come|want|think|decide|arrive|laugh|hope|live] word:@all before((to|that | PUNCT | together))
    underline: verb..word
    fix: "{word} {verb}"
    message: When “{word}” is about the subject, it comes before the main verb.
    wrong: ["We [agreed all → all agreed] to stay."]
    right: ["We all agreed to stay."]

  - id: ago-before-period
    match: not-after(([time-unit] | long|time|while|ages)) word:@ago period:((NUM | a | a? few | many|some) NOUN[time-unit])
    fix: "{period} ago"
    message: “Ago” comes after the length of time.
    wrong: ["We met [ago two years → two years ago]."]
    right: ["We met two years ago."]
