group: nouns
type: determiner
topic: determiners
automata:
  - id: others-before-noun
    level: sure
    match:
      - not-after(each | ",") word:@others[shape=lower|capital] ADJ[!postposed]? noun:NOUN[number=plur usually=NOUN]
      - each:each word:@others not-before(NOUN|ADJ|PART[word!=to])
    unless:
      - why: others is a pronoun, and the noun is a second object or a new subject
        is: {noun: "[word!=people|things|students|countries|activities]"}
        preceded-by: VERB[ditransitive] the? | for|to|while|in|with|among
        example: For others holidays are a burden.
    underline: word
    fix: "other"
    message: Before a noun and after “each”, “other” never takes -s.
    aliases:
      each-others: {matched: each}
    wrong: ["I met [others → other] students.", "They help each [others → other]."]
    right: ["Some left and others stayed.", "We give others presents."]

  - id: another-with-plural
    match: word:@another ADJ[!quantifier]? noun:(NOUN[number=plur number!=sing ends=NP spelled!=*ics word!=thanks|means|sports] | NOUN[uncountable ends=NP]) not-before(NOUN | PART[word!=to] | "-")
    unless:
      - why: one another is a pronoun
        preceded-by: one | or
        example: They give one another presents.
    underline: word
    fix: ["other", {noun: "{noun number=sing}"}]
    message: “{word}” means “one more”, so it cannot go with “{noun}”.
    wrong: ["We visited [another towns → other towns]."]
    right: ["We stayed another two days."]

  - id: other-with-singular
    match: after(VERB|ADP | and | <sentence-start>) word:@other ADJ? noun:NOUN[countable|also-counted number=sing number!=plur ends=NP !collective word!=hand] not-before(NOUN | PART[word!=to] | "-" | are|were)
    underline: word
    fix: ["another", {noun: "{noun number=plur}"}, "the other"]
    message: Before a singular noun like “{noun}”, use “another” or “the other”.
    wrong: ["We went to [other hotel → another hotel]."]
    right: ["We went to the other hotel."]

  - id: the-another
    match: after(the|my|your|his|our|their|any|some|no|each) word:@another
    fix: "other"
    message: “{word}” already holds the article “an”. After a determiner, use “other”.
    wrong: ["One is red and the [another → other] is blue."]
    right: ["Give her another one."]

  - id: other-as-plural-pronoun
    match:
      - after(ADP[word!=of] | VERB[lemma=help] | some|many) word:@other before("."|"!"|"?")
      - after(while|but|and|whereas|some) word:@other before(are|were|have|think|say|prefer|do|can)
    fix: "others"
    message: With no noun after it, “{word}” takes -s in the plural.
    wrong: ["Some like tea while [other → others] prefer coffee."]
    right: ["They talk to each other."]
