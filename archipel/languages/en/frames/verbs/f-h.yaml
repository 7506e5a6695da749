# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  face: object (ing) place towards object+with up; not with|to (problem difficulty challenge situation failure decision issue) → object
  facilitate: object
  fade: alone object into from away out
  fail: alone object infinitive in at on; not ing → infinitive; not on (attempt) → in
  faint: alone from with
  fake: (alone) object
  fall: alone (adjective) place amount by from to into in on off over behind below under for through down apart back out; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  fan: (alone) object out
  fancy: object reflexive ing that (object+adjective) object+as; never infinitive → ing
  fascinate: object
  fashion: object object+from|into
  fasten: alone object object+to|with up
  favour|favor: object ing object+over|with
  fax: (alone) object object+object object+to
  fear: (alone) object infinitive ing that for
  feature: alone object (object+ing) in object+in|as
  feed: alone object object+object reflexive on off into object+to|on|with|into
  feel: (alone) object reflexive (noun) adjective that (wh) (object+adjective) (object+infinitive) object+ing object+bare like about for object+about|for|towards
  ferry: object object+place
  fetch: object object+object amount object+from|for
  fight: alone object infinitive with against for over about off object+for|over back; not to (right freedom) → for
  figure: (alone) object that wh in on out
  file: alone object place for object+with|against|under
  fill: alone object with in object+with out up; not object+of|by (sth except post hand road mail email air sea rail) → object+with
  film: alone object object+ing
  filter: alone object place through object+from out
  finalise|finalize: object
  finance: object
  find: object object+object reflexive that wh object+noun object+adjective object+participle object+infinitive object+ing object+place (for) (against) object+for|in out
  fine: object object+object object+for
  finish: alone object (adjective) ing time with by in off object+with|by up; never infinitive → ing
  fire: alone object at on object+at|from|for up
  fish: alone object for out
  fit: alone object place in into with object+with|into|to|in; not to|for (him) → object
  fix: object object+object (wh) on object+to|on|for|with up
  flash: alone object object+object place object+at
  flatten: alone object out
  flatter: object reflexive object+on
  flee: alone object place from to
  flip: alone object through over out
  flirt: alone with
  float: alone object place on in
  flood: alone object place into with object+with
  flop: alone place
  flourish: alone object
  flow: alone place from into through
  fluctuate: alone between from around by
  flush: alone object with object+down out
  fly: alone object place amount object+place from to with over into; not object (a-city) → to
  focus: alone object on upon object+on; never to|at|about (sth sb doing) → on; not for (doing) → on; not object (doing study job lesson homework problem task) → on; not in (sth sb doing) → on; not object+in|at|to (study work task problem goal activity doing) → object+on
  fold: alone object object+in|into up
  follow: alone object (that) (wh) object+place from on through object+with|to up; not to (sb rule advice instruction example) → object
  fool: (alone) object reflexive around with object+into
  forbid: object object+object ing (that) object+infinitive object+from
  force: object reflexive object+adjective object+infinitive object+place object+into|on|upon|from
  forecast: object that wh object+infinitive
  foresee: object that wh object+ing
  forge: (alone) object object+with ahead
  forget: alone object infinitive ing that wh about
  forgive: alone object object+object reflexive object+for; not object+about → object+for; not object+of (doing) → object+for; not to (him) → object; not to (sb) → object
  form: alone object into from object+into|from
  format: (alone) object object+as
  formulate: object
  forward: object object+object object+to
  foster: object
  found: object object+on|in
  fracture: alone object
  frame: object object+as|for|in
  freak: alone object out
  free: object
  freeze: alone object (adjective) over to object+at up
  frighten: object off object+into away
  front: object onto for
  frown: alone at on upon
  frustrate: object
  fry: alone object object+in
  fuel: (alone) object
  fulfil: object
  fulfill: object
  function: alone as like
  fund: object
  furnish: object object+with|to
  further: object
  gain: alone object (object+object) amount from in on by object+from|by
  gamble: alone object (that) on with object+on away
  garden: alone
  gasp: alone object for at with
  gather: alone object that wh place around for object+from up together
  gauge: object wh
  gaze: place at into upon; never to|on (sb) → at; never object (sb) → at
  gear: object+to|towards|for up
  generate: object object+from|for
  get: object object+object adjective participle infinitive ing place object+adjective object+participle object+infinitive object+ing object+place to into on off in over through at by with about across along around object+from|for|to|into away back down out up together; not in|into (bus train plane bike tram ferry) → on; not on|onto (car taxi) → into|in; not object (destination theatre station airport hotel conference centre center campus) → to
  gift: object object+object object+to|with
  give: alone object object+object (object+infinitive) (to) in off object+to|for up away back out
  glance: place at through over; never to|on (sb) → at; never object (sb) → at
  glare: alone at
  glimpse: object
  glow: alone with
  glue: object object+to|onto together
  go: alone (object) adjective (infinitive) ing (bare) place time amount to for on with by into through about after against along around at in off over under without away back down out up ahead together; not to|in (trip journey excursion tour cruise holiday vacation diet safari expedition strike) → on; not at|for (holiday vacation strike) → on; not to (walk swim run drink ride stroll jog) → for; not object (a-country somewhere school university college bed church party show concert meeting wedding festival toilet doctor dentist except places home path road mile street route way east west north south bottom middle edge corner ground) → to
  google: alone object
  gossip: alone about with
  govern: alone object
  grab: object object+object at for object+by|from
  grade: (alone) object object+on|as|by
  graduate: alone (object) from in with as to; never of → from; not object (university) → from; not in|at (university college) → from
  grant: object object+object that object+to
  grasp: object that wh at object+by
  grate: object
  greet: object object+with|as; not to (sb) → object
  grill: (alone) object
  grin: alone at
  grind: alone object object+into|to down up
  grip: (alone) object
  groan: alone (that) at with
  groom: (alone) object reflexive object+infinitive object+for|as
  ground: (alone) object object+in|on|for
  group: alone object object+into|by|with together
  grow: alone object adjective infinitive amount by from to into in on up out; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  grumble: alone that about at
  guarantee: object object+object infinitive that (object+infinitive) object+against|to|for
  guard: object against object+against|from
  guess: alone object that wh (object+infinitive) at about
  guide: (alone) object (object+infinitive) object+place object+through|to|in
  hack: alone object into at off
  hail: (alone) object from object+as
  halt: alone object
  halve: alone object
  hammer: object
  hamper: object
  hand: object object+object in over object+to out down back
  handle: (alone) object reflexive (ing) object+with; not with (problem situation task stress work) → object
  hang: alone object place object+place on onto around over from object+on|from|with out up
  happen: alone infinitive (that) time to upon; never at|on (him) → to; not object (him) → to; not with (him) → to
  harass: object
  harden: alone object into
  harm: (alone) object; not to → object
  harness: object
  harvest: object
  hasten: (alone) object infinitive place
  hatch: alone object
  hate: stative object infinitive ing (that) (wh) object+infinitive object+ing object+for; not to (him) → object
  haul: object object+place
  haunt: object
  have: object participle infinitive object+adjective object+participle (object+infinitive) object+ing object+bare object+place object+with
  head: object place for towards to off up back; not object (exit door) → for
  heal: alone object object+of
  hear: alone object that wh (object+participle) (object+infinitive) object+ing object+bare about of from object+from|about
  heat: alone object object+to up
  heighten: (alone) object
  help: alone object reflexive infinitive (ing) bare object+infinitive object+bare object+place with in object+with|in|to out; never to (him) → object; not object+for|on|at|in (homework housework problem luggage) → object+with; not to (sb) → object
  herald: object object+as
  hesitate: alone infinitive about over; not ing → infinitive
  hide: alone object reflexive (that) (wh) place object+place from behind object+from; never of (sb) → from; not object+to (sb) → object+from
  highlight: object that wh object+as; not on (importance need fact) → object
  hijack: object
  hike: alone object place amount up
  hinder: object object+from|in
  hinge: on upon
  hint: (alone) that at to
  hire: (alone) object object+infinitive object+as|for|from out
  hit: alone object (object+adjective) on upon against object+with|on|in|against back
  hold: alone object (adjective) that object+adjective (object+infinitive) object+place on onto to with off object+for|against|in|to back up out down
  honour|honor: object object+with|for|as
  hook: (alone) object object+on|to|onto up
  hop: alone object place on off
  hope: alone (object) infinitive that for; not ing → infinitive; not object+infinitive → that; never in|on (best) → for; not object (success) → for
  horrify: object
  host: object
  house: object
  hug: alone object; not to (sb) → object
  humiliate: object
  hunt: alone object for down
  hurl: object
  hurry: alone object infinitive place object+into up
  hurt: alone object reflexive (infinitive); not to → object
  hypothesise|hypothesize: alone object that about
