# Why a verb and its subject may only seem to disagree. These speak of a capture called `verb`.

either-number:
  why: the subject can go with a singular or a plural verb
  example: The team have won again.
  any:
    - is: {verb.subject.head: "[collective|plural-only number=sing] | [either-number] | NOUN[known=no] | [misspelt number=plur]"}
    - {of: verb.subject, followed-by: et}
    - is: {verb.subject.head: "[quantity-noun number=sing]"}
      not: {is: {verb.subject: the ADJ? number|amount|percentage|proportion|quantity ANY*}}
    - is: {verb.subject: "none|neither|either|any ANY+"}
    - why: an amount is one thing or many
      is: {verb.subject.head: "[unit|time-unit number=plur] | NUM[word!=one] | thirds|quarters|fifths|tenths"}
    - why: a title, or the name of a group
      is: {verb.subject: "before(the) NP[PROPN] | NP[PROPN spelled=*s] | NP[PROPN shape=upper]"}
    - is: {verb.subject: "NP[NOUN shape=capital number=plur !countable !human]", verb.first: "[form=third] | was"}
    - is: {verb.subject.head: "after(ANY) NOUN[shape=capital number=plur]"}
    - why: a name may be that of a team or a band
      is: {verb.subject: "NP[PROPN] | NOUN[shape=capital !human !animal !mass !uncountable] before(play)", verb.first: "are|were|play|win|lose|face|lead|score|draw|remain|host"}
      of: verb
      followed-by: not-before(the? [sport] | the piano|violin|guitar|flute|drums|cello | his|her)
    - why: a place may stand for its team
      is: {verb.subject: "PROPN[country|city]", verb.head: won|lost|beaten|scored|played|qualified}

only-verb-of-sentence:
  why: without this verb the sentence would have none
  is: {verb.subject: "after(START) NP[first.category=DET|PROPN] not-before(ADP)", verb.first: "[shape=lower]"}
  of: verb
  followed-by: '[in!=VG word!=of]* "." END'

verb-may-end-a-compound:
  why: the word may be a noun that ends a compound
  example: The price increases worry everyone.
  is: {verb: "VERB[could=NOUN !auxiliary]", verb.subject: "NP[!personal-pronoun]"}
  not: only-verb-of-sentence
  any:
    - is: {verb: "[runner-up=NOUN]", verb.subject: "NP[!human !animal !PROPN] | NP[could=ADJ]"}
      any:
        - is: {verb: "[usually!=VERB]"}
        - is: {verb.subject.head: "[could=ADJ]"}
        - not: {sure: verb.subject}
        - {of: verb, later: "VG[finite has!=subject]"}
        - {of: verb.subject, preceded-by: 'NP ","|and | ADP|SCONJ[!subordinator]'}
      of: verb
      followed-by: not-before(DET|PRON|to|many|several|that | after(sound|look|taste|smell) (like | ADV? ADJ))
    - is: {verb: "[usually=NOUN]", verb.subject: "NP[!human]"}
      not: {sure: verb.subject}
    - is: {verb: "[usually=NOUN]", verb.subject: "NP[!human !animal]"}
      of: verb
      followed-by: not-before(DET|PRON|to|many|several|well|badly|perfectly|properly | after(sound|look|taste|smell) (like | ADV? ADJ))
    - is: {verb: "[usually=NOUN] | [frequency!=common]"}
      of: verb
      followed-by: (PUNCT | END | of | NOUN VG[finite] | PP{0,2} <before-predicate> VG[finite])
    - is: {verb: "after(ANY) [shape=capital] | [sentence=fragment]"}

noun-is-what-needs-mending:
  why: the words before the noun show that it is the noun that has the wrong number
  any:
    - is: {verb.subject: "(DET? <plural-determiner> | <plural-meant> | (a lot | lots) of) ANY*", verb.subject.head: "NOUN[number=sing number!=plur !uncountable !mass]"}
    - is: {verb.subject: "all? <singular-determiner> not-before(lot|few|number|couple|large|great|NUM) [word!=of]+", verb.subject.head: "NOUN[number=plur]"}

subject-is-spoken-to:
  why: the verb gives an order, or asks informally without does
  example: Somebody call a doctor!
  any:
    - is: {verb.subject: "somebody|someone|everybody|everyone|nobody|anyone|anybody after(START ANY) ANY* | PROPN+"}
      sentence-has: '"!"|"?"|please'
      not: {is: {verb.CLAUSE: "CLAUSE[kind=reported|adverbial]"}}
    - is: {verb.subject: "next|this time | the will | [spelled=? !PRON]"}
    - {of: verb, preceded-by: '<quote> | VERB[lemma=help] | "p.m."|"a.m."|"–"|"-"|then', is: {verb.first: "[form=base]"}}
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
