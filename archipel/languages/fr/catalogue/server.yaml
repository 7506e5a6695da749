# Editors and word processors
if-yes: "{question} Si oui : {message}"
either-way: "{question} {message}"
replace: Remplacer par « {new} »
delete: Supprimer « {text} »
answer-yes: "{question} Oui : {action}"
answer-no: "{question} Non : {action}"
keep: Garder mes mots
add-this-word: Ajouter « {word} » à mes mots
ignore-this-rule: Ignorer cette règle ({rule})
know-this-word: "Je connais « {word} » : ne plus le signaler"
rule-ignored: « {rule} » est désactivée dans {path}.
paused: "La vérification est suspendue : {reason}"
deep-running: Analyse approfondie…
deep-failure: "Seule l’analyse rapide continue : {reason}"

# Kinds of mark
sure: Erreur
likely: Erreur probable
question: Question
problem: Mot piège
"yes": Oui
"no": Non

# The page
tagline: Écrire, comprendre, corriger.
explain-in: Explications en
own-name: Français
your-text: Votre texte
text-language: Langue du texte
any-language: Automatique
placeholder: Tapez ou collez votre texte ici…
words: "{n} mot|{n} mot|{n} mots"
left: "{n} point à regarder|{n} point à regarder|{n} points à regarder"
undo: Annuler
copy: Copier
copied: Copié !
example: Essayer un exemple
advice: Conseils
welcome-title: À vous d’écrire
welcome: Archipel souligne ce qui mérite un second regard et explique pourquoi. C’est vous qui décidez.
done-title: Plus rien à regarder
done: Archipel ne trouve pas toutes les erreurs. Relisez votre texte une dernière fois.
previous: Précédent
next: Suivant
place: "{place} sur {count}"
change-to: "Remplacer par :"
remove: Supprimer
own-fix: Corriger moi-même
skip: Laisser ainsi
dont-know: Je ne sais pas
add-word: Ajouter à mes mots
ignore-rule: Ignorer cette règle
meant: C’est bien mon idée
learnt: Je connais ce mot
not-an-error: Ce n’est pas forcément une erreur. Vérifiez que ce mot dit bien ce que vous voulez dire.
lesson: Lire la leçon
forget: Oublier mes mots ({n})
keys: "F8 : suivant · Maj+F8 : précédent · Échap : retour au texte · Ctrl+Z : annuler"
privacy: Le serveur ne garde rien de votre texte.
unreachable: Archipel ne répond pas. Votre texte est toujours là.
too-long: Ce texte est trop long. Vérifiez-le en plusieurs parties.
retry: Réessayer
