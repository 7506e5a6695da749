# How a spreadsheet in this language writes numbers and dates, and heads its columns.
separator: ";"
decimal: ","
thousands: "\u202f"
date-order: dmy
months: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
# The titles of a roster's columns, the likeliest first. Capitals, accents and punctuation don't count.
columns:
  file: [fichier, nom du fichier, nom de fichier, fichiers, chemin, copie]
  pupil: [élève, nom de l'élève, élèves, étudiant, étudiante, apprenant, nom complet, nom et prénom, nom prénom, auteur]
  name: [nom de famille, nom]
  first-name: [prénom]
  assignment: [devoir, travail, sujet, titre, rédaction, exercice]
  date: [date, date de remise, rendu le, remis le]
