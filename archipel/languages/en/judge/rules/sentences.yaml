group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: deep-missing-word
    match: "x:@[space!=none !PUNCT]"
    underline: x
    alternatives: ["it {x}", "I {x}", "you {x}", "they {x}", "we {x}", "me {x}", "them {x}", "is {x}", "are {x}", "was {x}", "am {x}", "be {x}", "have {x}", "that {x}", "who {x}"]
    judge: {suspect: missing-word, doubt: 0.5, margin: 3}
    message:
      en: A word seems to be missing before “{x}”.
      fr: Il semble manquer un mot avant « {x} ».
    wrong: ["I found [hard → it hard] to sleep."]
    right: ["I worked hard to win."]

  - id: deep-missing-final-object
    match: 'after(VERB|ADP) x:@"."|","|"!"|"?"'
    underline: x
    alternatives: ["it{x}", "them{x}"]
    judge: {suspect: missing-word, doubt: 0.5, margin: 3}
    message:
      en: This verb or preposition seems to need an object, such as a pronoun.
      fr: Ce verbe ou cette préposition semble demander un complément, un pronom par exemple.
    wrong: ["She saw a nice coat and [bought → bought it]."]
    right: ["She saw a nice coat and smiled."]

  - id: deep-needless-word
    match: "x:@it|is|was|are|am|them[space!=none]"
    underline: x
    alternatives: [""]
    judge: {suspect: needless-word, doubt: 0.5, margin: 3}
    message:
      en: The sentence seems to be complete without “{x}”.
      fr: La phrase semble complète sans « {x} ».
    wrong: ["This is the book that I bought [it → ] in Paris."]
    right: ["I like this book and I bought it in Paris."]
