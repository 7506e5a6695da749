group: agreement
type: agreement
topic: subject-verb-agreement
automata:
  - id: third-person-s
    match: "subject:NP[role=subject number=sing person=3 !collective !quantity-noun] <mid-adverb>{0,2} verb:@VG[finite first.form=present !inverted]"
    if:
      - disagree: [subject, verb.first]
    unless:
      - why: a subjunctive has no -s
        earlier: "[mandative|mandative-adjective] that?"
        barrier: VERB
    underline: verb.first
    fix: "{verb.first agree=subject}"
    message:
      en: “{subject}” is singular (he, she or it), so its verb in the present needs the form with -s.
      fr: « {subject} » est à la 3e personne du singulier, donc son verbe au présent prend la forme en -s.
    wrong:
      - She rarely [drink → drinks] black coffee.
      - My cousin [don't → doesn't] like jazz.
    right:
      - Does he eat meat?
      - The doctor insists that he stay in bed.

  - id: plural-subject-singular-verb
    match: "subject:NP[role=subject number=plur] <mid-adverb>{0,2} verb:@VG[finite first.number=sing !inverted]"
    if:
      - disagree: [subject, verb.first]
    underline: verb.first
    fix: "{verb.first agree=subject}"
    message:
      en: “{subject}” is plural, so its verb must be plural too.
      fr: « {subject} » est au pluriel, donc son verbe doit l'être aussi.
    wrong:
      - The children in our street [plays → play] outside.
      - "[They’s → They are] late."
    right:
      - The owner of the two shops was away.
