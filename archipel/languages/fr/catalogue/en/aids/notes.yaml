NOUN:
  uncountable: "Indénombrable : ni a ni an, et pas de pluriel (some {word}, much {word})."
  mass: Souvent indénombrable ; il se compte dans certains de ses sens.
  countable: "Dénombrable : au singulier, il lui faut un mot comme a, the ou my."
  plural-only: "Toujours pluriel : the {word} are…"
  collective: Pour un groupe de personnes, le verbe peut être au pluriel en anglais britannique.
PROPN:
  country-with-the: "Prend the : the {word}."
VERB:
  modal: Comme modal, il ne prend pas de -s et il est suivi de la base verbale.
  transitive: Peut avoir un complément d'objet direct.
  needs-object: Ne s'emploie presque jamais sans complément.
  intransitive: N'a pas de passif.
  ditransitive: "Peut avoir deux compléments : {word} somebody something."
  linking: Peut être suivi d'un adjectif.
  takes-infinitive: "Suivi de l'infinitif : {word} to do."
  takes-gerund: "Suivi de -ing : {word} doing."
  takes-either: "Suivi de l'infinitif ou de -ing, pas toujours dans le même sens : {word} to do, {word} doing."
  takes-object-infinitive: "Avec un complément et to : {word} somebody to do."
  takes-bare-infinitive: "Avec un complément et la base verbale : {word} somebody do."
  reporting: Peut introduire une proposition en that.
  stative: Verbe d'état, rarement employé avec be + -ing.
ADJ:
  extreme: "Déjà fort : absolutely {word}."
  ungradable: S'emploie rarement avec very ou more.
  adjective-takes-infinitive: "Peut être suivi de l'infinitif : {word} to do."
ADV:
  frequency-adverb: Se place en général avant le verbe principal, et après be.
  connective: En début de phrase, il est en général suivi d'une virgule.
