title: Œ, hyphens and capitals
text: >-
  O and e are joined in cœur, sœur, œuf and œuvre. A subject pronoun after its verb takes a hyphen, with -t- between
  two vowels: viens-tu, parle-t-il. A sentence and a name start with a capital; days, months and languages do not.
examples:
  - wrong: Il mange un oeuf.
    right: Il mange un œuf.
  - wrong: Où vas tu ?
    right: Où vas-tu ?
