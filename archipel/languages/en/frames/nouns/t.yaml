# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  t-shirt: count
  table: count
  tablet: count
  tag: count
  tail: count
  tailor: count human
  tale: count
  talent: count mass for; not of|to|at (doing) → for
  talk: count mass about on with of
  tank: count
  tap: count
  tape: count mass
  target: count (mass)
  task: count
  taste: count mass in for of; not on|about (music clothes film book) → in
  tattoo: count
  tax: count mass on; not in|to|at (smoking car tobacco alcohol cigarette fuel advertising) → on
  taxi: count
  taxpayer: count human
  tea: (count) mass
  teacher: count human
  teaching: (count) mass
  team: count
  teammate: count human
  teamwork: mass
  teapot: count
  teaspoon: count
  tech: (count) (mass)
  technician: count human
  technique: count mass
  technology: count mass
  teen: count human
  teenager: count human
  telephone: count
  telescope: count
  television: count mass
  temperature: count mass
  temple: count
  temptation: count mass
  tenant: count human
  tendency: count infinitive to towards
  tennis: (count) mass
  tension: count mass
  tent: count
  term: count (mass)
  terrace: count
  territory: count (mass)
  terror: (count) mass
  terrorism: (count) mass
  terrorist: count human
  test: count of on in for
  text: count mass
  textbook: count
  thanks: (plural) to for; not about|of (help letter email reply time) → for
  theater: count mass
  theatre: count mass
  theft: (count) mass
  theme: count
  theology: (count) mass
  theorem: count
  theory: count mass that of about
  therapist: count human
  therapy: count mass
  thermometer: count
  thesis: count
  thief: count human
  thing: count
  thinker: count human
  thinking: (count) mass
  thirst: (count) mass
  thought: count mass that of about on
  thread: count (mass)
  threat: count to of from; not for|on|at (environment health society planet humanity wildlife security) → to; not of (environment health) → to; not for (sb) → to
  thriller: count
  throat: count
  thumb: count
  thunder: mass
  thunderstorm: count
  ticket: count for to; not of (concert show match film play game festival) → for
  tie: count
  tiger: count
  tights: plural
  time: count mass infinitive for of
  timetable: count
  tip: count on for about
  tire: count
  tiredness: (count) mass
  tissue: count (mass)
  title: count
  toast: (count) mass
  toaster: count
  tobacco: (count) mass
  toddler: count human
  toe: count
  toilet: count
  tolerance: (count) mass of for towards
  tomato: count
  tomb: count
  ton: count
  tone: count (mass)
  tongs: plural
  tongue: count
  tool: count
  tooth: count
  toothbrush: count
  toothpaste: (count) mass
  top: count (mass)
  topic: count
  torch: count
  tornado: count
  tortoise: count
  torture: (count) mass
  touch: (count) mass
  tour: count
  tourism: mass
  tourist: count human
  tournament: count
  towel: count
  tower: count
  town: count (mass)
  toy: count
  track: count (mass)
  tracksuit: count
  tractor: count
  trade: (count) mass
  trader: count human
  trading: (count) (mass)
  tradition: count mass
  traffic: mass
  tragedy: count mass
  trail: count
  trailer: count
  train: count
  trainee: count human
  trainer: count human
  training: (count) mass
  traitor: count human
  tram: count
  transaction: count
  transfer: count (mass)
  transition: count (mass)
  translation: count mass of from into
  translator: count human
  transparency: (count) mass
  transport: (count) mass
  transportation: (count) mass
  trap: count
  trash: mass
  travel: (count) mass
  traveler: count human
  traveling: (count) mass
  traveller: count human
  travelling: (count) mass
  tray: count
  treasure: count mass
  treasurer: count (mass) human
  treatment: count mass for of
  treaty: count
  tree: count
  trend: count in towards of for
  trial: count (mass)
  triangle: count
  tribe: count
  trick: count
  trip: count to; not in|at (a-country) → to
  trolley: count
  troop: count
  trophy: count
  trouble: (count) mass ing with in; not for|on|at (doing) → in
  trousers: plural
  truck: count
  trumpet: count
  trunk: count
  trust: (count) mass in; not on|to|at (him myself god) → in
  truth: count mass about
  tube: count
  tuition: (count) mass
  tuna: (count) mass
  tune: count
  tunnel: count
  turkey: count (mass)
  turn: count (mass)
  turtle: count
  tutor: count human
  tutorial: count
  tv: count mass
  tweezers: plural
  twin: count human
  type: count (mass)
  typist: count human
  tyre: count
