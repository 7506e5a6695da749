group: articles
type: article
topic: articles
automata:
  - id: deep-missing-article
    match: "not-after(DET) x:@[starts=NP NOUN|ADJ|PROPN|ADV|VERB|NUM space!=none]"
    underline: x
    alternatives: ["the {x}", "a {x}", "my {x}", "your {x}", "their {x}", "our {x}", "his {x}", "her {x}"]
    judge: {suspect: missing-article, margin: 6.5}
    message: An article or another determiner seems to be missing before “{x}”.
    wrong: ["We sat under [tree → a tree] and ate our lunch."]
    right: ["We sat under trees and ate our lunch."]

  - id: deep-needless-article
    match: "x:@the|a|an[DET]"
    underline: x
    alternatives: [""]
    judge: {suspect: needless-article, margin: 3}
    message: English does not seem to need “{x}” here. General ideas and many set phrases take no article.
    wrong: ["We talked about [the → ] politics all night."]
    right: ["We talked about the film all night."]

  - id: deep-wrong-article
    match: "x:@the|a|an|one|this[DET|NUM]"
    underline: x
    alternatives: [the, a, my, your, his, her, our, their]
    judge: {suspect: wrong-article, margin: 6.5}
    message: “{x}” does not seem to fit here. Is the thing already known, any one of its kind, or somebody's own?
    wrong: ["She brushed [the → her] teeth and went to bed."]
    right: ["She opened the door and went to bed."]
