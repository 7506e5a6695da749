# The tagger takes a verb that lacks its -s for a noun or a preposition, so there is no link to follow.
group: agreement
type: agreement
topic: subject-verb-agreement
classes:
  everyday-verb: work live love like need want play study cook drive travel help start finish cost look use sleep talk walk
    call visit stay bark dance smoke drink swim run hope plan care
automata:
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
