means:
  question: Par « {phrase} », voulez-vous dire « {meaning} » ?
  help: Deux mots se prononcent ici de la même façon, et seul le sens les distingue. Mettez la seconde formulation dans votre phrase, et répondez oui si elle dit toujours ce que vous voulez.
