wrong-ordinal-ending: La terminaison de « {word} » doit reprendre les deux dernières lettres du mot prononcé, comme dans first, second, third et fourth.
space-before-comma-or-stop: La virgule et le point sont collés au mot qui précède. Supprimez l'espace après « {word} ».
no-space-after-comma: Mettez une espace après le signe qui suit « {word} », et aucune avant.
space-inside-brackets: Les parenthèses sont collées aux mots qu'elles encadrent.
two-marks-together: Un seul signe de ponctuation suffit après « {word} ».
