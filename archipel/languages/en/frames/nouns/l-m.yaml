# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  lab: count
  label: count
  labor: (count) mass
  laboratory: count
  labour: (count) mass
  lack: count mass of; not on|for|from (sth sb) → of
  lad: count human
  ladder: count
  lady: count human
  lake: count
  lamb: count mass
  lamp: count
  land: (count) mass
  landlady: count human
  landlord: count human
  landowner: count human
  landscape: count
  lane: count
  language: count mass
  laptop: count
  laugh: count
  laughter: mass
  laundry: (count) mass
  law: count mass on against of
  lawn: count
  lawyer: count human
  layer: count
  layout: count
  laziness: (count) mass
  leader: count (mass) human
  leadership: (count) mass
  leaf: count
  leaflet: count
  league: count
  learner: count human
  learning: (count) mass
  leather: (count) mass
  leave: count (mass)
  lecture: count on about
  lecturer: count human in at; not of|in (university college) → at
  leg: count
  legacy: count
  leggings: plural
  legislation: (count) mass
  legislator: count human
  leisure: mass
  lemma: count
  lemon: count mass
  lemonade: (count) mass
  lender: count human
  length: count mass
  lesson: count in on about for from; not about (a-subject) → on|in
  letter: count to from of about
  lettuce: (count) mass
  level: count
  liar: count human
  liberty: (count) mass
  librarian: count human
  library: count
  licence: count infinitive for
  license: count infinitive for
  lid: count
  lie: count
  lieutenant: count (mass) human
  life: count mass
  lifeguard: count human
  lifestyle: count
  lifetime: count
  lift: count
  light: count mass
  lighting: (count) mass
  lightning: mass
  limit: count to on of; not in (number amount) → on
  line: count (mass)
  linguist: count human
  linguistics: (count) mass
  link: count between to with
  lion: count
  lip: count
  liquid: count mass
  list: count
  listener: count human
  liter: count
  literacy: (count) mass
  literature: (count) mass
  litre: count
  litter: (count) mass
  livestock: mass
  load: count (mass)
  loaf: count
  loan: count
  lobby: count
  location: count
  lock: count
  locksmith: count human
  lodger: count human
  log: count
  logic: (count) mass
  logo: count
  loneliness: (count) mass
  look: count
  lord: count (mass) human
  lorry: count
  loser: count human
  loss: count mass
  lot: count (mass)
  lottery: count
  lounge: count
  love: (count) mass for of
  lover: count human
  loyalty: (count) mass to
  luck: mass
  luggage: mass
  lunch: count mass
  lung: count
  luxury: count mass
  lyric: count
  machine: count
  machinery: mass
  madam: count (mass) human
  madness: (count) mass
  magazine: count
  magic: (count) mass
  magician: count human
  magistrate: count human
  maid: count human
  mail: (count) mass
  mailbox: count
  maintenance: (count) mass
  majority: count (mass)
  maker: count human
  makeup: (count) (mass)
  male: count (mass)
  mall: count
  malware: mass
  mammal: count
  man: count (mass) human
  management: (count) mass
  manager: count human
  mankind: mass
  manner: count (mass)
  mansion: count
  manual: count
  manufacturer: count human
  manufacturing: (count) mass
  map: count
  marathon: count
  marble: (count) mass
  march: count (mass)
  margin: count
  mark: count
  market: count (mass)
  marketing: (count) mass
  marriage: count mass to of between; not with (a-name) → to
  mask: count
  master: count (mass) human
  masterpiece: count
  match: count
  mate: count (mass) human
  material: count mass
  math: (count) mass
  mathematician: count human
  mathematics: (count) mass
  maths: (count) mass
  matrix: count
  matter: count mass
  mattress: count
  maturity: (count) mass
  mayor: count (mass) human
  meadow: count
  meal: count
  meaning: count mass
  means: count (mass)
  meat: (count) mass
  mechanic: count human
  mechanism: count
  medal: count
  media: (count) (mass)
  medication: (count) mass
  medicine: count mass
  meditation: (count) mass
  medium: count (mass)
  meeting: count with about on between of
  melody: count
  member: count human of; not in|at|from (club team family group band association society committee choir) → of
  membership: count mass
  memory: count mass of for
  mentor: count human
  menu: count
  merchandise: mass
  merchant: count human
  mercy: (count) mass
  mess: count
  message: count that to from for about
  messenger: count human
  metal: count mass
  meter: count
  method: count of for
  metre: count
  microphone: count
  microscope: count
  microwave: count
  midday: count (mass)
  middle: count (mass)
  midnight: count (mass)
  midwife: count human
  migrant: count human
  migration: (count) mass
  mile: count
  milk: (count) mass
  mill: count
  millionaire: count human
  mind: count mass
  mine: count (mass)
  miner: count human
  minibus: count
  minister: count (mass) human
  ministry: count
  minority: count (mass)
  minute: count
  miracle: count
  mirror: count
  misery: (count) mass
  mission: count
  missionary: count human
  mist: (count) mass
  mistake: count in about of
  mistress: count human
  mixture: count
  mobile: count
  mobility: (count) mass
  mode: count
  model: count
  module: count
  moisture: (count) mass
  mom: count (mass) human
  moment: count
  mommy: count (mass) human
  monarch: count human
  money: mass
  monitor: count
  monk: count human
  monkey: count
  monster: count
  month: count
  monument: count
  mood: count
  moon: count
  moped: count
  morality: (count) mass
  morning: count
  mortgage: count
  mosque: count
  mosquito: count
  motel: count
  mother: count (mass) human
  mother-in-law: count human
  motion: (count) mass
  motivation: (count) mass infinitive for
  motive: count for
  motor: count
  motorbike: count
  motorcycle: count
  motorist: count human
  motorway: count
  mountain: count
  mountaineer: count human
  mouse: count
  moustache: count
  mouth: count
  movement: count mass
  movie: count
  mud: (count) mass
  mug: count
  mum: count (mass) human
  mummy: count (mass) human
  murder: count mass
  murderer: count human
  muscle: count (mass)
  museum: count
  mushroom: count
  music: (count) mass
  musical: count
  musician: count human
  mustard: (count) mass
  mystery: count mass
  myth: count
