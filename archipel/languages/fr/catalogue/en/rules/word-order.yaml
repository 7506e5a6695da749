adverb-before-auxiliary: « {adverb} » se place normalement après « {verb} », et non avant.
adverb-after-second-verb: « {adverb} » se place après le premier auxiliaire, donc avant « {verb} ».
adverb-before-subject: « {adverb} » se place après le sujet, juste devant le verbe principal.
still-after-negative: « {adverb} » se place avant un verbe négatif comme « {verb} ».
ago-before-period: « Ago » se place après la durée.
inverted-indirect-question: Dans une question indirecte, le sujet « {subject} » se place avant le verbe.
do-in-indirect-question: Une question indirecte suit l'ordre d'une affirmation, sans « {aux} ».
no-inversion-after-negative: Quand la phrase commence par une expression négative, « {verb} » se place avant le sujet.
adjective-far-from-how: L'adjectif « {adjective} » se place juste après « how ».
adjective-after-noun: En anglais, un adjectif comme « {adjective} » se place avant le nom.
adjectives-in-wrong-order: "L'opinion vient d'abord, puis la taille, l'âge, la couleur et l'origine : « {second} » précède donc « {first} »."
adjective-before-something: L'adjectif se place après « {pronoun} », et non avant.
half-after-unit: « And a half » se place en général avant l'unité « {unit} ».
more-before-number: « {word} » se place après le nombre « {number} ».
object-after-phrase: En anglais, le complément d'objet suit directement le verbe.
degree-before-object: Rien ne sépare « {verb} » de son complément d'objet. « {words} » se place après celui-ci.
frequency-adverb-before-object: « {adverb} » se place avant le verbe principal, et non entre « {verb} » et son complément.
pronoun-after-particle: Un pronom comme « {pronoun} » se place entre le verbe et « {particle} ».
adjective-before-object: Après « make » et « keep », le complément d'objet vient d'abord, puis l'adjectif « {adjective} ».
