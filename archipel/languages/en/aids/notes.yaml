# What `archipel lookup` tells a learner about a word, by its category and its word classes.

# WordNet's name for each category that it covers.
wordnet: {NOUN: n, PROPN: n, VERB: v, ADJ: a, ADV: r}

NOUN:
  - class: uncountable
    hides-forms: yes
    en: "Uncountable: no a or an, and no plural (some {word}, much {word})."
    fr: "Indénombrable : ni a ni an, et pas de pluriel (some {word}, much {word})."
  - class: mass
    en: Often uncountable; it can be counted in some of its senses.
    fr: Souvent indénombrable ; il se compte dans certains de ses sens.
  - class: countable
    en: "Countable: in the singular it needs a word such as a, the or my."
    fr: "Dénombrable : au singulier, il lui faut un mot comme a, the ou my."
  - class: plural-only
    hides-forms: yes
    en: "Always plural: the {word} are…"
    fr: "Toujours pluriel : the {word} are…"
  - class: collective
    en: For a group of people, the verb can be plural in British English.
    fr: Pour un groupe de personnes, le verbe peut être au pluriel en anglais britannique.
PROPN:
  - {class: country-with-the, en: "Takes the: the {word}.", fr: "Prend the : the {word}."}
VERB:
  - class: modal
    en: As a modal, it takes no -s and is followed by the base form.
    fr: Comme modal, il ne prend pas de -s et il est suivi de la base verbale.
  - {class: transitive, en: Can take a direct object., fr: Peut avoir un complément d'objet direct.}
  - class: needs-object
    en: Hardly ever stands without a complement.
    fr: Ne s'emploie presque jamais sans complément.
  - {class: intransitive, en: Has no passive., fr: N'a pas de passif.}
  - class: ditransitive
    en: "Can take two objects: {word} somebody something."
    fr: "Peut avoir deux compléments : {word} somebody something."
  - {class: linking, en: Can be followed by an adjective., fr: Peut être suivi d'un adjectif.}
  - class: takes-infinitive
    en: "Followed by the infinitive: {word} to do."
    fr: "Suivi de l'infinitif : {word} to do."
  - {class: takes-gerund, en: "Followed by -ing: {word} doing.", fr: "Suivi de -ing : {word} doing."}
  - class: takes-either
    en: "Followed by the infinitive or -ing, not always in the same sense: {word} to do, {word} doing."
    fr: "Suivi de l'infinitif ou de -ing, pas toujours dans le même sens : {word} to do, {word} doing."
  - class: takes-object-infinitive
    en: "With an object and to: {word} somebody to do."
    fr: "Avec un complément et to : {word} somebody to do."
  - class: takes-bare-infinitive
    en: "With an object and the base form: {word} somebody do."
    fr: "Avec un complément et la base verbale : {word} somebody do."
  - {class: reporting, en: Can introduce a clause with that., fr: Peut introduire une proposition en that.}
  - class: stative
    en: A verb of state, seldom used in the continuous.
    fr: Verbe d'état, rarement employé avec be + -ing.
ADJ:
  - {class: extreme, en: "Already strong: absolutely {word}.", fr: "Déjà fort : absolutely {word}."}
  - {class: ungradable, en: Seldom used with very or more., fr: S'emploie rarement avec very ou more.}
  - class: adjective-takes-infinitive
    en: "Can be followed by the infinitive: {word} to do."
    fr: "Peut être suivi de l'infinitif : {word} to do."
ADV:
  - class: frequency-adverb
    en: Usually stands before the main verb, and after be.
    fr: Se place en général avant le verbe principal, et après be.
  - class: connective
    en: At the start of a sentence, it is usually followed by a comma.
    fr: En début de phrase, il est en général suivi d'une virgule.
