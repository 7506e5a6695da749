title: Elision and forms before a vowel
text: >-
  Before a vowel or a mute h, le, la, je, me, te, se, ne, de and que lose their vowel, and so does si before il. In
  the same place ce becomes cet; ma, ta and sa become mon, ton and son; beau, nouveau and vieux become bel, nouvel and
  vieil. An aspirate h counts as a consonant: le hibou, ce héros, ma hache.
examples:
  - wrong: Je habite ici.
    right: J'habite ici.
  - wrong: Regarde ce arbre.
    right: Regarde cet arbre.
