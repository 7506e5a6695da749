# The speller's rules. {word} is what was written and {stem} the word that it was built on.
spelling-slip:
  en: “{word}” is not in the dictionary. A letter may be missing, extra, wrong or out of place.
  fr: « {word} » n’est pas dans le dictionnaire. Une lettre est peut-être en trop, oubliée, fausse ou mal placée.
spelling-double-letter:
  en: Check the double letters in “{word}”.
  fr: Vérifiez les lettres doubles de « {word} ».
spelling-accent:
  en: Check the accents in “{word}”.
  fr: Vérifiez les accents de « {word} ».
spelling-by-ear:
  en: “{word}” is written the way it sounds, but French spells this word differently.
  fr: « {word} » est écrit comme il se prononce, mais ce mot s’écrit autrement.
spelling-similar-word:
  en: “{word}” is not in the dictionary, but some words have similar letters.
  fr: « {word} » n’est pas dans le dictionnaire, mais certains mots lui ressemblent.
spelling-unknown-word:
  level: likely
  en: “{word}” is not in the dictionary. If it is right, add it to your own words.
  fr: « {word} » n’est pas dans le dictionnaire. S’il est correct, ajoutez-le à vos mots personnels.
spelling-irregular-form:
  en: “{stem}” is irregular, so “{word}” does not exist.
  fr: « {stem} » est irrégulier. La forme « {word} » n’existe pas.
spelling-ending:
  en: In “{word}”, check how the ending joins “{stem}”.
  fr: Dans « {word} », vérifiez comment la terminaison s’ajoute à « {stem} ».
spelling-fused-words:
  en: “{word}” is not one word. It needs a space.
  fr: « {word} » ne s’écrit pas en un seul mot. Il manque une espace.
spelling-apostrophe:
  en: Check the apostrophe in “{word}”.
  fr: Vérifiez l’apostrophe de « {word} ».
spelling-capital:
  en: “{word}” needs a capital letter.
  fr: « {word} » prend une majuscule.
spelling-hyphen:
  en: “{word}” needs a hyphen.
  fr: « {word} » prend un trait d’union.
spelling-prefix:
  en: “{stem}” takes another prefix, so “{word}” does not exist.
  fr: « {stem} » prend un autre préfixe. Le mot « {word} » n’existe pas.
