title: The place of adjectives
text: >-
  Adjectives stand before their noun. When there are several, the usual order is opinion, size, age, shape, colour,
  origin, material: a lovely old Italian table. They follow something, anybody and similar words: something new.
contrast:
  fr: >-
    Most French adjectives follow the noun. Numbers also change places: "les deux premiers" is the first two.
examples:
  - wrong: He bought a jacket blue.
    right: He bought a blue jacket.
  - wrong: They have a black big dog.
    right: They have a big black dog.
  - wrong: Read the two first chapters.
    right: Read the first two chapters.
