pass: Noun phrases that take in what follows them.
classes:
  share: lot lots plenty most some all half rest majority percent % none any couple loads remainder
automata:
  - id: time-ago
    match: "time:NP[kind=time] @ago|later|earlier"
    build: NP
    head: time
    set: {kind: time, size: extended}
    examples: ["We saw him [three weeks ago]."]

  - id: quantity-of
    match: "(NP[size=simple share] | NP[size=simple word=number first.word=a|an]) @of counted:NP[size=simple] (of NP[size=simple])*"
    build: NP
    head: counted
    set: {size: extended}
    examples: ["[Most of the pupils] were late.", "[A large number of pupils] were late."]
    right: ["The number of pupils is rising."]

  - id: noun-of-noun
    match: "main:NP[size=simple !personal-pronoun] @of[in!=UNIT] NP[size=simple] (of NP[size=simple])*"
    build: NP
    head: main
    set: {size: extended, kind: "{main}", person: "{main}"}
    examples: ["[The owner of the two shops] was away."]
