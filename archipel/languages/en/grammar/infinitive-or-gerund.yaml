title: To do or doing
text: >-
  Want, decide, hope, plan, refuse and would like take to and the base form. Enjoy, avoid, finish, mind, suggest and
  keep take -ing. After any preposition use -ing, also when the preposition is to, as in look forward to and be used
  to. To say why you do something, use to, not for.
contrast:
  fr: >-
    French puts the infinitive after prepositions: "sans payer" is without paying. "Pour voir" is to see.
examples:
  - wrong: I enjoy to cook.
    right: I enjoy cooking.
  - wrong: We decided leaving early.
    right: We decided to leave early.
  - wrong: I look forward to meet you.
    right: I look forward to meeting you.
  - wrong: She went out for to buy some bread.
    right: She went out to buy some bread.
