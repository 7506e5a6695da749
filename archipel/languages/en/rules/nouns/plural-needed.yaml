# A singular noun where the words before it call for a plural.
group: nouns
type: noun-number
topic: noun-number
classes:
  unchanging: percent cent pence yen yuan head stone o'clock a.m. p.m. am pm kg km cm mm ml mg ft lb oz mph staff crew
    personnel youth half p h m k etc
  # Before other singular nouns, some can mean “I do not know which”.
  usually-several: question problem suggestion friend photo photograph picture example mistake rule tip fact student
    pupil lesson ticket souvenir present gift song sandwich vegetable flower egg apple biscuit shoe word sentence
    advantage disadvantage drawback activity exercise note comment recommendation complaint request minute hour week
    month shop book classmate colleague tourist customer visitor item product
  label: page room number no. chapter line class level grade year age size bus route channel flight platform gate section
    part stage step figure table version act unit lesson question exercise day week type model top
patterns:
  singular: NOUN[number=sing number!=plur heads=NP ends=NP !uncountable !plural-only !unchanging !number-word known=yes shape!=capital|mixed]
  counted: NOUN[countable number=sing number!=plur heads=NP ends=NP !collective !quantity-noun !unchanging shape!=capital]
  complete: not-before(NOUN|PROPN[word!=yesterday|today|tomorrow|tonight] | "'"|'s|"-"|"/" | and|or|"," ADJ? NOUN NOUN | VERB[form=third usually=NOUN] | VERB[form=ing] NOUN)
  first-noun: NOUN[number=sing !time-unit !unit !number-word]
automata:
  - id: singular-after-many
    level: sure
    match: "quantifier:@many|several|few|fewer|numerous|various[in=NP] (other|more)? <plain-modifiers> noun:<singular> <complete>"
    unless:
      - why: the quantifier may be a pronoun, and the next word its verb
        is: {quantifier: "[clause-start]", noun: "[could=VERB]"}
        followed-by: not-before(<mid-adverb>? VG[finite])
      - why: with a mass noun it is the quantifier that may be wrong
        is: {noun: "[mass word!=time|activity|opportunity|sport|film|change|difficulty|advantage|reason|benefit|detail|skill|difference|culture|language|company|family|class|disease]"}
      - why: time is not counted after too, so, how or very few
        is: {noun: time}
        preceded-by: (too|so|how|very|as|a | VERB[lemma=have|spend|take|waste|need|lose|save] NP?)
    underline: noun
    fix: "{noun number=plur}"
    message: “{quantifier}” means more than one, so the noun after it is plural.
    wrong: ["She has visited many [country → countries].", "Wait a few [minute → minutes]."]
    right: ["Many a student has failed.", "Many hope for peace.", "We saw several car parks."]

  - id: singular-after-numeral
    match: "numeral:@<counting-numeral> (other|more)? <plain-modifiers> noun:<singular> <complete>"
    unless:
      - why: the number is a label, a price or part of a date
        preceded-by: ([label|month] | PROPN | NOUN[shape=capital] | [shape=symbol] NUM? | "-"|":"|"/"|"."|"#")
      - why: the number and its noun describe something, as an adjective would
        preceded-by: (a|an|one|this|that|another|every|each) ADJ? (NUM to|or|and)?
      - why: after a possessive, figures may name a model
        is: {numeral: "after([case=possessive] | the) [shape=number]"}
      - why: an age can be used as a noun, or to describe one
        sentence-has: ([case=possessive] | the) NUM (and NUM)? [time-unit] old|olds | NUM ADJ[spelled=*-old|*-long]
      - why: the number and its noun describe what follows
        followed-by: (ADJ[word!=old|long|ago|next|last] | old|long|VERB[form=ing|participle]) ADJ? NOUN|PROPN
      - why: a list number opens the line
        is: {numeral: "START [shape=number]"}
      - why: the numbers are labels, and the last word is their verb
        is: {noun: "[could=VERB]"}
        preceded-by: NUM and
      - why: an abbreviation may have no plural
        is: {noun: "after([shape=lower]) [shape=upper]"}
      - why: a height in feet can keep the singular
        is: {noun: foot}
      - why: with a mass noun the number is more often a label or a measure
        is: {numeral: "[shape=number]", noun: "[!countable !unit !time-unit]"}
    underline: noun
    fix: "{noun number=plur}"
    message: After “{numeral}” the noun is plural.
    wrong: ["I have two [brother → brothers].", "She is 15 [year → years] old."]
    right: ["It is a ten minute walk.", "I have a 15 year old son.", "Take the number 12 bus.", "It rose by five percent."]

  - id: singular-after-one-of
    level: sure
    match: >-
      quantifier:one|each|either|neither|several|many|few|both|two|three @of (the|my|your|his|her|our|their|its|these|those) NUM? (most|least)?
      <plain-modifiers> noun:<singular> <complete>
    unless:
      - why: one can be a member of a group
        is: {noun: "[collective|quantity-noun] | following|past|future|best|first|last|latter|former|above"}
      - why: one stands for a noun already named
        preceded-by: (the|that|this | ADJ[word!=only])
      - why: a superlative can stand without its noun
        is: {noun: "[could=ADJ]"}
    underline: noun
    fix: "{noun number=plur}"
    message: “{quantifier} of” picks from several, so the noun after it is plural.
    wrong: ["It is one of the oldest [bridge → bridges] in Europe.", "One of my [friend → friends] is ill."]
    right: ["She is one of the family.", "It is one of the city's parks."]

  - id: singular-compound-after-plural-word
    match: "quantifier:@(many|several|few|both|various | one of the|my|your|his|her|our|their? most?) <plain-modifiers> (<first-noun>{1,2} | PROPN | PROPN|NOUN 's ADJ+) noun:<counted> <complete>"
    unless:
      - why: the last word may be the verb
        is: {noun: "[usually=VERB]"}
      - why: both may open a pair
        is: {quantifier: both}
        later: and
    underline: noun
    fix: "{noun number=plur}"
    message: After “{quantifier}” the noun is plural. In a compound, the last word takes the -s.
    wrong: ["We passed several petrol [station → stations]."]
    right: ["We passed several petrol stations."]

  - id: singular-after-a-lot-of
    match: >-
      quantifier:(lot|lots|plenty|couple|number|loads|hundreds|thousands|millions|dozens|majority|variety @of) (other)? <plain-modifiers> <first-noun>?
      noun:<counted> <complete>
    unless:
      - why: the noun also names an amount of something
        is: {noun: "room|ground|heart|luck|character|country|screen|play|fruit|film|egg|potato|tomato"}
    underline: noun
    fix: "{noun number=plur}"
    message: “{noun}” can be counted, so after “{quantifier}” it is plural.
    wrong: ["He has a lot of [friend → friends].", "It took a couple of [hour → hours]."]
    right: ["There is a lot of room.", "We saw a lot of car parks."]

  - id: singular-kind-after-plural-word
    level: sure
    match: "not-after(a|an|one|the|this|that|every|each|any|some|no|ADV|DET) quantifier:all|different|other|both noun:@kind|sort|type of"
    underline: noun
    fix: "{noun number=plur}"
    message: “{quantifier}” shows that there are several, so “{noun}” is plural.
    wrong: ["They sell all [kind → kinds] of cheese."]
    right: ["It is a different kind of cheese."]

  - id: singular-after-all-or-most
    match:
      - "(from|of|in|with|to|between) quantifier:@different <plain-modifiers> noun:<counted> <complete>"
      - "quantifier:(most|many|none|all @of) my|your|our|their|his|her|these <plain-modifiers> noun:NOUN[human number=sing number!=plur heads=NP ends=NP !collective] <complete>"
      - "quantifier:@both[DET starts=NP] <plain-modifiers> noun:<counted> <complete> not-before([!VERB]* and)"
      - "quantifier:@most[starts=NP] <plain-modifiers> noun:<counted> <complete>"
      - "quantifier:@all[in=NP] (these|those)? <plain-modifiers> noun:<counted> <complete>"
    unless:
      - why: all means the whole of a period
        is: {quantifier: all, noun: "[time]"}
      - why: most may make a superlative
        is: {quantifier: most}
        of: quantifier
        followed-by: not-before(NOUN)
    underline: noun
    fix: "{noun number=plur}"
    message: “{noun}” can be counted, so after “{quantifier}” it is plural when you mean more than one.
    wrong: ["All [passenger → passengers] must wait."]
    right: ["It rained all day.", "It is most kind of you."]

  - id: singular-after-some
    match: "quantifier:@some[in=NP] <plain-modifiers> noun:NOUN[usually-several number=sing number!=plur ends=NP] <complete>"
    unless:
      - why: some … or other is a set phrase
        followed-by: or other|another
    underline: noun
    fix: "{noun number=plur}"
    message: “{noun}” can be counted, so after “some” it is plural when you mean more than one.
    wrong: ["I have some [question → questions] for you."]
    right: ["For some reason he left.", "Come back some day."]

  - id: singular-after-pair-of
    level: sure
    match: "pair|pairs @of <plain-modifiers> noun:shoe|sock|boot|glove|jean|trouser|trainer|sandal|slipper|earring|ski|skate|scissor|pant|eye|hand|headphone|sneaker[ends=NP] <complete>"
    underline: noun
    fix: "{noun}s"
    message: A pair is two, so the noun after “pair of” is plural.
    wrong: ["I need a pair of [shoe → shoes]."]
    right: ["I need a pair of shoe laces."]

  - id: singular-complement-of-plural
    match: "NP[role=subject number=plur number!=sing word!=you human] VG[lemma=be|become] <plain-modifiers> noun:@NOUN[human could!=ADJ number=sing number!=plur ends=NP !collective] <complete>"
    unless:
      - why: two singular nouns may be joined, one for each person
        followed-by: and|or|","|of
    underline: noun
    fix: "{noun number=plur}"
    message: The subject is plural, so “{noun}”, which describes it, is plural too.
    wrong: ["We have been good [friend → friends] for years."]
    right: ["They are husband and wife.", "We are human."]
