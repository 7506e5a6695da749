title: This, these, other, each
text: >-
  This and that go with singular nouns, these and those with plurals. Another goes with a singular and other with a
  plural; others stands alone. A noun takes only one of a, the, this and my. All and both come before the.
contrast:
  fr: >-
    "Les autres pays" is the other countries, with no -s on other. "Tous les jours" is every day.
examples:
  - wrong: This apples are sour.
    right: These apples are sour.
  - wrong: The others guests have left.
    right: The other guests have left.
  - wrong: Would you like an other cup?
    right: Would you like another cup?
  - wrong: I met a my friend.
    right: I met a friend of mine.
