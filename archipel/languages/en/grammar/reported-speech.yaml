title: Reported speech
text: >-
  After said or asked, tenses usually move one step back: is becomes was, will becomes would, can becomes could. You
  say something, but you tell somebody something. Reported questions have no do and no inversion; reported orders
  use to.
contrast:
  fr: >-
    "Dire" is tell when the listener comes straight after it, and say otherwise.
examples:
  - wrong: She said me that she was tired.
    right: She told me that she was tired.
  - wrong: He asked where did I live.
    right: He asked where I lived.
  - wrong: They told us that we wait outside.
    right: They told us to wait outside.
