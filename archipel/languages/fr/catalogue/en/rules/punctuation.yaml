apostrophe-in-pronoun: Les pronoms possessifs ne prennent jamais d'apostrophe. « {words} » n'existe pas.
apostrophe-in-plural: Un pluriel ne prend pas d'apostrophe. « {words} » indiquerait la possession.
apostrophe-in-other-word: Le -s de « {words} » est une terminaison ordinaire et ne prend pas d'apostrophe.
question-without-question-mark: Cette phrase est une question directe et se termine donc par un point d'interrogation.
statement-with-question-mark: Cette phrase est une interrogation indirecte et se termine donc par un point.
stop-after-greeting: La formule d'appel d'une lettre se termine par une virgule.
hyphen-in-number: Les nombres de 21 à 99 s'écrivent avec un trait d'union. Il en faut un dans « {words} ».
hyphen-in-noun: Ici, « {words} » est un nom et non un verbe, et s'écrit donc avec un trait d'union.
hyphen-in-adjective: « {words} » forme un seul adjectif devant un nom et s'écrit donc avec un trait d'union.
hyphen-in-fixed-adjective: « {words} » est un seul adjectif et s'écrit avec un trait d'union.
hyphens-in-age: Devant un nom, l'âge forme un seul adjectif à traits d'union, et « year » ne prend pas de -s.
hyphen-in-measure: « {words} » forme un seul adjectif devant un nom et s'écrit donc avec un trait d'union.
strong-mark-after-opening-phrase: « {words} » ne fait qu’ouvrir la phrase, il faut donc une virgule. Le point-virgule relie deux phrases complètes.
comma-after-by-the-way: « {words} » introduit une remarque en passant et se détache par une virgule.
comma-after-opening-connective: « {words} » introduit toute la phrase et doit donc être suivi d'une virgule.
comma-after-any-connective: « {words} » introduit toute la phrase et est donc généralement suivi d'une virgule.
comma-before-especially: Les mots à partir de « especially » ajoutent une précision. Faites-les précéder d'une virgule.
comma-before-for-example: Un exemple se détache du reste de la phrase. Mettez une virgule après « {last} ».
comma-before-commenting-which: Ici, « which » ajoute un commentaire (« ce qui »). Faites-le précéder d'une virgule.
comma-before-question-tag: Le « question tag » se détache par une virgule. Mettez-en une après « {last} ».
comma-closing-connective: « {words} » est une incise. Il faut une virgule après, comme il y en a une avant.
comma-before-that-clause: L'anglais ne met pas de virgule entre « {head} » et la proposition en « that » qui le complète.
comma-before-that: L'anglais ne met normalement pas de virgule devant une proposition introduite par « that ».
comma-before-indirect-question: L'anglais ne met pas de virgule devant une interrogative indirecte.
comma-after-i-think: Ce qui suit « {verb} » est son complément, donc aucune virgule ne les sépare.
comma-after-conjunction: « {conjunction} » introduit directement sa proposition, sans virgule après.
comma-between-subject-and-verb: Aucune virgule ne sépare le sujet de son verbe, ici « {verb} », même quand le sujet est long.
comma-after-be: Aucune virgule ne sépare « {verb} » des mots qui le complètent.
comma-after-such-as: « {words} » introduit directement la suite, sans virgule après.
comma-before-needed-clause: La proposition qui suit « {head} » en complète le sens. Il ne faut donc pas de virgule avant elle.
hyphen-in-one-word: « {word} » s'écrit en un seul mot, sans trait d'union.
hyphen-between-two-words: Comme nom, « {word} » s'écrit en deux mots, sans trait d'union.
