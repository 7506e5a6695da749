# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  habit: count mass of; not for|in|about (doing) → of
  hacker: count human
  hair: count mass
  haircut: count
  hairdresser: count human
  half: count (mass)
  half-brother: count human
  half-sister: count human
  hall: count
  hallway: count
  ham: (count) mass
  hamburger: count
  hammer: count
  hamster: count
  hand: count (mass)
  handbag: count
  handball: (count) mass
  handful: count
  handkerchief: count
  handle: count
  happiness: mass
  harassment: (count) mass
  harbor: count
  harbour: count
  hardware: mass
  harm: (count) mass to in; not on|at|for (environment health body brain nature economy) → to
  harmony: (count) mass
  hat: count
  hate: (count) mass
  hatred: (count) mass of for
  head: count (mass)
  headache: count
  heading: count
  headline: count
  headmaster: count (mass) human
  headmistress: count (mass) human
  headteacher: count (mass) human
  health: mass
  healthcare: (count) mass
  heart: count (mass)
  heat: (count) mass
  heater: count
  heating: (count) mass
  heaven: (count) mass
  hedge: count
  heel: count
  height: count mass
  heir: count (mass) human
  helicopter: count
  hell: (count) mass
  helmet: count
  help: (count) mass with in from for
  helper: count human
  hen: count
  heritage: (count) mass
  hero: count human
  heroine: count human
  highway: count
  hike: count
  hiker: count human
  hiking: (count) mass
  hill: count
  hint: count
  hip: count
  historian: count human
  history: count mass
  hobby: count
  hockey: (count) mass
  holder: count
  hole: count
  holiday: count (mass)
  holidaymaker: count human
  home: count (mass)
  homeowner: count human
  homework: mass
  honesty: mass
  honey: (count) mass
  honor: count mass
  honour: count mass
  hook: count
  hope: count mass that of for; not for|in|about (doing) → of
  horizon: count
  horn: count
  horror: (count) mass
  horse: count
  hospital: count (mass)
  hospitality: (count) mass
  host: count (mass) human
  hostage: count (mass) human
  hostel: count
  hostess: count human
  hotel: count
  hour: count
  house: count
  household: count
  housekeeper: count human
  housemate: count human
  housewife: count human
  housework: mass
  housing: (count) mass
  human: count (mass) human
  humanity: (count) mass
  humankind: mass
  humidity: mass
  humor: (count) mass
  humour: (count) mass
  hunger: (count) mass
  hunter: count human
  hunting: (count) mass
  hurricane: count
  hurry: count infinitive
  husband: count human
  hut: count
  hygiene: mass
  hypothesis: count
  ice: (count) mass
  ice-cream: (count) mass
  icon: count
  idea: count infinitive that wh of for about on
  identity: count mass
  idiot: count human
  idol: count human
  ignorance: (count) mass
  illness: count mass
  illusion: count
  illustration: count
  illustrator: count human
  image: count
  imagination: (count) mass
  immigrant: count human
  immigration: (count) mass
  impact: count mass on of upon; not to|at (sth sb) → on; not in (health environment life people economy society child) → on; not into (sth) → on
  importance: (count) mass of to for
  impression: count that of on
  improvement: count mass in on to of; not on|at (a-language a-subject) → in; not of|on (a-figure) → in
  inability: (count) mass infinitive
  incentive: count (mass) infinitive for
  inch: count
  incident: count
  income: count mass
  increase: count (mass) in of; not of|on (a-figure) → in; not on|in (a-share) → of
  independence: (count) mass from of
  index: count
  individual: count human
  industry: count mass
  inequality: (count) mass
  infant: count human
  infection: count mass
  inflation: (count) mass
  influence: count mass on over of upon; not to|at (sth sb) → on; not in (health environment life people economy society child) → on; not into (sth) → on
  info: (count) (mass)
  information: mass that about on for from; not of|for (how what where course trip hotel accommodation programme price job event activity weather) → about|on
  infrastructure: (count) mass
  ingredient: count
  inhabitant: count human
  initiative: count (mass)
  injection: count
  injury: count mass
  injustice: (count) mass
  ink: (count) mass
  inmate: count human
  inn: count
  innocence: (count) mass
  innovation: count mass
  input: (count) mass
  inquiry: count
  insect: count
  insider: count human
  insight: count mass into; not of|on|about (sth) → into
  inspector: count human
  inspiration: (count) mass for to from
  instance: count (mass)
  instinct: count mass
  institute: count
  institution: count
  instruction: count mass infinitive for on in
  instructor: count human
  instrument: count
  insult: count
  insurance: (count) mass
  integration: (count) mass
  integrity: (count) mass
  intellectual: count human
  intelligence: (count) mass
  intensity: (count) mass
  intention: count (mass) infinitive of; not for|in|about (doing) → of
  interaction: count mass with between
  interest: count mass in of to on; not about|to|at|on (sth doing except loan deposit debt saving mortgage account bond money balance amount capital investment rate) → in; not for (a-sport a-subject music art) → in; not for (product offer company job position work) → in
  interior: count (mass)
  intern: count human
  internet: (count) mass
  internship: count
  interpreter: count human
  interval: count
  intervention: count mass
  interview: count with for
  interviewee: count human
  interviewer: count human
  introduction: count to of; not about (sth) → to
  intruder: count human
  invader: count human
  invention: count
  inventor: count human
  investigation: count mass into of
  investigator: count human
  investment: count mass in of; not on|to (education research technology infrastructure) → in
  investor: count human
  invitation: count infinitive to for from; not at|of|in|on (party wedding dinner conference) → to
  invoice: count
  involvement: (count) mass in with of; not to|at|on (sth) → in
  iron: (count) mass
  irony: (count) mass
  island: count
  isolation: (count) mass
  issue: count
  item: count
  jacket: count
  jail: count (mass)
  jam: (count) mass
  janitor: count human
  jar: count
  jaw: count
  jazz: (count) mass
  jealousy: (count) mass
  jeans: plural
  jeep: count
  jersey: count
  jet: count
  jewel: count
  jeweler: count human
  jeweller: count human
  jewellery: mass
  jewelry: mass
  job: count
  jogger: count human
  jogging: (count) mass
  joke: count
  journal: count
  journalism: (count) mass
  journalist: count human
  journey: count to from through; not in|at (a-country) → to
  joy: (count) mass
  judge: count human
  judgement: count mass
  judgment: count mass
  judo: (count) mass
  jug: count
  juice: (count) mass
  jumper: count
  jungle: count
  juror: count human
  jury: count
  justice: (count) mass
  kangaroo: count
  karate: (count) mass
  keeper: count human
  ketchup: (count) mass
  kettle: count
  key: count to; not of|for (success happiness) → to
  keyboard: count
  kid: count human
  kidnapper: count human
  killer: count human
  kilo: count
  kilogram: count
  kilometer: count
  kilometre: count
  kind: count (mass)
  kindergarten: count (mass)
  kindness: (count) mass
  king: count (mass) human
  kingdom: count
  kiss: count
  kit: count
  kitchen: count
  kite: count
  kitten: count
  knee: count
  knickers: plural
  knife: count
  knight: count human
  knot: count
  know-how: mass
  knowledge: mass that of about; not in|on|for (a-language) → of
