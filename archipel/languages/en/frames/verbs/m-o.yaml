# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  magnify: (alone) object
  mail: object object+object object+to
  maintain: object that object+at|in
  make: object object+object object+noun object+adjective object+participle object+bare for off object+of|from|into|for|with|in up out; never object+infinitive → object+bare
  man: object
  manage: alone object infinitive with without on; not ing → infinitive
  mandate: object that object+infinitive
  manifest: alone object reflexive as in
  manipulate: (alone) object
  manufacture: object object+from
  map: object object+to|onto out
  mar: object
  march: alone (object) place amount object+place on against for
  mark: (alone) object (object+adjective) off object+with|as|on|for down up
  market: (alone) object object+as|to
  marry: alone object (adjective) into object+to; never with|to (sb a-name except child kid) → object
  marvel: that at
  mash: (alone) object
  mask: object
  masquerade: as
  massage: object
  master: object
  match: alone object with object+with|to|against up
  mate: alone object with
  matter: stative alone (that) wh to
  mature: alone object into
  maximise|maximize: object
  mean: stative object (object+object) infinitive ing that wh object+infinitive (object+ing) object+by|to|for|as
  measure: (alone) object wh amount object+in|by|against|for up out
  mediate: alone object between in
  meditate: alone on
  meet: alone object (infinitive) with for at object+at|for|in|with up; not to (sb) → object
  melt: alone object into away down
  memorise|memorize: object
  mend: (alone) object
  mention: object ing that wh object+to|as|in; not infinitive → ing; not object+that → that; not object+object → object+to; never about → object; not of → object
  merge: alone object with into object+with|into
  merit: object
  mess: (alone) (object) with around about up
  message: alone object object+object
  migrate: alone object place from to
  mill: (alone) object around
  mimic: object
  mind: alone object ing that wh object+ing (about); never infinitive → ing
  mine: alone object for object+for
  mingle: alone object with
  minimise|minimize: object
  minister: (alone) to
  mirror: object
  mislead: object object+into|about
  misplace: object
  miss: alone object ing (object+ing) object+by out; not infinitive → ing
  mistake: object object+for
  mistreat: object
  mistrust: object
  misunderstand: alone object wh
  misuse: object
  mitigate: object
  mix: alone object with object+with|into|in up together
  moan: alone that about at
  mobilise|mobilize: (alone) object
  mock: (alone) object object+for
  model: alone object for object+on|after
  modernise|modernize: object
  modify: (alone) object
  monitor: object wh object+for
  mop: (alone) object
  motivate: object object+infinitive
  mount: alone object object+on up
  mourn: alone object for over
  move: alone object (infinitive) (that) place (object+infinitive) object+place to into from on in around object+to|from|into out away forward back up; not object (a-city) → to
  mow: (alone) object
  multiply: alone object by object+by
  murder: object
  murmur: alone object that to
  mutter: alone object that to about
  nail: object object+to|on down
  name: object (object+object) object+noun (object+infinitive) object+after|for|as|to
  narrate: (alone) object object+to
  narrow: alone object to object+to down
  navigate: alone object place through
  near: (alone) object; not at (somewhere) → object
  need: stative object infinitive (ing) bare (object+adjective) (object+participle) object+infinitive (object+ing) object+for|from; not of → object
  neglect: object infinitive ing
  negotiate: alone object (infinitive) with for over about on object+with
  nod: alone object at to in off
  nominate: object (object+object) (object+noun) object+infinitive object+for|as|to
  note: object that wh down
  notice: alone object that wh object+ing object+bare object+about
  notify: object (that) (object+infinitive) object+that object+of|about; not that → object+that
  nourish: object
  number: object amount object+among
  nurse: alone object
  nurture: object
  obey: alone object; never to → object
  object: alone that to; never for (doing) → to; not against|at|about → to; never object → to
  oblige: alone object object+infinitive object+with|by
  obscure: object
  observe: alone object that wh (object+infinitive) object+ing object+bare
  obsess: alone object over about
  obstruct: object
  obtain: (alone) object object+from|for|by; not to (sth) → object
  occupy: object reflexive object+with
  occur: alone place time to
  offend: alone object against object+by
  offer: (alone) object object+object infinitive object+to|for|as up; not ing → infinitive
  offset: object object+against|by
  omit: object infinitive (ing) object+from
  open: alone object time (object+adjective) with onto into on to for object+to|for|with up out
  operate: alone object on as in
  oppose: object ing (object+ing) object+to; never to|against → object
  oppress: object
  opt: infinitive for in into against out
  optimise|optimize: (alone) object
  order: alone object object+object that (object+participle) object+infinitive object+place object+from|for|by; not about → object
  organise|organize: alone object reflexive (infinitive) (wh) object+into|for|by
  originate: (alone) (object) place in from with as; never of → from
  outline: object wh
  outnumber: object object+by
  outperform: object
  outweigh: object
  overcome: (alone) object
  overeat: alone
  overestimate: object wh
  overhear: alone object that object+ing object+bare
  overlap: alone object with
  overload: (alone) object
  overlook: object (that)
  override: object
  oversee: object
  oversleep: alone
  overtake: alone object
  overthrow: object
  overturn: (alone) object
  overwhelm: object
  owe: stative (alone) object object+object for object+to|for
  own: stative object (that) up
