group: nouns
automata:
  - id: spotted-plural
    type: noun-number
    topic: noun-number
    match: "x:@[could=NOUN !PRON !DET]"
    if:
      - is: {x: NOUN|PROPN}
    underline: x
    alternatives: ["{x number=plur}"]
    spotter: {chance: 0.88}
    message: “{x}” seems to stand for several things, or for things in general, so it needs the plural.
    wrong: ["The shop sells all [kind → kinds] of fruit."]
    right: ["The shop sells one kind of fruit."]

  - id: spotted-singular
    type: noun-number
    topic: noun-number
    match: "x:@NOUN|PROPN"
    underline: x
    alternatives: ["{x number=sing}"]
    spotter: {chance: 0.95}
    message: “{x}” seems to stand for one thing, or for something that is not counted, so it needs the singular.
    wrong: ["Every [students → student] must bring a pen."]
    right: ["We had a lot of games at the party."]

  - id: spotted-owner
    type: punctuation
    topic: possessives
    match: "x:@NOUN|PROPN before(NOUN|ADJ)"
    underline: x
    alternatives: ["{x number=sing}'s", "{x}'s", "{x}'"]
    spotter: {chance: 0.88}
    message: “{x}” seems to name the owner of what follows, which English shows with an apostrophe.
    wrong: ["Yesterday was my [mother → mother's] birthday."]
    right: ["We slept at my beach house last night."]
