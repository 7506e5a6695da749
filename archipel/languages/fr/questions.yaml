# The yes/no questions that automata may ask.
means:
  question:
    en: By “{phrase}”, do you mean “{meaning}”?
    fr: Par « {phrase} », voulez-vous dire « {meaning} » ?
  help:
    en: >-
      Two words sound alike here, and only the meaning tells them apart. Put the second wording in your sentence, and
      answer yes if it still says what you want.
    fr: >-
      Deux mots se prononcent ici de la même façon, et seul le sens les distingue. Mettez la seconde formulation dans
      votre phrase, et répondez oui si elle dit toujours ce que vous voulez.
