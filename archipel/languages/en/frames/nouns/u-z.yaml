# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  umbrella: count
  uncertainty: (count) mass
  uncle: count (mass) human
  undergraduate: count human
  underpants: plural
  understanding: (count) mass that of between
  underwear: mass
  unemployment: mass
  uniform: count
  union: count (mass)
  unit: count
  unity: (count) mass
  universe: count
  university: count (mass)
  update: count
  urgency: (count) mass
  usage: (count) mass
  use: count mass ing of for in
  user: count human
  utility: count (mass)
  vacation: count (mass)
  valley: count
  valuables: plural
  value: count mass
  vampire: count
  van: count
  vandalism: mass
  variable: count
  variation: count mass
  variety: count mass
  vase: count
  vector: count
  vegan: count human
  vegetable: count
  vegetarian: count human
  vegetation: (count) mass
  vehicle: count
  vendor: count human
  venue: count
  verb: count
  verdict: count
  version: count
  vessel: count
  vest: count
  vet: count human
  veteran: count human
  veterinarian: count human
  vicar: count human
  vice: (count) (mass)
  victim: count human of
  victory: count mass over in for
  video: count mass
  view: count that of on about from; not to (issue problem topic subject question) → on
  viewer: count human
  viewpoint: count
  villa: count
  village: count
  villager: count human
  villain: count human
  vinegar: (count) mass
  violation: count
  violence: mass
  violin: count
  violinist: count human
  virtue: count mass
  virus: count
  visa: count
  vision: count mass
  visit: count to from by of; not at|in|of (museum theatre zoo doctor dentist gallery castle) → to; not in|at (a-country) → to
  visitor: count human to from; not of (museum city town country) → to
  vocabulary: (count) mass
  voice: count (mass)
  volcano: count
  volleyball: (count) mass
  volume: count mass
  volunteer: count human
  vote: count (mass) for against on of
  voter: count human
  voucher: count
  vowel: count
  voyage: count
  wage: count
  waist: count
  waiter: count human
  waitress: count human
  walk: count
  walker: count human
  wall: count
  wallet: count
  war: count mass on against with between
  ward: count
  wardrobe: count
  warehouse: count
  warmth: (count) mass
  warning: count that about of against to
  warrior: count human
  waste: (count) mass
  watch: count
  water: (count) mass
  waterfall: count
  wave: count
  way: count infinitive that of to; not for (doing) → of
  weakness: count mass
  wealth: (count) mass
  weapon: count
  weather: mass
  web: count (mass)
  webcam: count
  webinar: count
  website: count
  wedding: count
  week: count
  weekday: count
  weekend: count
  weight: count mass
  welfare: (count) mass
  well: count
  well-being: (count) mass
  west: (count) (mass)
  whale: count
  wheat: (count) mass
  wheel: count
  wheelchair: count
  whisky: (count) mass
  whistle: count
  widow: count human
  widower: count human
  width: (count) mass
  wife: count human
  wig: count
  wildlife: mass
  will: (count) (mass)
  willingness: (count) mass infinitive
  wind: count mass
  window: count
  windsurfing: (count) mass
  wine: count mass
  wing: count
  winner: count human
  winter: count (mass)
  wire: count mass
  wisdom: (count) mass
  wish: count infinitive that for
  witch: count human
  witness: count (mass) human to of
  wizard: count human
  wolf: count
  woman: count human
  wonder: count mass
  wood: count mass
  wool: (count) mass
  word: count
  work: count mass on as for of
  workaround: count
  workbook: count
  worker: count human
  workman: count human
  workmate: count human
  workplace: count
  workshop: count
  world: count
  worm: count
  worry: count mass that about over
  worth: (count) mass
  wound: count
  wrestling: (count) mass
  wrist: count
  writer: count human
  writing: (count) mass
  yacht: count
  yard: count
  year: count
  yoga: (count) mass
  yoghurt: (count) mass
  yogurt: (count) mass
  youngster: count human
  youth: count mass
  zebra: count
  zone: count
  zoo: count
  zoology: (count) mass
