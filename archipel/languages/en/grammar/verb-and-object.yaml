title: The verb and its object
text: >-
  The direct object is the person or thing that the action falls on: in "she found the keys", the keys are what she
  found. It comes straight after its verb. Adverbs and phrases of place or time go after the object, unless the
  object is very long.
contrast:
  fr: >-
    French lets words come between the two ("j'aime beaucoup ce film"); English does not.
examples:
  - wrong: I like very much this song.
    right: I like this song very much.
  - wrong: He left in the car his wallet.
    right: He left his wallet in the car.
  - wrong: She speaks fluently Spanish.
    right: She speaks Spanish fluently.
