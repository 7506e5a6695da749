group: prepositions
type: preposition
topic: prepositions
automata:
  - id: deep-wrong-preposition
    match: "x:@in|on|at|to|for|of|with|about|from|by|into|during|since|until|through|over|under|among|between|within|inside|towards[ADP|SCONJ]"
    underline: x
    alternatives: [in, on, at, to, for, of, with, about, from, by, into, during, as]
    judge: {suspect: wrong-preposition, margin: 3.5}
    message: “{x}” does not seem to be the preposition that English uses here.
    wrong: ["The keys are [at → in] my pocket."]
    right: ["The keys are in my pocket."]

  - id: deep-missing-preposition
    match: "after(VERB|ADJ|ADV|NOUN|PRON|PROPN) x:@[starts=NP space!=none]"
    underline: x
    alternatives: ["to {x}", "for {x}", "in {x}", "on {x}", "at {x}", "of {x}", "with {x}", "about {x}", "from {x}"]
    judge: {suspect: missing-preposition, margin: 7}
    message: A preposition seems to be missing before “{x}”.
    wrong: ["She was staring [the → at the] wall."]
    right: ["She was painting the wall."]

  - id: deep-needless-preposition
    match: "x:@to|for|about|with|in|at|of|on|from[ADP]"
    underline: x
    alternatives: [""]
    judge: {suspect: needless-preposition, margin: 1}
    message: English does not seem to need “{x}” here.
    wrong: ["They reached [to → ] the summit at noon."]
    right: ["They walked to the summit."]
