# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  unblock: object
  uncover: object
  underestimate: object wh
  undergo: object
  underline: object that wh
  undermine: object
  understand: stative alone object that wh (object+infinitive) (object+ing) (about) object+as|by|about|from; not to (him) → object
  undertake: object infinitive (that)
  undo: object
  unfold: alone object
  unify: alone object
  unite: alone object (infinitive) with against behind in object+with|in|against
  unleash: object
  unload: alone object object+from|onto
  unlock: (alone) object
  unpack: alone object
  unplug: object
  untie: object
  unveil: object
  unwrap: object
  update: alone object (to) object+on|with|about|to
  upgrade: alone object to from object+to|from
  uphold: object
  upload: alone object object+to|onto
  upset: object reflexive (object+that)
  urge: object that object+infinitive (object+that) object+on
  use: object (infinitive) object+infinitive object+for|as|in|on|with up; not of → object
  utilise|utilize: object object+infinitive object+for|as
  utter: object
  vaccinate: (alone) object object+against
  vacuum: (alone) object
  validate: object
  value: object object+at|for|as
  vanish: alone from into
  vary: alone object from in with between by among
  venture: object infinitive (that) place into out
  verify: object that wh object+with
  veto: object
  view: object object+as|with|from; not object+like → object+as
  violate: object
  visit: alone object with object+in|at; never to (somewhere a-country) → object; not in|at (museum gallery exhibition) → object; not in|at (a-country) → object
  visualise|visualize: object ing (that) wh object+ing object+as
  voice: object
  volunteer: alone object infinitive (that) for as at with object+for; not ing → infinitive
  vomit: alone object up
  vote: alone object infinitive that object+noun for against on in object+into|for out down; never to|at (him) → for
  vow: object infinitive that; not ing → infinitive
  wade: alone (object) place through into
  wait: alone (object) infinitive time for on until at in around up; never to (him bus train answer reply letter) → for; never object (sb bus train answer reply letter taxi response result) → for; not object (sth except turn table rest whole length chance opportunity) → for; not until (bus train) → for
  wake: alone object to from object+from up
  walk: alone object place amount object+place to into through on with off around away out; not object (a-city) → to
  wander: alone object place from off around
  want: stative (alone) object infinitive (ing) object+adjective object+participle object+infinitive (object+ing) object+place (for) object+for|from; not ing → infinitive; not that → object+infinitive
  warm: alone object reflexive to up
  warn: alone object that object+infinitive object+that (object+wh) about of against off object+about|of|against; never to (him) → object; not object+for|from → object+about|against; not object+on (danger risk) → object+about
  warrant: object (ing) (that)
  wash: alone object reflexive (object+adjective) object+place off object+with|in up away out down
  waste: object object+ing object+on|in away; not object+for|to (sth except nothing work) → object+on; not object+in|with|at (clothes thing food something book game entertainment education present shoe souvenir ticket advertising health equipment product) → object+on
  watch: alone object (that) wh object+ing object+bare for over object+on|for out; not at|to (tv television film movie match programme) → object
  water: alone object down
  wave: alone object object+object object+place at to object+at|to
  weaken: alone object
  wear: object (adjective) (object+adjective) off on object+to|for|with out down away
  weave: alone object place object+into|from
  wed: alone object object+to
  weep: alone object for over with at
  weigh: object wh amount on in object+against up down
  welcome: object object+place object+to|into|with|as back; not object+at|in (school town city country company website) → object+to
  weld: object object+to together
  wheel: (alone) object object+place around
  whip: alone object object+place up out
  whisper: alone object that to about object+to|in
  whistle: alone object at for to
  widen: alone object to
  win: alone object object+object at against by in over object+for|from|against back; not in (prize medal award lottery) → object
  wind: alone object place object+place object+around up down
  wink: alone object at; never on (him) → at; never object (him) → at
  wipe: object object+adjective off object+with|on|from out away up
  wire: (alone) object object+object object+to|for up
  wish: alone object object+object infinitive that (object+adjective) object+infinitive for object+on|for; not ing → infinitive
  withdraw: alone object from to into object+from
  withhold: object object+from
  withstand: object
  witness: object (that) (wh) (object+ing) (object+bare) to
  wonder: alone (object) (that) wh about at
  woo: object
  work: alone object (infinitive) place time as for on with at in from towards against through under out up together; not like (a-job except slave professional) → as; not to (a-country) → in; not object (company firm) → for
  worry: alone object reflexive that (wh) (object+that) about over for object+about|with; never of|on → about; not object (money price weather anything) → about
  worsen: alone object
  worship: alone object object+as
  wound: object
  wrap: object object+place object+in|around|with up
  wreck: object
  wrestle: alone object with object+to
  write: alone object object+object (infinitive) that (wh) (object+that) to about of on for in with off object+to|about|for|on|in down back up out; not at (him) → to
  yawn: alone
  yearn: infinitive for
  yell: alone object that at for to out; never on|against (him) → at; not object (him except them) → at
  yield: alone object (object+object) to object+to
  zip: alone object place up
  zoom: alone (object) place in out
