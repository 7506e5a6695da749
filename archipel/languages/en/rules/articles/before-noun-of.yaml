# A countable noun that lacks its article before an of-phrase.
group: articles
type: article
topic: articles
classes:
  no-article-before-of: >-
    part kind sort type half head captain president chairman chair director manager leader king queen mayor secretary
    editor professor master champion winner chief author founder owner member way sight track hold charge notice note
    account place word proof evidence time use control advantage care issue top front course case point lack
automata:
  - id: no-article-before-noun-of
    match:
      - 'VERB[lemma=be|have|get|give|need|want|buy|see|carry|become|receive|show] <object-word>? noun:@NOUN[countable number=sing number!=plur starts=NP ends=NP shape=lower !mass !uncountable !bare-noun !office !no-article-before-of !misspelt] of not-before(course)'
    unless:
      - why: the noun may belong to a question word
        earlier: what|which
        barrier: PUNCT
    underline: noun
    fix: ["a {noun}", "the {noun}"]
    message: “{noun}” is countable and singular here, so it needs an article.
    wrong: ["She bought [box → a box|the box] of matches."]
    right: ["It is part of the plan.", "He became head of the school."]
