group: adjectives-adverbs
automata:
  - id: spotted-word-family
    type: word-form
    topic: word-families
    match: "x:@NOUN|ADJ|ADV|VERB[known=yes !auxiliary !modal]"
    underline: x
    alternatives: ["{x as=ADJ}", "{x as=NOUN}", "{x as=ADV}", "{x as=VERB}"]
    spotter: {chance: 0.88}
    message: This place seems to need another word of the family of “{x}”. Is it a thing, a quality, a manner or an action?
    wrong: ["It was a very [success → successful] party."]
    right: ["The way to the station is very easy."]
