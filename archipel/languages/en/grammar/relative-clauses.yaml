title: Who, which, that, what
text: >-
  Use who for people, which for things, and that for either, except after a comma. Whose shows possession. What
  means "the thing that", so it never follows a noun, all or everything. Do not repeat the relative pronoun with it,
  him or them.
contrast:
  fr: >-
    "Qui" and "que" depend on the role in the clause; who and which depend on person or thing. "Ce qui" after a
    comma is which.
examples:
  - wrong: I took the bus who goes to the port.
    right: I took the bus which goes to the port.
  - wrong: Tell me everything what you saw.
    right: Tell me everything that you saw.
  - wrong: It snowed, what surprised us.
    right: It snowed, which surprised us.
  - wrong: Here is the book that I bought it.
    right: Here is the book that I bought.
