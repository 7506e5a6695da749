# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  sabotage: object
  sack: object object+for|from
  sacrifice: (alone) object reflexive object+for|to
  safeguard: object against object+against|from
  sail: alone object place amount for from to through
  salute: (alone) object
  sample: object
  sanction: object object+for
  satisfy: (alone) object reflexive (object+that) object+with
  save: alone object object+object reflexive (ing) (object+ing) for on object+for|from|on|to|as up; not object+of → object+from; not to (sb) → object
  savour|savor: (alone) object
  say: (alone) object (infinitive) that wh to object+to|about|of|for; not object+that → that; not object+object → object+to; not at (him) → to; not object (him except them) → to
  scale: object to up down back
  scan: alone object through for object+for|into
  scare: (alone) object off object+into away
  scatter: alone object object+place object+with|over
  schedule: object object+infinitive object+for|at
  scold: (alone) object object+for
  score: alone object (object+object) against for in on
  scout: alone object for out
  scrap: (alone) object
  scrape: alone object by through off object+from|on
  scratch: alone object at object+on
  scream: alone object that at for with in out; never on|against (him) → at
  screen: object object+for|from out
  screw: (alone) object object+place with around up
  scroll: alone object place through down up
  scrub: alone object object+adjective off
  seal: (alone) object off object+with|in up
  search: alone object for through object+for; not after|of|about → for; not object (information job solution answer something work way opportunity key food) → for
  season: object
  seat: object reflexive object+place
  secure: object object+object object+to|against|from|for
  seduce: object
  see: alone object that wh object+participle (object+infinitive) object+ing object+bare object+place to about through off object+as|in|about|to
  seek: object infinitive (for) object+from out; not ing → infinitive; never for (help job advice work information solution) → object
  seem: stative noun adjective (participle) infinitive (that) like to
  seize: object on upon object+from|by up
  select: object (wh) object+infinitive from object+for|as|from
  sell: alone object object+object for at off object+to|for|at|as out
  send: object object+object (object+adjective) (object+infinitive) (object+ing) object+place for off in object+to|for|by|from back out away; not object+at (him) → object+to
  sense: object that wh (object+ing)
  sentence: object object+infinitive object+to|for
  separate: alone object from into object+from|into|by|with; not object+to → object+from
  serve: alone object object+object infinitive as in on for with under object+to|with|as|for
  service: object
  set: alone object object+object object+adjective (object+infinitive) object+ing object+place about in off object+for|to|on|at|in|against out up down aside back
  settle: alone object (wh) place object+place for on in into with object+with|on down
  sew: alone object object+on|onto up
  shake: alone object object+adjective with off object+from|at up
  shape: object (wh) object+into up
  share: alone object (that) (wh) in with object+with|among|between out; not object+to (sb) → object+with
  sharpen: (alone) object
  shatter: alone object into object+into
  shave: alone object off
  shed: (alone) object object+on
  shelter: alone object from object+from
  shield: object reflexive object+from|against
  shift: alone object place object+place from to object+from|to|onto
  shine: alone object place on at with through object+on|in
  ship: alone object object+object object+place object+to|from
  shiver: alone with from
  shock: (alone) object object+into
  shoot: alone object object+object place object+adjective object+place at for object+at|in|with up down
  shop: alone (object) place for at around
  shorten: (alone) object
  shortlist: object object+for
  shout: alone object that at to for object+at|to out; never on|against (him) → at; not object (him except them) → at
  shove: alone object object+place
  show: alone object object+object that wh object+infinitive object+ing object+that object+wh object+place off around object+to|as|in|on up
  showcase: object
  shower: alone object object+with|on
  shred: (alone) object
  shrink: alone object amount from by to; not of|on (amount except foot) → by
  shrug: alone object off
  shut: alone object off object+in down up out
  side: with against
  sigh: alone (object) (that) with
  sightsee: alone
  sign: alone object (infinitive) for with in on off object+with|to up out
  signal: alone object infinitive that wh object+infinitive to for object+to
  signify: object that
  silence: object
  simplify: object
  simulate: object
  sing: alone object object+object to for about with along object+to|for
  single: out
  sink: alone object place amount into to by below in object+into|in
  sip: alone object at on from
  sit: alone (object) (adjective) place object+place on in at for with through around down up back; not object (chair sofa bench floor grass ground) → on
  situate: (object) reflexive object+place object+in
  skate: alone (object) place over
  sketch: object
  ski: alone (object) place
  skip: alone object (ing) place over to
  slam: alone object object+adjective object+place into object+into|against down
  slap: object object+place object+on|with
  slash: (alone) object at object+by|to
  slate: object object+infinitive object+for
  slaughter: object
  sleep: alone (object) place time with on through in over; not object (hotel tent cabin hostel room flat caravan a-country) → in
  slice: alone object object+adjective through into off object+into up
  slide: alone object place amount object+place into to
  slip: alone object object+object place amount object+place on into from to by off away out up
  slow: alone object to down up
  smash: alone object object+adjective into through object+into|against up
  smell: alone object adjective (that) (object+ing) of like; not to|at (smoke gas fish alcohol garlic) → of
  smile: alone (object) at to with on; never on (him) → at; never object (him) → at; not to (him other) → at
  smoke: alone object
  smuggle: (alone) object object+place object+into
  snap: alone object (that) object+adjective at off up out
  snatch: object at object+from away up
  sneak: alone object (object+object) place object+place up
  sneeze: alone
  sniff: alone object at out
  snore: alone
  snow: alone (object)
  soak: alone object in into through object+in|with up
  soar: alone place amount by from to; not of|on (amount except foot) → by
  socialise|socialize: alone (object) with; never to (sb) → with
  soften: (alone) object
  solve: object
  soothe: object
  sort: object through object+into|by|from out
  sound: alone object (noun) adjective like
  sow: object
  span: object
  spare: object object+object object+for|from
  spark: alone object off
  spawn: alone object
  speak: alone object to with about of on for against in at up out; not for (problem feeling experience holiday plan) → about; never object (him somebody someone anybody anyone except them) → to; not object (sb) → to; not object (who) → to
  specialise|specialize: alone in; never on|at|to (sth doing) → in; not object (a-subject) → in
  specify: (alone) object that wh object+as|in
  speculate: alone that wh about on in
  speed: alone object place up
  spell: alone object object+with|for out
  spend: (alone) object object+ing object+place object+on|with|in on; not object+for|to (sth except nothing work) → object+on; not object+in|with|at (clothes thing food something book game entertainment education present shoe souvenir ticket advertising health equipment product) → object+on; not for|in (ticket clothes food sport activity thing book) → on
  spill: alone object place object+place over object+on out
  spin: alone object around off out
  spit: alone object at on out
  split: alone object object+adjective into from with off object+into|between|with|among|in up; not in|to|on (group part team section category piece class) → into; not object+in|to|on (group part team section category piece class) → object+into
  spoil: alone object object+for|with
  sponsor: object
  spot: (alone) object that wh object+ing
  sprain: object
  spray: alone object (object+adjective) object+with|on|over
  spread: alone object place object+place to through across from object+on|over|with|to|among out
  spring: alone (adjective) place from to into object+on up
  sprinkle: object object+with|on|over
  sprint: alone place amount
  spy: alone object on for
  square: (alone) object with off object+with up
  squeeze: alone object place object+place into through object+into|from out
  stab: object at object+in|with
  stabilise|stabilize: alone object at
  stack: alone object object+with|on up
  staff: object object+with
  stage: object
  stagnate: alone
  stain: alone object object+adjective object+with
  stake: object object+on out
  stalk: alone object place
  stamp: alone object on object+with|on out
  stand: alone object (adjective) (infinitive) ing place (object+ing) object+place for by against as at on in up out back down
  star: alone object in as with; not by → object
  stare: alone place at into; never to|on (sb) → at; never object (sb) → at
  start: alone object infinitive ing time (object+ing) with by as from at on off over object+with|by out up; not by (scratch) → from
  startle: (alone) object
  starve: alone object for to object+of
  state: object that wh
  station: (object) reflexive object+place
  stay: alone (object) (noun) adjective (infinitive) place time at in with for on behind up out away together; not object (hotel tent cabin hostel room flat caravan a-country) → in; not to (a-country) → in
  steal: alone object (object+object) place from object+from; not object+to (sb) → object+from
  steam: alone object place up
  steer: alone object (adjective) object+place
  stem: object from; never of → from
  step: (alone) (object) place on into in over up down back out aside forward
  stick: alone object place object+place to with by at in on around object+to|on|in|into out up together
  stimulate: (alone) object object+infinitive
  sting: object
  stink: alone of like
  stipulate: object that
  stir: alone object (object+infinitive) in object+into|with up
  stock: (alone) object object+with up
  stoke: object
  stop: alone object infinitive ing place time object+ing at for by in over off object+from
  store: (alone) object object+place object+in|on|for up
  storm: alone object place into off out
  strain: alone object reflexive infinitive at against
  strangle: (alone) object
  stray: alone place from into
  stream: alone object place object+place
  strengthen: alone object
  stress: alone object that wh about over object+to out; not on (importance need fact) → object
  stretch: alone object place amount (object+adjective) from to for over across out
  strike: alone object (object+adjective) (object+that) at against on object+as|with|on out back down up
  string: (alone) object along object+with together up
  strip: alone object (object+adjective) off object+of|from down
  strive: (alone) infinitive for towards against after; not ing → infinitive
  stroke: (alone) object
  stroll: alone place
  structure: object
  struggle: alone infinitive place with for against over through
  study: alone object (infinitive) wh for at under with in; not to (exam test examination interview) → for; not to (a-country) → in; not object (exam) → for
  stuff: object object+place object+with|into
  stumble: alone place on upon over across into
  stun: object
  style: object reflexive object+as
  submit: alone object reflexive that to object+to|for
  subscribe: alone to for; never at|on|in (magazine newsletter channel newspaper service) → to; not object (magazine newsletter channel newspaper) → to
  subside: alone
  substitute: (alone) object for object+for|with|by; not object+to → object+for
  subtract: alone object object+from
  succeed: alone (object) in at as to with object+as; not infinitive → in; never on|to|of|for (doing) → in; never ing → in; not object (life career study exam) → in
  succumb: alone to
  suck: alone object object+place on at up
  sue: alone object for over object+for|over
  suffer: alone object from for with under; never of → from; not by|with (stress depression hunger disease pollution obesity poverty insomnia) → from; not object (cancer disease illness asthma diabetes insomnia obesity allergy headache depression stress) → from
  suffice: alone infinitive for
  suggest: object ing that wh (object+ing) object+to|as|for; not infinitive → ing; not object+infinitive → that; not object+that → that; not object+object → object+to
  suit: object reflexive object+to|for; not to|for (him) → object
  sum: (object) up
  summarise|summarize: alone object wh object+as|in
  summon: object object+infinitive object+to up
  sunbathe: alone
  supervise: object
  supplement: (alone) object object+with|by
  supply: object (object+object) object+with|to|for; not object+object → object+with; not object+of|by (sth somewhere except post hand road mail email air sea rail) → object+with
  support: object reflexive (ing) (object+ing) object+in|with|by; not to → object
  suppose: stative (alone) (object) that object+infinitive
  suppress: object
  surf: alone object
  surge: alone place amount by to; not of|on (amount except foot) → by
  surpass: object
  surprise: object (object+that) object+with|by; not to (him) → object
  surrender: alone object reflexive to object+to
  surround: object reflexive object+with|by; not around → object
  survey: object
  survive: alone object (ing) on without in
  suspect: (alone) object that object+infinitive object+of; not object+for|about (doing) → object+of
  suspend: object object+from|for
  sustain: object
  swallow: alone object up
  swap: alone object with object+for|with; not object+against|to → object+for
  sway: alone object
  swear: alone object infinitive that at by on to in object+to
  sweat: alone object over
  sweep: alone object place object+adjective object+place through up away aside
  sweeten: (alone) object
  swell: alone object with to up
  swim: alone object place amount in across
  swing: alone object (adjective) place object+place at from
  switch: alone object to from between on off over object+to|from|with|for
  symbolise|symbolize: object
  sympathise|sympathize: alone with; never to (sb) → with; never for (sb) → with
  sync: alone object with object+with|to
