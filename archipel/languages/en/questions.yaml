# The yes/no questions that automata may ask. They are few, so that a writer soon knows them all.
is-object:
  question:
    en: Is “{phrase}” the direct object of “{of}”?
    fr: « {phrase} » est-il le complément d'objet direct de « {of} » ?
  help:
    en: >-
      The direct object answers the question “what?” or “who?” after the verb. In “Lea painted the door”, ask “Lea
      painted what?”: “the door” is the direct object.
    fr: >-
      Le complément d'objet direct répond à la question « quoi ? » ou « qui ? » posée après le verbe. Dans « Lea painted
      the door », Lea a peint quoi ? « the door » est le complément d'objet direct.
two-compared:
  question:
    en: Are you comparing just two things or people?
    fr: Comparez-vous seulement deux choses ou deux personnes ?
  help:
    en: >-
      For two, English uses the comparative: “the older of the two sisters”. For three or more it uses the superlative:
      “the oldest in the class”.
    fr: >-
      Pour deux, l'anglais emploie le comparatif : « the older of the two sisters ». À partir de trois, il emploie le
      superlatif : « the oldest in the class ».
means:
  question:
    en: By “{phrase}”, do you mean “{meaning}”?
    fr: Par « {phrase} », voulez-vous dire « {meaning} » ?
  help:
    en: >-
      These words are correct English, but they may not say what you think. Answer yes if the second wording is what
      you had in mind, and no to keep your sentence.
    fr: >-
      Ces mots sont corrects en anglais, mais ils ne disent peut-être pas ce que vous croyez. Répondez oui si vous pensiez
      à la seconde formulation, et non pour garder votre phrase.
in-general:
  question:
    en: Do you mean “{phrase}” in general?
    fr: Parlez-vous de « {phrase} » en général ?
  help:
    en: >-
      For a thing in general, English uses no article: “Money is useful”. For one that your reader already knows, it
      uses “the”: “The money is on the table”.
    fr: >-
      Pour une chose en général, l'anglais ne met pas d'article : « Money is useful ». Pour une chose que le lecteur
      connaît déjà, il met « the » : « The money is on the table ».
