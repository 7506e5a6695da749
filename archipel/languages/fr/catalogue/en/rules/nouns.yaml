plural-noun-describing-a-noun: Un nom qui en qualifie un autre est en général au singulier.
plural-owner-before-belonging: Le possesseur demande une apostrophe.
people-before-belonging: Le possesseur demande une apostrophe et un -s.
singular-listed-with-plural: Le premier nom est au pluriel, et « {word} » semble en désigner plusieurs aussi.
lone-person-after-preposition: Pour parler des personnes en général, employez le pluriel.
adjective-with-s-before-noun: "Devant un nom, ce mot est un adjectif : il ne prend pas de -s."
counted-noun-after-amount: "« {word} » désigne ici plusieurs choses : il faut le pluriel."
some-with-counted-noun: "« {word} » désigne ici plusieurs choses : il faut le pluriel."
many-time-for-times: Quand il compte des occasions, « time » se met au pluriel.
time-as-amount: Quand il désigne une durée, « time » n’a pas de pluriel.
on-holiday-singular: Pour un seul voyage ou un seul congé, l’anglais emploie le singulier.
works-for-work: Quand il désigne un emploi ou des tâches, « work » n’a pas de pluriel.
troubles-for-trouble: Dans ce sens, « trouble » n’a pas de pluriel.
loves-in-letter-ending: À la fin d’une lettre, on écrit « love », sans -s.
activity-noun-takes-plural: Dans cette expression, l’anglais emploie le pluriel de « {word} ».
others-before-noun: Devant un nom, « other » ne prend jamais de -s.
another-with-plural: "« {word} » veut dire « un autre » : il ne peut pas accompagner « {noun} »."
other-with-singular: Devant un nom singulier comme « {noun} », on emploie « another » ou « the other ».
the-another: « {word} » contient déjà l'article « an ». Après un déterminant, on emploie « other ».
each-others: « Each other » ne prend jamais de -s.
other-as-plural-pronoun: Sans nom derrière lui, « {word} » prend un -s au pluriel.
singular-after-many: « {quantifier} » indique plusieurs éléments, donc le nom qui suit se met au pluriel.
singular-after-numeral: Après « {numeral} », le nom se met au pluriel.
singular-after-one-of: « {quantifier} of » choisit parmi plusieurs, donc le nom qui suit se met au pluriel.
singular-compound-after-plural-word: Après « {quantifier} », le nom se met au pluriel. Dans un nom composé, c'est le dernier mot qui prend le -s.
singular-after-a-lot-of: « {noun} » est dénombrable, donc il se met au pluriel après « {quantifier} ».
singular-kind-after-plural-word: « {quantifier} » indique qu'il y en a plusieurs, donc « {noun} » se met au pluriel.
singular-after-all-or-most: "« {noun} » est dénombrable : après « {quantifier} », il se met au pluriel s'il y en a plusieurs."
singular-after-some: "« {noun} » est dénombrable : après « some », il se met au pluriel s'il y en a plusieurs."
singular-after-pair-of: "Une paire, c'est deux : le nom qui suit « pair of » se met au pluriel."
singular-complement-of-plural: Le sujet est au pluriel, donc son attribut « {noun} » doit l'être aussi.
owner-without-apostrophe: "« {owned} » appartient à « {owner} » : le possesseur prend une apostrophe et un s."
plural-owner-without-apostrophe: "« {owned} » appartient à « {owner} », il faut donc une apostrophe : après le s pour plusieurs possesseurs, avant pour un seul."
people-without-apostrophe: "« {owned} » appartient à « {owner} » : le possesseur prend une apostrophe et un s."
irregular-plural-possessive: « people » est déjà un pluriel, donc son possessif est « people's ».
time-word-without-apostrophe: Quand un mot de temps comme « {owner} » qualifie le nom suivant, il prend une apostrophe et un s.
period-without-apostrophe: Une durée placée devant un nom comme « {owned} » prend une apostrophe.
plural-in-measure-before-noun: "« {measure} » qualifie « {owned} » comme un adjectif : il prend un trait d'union et pas de pluriel."
plural-with-second-s: Un pluriel en -s, comme « {owner} », ne prend qu'une apostrophe au possessif.
name-without-apostrophe: Pour dire de qui il s'agit (« {owned} » de « {owner} »), ajoutez au nom une apostrophe et un s.
much-with-plural: "« {noun} » est au pluriel : il faut « many ». « {quantifier} » s'emploie avec ce qui ne se compte pas."
less-with-plural: « {quantifier} » s'emploie avec ce qui ne se compte pas, or « {noun} » est un pluriel.
much-in-statement: Dans une phrase affirmative, l'anglais préfère « a lot of » à « {quantifier} ».
almost-for-most: « {word} » ne peut pas précéder seul un nom. On dit « most » ou « almost all ».
quantifier-without-of: Ici, « {word} » doit être suivi de « of ».
a-lot-of-without-noun: Sans nom derrière, « a lot » ne prend pas « of ».
all-the-for-whole: Pour la totalité d'une seule chose, l'anglais dit « the whole ».
whole-before-determiner: « Whole » se place après « {determiner} », et non avant.
determiner-before-all: « All » se place avant « {determiner} », et non après.
not-for-no: Juste devant un nom, on emploie « no ».
no-any: "« No » veut déjà dire « not any » : « any » est de trop."
every-with-people: « {word} » est suivi d'un singulier. Avec le pluriel « people », on emploie « all ».
set-phrase-takes-singular: Dans cette expression, le nom est toujours au singulier, « $right ».
set-phrase-takes-plural: Dans cette expression, le nom a toujours la forme du pluriel, « $right ».
plural-first-in-compound: « {first} » qualifie « {second} » comme le ferait un adjectif, donc il ne prend pas la marque du pluriel.
peoples-for-people: « people » est déjà un pluriel. Avec un -s, il signifie « peuples ».
a-with-uncountable: "« {noun} » est indénombrable en anglais : il ne prend pas « {article} »."
a-with-work: Au sens de « travail », « {noun} » est indénombrable. Le mot dénombrable est « job ».
plural-of-uncountable: "Dans ce sens, « {noun} » est indénombrable en anglais : le mot ne prend pas de -s."
plural-of-never-counted: "« {noun number=sing} » est indénombrable en anglais : il ne prend jamais de -s."
medias: "« Media » est déjà un pluriel : il ne prend pas de -s."
many-with-uncountable: « {noun} » est indénombrable, or « {quantifier} » ne s'emploie qu'avec ce qui se compte.
many-for-a-lot-of: « {noun} » est indénombrable, or « {quantifier} » ne s'emploie qu'avec ce qui se compte.
number-word-with-s: Après un nombre, « {word} » perd son -s.
number-word-with-of: Après un nombre, « {word} » ne prend ni -s ni « of ».
vague-number-without-s: Sans nombre précis devant, « {word} » prend un -s devant « of ».
vague-number-without-of: « {word} » doit être suivi de « of » devant un nom.
