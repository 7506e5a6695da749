group: punctuation
type: punctuation
topic: commas
automata:
  - id: deep-missing-comma
    match: "after([!PUNCT]) x:@[!PUNCT space!=none]"
    underline: x
    alternatives: [", {x}"]
    judge: {suspect: missing-comma, margin: 8.5}
    message: A comma seems to be missing before “{x}”, to keep two parts of the sentence apart.
    wrong: ["We bought apples[ pears → , pears] and plums at the market."]
    right: ["The man who lives next door is a cook."]

  - id: deep-needless-comma
    match: 'x:@","'
    underline: x
    alternatives: [""]
    judge: {suspect: needless-comma, margin: 5.5}
    message: This comma seems to part words that belong together.
    wrong: ["We did not know[, → ] where the station was."]
    right: ["If it rains, we will stay in."]
