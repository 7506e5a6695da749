# A small word that is missing from a clause, or one too many.
group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: pronoun-straight-before-gerund
    group: verb-forms
    type: verb-form
    topic: present-tenses
    priority: -1
    match: "(<clause-start> | SCONJ|CCONJ | today|now|what|how|where) subject:i|we|they|he|she gap:(<light-adverb>?) word:@[spelled=*ing any-reading VERB form=ing word!=being|having]"
    unless:
      - why: be stands before the subject
        earlier: "[lemma=be]"
        of: subject
        barrier: "(SCONJ|PUNCT|VERB | [wh-word])"
    underline: subject..word
    fix: ["{subject} {gap} {word from=VERB form=present agree=subject}"]
    message: A verb in -ing cannot stand alone after its subject. Use the simple form, or add a form of “be”.
    wrong: ["They [doing → do] it for money."]
    right: ["What are they doing?", "Are you and I going?"]

  - id: when-you-with-gerund
    group: verb-forms
    type: verb-form
    topic: present-tenses
    priority: -1
    match: when|if|while|because subject:you gap:(<light-adverb>?) word:@[spelled=*ing any-reading VERB form=ing word!=being|having]
    underline: word
    fix: ["{word from=VERB form=base}", "are {word}"]
    message: A verb in -ing cannot stand alone after its subject. Use the simple form, or add “are”.
    wrong: ["Take care when you [going → go] out."]
    right: ["Take care when you are going out."]

  - id: supposed-without-be
    priority: -1
    match: "(subject:i|it|he|she|we|they|which | subject:(the NOUN)) word:@supposed before(to VERB)"
    unless:
      - why: be stands before the subject
        preceded-by: "[lemma=be] not|n't?"
      - why: the participle describes the noun
        preceded-by: NOUN
        of: word
        later: VG[finite]
        barrier: "(PUNCT|CCONJ|SCONJ)"
    underline: word
    fix: ["was supposed", "is supposed", "were supposed"]
    message: "The phrase is “be supposed to”: a form of “be” is missing."
    wrong: ["The train [supposed → was supposed] to leave at six."]
    right: ["Am I supposed to wait?"]

  - id: like-when-without-it
    group: pronouns
    type: pronoun
    topic: pronouns
    priority: -1
    match:
      - i|we|they|he|she|people|friends (do|does not|n't)? <light-adverb>? word:@like|likes|love|loves|hate|hates before(when NP VG)
      - would|'d word:@like|love|prefer before(if NP[word!=it] VG)
    unless:
      - why: the object stands earlier
        earlier: what|whatever|which|that|as|anything|wherever|where
        barrier: PUNCT
    underline: word
    fix: "{word} it"
    message: "“{word}” needs an object: put “it” before the clause."
    wrong: ["I [hate → hate it] when people shout."]
    right: ["Eat what you like when you want."]

  - id: as-it-was-announced
    group: pronouns
    type: pronoun
    topic: pronouns
    priority: -1
    match: '[!PUNCT !CCONJ word!=such|far|long|soon] ","? @as word:(it be:was|is) before(written|mentioned|stated|advertised|promised|announced|said|expected|planned (in|on | PUNCT))'
    unless:
      - why: as means because
        later: that
      - why: it stands for a text
        preceded-by: "[lemma=read|copy|leave|play|keep|print] NP"
    underline: word
    fix: "{be}"
    message: "After “as”, this kind of comment has no subject: leave out “it”."
    wrong: ["There was no pool, as [it was → was] stated in the brochure."]
    right: ["I kept it as it was."]

  - id: would-rather-prefer
    group: verb-forms
    type: verb-form
    topic: modals
    priority: -1
    match: would|'d word:(@rather prefer)
    underline: word
    fix: prefer
    message: “Would rather” and “would prefer” mean the same. Use only one of them.
    wrong: ["I would [rather prefer → prefer] tea."]
    right: ["I would rather have tea."]
