# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  tackle: (alone) object object+about
  tag: object along object+as|with
  tailor: object object+to|for
  take: (alone) object object+object time (object+adjective) (object+infinitive) object+place after to off over in on object+to|for|from|as|with|into|on up out away back down apart
  talk: alone (object) to with about of on over through object+into back; not for (problem feeling experience holiday plan) → about; never object (him somebody someone anybody anyone) → to; not object (problem life family experience topic thing plan future) → about; not object (who) → to; not object (what) → about
  tame: object
  tamper: with
  tap: alone object on into object+on|for
  tape: (alone) object
  target: object (object+infinitive) object+at|for|to
  taste: (alone) object adjective of like
  tax: object object+on|at|with
  teach: alone object object+object reflexive that wh object+infinitive object+that object+wh about at in object+to|about; not to (him) → object
  tear: alone object object+adjective object+place at into through off object+from|into|to up down apart
  tease: alone object object+about|for
  telephone: alone object for object+about; never to (sb a-name) → object
  tell: (alone) object object+object (that) wh object+infinitive object+that object+wh of (about) (on) off object+about|of|to|from|by apart; not that → object+that; never to (sb) → object
  tempt: object object+infinitive object+into|with
  tend: (object) infinitive to towards; not ing → infinitive
  term: (object) object+noun object+adjective object+as
  terminate: alone object at in
  terrify: object
  test: alone object (adjective) wh for object+for|on|in|with out
  testify: alone that to against for about
  text: alone object object+object object+that object+to|about back
  thank: object object+for; never to (sb) → object; not object+about|of (sth doing) → object+for; not object+to|by (doing help letter invitation answer attention) → object+for
  think: alone (object) (adjective) (infinitive) that wh object+noun object+adjective (object+infinitive) about of over through object+of|about up back ahead; never in|on|at (doing) → of|about; not to (him problem future family) → about|of; not in (problem family consequence idea possibility thing friend health technology money you solution) → of|about; not ing → of; not object (future problem idea family consequence question plan offer proposal possibility) → about; not on (sth except foot) → about|of
  thread: object object+place object+through
  threaten: (alone) object infinitive that object+with; not ing → infinitive
  thrill: (alone) object to object+with
  thrive: alone on in
  throw: (alone) object object+object reflexive object+adjective object+place off in object+at|to|into away out up; not object+on (sb) → object+at
  thrust: object object+place at object+into|on|upon
  tick: alone object off by over away
  tickle: object
  tidy: alone object up away
  tie: alone object object+place with for object+to|with|in up down together
  tighten: alone object up
  tilt: alone object
  time: object object+infinitive object+for
  tip: alone object object+object (object+infinitive) object+place over off object+for|as
  tire: alone object of out
  title: (object) object+noun
  toast: object
  tolerate: object ing object+ing; never infinitive → ing
  top: object off object+with up
  torture: object
  toss: alone object object+object object+place object+to|into out
  total: object amount
  touch: alone object on upon object+with|on down
  tour: alone object place
  tow: object
  tower: over above
  trace: object wh object+to|from back
  track: object wh down
  trade: alone object in with on object+for|with
  trail: alone object behind by off
  train: alone object infinitive object+infinitive for as in with object+in|for|as|on
  transcribe: object
  transfer: alone object object+place to from object+to|from|into
  transform: alone object reflexive into from object+into|from|to; not in (nightmare disaster monster reality frog museum hotel problem) → into; not object+in (nightmare disaster monster reality museum hotel flat office) → object+into
  transition: alone from to into
  translate: alone object into to from as object+into|from|to|as; never in|on (a-language) → into; not object+in|on (a-language) → object+into; not object+to (a-language) → object+into
  transmit: alone object object+to|from
  transplant: (alone) object object+into|to|from
  transport: object object+place object+to|from|by
  trap: object object+place object+in|into
  travel: alone (object) place time amount to by in on with from around through across for; not at (a-country) → to; not object (a-city) → to
  treasure: object
  treat: object reflexive object+as|like|with|for|to
  tremble: alone with at
  trick: object object+into
  trigger: object (object+infinitive) off
  trim: (alone) object off object+with|from down
  trip: alone object over on up
  triple: alone object to
  triumph: alone over
  trouble: (alone) object reflexive (infinitive) object+infinitive object+with|for|about
  trump: (alone) object
  trust: (alone) object that object+infinitive in to object+with; not on|to (sb sth) → object
  try: alone object infinitive ing (wh) for on object+for|on out
  tuck: object object+place in into away
  tune: object in into to object+to up
  turn: alone object (noun) adjective place object+adjective object+place into to from on against around off over object+into|to|against|on away back down out up; not in (nightmare disaster monster reality frog museum hotel problem) → into; not object+in (nightmare disaster monster reality museum hotel flat office) → object+into
  tweet: alone object that about
  twist: alone object object+place object+into|around
  type: alone object in object+into up out
