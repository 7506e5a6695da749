# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  sack: count
  sacrifice: count mass
  saddle: count
  sadness: (count) mass
  safari: count
  safety: (count) mass
  sailing: (count) mass
  sailor: count human
  saint: count (mass) human
  sake: count (mass)
  salad: count mass
  salary: count
  sale: count (mass)
  salesman: count human
  salesperson: count human
  saleswoman: count human
  salmon: (count) mass
  salt: (count) mass
  sample: count
  sand: (count) mass
  sandal: count
  sandwich: count
  satellite: count
  satisfaction: (count) mass with in from of; not about|for|of (service product hotel show) → with
  sauce: count mass
  saucepan: count
  saucer: count
  sausage: count
  saving: count (mass)
  scale: count (mass)
  scandal: count
  scar: count
  scarf: count
  scenario: count
  scene: count
  scenery: mass
  schedule: count (mass)
  scheme: count
  scholar: count human
  scholarship: count
  school: count (mass)
  schoolboy: count human
  schoolchild: count human
  schoolgirl: count human
  schoolmate: count human
  schoolwork: mass
  science: count mass
  scientist: count human
  scissors: plural
  scooter: count
  score: count
  scout: count human
  screen: count
  screw: count
  script: count
  sculptor: count human
  sculpture: count
  sea: count (mass)
  seafood: (count) mass
  search: count (mass) for of
  season: count (mass)
  seat: count
  second: count (mass)
  secret: count of to
  secretary: count human
  section: count
  sector: count
  security: (count) mass
  seed: count
  segment: count
  selection: count
  self: count (mass)
  self-confidence: (count) mass
  self-esteem: (count) mass
  selfishness: (count) mass
  seller: count human
  semester: count
  seminar: count
  senate: count
  senator: count (mass) human
  sender: count human
  sensation: count
  sense: count mass that of in
  sensor: count
  sentence: count
  separation: (count) mass
  sequence: count
  sergeant: count (mass) human
  series: count
  servant: count human
  server: count
  service: count mass
  session: count
  set: count (mass)
  settlement: count (mass)
  settler: count human
  sex: (count) mass
  shade: count mass
  shadow: count
  shame: count mass
  shampoo: (count) mass
  shape: count mass
  share: count (mass)
  shareholder: count human
  shark: count
  shed: count
  sheet: count
  shelf: count
  shell: count
  shelter: count mass
  shepherd: count human
  sheriff: count (mass) human
  ship: count
  shipment: count
  shirt: count
  shock: count mass
  shoe: count
  shop: count
  shopkeeper: count human
  shopper: count human
  shopping: mass
  shore: count (mass)
  shortage: count of; not on|for|from (sth sb) → of
  shortcut: count
  shorts: plural
  shot: count
  shoulder: count
  shovel: count
  show: count
  shower: count
  sibling: count human
  sickness: (count) mass
  side: count (mass) to
  sight: count mass
  sightseeing: mass
  sign: count that of
  signal: count
  signature: count
  significance: (count) mass
  silence: count mass
  silk: (count) mass
  silver: (count) mass
  similarity: count (mass) between to with in; not among (two both) → between; not for (two both) → between
  simplicity: (count) mass
  sin: count mass
  singer: count human
  sink: count
  sir: count (mass) human
  sister: count human
  sister-in-law: count human
  site: count
  situation: count
  size: count mass
  skateboard: count
  skateboarding: (count) mass
  skater: count human
  skating: (count) mass
  sketch: count
  skier: count human
  skiing: (count) mass
  skill: count mass in at of
  skin: count mass
  skirt: count
  skull: count
  sky: count (mass)
  skyscraper: count
  slang: mass
  slave: count human
  slavery: (count) mass
  sleep: (count) mass
  sleeve: count
  slice: count
  slide: count
  slipper: count
  slogan: count
  slope: count
  smartphone: count
  smell: count mass
  smile: count
  smoke: (count) mass
  smoker: count human
  smoking: (count) mass
  smuggler: count human
  snack: count
  snail: count
  snake: count
  snob: count human
  snooker: (count) mass
  snow: (count) mass
  snowboarding: (count) mass
  snowman: count
  soap: (count) mass
  soccer: (count) mass
  socialism: (count) mass
  society: count mass
  sociologist: count human
  sociology: (count) mass
  sock: count
  socket: count
  soda: (count) mass
  sofa: count
  softball: (count) mass
  software: mass
  soil: (count) mass
  soldier: count human
  solicitor: count human
  solidarity: (count) mass
  solitude: (count) mass
  solution: count to for of; not of|about|on|at (problem issue crisis question situation conflict this it) → to
  son: count human
  son-in-law: count human
  song: count by; not of|from (picasso monet mozart beethoven bach) → by
  sorrow: (count) mass
  sort: count (mass)
  soul: count
  sound: count mass
  soup: count mass
  source: count of for; not for (help income energy information stress pollution) → of
  south: (count) (mass)
  souvenir: count
  space: count mass
  spade: count
  spaghetti: mass
  speaker: count human
  specialist: count human in on; not of|on|about (sth) → in
  species: count
  spectator: count human
  speech: count mass on about
  speed: count mass
  spelling: (count) mass
  spider: count
  spinach: (count) mass
  spirit: count mass
  spokesman: count human
  spokesperson: count human
  spokeswoman: count human
  sponsor: count human
  spoon: count
  sport: count mass
  sportsman: count human
  sportswoman: count human
  spot: count
  spouse: count human
  spreadsheet: count
  spring: count (mass)
  spy: count human
  squad: count
  square: count
  squash: (count) mass
  squirrel: count
  stability: (count) mass
  stadium: count
  staff: (count) mass
  stage: count (mass)
  staircase: count
  stakeholder: count human
  stall: count
  stamp: count
  standard: count (mass)
  star: count
  state: count (mass)
  statement: count
  statesman: count human
  station: count
  stationery: mass
  statistic: count
  statistics: (count) mass
  statue: count
  status: (count) mass
  stay: count
  steak: count mass
  steam: (count) mass
  steel: (count) mass
  step: count (mass)
  stepbrother: count human
  stepdaughter: count human
  stepfather: count human
  stepmother: count human
  stepsister: count human
  stepson: count human
  steward: count human
  stewardess: count human
  stick: count
  sticker: count
  stock: count (mass)
  stomach: count
  stomachache: count
  stone: count mass
  stool: count
  storage: (count) mass
  store: count
  storm: count
  story: count about of by; not of|from (shakespeare dickens hemingway tolstoy orwell hugo austen) → by
  storyteller: count human
  stove: count
  stranger: count human
  strategy: count mass infinitive for of
  strawberry: count
  stream: count
  street: count
  strength: count mass
  stress: (count) mass
  strike: count (mass)
  striker: count human
  string: count mass
  stroll: count
  structure: count mass
  struggle: count (mass) infinitive for against with
  student: count human of at in; not of|in (university college) → at
  studio: count
  study: count mass of on into
  stuff: mass
  stupidity: (count) mass
  style: count mass
  stylist: count human
  subject: count (mass)
  subscriber: count human
  subset: count
  substance: count mass
  substitute: count (mass) for; not of|to (sth) → for
  suburb: count
  subway: count
  success: count mass in of with at; not on (life career study business) → in
  successor: count human
  sufferer: count human
  suffering: (count) mass
  sugar: (count) mass
  suggestion: count that for about on of
  suicide: count (mass)
  suit: count
  suitcase: count
  sum: count
  summary: count
  summer: count (mass)
  summit: count
  sun: (count) mass
  sunglasses: plural
  sunlight: (count) mass
  sunrise: count (mass)
  sunset: count (mass)
  sunshine: mass
  supermarket: count
  superstar: count human
  supervision: (count) mass
  supervisor: count human
  supper: (count) mass
  supplier: count human
  supply: count mass
  support: (count) mass for of from
  supporter: count human
  surface: count
  surfer: count human
  surfing: (count) mass
  surge: count (mass) in
  surgeon: count human
  surgery: (count) mass
  surname: count
  surprise: count mass
  surroundings: plural
  survey: count of on about
  surveyor: count human
  survival: (count) mass
  survivor: count human
  suspect: count human
  suspense: (count) mass
  suspicion: (count) mass
  sustainability: (count) mass
  swan: count
  sweat: (count) mass
  sweater: count
  sweatshirt: count
  swimmer: count human
  swimming: (count) mass
  swimsuit: count
  switch: count
  sword: count
  syllable: count
  symbol: count
  sympathy: (count) mass for with
  symphony: count (mass) by; not of|from (picasso monet mozart beethoven bach) → by
  symptom: count
  system: count
