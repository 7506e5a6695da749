# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  race: alone object (infinitive) place against with for
  rage: alone at against about
  raid: object object+for
  rain: alone (object) on down
  raise: object object+to|by|from|for|with|as; not object+of|on (amount) → object+by
  rally: alone object around behind for against
  ram: (alone) object into object+into
  range: (object) place from between over in across
  rank: (alone) object noun (adjective) as among with above below object+as|among|by
  rap: alone object on at
  rape: object
  rate: (alone) object (object+noun) object+adjective as object+as|at|for
  ratify: object
  reach: alone object (object+object) place for into across out; never to|at (station airport destination hotel goal conclusion agreement village town city school home summit peak) → object; not to (a-country amount level point) → object
  react: alone to against with by; never on|at|for (news situation criticism change comment problem) → to; not object (him news situation criticism) → to
  read: alone object object+object (adjective) that wh about of to from through like as over object+to|about|in|as|from out up
  realise|realize: alone object that wh
  reap: object object+from
  rear: (alone) object
  rearrange: object
  reason: alone that with about
  reassure: object reflexive (that) object+that object+about|of; not that → object+that
  rebel: alone against
  rebound: alone from to
  rebuild: (alone) object
  recall: alone object ing that wh (object+infinitive) object+ing object+to|from|as; not infinitive → ing
  receive: (alone) object object+from|as|for|with
  recharge: object
  recite: alone object object+to
  reckon: (alone) (object) (infinitive) that (wh) object+infinitive on with
  reclaim: object
  recognise|recognize: stative object that wh (object+infinitive) object+as|by|for|from
  recommend: object (object+object) ing that (wh) object+infinitive (against) object+to|for|as; not infinitive → ing; not object+for (him) → object+to
  reconcile: (alone) object reflexive with object+with|to
  reconsider: alone object ing wh
  reconstruct: (alone) object
  record: alone object that wh object+ing object+on|as|in
  recount: object
  recover: alone object from to object+from; never of → from
  recreate: (alone) object
  recruit: alone object object+infinitive for object+for|from|to|as|into
  rectify: object
  recycle: alone object object+into
  redecorate: object
  redeem: object reflexive object+for
  redefine: object
  redesign: object
  rediscover: object
  redo: object
  reduce: alone object by to in object+by|to|from; not object+of|on (amount) → object+by
  refer: (object) to object+to back; never about → to; not object (letter advertisement article email) → to; not object+at (section chapter appendix paper figure table) → object+to
  reference: object
  refill: object
  refine: object
  reflect: alone object that wh on upon object+in
  reform: alone object
  refrain: alone from; never of|to → from; not ing → from
  refresh: alone object reflexive
  refund: object object+object object+to|for
  refuse: alone object object+object infinitive object+to; not ing → infinitive
  refute: object
  regain: object
  regard: object object+as|with; not object+like → object+as
  register: alone object (infinitive) (that) for with as at object+as|with|for|in
  regret: object infinitive ing that (wh) (object+ing); never of|about → object
  regulate: (alone) object
  rehearse: alone object for
  reheat: object
  reign: alone (adjective) over
  reimburse: object object+object object+for
  reinforce: object object+with
  reinvent: object
  reiterate: object that
  reject: object object+as|for
  rejoice: alone that at in over
  rejoin: (alone) object
  relate: (alone) object (that) (wh) to object+to|with
  relax: alone object
  relay: object that object+to
  release: object object+from|into|to|on
  relieve: object reflexive object+of|from
  relish: object ing
  relive: object
  relocate: alone object place to from object+to
  rely: on upon; never of|in|to|at|from → on; never object → on
  remain: alone noun adjective (participle) (infinitive) place at in with
  remark: (alone) (object) that on upon
  remember: alone object infinitive ing that wh object+ing object+as|for|from|about; not of|on → object
  remind: object reflexive wh object+infinitive object+that object+wh object+of|about; not that → object+that; never to (him) → object; not object+to|on|at|for (sb sth except door) → object+of
  reminisce: alone about
  remove: object reflexive object+from
  rename: object
  render: (alone) object object+object object+adjective object+to|as|into
  renew: alone object
  renounce: (alone) object
  renovate: (alone) object
  rent: alone object object+object from object+to|from|for out
  reopen: alone object
  reorganise|reorganize: (alone) object
  repaint: object
  repair: object
  repay: (alone) object object+object object+for|with|to
  repeal: object
  repeat: alone object reflexive that wh after object+to; not object+object → object+to
  repel: object
  rephrase: object
  replace: object object+with|by|as; not object+for|to (sth somewhere a-job another one) → object+with
  replicate: (alone) object
  reply: alone that to with; not object+that → that; never for|at|on (a-message) → to; never object (sb a-message) → to; not for (it him) → to
  report: alone object ing that wh object+adjective object+infinitive (object+ing) on to for about object+to|as|for back; not object+object → object+to
  represent: object reflexive object+as|by|to|in
  repress: object
  reproach: object reflexive object+for|with
  reproduce: alone object
  request: object (infinitive) that object+infinitive object+from|of; never for (sth) → object; not about → object
  require: object ing that object+infinitive object+of|from|for
  reread: object
  reschedule: alone object object+for|to
  rescue: object object+from; not object+of → object+from
  research: alone object wh into (on); not about → object
  resemble: stative object object+in; never to|with|like → object
  resent: object ing (that) object+ing object+for; never infinitive → ing
  reserve: object object+object object+for
  reset: object
  reshape: object
  reside: place in at with
  resign: alone object reflexive from as over object+to; never of (job post position company work) → from
  resist: alone object ing; never infinitive → ing; never to|against → object
  resolve: (alone) object infinitive that into object+into|by
  resort: to
  respect: object (that) (wh) object+for|as; not to → object
  respond: alone that to with by; never for|at|on (a-message) → to; never object (sb a-message) → to
  rest: alone object place object+place on upon against with from object+on|against
  restart: alone object
  restate: object that
  restore: (alone) object object+to
  restrain: object reflexive object+from
  restrict: object reflexive object+to|from
  result: (alone) in from; never to|on|into → in; not object (problem increase decrease death loss) → in; not of → from
  resume: alone object ing; not infinitive → ing
  retail: (object) at for
  retain: object
  retake: object
  retaliate: alone against for with
  retell: object object+to
  retire: alone (object) from to as at; never of (job post position company work) → from
  retreat: alone place from to into
  retrieve: (alone) object object+from
  return: alone object (infinitive) place object+place to from with object+to; not object (a-city) → to
  reunite: alone object with object+with
  reuse: object
  reveal: object reflexive that wh object+infinitive object+to|as; not object+object → object+to
  reverse: alone object place
  review: (alone) object wh object+for
  revise: alone object for; not to (exam test examination interview) → for
  revisit: object
  revive: alone object
  revoke: (alone) object
  revolutionise|revolutionize: object
  revolve: alone around
  reward: object reflexive object+for|with
  rewrite: object
  rid: reflexive object+of
  ride: alone object place amount on in
  ridicule: object
  rig: object
  ring: alone object (object+object) (adjective) for with off back up out; never to (sb a-name) → object
  rinse: (alone) object
  rip: alone object object+adjective through off up apart out
  rise: alone place amount by from to above against in up; not of|on (amount except foot) → by; not with|in|for (a-share) → by
  risk: object ing (object+ing) object+for|on; never infinitive → ing
  rival: object object+in
  roam: alone object place
  roar: alone object (that) place with at
  roast: (alone) object
  rob: object object+of; not object+from → object+of
  rock: alone object
  roll: alone object place object+place over in object+into up out down
  root: (alone) (object) for object+in out
  rotate: alone object around
  round: (alone) object off on object+to up down
  rub: alone object object+adjective against off object+with|on|into|against out
  ruin: (alone) object
  rule: alone object that (object+noun) object+adjective on over against out
  run: alone object (object+object) (adjective) (infinitive) place amount object+place for into from on through over after across at to with off around away out down up
  rush: alone object infinitive place object+place into through object+into|to
