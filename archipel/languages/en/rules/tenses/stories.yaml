# A present tense in the middle of a story: within a sentence, and across sentences.
group: tenses
type: tense
topic: past-and-present-perfect
classes:
  event-verb: >-
    accept answer appear arrive ask become begin break bring buy call catch change choose close come cry decide die discover
    drive enter fall find finish forget forgive get give go happen hear help hold invite join jump kill laugh leave lose meet move
    notice open order pay phone pick prepare promise reach realise realize receive refuse reply return ring run scream see send shout
    sit spend stand start stay steal stop take talk tell throw try turn unlock visit wait wake walk win eat drink climb kiss hug
    knock look smile grab push pull rush faint book rent pack follow escape explain offer play watch swim fly sleep cook carry check
    manage marry search shake cross arrange collect rescue save score succeed show sing travel attack drop hide land whisper dance
patterns:
  filler: (<verbless-word> | to VG | VG[!finite has=governor])
  simple-past: VG[finite has=subject tense=past aspect=simple first.class!=modal first.form!=base]
  event: VERB[tense=present tense!=past starts=VG heads=VG event-verb]
  teller: NP[is=subject human word!=you|people|who]
conditions:
  writer-comments:
    why: the writer comments on the story, or says what the letter does
    example: When I was small, I think I was shy.
    any:
      - {of: verb, preceded-by: i|we <verb-gap>, is: {verb: "[lemma=think|remember|believe|guess|suppose|mean|hope|wish|know|agree|thank|wonder|recommend|suggest|want|admit]"}}
      - {of: verb, followed-by: "not|n't? sure|know|remember|think|sorry|afraid|forward|writing"}
      - {of: verb, preceded-by: i <verb-gap>, is: {verb: ask|wait|promise|send|accept|refuse|see|find|realise|realize}, followed-by: that|it|for|this}
  words-are-quoted:
    why: the words are quoted, or are a condition
    example: When she came, he said "we go at six".
    of: verb
    earlier: <quote> | ":" | if
automata:
  - id: present-after-past-when
    fluent: no
    match:
      - 'not-after(VERB|NOUN|ADP|ADJ|PRON) (@when|after|while | @as soon as) NP <mid-adverb>? <simple-past> <filler>{0,10} ","? not-after(so|then) subject:NP[is=subject word!=you] <mid-adverb>? verb:(<present-verb> | can|ca)'
      - '<past-verb> (<filler> | ","){0,10} not-after([time] | VERB[takes-question] NP?) later:@when|until subject:NP[personal-pronoun word!=you] <mid-adverb>? verb:<present-verb> not-before([word!="."]* VG[has=subject tense=present|future first.form!=past])'
      - '(<sentence-start> (ADV ","?)? | and|but|so) first:@when|after|while subject:NP[is=subject word!=you|that personal-pronoun] <mid-adverb>? verb:<present-verb> <filler>{0,8} ","? NP[is=subject] <mid-adverb>? <past-verb> not-before([!PUNCT !CCONJ]* VG[has=subject tense=present first.form!=past])'
    if:
      - not: {is: {verb.VG: "VG[aspect=perfect|perfect-progressive]"}}
    unless:
      - {use: sentence-speaks-of-now, example: "After I moved, I walk to work every day."}
      - writer-comments
    underline: verb
    fix: ["{verb map=past}", "{verb form=past agree=subject}"]
    message: The sentence tells of the past, so “{verb}” needs the past too.
    aliases: {present-in-past-when-clause: {matched: later}, present-in-when-clause-of-story: {matched: first}}
    wrong: ["When we arrived, the shop [is → was] shut.", "We were happy when we [get → got] home.", "When we [get → got] to the house, it was empty."]
    right: ["She asked when we leave.", "The day when we met is a holiday.", "When you find what you wanted, pay.", "As you know, I was ill."]

  - id: present-joined-to-past
    priority: 1
    match:
      - '<simple-past> <filler>{0,9} ","? @and|but then|suddenly|finally|also? verb:(VERB[form=base|third form!=past usually=VERB !modal !auxiliary !stative] | hidden:[any-reading VERB form=base form!=past event-verb] before(DET|PRON|to|up|out|back|down))'
      - '<clause-start> <teller> <mid-adverb>? verb:(first:VERB[form=base form!=past tense=present heads=VG starts=VG !modal !auxiliary !stative lemma!=live|work|come|study|remember|think]) <verbless-word>{0,6} @and then? VERB[form=past form!=base !modal !auxiliary] before(DET|PRON|ADP|ADV|to)'
    if:
      - not: {is: {verb: "run|live|work|teach|study|earn|hope|think|thank|look|please|let|say|feel|wish|remain|remains|intend|plan|transport"}}
    unless:
      - {use: sentence-speaks-of-now, example: I sold the car and take the bus now.}
      - why: it is joined to an earlier verb in the same form
        not: {matched: first}
        any:
          - {is: {verb: "[any-reading form=base]"}, of: verb, earlier: "VERB[form=base form!=past] | [modal]"}
          - {is: {verb: "[form=third]"}, of: verb, earlier: "VERB[form=third]"}
        example: She wanted to sit and read the paper.
      - why: a fact that lasts may follow a past event
        is: {verb: "[form=third]"}
        not: {is: {verb: "[event-verb]", verb.subject: "NP[human]"}}
        example: The hall opened in 1990 and holds 500 people.
    underline: verb
    fix: "{verb from=VERB form=past}"
    message: The verb that is joined to “{verb}” is in the past, so this one needs the past too.
    aliases: {present-before-joined-past: {matched: first}, joined-event-in-present: {of: verb, preceded-by: but|suddenly|finally}}
    wrong: ["She opened the door and [go → went] out.", "I [call → called] Sam and told him the news.", "We went to the desk and finally [ask → asked] for a map."]
    right: ["He made me sit and wait for him.", "I live in Leeds and studied at York."]

  - id: present-in-second-past-clause
    priority: 1
    match:
      - 'link:@but|and|so|because|then then|suddenly|finally? subject:i|we|he|she|they <mid-adverb>? verb:VERB[form=base tense=present tense!=past starts=VG heads=VG !modal !auxiliary !stative !reporting lemma!=thank|look|spend|live|work|enjoy|wonder|tend|wait|ask]'
      - 'link:(@but|and|so|then | so ADJ @that) then|suddenly|finally? subject:(other:NP[is=subject word!=you|it|people|thing|things]) <mid-adverb>? verb:<event>'
      - 'link:(@so that | @but|because | so ADJ @that) subject:i|we|he|she|they verb:(modal:can|ca|cannot) <verb-gap> VERB[lemma!=say|tell|remember|understand|assure|imagine|believe|recommend|be|wait|only|confirm|forget|come|travel]'
      - "link:@as subject:NP verb:(compared:can) not-before(<verb-gap> VERB)"
    if:
      - {of: link, earlier: <past-verb>, barrier: "VG[has=subject first.class=modal]"}
    unless:
      - why: the second clause may state a general fact
        any:
          - is: {other: "NP[word=everything|nothing|kind|sort]"}
          - is: {verb: "[lemma=speak|use|happen|find|sleep]"}
        example: We chose Quebec because they speak French.
      - sentence-speaks-of-now
      - {use: writer-comments, example: "The room was dirty, so I ask for a refund."}
      - {use: words-are-quoted, example: "If it rained, then we take a taxi."}
      - why: the past verb is in a clause of its own
        of: subject
        earlier: VG[has=subject tense=present|future first.form!=past]
        example: We visit the aunt who moved to Leeds and we take a cake.
      - why: the second clause may tell of a lasting result
        is: {other: "NP[!personal-pronoun]", verb: "[lemma=get|pay|stay|help|take|give|spend|drive|walk|talk|visit|call|open|close|start|look|show|offer|play|carry|hold|run]"}
        example: They built a line and trains take an hour.
    underline: verb
    fix: ["{verb map=past}", "{verb form=past}"]
    message: The sentence tells of the past, so “{verb}” needs the past too.
    aliases:
      event-in-present-after-past: {is: {subject: "NP[!personal-pronoun]"}}
      can-in-a-past-sentence: {matched: modal}
      can-in-past-comparison: {matched: compared}
    wrong: ["It was late, so we [take → took] a taxi.", "I was afraid of the dog and my brothers [fall → fell] over.", "We stood up so that we [can → could] see.", "We ran as fast as we [can → could]."]
    right: ["It rained, but I can't remember when.", "It rained, as you can see."]

  - id: present-in-a-story
    priority: 1
    fluent: no
    match:
      - "<teller> <mid-adverb>? verb:@<event>"
      - "<teller> <mid-adverb>? verb:@want|wants|need|needs|have|has before(to) after([starts=VG heads=VG]) not-after(i|we ADV? ANY)"
      - '<sentence-start> (then|suddenly|afterwards | after that | the? next day|morning | that day|night|evening | at that moment|time) ","? NP[is=subject word!=you] <mid-adverb>? verb:@<present-verb> after([!modal]) not-after(have|has|''ve before(<verb-gap> VERB[form=participle]))'
      - "<teller> verb:@can|ca|cannot <verb-gap> VERB[event-verb lemma!=tell|wait|see|forget|help|come|travel|play|swim|sing]"
      - "<teller> verb:@is|are <verb-gap> VERB[form=ing lemma=stare|look|laugh|shout|scream|cry|smile|stand|sit|run|knock|shake|sleep|watch|dance|sing|play|swim|walk] not-before(for|forward|after)"
    if:
      - any: [{is: {verb.CLAUSE: "CLAUSE[kind=main|adverbial]"}}, {preceded-by: START}]
      - not: {is: {verb: "[has=auxiliary]"}}
    in-text:
      - {noted: past-event, where: around, within: 1}
      - {noted: past-event, where: around, within: 3, at-least: 2}
      - {noted: present-tense, where: around, within: 1, at-most: 0}
    unless:
      - {use: sentence-speaks-of-now, example: We moved in May. We bought a flat. I walk to work now.}
      - {use: writer-comments, example: We waited. Nobody came. I ask for a refund.}
      - {use: words-are-quoted, example: 'He came in. He sat down. He said: we start at six.'}
      - why: the sentence has other verbs in the present
        any:
          - {of: verb, later: "VG[has=subject tense=present|future first.form!=past !event-verb] | you|your|\"?\"", barrier: "and i|we|he|she am|is|are ADV? ADJ|VERB PUNCT"}
          - {of: verb, earlier: "VG[has=subject tense=present|future first.form!=past !event-verb] | you|your"}
        example: We moved in May. We bought a flat. I take the bus because it is far.
    underline: verb
    fix: ["{verb map=past}", "{verb form=past agree=verb.VG.subject}"]
    message: The sentences around this one tell a story in the past, so “{verb}” needs the past too.
    wrong: ["We reached the hut at six. We lit a fire. Then we [cook → cooked] some rice.", "Ann heard a noise. She [opens → opened] the door. Nobody was there.",
      "We walked all day. We climbed two hills. After that we [are → were] very tired."]
    right: ["We get up at six. We light a fire. Then we cook some rice."]

  - id: present-perfect-with-past-when
    match:
      - "NP[is=subject] <mid-adverb>? aux:have|has|'ve verb:VERB[form=participle lemma!=get|be !takes-question] [!PUNCT !VERB !CCONJ !SCONJ word!=since|from|to]{0,7} not-after([time] | case|cases) @when NP VG[tense=past aspect=simple|progressive first.class!=modal]"
      - '<sentence-start> <verbless-word>{0,3} ","? NP aux:@have|has|''ve verb:VERB[form=participle heads=VG event-verb lemma!=get|choose|decide|change|try|hear|become] <verbless-word>{0,7} ","? joined:and|but NP[word!=i|we] <mid-adverb>? <simple-past>'
      - "NP aux:@have|has|'ve verb:VERB[form=participle heads=VG takes-question lemma=read|see|learn|hear|write] NP <verbless-word>{0,5} joined:when NP <simple-past>"
      - '<sentence-start> (@when | what @time) asked:have|has NP main:VERB[form=participle lemma!=be|get|have] not-before(VERB[form=ing])'
      - '<sentence-start> what @time asked:have|has NP main:got before(up|home)'
      - '<sentence-start> <verbless-word>{0,3} ","? after:when|after NP <simple-past> <verbless-word>{0,7} ","? NP aux:@have|has|''ve verb:VERB[form=participle heads=VG word!=got|been]'
    unless:
      - why: the perfect tells of experience up to now
        sentence-has: before|never|ever|since|yet|recently|times|twice|always|years|far|now
        not: {sentence-has: years old}
        example: We have called twice but nobody answered.
    fix: {aux: "", verb: "{verb form=past}", asked: did, main: "{main form=base}"}
    message: The sentence tells of a finished time, so use the past simple and not the present perfect.
    aliases: {present-perfect-before-joined-past: {matched: joined}, present-perfect-after-past-when: {matched: after}}
    wrong: ["I [have broken → broke] my arm when I was six.", "We [have called → called] the hotel but nobody answered.", "When I was at school, I [have joined → joined] a club.",
      "When [have you bought → did you buy] it?"]
    right: ["I have forgotten when we met.", "I have had days when nothing worked.", "After he left, I have never seen him again."]
maps:
  past: {can: could, ca: could, cannot: could not}
