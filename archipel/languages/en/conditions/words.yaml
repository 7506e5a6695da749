# Conditions for automata that doubt a single word. They speak of a capture called `word`.

word-is-a-name:
  why: a capital inside the sentence marks a name
  example: We met Professor Wile in Leeds.
  is: {word: "[shape=capital]"}
  of: word
  preceded-by: "[!PUNCT]"
