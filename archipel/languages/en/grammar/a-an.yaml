title: A or an
text: >-
  Use an before a vowel sound and a before a consonant sound. The sound of the next word decides, not its first
  letter: an hour, an honest man, an MP, an 8; but a university, a European, a one-way street.
contrast:
  fr: >-
    The h is nearly always pronounced in English, so it is a house, a hotel. It is silent in hour, honest, honour
    and heir.
examples:
  - wrong: We waited for a hour.
    right: We waited for an hour.
  - wrong: He wears an uniform.
    right: He wears a uniform.
  - wrong: They found an hotel by the lake.
    right: They found a hotel by the lake.
