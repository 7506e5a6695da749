# A profile of version 1 with every key.
version: 1
lang: en
l1: none
dialect: british
explain-in: fr
level: likely
only: [agreement, spelling, tenses]
enable: [articles]
disable:
  - tenses  # next week
rules: []
words: [Brocéliande, "kouign-amann NOUN"]
hints: yes
