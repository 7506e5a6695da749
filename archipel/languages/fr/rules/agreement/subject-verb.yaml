version: 1
group: agreement
type: agreement
topic: subject-verb-agreement
patterns:
  verb: VERB[form=finite|imperative known=yes]
automata:
  - id: pronoun-and-verb
    level: sure
    match: subject:@NP[role=subject word=je|j'|tu|il|elle|on|ils|elles|ça|cela|ceci] <before-verb> verb:<verb>
    unless:
      - why: the pronoun may be what is wrong
        is: {subject: il|elle, verb: "[person=3 number=plur lemma!=falloir]"}
        contains: {verb: "not-after(il n'? y)"}
        example: "[Il] chantent bien."
    repair: {words: verb, keep: subject, in: [person, number], ignoring: form=participle}
    message: The verb “{verb}” must agree with its subject, “{subject}”.
    wrong: ["Tu [parle → parles] bien.", "Je ne [peut → peux] pas.", "Ils le [regarde → regardent].", "[J'a → J'ai] faim."]
    right: ["Il les voit.", "Je vous écoute."]

  - id: il-and-plural-verb
    match: subject:@NP[role=subject word=il|elle] <before-verb> not-after(il n'? y) verb:VERB[form=finite person=3 number=plur]
    repair: {words: [subject, verb], in: [person, number]}
    message: “{subject}” is singular and “{verb}” is plural. They must have the same number.
    wrong: ["[Il sont → Ils sont|Il est] en retard.", "[Elle chantent → Elle chante|Elles chantent] bien."]
    right: ["Lui et elle chantent bien."]

  - id: subject-and-verb
    match: subject:@NP[role=subject word!=je|j'|tu|il|elle|on|ils|elles|ça|cela|ceci] <before-verb> verb:VERB[form=finite shape=lower spelled!=*-*]
    unless:
      - why: the word may be a participle that describes the noun
        agree: [subject, verb]
        example: Les travaux finis, nous partons.
      - why: the subject is the pronoun after the verb
        followed-by: -je|-tu|-nous|-vous|-ce|-on|-t-on
        example: Ces livres voulez-vous les lire ?
      - why: nous or vous is the subject
        earlier: nous|vous
        of: verb
        barrier: "[!PRON word!=ne|n']"
        agreeing: verb
      - why: the phrase tells the time, and the subject follows the verb
        is: {subject: "NP[time]"}
        followed-by: <adverb>? VERB[form=participle]? NP[first.category=DET|NUM]
        contains: {verb: "[lemma!=être|avoir]"}
        example: Ce matin arrivent les invités.
      - why: a title or a name in the plural may be one thing
        is: {subject: "NP[!PRON first.category=DET shape=capital|upper|mixed number=plur size!=coordinated]", verb: "[number=sing]"}
        example: Les Misérables est un roman.
      - why: a noun with no determiner may be a label, or someone who is called
        is: {subject: "NP[NOUN first.category=NOUN|ADJ first.lemma!=tout]"}
        example: Enfants venez ici.
    repair: {words: verb, keep: subject, in: [person, number], ignoring: form=participle}
    message: The verb “{verb}” must agree with its subject, “{subject}”.
    wrong:
      - Mes voisins [travaille → travaillent] ici.
      - Le prix des places [montent → monte].
      - Le chat et le chien [dort → dorment].
      - Paul et moi [part → partons] demain.
      - Nous [parle → parlons] français.
      - Beaucoup de gens [pense → pensent] cela.
    right:
      - La plupart des élèves sont là.
      - Le lundi nous partons tôt.
      - La pomme que mangent les enfants est rouge.
      - Une dizaine de personnes attendent.

  - id: qui-and-verb
    match: noun:NP[word!=ce|y|en] ADV{0,2} <adjectival>? ","? @qui <before-verb> verb:<finite>
    unless:
      - why: qui may stand for an earlier noun
        earlier: NOUN|PROPN|NUM|PRON[case!=subject|object word!=qui|que|qu'|ce|c']
        barrier: (<finite> | ";"|":")
        agreeing: verb
      - why: qui may stand for several nouns
        is: {verb: "[number=plur]"}
        earlier: (et|ou|ni|"," | [collective])
        barrier: <finite>
      - why: nous or vous is the subject
        earlier: nous|vous
        of: verb
        barrier: qui
        agreeing: verb
        example: Demandez au gardien qui vous devez voir.
      - why: qui is a question word here
        followed-by: <inverted>
        example: Et les enfants, qui es-tu pour eux ?
    repair: {words: verb, keep: noun, in: [person, number], ignoring: form=participle}
    message: “Qui” stands for “{noun}”, so the verb “{verb}” must agree with that.
    wrong: ["Je vois des enfants qui [joue → jouent].", "C'est moi qui [a → ai] la clé."]
    right: ["Voici le frère de mes amis qui habite ici.", "Il a un chat et un chien qui dorment."]

  - id: ce-qui-and-verb
    match: subject:ce @qui <before-verb> verb:VERB[form=finite number=plur]
    unless:
      - why: nous or vous is the subject, or qui is a question word
        contains: {verb: "after(nous|vous) [person=1|2]"}
        example: "[Est ce] qui vous savez ?"
    underline: verb
    fix: "{verb person=3 number=sing}"
    message: “Ce qui” is singular, so the verb “{verb}” must be singular too.
    wrong: ["Voilà ce qui me [plaisent → plaît]."]
    right: ["Voilà ce qui nous plaît."]

  - id: second-verb
    match: first:VERB[form=finite form!=participle person=3] [form!=finite word!=";"|":"]{0,25} @et|mais <before-verb> verb:VERB[form=finite form!=participle person=3 shape=lower] not-after([usually!=VERB] before(<sentence-end> | de|d'|du|des))
    unless:
      - why: it may share the subject of another verb
        earlier: <finite>
        of: verb
        agreeing: verb
      - why: it may be an order, or have its subject after it
        followed-by: (<inverted> | -moi|-toi|-lui|-le|-la|-les|-y|-en)
        example: Ils sont là mais est-il prêt ?
      - why: the subject may follow the verb
        is: {verb: "[lemma=venir|rester|suivre|arriver|vivre]"}
        example: Les jours passent et vient la nuit.
    repair: {words: verb, keep: first, in: [person, number]}
    message: “{verb}” has the same subject as “{first}”, so it takes the same person and number.
    wrong: ["Les enfants chantent une chanson et [joue → jouent] dans la cour."]
    right: ["Elle salue ceux qui arrivent et ferme la porte."]

  - id: verb-and-inverted-pronoun
    match: verb:<finite> subject:@-je|-tu|-il|-elle|-on|-ils|-elles
    repair: {words: verb, keep: subject, in: [person, number], ignoring: form=participle}
    message: The verb “{verb}” must agree with the pronoun after it, which is its subject.
    wrong: ["Où [habite-tu → habites-tu] ?"]
    right: ["Que font-ils ?"]
