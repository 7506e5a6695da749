title:
  en: Subject and verb
  fr: Accord du sujet et du verbe
text:
  en: >-
    The verb takes the person and number of its subject, even where the ending is silent: je parle, tu parles, ils
    parlent. To find the subject, ask “qui est-ce qui ?” before the verb. A pronoun between the two (il les voit) or a
    complement (le prix des places monte) changes nothing. Two subjects make a plural, and qui passes on the person and
    number of the word before it.
  fr: >-
    Le verbe prend la personne et le nombre de son sujet, même quand la terminaison est muette : je parle, tu parles,
    ils parlent. Pour trouver le sujet, demandez « qui est-ce qui ? » devant le verbe. Un pronom placé entre les deux
    (il les voit) ou un complément (le prix des places monte) ne change rien. Deux sujets font un pluriel, et qui
    transmet la personne et le nombre de son antécédent.
examples:
  - wrong: Les voisins chante.
    right: Les voisins chantent.
  - wrong: Tu regarde la mer.
    right: Tu regardes la mer.
