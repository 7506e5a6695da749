title: Subject and verb agreement
text: >-
  In the present, the verb takes -s after he, she, it or a singular noun, and no -s after anything else. Find the
  main noun of the subject: it is not always the word just before the verb. Everybody, everything and news are
  singular; people and police are plural.
contrast:
  fr: >-
    The final -s is pronounced in English. On a verb it marks the singular, never the plural.
examples:
  - wrong: My sister work in a bank.
    right: My sister works in a bank.
  - wrong: The price of these shoes are too high.
    right: The price of these shoes is too high.
  - wrong: Everybody know the answer.
    right: Everybody knows the answer.
  - wrong: The police is looking for the driver.
    right: The police are looking for the driver.
