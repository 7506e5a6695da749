# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  abandon: object reflexive object+to|for
  abide: object by
  abolish: object
  abound: alone in with
  absorb: (alone) object object+into|in
  abstain: alone from; never of|to → from; not ing → from
  abuse: object
  accelerate: alone object
  accept: alone object (infinitive) (ing) that (wh) object+as|from|into|for
  access: object; not to → object
  acclaim: object object+as|for
  accommodate: object (to) object+in
  accompany: object object+place object+to|on|by|with; never with (him) → object
  accomplish: object
  accord: object object+object with object+to
  account: (object) for; not of (amount) → for
  accrue: alone object to
  accumulate: alone object
  accuse: object object+of; not object+infinitive → object+of; not object+for|about|with|in → object+of
  ache: alone (infinitive) for
  achieve: (alone) object; not to (sth) → object
  acknowledge: object ing that (wh) (object+infinitive) object+as
  acquaint: (object) reflexive object+with
  acquire: object object+from
  act: alone object (noun) (adjective) (infinitive) as like on upon for against in out up
  activate: (alone) object
  adapt: alone object reflexive to object+to|for|from; never at|with|in (situation change climate culture life environment condition lifestyle) → to; not object (situation environment climate culture) → to
  add: alone object that to in on object+to|into up; not object+in|at|on (list collection programme) → object+to
  address: object reflexive object+to|as; not to (issue problem question) → object
  adhere: (alone) to; never at|on|of (rule standard law principle norm) → to; not object → to
  adjust: alone object reflexive to for object+to|for; never at|with|in (situation change climate culture life environment condition lifestyle) → to
  administer: (alone) object (object+object) object+to
  admire: object (wh) (object+ing) object+for
  admit: (alone) object ing that (wh) to object+to|into; not infinitive → ing; not object+that → that
  adopt: (alone) object object+as|from
  adore: stative object (infinitive) ing
  advance: alone object object+object on to towards into
  advertise: alone object (that) for object+as|in|on
  advise: alone object ing that wh object+infinitive object+that object+wh on against object+on|about|against|of; never to (him) → object
  advocate: object ing that for
  affect: object; never to|on → object; not in (life health) → object
  affirm: object that
  afford: object object+object infinitive (ing); not ing → infinitive; not for (sth) → object
  age: alone object
  agree: alone (object) infinitive that (wh) with on upon to about; not ing → infinitive; never to|at|of|for (him) → with; not to (opinion statement view idea those result) → with; never object (him opinion statement view idea) → with
  aid: (alone) object (object+infinitive) in object+in|with
  aim: alone object infinitive at for object+at; not ing → infinitive; never on|in|for|to (doing) → at; not object+to|for|on (sb doing) → object+at
  air: alone object
  alarm: object
  alert: object (object+infinitive) object+that object+to|about|of
  alienate: object object+from
  align: alone object reflexive with object+with|to
  allege: object that (object+infinitive)
  alleviate: object
  allocate: object object+object object+to|for
  allow: object object+object reflexive (ing) (that) object+infinitive object+place for (of) object+into|in; not infinitive → object+infinitive; never to (him) → object
  allude: to
  alter: alone object
  alternate: alone object between with object+with
  amaze: object (object+that) object+with|by
  amend: object
  amount: to
  amplify: (alone) object
  amuse: object reflexive object+with|by
  analyse|analyze: (alone) object wh object+for; not about → object
  anchor: alone object object+to|in
  anger: (alone) object
  announce: (alone) object that wh object+to|as; not object+that → that; not object+object → object+to
  annoy: object object+with|by; not to (him) → object
  answer: alone object (object+object) that (object+that) for to back; never to|at|on (question letter email e-mail message phone call) → object; not to (him) → object
  anticipate: object ing that wh (object+ing); never infinitive → ing
  apologise|apologize: alone (that) to for; never of|on (sth doing) → for; not with|at|from (sb) → to; never object (delay mistake inconvenience behaviour behavior error) → for; not object (him) → to
  appeal: alone (object) to for against; not object (him) → to
  appear: alone noun adjective infinitive (that) place to as in on before
  applaud: alone object object+for
  apply: alone object reflexive infinitive for to object+to|for; never at|on (job post position visa scholarship grant loan passport vacancy) → for; not object (job post position visa scholarship passport vacancy) → for; not object+at|for (problem case situation data) → object+to
  appoint: object (object+object) object+noun object+infinitive object+as|to
  appreciate: (alone) object ing that wh object+ing object+for; not infinitive → ing
  approach: alone object object+about|for|with; never to → object; not at (somewhere) → object
  appropriate: object object+for
  approve: alone object of object+for; never about|with|on → of
  arch: alone object over
  argue: alone object that (wh) with about over for against object+into; not to (sb) → with; not object (sb) → with
  arise: alone from out
  arm: (alone) object reflexive object+with|against
  arouse: object object+in|from
  arrange: object infinitive that wh for with object+for|with|in; not ing → infinitive
  arrest: object object+for|on
  arrive: alone place time at in from on; never to|at|into (a-country) → in; not to (city town country village capital area region) → in|at; never to (somewhere school university college work) → at; not to (conclusion decision agreement party meeting concert class lesson destination end) → at; not in (station airport hotel party restaurant cinema theatre) → at; not object (a-country) → in; not object (somewhere school except home) → at; not to (a-name) → at|in
  ask: alone object object+object infinitive that wh object+infinitive object+wh for about after object+for|about|of|to|from out; not to (sb) → object; not of (refund) → for; not object (glass cup refund help money information compensation autograph discount explanation bill loan receipt detail) → for; not object+about|of (refund) → object+for; not object+of (help permission) → object+for
  aspire: infinitive to
  assassinate: object
  assault: object
  assemble: alone object object+into|from
  assert: object reflexive that
  assess: object (that) wh object+as|for|on|at
  assign: object object+object object+infinitive object+to|as
  assist: alone object object+infinitive in with at object+in|with
  associate: object reflexive with object+with
  assume: (alone) object that object+infinitive
  assure: object reflexive object+that object+of; not that → object+that
  astonish: object (object+that)
  attach: (alone) object reflexive to object+to; not object+in|on|with (email e-mail message letter) → object+to
  attack: alone object object+for|with; not to|against → object
  attain: object (to)
  attempt: object infinitive (ing)
  attend: alone object to; never to|at|in (class course school lesson meeting conference concert university lecture party wedding show festival college seminar event) → object
  attract: (alone) object object+to
  attribute: object object+to
  audit: (alone) object
  audition: alone object for
  authorise|authorize: object object+infinitive
  automate: object
  average: object amount out
  avoid: object ing; never infinitive → ing
  await: (alone) object; never for → object
  awake: alone object to from
  awaken: alone object to from object+to|from
  award: object object+object object+to|for
