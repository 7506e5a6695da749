group: articles
type: determiner
topic: determiners
automata:
  - id: you-for-your
    topic: possessives
    match:
      - after(in|for|of|about|during|with|from|on|at|to[ADP] | VERB[lemma=receive|read|use|put|start|enjoy|spend|change|lose|answer|visit|see] | VERB[lemma=send|give|tell] me|us) word:@you before(ADJ? (before([countable|mass|uncountable] | [quality=count])) NOUN[number=sing number!=plur usually=NOUN shape=lower word!=today|tomorrow|tonight|yesterday|part|care|need|work] (PUNCT|ADP|SCONJ|CCONJ | END | is|was|and))
      - after(<clause-start>) word:@you before(NOUN[countable|mass number=sing usually=NOUN could!=VERB] is|was|has)
    unless:
      - why: you ends an opening phrase, and the noun is the subject
        preceded-by: <clause-start> ADP
        followed-by: ADJ? NOUN VERB
        example: For you money is everything.
      - why: the noun is the object of an earlier verb
        preceded-by: VERB[ditransitive|transitive lemma!=thank|wait|answer|reply|look|be|have] (to|for|with|from)
        example: I will buy for you bread and milk.
      - why: the noun is a time, or calls the reader by a name
        followed-by: ADJ? [time word!=time|holiday|birthday] | ADJ? [human] PUNCT | next|last
        example: I will write to you next week.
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

  - id: other-and-count-noun-as-subject
    match: '<sentence-start> (ADV ","?)? phrase:other ADJ? word:@thing|reason|question|problem|point|advantage|disadvantage|idea|suggestion|example before(","? is|was|that|i|we|for)'
    priority: 1
    underline: phrase
    fix: another
    message: For one more thing, use “another”.
    wrong: ["[Other → Another] reason is the price."]
    right: ["The other reason is the price."]

  - id: a-with-mass-in-phrase
    type: article
    topic: uncountable-nouns
    match: article:@a|an rest:(ADJ? noun:food|delight|sadness|happiness|enthusiasm|technology|make-up|underwear|water|air|patience|health|attention|employment|chaos|tourism|satisfaction|communication|fuel|petrol|gasoline|fitness|planning|support|participation|suffering|violence|poverty|courage|safety) before("."|"!"|"," | for|and|because|to|by|with|between)
    unless:
      - why: a kind of the thing is meant
        example: They invented a new technology.
        is: {rest: "ADJ food|technology|air|water|fuel|sadness|happiness|enthusiasm|patience|courage"}
      - why: the noun names one kind, or a source of pleasure
        preceded-by: VERB[lemma=be] | as|what|such
    fix: "{rest}"
    message: Here “{noun}” cannot be counted, so it does not take “{article}”.
    wrong: ["We need to buy [a food → food]."]
    right: ["Rice is a healthy food.", "It was a delight."]
