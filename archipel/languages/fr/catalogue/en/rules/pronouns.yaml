it-is-for-there-is: Pour dire « il y a », l'anglais emploie « there » et non « {pronoun} ».
there-is-for-it-is: Devant « be » et un adjectif comme « {adjective} », le sujet est « it » et non « there ».
it-with-plural-verb: « it » est singulier, mais « {verb} » est au pluriel. Pour plusieurs choses, employez « they ».
i-for-it: « I » désigne celui qui écrit. Pour une chose ou une situation, le sujet est « it ».
it-for-i: "Ces mots concernent une personne : le sujet doit être « I » et non « it »."
all-for-everything: Employé seul, « tout » se dit « everything » plutôt que « all ».
subject-repeated-by-pronoun: « {noun}{action}{clause} » est déjà le sujet. L'anglais ne le reprend pas par « {pronoun} », comme le fait le français parlé.
relative-subject-repeated: « {relative} » est déjà le sujet de cette proposition, donc « {pronoun} » est de trop.
relative-object-repeated: « {relative} » reprend déjà « {noun} » dans cette proposition, donc « {pronoun} » est de trop.
your-in-letter-ending: Dans la formule finale d'une lettre, on écrit « yours », avec un -s et sans apostrophe.
subject-form-after-preposition: « {pronoun} » est ici le complément de « {word} », donc il prend sa forme de complément.
me-and-as-subject: À l'écrit, le pronom sujet est « I », et il se place après l'autre personne.
possessive-without-noun: « {pronoun} » doit être suivi d'un nom. Employé seul, le possessif prend une autre forme.
possessive-for-object: « {pronoun} » doit être suivi d'un nom. Pour désigner la personne, employez « {pronoun map=object} ».
possessive-pronoun-before-noun: Devant un nom, le possessif est « {pronoun map=before-noun} ».
friend-of-me: Après « {noun} of », l'anglais emploie le possessif, « {pronoun map=standing-alone} ».
object-form-as-subject: "« {pronoun} » est ici le sujet, ou en fait partie : à l'écrit, il prend sa forme de sujet."
no-subject-after-conjunction: « {verb.first} » n'a pas de sujet. En anglais, toute proposition doit avoir le sien, ne serait-ce que « it ».
no-subject-after-think: Après « {opener} » commence une nouvelle proposition, qui doit avoir un sujet, par exemple « it ».
appreciate-if: "« {verb} » exige un complément d'objet : on place « it » entre ce verbe et la proposition en « if »."
no-object-after-enjoy: « {verb.head} » exige un complément d'objet. Si la chose a déjà été nommée, employez « it ».
no-it-before-adjective: Après « {verb} », l'anglais place « it » devant l'adjectif pour annoncer l'infinitif qui suit.
no-relative-after-there-is: « {verb} » a besoin d'un sujet. Reliez-le à « {noun} » par « who ».
no-person-after-inform: "Après « {verb.head} », il faut dire à qui l'on s'adresse : « you », par exemple."
no-person-after-thank: "Le verbe « {verb} » exige un complément : la personne que l'on remercie."
no-there-after-opening-phrase: Pour dire « il y a », il faut « there » devant « {verb} ».
reflexive-in-two-words: Le pronom réfléchi est « {owner map=reflexive} », en un seul mot.
object-form-for-reflexive: Le complément désigne la même personne que « {subject} », donc l'anglais emploie « {pronoun map=reflexive} ».
needless-reflexive: "« {verb} » n'est pas pronominal en anglais : il s'emploie sans « {pronoun} »."
reflexive-of-another-person: Le pronom réfléchi s'accorde avec le sujet. Avec « {subject} », c'est « {subject map=own-reflexive} ».
which-for-a-person: « {pronoun} » s'emploie pour les choses. Pour des personnes, comme « {noun} », on emploie « who ».
who-for-a-thing: « {pronoun} » s'emploie pour les personnes. Pour des choses, comme « {noun} », on emploie « which » ou « that ».
what-after-everything: « what » ne peut pas reprendre « {antecedent} ». On emploie « that » (« tout ce que » se dit « everything that »).
what-for-whole-clause: Pour reprendre toute la proposition qui précède (« ce qui »), l'anglais emploie « which » et non « what ».
that-after-comma: Une relative placée après une virgule commence par « which » ou « who », et non par « that ».
who-after-preposition: Juste après une préposition comme « {preposition} », le pronom relatif est « whom ».
whom-as-subject: "Le pronom est ici le sujet du verbe qui suit : on écrit « who » et non « whom »."
who-and-possessive-for-whose: Pour relier « {noun} » à son possesseur (« dont le… »), l'anglais emploie un seul mot, « whose ».
like-when-without-it: "« {word} » a besoin d’un complément : mettez « it » devant la proposition."
as-it-was-announced: "Après « as », ce type de commentaire n’a pas de sujet : supprimez « it »."
object-repeated-after-relative: "« Which » est déjà le complément de ce verbe : supprimez « {word} »."
