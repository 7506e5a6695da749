apostrophe-in-pronoun: Les pronoms possessifs ne prennent jamais d'apostrophe. « {words} » n'existe pas.
apostrophe-in-plural: Un pluriel ne prend pas d'apostrophe. « {words} » indiquerait la possession.
apostrophe-in-other-word: Le -s de « {words} » est une terminaison ordinaire et ne prend pas d'apostrophe.
question-without-question-mark: Cette phrase est une question directe et se termine donc par un point d'interrogation.
statement-with-question-mark: Cette phrase est une interrogation indirecte et se termine donc par un point.
stop-after-greeting: La formule d'appel d'une lettre se termine par une virgule.
hyphen-in-number: Les nombres de 21 à 99 s'écrivent avec un trait d'union. Il en faut un dans « {words} ».
hyphen-in-noun: Ici, « {words} » est un nom et non un verbe, et s'écrit donc avec un trait d'union.
hyphen-in-adjective: Ici, « {words} » forme un seul adjectif et s'écrit donc avec un trait d'union.
hyphen-in-measure: « {words} » forme un seul adjectif devant un nom ; il prend donc des traits d'union, et l'unité ne prend pas de -s.
strong-mark-after-opening-phrase: « {words} » ne fait qu’ouvrir la phrase, il faut donc une virgule. Le point-virgule relie deux phrases complètes.
comma-after-opening-connective: « {words} » introduit toute la phrase et doit donc être suivi d'une virgule.
comma-after-any-connective: « {words} » introduit toute la phrase et est donc généralement suivi d'une virgule.
comma-before-especially: Les mots à partir de « {words} » ajoutent une précision ou un exemple. Mettez une virgule après « {last} ».
comma-before-commenting-which: Ici, « which » ajoute un commentaire (« ce qui »). Faites-le précéder d'une virgule.
comma-before-question-tag: « {words} » s'adresse au lecteur en marge de la phrase, comme un « question tag », une salutation ou une réponse. Mettez une virgule après « {last} ».
comma-closing-connective: « {words} » est une incise. Il faut une virgule après, comme il y en a une avant.
comma-before-that-clause: Ce qui suit « {head} » le complète ; l'anglais ne les sépare donc pas par une virgule.
comma-before-that: L'anglais ne met normalement pas de virgule devant une proposition introduite par « that ».
comma-after-conjunction: « {words} » introduit directement la suite, sans signe de ponctuation après.
comma-between-subject-and-verb: Aucune virgule ne sépare le sujet de son verbe, ici « {verb} », même quand le sujet est long.
comma-before-needed-clause: Les mots qui suivent « {head} » en complètent le sens. Il ne faut donc pas de virgule avant eux.
hyphen-in-one-word: « {word} » s'écrit en un seul mot, sans trait d'union.
hyphen-between-two-words: Comme nom, « {word} » s'écrit en deux mots, sans trait d'union.
comma-after-linking-phrase: « {words} » introduit toute la phrase et est donc généralement suivi d'une virgule.
comma-after-opening-clause: La phrase s'ouvre par une proposition en « {opening.first} ». Une virgule après « {opening.last} » montre où commence la principale.
comma-before-added-relative: On sait déjà ce que désigne « {last} » ; la proposition en « {word} » ne fait qu'ajouter un fait. Faites-la précéder d'une virgule.
comma-before-joined-clause: « {clause.first} » relie deux longues propositions qui ont chacune leur sujet. Faites-le précéder d'une virgule.
