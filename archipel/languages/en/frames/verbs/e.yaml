# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  earn: alone object object+object object+from|for|by
  ease: alone object object+place into off up
  eat: alone object at into out up away
  echo: alone object with through
  edit: alone object object+for out
  educate: object reflexive (object+infinitive) object+about|in|on|at
  effect: object
  eject: alone object object+from
  elaborate: alone object on upon; never of|about → on
  elect: object infinitive object+noun object+infinitive object+as|to
  elevate: object object+to
  elicit: object object+from
  eliminate: object object+from
  email|e-mail: alone object object+object (object+infinitive) object+that object+to|about|with|at
  embark: (alone) on upon for; never of|about → on
  embarrass: object reflexive object+by
  embed: object object+in|into
  embody: object
  embrace: alone object
  emerge: alone (that) from as into
  emigrate: alone place from to
  emit: object
  empathise|empathize: alone with
  emphasise|emphasize: object that wh object+to; never on → object; never about → object
  employ: object object+infinitive object+as|in
  empower: object object+infinitive
  empty: alone object into object+into|of out
  enable: object object+infinitive; not infinitive → object+infinitive
  enact: object
  enclose: object object+in|with
  encode: object object+in|as
  encompass: object
  encounter: object; not with → object
  encourage: object (ing) object+infinitive object+in; not infinitive → object+infinitive; never to (him) → object
  encrypt: object
  end: alone object time in with by on object+with|by up
  endanger: object
  endeavour|endeavor: infinitive
  endorse: object
  endure: alone object (infinitive) ing
  enforce: object object+on
  engage: alone object reflexive (object+infinitive) in with object+in|with|as
  engrave: object object+on|with
  enhance: object
  enjoy: (alone) object reflexive ing (wh) (object+ing); never infinitive → ing; not of → object
  enlarge: (alone) object
  enlighten: object object+about|on
  enlist: alone object object+infinitive in object+in|as
  enquire|inquire: alone (object) wh about into after of
  enrich: object object+with
  enrol|enroll: alone object in on for at object+in|on|for; not to (course class) → on|in
  ensue: alone from
  ensure: object (object+object) that (wh)
  entail: object ing (that) (object+ing); never infinitive → ing
  enter: alone object into for on upon object+in|into|for|on; never in|into|to|inside (room house building shop classroom kitchen theatre restaurant hall office university school college bank store church hotel museum flat bedroom cinema stadium) → object; not in|into (competition contest race) → object; not to → object
  entertain: alone object reflexive object+with
  entice: object object+infinitive object+into
  entitle: object object+noun object+infinitive object+to
  entrust: object object+to|with
  envisage: object ing that wh object+ing; never infinitive → ing
  envy: object object+object (object+ing) object+for
  equal: stative object amount object+in
  equate: object to with object+with|to
  equip: object reflexive object+infinitive object+with|for
  eradicate: object
  erase: object object+from
  erect: object
  erode: (alone) object
  erupt: alone in into from
  escalate: alone object into to
  escape: alone object (ing) place from to with into; never of → from
  escort: object object+place object+to|from
  establish: object reflexive that wh object+as|in
  estimate: (alone) object that wh object+infinitive object+at
  evacuate: alone object object+from|to
  evade: (alone) object ing
  evaluate: (alone) object wh object+as|for|on
  evaporate: alone object
  evict: object object+from
  evidence: (alone) object
  evoke: object
  evolve: alone object from into
  exaggerate: alone object
  examine: object wh object+for|on|in; not about → object
  exceed: object object+by|in; not over|than → object
  excel: alone reflexive at in
  exchange: (alone) object object+for|with; not object+against|to → object+for
  excite: (alone) object object+about
  exclude: object (ing) (that) object+from; not object+to → object+from
  excuse: object reflexive object+ing object+for|from
  execute: object
  exempt: object object+from
  exercise: alone object object+over|on
  exert: object reflexive object+on|over
  exhaust: object reflexive
  exhibit: alone object
  exile: object object+to|from
  exist: stative alone place on as for
  expand: alone object amount by into to on upon object+to|into|by; not of|on (amount except foot) → by
  expect: (alone) object infinitive that object+infinitive object+from|of; not ing → infinitive; not for (reply answer letter) → object
  expel: object object+from|for
  experience: object (ing) (wh) object+as
  experiment: alone with on in
  expire: alone time
  explain: alone object reflexive that wh (about) to object+to|by|as away; not object+that → that; not object+object → object+to; not for|at (him) → to; not object (him except them) → to; not about (how why what it this that) → object; not object+at (him) → object+to; not about (sth) → object
  explode: alone object into with in
  exploit: object object+for
  explore: alone object (ing) wh for; not about → object
  export: alone object to object+to|from
  expose: object reflexive object+to|as; not object+at|with → object+to
  express: object reflexive (that) wh object+to|in|as
  extend: alone object (object+object) place amount to into over from object+to|by|into
  extinguish: object
  extract: object object+from
  eye: object object+with
