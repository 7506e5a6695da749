no-be-before-adjective: Cette proposition n'a pas de verbe. Ajoutez une forme de « be » devant « {rest} ».
no-be-before-ing: Une forme en -ing comme « {verb} » ne peut pas être à elle seule le verbe de la proposition. Il lui faut « be ».
no-be-after-modal: « {modal} » doit être suivi d'un verbe. Ajoutez « be » devant « {rest} ».
no-be-before-born: « Born » est un participe. Il doit être précédé de « {subject map=past} ».
no-be-before-participle: Ici, « {verb} » décrit le sujet ; il doit donc être précédé d'une forme de « be ».
passive-of-intransitive: « {verb form=base} » n'a pas de complément d'objet, donc pas de passif. Employez-le sans « {be} ».
be-before-active-past: « {verb} » est déjà un prétérit, et le sujet fait l'action ; « {be} » est donc de trop.
be-before-another-auxiliary: « {second} » est déjà le verbe de cette proposition ; « {be} » est donc de trop.
no-be-before-able: « {word} » est un adjectif ; il doit donc être précédé de « be ».
although-but: « {first} » relie déjà les deux propositions. La principale ne commence donc pas par « {second} ».
wrong-second-conjunction: « {first} » s'emploie avec « $right », et non avec « {second} ».
even-without-if: « {word} » seul ne relie pas deux propositions. Ajoutez « though » pour un fait, ou « if » pour une hypothèse.
whether-after-preposition: Après une préposition, et devant « to » ou « or not », on emploie « whether » et non « {word} ».
doubled-word: « {first} » est écrit deux fois.
doubled-word-maybe-meant: « {first} » est écrit deux fois.
negative-without-do: Pour mettre « {verb} » à la forme négative, il faut une forme de « do » devant « not ».
be-for-do-in-negative: Avec « {verb} », la négation et la question se forment avec « do », et non avec « be ».
have-not-for-do-not-have: Quand « have » est le verbe principal, sa négation se forme avec « do ».
do-before-modal: « {modal} » forme sa négation tout seul, sans « do ».
double-negative: « {negative} » rend déjà la phrase négative ; employez donc « {word map=open} ».
negative-after-nobody: « {subject} » est déjà négatif ; le verbe ne prend pas « not ».
no-for-not: « No » se place juste devant un nom. Ici, la négation est « not ».
question-without-do: Dans cette question, il faut « do », « does » ou « did » devant le sujet « {subject} ».
question-without-inversion: Dans une question, « {aux} » se place devant le sujet.
main-verb-before-subject-in-question: Seul un auxiliaire peut précéder le sujet. Dans cette question, il faut « {verb from=VERB lemma=do} ».
tag-with-wrong-auxiliary: Un « question tag » reprend le sujet de la phrase, avec l'auxiliaire qui correspond à son verbe.
do-with-another-auxiliary: « {aux} » forme la question en se plaçant devant le sujet, sans « do ».
comma-splice: Une virgule ne suffit pas à relier deux phrases complètes. Terminez la première ici, ou ajoutez un mot de liaison.
splice-before-connective: « {next} » ne relie pas deux phrases comme le font « but » ou « and ». Commencez une nouvelle phrase, ou mettez un point-virgule.
missing-stop-before-capital: Une nouvelle phrase semble commencer à « {next} ». Dans ce cas, la précédente doit se terminer par un point.
missing-final-stop: Il manque un point à la fin de cette phrase, après « {last} ».
because-clause-alone: Une proposition en « {word} » ne forme pas une phrase à elle seule. Rattachez-la à la phrase précédente.
especially-opens-sentence: « {word} » ne s'emploie guère en tête de phrase. Utilisez « in particular », ou placez-le près du verbe.
no-verb-after-will: "Il manque un verbe après le modal : sans doute « be »."
have-not-with-object: Quand « have » est le verbe principal, l’anglais actuel forme sa négation avec « do ».
that-why-without-is: "Il manque un verbe : écrivez « {word} is »."
