group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: deep-missing-word
    match: "x:@[space!=none !PUNCT]"
    underline: x
    alternatives: ["it {x}", "I {x}", "you {x}", "they {x}", "we {x}", "me {x}", "them {x}", "is {x}", "are {x}", "was {x}", "am {x}", "be {x}", "have {x}", "that {x}", "who {x}"]
    judge: {suspect: missing-word, margin: 2.5}
    message: A word seems to be missing before “{x}”.
    wrong: ["I found [hard → it hard] to sleep."]
    right: ["I worked hard to win."]

  - id: deep-needless-word
    match: "x:@it|is|was|are|am|them[space!=none]"
    underline: x
    alternatives: [""]
    judge: {suspect: needless-word, margin: 0}
    message: The sentence seems to be complete without “{x}”.
    wrong: ["This is the book that I bought [it → ] in Paris."]
    right: ["I like this book and I bought it in Paris."]
