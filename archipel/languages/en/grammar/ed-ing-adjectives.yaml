title: Bored or boring
text: >-
  The adjective in -ed says how somebody feels: bored, interested, tired. The adjective in -ing describes the thing
  or person that causes the feeling: boring, interesting, tiring.
contrast:
  fr: >-
    Think of -ed as "-é" (intéressé) and of -ing as "-ant" (intéressant).
examples:
  - wrong: I am interesting in astronomy.
    right: I am interested in astronomy.
  - wrong: The journey was very tired.
    right: The journey was very tiring.
  - wrong: We were surprising by the result.
    right: We were surprised by the result.
