for-ing-for-purpose: Pour dire dans quel but on agit, l'anglais emploie l'infinitif et non « {x} ».
pronoun-straight-before-gerund: Un verbe en -ing ne peut pas suivre seul son sujet. Employez la forme simple, ou ajoutez une forme de « be ».
would-rather-prefer: « Would rather » et « would prefer » ont le même sens. N’en employez qu’un.
which-is-before-plain-verb: « {be} » ne peut pas précéder la base verbale « {word} ». Employez le verbe seul.
lone-participle-for-past: "« {word} » est un participe : il ne s’emploie pas sans « have ». Employez le prétérit."
to-after-modal: Après « {modal} », le verbe s'emploie sans « to ».
inflected-verb-after-modal: Après « {modal} », le verbe reste à la base verbale, sans marque de personne ni de passé.
participle-after-modal: « {verb} » ne peut pas suivre directement « {modal} ». Employez la base verbale, ou ajoutez « have » pour parler du passé.
participle-after-past-modal: Pour parler du passé, « {modal} » est suivi de « have » et du participe.
passive-without-be-after-modal: Au passif, il faut « be » entre « {modal} » et « {verb} ».
ing-after-modal: Une forme en -ing ne peut pas suivre directement « {modal} ». Employez la base verbale.
inflected-verb-after-do: « {aux} » porte déjà le temps et la personne ; le verbe qui suit reste donc à la base verbale.
inflected-verb-in-question: Dans une question avec « {aux} », le verbe principal reste à la base verbale.
two-modals: Deux modaux ne peuvent pas se suivre. Après « {first} », employez « {second map=modal-phrase} ».
modal-after-to: « {verb} » n'a pas d'infinitif. Après « to », employez « {verb map=modal-phrase} ».
of-for-have: Après « {modal} », on écrit « have ». Sa forme courte se prononce seulement comme « of ».
been-for-being: « Been » suit « have ». Après « {be} », une action en cours demande « being ».
past-after-be: Le passif se forme avec le participe passé, « {verb from=VERB form=participle} ». « {verb} » est le prétérit.
base-for-state-participle: Après « be », ce mot décrit un état et prend la terminaison -ed.
base-for-passive: « {be} » ne peut pas être suivi d'une base verbale. Le passif demande le participe passé, « {verb form=participle} ».
be-before-state-verb: « {verb} » est déjà un verbe ; il n'a pas besoin de « {be} ».
base-for-progressive: « {be} » ne peut pas être suivi d'une base verbale. Pour une action en cours, employez « {verb form=ing} ».
past-after-have: Après « {have} », il faut le participe passé, « {verb form=participle} ». « {verb} » est le prétérit.
base-after-have: Après « {have} », il faut le participe passé, « {verb form=participle} ». Pour une obligation, ajoutez plutôt « to ».
ing-after-have: Une forme en -ing ne peut pas suivre directement « {have} ». Ajoutez « been » ou employez le participe passé.
being-for-been: Après « have », le participe de « be » est « been ».
been-without-have: « {rest.last} » est un participe passé et demande « {subject map=have} ». Seul, le verbe se met au prétérit.
look-forward-to-base: Dans « look forward to », « to » est une préposition ; le verbe qui suit se termine donc par -ing.
base-after-prepositional-to: Après « {word} », « to » est une préposition ; le verbe se termine donc par -ing.
base-after-preposition: Après une préposition comme « {preposition} », le verbe se termine par -ing.
base-after-time-preposition: Après « {preposition} », un verbe sans sujet se termine par -ing.
noun-like-verb-after-preposition: Après une préposition comme « {preposition} », le verbe se termine par -ing.
other-form-after-preposition: Après « {preposition} », le verbe se termine par -ing.
infinitive-after-gerund-verb: Après « {verb} », le verbe suivant se termine par -ing, sans « to ».
deny-to: « {verb} » signifie « nier » et est suivi de la forme en -ing. « Refuser de » se dit « refuse to ».
infinitive-for-gerund: Après « {verb} », le verbe suivant se termine par -ing, sans « to ».
base-after-gerund-verb: Après « {verb} », le verbe suivant se termine par -ing.
base-as-subject: Un verbe qui sert de sujet se termine par -ing.
go-to-ing: Une activité en -ing suit directement « {go} », sans « {to} ».
inflected-verb-after-to: Après « to », le verbe reste à la base verbale, sans marque de personne ni de passé.
ing-after-infinitive-to: Après « {trigger.last} to », le verbe reste à la base verbale, sans -ing.
would-like-without-to: Après « would {trigger} », le verbe suivant est précédé de « to ».
infinitive-without-to: Après « {trigger} », le verbe suivant est précédé de « to ».
gerund-for-infinitive: Après « {trigger} », on emploie « to » et la base verbale, et non la forme en -ing.
object-without-to: Après « {trigger} {object} », le verbe suivant est précédé de « to ».
to-after-make-or-let: Après « {trigger} {object} », le verbe s'emploie sans « to ».
inflected-verb-after-make-or-let: Après « {trigger} {object} », le verbe reste à la base verbale.
for-ing-of-purpose: Pour exprimer le but d'une action, on emploie « to » et la base verbale, et non « for » suivi de -ing.
for-base-of-purpose: « For » ne peut pas être suivi d'une base verbale. Pour exprimer un but, employez « to ».
for-noun-like-verb-of-purpose: Pour exprimer le but (« pour » + infinitif), employez « to » et non « for ».
bare-verb-after-thanks: Après « for », un verbe se termine par -ing.
bare-verb-with-object-after-for: « For » ne peut pas précéder la base verbale « {word} ». Pour exprimer un but, employez « to ».
past-form-after-infinitive-to: Après « to », employez la base verbale, et non « {word} ».
gerund-after-word-taking-infinitive: "Ici, « to » introduit un infinitif : le verbe ne prend pas -ing."
chance-for-gerund: Ici, l’anglais emploie « to » et la base verbale, plutôt que « for {word} ».
for-somebody-with-gerund: Après « for » et une personne, employez « to » et la base verbale.
noun-like-verb-lacks-to: Mettez « to » devant le verbe « {word} ».
plain-verb-straight-after-be: « {be} » ne peut pas précéder la base verbale « {word} ». Employez le verbe seul, ou sa forme en -ing.
be-not-before-plain-verb: La négation de « {word} » se forme avec « do », et non avec « {be} ».
past-form-for-participle-in-n: Après « have » ou « be », employez le participe de ce verbe, qui se termine par -n.
costed-for-cost: « Cost » ne change pas au passé.
passive-with-object: "Le verbe « {word} » a un complément d’objet : il est actif et n’a pas besoin de « {be} »."
been-with-object: "Le verbe « {word} » a un complément d’objet : il ne peut pas être au passif."
than-with-plain-verb: Après « than », l’action comparée se termine par -ing.
gerund-joined-to-plain-verb: "Ce verbe est coordonné à une base verbale : il prend la même forme, sans -ing."
past-joined-to-plain-verb: "Ce verbe est coordonné à une base verbale : il prend la même forme."
plain-verb-joined-to-gerund: "Ce verbe est coordonné à un verbe en -ing : il prend la même forme."
problem-to-verb: Après « have problems » ou « have trouble », le verbe se termine par -ing.
thinking-to-verb: Pour un projet, l’anglais dit « thinking of » suivi d’un verbe en -ing.
to-after-suggest-in-any-tense: Après ce verbe, le suivant se termine par -ing, sans « to ».
infinitive-for-preposition-and-gerund: « {word} » se construit avec « $preposition » et la forme en -ing, et non avec un infinitif.
object-and-infinitive-after-suggest: « {verb} » ne peut pas être suivi d'une personne et de « to ». Employez une proposition, avec ou sans « that ».
that-clause-after-want: « {verb} » ne peut pas être suivi de « that ». On dit « want somebody to do ».
use-to-for-used-to: Une habitude passée se dit « used to ». Pour une habitude actuelle, employez « usually » et le présent simple.
noun-like-verb-without-to: Après « {trigger} », le verbe suivant est précédé de « to ».
bare-infinitive-after-noun: Après « {trigger} », le verbe est précédé de « to ».
ing-in-joined-infinitive: Des verbes reliés par « {link} » prennent la même forme, ici celle de « {first} ».
would-be-appreciate: Le verbe principal suit directement le modal, sans « be ».
gerund-after-feeling: Après « {word} », la cause s'exprime par « to » et la base verbale.
gerund-after-help: Après « {word} », on emploie la base verbale, avec ou sans « to ».
base-after-spending-time: Après « {word} {time} », le verbe suivant se termine par -ing.
be-between-modal-and-verb: Après un modal, le verbe « {word} » n’a pas besoin de « be ».
plain-verb-after-like-or-start: Après ce verbe, le suivant se termine par -ing.
noun-of-gerund-for-infinitive: Ce nom est suivi de « to » et de la base verbale.
point-to-verb: L’anglais dit « the point of » suivi d’un verbe en -ing.
participle-in-question-with-modal: Après un modal, employez la base verbale, y compris dans une question.
gerund-after-had-never: Après « have », employez le participe passé.
would-straight-before-know: Pour demander un renseignement, on dit « would like to know ».
i-like-to-for-would-like: Pour un souhait ou une demande polie, employez « would like ». « Like » seul exprime un goût.
