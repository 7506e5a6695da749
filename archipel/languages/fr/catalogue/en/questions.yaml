is-object:
  question: « {phrase} » est-il le complément d'objet direct de « {of} » ?
  help: Le complément d'objet direct répond à la question « quoi ? » ou « qui ? » posée après le verbe. Dans « Lea painted the door », Lea a peint quoi ? « the door » est le complément d'objet direct.
two-compared:
  question: Comparez-vous seulement deux choses ou deux personnes ?
  help: "Pour deux, l'anglais emploie le comparatif : « the older of the two sisters ». À partir de trois, il emploie le superlatif : « the oldest in the class »."
means:
  question: Par « {phrase} », voulez-vous dire « {meaning} » ?
  help: Ces mots sont corrects en anglais, mais ils ne disent peut-être pas ce que vous croyez. Répondez oui si vous pensiez à la seconde formulation, et non pour garder votre phrase.
in-general:
  question: Parlez-vous de « {phrase} » en général ?
  help: "Pour une chose en général, l'anglais ne met pas d'article : « Money is useful ». Pour une chose que le lecteur connaît déjà, il met « the » : « The money is on the table »."
