spelling-slip: « {word} » n’est pas dans le dictionnaire. Une lettre est peut-être en trop, oubliée, fausse ou mal placée.
spelling-double-letter: Vérifiez les lettres doubles de « {word} ».
spelling-accent: Vérifiez les accents de « {word} ».
spelling-by-ear: « {word} » est écrit comme il se prononce, mais ce mot s’écrit autrement.
spelling-similar-word: « {word} » n’est pas dans le dictionnaire, mais certains mots lui ressemblent.
spelling-unknown-word: « {word} » n’est pas dans le dictionnaire. S’il est correct, ajoutez-le à vos mots personnels.
spelling-irregular-form: « {stem} » est irrégulier. La forme « {word} » n’existe pas.
spelling-ending: Dans « {word} », vérifiez comment la terminaison s’ajoute à « {stem} ».
spelling-fused-words: « {word} » ne s’écrit pas en un seul mot. Il manque une espace.
spelling-apostrophe: Vérifiez l’apostrophe de « {word} ».
spelling-capital: « {word} » prend une majuscule.
spelling-hyphen: « {word} » prend un trait d’union.
spelling-prefix: « {stem} » prend un autre préfixe. Le mot « {word} » n’existe pas.
