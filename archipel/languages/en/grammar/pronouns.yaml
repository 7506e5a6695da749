title: Pronouns
text: >-
  Use I, he, she, we and they for the subject, and me, him, her, us and them after a verb or a preposition. Things
  are it or they. Use myself, yourself and so on when the subject and the object are the same person, and each other
  when people do something to one another.
contrast:
  fr: >-
    Things have no gender in English. Many French verbs with "se" take no pronoun: relax, concentrate, feel, get up,
    meet.
examples:
  - wrong: My cousin and me took the night train.
    right: My cousin and I took the night train.
  - wrong: I love this town because she is quiet.
    right: I love this town because it is quiet.
  - wrong: They did the work theirselves.
    right: They did the work themselves.
  - wrong: I cannot concentrate myself here.
    right: I cannot concentrate here.
