title: Conditionals
text: >-
  For a real possibility: if + present, then will. For something imagined: if + past, then would. For a past that
  did not happen: if + had and the participle, then would have. Will and would do not normally stand in the if part.
  Wish takes the past too: I wish I knew.
contrast:
  fr: >-
    The tenses match the French ones: "si j'avais le temps, je viendrais" is if I had time, I would come.
examples:
  - wrong: If it will rain, we will stay at home.
    right: If it rains, we will stay at home.
  - wrong: If I would have a garden, I would grow roses.
    right: If I had a garden, I would grow roses.
  - wrong: If you had asked, I would help you that day.
    right: If you had asked, I would have helped you that day.
