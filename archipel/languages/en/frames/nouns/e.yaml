# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  e-mail: count (mass)
  eagle: count
  ear: count
  earnings: plural
  earring: count
  earth: (count) mass
  earthquake: count
  ease: (count) mass
  east: (count) (mass)
  eater: count human
  ecology: (count) mass
  economics: (count) mass
  economist: count human
  economy: count
  edge: count
  edition: count
  editor: count human
  education: count mass
  educator: count human
  effect: count mass on of upon; not to|at (sth sb) → on; not in (health environment life people economy society child) → on; not into (sth) → on
  effectiveness: (count) mass
  efficiency: (count) mass
  effort: count mass infinitive
  egg: count
  elbow: count
  elder: count human
  election: count
  electrician: count human
  electricity: mass
  electronics: (count) mass
  element: count
  elephant: count
  elevator: count
  email: count (mass)
  embarrassment: (count) mass
  embassy: count
  emergency: count
  emigrant: count human
  emotion: count mass
  empathy: (count) mass
  emperor: count (mass) human
  emphasis: (count) mass on upon; not about → on
  empire: count
  employee: count human
  employer: count human
  employment: (count) mass
  empress: count (mass) human
  encounter: count (mass) with
  encouragement: (count) mass
  encyclopedia: count
  end: count (mass) of to
  ending: count
  enemy: count human
  energy: (count) mass
  enforcement: (count) (mass)
  engine: count
  engineer: count human
  engineering: (count) mass
  englishman: count human
  enjoyment: (count) mass
  enquiry: count
  enterprise: count (mass)
  entertainer: count human
  entertainment: (count) mass
  enthusiasm: (count) mass for about
  enthusiast: count human
  entrance: count to of; not at (building museum park) → to
  entrepreneur: count human
  entry: count mass to into in
  envelope: count
  environment: count
  envy: (count) mass
  episode: count
  equality: (count) mass
  equation: count
  equipment: mass
  equivalent: count (mass)
  era: count
  eraser: count
  error: count mass
  escalator: count
  essay: count on about
  establishment: count (mass)
  estate: count
  euro: count
  evaluation: count mass
  evening: count
  event: count
  evidence: mass that of for against
  evil: (count) mass
  evolution: (count) mass
  exam: count in on
  examination: count
  examiner: count human
  example: count of; not about → of
  excellence: (count) mass
  exception: count to of; not of|from (rule) → to
  exchange: count (mass)
  excitement: (count) mass
  excursion: count to; not in|at (a-country) → to
  excuse: count infinitive for; not of|about (behaviour absence mistake doing) → for
  executive: count human
  exercise: count mass
  exhaustion: (count) mass
  exhibition: count
  existence: (count) mass
  exit: count
  expansion: (count) mass
  expectation: count
  expedition: count
  expense: count mass
  experience: count mass ing of in with as; not about (sth except which) → of|in
  experiment: count on with in
  expert: count human on in at; not of|about (sth) → on|in
  expertise: (count) mass in
  explanation: count mass wh of for
  exploitation: (count) mass
  exploration: (count) mass
  explorer: count human
  explosion: count
  exposure: (count) mass to; not at|with → to
  expression: count mass
  extension: count
  extent: count (mass)
  extinction: (count) mass
  eye: count
  eyebrow: count
  eyewitness: count human
