version: 1
group: verb-forms
type: verb-form
topic: auxiliaries
maps:
  full: {j': je, n': ne, m': me, t': te, s': se}
automata:
  - id: etre-not-avoir
    match:
      - subject:NP[role=subject word!=j'] elided:n'? y|en? auxiliary:VERB[lemma=avoir form=finite] <after-verb> verb:@VERB[takes-etre form=participle]
      - elided:(subject:j') auxiliary:VERB[lemma=avoir form=finite] <after-verb> verb:@VERB[takes-etre form=participle]
      - subject:NP[role=subject word!=j'] elided:n'? auxiliary:VERB[lemma=avoir form=finite] <after-verb> verb:@VERB[lemma=sortir|entrer|rentrer|retourner|monter|descendre form=participle] before(<sentence-end> | à|au|chez|dans|en|avec|hier)
      - elided:(subject:j') auxiliary:VERB[lemma=avoir form=finite] <after-verb> verb:@VERB[lemma=sortir|entrer|rentrer|retourner|monter|descendre form=participle] before(<sentence-end> | à|au|chez|dans|en|avec|hier)
    unless:
      - why: the verb has an object before it
        earlier: <que>
        is: {verb: "[takes-either]"}
        example: Voici le chien que tu as sorti hier.
      - why: a fixed phrase with a noun
        is: {verb: partie|parti}
        followed-by: liée|pris
        example: Il a partie liée avec eux.
    fix: {elided: "{elided map=full}", auxiliary: "{auxiliary lemma=être}", verb: "{verb form=participle agree=subject}"}
    message: “{verb form=infinitive}” makes its compound tenses with “être”, not “avoir”.
    wrong: ["Le train [a → est] parti.", "[J'ai → Je suis] tombé.", "Elle [a venu → est venue] hier.", "Il [a → est] sorti hier."]
    right: ["Il a sorti le chien.", "Il est resté."]

  - id: etre-with-reflexive
    match:
      - subject:NP[role=subject] <ne>? elided:@s' auxiliary:VERB[lemma=avoir form=finite] <after-verb> VERB[form=participle]
      - (subject:je <ne>? elided:@m' | subject:tu <ne>? elided:@t') auxiliary:VERB[lemma=avoir form=finite] <after-verb> VERB[form=participle]
      - (subject:nous <ne>? @nous | subject:vous <ne>? @vous) auxiliary:VERB[lemma=avoir form=finite] <after-verb> VERB[form=participle]
    fix: {elided: "{elided map=full}", auxiliary: "{auxiliary lemma=être}"}
    message: A reflexive verb makes its compound tenses with “être”, not “avoir”.
    wrong: ["Je [m'ai → me suis] trompé.", "Il [s'a → s'est] lavé."]
    right: ["Il m'a trompé."]

  - id: avoir-not-etre
    match:
      - subject:NP[role=subject word!=ce|c'] <ne>? auxiliary:VERB[lemma=être form=finite] <after-verb> verb:@VERB[takes-avoir form=participle]
      - subject:NP[role=subject word=je|tu|nous|vous|on] <ne>? auxiliary:VERB[lemma=être form=finite] <after-verb> verb:@VERB[form=participle lemma=manger|acheter|regarder|voir|faire|prendre|visiter|boire|lire|écrire|finir|jouer|parler|travailler|avoir] before(DET)
      - subject:NP[role=subject word=il|elle|ils|elles] <ne>? auxiliary:VERB[lemma=être form=finite] <after-verb> verb:@VERB[form=participle lemma=manger|acheter|regarder|visiter|boire|finir] before(NP[first.category=DET !time])
    fix: {auxiliary: "{auxiliary lemma=avoir}", verb: "{verb form=participle gender=masc number=sing}"}
    message: Here “{verb form=infinitive}” makes its compound tenses with “avoir”, not “être”.
    wrong: ["[Je suis → J'ai] dormi.", "Il [est → a] été malade.", "Nous [sommes → avons] mangé une pizza."]
    right: ["Il a été malade."]

  - id: avoir-for-age-and-needs
    match:
      - NP[role=subject word!=ce|c'] <ne>? verb:@VERB[lemma=être form=finite] <after-verb> (NUM ans before(<sentence-end> | et|",") | faim|soif|peur|sommeil|honte|tort|raison|besoin|envie)
    underline: verb
    fix: "{verb lemma=avoir}"
    message: French uses “avoir”, not “être”, for age, hunger, thirst, fear and the like.
    wrong: ["Il [est → a] douze ans.", "Nous [sommes → avons] faim."]
    right: ["Il est deux heures."]

  - id: subjunctive-needed
    topic: moods
    match: >-
      trigger:(VERB[lemma=falloir|vouloir|souhaiter|exiger] <after-verb> | afin|avant|pourvu | not-after(VERB|si|aussi|très|ou|tant) bien | pour)
      @<que> subject:NP[role=subject] <before-verb> verb:VERB[form=finite mood=indicative tense=present|future mood!=subjunctive]
    underline: verb
    fix: "{verb mood=subjunctive tense=present agree=subject}"
    message: After “{trigger} que”, the verb “{verb}” must be in the subjunctive.
    wrong: ["Il faut que tu [viens → viennes].", "Je veux qu'il [est → soit] là."]
    right: ["Je sais bien que tu viens.", "Il faut que tu manges."]

  - id: conditional-after-si
    topic: moods
    match: (<sentence-start> | et|mais|même|",") @si|s' subject:NP[role=subject] <before-verb> verb:VERB[mood=conditional mood!=indicative]
    unless:
      - why: si may mean whether
        earlier: VERB[lemma=demander|savoir|ignorer|dire|voir]
        example: Je me demande où il est, et si tu voudrais venir.
    underline: verb
    fix: "{verb mood=indicative tense=imperfect agree=subject}"
    message: After “si”, a condition is in the imperfect. The conditional belongs in the other clause.
    wrong: ["Si tu [voudrais → voulais], tu pourrais."]
    right: ["Je me demande si tu voudrais venir."]
