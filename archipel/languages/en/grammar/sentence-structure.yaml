title: Complete sentences
text: >-
  Every sentence needs a subject and a verb, and the subject is given only once. Use it when there is no real
  subject: it is cold. Two complete sentences cannot be joined by a comma alone: use a full stop, a semicolon, or a
  word such as and, but or so.
contrast:
  fr: >-
    French often repeats the subject ("mon frère, il...") and joins sentences with commas; written English does not.
examples:
  - wrong: I think is a good idea.
    right: I think it is a good idea.
  - wrong: My brother he plays the drums.
    right: My brother plays the drums.
  - wrong: They very kind.
    right: They are very kind.
  - wrong: The shop was closed, we went home.
    right: The shop was closed, so we went home.
