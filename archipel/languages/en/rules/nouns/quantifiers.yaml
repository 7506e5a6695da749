group: nouns
type: determiner
topic: quantifiers
patterns:
  plural: NOUN[number=plur number!=sing ends=NP !uncountable spelled!=*ics word!=thanks|news|means|sports|data|media]
  goes-on: (NOUN[word!=yesterday|today|tomorrow|tonight] | PART[word!=to] | "-")
maps:
  counted:
    {less: fewer, little: few}
automata:
  - id: much-with-plural
    level: sure
    match: quantifier:@much ADJ[degree=positive !quantifier]? noun:<plural> not-before(<goes-on>)
    unless:
      - why: much belongs to the verb, and the noun opens a clause
        preceded-by: ([!PUNCT word!=and|but|so] how | very|so|as)
        followed-by: <mid-adverb>? VG[finite lemma!=come|go|live|do|be|die|attend|arrive !modal] | VG[lemma=be] not-before(there)
        example: We know how much teachers can help!
      - why: much belongs to the verb
        preceded-by: very | VERB[lemma=like|love|enjoy] so
        example: I like very much films about space.
      - why: the clause with how much is the subject of a statement
        preceded-by: 'how'
        followed-by: '<mid-adverb>? VG[finite lemma!=come|go|live|die|attend|arrive] [word!="?"]* "."'
        example: I wonder how much nurses would earn.
      - why: much belongs to the verb, whose subject follows
        is: {noun: 'after(how much) ANY'}
        followed-by: 'VG[lemma=earn|spend|pay|cost|weigh|charge] "?"'
        example: How much [nurses earn]?
    underline: quantifier
    fix: "many"
    message: “{noun}” is plural, so use “many”. “{quantifier}” is for things that cannot be counted.
    wrong: ["There are too [much → many] cars.", "How [much → many] people came?", "How [much → many] seats were sold?", "I wonder how [much → many] people will come."]
    right: ["I know how much people care.", "We need much bigger rooms.", "How much people earn is private."]

  - id: less-with-plural
    match:
      - quantifier:@less noun:<plural> not-before(<goes-on>)
      - very|too|so quantifier:@little noun:<plural> not-before(<goes-on>)
      - 'only|just a quantifier:@little noun:<plural> not-before(<goes-on>)'
      - 'VERB|ADP a quantifier:@little noun:<plural> not-before(<goes-on>)'
    unless:
      - why: less belongs to an earlier phrase
        preceded-by: or|the
        example: The less cars cost, the more we drive.
      - why: little means small
        is: {noun: "children|kids|boys|girls|things|animals|pieces", quantifier: "little"}
        example: They are very little children.
    priority: 1
    underline: quantifier
    fix: "{quantifier map=counted}"
    message: “{quantifier}” is for things that cannot be counted, but “{noun}” is a plural.
    wrong: ["There are [less → fewer] buses now.", "We stayed a [little → few] days."]
    right: ["There is less traffic now."]

  - id: much-in-statement
    match: not-after(VG[polarity=negative] | [negative] ANY{0,4} | if|whether ANY{0,4}) after(i|we|you|they|he|she|it|there ADV? VERB[modal]? VERB[lemma=have|spend|take|need|cost|get|earn|save] me|us?) quantifier:@much before(money|time|fun|work|homework|food|traffic|experience not-before(NOUN|ADJ))
    unless:
      - why: much is right in a question or a negative sentence
        sentence-has: '"?" | [negative]'
        example: Do you think we have much time?
    fix: "a lot of"
    message: In a positive sentence, English prefers “a lot of” to “{quantifier}”.
    wrong: ["We had [much → a lot of] fun."]
    right: ["We don't have much time."]

  - id: almost-for-most
    match: not-after(VERB[lemma=be]) word:@almost before(of the|my|them|us|our|these | people|students|children)
    fix: ["most", "almost all"]
    message: “{word}” cannot stand before a noun by itself. Say “most” or “almost all”.
    wrong: ["[Almost → Most|Almost all] of my friends drive."]
    right: ["Almost all my friends drive."]

  - id: quantifier-without-of
    match:
      - word:@most|many|some|several|none|each|any|one[in!=UNIT] before(my|our|your|their|these|those ADJ? NOUN[number=plur] | the ADJ? NOUN[number=plur] | them|us[shape=lower])
      - a word:@lot before(ADJ[degree=positive !quantifier]? NOUN[number=plur|sing !time word!=people] | people|days|weeks|years|hours)
      - word:@plenty|lots before(ADJ[degree=positive !quantifier]? NOUN)
    unless:
      - why: the word ends its own phrase
        preceded-by: (the|this|that|which|no|every | ADJ|NUM) | parking | VERB[lemma=like|love|enjoy|help|change|thank] PRON? a?
        example: That is the one my friends chose.
      - why: the word is a pronoun or an adverb
        is: {word: "each|one|any"}
        preceded-by: (NOUN|PRON | for|to)
        example: We gave them each their keys.
    underline: word
    fix: "{word} of"
    message: Here “{word}” needs “of” before the words that follow.
    wrong: ["I know [most → most of] my neighbours.", "We have a [lot → lot of] problems."]
    right: ["I know most people here."]

  - id: a-lot-of-without-noun
    level: sure
    match: phrase:(a @lot) of before("."|"!"|"?" | because|and|but)
    unless:
      - why: of belongs to a noun that came earlier
        preceded-by: ((what|which|that | NOUN | something)) NP VERB[lemma=have|need]
    fix: "{phrase}"
    message: With no noun after it, “a lot” does not take “of”.
    wrong: ["I travel [a lot of → a lot]."]
    right: ["It is something we have a lot of."]

  - id: all-the-for-whole
    match: after(VERB|ADP) phrase:(@all the) before(world|house|story|show|film|book|journey|trip not-before((NOUN|PART | over)))
    underline: phrase
    fix: "the whole"
    message: For all of one thing, English says “the whole”.
    wrong: ["We cleaned [all the → the whole] house."]
    right: ["We cleaned all the rooms."]

  - id: determiner-before-all
    type: word-order
    match:
      - one:my|your|his|our|their other:@all before(ADJ? NOUN[word!=time|star])
      - not-after(DET|ADJ) one:@whole other:the|my|your|his|her|our|their
    fix: "{other} {one}"
    message: “{other}” comes before “{one}”, not after it.
    aliases:
      whole-before-determiner: {is: {one: whole}}
    wrong: ["I invited [my all → all my] friends.", "I worked [whole the → the whole] day."]
    right: ["She gave her all.", "I worked the whole day."]

  - id: not-for-no
    match: there is|are|was|were|'s word:@not before(NOUN[shape=lower !time usually=NOUN word!=lots|plenty|room|loads])
    underline: word
    fix: "no"
    message: Straight before a noun, use “no”.
    wrong: ["There are [not → no] buses today."]
    right: ["There is not much time."]

  - id: no-any
    level: sure
    match: "@no any"
    fix: "no"
    message: “No” already means “not any”, so “any” is not needed.
    wrong: ["I have [no any → no] idea."]
    right: ["I don't have any idea."]

  - id: every-with-people
    match: word:@every|each before(people not-before(PART|NOUN))
    fix: "all"
    message: “{word}” takes a singular noun. With the plural “people”, use “all”.
    wrong: ["[Every → All] people need sleep."]
    right: ["Every person needs sleep."]
