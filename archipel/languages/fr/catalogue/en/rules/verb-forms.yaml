pronoun-straight-before-gerund: Un verbe en -ing ne peut pas suivre seul son sujet. Employez la forme simple, ou ajoutez une forme de « be ».
would-rather-prefer: « Would rather » et « would prefer » ont le même sens. N’en employez qu’un.
which-is-before-plain-verb: « {be} » ne peut pas précéder la base verbale « {word} ». Employez le verbe seul.
to-after-modal: Après « {modal} », le verbe s'emploie sans « to ».
inflected-verb-after-modal: Après « {modal} », le verbe reste à la base verbale, sans marque de personne ni de passé.
participle-after-modal: « {verb} » ne peut pas suivre directement « {modal} ». Employez la base verbale.
participle-after-past-modal: Pour parler du passé, « {modal} » est suivi de « have » et du participe.
passive-without-be-after-modal: Au passif, il faut « be » entre « {modal} » et « {verb} ».
inflected-verb-after-do: « {aux} » porte déjà le temps et la personne ; le verbe qui suit reste donc à la base verbale.
inflected-verb-in-question: Dans une question avec « {verb.auxiliary} », le verbe principal reste à la base verbale.
two-modals: « {verb} » n'a pas d'infinitif. Après « {first} », employez « {verb map=modal-phrase} ».
of-for-have: Après « {modal} », on écrit « have ». Sa forme courte se prononce seulement comme « of ».
been-for-being: « Been » suit « have ». Après « {be} », une action en cours demande « being ».
past-after-be: Après « {be} », il faut le participe passé. « {verb}{regular} » est le prétérit.
base-for-state-participle: Après « be », ce mot décrit un état et prend la terminaison -ed.
base-for-passive: « {be} » ne peut pas être suivi d'une base verbale. Le passif demande le participe passé, « {verb from=VERB form=participle} ».
be-before-state-verb: « {verb} » est déjà un verbe ; il n'a pas besoin de « {be} ».
base-for-progressive: « {be} » ne peut pas être suivi d'une base verbale. Pour une action en cours, employez « {verb from=VERB form=ing} ».
past-after-have: Après « {trigger} », il faut le participe passé, « {verb form=participle} ». « {verb} » est le prétérit.
base-after-have: Après « {trigger} », il faut le participe passé, « {verb from=VERB form=participle} ». Pour une obligation, ajoutez plutôt « to ».
ing-after-have: Une forme en -ing ne peut pas suivre directement « {trigger} ». Ajoutez « been » ou employez le participe passé.
being-for-been: Après « have », le participe de « be » est « been ».
been-without-have: « {verb} » est un participe passé et ne s'emploie pas sans « have ». Seul, le verbe se met au prétérit.
look-forward-to-base: Dans « look forward to », « to » est une préposition ; le verbe qui suit se termine donc par -ing.
base-after-prepositional-to: Après « {word.last} », « to » est une préposition ; le verbe se termine donc par -ing.
base-after-preposition: Après une préposition comme « {preposition.last} », le verbe se termine par -ing.
infinitive-after-gerund-verb: Après « {trigger} », le verbe suivant se termine par -ing, sans « to ».
deny-to: « {verb} » signifie « nier » et est suivi de la forme en -ing. « Refuser de » se dit « refuse to ».
infinitive-for-gerund: Après « {trigger} », le verbe suivant se termine par -ing, sans « to ».
base-after-gerund-verb: Après « {trigger} », le verbe suivant se termine par -ing.
base-as-subject: Un verbe qui sert de sujet se termine par -ing.
go-to-ing: Une activité en -ing suit directement « {go} », sans « {to} ».
inflected-verb-after-to: Après « to », le verbe reste à la base verbale, sans marque de personne ni de passé.
ing-after-infinitive-to: Après « {trigger.last} to », le verbe reste à la base verbale, sans -ing.
would-like-without-to: Après « would {trigger} », le verbe suivant est précédé de « to ».
infinitive-without-to: Après « {trigger} », le verbe suivant est précédé de « to ».
gerund-for-infinitive: Après « {trigger} », on emploie « to » et la base verbale, et non la forme en -ing.
object-without-to: Après « {trigger} {object} », le verbe suivant prend « to » et reste à la base verbale.
to-after-make-or-let: Après « {trigger} {object} », le verbe s'emploie sans « to ».
inflected-verb-after-make-or-let: Après « {trigger} », le verbe suivant reste à la base verbale.
for-ing-of-purpose: Ici, l'anglais emploie « to » et la base verbale, et non « for » suivi de « {verb} ».
for-base-of-purpose: « For » ne peut pas précéder la base verbale « {verb} ». Pour exprimer un but, employez « to ».
past-form-after-infinitive-to: Ici, « to » introduit un infinitif ; employez la base verbale, et non « {verb} ».
be-not-before-plain-verb: La négation de « {verb} » se forme avec « do », et non avec « {be} ».
costed-for-cost: « Cost » ne change pas au passé.
passive-with-object: Le verbe « {verb} » a un complément d'objet ; il est donc actif et n'a pas besoin de « {be} ».
been-with-object: Le sujet fait l'action de « {verb} » ; le verbe ne peut donc pas être au passif.
than-with-plain-verb: Après « {word} », l'action comparée se termine par -ing.
plain-verb-joined-to-gerund: « {verb} » est coordonné à « {first} » ; il se termine donc aussi par -ing.
infinitive-for-preposition-and-gerund: « {trigger} » se construit avec « $preposition » et la forme en -ing, et non avec un infinitif.
object-and-infinitive-after-suggest: « {verb} » ne peut pas être suivi d'une personne et de « to ». Employez une proposition, avec ou sans « that ».
that-clause-after-want: « {verb} » ne peut pas être suivi d'une proposition. On dit « want somebody to do ».
use-to-for-used-to: Une habitude passée se dit « used to ». Pour une habitude actuelle, employez « usually » et le présent simple.
ing-in-joined-infinitive: Des verbes reliés par « {link} » prennent la même forme, ici celle de « {first} ».
be-between-modal-and-verb: Après un modal, le verbe « {verb} » n'a pas besoin de « be ».
would-straight-before-know: Pour un souhait ou une demande polie, on dit « would like to ».
person-before-that-clause: Ici, « {verb} » ne peut pas avoir une personne pour complément direct. Écrivez « to {person} », ou supprimez-la.
allow-without-person: « {verb} » demande une personne devant « to », comme dans « allow us to ».
progressive-for-passive: Le sujet ne fait pas l'action de « {verb} ». Le passif demande le participe passé.
base-as-complement: Pour dire en quoi consiste « {noun} », mettez « to » devant le verbe, ou employez sa forme en -ing.
be-before-been: « Been » suit une forme de « have », et non « {be} ».
base-for-describing-participle: Ici, « {verb} » sert à décrire ; il faut donc le participe passé, « {verb from=VERB form=participle} ».
to-do-not: La négation d'un infinitif se forme avec « not to », sans « do ».
depend-for-depending: La phrase a déjà son verbe. Pour dire « selon », employez « depending on ».
thanks-to-for-please: « {phrase} » ne peut pas introduire une demande, à la différence de « merci de ». Employez « please » et le verbe.
let-without-be: Ici, « let » demande un verbe. « Soit… » se dit « let … be ».
preposition-and-gerund-for-infinitive: « {word} » est suivi de « to » et de la base verbale.
to-after-please: Dans une demande, le verbe qui suit « please » reste à la base verbale, sans « to ».
gerund-after-all-i-do: Ce verbe dit ce que « do » remplace ; il reste donc lui aussi à la base verbale.
