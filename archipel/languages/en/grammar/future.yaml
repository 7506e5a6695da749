title: The future
text: >-
  Use will for predictions, promises and sudden decisions, be going to for intentions, and the present continuous
  for arrangements. In a clause of time, after when, as soon as, before, after or until, use the present for the
  future.
contrast:
  fr: >-
    French keeps the future after "quand" and "dès que": "quand je serai grand" is when I am older.
examples:
  - wrong: I will call you when I will arrive.
    right: I will call you when I arrive.
  - wrong: "Look at the sky: it goes to rain."
    right: "Look at the sky: it is going to rain."
  - wrong: Wait, I help you.
    right: Wait, I will help you.
