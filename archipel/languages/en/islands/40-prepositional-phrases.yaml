pass: Prepositional phrases. Their head is the noun's; `first.word` tests the preposition.
automata:
  - id: place-phrase
    match: "@(UNIT[acts-as=ADP] | ADP[place-preposition]) noun:NP[kind=place]"
    build: PP
    head: noun
    set: {kind: place}
    examples: ["They slept [in the attic]."]

  - id: time-phrase
    match: "@ADP[time-preposition] noun:NP[kind=time]"
    build: PP
    head: noun
    set: {kind: time}
    examples: ["They slept [during the day]."]

  - id: phrase-of-position
    match: "@in|on|under|behind|inside|near|beside[ADP in!=UNIT] noun:NP[first.word=the|a|an|my|your|his|her|our|their !human]"
    build: PP
    head: noun
    set: {kind: place}
    examples: ["He put it [under the cushion]."]

  - id: prepositional-phrase
    match: "@(UNIT[acts-as=ADP] | ADP) noun:NP"
    build: PP
    head: noun
    examples: ["They came [with a friend]."]
