# Nouns whose number is settled by a word some way off.
group: nouns
type: noun-number
topic: noun-number
patterns:
  counted: NOUN[countable number=sing number!=plur shape=lower ends=NP !collective !quantity-noun !bare-noun !abstract-too !time !misspelt]
automata:
  - id: singular-listed-with-plural
    match:
      - NOUN[number=plur number!=sing] @and word:(NOUN[human|vehicle|animal number=sing number!=plur ends=NP !collective !bare-noun] | after([place] and) <counted>) before(PUNCT|ADP | VG)
      - NOUN[number=plur number!=sing] @"," word:NOUN[vehicle|animal|human number=sing number!=plur ends=NP !collective !office] before("," | etc|"etc." | and|or NOUN[number=plur])
      - (NOUN[number=plur] ","? (such @as | @like|including)) word:(<counted> | NOUN[animal number=sing]) before(","|and|or|".")
      - (ADP|VERB) word:<counted> @and NOUN[number=plur number!=sing countable ends=NP] before(PUNCT|ADP)
    unless:
      - why: one determiner goes with both nouns
        preceded-by: "(my|your|his|her|our|their|'s) (ADJ|NUM|NOUN){0,2}"
      - why: a means of transport takes no article after by
        example: They came by car and buses were empty, or by train and buses.
        of: word
        preceded-by: by
    underline: word
    fix: "{word number=plur}"
    message: The other nouns here are plural, and “{word}” seems to name several as well.
    wrong: ["We saw singers and [dancer → dancers] from Peru.", "I like animals such as [tiger → tigers]."]
    right: ["I love my sisters and brother."]

  - id: lone-person-after-preposition
    match: (for|by|from|with|among|between|than) word:@human|student|customer|pupil|tourist|visitor|teenager|passenger|journalist|reader|spectator|person|adult before(PUNCT|ADP|SCONJ | who) not-before((to|by|after | ",") NOUN|ADJ)
    priority: 1
    underline: word
    fix: "{word number=plur}"
    message: For people in general, use the plural.
    wrong: ["The museum is free for [student → students]."]
    right: ["It passes from person to person."]

  - id: singular-complement-of-plural
    match: "NP[is=subject number=plur word!=you] ADV? VG[lemma=be|become] ADV? (my|our|your|his|her|their)? (best | <plain-modifiers>) noun:@NOUN[human could!=ADJ number=sing number!=plur ends=NP !collective] not-before(<noun-continues>)"
    unless:
      - why: two singular nouns may be joined, one for each person
        followed-by: and|or|","|of
    priority: 1
    underline: noun
    fix: "{noun number=plur}"
    message: The subject is plural, so “{noun}”, which describes it, is plural too.
    wrong: ["We have been good [friend → friends] for years."]
    right: ["They are husband and wife.", "We are human."]

  - id: one-thing-for-several-owners
    fluent: no
    match:
      - owner:(our|their | people 's) noun:@mind|name|head[ends=NP] not-before(<noun-continues> | of)
      - VERB[lemma=lose|risk|save|spend|live|end|give|enjoy|change|start|ruin|waste|devote|plan has=subject] owner:their whole|entire? noun:@life not-before(<noun-continues> | together|of)
      - (VERB[lemma=lose|risk|save|spend|live|change|ruin|improve|plan|enjoy has!=subject] | rest of | role|part|things in) owner:(their | people 's) noun:@life not-before(<noun-continues> | together|of)
    unless:
      - why: their stands for one person
        example: Everyone should enjoy their life.
        is: {owner: their}
        earlier: everyone|everybody|someone|somebody|anyone|anybody|nobody|each|every|person|who|whoever | a|an [human]
      - why: they have one opinion between them
        example: They changed their mind.
        is: {noun: mind}
        preceded-by: "[lemma=change] | up | to"
    underline: noun
    fix: "{noun number=plur}"
    message: “{owner}” speaks of several people, who each have their own “{noun}”, so English uses the plural.
    wrong: ["Many people spend their [life → lives] in one town."]
    right: ["She spent her life there."]

  - id: one-kind-of-several-things
    match: phrase:(this|that kind:@kind|type|sort) of ADJ? noun:NOUN[countable number=plur number!=sing ends=NP word!=people]
    underline: phrase
    fix: ["{phrase.first map=several} {kind number=plur}", {noun: "{noun number=sing}"}]
    message: “{phrase} of” is singular, but “{noun}” is plural. Make both singular, or both plural.
    wrong: ["I like [this kind of stories → these kinds of stories|this kind of story]."]
    right: ["I like this kind of story."]
maps:
  several: {this: these, that: those}
