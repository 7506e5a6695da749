title:
  en: False friends
  fr: Les faux amis
text:
  en: >-
    A false friend looks like a word of your own language but means something else. Actually means "in fact",
    eventually means "in the end", a library lends books, and a sensible person has good sense. When a word looks
    familiar, check it.
  fr: >-
    Un faux ami ressemble à un mot de votre langue mais a un autre sens. Actually signifie « en fait », eventually
    « finalement », library « bibliothèque » et sensible « raisonnable ». Quand un mot vous semble familier,
    vérifiez-le.
contrast:
  fr:
    en: >-
      "Actuellement" is currently, "éventuellement" is possibly, "librairie" is bookshop. Some French words only look
      English: "un parking" is a car park.
    fr: >-
      « Actuellement » se dit currently, « éventuellement » possibly, « librairie » bookshop. Certains mots n'ont
      d'anglais que l'air : « un parking » se dit a car park.
examples:
  - wrong: I assisted to a conference.
    right: I attended a conference.
  - wrong: I bought this novel at the library.
    right: I bought this novel at the bookshop.
  - wrong: We left the car in the parking.
    right: We left the car in the car park.
