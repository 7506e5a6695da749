group: prepositions
automata:
  - id: spotted-preposition-of-time
    type: preposition
    topic: time-prepositions
    match: "x:@about|across|after|against|along|among|around|as|at|before|between|by|during|for|from|in|inside|into|like|of|off|on|onto|out|over|since|through|throughout|to|towards|under|until|up|with|within when:NP[kind=time]"
    underline: x
    alternatives:
      ["at", "in", "on", "for", "during", "since", "until", "by", "from", "after", "within", "over", "throughout",
       ""]
    spotter: {chance: 0.88}
    message: “{x}” does not seem to be the word for this time, “{when}”. Hours, days, longer periods and lengths of time each have their own, and some have none.
    wrong: ["The party will be [in → on] Saturday."]
    right: ["I usually go running on Monday morning."]

  - id: spotted-preposition-of-place
    type: preposition
    topic: place-prepositions
    match: "x:@about|across|after|against|along|among|around|as|at|before|between|by|during|for|from|in|inside|into|like|of|off|on|onto|out|over|since|through|throughout|to|towards|under|until|up|with|within where:NP[kind=place]"
    underline: x
    alternatives: ["at", "in", "on", "to", "into", "from", "around", "through"]
    spotter: {chance: 0.88}
    message: “{x}” does not seem to fit “{where}”. English has different words for going to a place, being at a point, on a surface and inside a space.
    wrong: ["Last summer I went [in → to] Spain with my parents."]
    right: ["Last summer we stayed in the city."]

  - id: spotted-preposition-after-word
    type: preposition
    topic: prepositions
    match: "word:VERB|ADJ[!auxiliary] x:@about|across|after|against|along|among|around|as|at|before|between|by|during|for|from|in|inside|into|like|of|off|on|onto|out|over|since|through|throughout|to|towards|under|until|up|with|within"
    underline: x
    alternatives:
      ["about", "across", "after", "against", "along", "among", "around", "as", "at", "before", "between", "by",
       "during", "for", "from", "in", "inside", "into", "like", "of", "off", "on", "onto", "out", "over", "since",
       "through", "throughout", "to", "towards", "under", "until", "up", "with", "within"]
    spotter: {chance: 0.88}
    message: In this sense “{word}” does not seem to go with “{x}”. Learn the word together with its preposition.
    wrong: ["I am very interested [for → in] history."]
    right: ["The town is known by another name."]

  - id: spotted-preposition
    type: preposition
    topic: prepositions
    match: "x:@about|across|after|against|along|among|around|as|at|before|between|by|during|for|from|in|inside|into|like|of|off|on|onto|out|over|since|through|throughout|to|towards|under|until|up|with|within"
    underline: x
    alternatives:
      ["about", "across", "after", "against", "along", "among", "around", "as", "at", "before", "between", "by",
       "during", "for", "from", "in", "inside", "into", "like", "of", "off", "on", "onto", "out", "over", "since",
       "through", "throughout", "to", "towards", "under", "until", "up", "with", "within"]
    spotter: {chance: 0.8}
    message: “{x}” does not seem to be the preposition that English uses between these words.
    wrong: ["I spend a lot of money [in → on] clothes."]
    right: ["I put my cup on the newspaper."]

  - id: spotted-needless-preposition
    type: preposition
    topic: prepositions
    match: "word:ANY x:@about|across|after|against|along|among|around|as|at|before|between|by|during|for|from|in|inside|into|like|of|off|on|onto|out|over|since|through|throughout|to|towards|under|until|up|with|within"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.88}
    message: Here “{word}” seems to be followed directly by the next words, with no “{x}”.
    wrong: ["We visited [to → ] many museums in the city."]
    right: ["We went to many museums in the city."]

  - id: spotted-missing-preposition
    type: preposition
    topic: prepositions
    match: "word:[!PUNCT] x:@[space!=none !VERB]"
    underline: x
    alternatives:
      ["to {x}", "for {x}", "in {x}", "on {x}", "at {x}", "of {x}", "with {x}", "about {x}", "from {x}", "as {x}",
       "by {x}", "into {x}"]
    spotter: {chance: 0.88}
    message: "A preposition seems to be missing: “{word}” cannot be joined directly to “{x}” here."
    wrong: ["Last year we went [the → to the] beach every day."]
    right: ["Last year we cleaned the beach every day."]
