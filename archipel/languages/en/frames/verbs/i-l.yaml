# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  identify: (alone) object reflexive wh with object+as|with|by
  ignite: (alone) object
  ignore: object (that) (wh)
  illuminate: object
  illustrate: (alone) object that wh object+with|by
  imagine: (alone) object reflexive ing that wh (object+adjective) (object+infinitive) object+ing object+as; not infinitive → ing; not about|of → object
  imitate: object
  immerse: object reflexive object+in
  immigrate: alone place to from
  impact: object on upon; not to → object|on
  impair: object
  implant: (alone) object object+in|into
  implement: object
  implore: object object+infinitive
  imply: object (ing) that
  import: (alone) object object+from|into|to
  impose: object reflexive on upon object+on|upon
  impress: alone object object+with|by|on|upon
  imprison: object object+for|in
  improve: alone object amount on upon in by with object+by; not of|on (amount except foot) → by
  incite: object object+infinitive object+to
  incline: alone infinitive object+infinitive to towards
  include: object ing (that) (object+ing) object+in|on|among|as|with; not infinitive → ing; not of → object
  incorporate: (alone) object object+in|into
  increase: alone object amount by from to in with object+by|to|from; not of|on (amount except foot) → by; not object+of|on (amount) → object+by; not with|in|for (a-share) → by
  incur: object
  index: object object+by|to
  indicate: alone object that wh object+to|by
  induce: object object+infinitive object+in
  indulge: (alone) object reflexive in object+in|with; never on|to (doing) → in
  infect: object object+with
  infer: object that object+from
  inflate: (alone) object
  inflict: object object+on|upon
  influence: object (wh) object+infinitive object+in; not to|on → object
  inform: object reflexive wh object+that object+wh on object+of|about|on; not that → object+that; never to (sb) → object; not object+for (sth except safety sake benefit) → object+about|of; not object+object → object+of; not object+on (danger risk) → object+about
  inhabit: object; not in → object
  inhale: alone object
  inherit: alone object object+from
  inhibit: object
  initiate: object object+into
  inject: object object+with|into
  injure: object reflexive object+in
  insert: object object+place object+in|into|between
  insist: alone that on upon; not object+infinitive → that; not infinitive → on; never in|for|about|of (doing) → on; never ing → on
  inspect: object object+for
  inspire: (alone) object object+infinitive object+with|in|to
  install|instal: object object+place object+in|on|as
  institute: object
  instruct: object (that) object+infinitive object+that object+wh object+in|on
  insulate: object object+from|against
  insult: object
  insure: object (that) against object+against|for
  integrate: alone object into with object+into|with|in
  intend: object infinitive ing that object+infinitive object+for|as
  intensify: alone object
  interact: alone with; not object (sb) → with; never to (sb) → with
  intercept: object
  interest: object reflexive object+in; not to (him) → object
  interfere: alone with in; never on|to|into → in|with; not object → with
  interpret: alone object (that) (wh) for object+as
  interrogate: object object+about
  interrupt: alone object object+with
  intervene: alone (infinitive) in between
  interview: alone object for object+for|about|on
  intimidate: object object+into
  intrigue: (alone) object
  introduce: object reflexive object+to|into|in|as; not object+object → object+to; not object+with|at|for (sb) → object+to; not object+in (him) → object+to
  intrude: alone on into upon
  invade: object; not in|into (a-country) → object
  invent: object
  invest: alone object in object+in|into|with; never on|to|at (education technology research property share project equipment infrastructure) → in; not object+on|to|for (sth doing except benefit future) → object+in
  investigate: alone object wh; not about → object
  invite: object object+infinitive object+place in over object+to|for|into out; never to (him) → object; not object+at|in|on (party wedding dinner concert birthday) → object+to
  invoke: object
  involve: object reflexive ing object+ing object+in|with; not infinitive → ing; not of → object; not object+on|into → object+in
  iron: alone object out
  irritate: object
  isolate: object reflexive object+from; not object+to → object+from
  issue: object object+object from object+to|with
  jail: object object+for
  jam: alone object object+place object+with|into up
  jeopardise|jeopardize: object
  jerk: alone object object+place
  jog: alone object place amount
  join: alone object in with object+in|for|to|with|at|as up together; never to (club team group army class course company party him) → object; not in|with (club team army company) → object
  joke: alone that about with
  judge: alone object that wh (object+noun) object+adjective (object+infinitive) by from object+by|on|as|for
  juggle: alone object with
  jump: alone object place amount by from to at on into over off up; not of|on (amount except foot) → by
  justify: object reflexive ing (that) (wh) object+to|by; never infinitive → ing
  keep: (alone) object object+object adjective ing place object+adjective object+participle object+ing object+place to from at on off object+from|for|in|to up out away; not infinitive → ing
  kick: alone object object+adjective object+place at against off in out
  kid: alone object reflexive about around
  kidnap: object
  kill: alone object reflexive (infinitive) off object+with|for
  kiss: alone object object+object object+on; not to (sb) → object
  kneel: alone place before down
  knit: alone object object+object together
  knock: alone object object+adjective object+place on at against into over off down out; never to|in (door) → on|at; not object (door) → on
  know: stative alone object (infinitive) that wh object+infinitive (object+bare) about of object+as|for|about|from|by
  label: object object+noun object+adjective object+as|with
  lace: (alone) object object+with up
  lack: stative object (in) (for); never of → object; not in (money time space) → object
  lag: alone behind
  land: alone object (object+object) place object+place on in at object+in|with
  last: alone (object) (object+object) time amount for until through
  laugh: alone at about with over off; never of → at; not on|from|to (him joke) → at; never object (him) → at; not with (joke) → at
  launch: (alone) object into object+into|at|against|on
  lay: (alone) object object+place off object+on down out aside
  layer: (alone) object object+with|on
  lead: alone object place object+infinitive object+place to into with by object+to|into|in|by; never at|in|for (problem increase death conflict obesity success failure) → to; not object (contradiction problem increase death conflict obesity success failure result consequence pollution) → to
  leak: alone object from into object+to out
  lean: alone (object) place object+place on against towards over forward back
  leap: alone object place amount at to into over from by
  learn: alone object infinitive that wh about of from object+from|about|by; not ing → infinitive
  lease: object object+object object+to|from
  leave: alone object object+object time object+adjective object+participle object+infinitive object+ing object+place for from behind off object+for|to|with|in out; not to (a-country) → for; not from (house home room school) → object
  lecture: alone object on about in to object+on|about
  lend: (alone) object object+object reflexive to object+to out
  lengthen: alone object
  lessen: alone object
  let: object (bare) (object+adjective) object+bare object+place in off object+into|to out down; never object+infinitive → object+bare; never to (him) → object
  level: object at off object+at|against|with out
  levy: object object+on
  liaise: alone with
  liberate: object object+from
  license: object object+infinitive object+to|for
  lick: object
  lie: alone (adjective) place to about in with on down ahead; never at (him) → to; never object (him) → to
  lift: alone object object+place off object+from up
  light: alone object object+with up
  like: stative (alone) object infinitive ing (that) (wh) object+adjective (object+participle) object+infinitive object+ing object+about|for; not to (him) → object
  limit: object reflexive object+to
  line: object object+with up
  linger: alone place on over
  link: (alone) object to with object+to|with up together
  list: (alone) object object+as|in|under|by
  listen: alone to for in; never at|for|on (music song) → to; never object → to
  live: alone (object) (adjective) (infinitive) place time in at on with for by off through without together up; not of (pension salary benefit) → on; not object (a-country city town village house flat countryside apartment) → in; not to (a-country) → in
  load: alone object object+with|into|onto|on up
  loan: object object+object object+to
  loathe: object ing
  lobby: alone object object+infinitive for against
  locate: object object+place (in) object+in|at
  lock: alone object object+place object+in|into up out away
  lodge: object place object+with|against|in
  log: (alone) object in into on onto off out
  long: infinitive for
  look: alone (object) (noun) adjective (infinitive) (wh) place at for after like into through over around to on upon towards forward up down out back ahead away; not to|on (picture photo photograph painting clock watch screen face sun star advertisement menu graph chart diagram timetable programme) → at; never object (him picture photo photograph painting clock screen menu map advertisement) → at; not object (job information solution flat work key wallet apartment answer) → for; not object (dress clothes shop window sky star price example graph chart figure list board sea) → at; not on (sth sb except side) → at; not object (what who) → for|at
  loop: alone object around
  loosen: (alone) object
  lose: alone object (object+object) reflexive to against by at in object+to|in|on out
  love: stative (alone) object infinitive ing (that) (wh) object+infinitive object+ing object+for|about; not to (him) → object
  lower: (alone) object reflexive object+to|by|into; not object+of|on (amount) → object+by
  lure: object object+place object+into|to|with
