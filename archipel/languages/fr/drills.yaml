# Model-written training sentences: everyday words, the first and second persons, questions and orders, which the
# treebank's newspapers and reports lack. Words are drawn apart and so often disagree, as in a learner's sentence.
# The notation is explained in the English file of this name.
counts: {tagger: 5000, noun-phrases: 800}
optional: 0.3

patterns:
  noun-phrases:
    - opening? <nominal> transitive:number=plur <nominal> place? ./PUNCT
    - <nominal> be very? adjective ./PUNCT
    - dans|sur|après/ADP <nominal> <nominal> intransitive:number=plur ./PUNCT
    - <pronoun> <clitic> transitive:person=3 <nominal> ./PUNCT
    - <nominal> <clitic> transitive:person=3 time? ./PUNCT

  tagger:
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - clause link clause ./PUNCT
    - quand|si|comme|lorsque/SCONJ clause ,/PUNCT clause ./PUNCT
    - pronoun pense|crois|sais|dit|trouve|espère/VERB que/SCONJ clause ./PUNCT
    - question ?/PUNCT
    - order !|./PUNCT
  clause: [pronoun predicate, pronoun predicate, nominal predicate, nominal predicate, nominal complement predicate,
    name predicate, name et/CCONJ name predicate, nominal et/CCONJ nominal predicate, nominal qui/PRON predicate be adjective,
    c'/PRON est|était/VERB nominal, c'/PRON est|était/VERB very? adjective, il/PRON y/PRON a|avait/VERB nominal place?]
  predicate:
    - transitive-verb nominal place?
    - transitive-verb nominal time?
    - intransitive-verb place
    - intransitive-verb manner? time?
    - intransitive-verb manner
    - clitic transitive-verb time?
    - clitic transitive-verb place
    - ne/ADV clitic? transitive-verb pas|plus|jamais/ADV place?
    - ne/ADV transitive-verb pas|plus/ADV de/DET noun
    - be very? adjective time?
    - be very? adjective et/CCONJ adjective
    - be place
    - have nominal
    - have faim|soif|peur|froid|raison|mal|envie|besoin|sommeil|tort/NOUN
    - have adverb? transitive:form=participle nominal
    - have adverb? transitive:form=infinitive nominal
    - clitic have transitive:form=participle time?
    - be adverb? allé|allée|parti|partie|partis|parties|arrivé|arrivée|arrivées|venu|venue|sorti|sortie|sorties|entrée|tombée|restés|rentrée|montée/VERB place? time?
    - vais|va|vont|veux|veut|peux|peut|dois|doit|allons|aime|voulez/VERB clitic? transitive:form=infinitive nominal?
  transitive-verb: [transitive:person=3, transitive:person=3, transitive:person=2, transitive:number=plur]
  intransitive-verb: [intransitive:person=3, intransitive:person=3, intransitive:person=2, intransitive:number=plur]
  question:
    - pourquoi|comment|quand|où/ADV intransitive-verb -tu|-vous|-il|-elle|-ils|-t-il|-t-elle|-on/PRON
    - transitive-verb -tu|-vous|-il|-elles|-ils|-t-il|-nous/PRON nominal
    - est/VERB -ce/PRON que/SCONJ clause
    - qu'/PRON est/VERB -ce/PRON que/SCONJ pronoun transitive-verb
    - quel|quelle|quels|quelles/DET noun transitive-verb -tu|-vous|-il/PRON
    - où/ADV be nominal
  order:
    - transitive:person=3 nominal
    - transitive:person=3 -moi|-lui|-nous|-le|-la|-les/PRON place?
    - ne/ADV transitive:person=3 pas/ADV nominal
  nominal: [determiner nouns, determiner nouns, determiner nouns, determiner nouns adjective, determiner nouns adjective,
    determiner short-adjectives nouns, determiner short-adjectives nouns adjective, deux|trois|quatre|dix|neuf/NUM nouns,
    determiner nouns adjective et/CCONJ adjective]
  nouns: [noun, noun, noun:number=plur]
  adjective: [quality, quality:gender=fem, quality:number=plur]
  short-adjectives: [short, short:gender=fem, short:number=plur]
  determiner: [le|la|les|un|une|des/DET, le|la|les|l'/DET, mon|ma|mes|ton|ta|tes|son|sa|ses|notre|nos|vos|leur|leurs|ce|cette|ces/DET]
  pronoun: [je|tu|il|elle|on|nous|vous|ils|elles/PRON]
  clitic: [le|la|les|me|te|se|lui|leur|nous|vous|en/PRON]
  name: [Marie|Pierre|Paul|Léa|Lucas|Julie|Claire|Jean|Rose|Olivier/PROPN]
  complement: [de/ADP nominal, du|des/ADP nouns, de/ADP name]
  place: [dans|sur|sous|avec|chez|devant|derrière|pour|à|vers|contre|entre/ADP nominal, au|aux/ADP nouns, à/ADP Paris|Lyon|Nice|Tours/PROPN]
  time: [demain|hier|aujourd'hui|souvent|maintenant|tôt|tard/ADV, ce|le|chaque/DET soir|matin|été|lundi/NOUN, tous/ADJ les/DET jours|soirs/NOUN]
  opening: ["time ,/PUNCT", demain|hier|ensuite|alors|parfois/ADV, "place ,/PUNCT"]
  manner: [bien|mal|vite|beaucoup|trop|ensemble|fort|dehors|lentement/ADV]
  adverb: [bien|déjà|trop|beaucoup|enfin|souvent/ADV]
  very: [très|trop|si|assez|vraiment|plus|bien/ADV]
  be: [suis|es|est|est|sommes|êtes|sont|sont|était|étaient|semble|reste|devient/VERB]
  have: [ai|as|a|a|avons|avez|ont|avais|avait|avions/VERB]
  link: [et|mais|car|puis/CCONJ, quand|si/SCONJ, parce/ADV que/SCONJ]

words:
  noun:
    category: NOUN
    words: >-
      porte table livre élève classe lettre voiture maison chat chien enfant fille garçon ami amie frère sœur mère père
      parent voisin robe chaussure fleur jardin ville rue école pomme montre glace plante lampe place marche danse cuisine
      ferme lit cours devoir avion bus train groupe équipe histoire règle note image photo vacance partie sortie entrée
      arrivée idée journée musique chambre fenêtre branche feuille vache poule souris bête pêche plage vague voile route
      boîte tarte soupe crêpe bouteille tasse cadeau cheval journal oiseau gâteau film jouet nouvelle malade jeune
      étudiant touriste professeur médecin dent joue tête jambe main bras ligne page phrase réponse demande visite
      voyage aide fête neige pluie étoile pierre rose orange chemise jupe veste cravate valise clé carte liste somme
      mesure forme poste garde guide juge masque programme téléphone dîner déjeuner sourire été son ton pas or
  transitive:
    category: VERB
    words: >-
      mange aime porte ferme regarde cherche trouve donne montre aide écoute demande garde lave prépare achète invite
      visite range casse coupe lance laisse quitte pose pousse touche attrape apporte dessine raconte change compte
      plante place note livre cache appelle adore déteste oublie utilise présente commande règle signe soigne
      prend fait voit lit écrit finit choisit vend met conduit boit connaît attend construit dit suit
  intransitive:
    category: VERB
    words: >-
      joue habite marche danse chante parle travaille arrive entre rentre reste tombe monte nage voyage cuisine rêve
      pleure crie saute vole brille roule passe tourne sonne téléphone dîne bouge commence continue dort part court
      vient sort rit vit grandit
  quality:
    category: ADJ
    words: >-
      vert rouge bleu noir blanc jaune rose gris content triste calme vide propre sale rapide lent facile difficile
      malade fatigué heureux gentil méchant ancien moderne neuf chaud froid lourd léger fort cher riche pauvre énorme
      intéressant amusant important français anglais long court rond sec mûr prêt plein seul sage drôle célèbre pratique
      utile sombre clair grand petit beau bon ouvert fermé cassé sauvage timide fier poli
  short:
    category: ADJ
    words: petit grand beau joli jeune vieux bon mauvais gros nouveau premier dernier autre long meilleur
