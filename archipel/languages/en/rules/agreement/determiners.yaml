# A determiner and its noun differ in number. The rest of the phrase and the verb tell which of the two to mend.
group: agreement
type: agreement
topic: determiners
classes:
  same-in-singular: news means series species crossroads headquarters barracks thanks works whereabouts sports arts
    savings sales kinds sorts types
patterns:
  plural: NOUN[number=plur number!=sing heads=NP ends=NP !same-in-singular spelled!=*ics]
  singular: NOUN[number=sing number!=plur heads=NP ends=NP !plural-only known=yes]
  compound-goes-on: (NOUN[word!=yesterday|today|tomorrow|tonight] | "'"|'s|"-"|"/"|ago|later|earlier)
  countable-singular: NOUN[number=sing number!=plur heads=NP ends=NP !uncountable !collective]
  ends-here: not-before(<compound-goes-on> | and|or|"," NOUN | VERB[form=third could=NOUN])
  one-thing: (is|was|'s|am|'m|be|as|once|twice) (not|n't | ADV)?
  singular-verb: <mid-adverb>? (is|was|has|does)
automata:
  - id: this-with-plural
    match:
      - "determiner:@this[DET] not-before([time number=sing]) (NUM | few)? <plain-modifiers> NOUN[number=sing]? noun:<plural>"
      - "ADP[word!=except|in|than|as|like] determiner:@that[DET] NUM? <plain-modifiers> noun:<plural> not-before(<mid-adverb>? VG[finite])"
      - 'START determiner:@that <plain-modifiers> noun:<plural> before(VG[finite first.form!=third] [in!=VG]+ END)'
      - '(ADP all | all before(that ADJ? [could!=VERB])) determiner:@that <plain-modifiers> noun:<plural> not-before(<mid-adverb>? VG[finite])'
      - 'VERB[!reporting] determiner:@that[DET] NUM? <plain-modifiers> noun:<plural> before([!VERB could!=VERB]* END)'
    unless:
      - why: the plural begins a compound or a possessive
        followed-by: <compound-goes-on>
      - why: this may be the object, followed by how often or how long
        is: {noun: "after(NUM | few) [time]"}
        preceded-by: VERB
        example: She did this two weeks before the exam.
      - why: the last word may be the verb of a singular subject
        is: {noun: "after(NOUN) [could=VERB]"}
        example: I hope this medicine helps.
      - why: this may be a pronoun, and the next word its verb
        is: {determiner: "[clause-start]", noun: "[could=VERB]"}
        followed-by: not-before(PP? <mid-adverb>? VG[finite])
        example: This results in delays.
      - why: the next word is most often a verb, and an object follows it
        is: {determiner: "[clause-start]", noun: "after(this) [usually=VERB]"}
        followed-by: "[could=NOUN !auxiliary] to|for|of"
        example: This gives rise to a problem.
    fix: [{determiner: "{determiner number=plur from=DET}"}, {noun: "{noun number=sing}"}]
    message: “{determiner}” is singular but “{noun}” is plural. Before a plural, use “{determiner number=plur from=DET shape=lower}”.
    aliases:
      that-with-plural: {is: {determiner: that}}
    wrong:
      - "[This boots → These boots|This boot] are new."
      - I like [this two songs → these two songs].
      - I paid a lot for [that boots → those boots|that boot].
      - I don't like [that people → those people].
      - For all [that reasons → those reasons], I want a refund.
    right: ["This means war.", "This year students pay less.", "She did this years ago.", "I like this sports car.", "After that things got better.", "That cars are fast is obvious.", "All that glitters is not gold.", "Money is all that matters.", "That is all that people want."]

  - id: singular-determiner-and-verb
    priority: 1
    type: noun-number
    match: "determiner:@this|that[DET clause-start] <plain-modifiers> noun:<plural> verb:<singular-verb>"
    if: [{not: {is: {noun: things|people}}}]
    fix: {noun: "{noun number=sing}"}
    message: “{determiner}” and “{verb}” are both singular, so the noun between them should be singular too.
    wrong: ["This [problems → problem] is serious."]
    right: ["This species is rare."]

  - id: every-with-plural
    type: noun-number
    topic: noun-number
    match: "determiner:@every|each[DET] <plain-modifiers> not-before([plural-only] | others|people) noun:<plural> not-before(<compound-goes-on>)"
    unless:
      - why: each follows the plural subject, and the next word is its verb or object
        is: {determiner: each}
        preceded-by: (NOUN[number=plur] | PRON)
    fix: {noun: "{noun number=sing}"}
    message: “{determiner}” takes things one at a time, so the noun after it is singular.
    wrong: ["I swim every [mornings → morning]."]
    right: ["I swim every two days.", "We gave them each presents."]

  - id: one-with-plural
    type: noun-number
    topic: noun-number
    match: "not-after(NUM | NUM and | no|the|this|that|which|any|each|every|number|or|than|ADJ|NOUN|PROPN) @one[NUM in=NP] <plain-modifiers> noun:<plural> not-before(<compound-goes-on>)"
    unless:
      - why: one may be a pronoun, and the next word its verb
        is: {noun: "[could=VERB]"}
        preceded-by: not-after(VERB|ADP)
        example: One wonders why.
    fix: {noun: "{noun number=sing}"}
    message: After “one” the noun is singular.
    wrong: ["We stayed for one [weeks → week]."]
    right: ["We stayed for a hundred and one days.", "One hopes so."]

  - id: these-with-singular
    match: "determiner:@these|those[DET] <plain-modifiers> NOUN[number=sing]? noun:<singular> <ends-here>"
    unless:
      - why: these may be a pronoun, and the next word its verb
        is: {determiner: "[clause-start]", noun: "[could=VERB]"}
        followed-by: not-before(<mid-adverb>? VG[finite])
        example: These cost less.
      - why: the noun is plural as it stands, or is an adjective after a pronoun
        is: {noun: "staff|crew|youth|present"}
    fix: [{determiner: "{determiner number=sing}"}, {noun: "{noun number=plur}"}]
    message: “{determiner}” is plural but “{noun}” is singular. They must have the same number.
    wrong: ["[These machine → This machine|These machines] is broken."]
    right: ["These machine parts are new.", "Those present agreed."]

  - id: these-with-plural-meant
    priority: 1
    type: noun-number
    match:
      - "determiner:@these|those[DET] <plain-modifiers> NOUN[number=sing]? noun:<countable-singular> before(who|which|that? are|were|have | of NP[number=plur] are|were)"
      - "(all|both | NUM|many|some|most|all|any|each of) determiner:@these|those[DET] <plain-modifiers> noun:<countable-singular> <ends-here>"
    fix: {noun: "{noun number=plur}"}
    message: “{determiner}” and the words around it are plural, so “{noun}” should be plural too.
    wrong: ["These [book → books] are mine."]
    right: ["All these book covers are nice."]

  - id: a-with-plural
    type: noun-number
    topic: noun-number
    match: "determiner:@a|an[DET] <plain-modifiers> NOUN[number=sing !quantity-noun !number-word]? noun:<plural> not-before(<compound-goes-on>)"
    if: [{not: {of: determiner, preceded-by: "<one-thing> | ADP[word!=as|like] before(a|an NOUN)"}}]
    unless:
      - why: the plural may begin a compound
        followed-by: (VERB[could=NOUN form=base|ing] | and|or NOUN NOUN)
        example: They run a drugs testing programme.
      - why: the last word may be the verb
        is: {noun: "after([could=NOUN]) [could=VERB]"}
        preceded-by: not-after(VERB|ADP)
        example: A child dreams.
      - why: the word is not a true plural, or is part of a split word
        is: {noun: "(sports|commons|heavens|lots | after(ADJ) people | [spelled=*wards] | after(now a) days)"}
        example: They are a proud people.
      - why: the last letter of an abbreviation is not a plural ending
        is: {noun: 'after([shape=lower]) [shape=upper]'}
    fix: [{determiner: ""}, {noun: "{noun number=sing}"}]
    message: “{determiner}” means one, but “{noun}” is plural. Leave out the article, or make the noun singular.
    wrong: ["She has [a good friends → good friends|a good friend]."]
    right: ["We waited a good ten minutes.", "It is a means of transport.", "He has a sports car.", "A few days passed.", "She sent an SMS."]

  - id: a-with-singular-meant
    type: noun-number
    topic: noun-number
    match: "(<one-thing> | ADP[word!=as|like] before(a|an NOUN)) determiner:@a|an[DET] <plain-modifiers> NOUN[number=sing !quantity-noun !number-word]? not-before([plural-only] | people|sports|commons|lots|days | [shape=upper]) noun:<plural> not-before(<compound-goes-on> | and|or NOUN NOUN)"
    unless:
      - why: the last word is the subject of the next verb, after an opening phrase
        is: {noun: "after(NOUN) NOUN"}
        followed-by: <mid-adverb>? VERB
    fix: {noun: "{noun number=sing}"}
    message: “{determiner}” means one, so “{noun}” should be singular.
    wrong: ["She is a good [friends → friend]."]
    right: ["It is a sports car.", "Twice a week students meet here.", "It was an SMS."]
