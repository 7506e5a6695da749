click:
  usage: "Utilisation :"
  options: "Options " # click adds the colon
  commands: "Commandes "
  default: "par défaut : {default}"
  required: obligatoire
  missing-command: Il manque une commande.
  missing-argument: Il manque l’argument
  missing-option: Il manque l’option
  no-such-option: Option inconnue « {name} ».
  no-such-command: Commande inconnue « {name} ».
  did-you-mean: Vouliez-vous dire {possibility} ?
  did-you-mean-one-of: "(Vouliez-vous dire : {possibilities} ?)"
  extra-argument: Argument en trop ({args})
  extra-arguments: Arguments en trop ({args})
  takes-no-value: L’option {name} ne prend pas de valeur.
  needs-value: L’option {name} attend une valeur.
  invalid-value-for: "Valeur incorrecte pour {param_hint} : {message}"
  invalid-value: "Valeur incorrecte : {message}"
  choose-from: "Au choix : {choices}"
  not-the-choice: « {value} » n’est pas {choice}.
  not-a-choice: « {value} » ne figure pas parmi {choices}.
  out-of-range: "{value} est hors de l’intervalle {range}."
  not-a-number: « {value} » n’est pas un nombre valide.
  no-such-path: « {filename} » n’existe pas.
  is-a-file: « {filename} » est un fichier.
  is-a-folder: « {filename} » est un dossier.
  unreadable: « {filename} » n’est pas accessible en lecture.
  unwritable: « {filename} » n’est pas accessible en écriture.

placeholders:
  ARGS: ARGUMENTS
  COMMAND: COMMANDE
  DIRECTORY: DOSSIER
  FILE: FICHIER
  FOLDER: DOSSIER
  NAME: NOM
  OUT: SORTIE
  PATH: CHEMIN
  PATTERN: MOTIF
  PUPIL: ÉLÈVE
  TEXT: TEXTE
  TOPIC: SUJET
  VERB: VERBE
  WORD: MOT
  WORDS: MOTS

summaries:
  check: Signaler les erreurs de fichiers, de dossiers ou de l’entrée standard.
  fix: Appliquer les corrections sûres.
  edit: Corriger un texte pas à pas, ou en écrire un nouveau.
  highlight: Marquer les faux amis et les autres mots pièges.
  serve: Servir une page où écrire, et une API pour traitements de texte et navigateurs.
  lsp: Lancer le serveur de langage, pour les éditeurs.
  words: Ajouter, retirer ou lister vos propres mots.
  lookup: Afficher le sens d’un mot, son emploi et ses traductions.
  conjugate: Conjuguer un verbe à tous les temps et à toutes les voix.
  translate: Traduire une expression figée de votre langue maternelle.
  grammar: Afficher une page de la grammaire de l’apprenant.
  class: Conserver et relire les copies d’une classe, en tirer bilans et exercices.
  groups: Choisir ce qui est vérifié, et l’enregistrer dans un profil.
  config: Afficher les réglages en vigueur et l’origine de chacun.
  rules: Lister, afficher, tester, suivre et mesurer les automates.
  catalogue: Vérifier une traduction des textes d’Archipel.
  analyse: Afficher les étiquettes, les îlots et les registres d’une phrase.
  build: Reconstruire le dictionnaire et les modèles d’une langue.
  evaluate: Évaluer l’étiqueteur et le modèle des groupes nominaux sur des corpus arborés.

options:
  --all: Marquer aussi les mots peu risqués et les mots acquis.
  --allow-host: Un autre nom sous lequel on joint cette machine.
  --allow-origin: Un site autorisé à utiliser l’API.
  --annotate: Écrire aussi une copie du document, avec les signalements en commentaires Word.
  --as: Lire le texte comme du texte brut, du Markdown, du LaTeX ou du HTML.
  --assignment: Seulement les copies de ce devoir.
  --base: "Pour le détecteur : un modèle RoBERTa de départ, au lieu d’un téléchargement."
  --by-automaton: Afficher aussi la part de liens justes de chaque automate.
  --category: Avec elle, toutes les formes fléchies du mot sont connues aussi.
  --clean-text: "Pour le détecteur : un dossier de textes corrects, en fichiers .txt ou .rst."
  --complete: Lister tout ce qui n’est pas traduit, même là où rien ne l’exige.
  --count: Le nombre de questions.
  --datasets: "Pour le détecteur : le dossier datasets/ des sources d’Archipel."
  --date: La date de toutes ces copies.
  --dates: Ce qui vient en premier, du jour ou du mois.
  --db: Le fichier de la classe.
  --deep: "Consulter aussi un modèle de langue : il trouve plus d’erreurs, plus lentement."
  --quick: N’utiliser que les automates et le correcteur orthographique.
  --details: Expliquer chaque mot, avec des exemples.
  --dialect: N’accepter que l’orthographe de cette variante.
  --diff: Afficher les modifications sans rien écrire.
  --disable: Désactiver des groupes ou des règles.
  --enable: Activer des groupes ou des règles.
  --essays: "Pour le détecteur : vos propres copies corrigées, en JSONL."
  --explain: Expliquer ce mot, avec des exemples.
  --explain-in: La langue des explications ; par défaut, celle du système.
  --force: Autoriser --annotate à remplacer un document qu’Archipel n’a pas écrit.
  --format: La forme du rapport.
  --help: Afficher cette aide et quitter.
  --host: L’adresse d’écoute.
  --jobs: Le nombre de processus ; par défaut, un par cœur.
  --judge: Le modèle de langue du mode approfondi.
  --kind: Seulement les erreurs de ce type.
  --l1: La langue maternelle de l’auteur.
  --lang: La langue du texte ; par défaut, elle est détectée.
  --learn: Ne plus marquer ce mot.
  --learnt: Lister les mots que vous avez acquis.
  --level: Les signalements les moins sûrs à afficher.
  --misspellings: "Des paires pour régler le correcteur d’orthographe : sur chaque ligne, un mot mal écrit, une tabulation et sa correction."
  --names: La façon dont les fichiers sont nommés, par exemple '{pupil}/{assignment}'.
  --only: Ne vérifier que ces groupes ou ces règles ; répétez l’option, ou séparez-les par des virgules.
  --out: Écrire le détecteur dans ce dossier.
  --output: Le fichier à écrire ; - désigne la sortie standard.
  --pack: Un dossier de langues, de compléments ou de catalogues supplémentaires.
  --part: Ne faites vos réglages que sur dev.
  --pattern: Un motif du langage de règles, par exemple 'since NUM NOUN'.
  --plain: Un dialogue ligne à ligne, pour les lecteurs d’écran et les tubes.
  --port: Avec 0, un port libre est choisi.
  --profile: Le fichier d’un profil, ou beginner, intermediate ou advanced.
  --project: Utiliser la liste du projet de ce dossier plutôt que la vôtre.
  --pseudonyms: Remplacer les noms des élèves, y compris dans leurs textes.
  --pupil: Seulement les copies de cet élève.
  --realec: "Pour le détecteur : le corpus REALEC, en JSONL. S’emploie avec --datasets."
  --replace: Prendre le nouveau texte d’une copie qui a changé.
  --roster: Indique à qui est chaque fichier ; par défaut, le roster.csv du dossier.
  --rules: Un fichier ou un dossier d’automates supplémentaires.
  --stdin-name: Traiter l’entrée standard comme un fichier de ce nom.
  --title: Le titre de la page.
  --treebanks: Un dossier de fichiers Universal Dependencies, comme en_ewt-train.conllu.
  --unlearn: Marquer de nouveau ce mot.
  --user: Utiliser votre profil personnel, qui vaut dans tous les dossiers.
  --version: Afficher la version et quitter.
  --yes: Ne pas demander de confirmation.

commands:
  archipel:
    about: Un correcteur grammatical pour qui écrit dans une langue qui n’est pas la sienne.
  check:
    about: |-
      Signaler les erreurs de fichiers, de dossiers ou de l’entrée standard.

      Le code de sortie est 0 si rien n’est trouvé, 1 s’il y a des signalements, et 2 si la commande ou l’entrée est
      incorrecte.
  fix:
    about: |-
      Appliquer les corrections sûres, dans le fichier même. L’entrée standard est écrite sur la sortie standard.

      Les erreurs probables et les questions sont laissées à `archipel edit`.
  edit:
    about: Corriger FICHIER en voyant la raison de chaque modification, ou écrire sur une page blanche.
  highlight:
    about: |-
      Marquer les faux amis et les autres mots pièges.

      Ce ne sont pas des erreurs : le code de sortie est donc 0, sauf si la commande ou l’entrée est incorrecte.
    --format: La forme de la liste.
  serve:
    about: Servir une page où corriger des textes, et l’API de LanguageTool pour les traitements de texte et les extensions de navigateur.
  lsp:
    about: Vérifier ce qui est ouvert dans un éditeur, par le Language Server Protocol sur l’entrée et la sortie standard.
  words:
    about: Ajouter, retirer ou lister vos propres mots.
  words add:
    about: Accepter désormais ces mots.
    --lang: La langue des mots.
  words list:
    about: "Afficher les mots admis dans ce dossier : les vôtres et ceux du projet."
    --lang: La langue des mots.
    --project: N’afficher que les mots du projet.
  words remove:
    about: Ne plus accepter ces mots.
    --lang: La langue des mots.
  lookup:
    about: |-
      Afficher le sens de MOT, son emploi et ses traductions.

      MOT peut être une forme fléchie, ou un mot de votre langue maternelle.
  conjugate:
    about: Conjuguer VERBE à tous les temps et à toutes les voix, avec ses formes négatives et interrogatives.
  translate:
    about: |-
      Traduire une EXPRESSION figée de votre langue maternelle, ou lister les thèmes.

      Une partie suffit, avec ou sans accents.
  grammar:
    about: Afficher la page de grammaire sur SUJET, ou lister les sujets.
  class:
    about: Conserver les copies d’une classe, relire leurs erreurs, et en tirer des bilans et des exercices.
  class add:
    about: |-
      Vérifier des copies et les ranger dans le fichier de la classe.

      Nommez-les sur le modèle élève_devoir_2026-03-25.docx, ou dressez-en la liste dans un fichier CSV, avec les
      colonnes file, pupil, assignment et date.
    --assignment: Le devoir auquel répondent toutes ces copies.
  class exercises:
    about: Écrire une fiche d’exercices et son corrigé. Elle reprend les erreurs que vous avez confirmées, sans nommer aucun élève.
  class export:
    about: Écrire les signalements en CSV, ou les textes annotés en XML.
    --format: Par défaut, l’extension du fichier, ou sinon csv.
  class forget:
    about: Effacer définitivement le nom, les copies et les erreurs d’un élève.
  class recheck:
    about: Revérifier les copies avec les automates et le profil actuels. Vos décisions sont conservées.
  class report:
    about: Écrire le bilan, en une page HTML. Il donne les erreurs de la classe et, pour chaque élève, un commentaire et ses copies annotées.
  class review:
    about: |-
      Confirmer, rejeter ou modifier les signalements, et marquer les erreurs oubliées.

      Chaque décision est enregistrée aussitôt. Depuis un tube, donnez une réponse par ligne : y, n, s, f CORRECTION,
      t TYPE, m MOTS ou q.
    --all: Revoir aussi ce que vous avez déjà décidé.
  class search:
    about: Chercher dans les copies des mots, un type d’erreur ou un motif. Dans MOTS, * remplace n’importe quelles lettres.
  groups:
    about: |-
      Cocher dans une liste ce qui est vérifié, et l’enregistrer dans un profil.

      `enable` et `disable` font de même depuis un script, pour des groupes ou des règles isolées. Le profil est celui
      qu’indique --profile, ou celui du dossier ; s’il n’y en a pas, archipel.yaml est créé ici.
  config:
    about: Afficher les réglages en vigueur pour un fichier ou un dossier, et l’origine de chacun.
  rules:
    about: Lister, afficher, tester, suivre et mesurer les automates.
  rules list:
    about: Lister tous les automates, avec leur groupe, leur niveau et leur état.
  rules show:
    about: Afficher un automate tel que son fichier le déclare.
  rules stats:
    about: Afficher les signalements et la précision de chaque automate sur un corpus corrigé (JSONL).
  rules test:
    about: Exécuter les exemples de certains automates ; par défaut, de ceux qu’indiquent --rules ou --pack, ou sinon de tous.
  rules trace:
    about: Dire pourquoi un automate se déclenche sur un texte ou un fichier, ou jusqu’où il va et ce qui l’arrête.
  catalogue:
    about: Vérifier une traduction des textes d’Archipel.
  catalogue accept:
    about: "Enregistrer des entrées comme étant à jour : celles qui sont nommées, ou sinon toutes les nouvelles."
    --pack: Un dossier de langues, de compléments ou de catalogues supplémentaires.
  catalogue check:
    about: Lister les entrées manquantes, inutilisées ou périmées, et les champs erronés.
    --pack: Un dossier de langues, de compléments ou de catalogues supplémentaires.
  analyse:
    about: Afficher les étiquettes, les îlots et les registres de TEXTE.
  build:
    about: |-
      Reconstruire les parties indiquées, ou toutes, à la place de celles qui sont installées.

      Le détecteur (spotter) demande des heures, et n’est construit que s’il est nommé.
    --lang: La langue des modèles.
  evaluate:
    about: Afficher l’exactitude des catégories, ainsi que la précision, le rappel et le F1 des groupes nominaux, selon le découpage en mots de chaque corpus arboré.
    --lang: La langue des modèles.
