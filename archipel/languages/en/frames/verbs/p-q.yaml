# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  pace: alone object place
  pack: alone object object+object into object+with|in|into up
  package: object object+as|in|with
  paint: alone object object+object object+adjective object+with|in|on|as
  pair: (alone) object with off object+with up
  panic: alone object about at over
  pant: alone for
  paralyse|paralyze: object
  paraphrase: object
  pardon: object (object+object) object+for
  park: alone object place object+place
  part: alone object with from object+from
  participate: alone in; never to|of → in; not on|at (an-event) → in; never object → in
  partner: object with object+with
  pass: alone object object+object place object+place by through over for as into to on object+to|on away out down up; not in|from|on (exam test) → object
  paste: object object+place object+into|on
  pat: object object+adjective object+on
  patrol: object
  pause: alone object infinitive for
  pave: object
  pay: alone object object+object (infinitive) object+infinitive for by in with to into off object+for|to|into|on back out up; never of|on (ticket meal drink damage) → for; not for (rent fee bill tax fine) → object; not object (ticket meal food drink dinner lunch book course trip holiday accommodation clothes thing everything show lesson education study service product transport flight damage purchase accommodation coffee car room petrol travel stay journey present gift item order shopping treatment mistake) → for
  peak: alone at in
  peel: alone object off away
  peer: place at into through
  penalise|penalize: object object+for
  penetrate: alone object into through
  pepper: object object+with
  perceive: object that wh object+infinitive object+as; not object+like → object+as
  perfect: object
  perform: alone object for in on as object+for|on
  permit: alone object object+object ing object+infinitive; not infinitive → object+infinitive
  persevere: alone with in
  persist: alone in with; not infinitive → in; never on|to (doing) → in
  personalise|personalize: object
  persuade: object reflexive object+infinitive object+that object+of|into; not that → object+that; never to (him) → object
  pertain: to
  phone: alone object (object+that) for object+about|at|on back up; never to (sb a-name) → object
  photocopy: (alone) object
  photograph: (alone) object
  pick: (alone) object (object+object) (wh) object+infinitive on at from object+for|as|from up out
  picture: object reflexive wh object+ing object+as
  pierce: object through object+with
  pile: object object+place into object+with|on up
  pilot: (alone) object
  pin: object object+place object+on|to down up
  pinch: (alone) object
  pioneer: object
  pitch: alone object object+place for in object+to|at|against
  place: object reflexive object+place object+in|on|at|under|with
  plague: object object+with
  plan: alone object infinitive (ing) that wh for on object+for ahead out; not ing → infinitive
  plant: object object+place object+with|in
  play: alone object object+object (adjective) with for against in on at to around object+with|for|against|on|to down out up; not at|to (a-sport) → object; not with (chess) → object
  plead: alone object (adjective) (infinitive) that with for
  please: alone object reflexive; not to (him) → object
  pledge: object object+object reflexive infinitive that object+to
  plot: alone object infinitive wh against object+on|against
  plough: (alone) object
  pluck: object
  plug: (alone) object in into object+into|with
  plummet: alone amount by from to; not of|on (amount except foot) → by
  plunge: alone (object) place amount object+place by from to into object+into; not of|on (amount except foot) → by
  point: alone object at to towards object+at|to|towards out; not on (him) → at|to
  poison: object
  poke: alone object object+place at object+with|in
  police: object
  polish: object off up
  pollute: alone object object+with
  ponder: alone object wh on over
  pop: alone object place object+place in up out
  portray: object object+ing object+as
  pose: alone object as for object+to|for
  position: object reflexive object+place object+as|for
  possess: stative object
  post: alone object object+object object+place on about object+to|on
  postpone: object ing object+to|until|for; never infinitive → ing
  postulate: object that
  pound: alone object on at
  pour: alone object object+object place object+place into object+into|on|over down out
  power: alone object
  practise|practice: alone object ing for on with object+on|with; never infinitive → ing
  praise: object object+for|as; not object+about → object+for; not object+of (doing) → object+for
  pray: alone infinitive that for to
  preach: alone object that to about against object+to
  precede: (alone) object object+with
  predict: object that wh object+infinitive
  prefer: stative (alone) object infinitive ing that object+adjective object+infinitive (object+ing) object+to|over; not object+than → object+to
  prepare: alone object object+object reflexive infinitive object+infinitive for object+for; not to (exam test examination interview) → for; not object (future career) → for
  prescribe: object object+object that object+for|to
  present: (alone) object (object+object) reflexive object+to|with|as|for; not object+object → object+to
  preserve: object object+from|for|in
  preside: alone over at
  press: alone object (object+adjective) object+infinitive object+place for on against object+for|on|against|into ahead
  pressure: object object+infinitive object+into
  presume: (alone) object infinitive that object+adjective object+infinitive
  pretend: alone (object) infinitive that; not ing → infinitive
  prevail: alone over against on upon in
  prevent: object object+ing object+from; not object+infinitive → object+from; not object+of|to|against (doing) → object+from
  price: object object+at
  print: alone object off object+on|in out
  prioritise|prioritize: alone object ing object+over
  prize: object object+for|as
  probe: alone object into for
  proceed: alone infinitive place with to from against
  process: (alone) object
  proclaim: object (object+object) that object+noun object+adjective
  procure: (alone) object
  produce: alone object object+from|for
  profit: alone (object) from by; not of → from
  program|programme: alone object object+infinitive
  progress: alone place to from with through towards in
  prohibit: object ing object+from; not object+infinitive → object+from; not object+of|to|against (doing) → object+from
  project: alone object that object+infinitive from object+onto|on
  prolong: object
  promise: alone object object+object infinitive that (object+infinitive) object+that object+to; not ing → infinitive
  promote: object object+to|as|from
  prompt: object object+infinitive object+for
  pronounce: object (object+object) (that) object+noun object+adjective on object+as
  proofread: alone object
  prop: object object+place object+against up
  propel: object (object+infinitive)
  propose: alone object infinitive ing that to object+to|as|for; not object+infinitive → that; not object+that → that; not object+object → object+to
  prosecute: alone object object+for
  prosper: alone
  protect: object reflexive against from object+from|against; not object+of → object+from
  protest: alone object that against about at over; not of (war racism cut pollution) → against
  prove: (alone) object reflexive noun adjective infinitive that wh object+adjective object+infinitive object+to; not object+that → that
  provide: object (object+object) (that) for object+with|for|to; not object+object → object+with; not object+of|by (sth somewhere except post hand road mail email air sea rail) → object+with
  provoke: object object+infinitive object+into|to
  publicise|publicize: object
  publish: alone object object+in|on
  pull: alone object object+adjective object+place at on into off over through up down out away together back
  pump: alone object object+place object+into up out
  punch: alone object object+in|on
  punish: object object+for|with|by; not object+about → object+for; not object+of (doing) → object+for
  purchase: object object+from|for
  purify: (alone) object
  pursue: (alone) object
  push: alone object (infinitive) place object+adjective object+infinitive object+place for against through past on object+into|for|to ahead
  put: object (object+adjective) object+place off object+in|on|into|to|at|under|through|before up down out away back forward together aside
  puzzle: object over about out
  qualify: alone object infinitive object+infinitive for as object+for|as
  quantify: object
  quarrel: alone with about over; not to (sb) → with
  question: object (that) wh object+about|on
  queue: alone (infinitive) for up
  quit: alone object ing; never infinitive → ing
  quote: alone object (object+object) from object+as|from|on
