title: Negation
text: >-
  Written French puts ne before the verb and pas, plus, jamais or rien after it, though speech often drops ne. Pas is
  not added to jamais, rien, personne or aucun. After a negation, un, une, du and des usually become de.
examples:
  - wrong: Je comprends pas.
    right: Je ne comprends pas.
  - wrong: Il n'a pas rien dit.
    right: Il n'a rien dit.
