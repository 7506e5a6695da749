title:
  en: Subject and verb agreement
  fr: L'accord du sujet et du verbe
text:
  en: >-
    In the present, the verb takes -s after he, she, it or a singular noun, and no -s after anything else. Find the
    main noun of the subject: it is not always the word just before the verb. Everybody, everything and news are
    singular; people and police are plural.
  fr: >-
    Au présent, le verbe prend un -s après he, she, it ou un nom singulier, et jamais ailleurs. Cherchez le nom
    principal du sujet : ce n'est pas toujours le mot qui précède le verbe. Everybody, everything et news sont
    singuliers ; people et police sont pluriels.
contrast:
  fr:
    en: >-
      The final -s is pronounced in English. On a verb it marks the singular, never the plural.
    fr: >-
      Le -s final se prononce en anglais. Sur un verbe, il marque le singulier, jamais le pluriel.
examples:
  - wrong: My sister work in a bank.
    right: My sister works in a bank.
  - wrong: The price of these shoes are too high.
    right: The price of these shoes is too high.
  - wrong: Everybody know the answer.
    right: Everybody knows the answer.
  - wrong: The police is looking for the driver.
    right: The police are looking for the driver.
