title:
  en: Elision and forms before a vowel
  fr: Élision et formes devant une voyelle
text:
  en: >-
    Before a vowel or a mute h, le, la, je, me, te, se, ne, de and que lose their vowel, and so does si before il. In
    the same place ce becomes cet; ma, ta and sa become mon, ton and son; beau, nouveau and vieux become bel, nouvel and
    vieil. An aspirate h counts as a consonant: le hibou, ce héros, ma hache.
  fr: >-
    Devant une voyelle ou un h muet, le, la, je, me, te, se, ne, de et que perdent leur voyelle, de même que si devant
    il. À la même place, ce devient cet ; ma, ta et sa deviennent mon, ton et son ; beau, nouveau et vieux deviennent
    bel, nouvel et vieil. Un h aspiré compte comme une consonne : le hibou, ce héros, ma hache.
examples:
  - wrong: Je habite ici.
    right: J'habite ici.
  - wrong: Regarde ce arbre.
    right: Regarde cet arbre.
