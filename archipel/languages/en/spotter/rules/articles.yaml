group: articles
automata:
  - id: spotted-missing-the
    type: article
    topic: articles
    match: "x:@[NOUN|ADJ|PROPN|ADV|VERB|NUM|DET]"
    underline: x
    alternatives: ["the {x}"]
    spotter: {chance: 0.88}
    message: An article seems to be missing before “{x}”. English puts one before a particular thing, which the reader can identify.
    wrong: ["It was the worst day of [week → the week] for us."]
    right: ["It was the worst day of spring for us."]

  - id: spotted-missing-a
    type: article
    topic: articles
    match: "x:@[NOUN|ADJ|PROPN|ADV|VERB|NUM|DET]"
    underline: x
    alternatives: ["a {x}"]
    spotter: {chance: 0.95}
    message: An article seems to be missing before “{x}”. One thing that can be counted, and is new to the reader, needs one.
    wrong: ["My uncle lives in [small → a small] village near the sea."]
    right: ["My uncles live in small villages near the sea."]

  - id: spotted-needless-the
    type: article
    topic: articles
    match: "x:@the"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.95}
    message: “{x}” points to a particular thing. Things in general, most names and many set phrases take no article.
    wrong: ["I think that [the → ] money cannot buy happiness."]
    right: ["I think that the money is in the drawer."]

  - id: spotted-needless-a
    type: article
    topic: articles
    match: "x:@a|an"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.95}
    message: “{x}” goes with one thing that can be counted, and what follows does not seem to be that.
    wrong: ["They are [a → ] very friendly people."]
    right: ["We had a picnic in a small park."]

  - id: spotted-wrong-article
    type: article
    topic: articles
    match: "x:@the|a|an|one"
    underline: x
    alternatives: ["the", "a"]
    spotter: {chance: 0.88}
    message: “{x}” does not seem to fit. The definite article is for a thing that the reader can identify, the indefinite for any one of its kind.
    wrong: ["It was [a → the] first time that I saw the sea."]
    right: ["It was a first attempt, and it failed."]

  - id: spotted-determiner
    type: determiner
    topic: determiners
    match: "x:@the|a|an|this|that|these|those|some|any|no|each|every|all|both|another|other|others|much|many|few|fewer|little|less|my|your|his|her|its|our|their"
    underline: x
    alternatives:
      ["the", "a", "this", "that", "these", "those", "some", "any", "no", "each", "every", "all", "both", "another",
       "other", "others", "much", "many", "few", "fewer", "little", "less", "my", "your", "his", "her", "its",
       "our", "their", ""]
    spotter: {chance: 0.88}
    message: "“{x}” does not seem to go with what it stands for: check its number, and whose or which thing you mean."
    wrong: ["Many people spend all [his → their] money on clothes."]
    right: ["My brother spends all his money on clothes."]
