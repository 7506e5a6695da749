# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  baby: count human
  babysitter: count human
  bachelor: count human
  back: count (mass)
  background: count
  backpack: count
  backpacker: count human
  bacon: (count) mass
  badge: count
  badminton: (count) mass
  bag: count
  baggage: mass
  baker: count human
  bakery: count
  balance: count mass between of
  balcony: count
  ball: count
  balloon: count
  ban: count (mass) on; not in|to|at (smoking car tobacco alcohol cigarette fuel advertising) → on
  banana: count
  band: count
  bandage: count
  bank: count
  banker: count human
  banner: count
  bar: count
  barbecue: count
  barber: count human
  bargain: count
  barista: count human
  barman: count human
  barn: count
  barrel: count
  barrier: count to between against; not of|against (success progress communication learning) → to
  barrister: count human
  bartender: count human
  base: count (mass)
  baseball: (count) mass
  basement: count
  basin: count
  basis: count (mass) for of
  basket: count
  basketball: (count) mass
  bat: count
  bath: count
  bathroom: count
  battery: count
  battle: count (mass) against for with between over
  bay: count
  beach: count
  bead: count
  beam: count
  bean: count
  bear: count
  beard: count
  beast: count
  beautician: count human
  beauty: (count) mass
  bed: count (mass)
  bedroom: count
  bee: count
  beef: (count) mass
  beer: count mass
  beggar: count human
  beginner: count human at in; not in|on (a-sport) → at
  beginning: count
  behalf: count (mass)
  behavior: count mass
  behaviour: count mass
  belief: count mass that in about; not on|to|at (him myself god) → in
  believer: count human
  bell: count
  belongings: plural
  belt: count
  bench: count
  benchmark: count
  beneficiary: count human
  benefit: count mass of to for from in
  bible: count (mass)
  bicycle: count
  bike: count
  biker: count human
  bill: count
  billiards: (count) mass
  billionaire: count human
  bin: count
  binoculars: plural
  biochemistry: (count) mass
  biodiversity: (count) mass
  biographer: count human
  biography: count
  biologist: count human
  biology: (count) mass
  bird: count
  birth: count (mass)
  birthday: count
  biscuit: count
  bishop: count (mass) human
  bit: count (mass)
  blacksmith: count human
  blade: count
  blame: (count) mass
  blanket: count
  block: count
  blog: count
  blogger: count human
  bloke: count human
  blood: (count) mass
  blouse: count
  blow: count (mass)
  board: count (mass)
  boarder: count
  boat: count
  body: count (mass)
  bodyguard: count human
  bomb: count
  bond: count (mass)
  bone: count mass
  bonus: count
  book: count about on by of; not of|from (shakespeare dickens hemingway tolstoy orwell hugo austen) → by
  bookcase: count
  booking: count
  bookkeeper: count human
  booklet: count
  bookmark: count
  bookseller: count human
  bookshelf: count
  bookshop: count
  boot: count
  border: count
  boredom: (count) mass
  borrower: count human
  boss: count human
  botany: (count) mass
  bottle: count
  bottom: count (mass)
  boundary: count
  bouquet: count
  bow: count
  bowl: count
  bowling: (count) mass
  box: count
  boxer: count human
  boxing: (count) mass
  boy: count human
  boyfriend: count human
  bracelet: count
  brain: count (mass)
  branch: count
  brand: count
  bravery: mass
  bread: (count) mass
  break: count
  breakfast: count mass
  breast: count (mass)
  breath: count mass
  brick: count mass
  bricklayer: count human
  bride: count human
  bridegroom: count human
  bridesmaid: count human
  bridge: count
  briefcase: count
  broadcaster: count human
  broccoli: (count) mass
  brochure: count
  broker: count human
  bronze: (count) mass
  broom: count
  brother: count human
  brother-in-law: count human
  brunch: (count) mass
  brush: count
  bubble: count
  bucket: count
  buddy: count (mass) human
  budget: count
  bug: count
  builder: count human
  building: count
  bulb: count
  bull: count
  bullet: count
  bully: count human
  bunch: count
  bundle: count
  bungalow: count
  bureau: count
  burger: count
  burglar: count human
  bus: count
  bush: count
  business: count mass
  businessman: count human
  businesswoman: count human
  butcher: count human
  butler: count human
  butter: (count) mass
  butterfly: count
  button: count
  buyer: count human
  bystander: count human
