classes:
  everyday-noun: >-
    world restaurant hotel cinema concert river beach
    town country computer television newspaper magazine competition programme program holiday teacher
    student family village shop advertisement ticket job car house money music life
automata:
  - id: fr-internet-as-a-name
    group: articles
    type: article
    topic: articles
    match: '(is|but|and|because|that|like|use|using|uses|with|without|to|of|by|through|via|"," | START) x:@internet not-before(NOUN|PROPN|"-")'
    underline: x
    fix: "the {x}"
    message: French uses “Internet” like a name. English says “the internet”.
    wrong: ["Books are useful, but [internet → the internet] is quicker."]
    right: ["We have internet access."]

  - id: fr-capital-after-determiner
    group: capitals
    type: capitals
    topic: capitals
    match: 'after(the|a|an|this|your|our|my|all [shape=lower ADJ]?) x:@[everyday-noun shape=capital] not-before([shape=capital|upper|number] | of|and|for|"-"|"&" the? [shape=capital] | <quote>)'
    underline: x
    fix: "{x shape=lower}"
    message: “{x}” is an ordinary noun here and not a name, so it takes no capital.
    wrong: ["People travel all over the [World → world]."]
    right: ["They won the World Cup."]

  - id: fr-practise-an-activity
    group: word-choice
    type: word-choice
    topic: collocations
    match: "x:@VERB[lemma=practise|practice] before(NP[lemma=activity|hobby|sport])"
    underline: x
    fix: "{x lemma=do}"
    message: “Pratiquer une activité” is “do”. “Practise” means to train in order to improve.
    wrong: ["I [practise → do] this activity weekly."]
    right: ["I practise the piano."]

  - id: fr-imperfect-for-present
    group: tenses
    type: tense
    topic: past-and-present-perfect
    match: '(if|when|because) you|we|i|they x:@had to VERB [!PUNCT]{0,8} ","? (you|we|i|they|it) VG[tense=present !modal aspect=simple lemma!=think|know|remember|hope|guess|suppose|believe|want|choose]'
    underline: x
    fix: have
    message: The rest of the sentence is in the present, so “had to” should be “have to”.
    wrong: ["If you [had → have] to wait, you get bored."]
    right: ["If you had to wait, you would get bored."]

  - id: fr-the-most-as-possible
    group: word-choice
    type: word-choice
    topic: collocations
    match: "x:(the @most|more word:ADJ|ADV as? possible) not-before(NOUN)"
    underline: x
    fix: "as {word} as possible"
    message: “Le plus … possible” is “as … as possible”.
    wrong: ["Be [the most careful possible → as careful as possible]."]
    right: ["Be as careful as possible."]

  - id: fr-not-too-much-adjective
    group: word-choice
    type: word-choice
    topic: collocations
    match: "not x:(too @much) before(ADJ[degree!=comparative] PUNCT|but|and|for)"
    underline: x
    fix: very
    message: “Pas trop” before an adjective is “not very”.
    wrong: ["It is not [too much → very] warm."]
    right: ["There is not too much warm water."]

  - id: fr-well-before-object
    group: word-order
    type: word-order
    topic: word-order
    match: "verb:VERB[transitive !auxiliary !linking lemma!=know|do|say|think|understand|see] x:(how:(so|very @well) object:NP[kind!=time first.category=DET]) before(PUNCT)"
    underline: x
    fix: "{object} {how}"
    message: French puts “bien” straight after the verb. English puts the object first.
    wrong: ["She plays [very well the violin → the violin very well]."]
    right: ["She plays the violin very well."]

  - id: fr-it-makes-time-that
    group: word-choice
    type: word-choice
    topic: collocations
    match: "x:(it @VERB[lemma=make]) before((a long time | NUM [time-unit]) that|since)"
    underline: x
    fix: it has been
    message: “Ça fait longtemps” is “it has been a long time”.
    wrong: ["[It makes → It has been] two years since we met."]
    right: ["It makes a long noise."]

  - id: fr-until-that
    group: word-choice
    type: word-choice
    topic: linking-words
    match: "until x:@that before(NP[first.category=DET] VG[finite])"
    underline: x
    fix: ""
    message: French needs “que” after “jusqu'à ce”. “Until” takes no “that”.
    wrong: ["We waited until [that → ] the bus came."]
    right: ["We waited until that day."]

  - id: fr-go-out-from
    group: prepositions
    type: preposition
    topic: prepositions
    match: "[lemma=go|get|come] out x:@from before(my|his|her|our|their house|flat|home|room|bed)"
    underline: x
    fix: of
    message: “Sortir de” is “go out of”.
    wrong: ["I never go out [from → of] my house."]
    right: ["I go out of my house."]

  - id: fr-the-before-weekday
    group: articles
    type: article
    topic: articles
    match: "after(available|free|come|travel|leave|start|arrive|held|place|open|closed) x:@the before([weekday] not-before(of|before|after|that|NUM|following))"
    underline: x
    fix: on
    message: French says “le lundi”. English puts “on” before a day.
    wrong: ["The shop is closed [the → on] Sunday."]
    right: ["We leave the Sunday after Easter."]

  - id: fr-the-before-plural-weekday
    group: articles
    type: article
    topic: articles
    match: "not-after(ADP|all) x:@the before([weekday spelled=*days] not-before(of|that|in|when|i|we))"
    underline: x
    fix: on
    message: For a habit French says “le samedi”. English says “on Saturdays”.
    wrong: ["I swim [the → on] Saturdays."]
    right: ["I swim on Saturdays."]

  - id: fr-age-of-years-old
    group: word-choice
    type: word-choice
    topic: collocations
    match: "at the age of NUM x:(@years old) before(PUNCT|PRON)"
    underline: x
    fix: ""
    message: “À l'âge de dix ans” is “at the age of ten”, with nothing after the number.
    wrong: ["I left at the age of ten[ years old → ]."]
    right: ["I left at the age of ten."]
