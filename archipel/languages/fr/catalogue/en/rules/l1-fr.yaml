fr-be-agree: On dit « être d'accord », mais « {verb} » est un verbe à part entière, qui s'emploie sans « be ».
fr-be-not-agree: On dit « ne pas être d'accord », mais « agree » est un verbe ordinaire, dont la négation se forme avec « do ».
fr-are-you-agree: On demande « êtes-vous d'accord ? », mais « agree » est un verbe ordinaire, dont la question se forme avec « do ».
fr-have-years: L'âge se dit avec « avoir » en français, mais avec « be » en anglais.
fr-will-have-years: L'âge se dit avec « avoir » en français, mais avec « be » en anglais.
fr-have-years-old: L'âge se dit avec « avoir » en français, mais avec « be » en anglais.
fr-what-age: « Quel âge as-tu ? » se dit « how old are you? ».
fr-have-adjective: On dit « avoir faim, froid, raison », mais l'anglais emploie « be » devant « {state} ».
fr-have-feeling: Le français emploie ici « avoir » et un nom ; l'anglais emploie « be » et un adjectif.
fr-have-need: « Avoir besoin de » se dit simplement « need ».
fr-have-the-habit: « Avoir l'habitude de » ne se traduit pas mot à mot. Pour une habitude, employez « usually ».
fr-make-weather: On dit « il fait froid », mais l'anglais décrit le temps avec « be ».
fr-present-of-be-born: « Je suis né » est un passé composé ; l'anglais dit donc « was born » ou « were born ».
fr-be-as-perfect-auxiliary: Ce verbe forme son passé composé avec « être », mais l'anglais n'emploie jamais « be » pour cela.
fr-precise-as-verb: « Préciser » se dit « specify » ou « point out ». « Precise » n'est qu'un adjectif.
fr-profit-of: « Profiter de » se dit « take advantage of » ou « enjoy ».
fr-preposition-from-french: Le français dit « $french », mais l'anglais emploie ici « $right ».
fr-plural-copied: Le français dit « $french », mais l'anglais emploie ici « $right ».
fr-capital-on-activity: Le nom d'un sport ne prend pas de majuscule, en anglais comme en français.
fr-capital-on-season: En anglais, les jours et les mois prennent une majuscule, mais pas les saisons.
fr-some-after-negative: Après une négation, « quelque chose » ou « rien » se dit « anything ».
fr-fun-to-verb: Le français enchaîne avec « à » et l'infinitif. L'anglais emploie ici la forme en -ing.
fr-thank-you-to: « Merci de » se dit « thank you for », suivi de la forme en -ing.
fr-verb-for-object: Devant « {object} », « $french » ne se traduit pas par « {verb} » mais par « $right ».
fr-win-money: « Gagner » se dit « earn » pour l'argent d'un travail. « Win » s'emploie pour un jeu ou un prix.
fr-learn-somebody: « Apprendre à quelqu'un » se dit « teach ». « Learn » se dit de l'élève.
fr-assist-to: « Assister à » se dit « attend ». « Assist » veut dire aider.
fr-verb-in-context: Ici, « $french » se dit « $right » ; « {verb} » a un autre sens.
fr-word-in-context: Ici, « $french » se dit « $right ». Le mot anglais « {x} » a un autre sens.
fr-at-first-for-first: « D'abord » se dit « first ». « At first » annonce un changement par la suite.
fr-list-opener: Pour ordonner vos idées, « $french » se dit « $right ».
fr-it-is-why: "« C'est pourquoi » renvoie à ce qui précède : on dit « that is why »."
fr-the-before-general-idea: Le français met un article devant une idée générale ; l'anglais dit « {noun} » sans article.
fr-the-before-plural-in-general: Le français dit « les » pour généraliser. Si vous parlez de « {noun} » en général, omettez l'article.
fr-the-in-routine: Le français demande ici un article, mais cette expression anglaise n'en prend pas.
fr-perfect-in-a-story: Le passé composé sert au récit, mais pas le present perfect. Pour un fait terminé, employez le prétérit.
fr-would-for-future: « Would » est le conditionnel (« serait »). Pour le futur (« sera »), employez « will ».
fr-will-for-conditional: Pour un souhait poli, « ce serait » se dit « it would be ».
fr-comma-after-perhaps: Contrairement au français après un adverbe initial, l'anglais ne met pas de virgule après « perhaps » ou « maybe ».
fr-reflexive-verb: « $french » est pronominal, mais « {verb} » se passe ici de pronom.
fr-object-after-own-verb: Le verbe français est pronominal, mais « {verb} » se passe de pronom.
fr-and-i-as-object: Après une préposition, « moi » se dit « me », même après « and ».
fr-phrase-word-for-word: « $french » ne se traduit pas mot à mot. L'anglais dit « $right ».
fr-it-exists: « Il existe » se dit « there is » ou « there are ».
fr-we-are-number: « Nous sommes cinq » se dit « there are five of us ». « We are five » indique un âge.
fr-call-myself: « Je m'appelle » se dit « my name is ».
fr-internet-as-a-name: Le français emploie « Internet » comme un nom propre. L'anglais dit « the internet ».
fr-capital-after-determiner: "« {x} » est ici un nom commun et non un nom propre : il ne prend pas de majuscule."
fr-practise-an-activity: « Pratiquer une activité » se dit « do ». « Practise » veut dire s'entraîner.
fr-imperfect-for-present: "Le reste de la phrase est au présent : « had to » doit devenir « have to »."
fr-the-most-as-possible: « Le plus … possible » se dit « as … as possible ».
fr-not-too-much-adjective: « Pas trop » devant un adjectif se dit « not very ».
fr-well-before-object: Le français place « bien » juste après le verbe. L'anglais place d'abord le complément.
fr-it-makes-time-that: « Ça fait longtemps » se dit « it has been a long time ».
fr-until-that: Le français dit « jusqu'à ce que », mais « until » se passe de « that ».
fr-go-out-from: « Sortir de » se dit « go out of ».
fr-the-before-weekday: On dit « le lundi », mais l'anglais met « on » devant le jour.
fr-the-before-plural-weekday: Pour une habitude, « le samedi » se dit « on Saturdays ».
fr-age-of-years-old: « À l'âge de dix ans » se dit « at the age of ten », sans rien après le nombre.
fr-since-duration: « Depuis » se dit « for » devant une durée. « Since » n'introduit que le point de départ.
fr-during-duration: « Pendant » se dit « for » devant une durée. « During » indique quand, et non combien de temps.
fr-there-is-ago: « Il y a » suivi d'une durée se dit « ago », qui se place après la durée.
fr-number-before-first: On dit « les deux premiers », mais l'anglais place « {rank} » avant le nombre.
fr-all-the-singular: « Toute la journée » se dit « all day » ou « the whole day ».
fr-all-the-days: « Tous les jours » se dit « every day », avec un nom au singulier.
fr-the-before-date: Le français dit « le 3 mai » sans préposition, mais l'anglais met « on » devant une date.
fr-more-in-more: « De plus en plus » se dit « more and more ».
fr-space-before-mark: Le français met une espace avant « {mark} », mais pas l'anglais.
fr-guillemets: L'anglais n'emploie pas les guillemets français, mais “ et ”, sans espace à l'intérieur.
fr-decimal-comma: L'anglais écrit les décimales avec un point. La virgule y sépare les milliers.
fr-hour-with-h: L'anglais n'écrit pas l'heure avec « h », mais avec deux-points ou un point.
fr-hour-with-joined-h: L'anglais n'écrit pas l'heure avec « h », mais avec deux-points ou un point.
fr-whole-hour-with-h: L'anglais n'écrit pas l'heure avec « h ».
fr-currency-after-number: En anglais, le symbole « {sign} » se place avant le nombre.
fr-space-before-percent: Le français met une espace avant « % » ; l'anglais n'en met généralement pas.
fr-abbreviation: « {x} » est une abréviation française. L'anglais écrit « $right ».
fr-for-to: « Pour » devant un verbe se dit simplement « to », sans « for ».
fr-for-infinitive: Pour exprimer le but (« pour » + infinitif), employez « to » et non « for ».
fr-allow-to: Contrairement à « permettre de », « {verb} » exige un complément de personne avant « to ».
fr-want-that: « Vouloir que » ne se traduit pas par « that » ; l'anglais dit « want somebody to do ».
fr-want-that-noun: « Vouloir que » ne se traduit pas par « that » ; l'anglais dit « want somebody to do ».
fr-verb-needs-to-before-person: Le français dit « m'expliquer, lui décrire », mais après « {verb} » la personne est introduite par « to ».
fr-direct-object-in-english: On dit « $french », mais « {verb} » se construit sans préposition.
fr-preposition-copied: On dit « $french », mais « {word} » se construit avec « $right ».
fr-reflexive-copied: Ce verbe est pronominal en français, mais « {verb} » s'emploie sans pronom réfléchi.
fr-miss-reversed: « Miss » se construit à l'inverse de « manquer ». Le sujet est la personne qui ressent l'absence.
