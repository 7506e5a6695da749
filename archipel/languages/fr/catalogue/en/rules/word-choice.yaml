verb-impossible-with-object: "En anglais, ce nom ne s'emploie pas avec « {verb} » : le verbe qui convient est « $right »."
verb-unusual-with-object: Avec ce nom, l'anglais emploie normalement le verbe « $right », et non « {verb} ».
say-somebody: "Devant la personne à qui l'on parle, on emploie « tell » : tell somebody something, mais say something to somebody."
tell-without-hearer: « {verb} » demande la personne à qui l'on parle (« {verb} me »). Sans elle, on emploie « say ».
verb-confused-in-context: « {verb} » n'a pas ce sens. Le verbe qui convient ici est « $right ».
do-shopping: On dit « go shopping » pour faire les magasins, et « do the shopping » pour faire les courses.
practise-a-sport: « {verb} » signifie « s'entraîner ». Pour « pratiquer » un sport, on dit « $right ».
switch-on-not-open: Pour une lumière ou un appareil, on dit « turn $particle », et non « {verb} ».
noun-confused-in-context: « {noun} » n'a pas ce sens. Le mot qui convient ici est « $right ».
adjective-confused-in-context: "« {word} » n'est pas le mot habituel ici : en anglais, on dit « $right »."
adverb-confused-in-context: « {word} » n'a pas ce sens. Il faut ici « $right ».
