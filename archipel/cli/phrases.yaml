# What the reports say, by language of explanations. "one|several" is chosen by {n}.
en:
  sure: error
  likely: likely error
  question: question
  fix: "Fix:"
  if-yes: "If yes:"
  if-no: "If no:"
  or: or
  delete: delete “{text}”
  quoted: “{text}”
  keep: leave it as it is
  count-sure: "{n} error|{n} errors"
  count-likely: "{n} likely error|{n} likely errors"
  count-question: "{n} question|{n} questions"
  count-files: "{n} file|{n} files"
  found: "{findings} in {files}."
  clean: Nothing found in {files}.
  no-files: No file to check.
  fixable: archipel fix corrects {n} of them.
  fixed: "{path}: {n} fix applied|{path}: {n} fixes applied"
  nothing-fixed: No sure fix to apply.
  hints-only: "{path}: the profile gives hints only, so nothing is fixed"
  checklist-title: What should Archipel check?
  checklist-keys: ↑↓ move   Space on/off   a all   n none   Enter save   Esc cancel
  profile: "Profile: {path}"
  saved: Saved in {path}
  not-saved: Nothing changed.
  problem-words: "{path}: {n} word to look at. It may well be right.|{path}: {n} words to look at. They may well be right."
  no-problem-words: "{path}: no problem words."
  problem-word: "{word}: {gloss} ({risk}, {places})"
  problem-words-help: Add --details for examples. archipel highlight --learn WORD stops marking a word.
  risk-high: high risk
  risk-medium: medium risk
  risk-low: low risk
  learnt: “{word}” is learnt, and will not be marked.
  unlearnt: “{word}” will be marked again.
  not-learnt: “{word}” was not among your learnt words.
  none-learnt: No learnt words yet.
fr:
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
