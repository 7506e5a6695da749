# The yes/no questions that automata may ask. They are few, so that a writer soon knows them all.
is-object:
  question: Is “{phrase}” the direct object of “{of}”?
  help: >-
    The direct object answers the question “what?” or “who?” after the verb. In “Lea painted the door”, ask “Lea
    painted what?”: “the door” is the direct object.
two-compared:
  question: Are you comparing just two things or people?
  help: >-
    For two, English uses the comparative: “the older of the two sisters”. For three or more it uses the superlative:
    “the oldest in the class”.
means:
  question: By “{phrase}”, do you mean “{meaning}”?
  help: >-
    These words are correct English, but they may not say what you think. Answer yes if the second wording is what
    you had in mind, and no to keep your sentence.
in-general:
  question: Do you mean “{phrase}” in general?
  help: >-
    For a thing in general, English uses no article: “Money is useful”. For one that your reader already knows, it
    uses “the”: “The money is on the table”.
