# An adjective or a noun with the wrong preposition. Its frames say which it refuses, and which takes its place.
group: prepositions
type: preposition
topic: prepositions
patterns:
  adjective-and-preposition: >-
    adjective:@[any-reading ADJ may-refuse=preposition] preposition:[could=ADP] next:<complement-of-preposition>
conditions:
  not-an-adjective:
    why: the word is a noun or an active verb here, or ends a superlative
    example: The brave and the proud from the village left.
    any:
      - {of: adjective, preceded-by: "the most|least? | DET[case=possessive] | a|an"}
      - is: {adjective: "[!ADJ !VERB usually=NOUN|ADV|PROPN] | [degree=superlative] | VERB[form!=participle]"}
      - {is: {adjective.VG: "VG[voice=active has=subject]"}, not: {of: adjective, preceded-by: <being>}}
  skill-of-no-person:
    why: only a person is good at something
    example: The film is good in English.
    is: {adjective: "[lemma=good|bad|excellent|brilliant|terrible|hopeless|weak]"}
    refuses: {word: adjective, frame: preposition, before: next, from: ADJ, instead: at}
    not: {is: {adjective.verb.subject: "NP[human]"}}
automata:
  - id: adjective-with-impossible-preposition
    level: sure
    match: <adjective-and-preposition>
    if:
      - refuses: {word: adjective, frame: preposition, before: next, how: never, from: ADJ}
    unless:
      - {use: free-phrase, example: She was interested for other reasons.}
      - not-an-adjective
      - skill-of-no-person
      - why: the adjective describes the pronoun before it
        example: Try something similar with the others.
        of: adjective
        preceded-by: something|anything|nothing ADV?
    aliases:
      good-at: {refuses: {word: adjective, frame: preposition, before: next, from: ADJ, instead: at}}
    underline: preposition
    fix: "{adjective instead-of=preposition before=next from=ADJ}"
    message: Here “{adjective}” takes “{adjective instead-of=preposition before=next from=ADJ}”, not “{preposition}”.
    wrong:
      - Are you interested [on → in] jazz?
      - He is afraid [from → of] spiders.
      - Who is responsible [of → for] the keys?
      - My sister is very good [in → at] chess.
    right:
      - I was interested to hear it.
      - He is afraid at night.
      - He is good in a crisis.

  - id: adjective-with-wrong-preposition
    match: after(<being> | VERB[lemma=make] PRON ADV{0,2}) <adjective-and-preposition>
    if:
      - refuses: {word: adjective, frame: preposition, before: next, how: not, from: ADJ}
    unless:
      - {use: free-phrase, example: She was nervous on arrival.}
      - {use: skill-of-no-person, example: The book is weak on history.}
      - why: the adjective is part of a comparison with as or so
        example: It is not as similar as the other one.
        is: {preposition: as}
        of: adjective
        preceded-by: as|so
    underline: preposition
    fix:
      - "{adjective instead-of=preposition before=next from=ADJ}"
      - "{adjective instead-of=preposition before=next from=ADJ choice=2}"
    message: Here “{adjective}” takes “{adjective instead-of=preposition before=next from=ADJ}”, not “{preposition}”.
    wrong:
      - The nurses were very kind [with → to] us.
      - Don't be angry [on → with] me.
    right:
      - It was kind of you.
      - We are happy for you.
      - It is good for you.

  - id: noun-with-wrong-preposition
    match: noun:@NOUN[may-refuse=preposition] preposition:[could=ADP] next:<complement-of-preposition>
    if:
      - refuses: {word: noun, frame: preposition, before: next}
    unless:
      - {use: free-phrase, example: There is no doubt for that reason.}
      - why: the preposition belongs to the verb
        example: She gave the information for the course.
        is: {preposition: "[word!=of|about]"}
        takes: {word: noun.verb, frame: object+preposition}
      - why: the noun is part of a fixed phrase
        example: He was absent by reason of illness.
        any: [{of: noun, preceded-by: by|for, is: {noun: reason|reasons}}, {is: {noun: "[in=UNIT]"}}]
      - why: the preposition ends a stretch that began with from
        example: She moved from participation to leadership.
        is: {preposition: to}
        of: noun
        preceded-by: from DET? ADJ?
      - why: a trip that somebody has made, or one of a named kind, may lie within the place
        example: We enjoyed our trip in Italy.
        is: {noun: "[lemma=trip|journey|excursion]", preposition: in}
        of: noun
        preceded-by: ([case=possessive] ADJ? | road|boat|camping|cycling|walking|hiking|train)
    aliases:
      to-after-noun-of-travel: {is: {noun: "[lemma=trip|journey|visit|flight|excursion]", next: "NP[PROPN]"}}
    underline: preposition
    fix: ["{noun instead-of=preposition before=next}", "{noun instead-of=preposition before=next choice=2}"]
    message: Here “{noun}” takes “{noun instead-of=preposition before=next}”, not “{preposition}”.
    wrong:
      - What is the reason [of → for] the delay?
      - We need a solution [of → to] this problem.
      - We are planning a trip [in → to] Rome.
    right:
      - It is a solution of salt and water.
      - It was an increase of ten percent.
      - We are planning a trip in June.
