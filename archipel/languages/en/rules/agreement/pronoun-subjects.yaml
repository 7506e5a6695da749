group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: pronoun-with-s-form
    level: sure
    match: "subject:NP[role=subject word=i|you|we|they] <before-verb> before(VG[finite !inverted]) verb:@[form=third usually!=NOUN]"
    unless:
      - why: I is mistyped for it
        is: {subject: i, verb: "is|'s|seems"}
      - why: after a noun or an adjective, you may be the object of an unseen preposition or verb
        is: {subject: you}
        preceded-by: ADP|NOUN|but|than|as|like|for
      - why: a capital I after a name is a numeral
        is: {subject: i}
        preceded-by: PROPN|NOUN[shape=capital]
    underline: verb
    fix: "{verb agree=subject}"
    message: “{verb}” goes with he, she or it, and not with “{subject}”.
    wrong: ["We often [goes → go] out.", "[They’s → They are] late.", "I [has → have] a cold."]
    right: ["My advice to you is simple.", "World War I is over."]

  - id: pronoun-with-wrong-be
    level: sure
    match:
      - "subject:NP[role=subject word=we|they|you] <before-verb> verb:@was|am"
      - "subject:NP[role=subject word=i|he|she] <before-verb> verb:@are|were|am"
    if:
      - disagree: [subject, verb]
    unless:
      - why: were is right for something unreal
        is: {verb: were}
        earlier: <unreal>
      - why: the pronoun is the second half of the subject
        preceded-by: (and|or|nor|than|as|like|for | NOUN)
    underline: verb
    fix: "{verb agree=subject}"
    message: “{verb}” is not the form of “be” that goes with “{subject}”.
    wrong: ["They [was → were] tired.", "She [are → is] a nurse."]
    right: ["If I were you, I would go.", "I wish she were here."]
