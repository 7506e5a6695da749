# What follows each verb. The notation is explained in ../../frames.yaml.
VERB:
  back: alone object into off object+with up down out away
  bake: alone object object+object object+for
  balance: alone object on object+with|against|on out
  ban: object (ing) (object+ing) object+from; not object+infinitive → object+from; not object+of|to|against (doing) → object+from
  bandage: object
  bang: alone object on into against object+on|against
  banish: object
  bank: alone object on with
  bar: object object+from
  bargain: alone with for over on
  bark: alone object (that) at
  base: (object) reflexive object+place object+on|upon|in; not object+of|from|to (sth) → object+on; not object+in (fact experience story evidence) → object+on
  bat: alone object for
  bathe: alone object in object+in
  battle: alone object infinitive with against for over
  be: alone noun adjective participle (infinitive) (ing) (that) (wh) place time amount about against at for from in like of on to with
  bear: object object+object infinitive ing (that) (object+infinitive) (object+ing) on with out down up
  beat: alone object object+adjective on against object+at|to|in|with up down; not to|against (him) → object
  become: (object) noun adjective (participle) of; not into|to → object
  beg: alone object infinitive that object+infinitive for object+for|of|from
  begin: alone object infinitive ing time with by as at on object+with|by
  behave: alone reflexive like as towards
  believe: stative alone object that wh (object+noun) object+adjective object+infinitive in; never to|on|at (god ghost love magic miracle myself) → in; not object (ghost miracle magic) → in
  belong: stative alone place to in with on; never at|for|of (sb) → to; never object → to
  bend: alone object over to towards object+into down
  benefit: alone object from by; never of → from; not with (sth) → from; not to → object
  bet: alone object object+object that object+that on against object+on
  betray: object object+to
  bid: alone object object+object (object+infinitive) (object+bare) for on against
  bike: alone place
  bill: object (object+object) object+for|as|to
  bind: (alone) object object+infinitive to object+to|with together
  bite: alone object into at off object+on
  blame: object reflexive object+for|on; not object+of|about → object+for; not on (sb government) → object
  blast: alone object off object+with out
  bleed: alone object from to
  blend: alone object with into in object+with|into
  bless: object object+with
  blink: alone object at
  block: (alone) object off object+from|with out up
  blog: alone object about
  bloom: alone
  blow: alone object object+object place object+adjective object+place off over up out away down
  blush: alone at with
  board: alone object at with up
  boast: alone object that about of to; not on (sth) → about
  bob: alone object up
  boil: alone object over down
  bomb: alone object
  bond: alone object with over object+to|with
  book: alone object object+object into object+for|on|into|with
  boom: alone object out
  boost: object object+by|to
  border: object on
  bore: (alone) object into through object+with|to
  borrow: alone object from object+from; not object+to (sb) → object+from
  bother: alone object infinitive ing (object+that) with about object+with|about; not to (him) → object
  bounce: alone object place object+place off back
  bound: alone (object) place
  bow: alone object to before down out
  box: alone object in up
  boycott: object
  brace: (alone) object reflexive for object+for|against
  brag: alone that about of to; not on (sth) → about
  brand: object object+noun object+adjective object+as|with
  brave: object
  breach: object
  break: alone object (adjective) object+adjective into with from through off in object+into|to|in down up out away; not in (house flat apartment shop bank office) → into
  breathe: alone object in object+into out
  breed: alone object object+for|with
  bribe: object
  bridge: object
  brief: object object+on|about
  brighten: alone object up
  bring: object object+object reflexive (object+adjective) (object+infinitive) object+place about in object+to|for|with|into|from back up down out together
  broadcast: alone object (that) object+to|on
  broaden: alone object
  browse: alone object through for
  bruise: object
  brush: (alone) object object+adjective against past off object+with up aside
  build: alone object object+object on upon object+for|from|of|into|on|with up
  bully: (alone) object object+into
  bump: (alone) object into against object+on|against up; not against|with|to|on (tree wall car lorry truck) → into
  burn: alone object with object+to down up out
  burst: alone object (adjective) into with through in out; not in|to (tear flame laughter) → into
  bury: object reflexive object+in|under
  bust: alone object up out
  butcher: object
  buy: alone object object+object (object+adjective) from into object+for|from|with|at up out
  buzz: alone object with around
  bypass: object
