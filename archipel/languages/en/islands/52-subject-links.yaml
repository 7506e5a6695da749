pass: The subject of each finite verb. The first automaton that fits a verb links it, so the surest come first.
classes:
  thinking: think believe hope guess suppose say feel realise realize mean wish suspect reckon imagine assume bet
    doubt agree admit promise claim argue seem
patterns:
  to-verb: <inserted>? <before-predicate>
  tail: <noun-tail> <to-verb>
  noun: (NP[is!=apposition word!=me|him|us|them|there|whom|yesterday|today|tomorrow] | NP[word=yesterday|today|tomorrow] before(<before-predicate> VG[linking]))
  opener: (<sentence-start> CCONJ|so? | <subordinating> | ";"|":"|"("|"“" | but | "," CCONJ|so | what|which|whom|who|whatever)
  weak-opener: (<opener> | "," | CCONJ | so|then | VG[reporting] | sure|afraid|glad|sorry | <opener> (ADV | UNIT | PP | NP[kind=time]){1,3})
  # Words that hold no verb still in want of a subject.
  rest: (VG[has=subject] | VG[!finite] | CCONJ ADV? VG | VG[first.form=participle !auxiliary] | [in!=VG word!=";"|":"|","|"."|"..."|"-"|but|so]){0,16}?
  relative-clause: ((ADP? which|that|whom|who|where|when|why | whose)? NP[is=subject] <noun-tail> | who|which|that[has=antecedent]) <before-predicate> VG[has=subject] <rest>
  action: (to | ADV|not)? VG[!finite] (VG[!finite] | [in!=VG !PUNCT !SCONJ !wh-word word!=i|he|she|we|they] | about|of){0,12}?
  participle: (ADV? VG[!finite] | to VG | ADV? VG[first.form=participle !auxiliary has!=subject] | ADP|SCONJ[!subordinator] VG[first.form=ing] | ADJ[in!=NP] ADP) (VG[!finite] | [in!=VG !PUNCT !SCONJ !wh-word word!=i|he|she|we|they|but]){0,12}?
  # Looking back from a verb: nothing nearer claims it.
  verb-is-free: >-
    not-after((CCONJ | to | help | not-after(VERB|ADP|about|of) it|you|this|they | (that | SCONJ[subordinator] | [wh-word] | VG[thinking !finite]) NP
    | not-after(VERB|ADP|about|of | UNIT | NP[personal-pronoun]) NP[kind!=time is!=apposition]) ADV?)
  asked: subject:NP[word!=me|him|us|them] (and|or NP)? <noun-tail> please? <before-predicate>
  # A verb here has no subject before it.
  before-inversion: >-
    (<sentence-start> CCONJ|so? | ","|":"|";"|"..."|".."|"-"|"(" | or|nor|neither | how|why|where|when | what else?
    | how ADJ|ADV NP? | NP[first.class=wh-word size=simple NOUN] | not only|once | never|rarely|seldom before(VERB [!VERB]))
conditions:
  describes-noun:
    why: the verb is a participle that describes the noun
    is: {verb: "VG[first.form=participle !auxiliary !modal !intransitive]"}
    any:
      - followed-by: by
      - followed-by: (PP | here|above|below|earlier){0,3} <before-predicate> VG[finite]
        not: {of: subject, preceded-by: "[wh-word] | NP that? | all"}
automata:
  - id: link-subject-pronoun
    match: "subject:<subject-pronoun> (PP | <inserted>)?? <before-predicate> verb:@VG[finite]"
    link: {from: verb, as: subject, to: subject, sure: 0.99}
    examples: ["[She] never sings."]

  - id: link-subject-after-there
    match:
      - "there:there|here[in!=PP] <before-predicate> verb:@VG[finite !inverted lemma=be|exist|remain] (ADV | not|n't | UNIT[acts-as=ADV] | ADP[word=about|over|around]){0,3}? subject:NP"
      - "there:there <before-predicate> verb:@VG[finite lemma=seem|appear|tend|use|happen] to VG[lemma=be] ADV{0,2}? subject:NP"
      - "verb:@VG[inverted lemma=be] there:there ADV{0,2}? subject:NP"
    unless:
      - why: here or there ends the subject
        preceded-by: <opener> NP[kind!=time]
    link:
      - {from: verb, as: subject, to: subject, sure: 0.98}
      - {from: verb, as: placeholder, to: there, sure: 0.98}
    examples: ["There are [two beds].", "Is there [a lift]?"]

  - id: link-amount-after-there
    match: "there:there <before-predicate> verb:@VG[finite lemma=be] ADV{0,2}? subject:[in!=NP NUM|quantifier word!=no]"
    build: NP
    span: subject
    set: {person: 3}
    link:
      - {from: verb, as: subject, to: subject, sure: 0.67}
      - {from: verb, as: placeholder, to: there, sure: 0.67}
    examples: ["There were [several]."]

  - id: link-subject-inside-question
    match:
      - "aux:@VG[inverted lemma!=be] <asked> verb:VG"
      - "aux:@VG[inverted] <asked> verb:VG[first.form=ing|participle !modal first.word!=had]"
      - "aux:@VG[inverted] <asked> verb:VG[!finite]"
      - "after(<before-inversion>) aux:@(VG[modal] | VG[word=do|does|did]) <asked> verb:VG"
      - "after(<before-inversion>) aux:@VG[finite lemma=be|have] <asked> verb:VG[first.form=ing|participle first.word!=had]"
    unless:
      - why: the subject stands before it
        preceded-by: how|why|when|where you
      - why: do or have is the main verb, and an order or joined to another
        is: {aux: "VG[word=do|have !inverted]", subject: "NP[word!=i|you|we|they|he|she]"}
    span: verb
    set: {finite: no}
    link:
      - {from: aux, as: subject, to: subject, sure: 0.99}
      - {from: verb, as: subject, to: subject, sure: 0.99}
      - {from: verb, as: auxiliary, to: aux, sure: 0.99}
    examples: ["What are [you] doing?", "Does [your cousin] Paul have a dog?"]

  - id: link-subject-after-verb-of-question
    match:
      - "not-after(how|why|when|where you) verb:@VG[inverted] subject:NP"
      - 'after((<sentence-start> | ","|":"|";"|"..."|".."|"-") CCONJ|so? what|who|where|when|why|how) verb:@VG[finite lemma=be] subject:NP not-before(<before-predicate> VG[finite])'
    link: {from: verb, as: subject, to: subject, sure: 0.9}
    examples: ["Where are [my keys]?"]

  - id: link-subject-of-relative-clause
    match: "not-after(ADP) pronoun:who|which|that[has=antecedent] <to-verb> verb:@VG[finite] not-after(\",\" that is before(\",\"))"
    link: {from: verb, as: subject, to: pronoun.antecedent, sure: 1}
    examples: ["I met [a man] who sells bread."]

  - id: link-free-pronoun
    match: "not-after(VERB|ADP|ADJ | [could=ADP !subordinator]) subject:NP[word=it|you size=simple] verb:@VG[finite]"
    link: {from: verb, as: subject, to: subject, sure: 0.99}
    examples: ["I like the way [it] works."]
    right: ["The seat nearest you is free.", "What I like about you is your patience."]

  - id: link-subject-at-clause-start
    match: "(after(<opener>) | not-after(ADP) before(how many|much | which|whose|what NOUN|ADJ)) subject:<noun> <to-verb> verb:@VG[finite]"
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.98}
    examples: ["[The owner of the shop] is away.", "We left because [the shop] was shut."]

  - id: link-subject-after-comma
    match: 'after(",") subject:<noun> <before-predicate> verb:@VG[finite]'
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.96}
    examples: ["When it rains, [the streets] are empty."]

  - id: link-subject-after-thinking
    match: "after(VG[thinking has=subject] | sure|afraid|glad|sorry | problem|thing|point|truth|reason|fact|trouble is|was) subject:<noun> <tail> verb:@VG[finite]"
    unless:
      - describes-noun
      - why: the first verb is in a relative clause, and the noun is its object
        preceded-by: who|which|that VG[lemma=say|feel|mean|promise|claim|admit|doubt]
    link: {from: verb, as: subject, to: subject, sure: 0.98}
    examples: ["I think [the shop] is shut."]

  - id: link-subject-before-relative-clause
    match:
      - 'after(<weak-opener>) subject:NP[is!=subject|apposition !personal-pronoun !wh-word word!=that|there] <noun-tail> <relative-clause> <before-predicate> <verb-is-free> not-after(START | PUNCT) verb:@VG[finite]'
      - 'after(<weak-opener>) subject:NP[is!=subject|apposition !wh-word] <noun-tail> "," before(ADP? who|which|whose|where|whom) <relative-clause> ("," <rest>)?? "," <before-predicate> verb:@VG[finite]'
    unless:
      - why: the verb is a participle inside the relative clause
        is: {verb: "VG[first.form=participle !auxiliary !modal]"}
        later: VG[finite]
        barrier: PUNCT|CCONJ|SCONJ
      - why: a phrase of time opens the sentence
        is: {subject: "NP[kind=time]"}
        of: verb
        preceded-by: NP[kind!=time]
    link: {from: verb, as: subject, to: subject, sure: 0.8}
    examples: ["[The girl] who lives next door is a nurse.", "[The shoes] I bought are too small.", "[My aunt], who is ill, is in bed."]

  - id: link-subject-before-phrases
    match: "after(<opener>) subject:NP[is!=apposition|subject kind!=time word!=there|that|what !personal-pronoun] <tail> verb:@VG[finite]"
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.97}
    examples: ["[The people] in my street are kind.", "[My cousin] Paul has two dogs.", "[Our teacher] Mr Blake is ill."]

  - id: link-action-as-subject
    match: 'after(<opener> | "," | VG[thinking]) not-after(VG[lemma=seem|hope|mean|agree|promise|claim] before(to)) subject:(before(ADV|not? (to | [form=ing])) <action>) <before-predicate> <verb-is-free> verb:@VG[finite first.form!=present]'
    unless: [describes-noun]
    build: NP
    span: subject
    set: {size: clausal, number: sing, person: 3}
    link: {from: verb, as: subject, to: subject, sure: 0.74}
    examples: ["[Reading long novels] takes time."]

  - id: link-action-before-plural-verb
    match: "after(<opener> | VG[thinking]) subject:(VG[!finite first.form=ing] [in!=VG !PUNCT !SCONJ !CCONJ !wh-word !personal-pronoun]{1,8}?) <before-predicate> verb:@VG[finite first.form=present usually=VERB]"
    build: NP
    span: subject
    set: {size: clausal, number: sing, person: 3}
    link: {from: verb, as: subject, to: subject, sure: 0.42}
    examples: ["[Reading long novels] take time."]

  - id: link-clause-as-subject
    match: "after(<opener>) subject:(what|whatever|whoever|all (NP[is=subject] <before-predicate>)? VG[has=subject] <rest>) not-after(CCONJ ADV?) verb:@VG[finite lemma=be]"
    build: NP
    span: subject
    set: {size: clausal, number: sing|plur, person: 3}
    link: {from: verb, as: subject, to: subject, sure: 0.96}
    examples: ["[What I need] is a rest."]

  - id: link-subject-before-participle
    match: "after(<weak-opener>) subject:NP[is!=apposition kind!=time !personal-pronoun !wh-word word!=there|that|this] <noun-tail> <participle> <to-verb> <verb-is-free> verb:@VG[finite]"
    unless:
      - describes-noun
      - why: the noun already has its verb
        matched: subject.verb
    link: {from: verb, as: subject, to: subject, sure: 0.83}
    examples: ["[The people] living in this street are kind.", "[The best way] to learn is to travel."]

  - id: link-subject-after-quotation
    match: 'after(","|"!"|"?" <quote> | <quote> ",") verb:@VG[reporting finite] subject:NP[human|PROPN] not-before(VG)'
    link: {from: verb, as: subject, to: subject, sure: 0.95}
    examples: ["“It is late,” said [the guard]."]

  - id: link-short-pronoun-as-subject
    match: "not-after(ADP[word!=as|after|before|since|until|than|like] | about|of|with|for|besides) subject:NP[word=it|you|this|that|who|what|which|everyone|everybody|nobody|everything size=simple] <to-verb> verb:@VG[finite]"
    unless:
      - why: the pronoun is an object, and the verb a participle or an infinitive
        preceded-by: VERB[!reporting]
        is: {verb: "VG[first.form=participle|base !auxiliary]"}
    link: {from: verb, as: subject, to: subject, sure: 0.94}
    examples: ["I know [it] is true."]

  - id: link-subject-after-opening
    match: "after(<weak-opener>) not-after(VERB | ADP | NP and|or | such as) subject:<noun> <tail> verb:@VG[finite]"
    unless:
      - describes-noun
      - why: the noun ends a clause, and the verb is a participle after it
        is: {verb: 'after(",") VG[first.form=participle !auxiliary]'}
    link: {from: verb, as: subject, to: subject, sure: 0.93}
    examples: ["In Spain [the streets] are busy."]

  - id: link-subject-of-second-clause
    match: 'after([starts=subject] [!VERB]{0,6} VG[has=subject !reporting] ([in!=VG !PUNCT !SCONJ !wh-word word!=that] | VG[!finite]){1,14} and|or) subject:<noun> <tail> verb:@VG[finite]'
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.71}
    examples: ["I rang the bell and [a boy] opened the door."]

  - id: link-subject-far-back
    match: "after(<opener>) subject:NP[is!=subject|apposition !personal-pronoun !wh-word word!=that|there] <noun-tail> <relative-clause> not-after(CCONJ | to | PUNCT) verb:@VG[finite first.form!=participle]"
    link: {from: verb, as: subject, to: subject, sure: 0.58}
    examples: ["[People] who have a cat and a dog are unwise."]

  - id: link-subject-after-and
    match: "after(NP and|or) subject:<noun> <tail> verb:@VG[finite]"
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.31}
    examples: ["The radio and [the clock] were broken."]

  - id: link-subject-after-opening-clause
    match: "<subordinating> NP[is=subject] <before-predicate> VG[has=subject] ([in!=VG !PUNCT !CCONJ !SCONJ !wh-word] | VG[!finite]){0,12}? not-after(ADP | UNIT[acts-as=ADP] | VG[lemma=get|have|make|let] before(NP VG[!auxiliary first.class!=auxiliary|modal])) subject:<noun> <tail> verb:@VG[finite]"
    if: [{any: [{is: {verb.first: "[form!=base|participle] | [auxiliary|modal]"}}, {is: {verb.first: "[form=participle]"}, followed-by: NP|ADV|to}]}]
    unless: [describes-noun]
    link: {from: verb, as: subject, to: subject, sure: 0.76}
    examples: ["When I got home [the door] was open."]

  - id: link-nearest-subject
    match:
      - "not-after(ADP[word!=as|after|before|since|until|than|like|that] | for|about|of|with|including | UNIT[acts-as=ADP] | VERB[!reporting] | <subject-pronoun>) subject:<noun> <tail> verb:@VG[finite first.form!=participle]"
      - "not-after(ADP[word!=as|after|before|since|until|than|like|that] | for|about|of|with|including | UNIT[acts-as=ADP] | VERB[!reporting]) subject:<noun> <tail> verb:@VG[finite] after(VG[auxiliary|modal|intransitive] | [in=VG] [in=VG] | before(NP[kind!=time] | that | to VG))"
    link: {from: verb, as: subject, to: subject, sure: 0.81}
    examples: ["That is the song [the children] are singing."]

  - id: link-label-as-subject
    match: "subject:(label:figure|table|chart|graph|section|chapter|step|page|appendix|theorem|lemma NUM) <to-verb> verb:@VG[finite]"
    if: [{of: subject, preceded-by: <weak-opener>}]
    build: NP
    span: subject
    head: label
    set: {number: sing, person: 3}
    link: {from: verb, as: subject, to: subject, sure: 0.9}  # a guess: the treebanks have no such subject
    examples: ["[Figure 2] show the results."]

  - id: link-word-as-subject
    match: "after(<weak-opener>) subject:(DET? [in!=NP NUM|quantifier|demonstrative !SCONJ !ADV word!=no|every] | the most? ADJ[in!=NP]) <tail> verb:@VG[finite]"
    unless: [describes-noun]
    build: NP
    span: subject
    set: {person: 3}
    link: {from: verb, as: subject, to: subject, sure: 0.86}
    examples: ["[Two] were broken."]
