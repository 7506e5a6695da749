title: What follows a verb
text: >-
  Each verb has its own pattern. Want, ask, allow and advise take a person and to: I want you to stay. Make and let
  take a person and the base form. Explain, describe and suggest need to before the person. Some verbs, such as
  enjoy and put, need an object.
contrast:
  fr: >-
    "Vouloir que" is want somebody to. "Permettre de" is allow somebody to, or make it possible to.
examples:
  - wrong: I want that you come.
    right: I want you to come.
  - wrong: Can you explain me the rule?
    right: Can you explain the rule to me?
  - wrong: This app allows to share photos.
    right: This app allows you to share photos.
  - wrong: The film made me to cry.
    right: The film made me cry.
