title: Negation
text: >-
  Put not after the first auxiliary. If there is none, use don't, doesn't or didn't and the base form. One negative
  word is enough: after not, never, hardly or without, use any, anybody, anything and ever. With an infinitive, not
  comes before to.
contrast:
  fr: >-
    French negation has two parts ("ne... rien"); English has one. "Non plus" is not... either.
examples:
  - wrong: I not understand this word.
    right: I do not understand this word.
  - wrong: We didn't see nothing.
    right: We didn't see anything.
  - wrong: He told me to don't worry.
    right: He told me not to worry.
