title: Words that sound alike
text: >-
  Try another word in the same place. Write a if avait fits, and otherwise à. Write est if était fits, and otherwise
  et. Write sont for étaient and ont for avaient; son goes before a noun, and on can become il. Se goes with a verb
  (je me lève, il se lève), while ce points at something. Ses is the plural of son, and ces of ce. Ou means ou bien;
  où tells of a place or a time.
examples:
  - wrong: Elle à un vélo.
    right: Elle a un vélo.
  - wrong: Mes amis son là.
    right: Mes amis sont là.
  - wrong: Ou vas-tu ?
    right: Où vas-tu ?
