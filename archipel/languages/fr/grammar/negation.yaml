title:
  en: Negation
  fr: La négation
text:
  en: >-
    Written French puts ne before the verb and pas, plus, jamais or rien after it, though speech often drops ne. Pas is
    not added to jamais, rien, personne or aucun. After a negation, un, une, du and des usually become de.
  fr: >-
    À l'écrit, ne précède le verbe, et pas, plus, jamais ou rien le suit, même si l'oral omet souvent ne. Pas ne
    s'ajoute ni à jamais, ni à rien, ni à personne, ni à aucun. Après une négation, un, une, du et des deviennent en
    général de.
examples:
  - wrong: Je comprends pas.
    right: Je ne comprends pas.
  - wrong: Il n'a pas rien dit.
    right: Il n'a rien dit.
