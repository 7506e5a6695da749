singular-listed-with-plural: Les autres noms sont ici au pluriel, et « {word} » semble en désigner plusieurs aussi.
lone-person-after-preposition: Pour parler des personnes en général, employez le pluriel.
singular-complement-of-plural: Le sujet est au pluriel, donc son attribut « {noun} » doit l'être aussi.
one-thing-for-several-owners: "« {owner} » renvoie à plusieurs personnes, qui ont chacune leur « {noun} » : l'anglais emploie le pluriel."
one-kind-of-several-things: « {phrase} of » est au singulier, mais « {noun} » est au pluriel. Mettez les deux au singulier, ou les deux au pluriel.
number-word-with-s: Après un nombre, on écrit seulement « {word map=exact} », sans -s ni « of ».
vague-number-without-s: Sans nombre précis devant, « {word} » prend un -s et « of » devant un nom.
others-before-noun: Devant un nom et après « each », « other » ne prend jamais de -s.
another-with-plural: "« {word} » veut dire « un autre » : il ne peut pas accompagner « {noun} »."
other-with-singular: Devant un nom singulier comme « {noun} », on emploie « another » ou « the other ».
the-another: « {word} » contient déjà l'article « an ». Après un déterminant, on emploie « other ».
other-as-plural-pronoun: Sans nom derrière lui, « {word} » prend un -s au pluriel.
singular-after-many: « {quantifier} » indique plusieurs éléments, donc le nom qui suit se met au pluriel.
singular-after-numeral: Après « {numeral} », le nom se met au pluriel.
singular-after-one-of: « {quantifier} of » choisit parmi plusieurs, donc le nom qui suit se met au pluriel.
singular-after-a-lot-of: « {noun} » est dénombrable, donc il se met au pluriel après « {quantifier} ».
singular-kind-after-plural-word: « {quantifier} » indique qu'il y en a plus d'un, donc « {noun} » se met au pluriel.
singular-after-all-or-most: "« {noun} » est dénombrable : après « {quantifier} », il se met au pluriel s'il y en a plusieurs."
owner-without-apostrophe: "« {owned} » appartient à « {owner} » : le possesseur prend une apostrophe et un s."
plural-owner-without-apostrophe: "« {owned} » appartient à « {owner} », il faut donc une apostrophe : après le s pour plusieurs possesseurs, avant pour un seul."
irregular-plural-possessive: « people » est déjà un pluriel, donc son possessif est « people's ».
time-word-without-apostrophe: Quand un mot de temps comme « {owner} » qualifie le nom suivant, il prend une apostrophe et un s.
period-without-apostrophe: Une durée placée devant un nom comme « {owned} » prend une apostrophe.
plural-with-second-s: Un pluriel en -s, comme « {owner} », ne prend qu'une apostrophe au possessif.
much-with-plural: "« {noun} » est au pluriel : il faut « many ». « {quantifier} » s'emploie avec ce qui ne se compte pas."
less-with-plural: « {quantifier} » s'emploie avec ce qui ne se compte pas, or « {noun} » est un pluriel.
much-in-statement: Dans une phrase affirmative, l'anglais préfère « a lot of » à « {quantifier} ».
almost-for-most: « {word} » ne peut pas précéder seul un nom. On dit « most » ou « almost all ».
quantifier-without-of: Ici, « {word} » doit être suivi de « of ».
a-lot-of-without-noun: Sans nom derrière, « a lot » ne prend pas « of ».
all-the-for-whole: Pour la totalité d'une seule chose, l'anglais dit « the whole ».
determiner-before-all: « {other} » se place avant « {one} », et non après.
not-for-no: Juste devant un nom, on emploie « no ».
no-any: "« No » veut déjà dire « not any » : « any » est de trop."
every-with-people: « {word} » est suivi d'un singulier. Avec le pluriel « people », on emploie « all ».
set-phrase-takes-singular: Dans cette expression, le nom est toujours au singulier, « $right ».
set-phrase-takes-plural: Dans cette expression, le nom a toujours la forme du pluriel, « $right ».
plural-first-in-compound: « {first} » qualifie « {second} » comme le ferait un adjectif, donc il ne prend pas la marque du pluriel.
adjective-with-s-before-noun: "Devant un nom, ce mot est un adjectif : il ne prend pas de -s."
plural-in-measure-before-noun: "« {measure} » qualifie « {owned} » comme un adjectif : il prend un trait d'union et pas de pluriel."
peoples-for-people: « people » est déjà un pluriel. Avec un -s, il signifie « peuples ».
a-with-uncountable: "Dans ce sens, « {noun} » est indénombrable : il ne prend pas « {article} »."
plural-of-uncountable: "Dans ce sens, « {noun} » est indénombrable en anglais : le mot ne prend pas de -s."
plural-of-never-counted: "« {noun number=sing} » est indénombrable en anglais : il ne prend jamais de -s."
medias: "« Media » est déjà un pluriel : il ne prend pas de -s."
many-with-uncountable: « {noun} » est indénombrable, or « {quantifier} » ne s'emploie qu'avec ce qui se compte.
