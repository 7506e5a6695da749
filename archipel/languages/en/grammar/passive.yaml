title: The passive
text: >-
  The passive is be and the past participle; by introduces who does the action. Only verbs that take an object have
  a passive, so happen, arrive, die, appear and disappear have none.
contrast:
  fr: >-
    English often uses the passive for "on": "on m'a dit" is I was told. "Je suis né" is I was born, in the past.
examples:
  - wrong: The bridge was build in 1890.
    right: The bridge was built in 1890.
  - wrong: The accident was happened at night.
    right: The accident happened at night.
  - wrong: I am born in March.
    right: I was born in March.
