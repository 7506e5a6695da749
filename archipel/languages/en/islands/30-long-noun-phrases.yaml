pass: Noun phrases that take in what follows them.
automata:
  - id: time-ago
    match: "time:NP[kind=time] @ago|later|earlier"
    build: NP
    head: time
    set: {kind: time, size: extended}
    examples: ["We saw him [three weeks ago]."]

  - id: quantity-of
    match: "NP[size=simple lemma=lot|plenty|most|some|all|half|rest|majority|percent|none|any|couple] @of counted:NP[size=simple] (of NP[size=simple])*"
    build: NP
    head: counted
    set: {size: extended}
    examples: ["[Most of the pupils] were late."]

  - id: noun-of-noun
    match: "main:NP[size=simple !personal-pronoun] @of[in!=UNIT] NP[size=simple] (of NP[size=simple])*"
    build: NP
    head: main
    set: {size: extended, kind: "{main}"}
    examples: ["[The owner of the two shops] was away."]
