group: word-order
automata:
  - id: spotted-swap
    type: word-order
    topic: word-order
    match: "x:(one:@[!PUNCT space!=none] other:[!PUNCT space!=none])"
    underline: x
    alternatives: ["{other} {one}"]
    spotter: {chance: 0.88}
    message: English seems to put the two words of “{x}” the other way round here.
    wrong: ["I would like to know where [can I → I can] buy a ticket."]
    right: ["Where can I buy a ticket?"]
