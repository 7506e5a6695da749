title: Punctuation
text: >-
  A sentence ends with a full stop, a question mark or an exclamation mark. Put no space before a punctuation mark,
  and one space after it. An indirect question ends with a full stop. Quotation marks touch the words that they
  enclose.
contrast:
  fr: >-
    French puts a space before ? ! : and ; and uses « ». English has no such space, and uses “ ” or ‘ ’.
examples:
  - wrong: Are you ready ?
    right: Are you ready?
  - wrong: She said « hello » and sat down.
    right: She said “hello” and sat down.
  - wrong: I wonder where he is?
    right: I wonder where he is.
