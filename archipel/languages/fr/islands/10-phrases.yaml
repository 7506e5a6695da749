pass: Verb groups, and the number and gender that a determiner gives its phrase.
automata:
  - id: verb-group
    match: "(VERB[lemma=avoir|être] <after-verb>){0,2} verb:@VERB not-before(<after-verb> VERB[form=participle])"
    build: VG
    head: verb
    examples: ["Elle [a déjà été invitée].", "Il [dort]."]

  - id: adjective-as-noun
    match: "@DET[in!=NP] head:ADJ[in!=NP]"
    build: NP
    head: head
    set: {person: 3}
    examples: ["[Ce dernier] est parti."]

  - id: plural-determiner
    match: "@NP[first.category=DET|NUM first.number=plur first.number!=sing first.shape!=number]"
    set: {number: plur}
    examples: ["[Les enfant] dort."]

  - id: determiner-in-doubt
    match: "@NP[first.category=DET first.number!=plur first.number=sing head.number=plur head.number!=sing]"
    set: {number: sing|plur}
    examples: ["[Le chats] dort."]

  - id: determiner-settles-number
    match:
      - "@NP[first.category=DET first.number!=plur first.number=sing head.number=sing head.number=plur]"
      - "@NP[first.category=DET first.number!=plur first.number=sing head.number!=sing|plur]"
      - "@NP[first.category=PROPN head.number!=plur]"
    set: {number: sing}
    examples: ["[Le prix] monte."]

  - id: determiner-settles-gender
    match: "phrase:@NP[first.category=DET gender=masc gender=fem NOUN]"
    set: {gender: "{phrase.first}"}
    examples: ["[Cette élève] dort."]
