version: 1
group: negation
type: negation
topic: negation
maps:
  full: {j': je, c': ce}
patterns:
  pronouns-and-verb: (<clitic>{0,2} <finite>)
  negative: (pas|plus|jamais|rien|personne|guère|point|ni|nullement|aucunement|que|qu'|nulle|nul | [lemma=aucun])
automata:
  - id: missing-ne
    match:
      - (elided:j'|c' | NP[role=subject word!=j'|c'] | qui) verb:<pronouns-and-verb> <inverted>? (toujours|vraiment|même)? word:@pas|rien|jamais
      - <sentence-start> word:@personne|rien verb:<pronouns-and-verb>
    unless:
      - why: pas mal, pas à pas and rien que are no negations
        contains: {word: (pas mal | pas à pas | rien <que>)}
      - why: jamais means ever here
        is: {word: jamais}
        earlier: (si|s' | <que> | qui|sans)
        example: Si tu viens jamais à Paris, appelle.
    fix: {elided: "{elided map=full}", verb: "ne {verb}"}
    message: In writing, “{word}” needs “ne” before the verb.
    wrong: ["Je [comprends → ne comprends] pas.", "[J'ai → Je n'ai] rien vu.", "[C'est → Ce n'est] pas grave.", "Personne [vient → ne vient]."]
    right: ["Je ne le sais pas.", "Il avance pas à pas."]

  - id: needless-pas
    match: <ne> <pronouns-and-verb> <inverted>? word:@pas VERB[form=participle]? other:jamais|rien|personne|aucun|aucune
    unless:
      - why: ce n'est pas rien means that it is a lot
        is: {other: rien}
        earlier: VERB[lemma=être]
        of: word
    underline: word
    fix: ""
    message: “{other}” takes the place of “pas”, so the two are not used together.
    wrong: ["Il ne mange [pas → ] jamais ici.", "Je n'ai [pas → ] vu personne."]
    right: ["Ce n'est pas rien."]

  - id: missing-pas
    match: <sentence-start> <subject> @<ne> <clitic>{0,2} verb:VERB[form=finite lemma!=pouvoir|savoir|cesser|oser|importer|empêcher]
    unless:
      - why: the negation has its second word
        sentence-has: (<negative> | pu|su|cessé|osé)
    underline: verb
    fix: "{verb} pas"
    message: “Ne” alone does not make “{verb}” negative. It needs a second word, such as “pas”.
    wrong: ["Il ne [mange → mange pas] de viande."]
    right: ["Il ne mange que du riz.", "Je ne peux venir."]

  - id: pas-before-verb
    match: <subject> <ne> word:@pas verb:<pronouns-and-verb>
    underline: word..verb
    fix: "{verb} {word}"
    message: “Ne” stands before a conjugated verb, and “pas” after it.
    wrong: ["Je ne [pas comprends → comprends pas]."]
    right: ["Il décide de ne pas venir."]

  - id: de-after-negation
    match: <ne> y? VERB[lemma=avoir|manger|boire|acheter|vouloir|prendre form=finite] @pas|jamais|plus article:(du|des | de la|l') NOUN[!time] before(<sentence-end>)
    underline: article
    fix: de
    message: After a negation, “{article}” becomes “de”.
    wrong: ["Je ne bois pas [du → de] café.", "Il n'a pas [des amis → d'amis]."]
    right: ["Ce n'est pas du café."]
