# The verb after do, and the verb that a question parts from its auxiliary.
group: verb-forms
type: verb-form
topic: questions
automata:
  - id: inflected-verb-after-do
    level: sure
    topic: negation
    match:
      - "aux:@do|does|did not|n't <verb-gap> verb:(<inflected-verb> | VERB[form=ing form!=base word!=going])"
      - "(<clause-start> | [wh-word] ADJ|ADV|NOUN? | \",\") aux:@do|does|did not|n't? i|you|he|she|it|we|they <verb-gap> verb:<inflected-verb>"
      - "<personal-subject> aux:@do|does|did not|n't <verb-gap> verb:[any-reading form=third] after(NOUN)"
    unless:
      - why: do ends a clause inside the subject
        of: aux
        preceded-by: (those|ones who | that)
        example: Those who did not went home.
      - why: do is the main verb, and it its object
        contains: {aux: "not-after([wh-word] ANY? | START) ANY it"}
        example: The man who, in the end, did it went free.
    if: [{not: {is: {verb: "[lemma=be]"}}}]
    underline: verb
    fix: "{verb from=VERB form=base}"
    message: “{aux}” already shows the tense and the person, so the next verb is in its base form.
    wrong: ["They didn't [came → come].", "She doesn't [likes → like] tea.", "What does it [costs → cost]?", "We didn't [found → find] it."]
    right: ["The work that he did helped us.", "She didn't put it there."]

  - id: inflected-verb-in-question
    match: "verb:@VG[has=auxiliary first.form=third|past|ing first.form!=base first.class!=modal]"
    if:
      - is: {verb.auxiliary: "VG[first.word=do|does|did|can|could|will|would|should|shall|must|ca|wo]"}
      - sentence-has: '"?"'
    unless:
      - why: a participle can describe the subject
        later: VERB[form=base]
        barrier: PUNCT | to | CCONJ | SCONJ | PRON
        example: Did the man arrested yesterday confess?
    fix: {verb.first: "{verb.first form=base}"}
    message: In a question with “{verb.auxiliary}”, the main verb is in its base form.
    wrong: ["When did your sister [arrived → arrive]?", "Does your brother [likes → like] it?"]
    right: ["Who did the cooking?"]

  - id: to-after-please
    topic: verb-forms
    match:
      - '(<sentence-start> | ","|and|so|but | can|could|would|will you) @please|kindly ","? to:to not? [any-reading VERB form=base usually=VERB|NOUN word!=meet|hear|see|announce] before(DET|PRON|ADP|ADV|VERB|ADJ|SCONJ|PUNCT)'
      - '(<sentence-start> | ","|and|so|but) @please ","? verb:VERB[form=third|past|ing form!=base !modal !auxiliary] before(DET|PRON|that)'
    fix: {to: "", verb: "{verb form=base}"}
    message: In a request, the verb after “please” is in its base form, without “to”.
    wrong: ["Please [to → ] sign the form.", "Please [sent → send] us the bill.", "Could you please [to → ] call me?"]
    right: ["She is hard to please.", "I am pleased to sign it."]
