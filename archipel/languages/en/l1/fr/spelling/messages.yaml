# The rules that the add-on for French speakers brings to the speller.
spelling-french-pattern:
  en: “{word}” follows the French spelling. The English word is close, but not the same.
  fr: « {word} » suit l’orthographe française. Le mot anglais est proche, mais pas identique.
spelling-french-ear:
  en: “{word}” is how this word sounds to a French ear. Listen for “th”, for “h”, and for long and short vowels.
  fr: « {word} » est écrit comme l’entend une oreille française. Attention au « th », au « h » et aux voyelles longues ou brèves.
spelling-french-word:
  level: likely
  translates: yes
  en: “{word}” is a French word. English has its own word for this.
  fr: « {word} » est un mot français. L’anglais a son propre mot pour le dire.
