pass: Appositions, the antecedents of relative pronouns, and determiners that two nouns share.
classes:
  noun-with-clause: fact idea news hope belief feeling impression opinion view evidence sign possibility chance doubt
    proof conclusion claim point problem reason sense mind attention
patterns:
  to-pronoun: (NP[is=apposition] | <quote> | <in-brackets>)? ","|"("? (ADP[word!=like|as|than|after|before|of] | after(",") [quantifier|NUM] of)?
  relative: >-
    (who|which|whom|whose | not-after("(") that[!DET] before(<before-predicate> VG[finite])
    | not-after("," | "(" | ADP | <takes-that>) that[!DET] before(NP <before-predicate> VG[finite]))
  # Looking back from that: it opens a reported clause or a result.
  takes-that: (NP[noun-with-clause] | NP[takes=that] before(that NP VG NP|ADJ|to) | VG[reporting] ADP? NP | it VG[lemma=be] [!VERB]{1,4} | so|such [!VERB]{1,5} | PP[kind=time])
  # Looking back from a noun: it is in a phrase or a list that hangs on an earlier one.
  hanging: NP[!personal-pronoun] (ADP|UNIT | ","? and|or | "," | VG[!finite] ADP? | VG[first.form=participle] ADP | ADJ ADP)
automata:
  - id: link-name-after-noun
    match: "noun:NP[size=simple NOUN kind!=time human|animal number=sing] name:@NP[PROPN kind!=time first.category=PROPN]"
    link: {from: noun, as: apposition, to: name, sure: 0.64}
    examples: ["My cousin [Paul] has two dogs.", "Our teacher [Mr Blake] is ill."]

  - id: link-title-after-noun
    match: "noun:NP[size=simple lemma=film|movie|book|novel|song|play|show|series|word|band|company|magazine|newspaper|game|poem|story|hotel|river|ship|album|programme|program|website|term determined number=sing] <quote>? name:@NP[PROPN kind!=time first.category=PROPN]"
    link: {from: noun, as: apposition, to: name, sure: 0.62}
    examples: ["The film [Titanic] is long."]

  - id: link-apposition-between-commas
    match:
      - 'not-after(NP ",") noun:NP[size=simple human|PROPN !personal-pronoun kind!=time] @"," other:NP[NOUN determined kind!=time] before(<noun-tail> ("," not-before(and|or | NP ","|and|or) | <sentence-end>))'
      - 'not-after(NP ",") noun:NP[size=simple NOUN human|animal number=sing] @"," other:NP[PROPN kind!=time] before("," not-before(and|or | NP ","|and|or) | <sentence-end>)'
      - '<sentence-start> noun:NP[NOUN|PROPN kind!=time] @"," other:NP[NOUN|PROPN] before(<noun-tail> "," <before-predicate> VG[finite])'
    link: {from: noun, as: apposition, to: other, sure: 0.8}
    examples: ["Mr Blake, [a kind man], lives here.", "I met her brother, [Tom]."]
    right: ["I met Tom, his wife, and their son."]

  - id: link-antecedent-or-whole-clause
    match: 'VG [!PUNCT]* noun:NP[size=simple !wh-word !personal-pronoun] "," pronoun:@which before(<before-predicate> VG[first.form!=present first.word!=were])'
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.56}
    examples: ["We missed [the last trains], which was a pity."]

  - id: link-antecedent-in-quantity
    match: "not-after(<hanging>) NP[size=simple quantity-noun|quantifier] of noun:NP[size=simple !personal-pronoun] <to-pronoun> pronoun:@<relative>"
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.47}
    examples: ["I know a lot of [people] who ski."]

  - id: link-only-antecedent
    match: "not-after(<hanging>) noun:NP[size=simple !wh-word word!=i|he|she|we|they|it|there|that|me|him|them is!=apposition] <to-pronoun> pronoun:@<relative>"
    unless:
      - why: a year does not take who
        is: {noun: "NP[kind=time]", pronoun: who|whom}
      - why: the pronoun opens an indirect question
        is: {pronoun: who|which}
        of: noun
        preceded-by: VG[lemma=ask|tell|show]
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.84}
    examples: ["I met [a man] who sells bread.", "It is [the house] in which I was born."]
    right: ["Ask your sister who came."]

  - id: link-person-as-antecedent
    match:
      - "noun:NP[size=simple human !personal-pronoun !wh-word] (ADP NP[size=simple !human]){1,2} <to-pronoun> pronoun:@who|whom"
      - "not-after(and|or | NP[human] ADP) noun:NP[size=simple human !personal-pronoun !wh-word] <to-pronoun> pronoun:@who|whom"
    unless:
      - why: the pronoun opens an indirect question
        of: noun
        preceded-by: VG[lemma=ask|tell|show]
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.88}
    examples: ["I met [the owner] of the shops who lives here."]

  - id: link-antecedent-that-agrees
    match: "noun:NP[size=simple !wh-word !personal-pronoun] (ADP NP[size=simple]){0,2} (ADP | VG[!finite] ADP? | VG[first.form=participle] ADP) nearest:NP[size=simple] <to-pronoun> pronoun:@<relative> <before-predicate> verb:VG[finite]"
    if:
      - agree: [noun, verb.first]
      - disagree: [nearest, verb.first]
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.64}
    examples: ["I read [the list] of names that was on the door."]

  - id: link-nearest-antecedent
    match: "noun:NP[size=simple !wh-word word!=i|he|she|we|they|it|there|that|me|him|them] <to-pronoun> pronoun:@<relative>"
    unless:
      - why: the pronoun opens an indirect question
        is: {pronoun: who|which}
        of: noun
        preceded-by: VG[lemma=ask|tell|show]
    link: {from: pronoun, as: antecedent, to: noun, sure: 0.45}
    examples: ["I read the list of [names] that were on the door."]

  - id: shared-determiner
    match: 'NP[size=simple determined NOUN] ("," NP[size=simple !determined]){0,4} ","? @and|or|"/"|"&" noun:NP[size=simple !determined NOUN]'
    span: noun
    set: {determined: yes, shares-determiner: yes}
    examples: ["Bring your pen and [notebook]."]

  - id: shared-determiner-in-list
    match: 'NP[size=simple determined NOUN] @"," noun:NP[size=simple !determined NOUN] before(("," NP[size=simple]){0,4} ","? and|or NP)'
    span: noun
    set: {determined: yes, shares-determiner: yes}
    examples: ["Bring your pen, [ruler] and notebook."]
