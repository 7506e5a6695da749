# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  dad: count (mass) human
  daddy: count (mass) human
  damage: (count) mass to from; not on|at|for (environment health body brain nature economy) → to; not of (environment health nature) → to
  dance: count mass
  dancer: count human
  dancing: (count) mass
  danger: count mass that of to for from; not on|at (environment health society) → to
  darkness: (count) mass
  data: (count) mass
  database: count
  dataset: count
  date: count (mass)
  dating: (count) (mass)
  daughter: count human
  daughter-in-law: count human
  dawn: count (mass)
  day: count (mass)
  daylight: (count) mass
  deadline: count
  deal: count
  dealer: count human
  dean: count (mass) human
  death: count mass
  debate: count mass about on over between with; not for (problem topic issue subject) → about
  debt: count mass
  debut: count (mass)
  decade: count
  decision: count infinitive that wh on about
  deck: count (mass)
  decline: count (mass) in of; not of|on (a-figure) → in; not on|in (a-share) → of
  decoration: count mass
  decorator: count human
  decrease: count (mass) in of; not of|on (a-figure) → in; not on|in (a-share) → of
  dedication: (count) mass to
  defeat: count mass
  defence: count mass
  defendant: count human
  defender: count human
  defense: count mass
  definition: count
  degree: count in of from
  delay: count mass in of to
  delegate: count human
  delight: (count) mass
  delivery: count mass
  demand: count mass that for on from; not of|on (product good goods energy food oil water electricity housing service) → for; not on (car ticket) → for
  democracy: count mass
  democrat: count human
  demonstration: count
  demonstrator: count human
  density: (count) mass
  dentist: count human
  department: count
  dependence: (count) mass on upon; not to|from|at → on
  deposit: count
  depression: (count) mass
  depth: count mass
  deputy: count (mass) human
  descendant: count human
  description: count of
  design: count mass
  designer: count human
  desire: count mass infinitive for
  desk: count
  despair: (count) mass
  dessert: count mass
  destination: count
  destiny: (count) mass
  destruction: (count) mass
  detail: count mass
  detective: count human
  determination: (count) mass infinitive
  developer: count human
  development: count mass of in
  device: count
  devil: count (mass)
  diagram: count
  dialogue: count mass
  diamond: count
  diary: count
  dictator: count human
  dictionary: count
  diet: count mass
  dietitian: count human
  difference: count mass between in of from to; not among (two both) → between; not for (two both) → between
  difficulty: count mass ing in with of; not for|on|at (doing) → in
  dignity: (count) mass
  dilemma: count
  dinner: count mass
  dinosaur: count
  diploma: count in; not of|on (a-subject a-language) → in
  diplomat: count human
  direction: count (mass)
  director: count human
  dirt: (count) mass
  disability: count (mass)
  disadvantage: count of to in for; not about|from (doing) → of; not about (sth) → of
  disagreement: count mass with about over between on
  disappointment: count mass at with about to for
  disaster: count mass
  disc: count
  disciple: count human
  discipline: count mass
  disco: count
  discomfort: (count) mass
  discount: count on of for; not in|of|at (ticket clothes product book item) → on
  discovery: count mass
  discrimination: (count) mass against
  discussion: count mass about on of with between over; not for (problem topic issue subject) → about
  disease: count mass
  disgust: (count) mass
  dish: count
  dishwasher: count
  disk: count
  disorder: count
  dissatisfaction: (count) mass with; not about|for|of (service product hotel show) → with
  distance: count mass from to between of
  distinction: count (mass) between
  distress: (count) mass
  distribution: count mass
  district: count
  diver: count human
  diversity: (count) mass
  diving: (count) mass
  division: count (mass)
  divorce: count mass
  doctor: count human
  document: count
  documentary: count
  documentation: (count) mass
  dog: count
  doll: count
  dollar: count
  dolphin: count
  domain: count
  donation: count
  donkey: count
  donor: count human
  door: count
  doorbell: count
  dormitory: count
  dose: count
  dot: count
  doubt: count mass that wh about of; not on|for (sth) → about
  download: count (mass)
  dozen: count
  draft: count
  dragon: count
  drama: count mass
  drawback: count of to; not about|from (doing) → of
  drawer: count
  drawing: count
  dream: count that of about
  dreamer: count human
  dress: count
  drill: count
  drink: count mass
  drinker: count human
  driver: count human
  drop: count in of; not of|on (a-figure) → in; not on|in (a-share) → of
  drug: count
  drum: count
  drummer: count human
  duchess: count (mass) human
  duck: count
  dude: count (mass) human
  duke: count (mass) human
  dusk: count (mass)
  dust: (count) mass
  duty: count mass infinitive to of
