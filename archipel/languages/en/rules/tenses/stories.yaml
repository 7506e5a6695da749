# Tenses that do not fit the past around them, where the verbs stand far apart.
group: tenses
type: tense
topic: past-and-present-perfect
classes:
  event-verb: >-
    accept agree answer appear arrive ask become begin break bring buy call catch change choose close come cry decide die discover
    drive enter fall find finish forget forgive get give go happen hear help hold invite join jump kill laugh leave lose meet move
    notice open order pay phone pick prepare promise reach realise realize receive refuse reply return ring run scream see send shout
    sit spend stand start stay steal stop take talk tell throw try turn unlock visit wait wake walk win
patterns:
  past: VG[finite tense=past first.class!=modal first.form!=base]
  simple-past: VG[finite tense=past aspect=simple voice=active first.class!=modal first.form!=base]
  present: VERB[form=present|third form!=past starts=VG tense=present !modal]
  present-event: VERB[form=present|third form!=past starts=VG event-verb]
  filler: "[!VERB !PUNCT !SCONJ !wh-word]"
  present-time: "(now|today|nowadays|tomorrow|next|still|always|usually|future|soon|tonight|since|every|often|sometimes|never|if|whenever|will|wish | <quote>)"
  perfect: "@have|has|'ve[starts=VG] <verb-gap> verb:VERB[form=participle heads=VG word!=got]"
maps:
  past: {will: "would", "'ll": "would", wo: "would", can: "could", ca: "could", cannot: "could not"}
automata:
  - id: event-in-present-after-past
    priority: -1
    match:
      - '<past> (<filler> | to VERB){0,8} ","? @and|but|so|then then|suddenly|finally? NP <mid-adverb>? word:<present-event>'
    unless:
      - why: the sentence also speaks of the present
        sentence-has: "<present-time>"
      - why: the second clause may tell of a lasting result
        preceded-by: NOUN <mid-adverb>?
        of: word
        is: {word: "[lemma=get|pay|stay|help|take|give|spend|drive|walk|talk|visit|call|open|close|start]"}
      - why: the clause states a general truth
        preceded-by: you|it|people|thing|things <mid-adverb>?
        of: word
      - why: the past verb is in a relative clause
        earlier: NOUN|PRON that|which|who NP? <past>
        of: word
      - why: the writer says what the letter does
        preceded-by: i
        of: word
        is: {word: "ask|wait|promise|send|agree|accept|refuse|see|find|realise|realize"}
    underline: word
    fix: "{word form=past}"
    message: The sentence tells of the past, so “{word}” needs the past too.
    wrong: ["I was afraid of the dog and my brother [run → ran] away."]
    right: ["I moved house and I walk to work now."]

  - id: joined-event-in-present
    priority: -1
    match:
      - '<simple-past> <filler>{0,7} ","? @and|but then|suddenly|finally? word:[any-reading VERB form=base form!=past event-verb usually=VERB] before(DET|PRON|ADP|ADV|PART)'
    unless:
      - why: the sentence also speaks of the present
        sentence-has: "<present-time>"
      - why: it is joined to an earlier plain verb
        earlier: VERB[form=base|third form!=past]
        of: word
      - why: it is joined to the verb after a modal
        earlier: "[modal]"
        of: word
    underline: word
    fix: "{word from=VERB form=past}"
    message: The sentence tells of the past, so “{word}” needs the past too.
    wrong: ["We went to the desk and [ask → asked] for a map."]
    right: ["He made me sit and wait for him."]

  - id: present-in-when-clause-of-story
    priority: -1
    match:
      - '<sentence-start> (CCONJ|ADV ","?)? @when|after|while|as subject:NP <mid-adverb>? word:<present> (<filler> | to VERB){0,8} ","? NP[role=subject] <mid-adverb>? <past>'
      - and|but|so @when subject:NP <mid-adverb>? word:<present> <filler>{0,8} ","? NP[role=subject] <mid-adverb>? <past>
    unless:
      - why: the sentence also speaks of the present
        sentence-has: "<present-time>"
      - why: the clause is a comment or a general truth
        preceded-by: "(you | as NP) <mid-adverb>?"
        of: word
      - why: the past verb is in a clause of its own
        is: {word: "[lemma=think|say|realise|realize|know|remember|look|consider]"}
      - why: the main verb comes later
        later: "<present>"
        barrier: PUNCT|CCONJ
    underline: word
    fix: "{word form=past agree=subject}"
    message: The sentence tells of the past, so “{word}” needs the past too.
    wrong: ["When we [get → got] to the house, it was empty."]
    right: ["When you find what you wanted, pay.", "As you know, I was ill."]

  - id: present-perfect-before-joined-past
    priority: -1
    match:
      - word:(<perfect>) <filler>{0,7} ","? when NP <simple-past>
      - '<sentence-start> <filler>{0,3} ","? NP word:(<perfect>) <filler>{0,7} ","? and|but NP[word!=i|we] <mid-adverb>? <simple-past>'
    unless:
      - why: the perfect tells of experience up to now
        sentence-has: "(before|never|ever|already|just|since|yet|recently|times|twice|once|always|many|several|years|far | <present-time>)"
      - why: it is a perfect infinitive
        preceded-by: to
      - why: the perfect tells of a result that lasts
        is: {verb: "been|had|chosen|decided|changed|tried|heard|become"}
    underline: word
    fix: "{verb form=past}"
    message: The sentence tells of a finished event, so use the simple past, not the present perfect.
    wrong: ["I [have read → read] it when I was ten."]
    right: ["I have been there before and I liked it."]

  - id: present-perfect-after-past-when
    priority: -1
    match: '<sentence-start> <filler>{0,3} ","? when|after NP <simple-past> <filler>{0,7} ","? NP word:(<perfect>)'
    unless:
      - why: the perfect runs up to now
        sentence-has: never|ever|since|always
    underline: word
    fix: "{verb form=past}"
    message: The sentence tells of a finished time, so use the simple past, not the present perfect.
    wrong: ["When I was at school, I [have joined → joined] a club."]
    right: ["After he left, I have never seen him again."]

  - id: present-perfect-after-past-discovery
    topic: reported-speech
    priority: -1
    match: VERB[word=knew|learnt|learned|realised|realized|discovered|noticed|found|saw|thought|felt|understood|remembered heads=VG] out? that? NP word:@have|has|'ve <verb-gap> VERB[form=participle word!=got]
    unless:
      - why: the sentence also speaks of the present
        sentence-has: "<present-time>"
      - why: the first verb is itself a perfect
        preceded-by: have|has|'ve <verb-gap>
    underline: word
    fix: had
    message: This happened before another past event, so use the past perfect.
    wrong: ["We discovered that the lock [has → had] been changed."]
    right: ["I have noticed that prices have risen."]

  - id: will-after-past-announcement
    topic: reported-speech
    priority: -1
    match: VERB[word=announced|mentioned|written|stated|said|told|promised|advertised|informed|explained|answered|replied|wondered|imagined|supposed|heard|read|wrote|knew|thought] (<somebody> | PP){0,2} that|if|whether? (NP | there) PP? word:@will|'ll|wo
    if:
      - later: "<past>"
    unless:
      - why: what was said is still to come
        sentence-has: now|tomorrow|next|future|soon|tonight
    underline: word
    fix: "{word map=past}"
    message: After a report in the past, “will” usually becomes “would”.
    wrong: ["They announced that the train [will → would] be late, but it was not."]
    right: ["They announced that the shop will open soon."]

  - id: present-in-past-indirect-question
    topic: reported-speech
    priority: -1
    match: "(VERB[word=asked|wondered|knew|explained|checked|saw|understood|realised|realized|told] | did|could not|n't know|understand|believe|see|find|decide) <somebody>? @what|where|why|when|whether|if subject:NP <mid-adverb>? word:(<present> | can|ca|will)"
    unless:
      - why: what is explained is usually a lasting truth
        earlier: explained|understood
        of: word
      - why: the question still stands
        preceded-by: "(you | have|has|'ve) ADV?"
      - why: the sentence also speaks of the present
        sentence-has: now|today|tomorrow|next|always|usually
    underline: word
    fix: ["{word map=past}", "{word form=past agree=subject}"]
    message: The question is reported in the past, so its verb usually goes into the past too.
    wrong: ["He did not know where we [are → were]."]
    right: ["You asked me what I think."]

  - id: can-in-past-comparison
    priority: -1
    match: "<simple-past> (<filler> | as){0,8} @as NP word:can"
    unless:
      - why: the clause is a comment
        followed-by: "<verb-gap> VERB"
    underline: word
    fix: could
    message: The sentence tells of the past, so “{word}” needs the past too.
    wrong: ["We ran as fast as we [can → could]."]
    right: ["It rained, as you can see."]

  - id: will-with-unreal-if
    topic: conditionals
    priority: -1
    match: "@if (i|we|you <mid-adverb>? VG[finite tense=past aspect=simple voice=active first.class!=modal first.form!=base] | NP could|were|had not-before(VERB[form=participle])) [!PUNCT !CCONJ !relative-pronoun]{0,8} \",\"? NP[role=subject] word:will|'ll"
    unless:
      - why: the condition is a real past event
        sentence-has: soon|now|yesterday|already|ago|last
      - why: if means whether
        preceded-by: VERB[takes-question] <somebody>?
    underline: word
    fix: would
    message: The condition with “if” is in the past form, so the result takes “would”.
    wrong: ["If I had a car, I [will → would] drive there."]
    right: ["If he left at six, he will be here soon."]

  - id: simple-tense-after-superlative-ever
    priority: -1
    match: "(ADJ[degree=superlative] | most|first) [!VERB !PUNCT]{0,4} i|we|you|they word:(@ever verb:VERB[form=base|participle form!=past])"
    unless:
      - why: the verb looks ahead
        is: {verb: "want|hope|need|expect|wish"}
    underline: word
    fix: have ever {verb form=participle}
    message: With “ever” after a superlative, use the present perfect.
    wrong: ["It is the best film I [ever see → have ever seen]."]
    right: ["It is the best film I ever saw."]

  - id: should-for-missed-past
    topic: modals
    priority: -1
    match: "@should word:VERB[form=base lemma!=have|say|know|like|admit|mention|add] [!VERB]{0,9} before(but [!VERB]{0,4} <past>)"
    unless:
      - why: should is itself reported in the past
        earlier: "<past>"
      - why: the advice is general
        preceded-by: i|you|we|people|everyone
    underline: word
    fix: have {word form=participle}
    message: For something that was expected and did not happen, use “should have” and the participle.
    wrong: ["The bus should [leave → have left] at six, but it left at seven."]
    right: ["I knew I should leave, but I stayed."]

  - id: lone-participle-for-past
    group: verb-forms
    type: verb-form
    topic: verb-forms
    priority: -1
    match: '<clause-start> (SCONJ|CCONJ)? (i|he|she|we|they | NP[role=subject] | DET NOUN) <light-adverb>? word:@begun|gone|sung|swum|drunk|spoken|seen|done|fallen|flown|forgotten|rung|sunk before(DET|PRON|ADV|ADJ|NUM | at|to|".")'
    unless:
      - why: the auxiliary comes earlier
        earlier: "([lemma=have|be|get] | with)"
        barrier: '(SCONJ | ",")'
      - why: the participle describes the noun before it
        later: VG[finite]
        barrier: "(SCONJ|CCONJ|PUNCT)"
        preceded-by: NOUN
        of: word
    underline: word
    fix: ["{word from=VERB form=past}"]
    message: “{word}” is a participle and cannot stand without “have”. Use the past tense.
    wrong: ["The match [begun → began] at six."]
    right: ["Have they gone?", "The work done at home is marked.", "With the money gone, we left."]
