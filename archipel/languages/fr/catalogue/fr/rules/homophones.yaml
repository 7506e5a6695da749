a-after-pronoun: C'est le verbe « avoir » (on peut dire « avait »), qui s'écrit sans accent.
a-after-noun: Il faut ici un verbe. « A », du verbe « avoir », s'écrit sans accent.
a-preposition: Ce n'est pas le verbe « avoir » (on ne peut pas dire « avait »). La préposition « à » prend un accent.
a-in-fixed-phrase: Dans cette expression, « à » est une préposition et prend un accent.
est-after-pronoun: C'est le verbe « être » (on peut dire « était »), qui s'écrit « est ».
est-after-noun: Il faut ici un verbe. « Est » est le verbe « être », tandis que « et » relie seulement des mots.
et-between-phrases: Ce mot relie deux éléments (on ne peut pas dire « était ») et s'écrit donc « et ».
se-for-ce: Devant un verbe, le pronom réfléchi (comme dans « je me… ») s'écrit « se ».
ce-for-se: « Se » n'accompagne qu'un verbe pronominal. Le mot qui sert à montrer est « ce ».
s-est: C'est un verbe pronominal au passé composé (comme dans « je me suis… »), qui s'écrit « s'est ».
c-est: On peut dire « cela est ». Il faut donc écrire « c'est ».
ses-for-c-est: Devant un nom pluriel, il faut un déterminant, « ses » (les siens) ou « ces » (ceux-là).
ces-before-la: Avec « -ci » ou « -là », on montre quelque chose. Le déterminant est donc « ces ».
ses-for-ces: « Ces » sert à montrer. S'il s'agit de ce qui appartient au sujet, écrivez « ses ».
ca-for-sa: « Sa » est toujours suivi d'un nom. Le mot qui veut dire « cela » est « ça ».
sa-for-ca: Devant un nom, c'est le possessif (on peut dire « ma »), qui s'écrit « sa ».
ont-for-on: Après un sujet pluriel, c'est le verbe « avoir » (on peut dire « avaient »), qui s'écrit « ont ».
on-for-ont: C'est le sujet du verbe (on peut dire « il »), qui s'écrit donc « on ».
sont-for-son: Après un sujet pluriel, c'est le verbe « être » (on peut dire « étaient »), qui s'écrit « sont ».
son-for-sont: Devant un nom, c'est le possessif (on peut dire « mon »), qui s'écrit « son ».
ou-of-place: « Ou » veut dire « ou bien ». Pour un lieu ou un moment, écrivez « où » avec un accent.
ou-of-choice: Pour un choix (on peut dire « ou bien »), « ou » s'écrit sans accent.
sound-alike-word: « {word} » se prononce comme le mot qu'il faut ici. Pour $french, on l'écrit autrement.
participle-after-avoir: Après « avoir » vient un participe passé (on peut dire « vendu »). « {verb} » doit donc se terminer par -é.
participle-after-etre: Après « être » vient un participe passé (on peut dire « vendu »), et non l'infinitif « {verb} ».
infinitive-after-verb: Après « {first} » vient un infinitif (on peut dire « vendre »). « {verb} » doit donc se terminer par -er.
infinitive-after-preposition: Après « {preposition} » vient un infinitif (on peut dire « vendre »). « {verb} » doit donc se terminer par -er.
ez-after-vous: « Vous » est ici le sujet (on peut dire « vous vendez »). « {verb} » doit donc se terminer par -ez.
verb-not-conjugated: Après « {subject} », le verbe doit être conjugué. Au passé composé, le participe suit « avoir » ou « être ».
