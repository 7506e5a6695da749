# Editors and word processors
if-yes: {en: "{question} If so: {message}", fr: "{question} Si oui : {message}"}
either-way: {en: "{question} {message}", fr: "{question} {message}"}
replace: {en: "Change to “{new}”", fr: "Remplacer par « {new} »"}
delete: {en: "Delete “{text}”", fr: "Supprimer « {text} »"}
answer-yes: {en: "{question} Yes: {action}", fr: "{question} Oui : {action}"}
answer-no: {en: "{question} No: {action}", fr: "{question} Non : {action}"}
keep: {en: Keep my words, fr: Garder mes mots}
add-this-word: {en: "Add “{word}” to my words", fr: "Ajouter « {word} » à mes mots"}
ignore-this-rule: {en: "Ignore this rule ({rule})", fr: "Ignorer cette règle ({rule})"}
know-this-word: {en: "I know “{word}”: stop marking it", fr: "Je connais « {word} » : ne plus le signaler"}
rule-ignored: {en: "“{rule}” is switched off in {path}.", fr: "« {rule} » est désactivée dans {path}."}
paused: {en: "Checking is paused: {reason}", fr: "La vérification est suspendue : {reason}"}
deep-running: {en: "Deep check…", fr: "Analyse approfondie…"}
deep-failure: {en: "Only the quick check goes on: {reason}", fr: "Seule l’analyse rapide continue : {reason}"}

# Kinds of mark
sure: {en: Error, fr: Erreur}
likely: {en: Likely error, fr: Erreur probable}
question: {en: Question, fr: Question}
problem: {en: Tricky word, fr: Mot piège}
"yes": {en: "Yes", fr: Oui}
"no": {en: "No", fr: Non}

# The page
tagline: {en: "Write, understand, correct.", fr: "Écrire, comprendre, corriger."}
explain-in: {en: Explanations in, fr: Explications en}
own-name: {en: English, fr: Français}
your-text: {en: Your text, fr: Votre texte}
text-language: {en: Language of the text, fr: Langue du texte}
any-language: {en: Automatic, fr: Automatique}
placeholder: {en: Type or paste your text here…, fr: Tapez ou collez votre texte ici…}
words-one: {en: "{n} word", fr: "{n} mot"}
words-other: {en: "{n} words", fr: "{n} mots"}
left-one: {en: "{n} thing to look at", fr: "{n} point à regarder"}
left-other: {en: "{n} things to look at", fr: "{n} points à regarder"}
undo: {en: Undo, fr: Annuler}
copy: {en: Copy, fr: Copier}
copied: {en: Copied!, fr: "Copié !"}
example: {en: Try an example, fr: Essayer un exemple}
advice: {en: Advice, fr: Conseils}
welcome-title: {en: Your turn to write, fr: À vous d’écrire}
welcome:
  en: Archipel underlines what deserves a second look, and tells you why. You decide what changes.
  fr: Archipel souligne ce qui mérite un second regard et explique pourquoi. C’est vous qui décidez.
done-title: {en: Nothing left to look at, fr: Plus rien à regarder}
done:
  en: Archipel does not find every error, so read your text once more.
  fr: Archipel ne trouve pas toutes les erreurs. Relisez votre texte une dernière fois.
previous: {en: Previous, fr: Précédent}
next: {en: Next, fr: Suivant}
place: {en: "{place} of {count}", fr: "{place} sur {count}"}
change-to: {en: "Change to:", fr: "Remplacer par :"}
remove: {en: Delete, fr: Supprimer}
own-fix: {en: Correct it myself, fr: Corriger moi-même}
skip: {en: Leave it, fr: Laisser ainsi}
dont-know: {en: I don’t know, fr: Je ne sais pas}
add-word: {en: Add to my words, fr: Ajouter à mes mots}
ignore-rule: {en: Ignore this rule, fr: Ignorer cette règle}
meant: {en: That is what I mean, fr: C’est bien mon idée}
learnt: {en: I know this word, fr: Je connais ce mot}
not-an-error:
  en: This may well be right. Check that it says what you mean.
  fr: Ce n’est pas forcément une erreur. Vérifiez que ce mot dit bien ce que vous voulez dire.
lesson: {en: Read the lesson, fr: Lire la leçon}
forget: {en: "Forget my words ({n})", fr: "Oublier mes mots ({n})"}
keys:
  en: "F8: next · Shift+F8: previous · Esc: back to the text · Ctrl+Z: undo"
  fr: "F8 : suivant · Maj+F8 : précédent · Échap : retour au texte · Ctrl+Z : annuler"
privacy: {en: The server keeps none of your text., fr: Le serveur ne garde rien de votre texte.}
unreachable:
  en: Archipel is not answering. Your text is still here.
  fr: Archipel ne répond pas. Votre texte est toujours là.
too-long:
  en: This text is too long. Check it in several parts.
  fr: Ce texte est trop long. Vérifiez-le en plusieurs parties.
retry: {en: Try again, fr: Réessayer}
