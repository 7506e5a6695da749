title: False friends
text: >-
  A false friend looks like a word of your own language but means something else. Actually means "in fact",
  eventually means "in the end", a library lends books, and a sensible person has good sense. When a word looks
  familiar, check it.
contrast:
  fr: >-
    "Actuellement" is currently, "éventuellement" is possibly, "librairie" is bookshop. Some French words only look
    English: "un parking" is a car park.
examples:
  - wrong: I assisted to a conference.
    right: I attended a conference.
  - wrong: I bought this novel at the library.
    right: I bought this novel at the bookshop.
  - wrong: We left the car in the parking.
    right: We left the car in the car park.
