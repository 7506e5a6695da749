their-for-there: « {word} » signifie « leur » et doit être suivi d'un nom. Pour un lieu, ou pour dire qu'une chose existe, on écrit « there ».
their-for-they-are: « {word} » est un possessif. La forme courte de « $long » s'écrit « $right ».
there-for-their: « {word} » indique un lieu. Pour dire « leur » ou « leurs », on écrit « their ».
contraction-for-possessive: « {word} » est un pronom suivi d'un verbe. Le possessif s'écrit « $right », sans apostrophe.
its-for-it-is: « {word} » est un possessif. La forme courte de « it is » ou « it has » prend une apostrophe, comme dans « it's ».
to-for-too: Pour dire « trop », on écrit « too », avec deux o.
to-for-too-much: Le mot qui signifie « aussi » ou « trop » s'écrit « too », avec deux o, et non « {word} ».
too-for-to: « {word} » signifie « aussi » ou « trop ». Devant un verbe ou un lieu, on écrit « to ».
to-for-two: Le nombre 2 s'écrit « two », avec un w muet.
then-for-than: « {word} » signifie « ensuite » ou « alors ». Dans une comparaison, « que » se dit « than ».
then-for-than-later: « {word} » signifie « ensuite » ou « alors ». Dans une comparaison, « que » se dit « than ».
than-for-then: « {word} » ne sert qu'à comparer. Pour dire « ensuite » ou « alors », on écrit « then ».
look-alike-in-phrase: « {word} » existe, mais ne convient pas ici. Vérifiez ses lettres, car ce mot ressemble beaucoup à « $right ».
look-alike: « {word} » existe, mais ne convient pas ici. Vérifiez ses lettres, car ce mot ressemble beaucoup à « $right ».
madame-for-madam: Dans une lettre en anglais, on appelle « Madam » une femme dont on ignore le nom, et non « {word} ».
sound-alike-in-phrase: « {word} » existe, mais ne convient pas ici. Ce mot se prononce à peu près comme « $right », qui a un autre sens.
sound-alike: « {word} » existe, mais ne convient pas ici. Ce mot se prononce à peu près comme « $right », qui a un autre sens.
split-word: « {words} » s'écrit en un seul mot, sans espace.
split-compound: « {words} » s'écrit en un seul mot, sans espace.
split-word-in-phrase: Dans ce sens, « {words} » s'écrit en un seul mot, « $right ».
can-not-for-cannot: La forme négative de « can » s'écrit normalement en un seul mot, « cannot ».
everyday-for-every-day: « {word} » est un adjectif qui signifie « quotidien ». Pour dire « tous les jours », on écrit deux mots, « every day ».
joined-words: Dans ce sens, « {word} » s'écrit en deux mots, « $right ».
twin-in-place-of-verb: « {word} » ne convient pas ici, car il faut un verbe. Vous pensez sans doute à « $right », qui lui ressemble.
twin-in-place-of-noun: « {word} » ne convient pas ici, car il faut un nom. Vous pensez sans doute à « $right », qui lui ressemble.
twin-in-place-of-adjective: « {word} » ne convient pas ici, car il faut un adjectif. Vous pensez sans doute à « $right », qui lui ressemble.
slip-in-set-phrase: « {word} » ressemble ici à une faute de frappe. Dans cette expression, le mot est « $right ».
split-after-particle: Ici, « {words} » s'écrit en un seul mot, sans espace.
