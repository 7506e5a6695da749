pass: A noun phrase that opens a clause and is followed by a finite verb is its subject.
patterns:
  then-verb: before(<mid-adverb>{0,2} VG[finite])
automata:
  - id: simple-subject
    match: "@NP[first.clause-start=yes] <then-verb>"
    set: {role: subject}
    examples: ["[The owner of the shop] is away."]

  - id: coordinated-subject
    match: "@NP[first.clause-start=yes kind!=time] and NP PP{0,2} <then-verb>"
    build: NP
    set: {role: subject, size: coordinated, number: plur, person: no}
    examples: ["[My brother and I] are twins."]

  - id: subject-with-phrases
    match: "@NP[first.clause-start=yes kind!=time !PRON] PP{1,2} <then-verb>"
    build: NP
    set: {role: subject, size: extended}
    examples: ["[The people in my street] are kind."]
