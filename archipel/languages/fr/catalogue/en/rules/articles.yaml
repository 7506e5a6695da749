an-before-vowel-sound: « {next} » commence par un son de voyelle, donc l'article est « an ».
a-before-consonant-sound: « {next} » commence par un son de consonne, donc l'article est « a ».
two-articles: Un nom ne prend qu'un seul déterminant. Gardez soit « {one} », soit « {other} ».
a-for-the-only-one: "Il n'y en a qu'un : l'article est donc « the », et non « {article} »."
the-for-a-in-phrase: "Cette expression présente une chose nouvelle ou indéterminée : elle prend « a » ou « an », et non « {article} »."
the-before-general-noun: Quand on parle de « {name} » en général, l'anglais ne met pas « {article} ».
the-before-bare-abstraction: Si vous parlez de « {name} » en général, il ne faut pas « the », contrairement au français.
the-before-people-in-general: Quand on parle de « {name} » en général, l'anglais ne met pas « {article} ».
the-before-abstract-subject: Quand on parle de « {name} » en général, l'anglais ne met pas « {article} ».
a-for-thing-already-named: Vous avez déjà parlé de « {noun} ». S'il s'agit du même, employez « the », et non « {article} ».
no-a-after-be: "« {phrase} » désigne une chose que l'on peut compter : il faut un article, comme « a » ou « an »."
no-a-before-object: "« {phrase} » est un singulier dénombrable : il faut un article, comme « a », ou bien le pluriel."
no-the-before-known-noun: "« {phrase} » désigne un lieu que l'on peut compter : il faut un article, comme « the » ou « a »."
no-article-after-preposition: "« {phrase} » est un singulier dénombrable : il faut un article, comme « the » ou « a », ou bien le pluriel."
no-article-before-subject: "« {phrase} » est un singulier dénombrable : il faut un article, comme « the »."
no-a-before-job: Pour dire ce qu'est quelqu'un, l'anglais met « a » ou « an » devant un nom comme « {noun} ».
no-a-after-as: Après « as », un métier ou un rôle comme « {noun} » prend « a » ou « an ».
no-a-after-such: Après « such », un nom singulier comme « {noun} » prend « a » ou « an ».
no-a-in-exclamation: Dans une exclamation, « what » est suivi de « a » ou « an » devant un nom singulier.
no-the-before-same: « Same » est presque toujours précédé de « the ».
no-the-before-superlative: "Un superlatif désigne un élément parmi tous les autres : il prend donc « the »."
no-the-before-ordinal: "Un ordinal comme « {word} » désigne une chose précise : il prend « the » devant « {noun} »."
no-the-before-next-or-last: "« {word} » désigne un élément précis d'une série : il prend « the »."
no-the-after-one-of: "« One of » désigne un élément d'un groupe précis : il faut ensuite un mot comme « the » ou « my »."
no-the-after-all: "Les mots qui suivent « {word} » précisent de quoi il s'agit : il faut « the » après « all »."
no-the-before-unique-adjective: "« {word} » désigne une chose précise : il faut « the » devant."
no-the-before-part: "« {word} of … » désigne une chose précise : il faut « the »."
no-possessive-before-own: Ici, « {word} » doit être précédé d'un possessif, comme « $possessive ».
no-the-before-name: Le nom « {word} » prend « the », comme la plupart des noms au pluriel et des noms d'unions, de mers ou de fleuves.
no-the-before-institution: Les noms de musées, d'hôtels, de théâtres et d'autres institutions prennent en général « the ».
the-before-place-name: La plupart des noms de pays et de villes, comme « {name} », ne prennent pas d'article.
the-before-named-owner: "« {name}'s » précise déjà de quoi l'on parle : « {article} » est de trop."
the-before-month: « {name} » est un nom propre, une date ou un repère qui ne prend pas d'article.
the-before-language-or-game: Les langues, les matières, les sports et les repas, comme « {name} », s'emploient en général sans article.
the-before-most: Quand « {name} » veut dire « la plupart », il ne prend pas d'article.
most-of-bare-noun: On met « {quantifier} » juste devant un pluriel général, et « {quantifier} of the » pour un groupe précis.
article-in-set-phrase: Dans cette expression, « {name} » s'emploie sans article.
the-before-next-or-last: Quand on compte à partir d'aujourd'hui, on dit « {name} week » ou « {name} year », sans article.
you-for-your: Devant un nom, on emploie le possessif « your », et non « {word} ».
your-with-apostrophe-s: "« {owner} » est déjà un possessif : il ne prend pas de « 's »."
much-more-with-plural: Devant « more » suivi d'un pluriel, on emploie « many », et non « {word} ».
such-kind-of: L'anglais dit « this kind of » ou « that kind of », et non « {word} » dans cette expression.
other-and-count-noun-as-subject: Pour une chose de plus, employez « another ».
a-with-mass-in-phrase: "Ici, « {noun} » est indénombrable : il ne prend pas « {article} »."
no-the-in-set-phrase: Dans cette expression figée, il faut « the » devant « {word} ».
no-a-in-set-phrase: Dans cette expression, il faut « a » ou « an » devant « {word} ».
no-a-in-quantity: Dans cette expression de quantité, il faut « a » devant « {word} ».
no-the-before-internet: "Il n'y a qu'un seul « {word} » : en anglais, le mot prend « the »."
no-the-before-unique-noun: "Ici, « {word} » désigne une chose connue de tous : il faut « the »."
