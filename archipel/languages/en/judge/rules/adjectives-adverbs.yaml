group: adjectives-adverbs
type: word-form
topic: word-families
automata:
  - id: deep-word-family
    match: "x:@NOUN|ADJ|ADV|VERB[known=yes !auxiliary !modal]"
    underline: x
    alternatives: ["{x as=ADJ}", "{x as=NOUN}", "{x as=ADV}", "{x as=VERB}"]
    judge: {suspect: wrong-family, margin: 1}
    message: This place seems to need another word of the same family as “{x}”.
    wrong: ["Money does not bring [happy → happiness]."]
    right: ["Money does not make you happy."]
