# What `archipel class` says.
# Commands
added: "{n} copie ajoutée|{n} copies ajoutées"
replaced: "{n} copie remplacée|{n} copies remplacées"
relabelled: "{n} copie renommée|{n} copies renommées"
known: "{n} copie déjà présente|{n} copies déjà présentes"
refused: "{n} fichier refusé|{n} fichiers refusés"
absent: "pas de fichier {file} pour {pupil}"
garbled: "le nom {pupil} semble mal lu ; enregistrez la liste en CSV UTF-8, puis ajoutez de nouveau les copies"
holds: "{path} contient {n} copie.|{path} contient {n} copies."
rechecked: "Copies revérifiées : {n}. Nouveaux signalements : {new}. Disparus : {gone}. Décisions conservées : {kept}."
written: "Fichier écrit : {path}"
hits: "{n} occurrence|{n} occurrences"
forget?: "Effacer définitivement {pupil} et {n} copie ? [o/N]|Effacer définitivement {pupil} et {n} copies ? [o/N]"
forgotten: "Effacement terminé : {pupil}, {n} copie. Pensez au fichier d'origine, aux bilans, aux exports et aux sauvegardes.|Effacement terminé : {pupil}, {n} copies. Pensez aux fichiers d'origine, aux bilans, aux exports et aux sauvegardes."
not-forgotten: Rien n'a été effacé.
yes: o oui y
no: n non
# Review
finding-keys: "[o] erreur   [n] pas une erreur   [f] autre correction   [t] autre type\n[m] erreur manquée   [Entrée] passer   [b] revenir   [q] quitter"
essay-keys: "Reste-t-il des erreurs ?\n[m] marquer une erreur   [Entrée] copie suivante   [b] revenir   [q] quitter"
level-sure: sûr
level-likely: probable
level-question: douteux
status-confirmed: confirmé
status-rejected: rejeté
status-missed: marqué par vous
delete: (supprimer)
ask-fix: "Correction (- supprime) :"
ask-kind: "Type (numéro ou nom) :"
ask-words: "Les mots fautifs :"
ask-place: Lequel ?
no-such-key: « {key} » n'est pas une des réponses.
no-such-kind: « {answer} » ne désigne pas un seul type d'erreur.
no-such-words: « {words} » ne figure pas dans cette copie.
same-words: La correction est identique aux mots de l'élève.
already-marked: Ces mots sont déjà marqués. Modifiez ce signalement, ou rejetez-le d'abord.
all-reviewed: Tout a été relu. Ajoutez --all pour tout revoir.
review-done: "Enregistré. Confirmés : {confirmed}. Rejetés : {rejected}. Marqués par vous : {missed}. À relire : {unreviewed}."
# Report
report: Bilan de la classe
pupils: élève|élèves
essays: copie|copies
assignments: devoir|devoirs
words: mot|mots
errors: erreur|erreurs
rate: erreurs pour 100 mots
counted: "Erreurs comptées : confirmées {confirmed}, ajoutées à la relecture {missed}, pas encore relues {unreviewed}. Non comptées : rejetées {rejected}, douteuses {open}. Le correcteur ne trouve pas toutes les erreurs."
by-kind: Erreurs par type
by-kind-about: Erreurs pour 100 mots, sur l'ensemble des copies et dans chaque devoir.
all-essays: Toutes les copies
all-kinds: Tous les types
by-assignment: Devoirs
frequent: À retravailler en classe
frequent-about: Les erreurs les plus fréquentes, dans les phrases de la classe. Les autres erreurs y sont en pointillé.
by-pupils: "chez {n} élève|chez {n} élèves"
no-errors: Aucune erreur n'a été trouvée.
progress: Progrès de chaque élève
progress-about: Erreurs pour 100 mots dans chaque devoir ; plus c'est bas, mieux c'est. La classe est en pointillé.
precision: Fiabilité du correcteur
precision-about: Pour chaque automate, la part des signalements relus qui ont été confirmés dans cette classe.
no-precision: Rien n'a encore été relu. Lancez « archipel class review » pour remplir ce tableau.
automaton: Automate
found: Signalés
reviewed: Relus
confirmed: Confirmés
fix-kept: Correction gardée
share: Précision
percent: "{n} %"
sheets: Fiches individuelles
feedback: Fiche individuelle
your-progress: Vos erreurs pour 100 mots
gains: "Bravo ! Votre dernière copie est en progrès sur ces points : {kinds}."
work-on: À travailler
times: une fois|{n} fois
find-the-fix: À vous de trouver les corrections.
comment: Appréciation
# Worksheet
worksheet: Apprenons de nos erreurs
worksheet-about: Ces phrases viennent de nos propres copies.
name: Nom
date: Date
task-choose: Entourez la bonne forme.
task-correct: Corrigez les mots soulignés.
task-find: Trouvez l'erreur dans chaque phrase et corrigez-la.
key: Corrigé
