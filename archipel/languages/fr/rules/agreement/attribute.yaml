version: 1
group: agreement
type: agreement
topic: attribute
patterns:
  # Whatever the verb is, on and vous may be one person or several.
  subject-and-verb: subject:@NP[role=subject word!=on|vous|ce|c'] <ne>? (y|en|lui|leur|me|m'|te|t')?
  gap: (<after-verb> (tous|toutes)? <adverb>{0,2})
  copula: >-
    (verb:VERB[copula form=finite] | verb:VERB[lemma=avoir form=finite] <gap> été|semblé|paru |
    verb:VERB[form=finite lemma=aller|pouvoir|devoir|vouloir|sembler] <gap> (VERB[copula form=infinitive] | avoir été))
  participle: VERB[form=participle known=yes lemma!=être]
  quality: ADJ[known=yes shape=lower in!=UNIT lemma!=tout|même|tel|quel|plein|haut|bas]
  refined: (NOUN | [colour] | clair|foncé|pâle|vif|sombre)
automata:
  - id: attribute-agreement
    match: <subject-and-verb> <copula> <gap> (word:VERB[copula form=participle] <gap>)? word:<quality> (et <adverb>? word:<quality> not-before(NOUN))?
    if:
      - agree: [subject, verb]
    unless:
      - why: the adjective belongs to the next word
        followed-by: (<refined> | <adjectival>)
      - why: the adjective is a colour that the next one completes
        is: {word: "[colour] et [colour]"}
        example: Ses robes sont noir et blanc.
    repair: {words: word, keep: subject, in: [gender, number], ignoring: form=finite}
    message: After “{verb}”, “{word}” describes the subject “{subject}” and must have its gender and number.
    wrong:
      - Ces valises sont [lourd → lourdes].
      - Elle semble très [content et fier → contente et fière].
      - Nous sommes [prêt → prêts|prêtes].
    right: ["Vous êtes prête.", "Ses yeux sont bleu clair.", "Elle est bon public."]

  - id: participle-with-etre
    topic: past-participle
    match:
      - <subject-and-verb> <copula> <gap> word:<participle> (et word:<participle>)?
      - subject:@NP[role=subject word!=on|vous] <ne>? se|s' en|y? verb:VERB[lemma=être form=finite] <gap> word:VERB[form=participle !indirect] not-before(<adverb>? (NP | VERB[form=infinitive] | <que> | des|du|de|d'))
    if:
      - agree: [subject, verb]
    unless:
      - why: the pronoun before the verb may be its indirect object
        contains: {verb: "after(me|m'|te|t')", subject: je|tu}
        example: Je me suis [achetés] des livres.
    repair: {words: word, keep: subject, in: [gender, number], ignoring: form=finite}
    message: With “être”, the participle “{word}” agrees with the subject, “{subject}”.
    wrong:
      - Ma tante est [arrivé → arrivée] hier.
      - Les ponts ont été [construit → construits] en bois.
      - Elles se sont [levé → levées] tôt.
    right: ["Elle s'est lavé les mains.", "Ils se sont parlé.", "On est partis."]

  - id: attribute-in-question
    match: VERB[copula form=finite] subject:@-il|-elle|-ils|-elles|-t-il|-t-elle <gap> word:(<participle> | <quality>) not-before(<refined> | <adjectival>)
    unless:
      - why: a reflexive verb may not agree
        earlier: se|s'
        barrier: "[!PRON]"
    repair: {words: word, keep: subject, in: [gender, number], ignoring: form=finite}
    message: “{word}” agrees with the subject, which is the pronoun after the verb.
    wrong: ["Est-elle [parti → partie] ?"]
    right: ["Se sont-elles parlé ?"]

  - id: quel-est
    match: word:@[lemma=quel] <que>? VERB[lemma=être form=finite] subject:NP[NOUN first.category=DET] not-before(et|ou)
    repair: {words: word, keep: subject, in: [gender, number]}
    message: “{word}” agrees with the noun that it asks about, “{subject}”.
    wrong: ["[Quel → Quelle] est ton adresse ?"]
    right: ["Quels sont ton nom et ton âge ?"]

  - id: attribute-after-qui
    match: noun:NP[NOUN] ","? @qui <ne>? <copula> <gap> word:(<participle> | <quality>) not-before(<refined> | <adjectival>)
    if:
      - agree: [noun, verb]
    unless:
      - why: qui may stand for an earlier noun
        earlier: NOUN|PROPN|PRON[case!=subject|object word!=qui|que|qu'|ce|c']
        barrier: (<finite> | ";"|":")
        agreeing: word
        in: [gender, number]
        example: Voici le frère de la voisine qui est venu.
      - why: qui may stand for several nouns
        is: {word: "[number=plur]"}
        earlier: et|ou|ni|","
        barrier: <finite>
        example: Il vend du pain et des tartes qui sont faits ici.
    repair: {words: word, keep: noun, in: [gender, number], ignoring: form=finite}
    message: “Qui” stands for “{noun}”, so “{word}” must have its gender and number.
    wrong: ["Je connais la fille qui est [venu → venue]."]
    right: ["Voici le frère de Léa qui est venu."]

  - id: participle-with-avoir
    topic: past-participle
    match: <subject> <ne>? (lui|leur|y)? auxiliary:VERB[lemma=avoir form=finite] <after-verb> participle:@[any-reading form=participle spelled=*ée|*és|*ées|*ie|*ies|*ue|*us|*ues|*is|*te|*tes|*ts|*se|*ses usually=VERB|ADJ]
    unless:
      - why: the direct object may stand before the verb
        earlier: (<que> | combien | [lemma=quel|lequel])
      - why: the auxiliary is what is wrong
        is: {participle: "[any-reading takes-etre|takes-either]"}
        example: Elle [a] venue hier.
      - why: il y a is followed by a noun phrase
        contains: {auxiliary: after(y)}
        followed-by: NOUN
        example: Il y a [eues] places.
    underline: participle
    fix: "{participle from=VERB form=participle gender=masc number=sing}"
    message: With “avoir”, the participle “{participle}” does not agree with the subject.
    wrong: ["Elles ont [chantées → chanté] hier.", "Elle a [finie → fini] son travail."]
    right: ["Voici les chansons qu'elles ont chantées.", "Il les a vues.", "Elle a pris le train."]

  - id: participle-after-les
    topic: past-participle
    match: <subject> <ne>? object:@les (lui|leur)? VERB[lemma=avoir form=finite] <after-verb> participle:VERB[form=participle lemma!=faire|laisser|pouvoir|devoir|vouloir|être]
    unless:
      - why: les may be the object of the infinitive
        followed-by: <clitic>? VERB[form=infinitive]
        example: Je les ai entendu chanter par Paul.
    repair: {words: participle, keep: object, in: [number], ignoring: form=finite}
    message: The direct object “les” stands before “avoir”, so the participle “{participle}” agrees with it.
    wrong: ["Je les ai [vu → vus] hier."]
    right: ["Je les ai fait venir."]

  - id: participle-after-que
    topic: past-participle
    match: >-
      not-after(ADP|CCONJ) object:NP[NOUN first.word=le|la|les|l' !time !takes-clause] @<que> NP[role=subject] <ne>? (lui|leur|me|m'|te|t')?
      VERB[lemma=avoir form=finite] <after-verb> participle:VERB[form=participle lemma!=faire|laisser|pouvoir|devoir|vouloir|être|dire|croire|penser|falloir|coûter|valoir]
      before(<sentence-end> | <before-verb> <finite> | hier)
    unless:
      - why: que may depend on an earlier verb or word of degree
        earlier: (VERB[lemma=dire|expliquer|répondre|annoncer|promettre|prévenir|informer|avertir] | plus|moins|aussi|si|tellement|autant|même)
        example: Il informe la directrice qu'il a terminé.
    repair: {words: participle, keep: object, in: [gender, number], ignoring: form=finite}
    message: The direct object “{object}” stands before “avoir”, so the participle “{participle}” agrees with it.
    wrong: ["Les fleurs que j'ai [acheté → achetées] sont belles."]
    right: ["L'idée que tu as menti est absurde."]
