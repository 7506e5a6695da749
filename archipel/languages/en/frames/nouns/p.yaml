# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  pack: count
  package: count
  packet: count
  pad: count
  paediatrician: count human
  page: count
  pain: count mass
  paint: (count) mass
  painter: count human
  painting: count mass by; not of|from (picasso monet mozart beethoven bach) → by
  pair: count
  pajamas: plural
  pal: count (mass) human
  palace: count
  palm: count
  pan: count
  pancake: count
  panda: count
  panel: count
  panic: (count) mass
  panties: plural
  pants: plural
  paper: count mass
  paperwork: mass
  parachute: count
  parade: count
  paradise: (count) mass
  paragraph: count
  paramedic: count human
  parameter: count
  parcel: count
  parent: count human
  park: count
  parking: (count) mass
  parliament: count (mass)
  parrot: count
  part: count (mass) of in; not from (life culture) → of
  participant: count human in
  participation: (count) mass in of; not to|at|on (sth) → in
  partner: count human
  partnership: count (mass)
  party: count
  passage: count
  passenger: count human
  passer-by: count human
  passerby: count human
  passion: count mass for; not about|to|in|on (sth) → for; not of (a-sport music) → for
  passport: count
  password: count
  past: count (mass)
  pasta: (count) mass
  pastime: count
  patch: count
  path: count
  patience: mass infinitive with for
  patient: count human
  patron: count human
  pattern: count
  pause: count
  pavement: count
  pay: (count) mass
  payment: count mass for of to
  peace: (count) mass
  peach: count
  peak: count
  peanut: count
  pear: count
  peasant: count human
  pedestrian: count human
  pediatrician: count human
  peer: count human
  pen: count
  penalty: count
  pencil: count
  penfriend: count human
  penguin: count
  pension: count
  pensioner: count human
  people: (plural) human
  pepper: (count) mass
  percentage: count
  perception: (count) mass
  perfection: (count) mass
  performance: count mass
  performer: count human
  perfume: (count) mass
  period: count
  permission: (count) mass infinitive for from
  permit: count
  person: count human
  personality: count mass
  perspective: count mass on; not to (issue problem topic subject question) → on
  persuasion: (count) mass
  pessimist: count human
  pet: count
  petrol: (count) mass
  pharmacist: count human
  pharmacy: count
  phase: count
  phenomenon: count
  philosopher: count human
  philosophy: count mass
  phone: count
  photo: count of by; not from (myself) → of
  photocopy: count
  photograph: count of by; not from (myself) → of
  photographer: count human
  photography: mass
  phrase: count
  physician: count human
  physicist: count human
  physics: (count) mass
  physiotherapist: count human
  pianist: count human
  piano: count
  pickpocket: count human
  picnic: count
  picture: count of by; not from (myself) → of
  pie: count
  piece: count
  pig: count
  pigeon: count
  pile: count
  pilgrim: count human
  pill: count
  pillow: count
  pilot: count human
  pin: count
  pint: count
  pioneer: count human
  pipe: count
  pirate: count human
  pistol: count
  pity: count mass
  pizza: count mass
  place: count
  plaintiff: count human
  plan: count infinitive for of
  plane: count
  planet: count
  planner: count human
  planning: (count) mass
  plant: count
  plastic: (count) mass
  plate: count
  platform: count
  play: count mass by about; not of|from (shakespeare dickens hemingway tolstoy orwell hugo austen) → by
  player: count human
  playground: count
  playoff: count
  playwright: count human
  pleasure: count mass infinitive in of
  pliers: plural
  plot: count
  plug: count
  plumber: count human
  pocket: count
  podcast: count
  poem: count by about; not of|from (shakespeare dickens hemingway tolstoy orwell hugo austen) → by
  poet: count human
  poetry: mass
  point: count (mass) ing of in about
  poker: (count) mass
  pole: count
  police: plural
  policeman: count human
  policewoman: count human
  policy: count mass on of towards
  politeness: (count) mass
  politician: count human
  politics: (count) mass
  poll: count
  pollution: mass
  polo: (count) mass
  pond: count
  pony: count
  pool: count
  pop: (count) mass
  pope: count (mass) human
  popularity: (count) mass
  population: count mass
  pork: (count) mass
  port: count (mass)
  porter: count human
  portion: count
  portrait: count
  position: count
  possession: count mass
  possibility: count (infinitive) that of for; not in|about (doing) → of
  post: count mass
  postcard: count
  poster: count
  postman: count human
  pot: count
  potato: count
  potential: (count) mass infinitive for of
  pound: count
  poverty: mass
  powder: (count) mass
  power: count mass infinitive of over
  practice: count mass
  practitioner: count human
  praise: (count) mass
  prayer: count mass
  preacher: count human
  precision: (count) mass
  predator: count
  predecessor: count human
  prediction: count
  preference: count (mass) for; not to|of (doing) → for
  prejudice: count mass against
  premium: count
  preparation: count mass for of; not to (exam test trip) → for
  prescription: count
  presence: (count) mass
  present: count
  presentation: count
  presenter: count human
  president: count (mass) human
  press: count (mass)
  pressure: count mass infinitive on from of
  prestige: (count) mass
  prevention: (count) mass
  price: count
  pride: (count) mass in
  priest: count human
  prince: count (mass) human
  princess: count (mass) human
  principal: count (mass) human
  principle: count (mass)
  printer: count
  priority: count mass for over to
  prison: count (mass)
  prisoner: count human
  privacy: (count) mass
  prize: count for in
  probability: count (mass) that of
  problem: count ing with of for in; not about (computer car health) → with
  procedure: count
  process: count
  producer: count human
  product: count
  production: count mass
  productivity: (count) mass
  profession: count
  professional: count human
  professor: count human of at in; not of|in (university college) → at
  profile: count
  profit: count mass
  program: count
  programme: count
  programmer: count human
  progress: mass in on with towards of; not on|at (a-language a-subject) → in
  project: count
  projector: count
  promise: count infinitive that of
  promotion: count mass
  pronoun: count
  pronunciation: (count) mass
  proof: (count) mass that of; not about → of
  propaganda: (count) mass
  property: count mass
  prophet: count human
  proportion: count
  proposal: count infinitive that for
  prosecutor: count human
  prospect: count of for
  prosperity: (count) mass
  protagonist: count human
  protection: (count) mass from against of for
  protein: count mass
  protest: count mass against about at over
  protester: count human
  prototype: count
  proverb: count
  provider: count
  province: count
  provision: count (mass)
  psychiatrist: count human
  psychologist: count human
  psychology: (count) mass
  pub: count
  publication: count (mass)
  publicity: mass
  publisher: count human
  puddle: count
  pullover: count
  pump: count
  punctuation: (count) mass
  punishment: count mass for of; not of|about (doing) → for
  pupil: count human
  puppet: count
  puppy: count
  purpose: count mass of in; not for (report letter essay proposal article) → of
  purse: count
  puzzle: count
  pyjamas: plural
  pyramid: count
