# Why a verb and its subject may only seem to disagree. These speak of a capture called `verb`.

either-number:
  why: the subject can go with a singular or a plural verb
  example: The team have won again.
  any:
    - is: {verb.subject.head: "[collective|quantity-noun|plural-only|either-number] | [known=no] | [misspelt]"}
    - is: {verb.subject: "none|neither|either|any ANY+"}
    - why: an amount is one thing or many
      is: {verb.subject.head: "[unit|time-unit number=plur] | NUM[word!=one] | thirds|quarters|fifths|tenths"}
    - why: a title, or the name of a group
      is: {verb.subject: "the ANY* PROPN | ANY* PROPN[spelled=*s] | [shape=upper !PRON] | ANY* after(ANY) NOUN[shape=capital number=plur] | [shape=capital number=plur NOUN !countable !human]"}
    - why: a name may be that of a team or a band
      is: {verb.subject: "NP[PROPN]", verb.first: are|were|play|win|lose|face|lead|score|draw|remain|host}
      of: verb
      followed-by: not-before(the? [sport] | the piano|violin|guitar|flute|drums|cello | his|her)
    - why: a place may stand for its team
      is: {verb.subject: "PROPN[country|city]", verb.head: won|lost|beaten|scored|played|qualified}

verb-may-be-a-noun:
  why: the word may be a noun that ends a compound
  example: The price increases worry everyone.
  is: {verb: "VERB[could=NOUN !auxiliary]", verb.subject: "NP[NOUN|PROPN]"}
  any:
    - is: {verb: "[usually=NOUN]", verb.subject: "NP[!human !animal]"}
      of: verb
      followed-by: not-before(DET|PRON|to|many|several|well|badly|perfectly|properly | after(sound|look|taste|smell) (like | ADV? ADJ))
    - is: {verb: "[usually=NOUN] | [frequency!=common]"}
      of: verb
      followed-by: (PUNCT | END | of | PP{0,2} <before-predicate> VG[finite])
    - is: {verb: "after(ANY) [shape=capital]"}

noun-is-what-needs-mending:
  why: the words before the noun show that it is the noun that has the wrong number
  example: Most staff work at night.
  any:
    - is: {verb.subject: "(DET? <plural-determiner> | <plural-meant>) ANY*", verb.subject.head: "NOUN[number=sing number!=plur]"}
    - is: {verb.subject: "<singular-determiner> not-before(lot|few|number|couple|large|great|NUM) [word!=of]+", verb.subject.head: "NOUN[number=plur]"}

subject-is-spoken-to:
  why: the verb gives an order, or asks informally without does
  example: Somebody call a doctor!
  any:
    - is: {verb.subject: "somebody|someone|everybody|everyone|nobody|anyone|anybody after(START ANY) ANY* | PROPN+"}
      sentence-has: '"!"|"?"|please'
      not: {is: {verb.CLAUSE: "CLAUSE[kind=reported|adverbial]"}}
    - is: {verb.subject: "next|this time"}
    - is: {verb: "VERB", verb.subject: "NP[PROPN]"}
      of: verb
      followed-by: (me|us|your|here | n't|not hesitate|worry|forget)
      not: {is: {verb: "[stative]"}}

frozen-verb:
  why: need and dare can be modals, and some wishes keep an old subjunctive
  example: She need not come.
  is: {verb.first: "need|dare before(not|n't|only|never) | bless|forbid|please|thank"}

plural-as-topic:
  why: the plural is taken as one fact
  example: Free tickets is a good idea.
  any:
    - is: {verb: is|was}
      of: verb
      followed-by: ADV? a|an ADV? ADJ? idea|thing|problem|way|sitcom|series|film|novel|book|song|show|band
    - is: {verb.subject: too many ANY+, verb: means|is}
      of: verb
      followed-by: not-before(ADJ[in!=NP] | VERB)
    - why: an -ing form is the subject, with the plural as its object
      is: {verb.subject: "[spelled=*ing] ANY+"}
