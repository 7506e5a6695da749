sentence-without-capital: Une phrase commence par une majuscule. Vérifiez « {word} ».
capital-inside-sentence: « {word} » est au milieu d'une phrase et n'est pas un nom propre, il ne prend donc pas de majuscule.
capital-on-common-noun: « {word} » est un nom commun et ne prend donc pas de majuscule, pas plus que les saisons ou les sports.
capital-in-closing: Dans la formule finale d'une lettre, seul le premier mot prend une majuscule. « {word} » n'en prend pas.
name-without-capital: Ici, « {word} » est un nom propre ou un titre et prend une majuscule, comme les mois, les pays et les langues.
capital-on-everyday-word: « {word} » est un mot ordinaire et non un nom propre. Il ne prend pas de majuscule, pas plus que les saisons ou les sports.
