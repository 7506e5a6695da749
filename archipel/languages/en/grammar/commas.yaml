title: Commas
text: >-
  Put a comma after an opening word such as however or unfortunately, and after an opening clause with if or when.
  Put a pair of commas around extra information. Put none between a subject and its verb, or before a clause with
  that.
examples:
  - wrong: However we decided to stay.
    right: However, we decided to stay.
  - wrong: I think, that you are right.
    right: I think that you are right.
  - wrong: The people who live next door, are Greek.
    right: The people who live next door are Greek.
