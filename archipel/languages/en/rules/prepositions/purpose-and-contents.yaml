group: prepositions
type: preposition
topic: prepositions
classes:
  publication: advertisement advert ad brochure leaflet newspaper magazine letter article book catalogue dictionary essay report photo photograph picture film
automata:
  - id: for-ing-for-purpose
    group: verb-forms
    type: verb-form
    topic: infinitive-or-gerund
    match: "VERB[lemma=go|come|write|phone|call|stop|travel|stay|study|meet|run|move|return|ring] [!PUNCT !VERB !ADJ]{0,5} x:(@for verb:VERB[form=ing])"
    unless:
      - why: the word before it takes for
        of: x
        preceded-by: "[lemma=reason|thanks|time|place|idea|method|prize|money|tool|equipment|excuse|apology|jail|prison|machine|tip|instruction]"
      - why: go for is to choose
        of: x
        preceded-by: "[lemma=go|call] in?"
    underline: x
    fix: "to {verb form=base}"
    message: To say why someone does something, English uses the infinitive, not “{x}”.
    wrong: ["We went to the market [for buying → to buy] some fish."]
    right: ["He went to prison for stealing a car.", "This knife is for cutting bread."]

  - id: to-before-first-object
    topic: verb-patterns
    match: "verb:VERB[lemma=give|tell|offer|bring|show|send|teach|lend|cause|allow|permit] to:@to person:NP[human] (NP[kind!=time !personal-pronoun first.category=DET|NUM|PRON] | that|what|how | to VERB)"
    unless:
      - why: what is given stands earlier, as in a passive or a relative clause
        is: {verb: "[form=participle] | after(NP NP[role=subject] [!NOUN]{0,2}) ANY"}
      - why: a long object may come last
        followed-by: of|that|which|who | VG[finite]
    fix: {to: ""}
    message: When the person comes straight after “{verb}”, there is no “to”.
    wrong: ["She gave [to → ] her sister a scarf."]
    right: ["She gave a scarf to her sister.", "It was given to me a week ago."]

  - id: on-for-inside-a-publication
    topic: place-prepositions
    match: "on:@on DET ADJ? NOUN[publication] not-before(NOUN|PART)"
    if:
      - sentence-has: "[lemma=read|write|say|see|mention|appear|state|publish|print|find|promise|show|announce|describe]"
    unless:
      - why: the word before it takes on
        preceded-by: "[lemma=base|comment|work|rely|depend|focus|concentrate|report|opinion|view|spend|write|put|lie|name|date|address|signature|stamp|review|essay|click|note|effect|influence|price|agree|decide|draw|stain] NP?"
    fix: {on: in}
    message: What a text or a picture contains is “in” it.
    wrong: ["I read about it [on → in] a magazine."]
    right: ["I saw a fly land on it.", "She said the film is based on a book."]
