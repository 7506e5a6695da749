title:
  en: Words that sound alike
  fr: Homophones grammaticaux
text:
  en: >-
    Try another word in the same place. Write a if avait fits, and otherwise à. Write est if était fits, and otherwise
    et. Write sont for étaient and ont for avaient; son goes before a noun, and on can become il. Se goes with a verb
    (je me lève, il se lève), while ce points at something. Ses is the plural of son, and ces of ce. Ou means ou bien;
    où tells of a place or a time.
  fr: >-
    Essayez un autre mot à la même place. Écrivez a si avait convient, sinon à. Écrivez est si était convient, sinon et.
    Écrivez sont pour étaient et ont pour avaient ; son précède un nom, et on peut devenir il. Se accompagne un verbe
    (je me lève, il se lève), tandis que ce sert à montrer. Ses est le pluriel de son, ces celui de ce. Ou veut dire ou
    bien ; où indique un lieu ou un moment.
examples:
  - wrong: Elle à un vélo.
    right: Elle a un vélo.
  - wrong: Mes amis son là.
    right: Mes amis sont là.
  - wrong: Ou vas-tu ?
    right: Où vas-tu ?
