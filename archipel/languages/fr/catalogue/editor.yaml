# What the terminal editor says.

commands:
  yes: {key: o, label: Oui}
  no: {key: n, label: Non}
  dont-know: {key: "?", label: Je ne sais pas}
  own: {key: t, label: Taper moi-même}
  own-only: {key: t, label: Taper la correction}
  skip: {key: p, label: Passer}
  next: {key: p, label: Aller au point suivant}
  wait: {key: p, label: Attendre l'analyse approfondie}
  next-word: {key: p, label: Mot suivant}
  back: {key: r, label: Retour}
  everywhere: {key: u, label: "Partout ({count})"}
  add-word: {key: l, label: Ajouter le mot}
  ignore: {key: i, label: Ignorer la règle}
  edit: {key: m, label: Modifier}
  correct: {key: m, label: Corriger}
  grammar: {key: g, label: Grammaire}
  undo: {key: a, label: Annuler}
  save: {key: e, label: Enregistrer}
  quit: {key: q, label: Quitter}
  help: {key: h, label: Aide}
  problems: {key: f, label: Mots pièges}
  lookup: {key: d, label: Dictionnaire}
  conjugate: {key: c, label: Conjuguer}
  translate: {key: x, label: Expressions}
  groups: {key: v, label: Réglages}
  explain: {key: s, label: Expliquer}
  other-word: {key: t, label: Le changer}
  learnt: {key: j, label: Je le connais}
  another: {key: a, label: Autre recherche}
  switch: {key: a, label: Activer ou désactiver}
  close: {key: f, label: Fermer}
  confirm: {key: o, label: Valider}
  cancel: {key: a, label: Annuler}
  save-and-quit: {key: o, label: "Oui, enregistrer et quitter"}
  quit-unsaved: {key: n, label: "Non, quitter et les perdre"}
  recover: {key: o, label: "Oui, les récupérer"}
  recover-copy: {key: o, label: "Oui, garder ce texte dans un fichier à part"}
  forget: {key: n, label: "Non, les supprimer"}

keys: {enter: Entrée, escape: Échap, c-z: Ctrl+Z, c-s: Ctrl+S, c-q: Ctrl+Q}

counts:
  left: "reste {n}"
  sure: "{n} erreur|{n} erreurs"
  likely: "{n} probable|{n} probables"
  question: "{n} question|{n} questions"
  skipped: "Vous avez passé un point. « Retour » permet de le revoir.|Vous avez passé {n} points. « Retour » permet de les revoir."

messages:
  untitled: nouveau texte
  not-saved: non enregistré
  too-small: Agrandissez la fenêtre.
  more: "↓ suite"
  sure-title: Erreur
  likely-title: Erreur probable
  question-title: Question
  reading-title: Votre texte
  reading: Rien n'est signalé ici. Les flèches déplacent le curseur.
  finished-title: Terminé
  finished: Il ne reste rien à voir. Archipel ne trouve pas toutes les erreurs ; relisez votre texte.
  writing-title: Écriture
  writing: Tapez ou collez votre texte. Appuyez sur Échap pour le corriger.
  own-title: Votre correction
  ask-fix: "Que voulez-vous mettre à la place de « {text} » ?"
  everywhere-title: Corriger partout
  ask-everywhere: "Que voulez-vous mettre à la place de « {text} », partout où c'est la même erreur ?"
  sentence-title: Modifier la phrase
  ask-sentence: Tapez toute la phrase telle que vous la voulez.
  change-to: "Remplacer par :"
  delete: "Supprimer « {text} »"
  replaced: "« {old} » devient « {new} »."
  deleted: "« {old} » est supprimé."
  replaced-everywhere: "« {old} » devient « {new} » à {count} endroits."
  thanks: Merci. Votre phrase reste telle quelle.
  ignored: "La règle « {rule} » est ignorée jusqu'à ce que vous quittiez."
  word-added: "« {word} » est ajouté à votre liste de mots."
  undone: C'est annulé.
  nothing-to-undo: Il n'y a rien à annuler.
  unknown-key: Utilisez l'une des touches indiquées.
  change-refused: Le format ou l'encodage du fichier ne permet pas cette modification. Faites-la dans le logiciel d'origine.

  deep-running: analyse approfondie…
  deep-failed: analyse rapide seule !
  deep-unfinished: Rien à regarder pour l'instant. L'analyse approfondie lit encore votre texte.
  deep-found: Il reste des points à regarder.
  deep-failure: "Seule l'analyse rapide continue : {reason}"

  patience: Un instant…
  ask-lookup: Quel mot cherchez-vous, dans l'une ou l'autre langue ?
  ask-conjugate: Quel verbe voulez-vous conjuguer ?
  ask-translate: Tapez une expression dans votre langue, ou une partie de l'expression.
  ask-grammar: Quel sujet ? Laissez vide pour voir la liste.
  problems-title: "Mot piège {place} sur {count}"
  problems-note: Ces mots ne sont pas des erreurs. Vérifiez que chacun dit bien ce que vous voulez dire.
  no-problem-words: Il n'y a aucun mot piège dans votre texte.
  learnt: "« {word} » ne sera plus signalé."
  groups-title: Ce qui est vérifié
  group-on: "[x] {title}"
  group-off: "[ ] {title} (désactivé)"

  save-title: Enregistrer
  ask-name: Donnez un nom à votre fichier.
  new-name: mon-texte
  copy-name: "{stem}-copie"
  recovered-name: "{stem}-recupere"
  saved: "Enregistré dans {name}."
  saved-as-plain-text: "Non enregistré, mais votre texte est dans {name}. {reason}"
  nothing-to-save: Il n'y a aucune modification à enregistrer.
  name-taken: "{name} existe déjà. Choisissez un autre nom."
  cannot-save: "Non enregistré : {reason}\nVous pouvez enregistrer votre texte sous un autre nom."
  changed-on-disk: "Un autre programme a modifié {name}. Rien n'a été écrasé.\nVous pouvez enregistrer votre texte sous un autre nom."
  quit-title: Quitter
  unsaved: "Vos modifications ({name}) ne sont pas enregistrées. Les enregistrer ?"
  recover-title: Modifications non enregistrées
  recover: "La dernière fois, vos modifications ({name}) n'ont pas été enregistrées. Les récupérer ?"
  recover-changed: "La dernière fois, vos modifications ({name}) n'ont pas été enregistrées, et le fichier a changé depuis. Garder le texte tel que vous l'aviez laissé ?"
  recovered: Vos modifications sont de retour. Elles ne sont pas encore enregistrées.
  recovered-copy: "Le texte tel que vous l'aviez laissé est dans {name}."
  kept: Vos modifications ne sont pas enregistrées. Elles vous seront proposées à la prochaine ouverture de ce texte.

  plain-place: "Ligne {line} : "
  plain-write: Tapez ou collez le texte à ajouter. Terminez par une ligne qui ne contient qu'un point.
  plain-keep: "Une ligne vide garde : {value}"
  plain-cancel: Une barre oblique seule annule.
  plain-commands: Tapez h pour l'aide, ou une ligne vide pour toutes les commandes.

  help-title: Aide
  help: |
    Dans la marge :  ! erreur    ~ erreur probable    ? question    * mot piège

      Entrée, 1-4  accepter une suggestion
      {own}            taper votre propre correction
      {skip}, {back}         passer ce point, ou retourner au précédent
      {everywhere}            corriger cette erreur partout où elle revient
      {add_word}            ajouter le mot à votre liste, pour de bon
      {ignore}            ignorer cette règle jusqu'à ce que vous quittiez
      {edit}            modifier le texte librement ; Échap ramène à la correction
      {groups}, F7        choisir ce qui est vérifié
      {undo}, Ctrl+Z    annuler
      {save}, Ctrl+S    enregistrer
      {quit}, Ctrl+Q    quitter

    Aide sur les mots (les flèches amènent le curseur sur un mot)
      {lookup}, F2        dictionnaire
      {conjugate}, F3        conjuguer un verbe
      {translate}, F4        traduire une expression toute faite
      {grammar}, F5        la page de grammaire sur cette erreur
      {problems}, F6        mots pièges : faux amis et mots souvent confondus
