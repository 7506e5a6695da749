relative-singular-antecedent: « {pronoun} » reprend « {verb.subject} », et le verbe s'accorde donc avec ce nom.
ing-subject-plural-verb: Le sujet est toute l'action « {verb.subject} », au singulier, donc le verbe doit l'être aussi.
question-verb-plural-subject: Le sujet de cette question est « {verb.subject} », et le verbe qui le précède s'accorde avec lui.
second-verb-without-s: « {verb.subject} » est aussi le sujet de « {verb.first} », donc ce verbe s'accorde lui aussi avec lui.
singular-antecedent-plural-meant: « {verb} » est au pluriel, donc le nom que reprend « {pronoun} » doit l'être aussi.
this-with-plural: « {determiner} » est singulier, mais « {noun} » est au pluriel. Devant un pluriel, on emploie « {determiner number=plur from=DET shape=lower} ».
singular-determiner-and-verb: « {determiner} » et « {verb} » sont au singulier, donc le nom qui les sépare doit l'être aussi.
every-with-plural: « {determiner} » prend les choses une à une, donc le nom qui le suit est au singulier.
one-with-plural: Après « one », le nom est au singulier.
these-with-singular: « {determiner} » est pluriel, mais « {noun} » est au singulier. Ils doivent être du même nombre.
these-with-plural-meant: « {determiner} » et les mots voisins sont au pluriel, donc « {noun} » doit l'être aussi.
a-with-plural: « {determiner} » veut dire « un », mais « {noun} » est au pluriel. Supprimez l'article, ou mettez le nom au singulier.
a-with-singular-meant: « {determiner} » veut dire « un », donc « {noun} » doit être au singulier.
third-person-s-on-noun-like-verb: « {subject} » est à la 3e personne du singulier, donc son verbe au présent prend la forme en -s.
which-after-comma-with-plain-verb: "« Which » désigne ici une seule chose ou un seul fait : le verbe prend -s."
pronoun-with-s-form: « {verb} » s'emploie avec he, she ou it, et non avec « {subject} ».
pronoun-with-wrong-be: « {verb} » n'est pas la forme de « be » qui va avec « {subject} ».
bare-singular-subject-plural-verb: « {verb.first} » demande un sujet pluriel, et « {subject.head} » est dénombrable. Pour parler en général, mettez le pluriel.
singular-subject-plural-complement: « {verb} » et ce qui le suit sont au pluriel, donc « {subject.head} » doit l'être aussi.
plural-subject-singular-complement: « {verb} » et ce qui le suit sont au singulier, donc « {subject.head} » doit l'être aussi.
third-person-s: « {verb.subject} » est à la 3e personne du singulier, donc son verbe au présent prend la forme en -s.
base-form-in-a-story: « {subject} {verb.first} » est impossible. Mettez le passé s'il s'agit d'un récit, ou la forme en -s pour le présent.
singular-subject-plural-be: « {verb.subject.head} » est au singulier et ne va donc pas avec « {verb.first} ». Le sujet et son verbe sont tous deux au singulier, ou tous deux au pluriel.
plural-subject-singular-verb: « {verb.subject.head} » est au pluriel, donc son verbe doit l'être aussi.
joined-subjects-singular-verb: « {verb.subject} » désigne plusieurs personnes ou choses, donc le verbe se met au pluriel.
there-is-with-plural: Après « there », le verbe s'accorde avec le nom qui suit, et « {noun.head} » est au pluriel. « Il y a » est invariable, mais pas son équivalent anglais.
there-are-with-singular: Après « there », le verbe s'accorde avec le nom qui suit, et « {noun.head} » est au singulier.
there-are-with-singular-count-noun: Après « there are » ou « there were », un nom dénombrable comme « {noun.head} » se met au pluriel.
here-is-with-plural: Après « {there} », le verbe s'accorde avec le nom qui suit, et « {noun.head} » est au pluriel.
theres-with-plural: « There's » est la contraction de « there is ». À l'écrit, un pluriel comme « {noun.head} » demande « there are ».
plural-on-adjective: « {first} » est ici un adjectif, et en anglais l'adjectif est invariable.
these-is: « {pronoun} » et « {verb} » ne s'accordent pas. « This » et « that » désignent une seule chose, « these » et « those » plusieurs.
here-are-with-mass-noun: "Ce nom est indénombrable et singulier : employez « is »."
as-follow: L’expression est toujours « as follows ».
