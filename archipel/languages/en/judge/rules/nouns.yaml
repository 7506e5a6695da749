group: nouns
type: noun-number
topic: noun-number
automata:
  - id: deep-noun-number
    match: "x:@NOUN[known=yes]"
    underline: x
    alternatives: ["{x number=plur}", "{x number=sing}"]
    judge: {suspect: wrong-number, margin: 3.5}
    message: “{x}” does not seem to have the right number (singular or plural) for this sentence.
    wrong: ["He put on his [shoe → shoes] and socks."]
    right: ["He put on his hat and socks."]
