# A singular noun where the words before it call for a plural.
group: nouns
type: noun-number
topic: noun-number
classes:
  unchanging: percent cent pence yen yuan head stone o'clock a.m. p.m. am pm kg km cm mm ml mg ft lb oz mph staff crew
    personnel youth half p h m k etc
  # Before other singular nouns, some can mean “I do not know which”.
  usually-several: thing question problem suggestion friend photo photograph picture example mistake rule tip fact student
    pupil lesson ticket souvenir present gift song sandwich vegetable flower egg apple biscuit shoe word sentence
    advantage disadvantage drawback activity note comment recommendation complaint request minute hour week month shop
    book classmate colleague tourist customer visitor item product advertisement answer opinion building area country city
  # These can be uncounted, but hardly after a word for a number of things.
  mostly-counted: activity advantage reason opportunity film company subject competition detail way kind benefit chance
    difference skill language sport culture class family disease part holiday change
  label: page room number no. chapter line class level grade year age size bus route channel flight platform gate section
    part stage step figure table version act unit lesson question exercise day week type model top
patterns:
  singular: NOUN[number=sing number!=plur heads=NP ends=NP !uncountable !plural-only !unchanging !number-word known=yes shape!=capital|mixed word!=today|tomorrow|tonight|yesterday|noon|midnight]
  counted: NOUN[countable|mostly-counted number=sing number!=plur heads=NP ends=NP !quantity-noun !unchanging !number-word shape!=capital]
  complete: not-before(NOUN|PROPN[word!=yesterday|today|tomorrow|tonight] | "'"|'s|"-"|"/" | and|or|"," ADJ? NOUN NOUN | VERB[form=third usually=NOUN] | VERB[form=ing] NOUN)
  first-noun: NOUN[number=sing !time-unit !unit !number-word]
automata:
  - id: singular-after-many
    level: sure
    match: "quantifier:@many|several|few|fewer|numerous|various[in=NP] (other|more)? <plain-modifiers> noun:<singular> <complete>"
    unless:
      - why: the quantifier may be a pronoun, and the next word its verb
        example: Few benefit from it.
        is: {quantifier: "[clause-start]", noun: "[could=VERB]"}
        followed-by: not-before(<mid-adverb>? VG[finite])
      - why: with a mass noun it is the quantifier that may be wrong
        example: For many life is hard.
        is: {noun: "[mass !mostly-counted word!=time|difficulty]"}
      - why: time is not counted after too, so, how or very few
        is: {noun: time}
        preceded-by: (too|so|how|very|as|a | VERB[lemma=have|spend|take|waste|need|lose|save] NP?)
        example: We have [few time] left.
    underline: noun
    fix: "{noun number=plur}"
    message: “{quantifier}” means more than one, so the noun after it is plural.
    aliases:
      many-time-for-times: {is: {noun: time}}
    wrong: ["She has visited many [country → countries].", "Wait a few [minute → minutes].", "I have been there many [time → times]."]
    right: ["Many a student has failed.", "Many hope for peace.", "We saw several car parks.", "It crosses many time zones."]

  - id: singular-after-numeral
    match: "numeral:@<counting-numeral> (other|more)? <plain-modifiers> noun:<singular> not-after([shape=lower] [shape=upper]) <complete>"
    unless:
      - why: the number is a label, a price or part of a date
        preceded-by: ([label|month] | PROPN | NOUN[shape=capital] | [shape=symbol] NUM? | "-"|":"|"/"|"."|"#")
      - why: the number and its noun describe something, as an adjective would
        preceded-by: (a|an|one|this|that|another|every|each) ADJ? (NUM to|or|and)?
        example: It is a [ten minute] from here.
      - why: after a possessive, figures may name a model
        is: {numeral: "after([case=possessive] | the) [shape=number]"}
        example: I sold my 500 model.
      - why: an age can be used as a noun, or to describe one
        sentence-has: ([case=possessive] | the) NUM (and NUM)? [time-unit] old|olds | NUM ADJ[spelled=*-old|*-long]
        example: She teaches the five and [six year] olds.
      - why: the number and its noun describe what follows
        followed-by: (ADJ[word!=old|long|ago|next|last] | old|long|VERB[form=ing|participle]) ADJ? NOUN|PROPN
        example: We offer [two week] intensive courses.
      - why: a list number opens the line
        is: {numeral: "START [shape=number]"}
        example: 2 cup of flour
      - why: the numbers are labels, and the last word is their verb
        is: {noun: "[could=VERB]"}
        preceded-by: NUM and
        example: Chapters two and three report on the results.
      - why: a height in feet can keep the singular
        is: {noun: foot}
        example: He is six foot.
      - why: the number is an hour, and its time zone follows
        is: {numeral: after(at|by|until|from|to|before|after) ANY, noun: "after(ADJ|PROPN) time"}
        example: We land at six local time.
      - why: with a mass noun the number is more often a label or a measure
        is: {numeral: "[shape=number]", noun: "[!countable !unit !time-unit]"}
        example: It gives 24 service.
    underline: noun
    fix: "{noun number=plur}"
    message: After “{numeral}” the noun is plural.
    wrong: ["I have two [brother → brothers].", "She is 15 [year → years] old."]
    right: ["Take the number 12 bus.", "It rose by five percent.", "We start at nine tomorrow."]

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
        example: It is the one of the bridge.
      - why: a superlative can stand without its noun
        is: {noun: "[could=ADJ]"}
        example: This song is one of my [favourite].
    underline: noun
    fix: "{noun number=plur}"
    message: “{quantifier} of” picks from several, so the noun after it is plural.
    wrong: ["It is one of the oldest [bridge → bridges] in Europe.", "One of my [friend → friends] is ill."]
    right: ["She is one of the family.", "It is one of the city's parks."]

  - id: singular-after-a-lot-of
    match:
      - quantifier:(lot|lots|plenty|couple|number|loads|hundreds|thousands|millions|dozens|majority|variety|range|series|group|collection|set|bunch|list|selection|full|pile|crowd @of) other? <plain-modifiers> <first-noun>? noun:<counted> <complete>
      - quantifier:@(many|several|few|both|various | one of the|my|your|his|her|our|their? most?) <plain-modifiers> compound:(<first-noun>{1,2} | PROPN | PROPN|NOUN 's ADJ+) noun:<counted> <complete>
      - quantifier:@many|several|various|few|these|those <plain-modifiers> noun:[any-reading NOUN countable !number-word usually=NOUN number=sing number!=plur shape=lower] <complete> not-before(ADJ)
      - quantifier:(couple @of) noun:time <complete>
    unless:
      - why: the noun also names an amount of something
        example: The soup has a lot of potato in it.
        is: {noun: "[abstract-too] | promise|ground|screen|country|film|competition|company|detail|sport|culture|skill|activity|change|class|family|difference|opportunity|reason|language|disease|benefit|part"}
        not: {is: {quantifier: "[word!=lot|lots|plenty|loads|full] ANY*"}}
      - why: the words before of name one thing, and not several
        example: The number of room is on the key, and so is this variety of apple.
        preceded-by: this|that|which|what|new|same|each|one|phone|age
        is: {quantifier: "variety|number|range|group of"}
      - why: both may open a pair
        example: It helps both the language teacher and the pupil, and both city centre and suburb.
        is: {quantifier: both}
        later: and
    underline: noun
    fix: "{noun from=NOUN number=plur}"
    message: “{noun}” can be counted, so after “{quantifier}” it is plural.
    aliases:
      singular-compound-after-plural-word: {matched: compound}
      counted-noun-after-amount: {not: {matched: compound}}
    wrong:
      - "He has a lot of [friend → friends]."
      - "It took a couple of [hour → hours]."
      - "They left for a variety of [reason → reasons]."
      - "We passed several petrol [station → stations]."
    right: ["There is a lot of room.", "We saw a lot of car parks."]

  - id: singular-kind-after-plural-word
    level: sure
    match:
      - not-after(a|an|one|the|this|that|every|each|any|some|no|ADV|DET) quantifier:all|different|other|both noun:@kind|sort|type of
      - quantifier:(pair|pairs @of) <plain-modifiers> noun:shoe|sock|boot|glove|jean|trouser|trainer|sandal|slipper|earring|ski|skate|scissor|pant|eye|hand|headphone|sneaker[ends=NP] <complete>
    underline: noun
    fix: "{noun}s"
    message: “{quantifier}” shows that there is more than one, so “{noun}” is plural.
    aliases:
      singular-after-pair-of: {is: {quantifier: ANY of}}
    wrong: ["They sell all [kind → kinds] of cheese.", "I need a pair of [shoe → shoes]."]
    right: ["It is a different kind of cheese.", "I need a pair of shoe laces."]

  - id: singular-after-all-or-most
    match:
      - (ADP | VERB[lemma!=be]) quantifier:@different <plain-modifiers> noun:<counted> <complete>
      - quantifier:(most|many|none|all|some @of) my|your|our|their|his|her|these|the <plain-modifiers> noun:NOUN[human|usually-several number=sing number!=plur heads=NP ends=NP !collective !time word!=book|song|lesson|building|picture|country|city|area|sentence] <complete>
      - not-after(we|you|they) quantifier:@both[DET starts=NP] <plain-modifiers> noun:<counted> <complete> not-before([!VERB]* and)
      - quantifier:@most[starts=NP] noun:(<counted> | part before(of)) <complete>
      - not-after(we|you|they) quantifier:@all[in=NP] (these|those)? <plain-modifiers> noun:<counted> <complete> not-before(after([time]))
      - not-after(of) quantifier:(@all the) <plain-modifiers> noun:NOUN[human|usually-several number=sing number!=plur ends=NP !collective !time word!=book|song|lesson|country|city|area] <complete>
      - quantifier:@some[in=NP] <plain-modifiers> noun:NOUN[usually-several word!=thing number=sing number!=plur ends=NP] <complete> not-before(or other|another)
      - VERB[lemma=have] quantifier:@any more|other|further? noun:question|friend|suggestion <complete>
      - VERB quantifier:@more noun:thing|student|friend|question|artist|story|car|gadget|problem|book|shop|bus <complete>
    priority: 1
    underline: noun
    fix: "{noun number=plur}"
    message: “{noun}” can be counted, so after “{quantifier}” it is plural when you mean more than one.
    aliases:
      singular-after-some: {is: {quantifier: some}}
      some-with-counted-noun: {is: {quantifier: some}, preceded-by: "VERB <somebody>?"}
    wrong: ["All [passenger → passengers] must wait.", "I have some [question → questions] for you."]
    right: ["It rained all day.", "It is most kind of you.", "For some reason he left.", "Come back some day.", "I have some idea of the cost."]
