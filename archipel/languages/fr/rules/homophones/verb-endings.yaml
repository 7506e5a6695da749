version: 1
group: homophones
type: homophone
topic: verb-endings
patterns:
  in-er: "[any-reading form=infinitive spelled=*er]"
  in-ez: "[any-reading form=finite spelled=*ez usually=VERB]"
  in-e: "[any-reading form=participle spelled=*é|*és|*ée|*ées usually=VERB|ADJ lemma!=être]"
  gap: (<inverted>? (<adverb> | rien|tout){0,3})
  needs-infinitive: VERB[lemma=aller|pouvoir|vouloir|devoir|falloir|oser|aimer|adorer|détester|préférer|espérer|souhaiter|faire]
automata:
  - id: participle-after-avoir
    level: sure
    match:
      - auxiliary:@VERB[lemma=avoir word!=a|avoir] <gap> verb:(<in-er> | <in-ez>)
      - (<subject> | qui) <before-verb> not-after(y) auxiliary:@a <gap> verb:(<in-er> | <in-ez>)
      - after(après|d'|pour|sans) auxiliary:@avoir <gap> verb:<in-er>
    unless:
      - why: avoir may end a clause, or be part of avoir beau
        earlier: (<que> | dont) NP <before-verb> before(VERB[lemma=avoir] <in-ez>)
        of: auxiliary
        example: Le peu que tu as [gardez] ici.
      - {use: really-a-noun, example: "Ils ont dîner et coucher gratuits."}
    underline: verb
    fix: "{verb from=VERB form=participle gender=masc number=sing}"
    message: After “avoir” comes a past participle (you could say “vendu”), so “{verb}” must end in -é.
    wrong: ["Nous avons bien [danser → dansé].", "Il a [oublier → oublié] son sac.", "Vous avez [gagnez → gagné]."]
    right: ["Il a à parler."]

  - id: participle-after-etre
    match: subject:NP[role=subject word!=ce|c'] <before-verb> (@VERB[lemma=être form=finite] | VERB[lemma=avoir] <gap> @été) <gap> verb:<in-er>
    unless:
      - really-a-noun
      - why: the infinitive says what the subject is
        is: {subject: "[lemma=but|rêve|objectif|solution|idée|essentiel|mieux|passion|métier] | ANY+ [lemma=but|rêve|objectif|solution|idée|essentiel|mieux|passion|métier]"}
        example: Mon rêve est voyager.
    underline: verb
    fix: "{verb from=VERB form=participle agree=subject}"
    message: After “être” comes a past participle (you could say “vendu”), not the infinitive “{verb}”.
    wrong: ["Elle est [arriver → arrivée] hier.", "Il s'est [tromper → trompé]."]
    right: ["Partir, c'est changer."]

  - id: infinitive-after-verb
    match: first:@<needs-infinitive> <gap> <clitic>{0,2} verb:(<in-e> | <in-ez>)
    unless:
      - why: the participle describes the pronoun before the verb, as in je le veux coupé
        preceded-by: (se|s'|le|la|les|l') VERB[form=finite lemma!=faire] <gap>
        of: verb
      - why: the first word is a participle that describes a noun, or ends a clause
        is: {first: "[form=participle]"}
        contains: {first: "not-after(VERB[lemma=avoir|être] <gap> | se|s'|me|te|il|elle|on)"}
        example: Voici le choix fait expliqué en détail.
      - why: vous is the subject of the second verb
        is: {verb: <in-ez>}
        earlier: <subordinator>
        example: Si vous pouvez venez demain.
    underline: verb
    fix: "{verb from=VERB form=infinitive}"
    message: After “{first}” comes an infinitive (you could say “vendre”), so “{verb}” must end in -er.
    wrong: ["Il faut [fermé → fermer] la porte.", "Vous pouvez [entrez → entrer].", "Elle va se [couché → coucher]."]
    right: ["Il se veut engagé.", "J'aime les invités."]

  - id: infinitive-after-preposition
    match:
      - preposition:@à|pour|sans <clitic>{0,2} verb:[any-reading form=participle spelled=*é|*és|*ée|*ées usually=VERB could!=NOUN lemma!=être]
      - preposition:@à|pour|sans|de|d' (me|m'|te|t'|se|s'|lui|y) verb:<in-e>
      - preposition:@à|pour|sans|de|d' <clitic>{0,2} verb:<in-ez>
      - preposition:@à|pour|sans verb:<in-e> before(DET|ADP | <sentence-end>)
      - (VERB[lemma=venir|essayer|décider|oublier|arrêter|finir|refuser|accepter|permettre|demander|éviter] <gap> | avant|afin|envie|besoin|train|temps) preposition:@de|d' <clitic>? verb:[any-reading form=participle spelled=*é usually=VERB|ADJ]
    unless:
      - why: the participle is an attribute, as in tenir pour assuré
        earlier: VERB[lemma=tenir|passer|donner|prendre]
        barrier: (<finite> | PUNCT)
        is: {preposition: pour}
        example: Je tiens cela pour prouvé.
      - why: à stands for the verb avoir
        is: {preposition: à}
        preceded-by: (il|elle|on|qui|l'|m'|t'|n'|y | <sentence-start> NP PP{0,2} <clitic>? not-before(ANY+ <finite>))
        example: Il [à] mangé.
    underline: verb
    fix: "{verb from=VERB form=infinitive}"
    message: After “{preposition}” comes an infinitive (you could say “vendre”), so “{verb}” must end in -er.
    wrong: ["Il sort pour [acheté → acheter] du lait.", "Merci de [fermez → fermer] la porte.", "Il vient de [mangé → manger]."]
    right: ["Il n'y a rien de changé.", "Un café pour invités."]

  - id: ez-after-vous
    match: (<sentence-start> | SCONJ) @vous <before-verb> verb:(<in-er> | [any-reading form=participle spelled=*é usually=VERB])
    unless:
      - why: the infinitive is the subject of a later verb
        later: <finite>
        barrier: (<subordinator> | CCONJ | ",")
    underline: verb
    fix: "{verb from=VERB form=finite mood=indicative tense=present person=2 number=plur}"
    message: “Vous” is the subject here (you could say “vous vendez”), so “{verb}” must end in -ez.
    wrong: ["Vous [parler → parlez] trop vite."]
    right: ["Vous parler est un plaisir."]

  - id: verb-not-conjugated
    match: subject:@NP[word=je|j'|tu|il|on|ils] <before-verb> verb:VERB[form=infinitive|participle form!=finite known=yes]
    unless:
      - why: on stands for the verb ont
        is: {subject: "on"}
        preceded-by: (NOUN|PROPN|ADJ | ils|elles|qui) <before-verb>
        example: Ils [on] mangé.
    underline: verb
    fix: "{verb form=finite mood=indicative tense=present agree=subject}"
    message: After “{subject}” the verb must be conjugated. For the past, a participle needs “avoir” or “être” before it.
    wrong: ["Je [parler → parle] français.", "Il [fini → finit] son travail."]
    right: ["Il a fini."]
