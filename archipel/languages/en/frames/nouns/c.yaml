# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  cab: count
  cabbage: (count) mass
  cabin: count
  cabinet: count
  cable: count (mass)
  cafe: count
  cafeteria: count
  café: count
  cage: count
  cake: count mass
  calcium: (count) mass
  calculator: count
  calendar: count
  call: count
  caller: count human
  calm: (count) mass
  camel: count
  camera: count
  cameraman: count human
  camp: count (mass)
  campaign: count infinitive for against
  campaigner: count human
  camper: count human
  camping: mass
  campsite: count
  campus: count (mass)
  can: count
  canal: count
  cancer: count mass
  candidate: count human
  candle: count
  candy: (count) mass
  canoe: count
  canteen: count
  cap: count
  capability: count (mass)
  capacity: count mass infinitive for of
  capital: count mass
  capitalism: (count) mass
  captain: count (mass) human
  car: count
  caravan: count
  carbon: (count) mass
  card: count
  cardboard: (count) mass
  cardigan: count
  care: (count) mass of for
  career: count in as
  caregiver: count human
  carer: count human
  caretaker: count human
  carpenter: count human
  carpet: count
  carriage: count
  carrier: count
  carrot: count
  cart: count
  cartoon: count
  cartoonist: count human
  case: count (mass) of for against
  cash: mass
  cashier: count human
  castle: count
  cat: count
  catalog: count
  catalogue: count
  catastrophe: count
  category: count
  cathedral: count
  cattle: plural
  cause: count (mass) of for; not about (sth) → of; not for (problem accident pollution death disease fire stress) → of
  caution: (count) mass
  cave: count
  ceiling: count
  celebration: count mass
  celebrity: count human
  cell: count
  cellar: count
  cement: (count) mass
  cemetery: count
  censorship: (count) mass
  cent: count
  center: count
  centre: count
  century: count
  cereal: count mass
  ceremony: count
  certainty: (count) mass
  certificate: count
  chain: count
  chair: count
  chairman: count (mass) human
  chairperson: count (mass) human
  chairwoman: count (mass) human
  chalk: (count) mass
  challenge: count to for of
  chamber: count
  champagne: (count) mass
  champion: count (mass) human
  championship: count
  chance: count mass infinitive that of for
  chancellor: count (mass) human
  change: count mass in of to from; not on (a-figure life) → in
  channel: count
  chaos: mass
  chap: count human
  chapel: count
  chapter: count
  character: count mass
  characteristic: count
  charge: count mass
  charger: count
  charity: count mass
  charm: (count) mass
  chart: count
  chat: count
  chauffeur: count human
  check: count (mass)
  cheek: count
  cheese: count mass
  chef: count human
  chemist: count human
  chemistry: (count) mass
  cheque: count
  cherry: count
  chess: (count) mass
  chest: count
  chicken: count mass
  chief: count (mass) human
  child: count human
  childhood: count mass
  chimney: count
  chin: count
  china: (count) (mass)
  chip: count
  chocolate: count mass
  choice: count mass of between
  choir: count
  choreographer: count human
  church: count (mass)
  cigar: count
  cigarette: count
  cinema: count mass
  circle: count
  circuit: count
  circumstance: count
  circus: count
  citizen: count human
  citizenship: (count) mass
  city: count
  civilian: count human
  civilisation: count mass
  civilization: count mass
  claim: count infinitive that to for on
  clarity: (count) mass
  class: count mass
  classifier: count
  classmate: count human
  classroom: count
  clause: count
  clay: (count) mass
  cleaner: count human
  cleaning: (count) mass
  clerk: count human
  client: count human
  cliff: count
  climate: count mass
  climber: count human
  climbing: (count) mass
  clinic: count
  clip: count
  clock: count
  closet: count
  cloth: count mass
  clothes: plural
  clothing: mass
  cloud: count
  clown: count human
  club: count
  clue: count
  co-worker: count human
  coach: count human
  coal: (count) mass
  coast: count
  coat: count
  cocoa: (count) mass
  code: count (mass)
  coefficient: count
  coffee: count mass
  coin: count
  coincidence: count (mass)
  cold: count mass
  collaboration: (count) mass
  collaborator: count human
  collar: count
  colleague: count human
  collection: count
  collector: count human
  college: count (mass)
  colonel: count (mass) human
  colony: count
  color: count mass
  colour: count mass
  column: count
  columnist: count human
  comb: count
  combat: (count) mass
  combination: count of
  comedian: count human
  comedy: count mass
  comfort: (count) mass
  command: count mass
  commander: count (mass) human
  comment: count mass that on about; not to (article post) → on
  commentator: count human
  commerce: (count) mass
  commission: count (mass)
  commissioner: count human
  commitment: count mass infinitive to
  committee: count
  communication: (count) mass with between
  communism: (count) mass
  community: count
  commuter: count human
  companion: count human
  company: count mass
  comparison: count mass with to between of
  compassion: (count) mass
  compensation: (count) mass for; not about → for
  competence: (count) mass
  competition: count mass for between with among in
  competitor: count human
  complaint: count that about against of from; not for|of|on (service show food product noise hotel quality) → about
  complexity: (count) mass
  compliment: count
  component: count
  composer: count human
  composition: count
  compromise: count mass
  computer: count
  computing: (count) mass
  concentration: (count) mass
  concept: count
  concern: count mass that about for over with
  concert: count
  conclusion: count that about of to
  concrete: (count) mass
  condition: count (mass) that for of
  conduct: (count) mass
  conductor: count human
  conference: count
  confidence: (count) mass infinitive that in about; not on|to|at (him myself god) → in
  confirmation: (count) mass
  conflict: count mass between with over of
  confusion: (count) mass about over between with
  congratulation: (plural) on to (for); not for|about|of → on
  congratulations: plural
  congress: count (mass)
  connection: count (mass) with to between
  conscience: (count) mass
  consciousness: (count) mass
  consent: (count) mass
  consequence: count of for; not to (health environment) → for
  conservation: (count) mass
  conservative: count human
  consideration: (count) mass
  consistency: (count) mass
  console: count
  constitution: count (mass)
  constraint: count
  construction: (count) mass
  consultant: count human
  consumer: count human
  consumption: (count) mass
  contact: count mass with between; not to (sb) → with
  container: count
  content: (count) mass
  contest: count
  contestant: count human
  context: count mass
  continent: count
  contract: count
  contractor: count human
  contrast: count mass between with to in
  contribution: count to towards of from; not for|on|in|at (pollution society development science economy success community) → to
  contributor: count human
  control: count mass of over on; not on|about (life) → over|of; not on (sb) → over
  controversy: count mass
  convenience: (count) mass
  convention: count (mass)
  conversation: count mass with about between on; not for (problem topic issue subject) → about
  cook: count human
  cooker: count
  cookie: count
  cooking: (count) mass
  cooperation: (count) mass
  coordination: (count) mass
  coordinator: count human
  cop: count human
  copper: (count) mass
  copy: count
  core: count (mass)
  corn: (count) mass
  corner: count
  corporation: count
  corpus: count
  correspondent: count human
  corridor: count
  corruption: (count) mass
  cost: count mass of to for
  costume: count
  cottage: count
  cotton: (count) mass
  couch: count
  cough: count
  council: count
  councillor: count human
  councilor: count human
  counsellor: count human
  counselor: count human
  counter: count
  country: count
  countryman: count human
  county: count
  couple: count
  coupon: count
  courage: mass infinitive
  courier: count human
  course: count in on of; not about (a-subject) → on|in; not of (a-sport doing) → in
  coursework: mass
  court: count (mass)
  courtyard: count
  cousin: count human
  coverage: (count) mass
  cow: count
  coward: count human
  cowboy: count human
  coworker: count human
  crab: count
  craftsman: count human
  crash: count
  cream: (count) mass
  creation: count mass
  creativity: (count) mass
  creator: count human
  creature: count
  credit: count mass
  creditor: count human
  creek: count
  crew: count
  cricket: (count) mass
  crime: count mass
  criminal: count human
  crisis: count
  criterion: count
  critic: count human
  criticism: count mass of for
  crockery: mass
  crocodile: count
  crop: count
  crowd: count
  crown: count
  cruelty: (count) mass
  cruise: count
  crystal: count (mass)
  cube: count
  culture: count mass
  cup: count
  cupboard: count
  curator: count human
  cure: count (mass) for; not of|to|against (cancer disease illness aids) → for; not about → for
  curiosity: (count) mass
  currency: count mass
  current: count (mass)
  curtain: count
  curve: count
  cushion: count
  custom: count (mass)
  customer: count human
  cut: count (mass) in to
  cutlery: mass
  cycle: count
  cycling: (count) mass
  cyclist: count human
