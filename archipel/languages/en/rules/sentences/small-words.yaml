# A small word that is missing from a clause, or one too many.
group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: like-when-without-it
    group: pronouns
    type: pronoun
    topic: pronouns
    match:
      - i|we|they|he|she|people|friends (do|does not|n't)? <light-adverb>? word:@like|likes|love|loves|hate|hates before(when NP VG)
      - would|'d word:@like|love|prefer before(if NP[word!=it] VG)
    unless:
      - why: the object stands earlier
        earlier: what|whatever|which|that|as|anything|wherever|where
        barrier: PUNCT
        example: They eat what they like when they want.
    underline: word
    fix: "{word} it"
    message: "“{word}” needs an object: put “it” before the clause."
    wrong: ["I [hate → hate it] when people shout."]
    right: ["Eat what you like when you want."]

  - id: as-it-was-announced
    group: pronouns
    type: pronoun
    topic: pronouns
    match: '[!PUNCT !CCONJ word!=such|far|long|soon] ","? @as word:(it be:was|is) before(written|mentioned|stated|advertised|promised|announced|said|expected|planned (in|on | PUNCT))'
    unless:
      - why: as means because
        later: that
        example: We left early, as it was announced on the radio that snow was coming.
      - why: it stands for a text
        of: word
        preceded-by: "[lemma=read|copy|leave|play|keep|print] NP as"
        example: Copy the text as it is written.
    underline: word
    fix: "{be}"
    message: "After “as”, this kind of comment has no subject: leave out “it”."
    wrong: ["There was no pool, as [it was → was] stated in the brochure."]
    right: ["I kept it as it was."]

  - id: would-rather-prefer
    group: verb-forms
    type: verb-form
    topic: modals
    match: would|'d word:(@rather prefer)
    underline: word
    fix: prefer
    message: “Would rather” and “would prefer” mean the same. Use only one of them.
    wrong: ["I would [rather prefer → prefer] tea."]
    right: ["I would rather have tea."]

  - id: here-are-with-mass-noun
    group: agreement
    type: agreement
    topic: there-is
    match: here|below word:@are (the|some|all|my)? the? ADJ? information|advice|news|homework|equipment not-before(and|NOUN)
    underline: word
    fix: is
    message: This noun is uncountable and singular, so use “is”.
    wrong: ["Here [are → is] the news you wanted."]
    right: ["Here are the information sheets."]

  - id: as-follow
    group: agreement
    type: agreement
    topic: subject-verb-agreement
    match: as word:@follow before(PUNCT)
    underline: word
    fix: follows
    message: The phrase is always “as follows”.
    wrong: ["The rules are as [follow → follows]: be quiet."]
    right: ["The rules are as follows."]
