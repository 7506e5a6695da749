# The yes/no questions that automata may ask.
means:
  question: By “{phrase}”, do you mean “{meaning}”?
  help: >-
    Two words sound alike here, and only the meaning tells them apart. Put the second wording in your sentence, and
    answer yes if it still says what you want.
