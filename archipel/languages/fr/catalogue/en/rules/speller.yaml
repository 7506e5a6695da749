spelling-slip: « {word} » n’est pas dans le dictionnaire. Une lettre est peut-être en trop, oubliée, fausse ou mal placée.
spelling-double-letter: Vérifiez les lettres doubles de « {word} ». On n’entend pas si une lettre est simple ou double.
spelling-accent: Vérifiez les accents de « {word} ». La plupart des mots anglais n’en ont pas.
spelling-by-ear: « {word} » est écrit comme il se prononce, mais ce mot s’écrit autrement en anglais.
spelling-similar-word: « {word} » n’est pas dans le dictionnaire, mais certains mots lui ressemblent.
spelling-unknown-word: « {word} » n’est pas dans le dictionnaire. S’il est correct, ajoutez-le à vos mots personnels.
spelling-well-known: « {word} » est une faute d’orthographe courante. Ce mot mérite d’être appris par cœur.
spelling-irregular-form: « {stem} » est irrégulier et a une forme particulière. « {word} » n’existe pas.
spelling-ending: Dans « {word} », vérifiez comment la terminaison s’ajoute à « {stem} ». La dernière lettre peut doubler, changer, tomber ou rester telle quelle.
spelling-long-comparison: « {stem} » ne prend ni -er ni -est. Les adjectifs longs se comparent avec un mot placé devant eux.
spelling-prefix: « {word} » n’existe pas. Le contraire de « {stem} » se forme avec un autre préfixe.
spelling-suffix: « {word} » n’existe pas. Dans la famille de « {stem} », ce mot se forme autrement.
spelling-uncountable-plural: « {stem} » est indénombrable en anglais et n’a donc pas de pluriel.
spelling-adjective-plural: « {word} » est employé comme adjectif, et en anglais les adjectifs ne prennent jamais le -s du pluriel.
spelling-fused-words: « {word} » ne s’écrit pas en un seul mot. Il manque une espace.
spelling-hyphen: Il faut un trait d’union entre les deux parties de « {word} ».
spelling-apostrophe: Vérifiez l’apostrophe de « {word} ». Elle se met à la place des lettres supprimées.
spelling-possessive: Il faut une apostrophe dans « {word} », pour marquer que quelque chose appartient à « {stem} ».
spelling-capital: « {word} » prend une majuscule. En anglais, les noms propres, les jours, les mois, les langues et les nationalités en ont une.
spelling-capital-pronoun: Le pronom « {word} » s’écrit toujours en majuscule, même au milieu d’une phrase.
spelling-other-dialect: « {word} » est correct dans une autre variété d’anglais, mais pas dans celle que vous avez choisie.
spelling-real-word: « {word} » existe, mais ne semble pas à sa place ici. Vous pensiez peut-être à un mot qui s’écrit ou se prononce presque pareil.
spelling-french-pattern: « {word} » suit l’orthographe française. Le mot anglais est proche, mais pas identique.
spelling-french-ear: « {word} » est écrit comme l’entend une oreille française. Attention au « th », au « h » et aux voyelles longues ou brèves.
spelling-french-word: « {word} » est un mot français. L’anglais a son propre mot pour le dire.
spelling-mixed-dialects: Votre texte mêle les orthographes britannique et américaine. Les deux sont correctes, mais choisissez-en une, et écrivez « {word} » comme le reste.
spelling-two-ways: Vous écrivez à la fois « {word} » et « {stem} ». Gardez une seule graphie dans un même texte.
