good-for-well: Pour dire comment on fait quelque chose, on emploie l'adverbe « well ». « {word} » est un adjectif.
well-for-good: Après « {verb} », on emploie un adjectif pour dire comment est une chose. « {word} » est un adverbe.
adjective-after-action-verb: "« {word} » dit comment se fait l'action « {verb} » : il faut un adverbe."
adjective-before-adjective: "« {word} » précise « {next} », qui n'est pas un nom : il faut un adverbe."
adjective-opens-sentence: Un mot qui commente toute la phrase est un adverbe, or « {word} » est un adjectif.
adverb-before-noun: "« {word} » qualifie le nom « {noun} » : il faut un adjectif."
adverb-after-linking-verb: « {word} » est un adverbe, qui dit comment on fait quelque chose. Il faut ici l'adjectif.
hardly-for-hard: « {word} » a un autre sens. L'adverbe qui convient ici est « $right ».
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
very-with-comparative: Pour renforcer un comparatif, on emploie « much », et non « {word} ».
as-with-comparative: Après « as » ou « less », on emploie la forme simple du mot, et non « {adjective} ».
enough-before-adjective: « Enough » se place après un adjectif comme « {adjective} ».
too-much-with-adjective: Devant un adjectif, on emploie « {degree} » seul, sans « much ».
so-for-such: Devant un adjectif suivi de son nom, l'anglais dit « $right ». « So » accompagne un adjectif seul.
such-for-so: Devant un adjectif sans nom, ou devant « many » et « much », on emploie « so ».
very-with-extreme-adjective: « {word} » ne va ni avec un verbe, ni avec un adjectif de sens déjà fort. Devant « {next} », on emploie « really ».
a-quite-adjective: Avec « a » ou « an » et un adjectif, l'ordre habituel est « $right ».
ing-for-feeling: « {word} » décrit ce qui provoque un sentiment. Pour la personne qui l'éprouve, on emploie la forme en -ed.
interesting-in: « {word} » décrit la chose qui plaît. La personne, elle, est « interested in ».
ed-for-cause: « {word} » décrit ce que ressent une personne. Pour la chose qui en est la cause, on emploie la forme en -ing.
bare-verb-for-feeling: Pour dire ce que ressent quelqu'un, on emploie l'adjectif en -ed, et non « {word} ».
opened-for-open: Pour dire si l'on peut entrer, l'adjectif est « $right », et non « {word} ».
feeling-without-ed: Pour décrire un état, employez la forme en -ed.
gerund-where-a-noun-exists: "L'anglais a un nom pour cela : « {word map=plain} » convient mieux ici que « {word} »."
clothe-for-clothes: Les vêtements se disent « clothes » ou « clothing ». « Cloth » désigne le tissu et « clothe » est un verbe.
noun-after-degree-word: « {word} » est un nom, or il faut ici l'adjectif de la même famille.
noun-for-adjective-in-compound: « {word} » n'est pas la forme que l'anglais emploie ici pour dire de quelle sorte de chose il s'agit.
adjective-for-noun: « {word} » est un adjectif, or il faut ici le nom de la même famille.
verb-for-noun: « {word} » est un verbe, or il faut ici le nom de la même famille.
noun-for-verb: Il faut ici un verbe, et « {word} » n'en est pas un en anglais.
adjective-with-s: "En anglais, un adjectif ne prend jamais de -s : « {word} » doit le perdre."
