# Subjects whose number cannot be read from an ordinary noun: names, actions, quantifiers and nouns like physics.
group: agreement
type: agreement
topic: subject-verb-agreement
classes:
  everyday-verb: work live love like need want play study cook drive travel help start finish cost look use sleep talk walk
    call visit stay bark dance smoke drink swim run hope plan care
  only-gerund: watching buying using making doing having taking getting being going keeping wearing helping spending
    knowing choosing finding losing seeing giving sending owning
  one-subject: mathematics maths physics athletics gymnastics aerobics linguistics billiards measles diabetes
automata:
  - id: third-person-s-after-name
    match: "subject:NP[role=subject size=simple PROPN first.category=PROPN !country !city number!=plur spelled!=*s shape=capital] <before-verb> verb:@VG[finite first.form=present first.shape=lower aspect=simple]"
    if:
      - disagree: [subject, verb.first]
      - is: {verb: "[stative|everyday-verb] | [usually=VERB]"}
    unless:
      - why: a subjunctive has no -s
        earlier: <subjunctive-trigger>
        barrier: VERB
      - why: the name may be that of a team
        is: {verb: "play|win|lose|face|lead|score|draw|need|remain|take|host"}
        followed-by: not-before(the? [sport] | the piano|violin|guitar|flute|drums|cello | his|her)
      - why: the name may be that of the person who is given an order
        sentence-has: '"!"|"?"|please|your'
      - why: a phrase that opens the sentence may end with the name
        preceded-by: ADP|CCONJ|","
      - why: do and have are mended by another automaton
        is: {verb.first: "[auxiliary]"}
    underline: verb.first
    fix: "{verb.first person=3 number=sing}"
    message: “{subject}” is singular (he, she or it), so its verb in the present needs the form with -s.
    wrong: ["Peter [want → wants] a new bike.", "Lucy [go → goes] to school by bike.", "Marie [play → plays] the violin."]
    right: ["Arsenal play on Sunday.", "Peter, want a coffee?", "Peter come here!"]

  - id: third-person-s-on-noun-like-verb
    match:
      - '<sentence-start> subject:(PROPN[number!=plur spelled!=*s]{1,2} | my|your|his|her|our|their ADJ? NOUN[human|animal number=sing number!=plur !collective]) <mid-adverb>? verb:@like[ADP] before([!PUNCT])'
      - '<sentence-start> subject:(my|your|his|her|our|their|the ADJ? NOUN[human|animal number=sing number!=plur !collective]) <mid-adverb>? verb:@NOUN[everyday-verb number=sing] before(ADP[word!=of] | DET|ADV)'
      - '<sentence-start> subject:(this|my|your|our|the NOUN[number=sing number!=plur !collective]) <mid-adverb>? verb:@help|need|use|change|offer|cause[NOUN] before(NOUN[human number=plur] | me|us|him|them|a|an|the|my|our|your|their|many)'
    if:
      - followed-by: '[!VERB !PUNCT]+ "."'
    underline: verb
    fix: "{verb from=VERB person=3 number=sing tense=present}"
    message: “{subject}” is singular (he, she or it), so its verb in the present needs the form with -s.
    wrong: ["Anna [like → likes] cats.", "Her dog [bark → barks] at night."]
    right: ["Anna like her mother is tall.", "The dog walk in the park took an hour."]

  - id: action-with-object-as-subject
    match:
      - "subject:(@VERB[only-gerund form=ing clause-start] NP[!PRON] PP?) verb:are|were"
      - "subject:(@playing[clause-start] NP[lemma=game|sport] PP?) verb:are|were"
      - "subject:(<sentence-start> @to VG NP[!PRON] PP?) verb:are"
      - 'subject:(<sentence-start> @[form=ing any-reading usually=VERB] PP{1,2}) verb:are|were before(not? ADV? ADJ[in!=NP])'
    unless:
      - why: the -ing form follows a preposition or a conjunction
        preceded-by: (SCONJ[word!=that|because] | [wh-word])
      - why: the subject follows the verb
        followed-by: NP[number=plur]
      - why: the noun phrase is the subject, after an opening infinitive
        is: {subject: "ANY? to VERB[lemma=conclude|sum|summarise|summarize|begin|start|finish|be|end] ANY*"}
    underline: verb
    fix: "{verb person=3 number=sing}"
    message: The subject is the whole action “{subject}”, which is singular, so the verb must be singular too.
    wrong: ["Watching old films [are → is] relaxing.", "Running in the hills [are → is] tiring."]
    right: ["Playing fields are rare here.", "To conclude cars are useful."]

  - id: singular-noun-ending-in-s
    match: "subject:@[one-subject clause-start] verb:are|were"
    underline: verb
    fix: "{verb person=3 number=sing}"
    message: “{subject}” ends in -s but is singular, so its verb is singular too.
    wrong: ["Mathematics [are → is] difficult."]
    right: ["Physics and mathematics are difficult."]

  - id: both-of-singular-verb
    match: "<clause-start> subject:(@both|many|several|few of NP[size=simple]) verb:is|was|has|does"
    underline: verb
    fix: "{verb number=plur}"
    message: “{subject}” is plural, so its verb must be plural too.
    wrong: ["Both of them [is → are] right."]
    right: ["The aim of both of them is clear."]
