# The speller's rules. {word} is what was written and {stem} the word that it was built on. No message gives the fix
# away, so each serves as a hint too. `level` is the best that the rule can reach; `type` and `topic` default to spelling.
spelling-slip:
  message: “{word}” is not in the dictionary. A letter may be missing, extra, wrong or out of place.
spelling-double-letter:
  message: Check the double letters in “{word}”. You can’t hear whether a letter is single or double.
spelling-accent:
  message: Check the accents in “{word}”. Most English words have none.
spelling-by-ear:
  message: “{word}” is written the way it sounds, but English spells this word differently.
spelling-similar-word:
  message: “{word}” is not in the dictionary, but some words have similar letters.
spelling-unknown-word:
  level: likely
  message: “{word}” is not in the dictionary. If it is right, add it to your own words.
spelling-well-known:
  message: “{word}” is a common spelling mistake. This word is worth learning by heart.
spelling-irregular-form:
  message: “{stem}” is irregular, so “{word}” does not exist. It has a special form.
spelling-ending:
  message: In “{word}”, check how the ending joins “{stem}”. The last letter can double, change, drop or stay as it is.
spelling-long-comparison:
  topic: comparison
  message: “{stem}” does not take -er or -est. Long adjectives are compared with a word in front of them.
spelling-prefix:
  topic: word-families
  message: “{word}” does not exist. The opposite of “{stem}” has a different prefix.
spelling-suffix:
  topic: word-families
  message: “{word}” does not exist. The family of “{stem}” makes this word in a different way.
spelling-uncountable-plural:
  type: noun-number
  topic: uncountable-nouns
  message: “{stem}” is uncountable in English, so it has no plural.
spelling-adjective-plural:
  type: noun-number
  topic: noun-number
  message: “{word}” is used as an adjective, and English adjectives never take a plural -s.
spelling-fused-words:
  message: “{word}” is not one word in English. It needs a space.
spelling-hyphen:
  message: “{word}” needs a hyphen between its two parts.
spelling-apostrophe:
  topic: apostrophes
  message: Check the apostrophe in “{word}”. It stands where letters are left out.
spelling-possessive:
  topic: possessives
  message: “{word}” needs an apostrophe, to show that something belongs to “{stem}”.
spelling-capital:
  type: capitals
  topic: capitals
  message: “{word}” needs a capital letter. In English, names, days, months, languages and nationalities all have one.
spelling-capital-pronoun:
  type: capitals
  topic: capitals
  message: The pronoun “{word}” is always a capital letter, even in the middle of a sentence.
spelling-other-dialect:
  level: likely
  message: “{word}” is correct in another variety of English, but not in the one that you chose.
spelling-real-word:
  level: likely
  topic: confused-words
  message: “{word}” is a real word, but it doesn’t seem to fit here. You may mean a word that looks or sounds like it.
spelling-mixed-dialects:
  level: likely
  message: Your text mixes British and American spelling. Both are correct, but choose one, and spell “{word}” like the rest.
spelling-two-ways:
  level: likely
  message: You write both “{word}” and “{stem}”. Keep to one spelling in a text.
