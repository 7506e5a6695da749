pass: What follows a verb, and the word that an infinitive or a gerund hangs on.
classes:
  measuring: spend take waste have need enjoy love like hate remember last give choose
  as-preposition: including regarding concerning following according excluding named
  copula: be become seem remain
  giving: give send tell show offer lend teach ask bring buy pay owe wish cost write sell promise charge hand grant
  noun-with-infinitive: way time chance opportunity ability right need decision attempt effort plan reason place desire
    permission something anything nothing thing possibility tendency intention wish failure willingness power freedom
patterns:
  noun: NP[is!=subject !wh-word word!=i|he|she|we|they|there first.starts!=subject] not-before(ADJ[in!=NP word!=available|possible|due|full])
  particle: up|down|out|off|back|away[ADP|ADV]
automata:
  - id: link-complement-of-be
    match:
      - "verb:@VG[copula] NP[is=subject]? (ADV[!wh-word] | not|n't|all|both[in!=NP] | UNIT[acts-as=ADV] | a little | NP[unit|time-unit]){0,3} said:(<noun> | ADJ[in!=NP])"
      - "verb:@VG[linking lemma!=keep] ADV{0,2} said:ADJ[in!=NP]"
    unless:
      - why: the noun after there is is its subject
        preceded-by: there <before-predicate>
    link: {from: verb, as: complement, to: said, sure: 0.95}
    examples: ["She is [a nurse].", "It looks very [old]."]

  - id: link-two-objects
    match:
      - "verb:@VG[ditransitive voice=active] person:NP[word=me|him|her|us|them|you|it size=simple is!=subject] <particle>? thing:NP[is!=subject !wh-word !personal-pronoun first.word!=last|next|every|yesterday|today|tomorrow]"
      - "verb:@VG[giving voice=active] person:NP[human|PROPN is!=subject !wh-word] thing:NP[is!=subject|apposition kind!=time !wh-word !personal-pronoun]"
    unless:
      - why: the phrase says when
        is: {thing: "NP[kind=time]", verb: "VG[lemma!=give|take|cost|allow|wish|save]"}
    link:
      - {from: verb, as: object, to: thing, sure: 0.91}
      - {from: verb, as: recipient, to: person, sure: 0.9}
    examples: ["She gave me [a book]."]

  - id: link-object
    match:
      - "verb:@VG[!copula !modal !inverted !as-preposition voice=active] <quote>? object:NP[is!=subject kind!=time !wh-word word!=i|he|she|we|they|there first.starts!=subject]"
      - "verb:@VG[measuring voice=active !inverted] object:NP[is!=subject kind=time size=simple] not-before(ago)"
    link: {from: verb, as: object, to: object, sure: 0.96}
    examples: ["She bought [a flat].", "We spent [a week] there."]
    right: ["We met last week."]

  - id: link-object-after-adverb
    match: "verb:@VG[!copula !modal !inverted !intransitive voice=active] (<particle> not-before(of) | ADV[!wh-word word!=as|so|there|here|home]{1,2} | UNIT[acts-as=ADV]) object:NP[is!=subject kind!=time !wh-word word!=i|he|she|we|they|there]"
    link: {from: verb, as: object, to: object, sure: 0.86}
    examples: ["She picked up [the phone].", "I like very much [this song]."]

  - id: link-object-after-phrase
    match: "verb:@VG[transitive !copula !inverted voice=active] PP{1,2} object:NP[is!=subject|apposition kind!=time !wh-word !personal-pronoun determined]"
    link: {from: verb, as: object, to: object, sure: 0.66}
    examples: ["My mother bought at the market [two kilos of apples]."]

  - id: link-governor-next-to-verb
    match:
      - "governor:(VG | ADJ[in!=NP]) not|never? @to ADV? verb:VG[!finite]"
      - "governor:@VG[lemma!=be] not? verb:VG[!finite first.form=ing has!=subject]"
      - "governor:@ADP|SCONJ[word!=that|if|because|although|unless] not? verb:VG[!finite first.form=ing]"
    link: {from: verb, as: governor, to: governor, sure: 0.93}
    examples: ["She [wants] to leave.", "He is good [at] singing."]

  - id: link-governor-before-object
    match:
      - "governor:VG[takes-object-infinitive] NP[!noun-with-infinitive] not|never? @to ADV? verb:VG[!finite]"
      - "governor:VG[takes-bare-infinitive] @NP <before-predicate> verb:VG[!finite has!=subject first.form=base]"
    link: {from: verb, as: governor, to: governor, sure: 0.95}
    examples: ["She [asked] me to leave.", "[Let] the children decide."]

  - id: link-noun-as-governor
    match: "governor:NP[noun-with-infinitive size=simple] not|never? @to ADV? verb:VG[!finite]"
    link: {from: verb, as: governor, to: governor, sure: 0.88}
    examples: ["I had [no chance] to speak."]
