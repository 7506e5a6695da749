adjective-with-impossible-preposition: Ici, « {adjective} » se construit avec « {adjective instead-of=preposition before=next from=ADJ} », et non avec « {preposition} ».
adjective-with-wrong-preposition: Ici, « {adjective} » se construit avec « {adjective instead-of=preposition before=next from=ADJ} », et non avec « {preposition} ».
noun-with-wrong-preposition: Ici, « {noun} » se construit avec « {noun instead-of=preposition before=next} », et non avec « {preposition} ».
verb-with-impossible-preposition: Ici, « {verb} » se construit avec « {verb instead-of=preposition before=next} », et non avec « {preposition} ».
verb-with-wrong-preposition: Ici, « {verb} » se construit avec « {verb instead-of=preposition before=next from=VERB} », et non avec « {preposition} ».
preposition-after-object: Avec « {verb} », ce complément est introduit par « {verb instead-of=object+preposition before=next} », et non par « {preposition} ».
write-somebody: Dans une lettre, on écrit « writing to you ». Sans « to », la tournure est familière et américaine.
keep-something-secret: On dit « keep something a secret », sans préposition.
in-for-after-delay: Pour compter à partir de maintenant, on dit « in ».
in-internet: En anglais, on dit « on the {net} ».
verb-needs-preposition: « {verb} » demande « {verb instead-of=object before=next} » devant ce complément.
verb-usually-needs-preposition: « {verb} » demande « {verb instead-of=object before=next} » devant ce complément.
person-before-thing-explained: Après « {verb} », la personne est introduite par « to » et vient en général en dernier.
direct-object-with-preposition: Ici, « {verb} » se construit directement avec son complément, sans « {preposition} ».
direct-object-with-unusual-preposition: Ici, « {verb} » se construit directement avec son complément, sans « {preposition} ».
preposition-before-place-adverb: "Ici, « {place} » est un adverbe : il s'emploie sans préposition."
preposition-before-next-last-every: Un complément de temps avec « {word} » s'emploie sans préposition.
needless-preposition-in-phrase: « {preposition} » est de trop ici.
preposition-before-place: On dit « $right {place} », et non « {preposition} {place} ».
to-after-verb-of-motion: "« {verb} » indique un déplacement vers un lieu : il se construit avec « to »."
never-been-in: Pour un lieu que l'on a visité, on dit « been to ».
by-before-transport: Pour un moyen de transport, on dit « by {means} », sans article.
superlative-of-place: Après un superlatif, le lieu ou le groupe est introduit par « in ».
to-before-first-object: Quand la personne suit directement « {verb} », on ne met pas « to ».
set-phrase-misworded: L'expression figée est « $right ».
in-before-month: Devant un mois, une année ou un siècle, on emploie « in » ; « on » s'emploie pour un jour ou une date.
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
words-need-preposition: « {words} » demande « $right » devant ce qui suit.
preposition-in-verb-phrase: « {words} » se construit avec « $right », et non avec « {preposition} ».
preposition-in-construction: Ici, « {words} » se construit avec « $right », et non avec « {preposition} ».
preposition-lost-in-relative-clause: « {verb} » garde sa préposition « {verb instead-of=object before=noun} », même quand « {noun} » vient avant.
adjective-needs-preposition: « {adjective} » demande « {adjective instead-of=object before=next from=ADJ} » devant ce qui suit.
since-with-end: Pour une période qui a un début et une fin, on dit « from » ; « since » s'emploie quand elle dure encore.
from-for-since: Pour ce qui a commencé à ce moment-là et dure encore, on dit « since ».
agent-without-by: Après un passif, celui qui agit est introduit par « by », et non par « {preposition} ».
