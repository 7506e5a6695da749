group: articles
type: determiner
topic: determiners
automata:
  - id: you-for-your
    topic: possessives
    match:
      - after(in|for|of|about|during|with|from|on|at|to[ADP] | VERB[lemma=receive|read|use|put|start|enjoy|spend|change|lose|answer|visit|see]) word:@you before(ADJ? NOUN[countable|mass|uncountable number=sing number!=plur usually=NOUN shape=lower word!=today|tomorrow|tonight|yesterday|part|care|need|work] (PUNCT|ADP|SCONJ|CCONJ | END | is|was|and))
      - after(<clause-start>) word:@you before(NOUN[countable|mass number=sing usually=NOUN could!=VERB] is|was|has)
    unless:
      - why: you ends an opening phrase, and the noun is the subject
        preceded-by: <clause-start> ADP
        followed-by: ADJ? NOUN VERB
      - why: the noun is the object of an earlier verb
        preceded-by: VERB[ditransitive|transitive lemma!=thank|wait|answer|reply|look|be|have] (to|for|with|from)
      - why: the noun is a time, or calls the reader by a name
        followed-by: ADJ? [time word!=time|holiday|birthday] | ADJ? [human] PUNCT | next|last
    fix: "your"
    message: Before a noun, use the possessive “your”, not “{word}”.
    wrong: ["Thank you for [you → your] letter."]
    right: ["I will see you next week.", "I bought for you flowers."]

  - id: your-with-apostrophe-s
    topic: possessives
    match: phrase:(owner:@your|our|their 's) before(ADJ? NOUN)
    fix: "{owner}"
    message: “{owner}” is already a possessive, so it takes no “'s”.
    wrong: ["I read [your's → your] letter."]
    right: ["I read your letter."]

  - id: much-more-with-plural
    topic: quantifiers
    match: word:@much before(more NOUN[number=plur number!=sing ends=NP !uncountable spelled!=*ics])
    fix: "many"
    message: Before “more” and a plural, use “many”, not “{word}”.
    wrong: ["There are [much → many] more cars now."]
    right: ["There is much more traffic now."]

  - id: such-kind-of
    match: not-after(no|any|some) word:@such before(kind|type|sort of)
    fix: ["this", "that"]
    message: English says “this kind of” or “that kind of”, and not “{word}” in this phrase.
    wrong: ["I avoid [such → this|that] kind of film."]
    right: ["I avoid such films."]

  - id: a-with-mass-in-phrase
    type: article
    topic: uncountable-nouns
    match: article:@a|an rest:(ADJ? noun:food|delight|sadness|happiness|enthusiasm|technology|make-up|underwear|water|air|patience) before("."|"!" | for|and|because)
    unless:
      - why: a kind of the thing is meant
        is: {rest: "ADJ food|technology|air|water"}
      - why: the noun names a source of pleasure
        is: {noun: "delight"}
        preceded-by: not-after(with)
      - why: the noun names one kind
        preceded-by: VERB[lemma=be] | as
    fix: "{rest}"
    message: Here “{noun}” cannot be counted, so it does not take “{article}”.
    wrong: ["We need to buy [a food → food]."]
    right: ["Rice is a healthy food.", "It was a delight."]

  - id: the-before-very
    type: article
    topic: articles
    match: after(VERB[lemma=be|have]) article:@the before(very|really ADJ[degree=positive !definite !ordinal word!=first|best|opposite|real] NOUN[countable|mass number=sing !uncountable] ("."|"!" | for|because|and))
    fix: "a"
    message: To describe something for the first time, use “a” or “an”, not “{article}”.
    wrong: ["It was [the → a] very long journey."]
    right: ["It was the very first day."]
