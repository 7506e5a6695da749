good-for-well: Pour dire comment on fait quelque chose, on emploie l'adverbe « well ». « {word} » est un adjectif.
well-for-good: Après « {verb} », on emploie un adjectif pour dire comment est une chose. « {word} » est un adverbe.
adjective-after-action-verb: "« {word} » dit comment se fait l'action « {verb} » : il faut un adverbe."
adjective-before-adjective: "« {word} » précise « {next} », qui n'est pas un nom : il faut un adverbe."
adjective-before-verb: "« {word} » précise le verbe « {next} » : il faut un adverbe."
adjective-opens-sentence: Un mot qui commente toute la phrase est un adverbe, or « {word} » est un adjectif.
adverb-before-noun: "« {word} » qualifie le nom « {noun} » : il faut un adjectif."
adverb-after-linking-verb: Après un verbe comme « be », « seem » ou « feel », on emploie un adjectif. « {word} » est un adverbe.
hardly-for-hard: « {word} » veut dire « à peine ». Pour un gros effort, on dit « hard ».
later-for-late: « En retard » ou « tard » se dit « late ». « {word} » a un autre sens.
faithful-in-letter-ending: Une lettre se termine par un adverbe après « Yours », or « {word} » est un adjectif.
the-more-short-adjective: Un adjectif court comme « {adjective} » prend une terminaison, et non « more ».
more-with-short-adjective: Un mot court comme « {adjective} » prend la terminaison -er, et non « more ».
more-and-more-with-short-adjective: Avec un adjectif court comme « {adjective} », on répète la forme en -er.
most-with-short-adjective: Un adjectif court comme « {adjective} » prend la terminaison -est, et non « most ».
double-comparative: "« {word} » est déjà un comparatif ou un superlatif : « more » ou « most » est de trop."
that-for-than: Après un comparatif, le second terme est introduit par « than ».
than-for-as: Pour dire que deux choses sont égales, on emploie « as », et non « {word} ».
than-without-comparative: « Than » suit un comparatif, or « {adjective} » n'en est pas un.
superlative-with-than: Devant « than », on emploie le comparatif, et non le superlatif « {adjective} ».
superlative-for-comparative: "On compare ici deux états : il faut le comparatif, et non « {adjective} »."
comparative-for-superlative: Pour distinguer un élément de tout un groupe, on emploie le superlatif, et non « {adjective} ».
more-for-most: Pour distinguer un élément de tout un groupe, on emploie « most », et non « {word} ».
very-with-comparative: Pour renforcer un comparatif, on emploie « much », et non « {word} ».
as-with-comparative: Entre « as » et « as », on emploie la forme simple du mot, et non « {adjective} ».
enough-before-adjective: « Enough » se place après un adjectif comme « {adjective} ».
too-much-with-adjective: Devant un adjectif, on emploie « {degree} » seul, sans « much ».
so-for-such: Devant un groupe nominal, on emploie « such ». « {word} » accompagne un adjectif seul.
a-so-adjective: Devant un adjectif suivi d'un nom singulier, l'anglais dit « such a ».
such-for-so: Devant un adjectif sans nom, ou devant « many » et « much », on emploie « so ».
very-with-extreme-adjective: "« {adjective} » a déjà un sens très fort : il ne va pas avec « {word} »."
very-before-verb: « {word} » ne peut pas précéder un verbe. On emploie « really ».
a-quite-adjective: « Quite » se place en général avant « a » ou « an ».
very-before-article: L'article se place avant « {degree} ».
ing-for-feeling: « {word} » décrit ce qui provoque un sentiment. Pour la personne qui l'éprouve, on emploie la forme en -ed.
interesting-in: « {word} » décrit la chose qui plaît. La personne, elle, est « interested in ».
ed-for-cause: « {word} » décrit ce que ressent une personne. Pour la chose qui en est la cause, on emploie la forme en -ing.
bare-verb-for-feeling: Pour dire ce que ressent quelqu'un, on emploie l'adjectif en -ed, et non « {word} ».
opened-for-open: Pour l'état, l'adjectif est « open ». « {word} » désigne l'action.
feeling-without-ed: Pour décrire un état, employez la forme en -ed.
close-for-closed: « Close » signifie « proche ». Le contraire de « open » est « closed ».
opened-for-opening-hours: Pour un lieu où l’on peut entrer, employez l’adjectif « open ».
worse-for-worst: Pour distinguer un élément de tous les autres, employez le superlatif.
worst-for-worse: Pour comparer, employez « worse ». « Worst » est le superlatif.
adverb-after-make-and-object: Après « make » et son complément, un adjectif exprime le résultat.
adverb-in-phrase-with-adjective: Cette expression demande un adjectif, et non l’adverbe « {word} ».
adverb-in-ly-before-noun: Devant un nom, employez un adjectif, et non l’adverbe « {word} ».
adjective-after-verb-of-manner: Pour dire comment on fait quelque chose, employez un adverbe, et non l’adjectif « {word} ».
how-good-with-action: Pour dire comment on fait quelque chose, employez « well ».
stressing-for-stressful: Ce qui cause du stress est « stressful ».
gerund-where-a-noun-exists: "L’anglais a un nom pour cela : « $noun » convient mieux ici que « {word} »."
verb-after-determiner: "Il faut un nom ici : « $noun », et non « {word} »."
adjective-after-determiner: "Il faut un nom ici : « $noun », et non « {word} »."
practise-as-noun: « Practise » est le verbe. Le nom s’écrit « practice ».
clothe-for-clothes: Les vêtements se disent « clothes » ou « clothing ». « Cloth » désigne le tissu et « clothe » est un verbe.
noun-after-degree-word: « {word} » est un nom, or il faut ici l'adjectif de la même famille.
noun-after-be: Pour décrire quelque chose après « be », on emploie un adjectif. « {word} » est un nom.
noun-for-adjective-in-compound: Devant ce nom, l'anglais emploie « $adjective », et non « {word} ».
country-for-nationality: Devant un nom, on emploie l'adjectif de nationalité, et non le nom du pays « {word} ».
adjective-for-noun: « {word} » est un adjectif, or il faut ici le nom de la même famille.
verb-for-noun: « {word} » est un verbe. Après un article ou un possessif, il faut le nom de la même famille.
noun-for-verb: « {word} » est un nom, or il faut ici le verbe de la même famille.
adjective-with-s: "En anglais, un adjectif ne prend jamais de -s : « {word} » doit le perdre."
