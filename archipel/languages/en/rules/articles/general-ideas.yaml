group: articles
type: article
topic: articles
automata:
  - id: the-before-bare-abstraction
    match: "article:@the (modern|human|daily|everyday)? name:technology|science|fashion|society|nature|humanity|mankind|pollution|tourism|unemployment|poverty|globalisation|happiness|friendship[shape=lower] before(\".\"|\",\"|\"!\"|\"?\"|and|because|but | <mid-adverb>? VG[finite])"
    unless:
      - why: a phrase or a clause after it says which one is meant
        followed-by: (and NOUN)? (of|that|which|behind|for | VERB[form=participle] ADP)
      - why: a society is also a club, and a friendship may be a given one
        is: {name: society|friendship|fashion}
        followed-by: <mid-adverb>? VG[tense=past]
      - why: a technology that exists, works or is used is a particular one
        followed-by: <mid-adverb>? VG[lemma=exist|work|use|cost|test|license|meet]
    fix: {article: ""}
    message: If you mean “{name}” in general, it takes no “the”.
    wrong: ["Children learn a lot from [the → ] nature."]
    right: ["The nature of the work is unclear.", "The society was founded in 1900."]
