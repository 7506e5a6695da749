# The rules that the add-on for French speakers brings to the speller.
spelling-french-pattern:
  message: “{word}” follows the French spelling. The English word is close, but not the same.
spelling-french-ear:
  message: “{word}” is how this word sounds to a French ear. Listen for “th”, for “h”, and for long and short vowels.
spelling-french-word:
  level: likely
  translates: yes
  message: “{word}” is a French word. English has its own word for this.
