# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  fabric: count mass
  face: count
  facility: count
  fact: count mass that about of
  factor: count
  factory: count
  failure: count mass infinitive of in
  fair: count
  fairness: (count) mass
  faith: (count) mass that in; not on|to|at (him myself god) → in
  fall: count (mass) in of from; not of|on (a-figure) → in; not on|in (a-share) → of
  fame: (count) mass
  family: count mass
  fan: count human of
  fantasy: count mass
  fare: count
  farm: count
  farmer: count human
  farming: (count) mass
  fashion: count mass
  fat: (count) mass
  fate: (count) mass
  father: count (mass) human
  father-in-law: count human
  fatigue: (count) mass
  fault: count (mass)
  favor: count (mass)
  favorite: count (mass)
  favour: count (mass)
  favourite: count (mass)
  fear: count mass that of for; not from|to|about (height spider dark death failure flying) → of
  feast: count
  feather: count
  feature: count
  fee: count
  feedback: mass on from about
  feeling: count mass that of about for towards
  fellow: count (mass) human
  female: count (mass)
  feminist: count human
  fence: count
  fencing: (count) mass
  ferry: count
  festival: count
  fever: count mass
  fiance: count human
  fiancee: count human
  fiancé: count human
  fiancée: count human
  fiber: (count) mass
  fibre: (count) mass
  fiction: (count) mass
  field: count
  fight: count against for with over between
  fighter: count human
  figure: count
  file: count
  film: count mass
  filmmaker: count human
  final: count (mass)
  finalist: count human
  finance: (count) mass
  finding: count
  finger: count
  fire: count mass
  firefighter: count human
  fireman: count human
  fireplace: count
  firm: count
  fish: count mass
  fisherman: count human
  fishing: (count) mass
  fitness: (count) mass
  flag: count
  flame: count
  flashlight: count
  flat: count
  flatmate: count human
  flavor: count mass
  flavour: count mass
  flesh: (count) mass
  flexibility: (count) mass
  flight: count to; not in|at (a-country) → to
  flood: count
  floor: count
  florist: count human
  flour: (count) mass
  flow: count (mass)
  flower: count
  flu: (count) mass
  flute: count
  focus: (count) mass on of; not about → on
  fog: (count) mass
  folder: count
  folk: (plural) human
  follower: count human
  food: count mass
  fool: count human
  foot: count (mass)
  football: (count) mass
  footballer: count human
  footwear: mass
  force: count mass
  forecast: count
  forehead: count
  foreigner: count human
  forest: count
  forgiveness: (count) mass
  fork: count
  form: count mass
  format: count (mass)
  formation: count
  formula: count
  fort: count
  fortune: count mass
  forum: count
  foundation: count
  founder: count (mass) human
  fountain: count
  fox: count
  fraction: count
  fragment: count
  frame: count
  framework: count
  fraud: (count) mass
  freedom: (count) mass infinitive of from
  freezer: count
  frenchman: count human
  frequency: count (mass)
  freshman: count human
  fridge: count
  friend: count human of to with
  friendship: count mass with between
  frog: count
  front: count (mass)
  frost: (count) mass
  fruit: count mass
  frustration: (count) mass
  fuel: count mass
  fun: mass
  function: count (mass)
  fund: count
  funding: (count) mass
  funeral: count
  furniture: mass
  future: count (mass)
  gadget: count
  gallery: count
  gambler: count human
  game: count
  gamer: count human
  gang: count
  gangster: count human
  gap: count between in of
  garage: count
  garbage: mass
  garden: count
  gardener: count human
  gardening: (count) mass
  garlic: (count) mass
  gas: count mass
  gasoline: (count) mass
  gate: count
  gender: (count) mass
  gene: count
  generation: count
  generosity: (count) mass
  genius: count (mass) human
  gentleman: count human
  geography: (count) mass
  geologist: count human
  geology: (count) mass
  geometry: (count) mass
  gesture: count
  ghost: count
  giant: count
  gift: count
  giraffe: count
  girl: count human
  girlfriend: count human
  glance: count
  glass: count mass
  globalisation: (count) mass
  globalization: (count) mass
  glory: (count) mass
  glove: count
  glue: (count) mass
  goal: count
  goalkeeper: count human
  goat: count
  god: count (mass)
  godfather: count human
  godmother: count human
  goggles: plural
  gold: (count) mass
  golf: (count) mass
  golfer: count human
  goods: plural
  gossip: (count) mass
  government: count mass
  governor: count (mass) human
  grace: (count) mass
  grade: count
  graduate: count human
  grain: count mass
  grammar: (count) mass
  grandad: count (mass) human
  grandchild: count human
  granddad: count (mass) human
  granddaughter: count human
  grandfather: count human
  grandma: count (mass) human
  grandmother: count human
  grandpa: count (mass) human
  grandparent: count human
  grandson: count human
  granny: count (mass) human
  grant: count (mass)
  grape: count
  graph: count
  grass: (count) mass
  gratitude: (count) mass to for
  grave: count
  gravity: (count) mass
  great-grandfather: count human
  great-grandmother: count human
  greed: (count) mass
  greenhouse: count
  grief: (count) mass
  grocer: count human
  groceries: plural
  groom: count human
  ground: count mass
  group: count
  growth: (count) mass in of; not on (a-figure) → in; not on|in (a-share) → of
  guarantee: count that of
  guard: count human
  guardian: count human
  guest: count human
  guidance: (count) mass
  guide: count human to for
  guidebook: count
  guilt: (count) mass
  guitar: count
  guitarist: count human
  gun: count
  guy: count human
  gym: count
  gymnastics: (count) mass
