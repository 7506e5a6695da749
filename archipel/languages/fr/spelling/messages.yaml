# The speller's rules. {word} is what was written and {stem} the word that it was built on.
spelling-slip:
  message: “{word}” is not in the dictionary. A letter may be missing, extra, wrong or out of place.
spelling-double-letter:
  message: Check the double letters in “{word}”.
spelling-accent:
  message: Check the accents in “{word}”.
spelling-by-ear:
  message: “{word}” is written the way it sounds, but French spells this word differently.
spelling-similar-word:
  message: “{word}” is not in the dictionary, but some words have similar letters.
spelling-unknown-word:
  level: likely
  message: “{word}” is not in the dictionary. If it is right, add it to your own words.
spelling-irregular-form:
  message: “{stem}” is irregular, so “{word}” does not exist.
spelling-ending:
  message: In “{word}”, check how the ending joins “{stem}”.
spelling-fused-words:
  message: “{word}” is not one word. It needs a space.
spelling-apostrophe:
  message: Check the apostrophe in “{word}”.
spelling-capital:
  message: “{word}” needs a capital letter.
spelling-hyphen:
  message: “{word}” needs a hyphen.
spelling-prefix:
  message: “{stem}” takes another prefix, so “{word}” does not exist.
