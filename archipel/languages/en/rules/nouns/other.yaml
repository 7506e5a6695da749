group: nouns
type: determiner
topic: determiners
automata:
  - id: others-before-noun
    level: sure
    match: not-after(each | ",") word:@others[shape=lower|capital] (ADJ[!postposed]? noun:NOUN[number=plur usually=NOUN])
    unless:
      - why: others is a pronoun, and the noun is a second object or a new subject
        is: {noun: "[word!=people|things|students|countries|activities]"}
        preceded-by: VERB[ditransitive] the? | for|to|while|in|with|among
    underline: word
    fix: "other"
    message: Before a noun, “other” never takes -s.
    wrong: ["I met [others → other] students."]
    right: ["Some left and others stayed.", "We give others presents."]

  - id: another-with-plural
    match: word:@another ADJ[!quantifier]? noun:(NOUN[number=plur number!=sing ends=NP spelled!=*ics word!=thanks|means|sports] | NOUN[uncountable ends=NP]) not-before(NOUN | PART[word!=to] | "-")
    unless:
      - why: one another is a pronoun
        preceded-by: one | or
    underline: word
    fix: ["other", {noun: "{noun number=sing}"}]
    message: “{word}” means “one more”, so it cannot go with “{noun}”.
    wrong: ["We visited [another towns → other towns]."]
    right: ["We stayed another two days."]

  - id: other-with-singular
    match: after((VERB|ADP | <sentence-start>)) word:@other ADJ? noun:NOUN[countable number=sing number!=plur ends=NP !collective] not-before(NOUN | PART[word!=to] | "-" | are|were)
    unless:
      - why: the phrase is “on the other hand”
        is: {noun: "hand"}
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

  - id: each-others
    level: sure
    match: each word:@others not-before(NOUN|ADJ|PART[word!=to])
    underline: word
    fix: "other"
    message: “Each other” never takes -s.
    wrong: ["They help each [others → other]."]
    right: ["They help each other."]

  - id: other-as-plural-pronoun
    match:
      - after(ADP[word!=of] | VERB[lemma=help]) word:@other before("."|"!"|"?")
      - after(while|but|and|whereas|some) word:@other before(are|were|have|think|say|prefer|do|can)
    unless:
      - why: or other is a set phrase
        preceded-by: or|each
    fix: "others"
    message: With no noun after it, “{word}” takes -s in the plural.
    wrong: ["Some like tea while [other → others] prefer coffee."]
    right: ["They talk to each other."]
