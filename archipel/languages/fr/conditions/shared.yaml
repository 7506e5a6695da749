# Conditions that several automata need.
name-after-preposition:
  why: the article is part of a name
  example: Il pense à Le Corbusier.
  is: {article: "[shape=capital|upper]"}
in-a-subordinate-clause:
  why: the verb before may be that of a clause inside the subject
  example: Les amis que je vois sont médecin et avocat.
  earlier: <subordinator>
  of: word
really-a-noun:
  why: the word is a noun
  example: Il est boucher.
  is: {verb: "[usually=NOUN]"}
