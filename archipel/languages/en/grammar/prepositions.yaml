title: Prepositions after verbs, adjectives and nouns
text: >-
  Learn each word with its preposition: depend on, listen to, wait for, look at, interested in, good at, married to,
  responsible for, a reason for. Some verbs take none: discuss, enter, phone, answer, attend, marry.
contrast:
  fr: >-
    The French preposition is a poor guide: "dépendre de" is depend on, "attendre" is wait for, "téléphoner à" is
    phone.
examples:
  - wrong: It depends of the weather.
    right: It depends on the weather.
  - wrong: I often listen the radio.
    right: I often listen to the radio.
  - wrong: We discussed about the plan.
    right: We discussed the plan.
  - wrong: She is good in chess.
    right: She is good at chess.
