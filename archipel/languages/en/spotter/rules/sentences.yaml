group: sentences
automata:
  - id: spotted-missing-verb
    type: sentence
    topic: sentence-structure
    match: "x:@ANY"
    underline: x
    alternatives:
      ["be {x}", "am {x}", "is {x}", "are {x}", "was {x}", "were {x}", "been {x}", "have {x}", "has {x}", "had {x}",
       "do {x}", "does {x}", "did {x}", "will {x}", "would {x}"]
    spotter: {chance: 0.8}
    message: A verb or an auxiliary seems to be missing before “{x}”.
    wrong: ["I think that this [very → is very] important for children."]
    right: ["I think that this very old house is for sale."]

  - id: spotted-needless-auxiliary
    type: sentence
    topic: sentence-structure
    match: "x:@am|is|are|was|were|be|been|do|does"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.88}
    message: The clause seems to have its verb already, and no need of “{x}”.
    wrong: ["The accident [was → ] happened near the school."]
    right: ["The accident was reported near the school."]

  - id: spotted-linking-word
    type: sentence
    topic: linking-words
    match: "x:@and|but|or|as|like|than|then|if|when|while|because|although|though|so|that|despite"
    underline: x
    alternatives:
      ["and", "but", "or", "as", "like", "than", "then", "if", "whether", "when", "while", "because", "although",
       "so", "that"]
    spotter: {chance: 0.8}
    message: “{x}” does not seem to be the word that links these two parts.
    wrong: ["My new flat is much bigger [that → than] the old one."]
    right: ["My new flat is so big that I get lost."]
