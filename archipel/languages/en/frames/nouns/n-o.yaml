# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  nail: count
  name: count
  nanny: count human
  nap: count
  napkin: count
  narrative: count (mass)
  narrator: count human
  nation: count
  native: count human
  nature: (count) mass
  navy: count
  necessity: count mass
  neck: count
  necklace: count
  need: count mass infinitive for of; not about → for
  needle: count
  negotiation: count mass
  negotiator: count human
  neighbor: count human
  neighborhood: count
  neighbour: count human
  neighbourhood: count
  nephew: count human
  nerve: count
  nest: count
  net: count
  netball: (count) mass
  network: count
  newcomer: count human
  news: mass that about of on from
  newsletter: count
  newspaper: count
  nickname: count
  niece: count human
  night: count (mass)
  nightclub: count
  nightmare: count
  node: count
  noise: count mass
  nominee: count human
  nonsense: mass
  noon: count (mass)
  north: (count) (mass)
  nose: count
  note: count
  notebook: count
  notion: count
  noun: count
  novel: count by about; not of|from (shakespeare dickens hemingway tolstoy orwell hugo austen) → by
  novelist: count human
  nuisance: count
  number: count
  nun: count human
  nurse: count human
  nursery: count
  nut: count
  nutrition: (count) mass
  obedience: mass
  obesity: (count) mass
  object: count
  objection: count (mass) that to; not against|for|about → to
  objective: count
  obligation: count (mass) infinitive to
  observation: count mass
  observer: count human
  obsession: count (mass) with
  obstacle: count to; not of|against (success progress communication learning) → to
  occasion: count
  occupant: count human
  occupation: count
  ocean: count
  offender: count human
  offer: count infinitive of
  office: count
  officer: count human
  official: count human
  oil: (count) mass
  onion: count mass
  onlooker: count human
  opera: count mass
  operation: count mass
  operator: count human
  opinion: count mass that of on about; not for|to (sth) → on|about; not to (issue problem topic subject question) → on
  opponent: count human
  opportunity: count mass infinitive for of
  opposition: (count) mass to from; not at|for (sth) → to
  optician: count human
  optimism: (count) mass
  optimist: count human
  option: count infinitive of for
  orchestra: count
  order: count mass infinitive for of
  organ: count
  organisation: count mass
  organiser: count human
  organization: count mass
  organizer: count human
  origin: count (mass)
  orphan: count human
  outcome: count
  outfit: count
  outing: count
  outline: count
  output: (count) mass
  outsider: count human
  outskirts: plural
  oven: count
  overalls: plural
  overview: count
  owl: count
  owner: count (mass) human
  ownership: (count) mass
  oxygen: (count) mass
