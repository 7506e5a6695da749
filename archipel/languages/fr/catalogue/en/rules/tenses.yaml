will-after-if: Après « {conjunction} », on emploie le présent pour parler de l'avenir. « Will » va dans l'autre partie de la phrase.
will-in-time-clause: Après « {word} », l'anglais emploie le présent pour parler de l'avenir, là où le français met le futur.
would-after-if: Après « if », on emploie un passé pour une situation imaginée. « Would » va dans l'autre partie de la phrase.
will-after-unreal-condition: La partie introduite par « if » est polie ou imaginée ; la conséquence demande donc « would ».
present-after-wish: Après « wish », reculez d'un temps pour ce qui n'est pas réel. Si c'est possible, remplacez « wish » par « hope ».
would-after-hope: « {trigger} » au présent porte sur quelque chose de possible ; employez donc « {modal map=present} ».
will-like-to: Pour dire poliment ce que vous voulez, employez « would {verb} », comme le conditionnel français.
would-look-forward: Vous vous en réjouissez dès maintenant ; « would » est donc de trop.
present-after-would-if: L'autre partie de la phrase a « would » ; celle qu'introduit « if » demande donc un passé, comme « could ».
past-condition-with-would-have: Pour un fait qui n'a pas eu lieu, la partie introduite par « if » prend « had » et la conséquence « would have », suivis du participe.
present-perfect-with-past-when: La phrase parle d'un moment révolu ; il faut donc le prétérit, et non le present perfect.
like-for-would-like: « {verb} » seul décrit une habitude. Un souhait poli demande « would ».
will-after-past-report: « {report} » est au passé ; par concordance des temps, la suite se met en général au passé aussi.
present-after-past-thought: « {report} » est au passé ; par concordance des temps, la suite se met en général au passé aussi.
present-after-past-when: La phrase raconte un fait passé ; « {verb} » se met donc aussi au passé.
present-joined-to-past: Le verbe coordonné à « {verb} » est au passé ; celui-ci se met donc aussi au passé.
present-in-second-past-clause: La phrase raconte un fait passé ; « {verb} » se met donc aussi au passé.
present-perfect-after-past-report: Ce fait est antérieur à « {report} », qui est au passé ; employez donc le past perfect.
should-for-missed-past: Pour ce qui était prévu et n’a pas eu lieu, employez « should have » et le participe.
present-perfect-with-past-time: « {time} » désigne un moment révolu ; il faut donc le prétérit, et non le present perfect.
past-perfect-with-past-time: Pour dire ce qui s'est passé « {time} », employez le prétérit. Le past perfect marque l'antériorité par rapport à un autre fait passé.
present-with-past-time: « {time} » situe l'action dans le passé ; le verbe se met donc au prétérit.
present-with-since: Pour une action commencée dans le passé et qui dure encore, « since » demande le present perfect, là où le français emploie le présent.
stative-progressive: « {verb from=VERB form=base} » décrit un état ; il ne s'emploie pas ici à la forme en -ing.
simple-present-with-duration: Pour une période qui va jusqu'à maintenant, on emploie le present perfect.
present-after-first-time: Pour votre expérience jusqu'à aujourd'hui, après « the first time » ou avec « ever », employez le present perfect.
past-in-general-when-clause: La phrase ne parle pas du passé ; « {word} » ne peut donc pas être au prétérit.
present-in-a-story: Les phrases voisines racontent une histoire au passé ; « {verb} » se met donc aussi au passé.
progressive-for-habit: Pour une habitude, employez le présent simple, et non « {be} {verb} ».
simple-for-progressive: Pour une action en cours (« {time} »), employez « be » et la forme en -ing.
