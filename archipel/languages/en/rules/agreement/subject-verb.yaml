group: agreement
type: agreement
topic: subject-verb-agreement
classes:
  either-number: data media statistics politics economics ethics acoustics headquarters means series species percent %
    none neither either any more most some all what rest dozen paparazzi audience crew personnel folk
  plural-in-form: news mathematics maths physics athletics gymnastics aerobics electronics linguistics billiards darts
    measles diabetes graphics logistics
patterns:
  finite: before(VG[finite !inverted])
  singular-noun: >-
    NP[role=subject NOUN|PROPN number=sing number!=plur !collective !quantity-noun !either-number !plural-only known=yes
    word!=dont|didnt|doesnt|cant|wont|couldnt|wouldnt]
  plural-noun: NP[role=subject NOUN number=plur number!=sing size!=coordinated !either-number !plural-in-form !unit !time-unit first.word!=none|neither|either|any]
  could-be-plural: before(the|my|your|his|her|our|their) before(<singular-noun>) NP[role=subject size=simple countable] before(VG)
  could-be-singular: before(the|my|your|his|her|our|their [!NUM !quantifier]) before(<plural-noun>) NP[role=subject size=simple countable spelled=*s] before(VG)
  past-context: (VG[finite tense=past !modal first.tense!=present] | yesterday|ago)
automata:
  - id: third-person-s
    match:
      - "subject:NP[role=subject PRON number=sing person=3 !wh-word word!=her|him] <before-verb> <finite> verb:@[form=present lemma!=be]"
      - "subject:(noun:<could-be-plural> | <singular-noun>) <before-verb> <finite> verb:@[form=present lemma!=be]"
      - 'subject:NP[role=subject size=extended word=one|each] <before-verb> <finite> verb:@[form=present lemma!=be]'
    if:
      - disagree: [subject, verb]
    unless:
      - why: a subjunctive has no -s
        earlier: <subjunctive-trigger>
        barrier: VERB
      - why: the noun is what needs mending
        is: {subject: "(DET? <plural-determiner> | <plural-meant>) ANY*"}
      - why: the word may be a noun that ends a compound
        is: {subject: "NP[NOUN|PROPN !human !animal]", verb: "VERB[usually=NOUN]"}
        followed-by: not-before(DET|PRON|to|many|several|well|badly|perfectly|properly | after(sound|look|taste|smell) (like | ADV? ADJ))
      - why: the word may be a noun, since another verb follows
        is: {subject: "NP[NOUN|PROPN]", verb: "VERB[usually=NOUN]"}
        followed-by: not-before(DET|PRON|to) (PUNCT | END | of | PP{0,2} <mid-adverb>? VG[finite])
      - why: a name before a verb may be the person spoken to, or a team
        is: {subject: "NP[PROPN]", verb: "VERB[!auxiliary]"}
      - why: need and dare can be modals, and some wishes keep an old subjunctive
        is: {verb: "(need|dare before(not|n't) | bless|forbid|please|thank)"}
      - why: the verb has its own subject after it, or opens an order
        is: {verb: do|have}
        of: verb
        followed-by: (i|you|we|they not-before(PUNCT | END) | n't|not hesitate|worry|forget)
      - why: an order can be given to somebody or everybody
        is: {subject: "START somebody|someone|everybody|everyone|nobody"}
        later: '"!"|please'
      - why: the name of a country or a city may stand for its team
        is: {subject: "PROPN[country|city]"}
        of: verb
        followed-by: won|lost|beaten|scored|played|qualified
      - why: an informal question can leave out does
        is: {subject: "START anyone|anybody|everyone|everybody ANY*"}
        later: '"?"'
      - why: a name with the is often that of a group
        is: {subject: "the ANY* PROPN"}
      - why: a phrase of time opens an order
        is: {subject: "next|this time"}
      - why: the word may be a noun, followed by a phrase of its own
        is: {verb: "[could=NOUN frequency!=common]"}
        followed-by: (ADP | ",")
      - why: a word with a capital is part of a name
        is: {verb: "[shape=capital]"}
      - why: the word ends a pair of nouns, or a pronoun is mistyped for a possessive
        is: {subject: "(NP[!human] | PRON[word!=she|he])", verb: "VERB[usually=NOUN]"}
        preceded-by: ADP|CCONJ
      - why: it is do that is missing
        of: verb
        preceded-by: 'not'
      - why: the is a slip for they
        is: {subject: 'the will'}
      - why: the question lacks does
        is: {subject: 'he|she|it'}
        preceded-by: '<sentence-start> and|but|so? how|where|why|what|when'
        followed-by: '[!VERB !PUNCT]* "?"'
      - why: a capitalised word before play may name a team
        is: {subject: 'NOUN[shape=capital !human !animal !mass !uncountable]', verb: 'play'}
    fix: [{verb: "{verb agree=subject}"}, {noun: "{noun number=plur}"}]
    message: “{subject}” is singular (he, she or it), so its verb in the present needs the form with -s.
    wrong:
      - She rarely [drink → drinks] black coffee.
      - My [cousin don't → cousin doesn't|cousins don't] like jazz.
      - Each farmer [work → works] in a field.
      - Everybody [know → knows] the way.
      - The woman who runs these shops [have → has] two sons.
      - "One of my cousins [have → has] a horse."
      - "This plan [sound → sounds] good."
    right:
      - Does he eat meat?
      - The doctor insists that he stay in bed.
      - The team have won again.
      - Let the water boil.
      - The price increases worry everyone.
      - Somebody call a doctor!
      - I'd rather he stay at home.

  - id: base-form-in-a-story
    priority: 2
    match: "subject:NP[role=subject number=sing number!=plur person=3 human|PRON !collective !wh-word !indefinite-pronoun first.category=DET|PRON] <before-verb> before(VG[finite !inverted aspect=simple]) verb:@[form=present lemma!=be usually=VERB]"
    if:
      - disagree: [subject, verb]
      - sentence-has: <past-context>
    unless:
      - why: the noun is what needs mending
        is: {subject: "(<plural-determiner> | <plural-meant>) ANY*"}
      - why: the sentence is also about the present or the future
        sentence-has: (VG[finite first.form=third] | will|can|'ll|hope)
      - why: have and mean more often state something that still holds
        is: {verb: have|mean}
      - why: a subjunctive has no -s
        earlier: <subjunctive-trigger>
        barrier: VERB
      - why: it is do that is missing
        of: verb
        preceded-by: 'not'
    underline: verb
    fix: ["{verb form=past}", "{verb agree=subject}"]
    message: “{subject} {verb}” is not possible. Use the past if you are telling a story, or the form with -s for the present.
    wrong: ["When the bell rang, she [take → took|takes] her bag."]
    right: ["When the bell rang, she put down her pen.", "They insisted that she open the door."]

  - id: singular-subject-plural-be
    match:
      - "subject:(noun:<could-be-plural> | <singular-noun>) <before-verb> verb:@are|were|am"
      - "subject:NP[role=subject number=sing !either-number word=it|this|that|one|each] <before-verb> verb:@are|were|am"
      - "subject:NP[role=subject indefinite-pronoun] <before-verb> verb:@are|were"
    unless:
      - why: were is right for something unreal
        is: {verb: were}
        earlier: <unreal>
      - why: the noun is what needs mending
        is: {subject: "(DET? <plural-determiner> | <plural-meant>) ANY*"}
      - why: a name may be that of a team or a band
        is: {subject: "NP[PROPN]"}
      - why: the pronoun or the noun is what needs mending
        is: {subject: "(all? this|that | NP[first.word=the|my|your|his|her|our|their !uncountable size=simple])"}
        followed-by: <plural-complement>
      - why: that may stand for a plural before the comma
        is: {subject: that}
        preceded-by: '","'
      - why: were is mistyped for where
        followed-by: NP[role=subject]
    fix: [{verb: "{verb agree=subject}"}, {noun: "{noun number=plur}"}]
    message: “{subject.head}” is singular, so its verb must be singular too.
    wrong: ["The price of these shoes [are → is] too high.", "The news [were → was] bad.", "One of my friends [are → is] ill."]
    right: ["If the weather were better, we would go.", "A number of seats are free.", "The police are here."]

  - id: plural-subject-singular-verb
    match:
      - "subject:(noun:<could-be-singular> | <plural-noun>) <before-verb> <finite> verb:@([form=third] | was)"
      - "subject:NP[role=subject number=plur size=extended word=these|those|many|both|few|several|them|us first.word!=none|neither|either|any] <before-verb> <finite> verb:@([form=third] | was)"
    if:
      - disagree: [subject, verb]
    unless:
      - why: an -ing form can be the subject, with the plural as its object
        is: {subject: "[spelled=*ing] ANY+"}
      - why: the word may be a noun that ends a compound
        is: {subject: "NP[!human]", verb: "VERB[usually=NOUN]"}
        followed-by: not-before(DET|PRON|to)
      - why: the word may be a noun after a possessive that lacks its apostrophe
        is: {verb: "VERB[usually=NOUN]"}
        followed-by: not-before(DET|PRON|to) (PUNCT | END | of | [!PUNCT !clause-start !CCONJ !SCONJ]* VG[finite])
      - why: the determiner shows that the noun is what needs mending
        is: {subject: "<singular-determiner> not-before(lot|few|number|couple|large|great|NUM) ANY+"}
      - why: after a fraction the verb agrees with the whole
        is: {subject.head: thirds|quarters|fifths|tenths}
      - why: an excess is taken as one fact
        is: {subject: too many ANY+, verb: means|is}
        followed-by: not-before(ADJ[in!=NP] | VERB)
      - why: a title or a name is singular
        is: {subject.head: "(after(ANY) [shape=capital] | [shape=capital !countable !human] | [misspelt])"}
      - why: the plural is the topic of a remark, as in “free tickets is a good idea”
        is: {verb: is|was}
        followed-by: ADV? a|an ADV? ADJ? idea|thing|problem|way|sitcom|series|film|novel|book|song|show|band
    fix: [{verb: "{verb agree=subject}"}, {noun: "{noun number=sing}"}]
    message: “{subject.head}” is plural, so its verb must be plural too.
    wrong:
      - My [friends likes → friends like|friend likes] jazz.
      - The children in our street [plays → play] outside.
      - The shoes I bought [was → were] too small.
      - "Her [sons lives → sons live|son lives] in Bern."
    right:
      - The owner of the two shops was away.
      - Ten years is a long time.
      - Two thirds of the land is forest.
      - Reading long novels takes time.

  - id: joined-subjects-singular-verb
    match: "subject:NP[role=subject size=coordinated] <before-verb> <finite> verb:@([form=third usually!=NOUN] | was|am | lives|works|plays[VERB])"
    if:
      - disagree: [subject, verb]
      - contains: {subject: "NP[number=plur size=simple] | and NP[human|PROPN|PRON]"}
    unless:
      - why: an -ing form can be the subject, with the rest as its object
        contains: {subject: "[spelled=*ing]"}
      - why: the second half has a clause of its own, or belongs to a preposition
        contains: {subject: "(ADP [!CCONJ]* and | and that|this|it|there | and i before(am))"}
      - why: the two are taken as one thing
        is: {verb: is|was}
        followed-by: ADV? NP[number=sing number!=plur]
      - why: the first noun may end the clause before
        earlier: VERB
        barrier: that|because|when|if|but
      - why: each and every make the whole singular, and two nouns can name one person
        is: {subject: "(each|every ANY+ | DET ADJ? NOUN[number=sing] and NOUN[number=sing])"}
    underline: verb
    fix: "{verb agree=subject}"
    message: “{subject}” names more than one, so the verb must be plural.
    wrong: ["My brother and I [was → were] late.", "Tom and Ann [lives → live] here."]
    right: ["Bread and butter is all I want.", "My friend and colleague is here.", "Fish and chips is my favourite dish."]
