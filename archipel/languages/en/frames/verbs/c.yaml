# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  calculate: (alone) object that wh object+from|at
  call: alone object object+object (infinitive) object+noun object+adjective (object+infinitive) for on upon at to about in off object+for|on|about|after back out up; not to (him police doctor parent mother friend ambulance) → object
  calm: alone object reflexive down
  camp: alone place out
  campaign: alone infinitive for against
  cancel: alone object out
  cap: object object+at|with
  capitalise|capitalize: object on; never of|about → on
  capture: object object+on|in|from
  care: alone infinitive that wh about for; never of → about; not object (sb sth except damn jot thing) → about; not with (sth) → about
  carry: (alone) object reflexive object+place on off over through object+to|with out away
  carve: alone object object+from|into|on out up
  cast: (alone) object (object+object) off object+as|in|on|into|over aside
  catch: (alone) object (wh) (object+adjective) object+ing on object+in|by|from|with up out
  categorise|categorize: object
  cater: (alone) (object) for to
  cause: object object+object object+infinitive object+to|for
  cease: alone object infinitive ing
  celebrate: alone object (ing) (that) object+with; not for (birthday anniversary) → object
  censor: object
  centre|center: object on upon around object+on|around
  certify: object that object+adjective (object+infinitive) object+as
  challenge: object object+infinitive object+to|on|for
  change: alone object (wh) into to from with for object+into|to|from|for|with
  channel: object object+into|to|through
  chant: alone object
  characterise|characterize: object object+as|by
  charge: alone object object+object (that) place (object+infinitive) for at into object+for|with|to; not object+of (murder theft fraud) → object+with
  charm: object
  chart: (alone) object
  charter: object
  chase: (alone) object object+place after off away down
  chat: alone with to about up; not object (sb) → with; not at (sb) → with|to
  cheat: alone object on at in object+of|into
  check: alone object that wh for on with in into object+for|with|against out up
  cheer: alone object for on up
  cherish: object
  chew: alone object on over up
  chill: alone object out
  chip: alone object in off away
  choke: alone object on with up
  choose: alone object (object+object) infinitive (ing) that wh object+infinitive between from among object+as|for|from|over; not ing → infinitive; not for (a-sport) → object
  chop: object off object+into up down
  chronicle: object
  chuck: (alone) object object+object object+place out away
  circle: alone object around over
  circulate: alone object among around object+to|among
  circumvent: object
  cite: object object+as|for|in
  claim: (alone) object infinitive that for on object+for|from|as back; not ing → infinitive
  clap: alone object for
  clarify: (alone) object that wh object+for|with
  clash: alone with over
  class: (object) object+as|with
  classify: object object+as|into|by
  clean: alone object (object+adjective) off object+with|from up out
  clear: alone object (object+infinitive) off object+of|from|for|with up out away
  click: alone object on with
  climb: alone object place amount to by into over onto up down; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  cling: (alone) to onto together
  clip: (alone) object object+to|onto|from
  clone: object
  close: alone object (adjective) (infinitive) time off on in object+to|for|with down up
  clothe: object reflexive object+in
  clutch: object at object+to
  coach: alone object (object+infinitive) object+in|for
  coat: object object+with|in
  code: alone object object+as|for
  coexist: alone with
  coin: object
  coincide: alone with; never to (sb) → with
  collaborate: alone (infinitive) with on in; not object (sb) → with; never to (sb) → with
  collapse: alone object into under from on
  collect: alone object reflexive for object+from|for
  collide: alone with
  collude: alone with in
  colour|color: alone object object+adjective in object+with
  comb: object through object+for
  combat: object
  combine: alone object (infinitive) (ing) with object+with|into
  come: alone (adjective) (infinitive) (ing) (bare) place time from to with into across about after along around as at by for in off on over through under upon back down out up together; not of (a-country) → from; not object (a-country somewhere party concert meeting wedding conference school university college bed church except home path road mile street route way east west north south bottom middle edge corner ground) → to; not in (mind) → to
  comfort: object object+with
  command: alone object that object+infinitive
  commemorate: object
  commence: alone object (infinitive) ing with
  comment: alone that on upon about; not of → on; not object (sth) → on
  commission: object object+infinitive object+from
  commit: (alone) object reflexive (infinitive) (object+infinitive) to object+to
  communicate: alone object (that) (wh) with object+to|with; not object+object → object+to; not object (sb) → with
  commute: alone object place between from to
  compare: (alone) object (wh) with to object+with|to|against; not object+than → object+with|to; not object+against (sb) → object+with; not of → with|to
  compel: object object+infinitive
  compensate: alone object for object+for|with
  compete: alone (infinitive) with against for in at on; not object (sb) → with; never to (sb) → with|against
  compile: (alone) object object+from|into
  complain: alone that about of to; not object (him manager) → to; never on|for (sth except internet phone twitter facebook website television tv medium media) → about; not with|at (manager police owner director waiter) → to; not object (sth) → about
  complement: object
  complete: object ing object+with
  complicate: object
  compliment: object object+on
  comply: alone with; never to|of → with; never object → with
  compose: alone object reflexive object+of|for
  compound: object
  comprehend: alone object that wh
  compress: object object+into
  comprise: stative object (of); not of → object
  compromise: alone object on with
  compute: alone object (that) wh
  conceal: object reflexive (that) (wh) object+from
  concede: alone object (object+object) that to object+to
  conceive: alone object that wh of object+as
  concentrate: alone object on upon object+on|in; never to|at|about (sth sb doing) → on; not for (doing) → on; not object (doing study job lesson homework problem task) → on; not in (study work job task homework lesson problem career goal doing) → on; not object+in|at|to (study work task problem goal activity doing) → object+on
  concern: object reflexive object+with|about; not to → object
  conclude: alone object that with by from object+with|from|by
  concur: alone that with
  condemn: object object+infinitive object+for|to|as
  condition: (alone) object object+infinitive object+to|on
  conduct: (alone) object reflexive object+place
  confer: (alone) object with object+on|upon
  confess: alone object ing that to object+to; not object (him except them) → to
  confide: object that in object+to
  configure: object object+infinitive
  confine: object reflexive object+to|in
  confirm: alone object that wh object+with|as|to; not object+that → that; not object+object → object+to
  confiscate: object object+from
  conflict: alone with
  conform: alone to with; never at|on|of (rule standard law principle norm) → to; not object → to
  confront: object object+with|about
  confuse: object object+with|for
  congratulate: object reflexive object+on (object+for); not object+about|of|with|for → object+on; not to (sb) → object
  connect: alone object to with object+to|with; not with|in|on|at (internet network) → to; not object+at|on (internet network) → object+to
  conquer: alone object
  consent: alone infinitive to; never for|on|with (doing) → to
  conserve: object
  consider: (alone) object reflexive ing that wh object+noun object+adjective object+infinitive object+as|for; not infinitive → ing; not about → object; not object+like → object+as
  consist: stative of in; never on|from|about → of; not in (amount several) → of; never object → of
  console: object reflexive object+with
  consolidate: alone object object+into
  conspire: alone infinitive with against
  constitute: object
  constrain: object object+infinitive object+by
  construct: object object+from|of
  consult: alone object with on about object+about|on; not to (sb) → object
  consume: (alone) object object+with
  contact: object object+about|by|at|on|for; never with|to (sb) → object
  contain: stative object reflexive; not of → object
  contaminate: object object+with
  contemplate: (alone) object ing (that) wh; never infinitive → ing
  contend: that with for against
  content: reflexive object+with
  contest: object that
  continue: alone object infinitive ing place with to as on object+with
  contract: alone object infinitive (object+infinitive) with object+with|to out
  contradict: object reflexive; not to|with → object
  contrast: alone object with object+with|to
  contribute: alone object to towards object+to|towards; never at (sth) → to; not for|on|in (development success growth society economy pollution warming problem improvement increase) → to; not object (society development economy success growth pollution community) → to
  control: object reflexive (wh) for
  converge: alone on to
  converse: alone with about
  convert: alone object to into from object+to|into|from; not object+in (nightmare disaster monster reality museum hotel flat office) → object+into
  convey: object that wh object+to
  convict: object object+of|for; not object+for (murder theft fraud) → object+of
  convince: object reflexive object+infinitive object+that object+of|about; not that → object+that; never to (him) → object
  cook: alone object object+object for object+for up
  cool: alone object off down
  cooperate|co-operate: alone (infinitive) with in on; not object (sb) → with; never to (sb) → with
  coordinate: alone object with object+with
  cope: alone with; never to|of → with; never object → with
  copy: alone object from object+from|to|into|onto down out
  correct: (alone) object reflexive for object+for
  correlate: alone object with object+with
  correspond: alone to with
  corrupt: object
  cost: object object+object amount
  cough: alone object up
  count: alone object (wh) (object+adjective) on upon as for against to towards object+as|among down up out; not with (him) → on
  counter: (alone) object that with object+with
  couple: (alone) object object+with|to
  court: (alone) object
  cover: (alone) object reflexive for object+with|in|for|against up; not object+of → object+with
  crack: alone object object+adjective on down up
  craft: object
  crash: alone object place into through against object+into down; not against|with|to|on (tree wall car lorry truck) → into
  crave: object (infinitive) for
  crawl: alone place with
  create: (alone) object object+for|from
  credit: object object+with|to|for
  creep: alone place in up
  criticise|criticize: alone object object+for|as; not object+about → object+for; not object+of (doing) → object+for
  cross: alone object over into from to off object+with out
  crowd: (alone) object place around into object+into|with out
  crown: object object+noun object+with|as
  crumble: alone object into
  crush: (alone) object object+into|against
  cry: alone object (that) for over about with out
  cultivate: object
  curb: object
  cure: (alone) object object+of; not object+from (disease illness cancer) → object+of
  curl: alone object around up
  curse: alone object at object+for|with
  customise|customize: object
  cut: alone object object+object reflexive object+adjective through across into off in object+into|in|from|with|by|to down out up back; not object+to|on (part section piece) → object+into; not object+of|on (amount) → object+by
  cycle: alone (object) place amount through
