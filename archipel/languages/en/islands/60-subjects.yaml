pass: >-
  A noun phrase that opens a clause and is followed by a finite verb is its subject. A relative pronoun takes the number
  of its antecedent, unless nouns of both numbers could be that.
patterns:
  then-verb: before(<mid-adverb>{0,2} VG[finite !inverted])
  linked: (ADP|UNIT NP[size=simple]){0,3} ADP|UNIT
automata:
  - id: relative-subject
    match: 'NP[!personal-pronoun] ","? pronoun:@NP[word=who|which|that PRON first.clause-start!=yes] <then-verb>'
    span: pronoun
    set: {role: relative, number: no, person: no}
    examples: ["The shops [that] sell bread are shut."]

  - id: singular-relative
    match: 'NP[size=simple number=sing number!=plur] ","? pronoun:@NP[word=who|which|that role=relative]'
    unless:
      - why: an earlier plural or a list may be the antecedent
        preceded-by: '(NP[number=plur] (<linked> | VERB[form=ing|participle] ADP? | ADJ ADP)? | and|or (NP <linked>)? | NP "," | NP[number=plur] ADV|ADJ <linked>)'
    span: pronoun
    set: {number: sing, person: 3}
    examples: ["I met a man [who] sells bread."]
    right: ["I met the owners of the shop who live here."]

  - id: plural-relative
    match:
      - 'NP[size=simple number=plur number!=sing] pronoun:@NP[word=who|which|that role=relative]'
      - 'NP[size=simple number=plur number!=sing] "," pronoun:@NP[word=who role=relative]'
    unless:
      - why: an earlier singular may be the antecedent
        preceded-by: 'NP[number=sing word!=lot|couple|number !personal-pronoun] (<linked> | VERB[form=ing|participle] ADP? | to VERB)'
    span: pronoun
    set: {number: plur, person: 3}
    examples: ["I met two men [who] sell bread."]
    right: ["I met the owner of the shops who lives here."]

  - id: simple-subject
    match: "@NP[first.clause-start=yes] <then-verb>"
    set: {role: subject}
    examples: ["[The owner of the shop] is away."]

  - id: subject-with-coordination-in-doubt
    match: '@NP[first.clause-start=yes kind!=time number=sing] PP{1,2} and NP[first.clause-start!=yes !personal-pronoun] PP{0,2} <then-verb>'
    build: NP
    set: {role: subject, size: extended, number: sing|plur}
    examples: ["[The gap between the wall and the door] is narrow."]

  - id: coordinated-subject
    match: '@NP[first.clause-start=yes kind!=time] not-before(of) (PP | ("," NP){1,4} ","?)? and NP[first.clause-start!=yes] PP{0,2} <then-verb>'
    build: NP
    set: {role: subject, size: coordinated, number: plur, person: no}
    examples: ["[My brother and I] are twins.", "[Bread, milk and eggs] are cheap."]

  - id: subject-with-phrases
    match: "subject:@NP[first.clause-start=yes kind!=time !personal-pronoun !wh-word word!=this|that|there] not-before(of) (PP{1,3} | today|nowadays|here|upstairs|downstairs | next door) <then-verb>"
    build: NP
    set: {role: subject, size: extended, number: "{subject}"}
    examples: ["[The people in my street] are kind."]
