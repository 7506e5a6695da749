# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  damage: object; not to → object
  damn: object (object+adjective)
  dance: alone object place with to
  dare: (alone) object infinitive bare object+infinitive
  dash: alone object place off
  date: alone object from to back; not with (sb) → object
  dazzle: object
  deal: (alone) object object+object with in object+to out; not to|about|of (problem situation issue stress it) → with; not object (problem situation issue stress customer) → with
  debate: alone object (ing) wh with about on over object+with
  debut: alone object in with
  decay: alone
  deceive: (alone) object reflexive object+into|about
  decide: alone object infinitive that wh on upon against between about for; not ing → infinitive; not of → on
  decipher: object
  declare: (alone) object (object+object) reflexive that object+noun object+adjective (object+infinitive) for against object+to|on
  decline: alone object infinitive amount by from to in; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  decode: object
  decorate: alone object object+with|for
  decrease: alone object amount by from to in with object+by|to|from; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  decree: (alone) object that
  dedicate: object reflexive object+to; not object+for|on|in|at → object+to
  deduce: object that wh object+from
  deduct: (alone) object object+from
  deem: (object) (that) object+noun object+adjective object+infinitive object+as
  deepen: alone object
  defeat: object object+in|by|at; not to|against (him) → object
  defend: (alone) object reflexive against object+against|from
  defer: object ing to object+to
  define: object wh object+as|by; not object+for (friend) → object+as; not object+like → object+as
  defy: object object+infinitive
  degrade: alone object
  delay: alone object ing (object+ing) object+by|for; never infinitive → ing
  delegate: alone object object+infinitive object+to
  delete: (alone) object object+from
  delight: object in object+with
  deliver: alone object (object+object) on object+to|from
  demand: object infinitive that object+from|of; not ing → infinitive; not object+infinitive → that; never for (sth) → object
  demolish: object
  demonstrate: alone object that wh (object+infinitive) against for object+to; not object+that → that; not object+object → object+to
  denote: object that
  denounce: object object+as|for
  deny: object object+object reflexive ing that (object+infinitive) object+to; not infinitive → ing
  depart: alone (object) time from for
  depend: (alone) wh on upon; never of|from|to|at → on; not in|about|with → on; never object → on
  depict: object (wh) object+ing object+as|in
  deplete: object
  deploy: alone object object+to|in
  deport: object object+to|from
  deposit: object object+place object+in|with|into
  depress: object
  deprive: object reflexive object+of; not object+from → object+of
  derive: object from object+from; never of → from
  descend: alone object place from to into on upon
  describe: object (ing) that wh (object+ing) object+as|to; not object+that → that; not object+object → object+to; never about → object; not object+at (him) → object+to; not object+like → object+as
  desert: (alone) object
  deserve: stative object infinitive (ing)
  design: (alone) object (object+object) object+infinitive object+for|as
  designate: object object+noun object+infinitive object+as|for
  desire: object infinitive that object+infinitive
  despair: alone of at
  despise: object object+for
  destroy: object
  detach: (alone) object reflexive from object+from
  detail: object wh
  detain: object
  detect: object that wh object+in
  deter: object object+from; not object+infinitive → object+from
  deteriorate: alone into
  determine: object infinitive that wh (object+infinitive) (on)
  detest: stative object ing; never infinitive → ing
  develop: alone object into from object+into|from|for
  deviate: alone from
  devise: object
  devote: object reflexive object+to; not object+for|on|in|at → object+to
  devour: object
  diagnose: object object+with|as
  dial: alone object
  dictate: alone object that wh to object+to
  die: alone (object) (noun) (adjective) (infinitive) of from for in off out down away; not for|by (cancer hunger starvation thirst aids malaria pneumonia) → of|from
  differ: alone from in on with about between; never of|to|than → from
  differentiate: (alone) object between object+from
  dig: alone object for into through in up out
  digest: (alone) object
  dilute: (alone) object object+with
  diminish: alone object
  dine: alone on with at out
  dip: alone object amount into below to object+in|into by; not of|on (amount except foot) → by
  direct: alone object that object+infinitive object+place object+to|at|towards
  disable: object
  disagree: alone (that) with about on over; never to|at|of|for (him) → with; not to (opinion statement view idea) → with; never object (him opinion statement view idea) → with
  disappear: alone place from into
  disappoint: alone object
  disapprove: alone (object) of; never about|with|on → of; not object → of
  discard: object
  discharge: alone object into object+from|into
  disclose: object that wh object+to
  disconnect: alone object from object+from
  discourage: object ing object+from; not object+infinitive → object+from; not object+of|to|against (doing) → object+from
  discover: object that wh (object+infinitive) (object+ing) object+about
  discriminate: alone against between object+from
  discuss: (alone) object ing wh object+with; never infinitive → ing; never about → object; not on|of (problem topic issue subject matter question plan it) → object; not object+to (sb) → object+with; not on|of (sth) → object
  disguise: object reflexive object+as|with
  disgust: object
  dislike: stative object ing (object+infinitive) object+ing; never infinitive → ing
  dismantle: object
  dismiss: object object+as|from|for
  disobey: alone object; never to → object
  dispatch: object object+place object+to
  dispense: object with object+to
  disperse: alone object
  displace: object
  display: (alone) object (wh) object+to|on|in
  dispose: (object) (object+infinitive) of; not object → of
  dispute: alone object that wh with over about
  disregard: object
  disrupt: (alone) object
  dissolve: alone object in into object+in
  dissuade: object object+from; not object+infinitive → object+from; not object+of|to|against (doing) → object+from
  distinguish: object reflexive (wh) between among object+from|by|as; not object+to → object+from
  distort: (alone) object
  distract: object reflexive from object+from|with
  distribute: (alone) object object+to|among|between|over
  disturb: object; not to (him) → object
  dive: alone place into for in off
  diverge: alone from
  divert: (alone) object object+from|to|into
  divide: alone object into object+into|by|between|among|from|in up; not in|to|on (group part team section category piece class) → into; not object+in|to|on (group part team section category piece class) → object+into
  divorce: alone object object+from; not with (sb) → object
  do: alone object object+object (adjective) bare with without about for object+for|to|with|about up away
  dock: alone object at with
  document: object that wh
  dodge: (alone) object
  dominate: alone object (over)
  don: object
  donate: alone object to object+to|for
  doom: object object+infinitive object+to
  double: alone object in to as up
  doubt: stative (alone) object that wh
  download: alone object object+from|to|onto
  draft: object (object+infinitive) object+into|for
  drag: alone object reflexive object+place on object+into out
  drain: alone object off from into object+of|from away
  draw: alone object object+object (adjective) object+place on upon from to with in object+from|to|into|on up out back
  dread: object infinitive ing (that) (object+ing)
  dream: alone (object) that of about up; not infinitive → of; never with|on|for|to (doing) → of|about; not from (sth) → of|about; not ing → of; not object (job career life holiday house future car) → of|about; not with (him) → about|of
  dress: alone object reflexive in for as like object+in|as up
  drift: alone (object) place into from off apart away
  drill: alone object for into object+in|into
  drink: alone object to from up
  drip: alone object with from onto
  drive: alone object place amount object+adjective object+infinitive object+place off object+to|into away to; not object (a-city) → to
  drop: alone object (object+object) (adjective) amount object+place by from to into below in off out; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  drown: alone object in object+in out
  dry: alone object reflexive off object+with up out
  dub: object object+noun object+into|as
  duck: alone object place out
  dump: (alone) object object+place object+on
  duplicate: (alone) object
  dust: (alone) object
  dwell: place on upon in; never of|about → on
  dwindle: alone to
  dye: object object+adjective
