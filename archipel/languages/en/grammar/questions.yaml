title: Questions
text: >-
  In a direct question an auxiliary comes before the subject. If there is none, use do, does or did. When who or
  what is the subject, no do is needed. An indirect question keeps the order of a statement. A question tag repeats
  the auxiliary: You can swim, can't you?
contrast:
  fr: >-
    Do plays the part of "est-ce que". "N'est-ce pas" never changes, but the English tag does.
examples:
  - wrong: Where you live?
    right: Where do you live?
  - wrong: Could you tell me where is the station?
    right: Could you tell me where the station is?
  - wrong: You like jazz, isn't it?
    right: You like jazz, don't you?
