title: Subject and verb
text: >-
  The verb takes the person and number of its subject, even where the ending is silent: je parle, tu parles, ils
  parlent. To find the subject, ask “qui est-ce qui ?” before the verb. A pronoun between the two (il les voit) or a
  complement (le prix des places monte) changes nothing. Two subjects make a plural, and qui passes on the person and
  number of the word before it.
examples:
  - wrong: Les voisins chante.
    right: Les voisins chantent.
  - wrong: Tu regarde la mer.
    right: Tu regardes la mer.
