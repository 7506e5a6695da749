sure: erreur
likely: erreur probable
question: question
fix: "Correction :"
if-yes: "Si oui :"
if-no: "Si non :"
or: ou
delete: supprimer « {text} »
quoted: « {text} »
keep: ne rien changer
count-sure: "{n} erreur|{n} erreurs"
count-likely: "{n} erreur probable|{n} erreurs probables"
count-question: "{n} question|{n} questions"
count-files: "{n} fichier|{n} fichiers"
found: "{findings} dans {files}."
clean: Rien à signaler dans {files}.
no-files: Aucun fichier à vérifier.
fixable: archipel fix en corrige {n}.
fixed: "{path} : {n} correction appliquée|{path} : {n} corrections appliquées"
nothing-fixed: Aucune correction sûre à appliquer.
hints-only: "{path} : le profil ne donne que des indices, rien n'est donc corrigé"
checklist-title: Que doit vérifier Archipel ?
checklist-keys: ↑↓ choisir  Espace cocher  a tout  n rien  Entrée enregistrer  Échap annuler
profile: "Profil : {path}"
saved: Enregistré dans {path}
not-saved: Rien n'a changé.
problem-words: "{path} : {n} mot à vérifier. Il est peut-être juste.|{path} : {n} mots à vérifier. Ils sont peut-être justes."
no-problem-words: "{path} : aucun mot piège."
problem-word: "{word} : {gloss} ({risk}, {places})"
problem-words-help: Ajoutez --details pour des exemples. Avec archipel highlight --learn MOT, un mot n'est plus signalé.
risk-high: risque élevé
risk-medium: risque moyen
risk-low: risque faible
learnt: « {word} » est acquis et ne sera plus signalé.
unlearnt: « {word} » sera de nouveau signalé.
not-learnt: « {word} » n'était pas parmi vos mots acquis.
none-learnt: Aucun mot acquis pour l'instant.
