title:
  en: Bored or boring
  fr: Les adjectifs en -ed et en -ing
text:
  en: >-
    The adjective in -ed says how somebody feels: bored, interested, tired. The adjective in -ing describes the thing
    or person that causes the feeling: boring, interesting, tiring.
  fr: >-
    L'adjectif en -ed dit ce que l'on ressent : bored, interested, tired. L'adjectif en -ing décrit la chose ou la
    personne qui provoque ce sentiment : boring, interesting, tiring.
contrast:
  fr:
    en: >-
      Think of -ed as "-é" (intéressé) and of -ing as "-ant" (intéressant).
    fr: >-
      Pensez à « -é » pour -ed (intéressé) et à « -ant » pour -ing (intéressant).
examples:
  - wrong: I am interesting in astronomy.
    right: I am interested in astronomy.
  - wrong: The journey was very tired.
    right: The journey was very tiring.
  - wrong: We were surprising by the result.
    right: We were surprised by the result.
