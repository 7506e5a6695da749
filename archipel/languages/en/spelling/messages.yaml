# The speller's rules. {word} is what was written and {stem} the word that it was built on. No message gives the fix
# away, so each serves as a hint too. `level` is the best that the rule can reach; `type` and `topic` default to spelling.
spelling-slip:
  en: “{word}” is not in the dictionary. A letter may be missing, extra, wrong or out of place.
  fr: « {word} » n’est pas dans le dictionnaire. Une lettre est peut-être en trop, oubliée, fausse ou mal placée.
spelling-double-letter:
  en: Check the double letters in “{word}”. You can’t hear whether a letter is single or double.
  fr: Vérifiez les lettres doubles de « {word} ». On n’entend pas si une lettre est simple ou double.
spelling-accent:
  en: Check the accents in “{word}”. Most English words have none.
  fr: Vérifiez les accents de « {word} ». La plupart des mots anglais n’en ont pas.
spelling-by-ear:
  en: “{word}” is written the way it sounds, but English spells this word differently.
  fr: « {word} » est écrit comme il se prononce, mais ce mot s’écrit autrement en anglais.
spelling-similar-word:
  en: “{word}” is not in the dictionary, but some words have similar letters.
  fr: « {word} » n’est pas dans le dictionnaire, mais certains mots lui ressemblent.
spelling-unknown-word:
  level: likely
  en: “{word}” is not in the dictionary. If it is right, add it to your own words.
  fr: « {word} » n’est pas dans le dictionnaire. S’il est correct, ajoutez-le à vos mots personnels.
spelling-well-known:
  en: “{word}” is a common spelling mistake. This word is worth learning by heart.
  fr: « {word} » est une faute d’orthographe courante. Ce mot mérite d’être appris par cœur.
spelling-irregular-form:
  en: “{stem}” is irregular, so “{word}” does not exist. It has a special form.
  fr: « {stem} » est irrégulier et a une forme particulière. « {word} » n’existe pas.
spelling-ending:
  en: In “{word}”, check how the ending joins “{stem}”. The last letter can double, change, drop or stay as it is.
  fr: Dans « {word} », vérifiez comment la terminaison s’ajoute à « {stem} ». La dernière lettre peut doubler, changer, tomber ou rester telle quelle.
spelling-long-comparison:
  topic: comparison
  en: “{stem}” does not take -er or -est. Long adjectives are compared with a word in front of them.
  fr: « {stem} » ne prend ni -er ni -est. Les adjectifs longs se comparent avec un mot placé devant eux.
spelling-prefix:
  topic: word-families
  en: “{word}” does not exist. The opposite of “{stem}” has a different prefix.
  fr: « {word} » n’existe pas. Le contraire de « {stem} » se forme avec un autre préfixe.
spelling-suffix:
  topic: word-families
  en: “{word}” does not exist. The family of “{stem}” makes this word in a different way.
  fr: « {word} » n’existe pas. Dans la famille de « {stem} », ce mot se forme autrement.
spelling-uncountable-plural:
  type: noun-number
  topic: uncountable-nouns
  en: “{stem}” is uncountable in English, so it has no plural.
  fr: « {stem} » est indénombrable en anglais et n’a donc pas de pluriel.
spelling-adjective-plural:
  type: noun-number
  topic: noun-number
  en: “{word}” is used as an adjective, and English adjectives never take a plural -s.
  fr: « {word} » est employé comme adjectif, et en anglais les adjectifs ne prennent jamais le -s du pluriel.
spelling-fused-words:
  en: “{word}” is not one word in English. It needs a space.
  fr: « {word} » ne s’écrit pas en un seul mot. Il manque une espace.
spelling-hyphen:
  en: “{word}” needs a hyphen between its two parts.
  fr: Il faut un trait d’union entre les deux parties de « {word} ».
spelling-apostrophe:
  topic: apostrophes
  en: Check the apostrophe in “{word}”. It stands where letters are left out.
  fr: Vérifiez l’apostrophe de « {word} ». Elle se met à la place des lettres supprimées.
spelling-possessive:
  topic: possessives
  en: “{word}” needs an apostrophe, to show that something belongs to “{stem}”.
  fr: Il faut une apostrophe dans « {word} », pour marquer que quelque chose appartient à « {stem} ».
spelling-capital:
  type: capitals
  topic: capitals
  en: “{word}” needs a capital letter. In English, names, days, months, languages and nationalities all have one.
  fr: « {word} » prend une majuscule. En anglais, les noms propres, les jours, les mois, les langues et les nationalités en ont une.
spelling-capital-pronoun:
  type: capitals
  topic: capitals
  en: The pronoun “{word}” is always a capital letter, even in the middle of a sentence.
  fr: Le pronom « {word} » s’écrit toujours en majuscule, même au milieu d’une phrase.
spelling-other-dialect:
  level: likely
  en: “{word}” is correct in another variety of English, but not in the one that you chose.
  fr: « {word} » est correct dans une autre variété d’anglais, mais pas dans celle que vous avez choisie.
spelling-real-word:
  level: likely
  topic: confused-words
  en: “{word}” is a real word, but it doesn’t seem to fit here. You may mean a word that looks or sounds like it.
  fr: « {word} » existe, mais ne semble pas à sa place ici. Vous pensiez peut-être à un mot qui s’écrit ou se prononce presque pareil.
