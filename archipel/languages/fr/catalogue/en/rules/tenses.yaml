will-after-if: Après « {word} », on emploie le présent pour parler de l'avenir. « Will » va dans l'autre partie de la phrase.
will-not-after-if: Après « {word} », on emploie le présent pour parler de l'avenir. « Will » va dans l'autre partie de la phrase.
will-in-time-clause: Après « {word} », l'anglais emploie le présent pour parler de l'avenir, là où le français met le futur.
would-after-if: Après « if », on emploie le prétérit pour une situation imaginée. « Would » va dans l'autre partie de la phrase.
would-have-after-if: Après « if », on emploie « had » et le participe pour un fait qui n'a pas eu lieu.
can-after-would-if: La phrase commence par « would » ; la partie introduite par « if » demande donc « {modal map=past} ».
will-with-if-could: La partie introduite par « if » est polie ou hypothétique ; celle-ci demande donc « would ».
will-after-unreal-condition: La partie introduite par « if » est au prétérit parce qu'elle est imaginée ; la conséquence demande donc « would ».
present-after-wish: Après « wish », on emploie un passé pour ce qui n'est pas réel. Si c'est possible, remplacez « wish » par « hope ».
would-after-hope: « Hope » au présent porte sur quelque chose de possible ; employez donc « {modal map=present} ».
will-like-to: Pour dire poliment ce que vous voulez, employez « would {verb} », comme le conditionnel français.
would-look-forward: Vous vous en réjouissez dès maintenant ; « would » est donc de trop.
present-after-would-if: La phrase commence par « would » ; la partie introduite par « if » se met donc au prétérit.
past-condition-with-would-have: Avec « would have », la partie introduite par « if » demande « had » et le participe.
would-after-past-condition: La condition porte sur le passé ; la conséquence demande donc « would have » et le participe.
present-perfect-with-past-when: La proposition avec « when » désigne un moment révolu. Il faut donc le prétérit et non le present perfect.
like-for-would-like: « {verb} » seul décrit une habitude. Un souhait poli demande « would ».
will-after-past-report: « {verb} » est au passé ; par concordance des temps, la suite se met en général au passé aussi.
present-after-past-thought: « {report} » est au passé ; par concordance des temps, la suite se met en général au passé aussi.
present-after-past-when: La phrase raconte un fait passé ; ce verbe se met donc aussi au passé.
present-joined-to-past: Le premier verbe est au passé ; celui qui suit « and » se met donc aussi au passé.
present-in-second-past-clause: La phrase raconte un fait passé ; ce verbe se met donc aussi au passé.
present-perfect-after-past-report: Ce fait est antérieur à « {report} », qui est au passé ; employez donc le past perfect.
will-after-past-feeling: « {verb} » est au passé ; par concordance des temps, la suite se met en général au passé aussi.
can-in-a-past-sentence: La phrase raconte un fait passé ; employez donc « could ».
present-before-joined-past: Le verbe qui suit « and » est au passé ; celui-ci se met donc aussi au passé.
present-in-past-when-clause: La phrase raconte un fait passé ; ce verbe se met donc aussi au passé.
event-in-present-after-past: "La phrase raconte le passé : « {word} » doit aussi être au passé."
joined-event-in-present: "La phrase raconte le passé : « {word} » doit aussi être au passé."
present-in-when-clause-of-story: "La phrase raconte le passé : « {word} » doit aussi être au passé."
present-perfect-before-joined-past: "La phrase raconte un événement terminé : employez le prétérit, et non le present perfect."
present-perfect-after-past-when: "La phrase parle d’une période terminée : employez le prétérit, et non le present perfect."
present-perfect-after-past-discovery: "Cela s’est produit avant un autre événement passé : employez le past perfect."
will-after-past-announcement: Après un verbe introducteur au passé, « will » devient en général « would ».
present-in-past-indirect-question: "La question est rapportée au passé : son verbe passe en général au passé aussi."
can-in-past-comparison: "La phrase raconte le passé : « {word} » doit aussi être au passé."
will-with-unreal-if: "La condition introduite par « if » est au prétérit : la conséquence prend « would »."
simple-tense-after-superlative-ever: Avec « ever » après un superlatif, employez le present perfect.
should-for-missed-past: Pour ce qui était prévu et n’a pas eu lieu, employez « should have » et le participe.
present-perfect-with-past-time: « {time} » désigne un moment révolu ; il faut donc le prétérit, et non le present perfect.
has-been-with-past-time: « {time} » désigne un moment révolu ; il faut donc le prétérit, et non le present perfect.
has-been-to-with-past-time: « {time} » désigne un moment révolu ; il faut donc le prétérit, et non le present perfect.
past-perfect-with-past-time: Pour dire ce qui s'est passé « {time} », employez le prétérit. Le past perfect marque l'antériorité par rapport à un autre fait passé.
present-with-past-time: « {time} » situe l'action dans le passé ; le verbe se met donc au prétérit.
present-with-since: Pour une action commencée dans le passé et qui dure encore, « since » demande le present perfect, là où le français emploie le présent.
progressive-with-since: Pour une action commencée dans le passé et qui dure encore, « since » demande le present perfect, là où le français emploie le présent.
present-with-duration: Pour dire depuis combien de temps une action dure, on emploie le present perfect.
stative-progressive: « {verb from=VERB form=base} » décrit un état ; il ne s'emploie pas ici à la forme en -ing.
stative-progressive-negative: « {verb from=VERB form=base} » décrit un état ; il ne s'emploie pas ici à la forme en -ing, et sa négation se forme avec « do ».
simple-present-with-duration: Pour dire depuis combien de temps une action dure, on emploie le present perfect.
past-with-since: « Since » couvre la période qui va de ce moment à aujourd'hui ; employez donc le present perfect.
present-after-first-time: Après « it is the first time », l'anglais emploie le present perfect, là où le français met le présent.
grateful-if-with-present: Après « would », une demande polie avec « if » emploie « could » ou le prétérit.
wish-about-a-past-event: Pour un regret portant sur le passé, employez « had been » après « wish ». « {word} » concerne le présent.
past-in-general-when-clause: "La phrase décrit ce qui arrive en général : les deux verbes sont au présent."
past-with-until-now: Pour une période qui va jusqu’à maintenant, employez le present perfect.
