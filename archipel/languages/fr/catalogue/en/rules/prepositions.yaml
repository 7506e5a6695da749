adjective-with-impossible-preposition: « {adjective} » se construit avec « $right », et non avec « {preposition} ».
good-at: Pour une compétence, on dit « {adjective} at ».
adjective-with-wrong-preposition: Ici, « {adjective} » se construit avec « $right », et non avec « {preposition} ».
noun-with-wrong-preposition: Ici, « {noun} » se construit avec « $right », et non avec « {preposition} ».
verb-with-impossible-preposition: Ici, « {verb} » se construit avec « $right », et non avec « {preposition} ».
depend-a-lot-of: « {verb} » se construit avec « on », et non avec « {preposition} ».
verb-with-wrong-preposition: Ici, « {verb} » se construit avec « $right », et non avec « {preposition} ».
preposition-after-object: Avec « {verb} », ce complément est introduit par « $right », et non par « {preposition} ».
arrive-to-a-city: On dit « arrive in » devant une ville ou un pays.
arrive-to-an-area: On dit « arrive in » devant une ville ou un pays, jamais « {verb} to ».
arrive-to: On dit « arrive at » devant un lieu, et non « {verb} to ».
write-somebody: Dans une lettre, on écrit « writing to you ». Sans « to », la tournure est familière et américaine.
ordinal-without-of: Quand le jour est écrit en lettres, le mois est précédé de « of ».
best-of-my-life: L'expression habituelle est « the best day of my life ».
best-thing-about: Pour relever un aspect de quelque chose, on dit « the best thing about ».
keep-something-secret: On dit « keep something a secret », sans préposition.
by-internet: En anglais, on dit « via the {net} » ou « on the {net} ».
in-for-after-delay: Pour compter à partir de maintenant, on dit « in ».
in-internet: En anglais, on dit « on the {net} ».
home-after-journey: Quand « home » indique la destination, il s'emploie sans préposition.
verb-needs-preposition: « {verb} » demande « $right » devant ce complément.
verb-usually-needs-preposition: « {verb} » demande « $right » devant ce complément.
person-before-thing-explained: Après « {verb} », la personne est introduite par « to » et vient en général en dernier.
phrase-needs-preposition: « {words} » demande « $right » devant ce qui suit.
direct-object-with-preposition: Ici, « {verb} » se construit directement avec son complément, sans « {preposition} ».
direct-object-with-unusual-preposition: Ici, « {verb} » se construit directement avec son complément, sans « {preposition} ».
preposition-before-place-adverb: "Ici, « {place} » est un adverbe : il s'emploie sans préposition."
preposition-before-next-last-every: Un complément de temps avec « {word} » s'emploie sans préposition.
needless-preposition-in-phrase: « {preposition} » est de trop ici.
preposition-before-place: On dit « $right {place} », et non « {preposition} {place} ».
to-after-verb-of-motion: "« {verb} » indique un déplacement vers un lieu : il se construit avec « to »."
to-after-noun-of-travel: La destination qui suit « {word} » est introduite par « to ».
never-been-in: Pour un lieu que l'on a visité, on dit « been to ».
to-for-position: "« {verb} » n'indique pas de déplacement : le lieu est introduit par « in »."
by-before-transport: Pour un moyen de transport, on dit « by {means} », sans article.
superlative-of-place: Après un superlatif, le lieu ou le groupe est introduit par « in ».
to-before-first-object: Quand la personne suit directement « {verb} », on ne met pas « to ».
on-for-inside-a-publication: Ce que contient un texte ou une image est « in », même là où le français dit « sur ».
set-phrase-misworded: L'expression figée est « $right ».
in-before-month: Devant un mois seul, on emploie « in » ; « on » s'emploie pour un jour ou une date.
in-before-year: Devant une année, une décennie ou un siècle, on emploie « in ».
in-before-season-or-part-of-day: "Devant une saison ou un moment de la journée, on emploie « in » : « in summer », « in the morning »."
on-before-day: Devant un jour ou une date, on emploie « on ».
on-before-particular-day: Pour un jour précis ou une occasion, on emploie « on ».
at-before-clock-time: Devant une heure, on emploie « at ».
preposition-in-time-phrase: On dit « $right {phrase} », et non « {preposition} {phrase} ».
in-time-for-punctual: « On time » signifie « à l'heure » ; « in time » signifie « à temps ».
since-for-length-of-time: Avec une durée, on emploie « for » ; « since » indique le moment où quelque chose a commencé.
during-for-length-of-time: "Pour une durée, on emploie « for » ; « during » situe dans le temps : « during the night »."
until-for-deadline: Pour une date limite, on emploie « by » ; « {preposition} » s'emploie pour une action qui dure jusque-là.
between-to: « Between » se construit avec « and ».
before-for-ago: Pour compter à partir de maintenant, on dit « ago » ; « before » compte à partir d'un autre moment du passé.
month-without-in: Un nom de mois est précédé de « in ».
