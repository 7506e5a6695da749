# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  qualification: count in for
  quality: count mass
  quantity: count mass
  quarrel: count
  quarter: count
  queen: count (mass) human
  question: count wh about of on for
  questionnaire: count
  queue: count
  quiet: (count) mass
  quiz: count
  quotation: count
  quote: count
  rabbit: count
  race: count (mass)
  racism: (count) mass
  racket: count
  radiation: (count) mass
  radio: count mass
  rage: (count) mass
  rail: count (mass)
  railway: count
  rain: (count) mass
  rainbow: count
  raincoat: count
  ranch: count
  range: count
  ranger: count
  rank: count (mass)
  rap: (count) mass
  rapper: count human
  rat: count
  rate: count
  rating: count
  ratio: count
  ray: count (mass)
  razor: count
  reaction: count mass to of against from; not on|at|for|about (news problem situation decision change) → to
  reader: count human
  reading: count mass
  reality: count mass
  reason: count mass infinitive that wh for behind; not of|about (except support health safety security state economy space cost own) → for
  rebel: count human
  receipt: count for of
  receptionist: count human
  recipe: count for; not of (sth) → for; not about → for
  recipient: count human
  recognition: (count) mass
  recommendation: count infinitive that for on
  record: count (mass)
  recorder: count
  recording: count
  recovery: (count) mass from of in
  recreation: (count) mass
  recruit: count human
  rectangle: count
  recycling: (count) mass
  reduction: count mass in of; not of|on (a-figure) → in; not on|in (a-share) → of
  referee: count human
  reference: count mass to for
  referendum: count
  reflection: count mass
  reform: count mass
  refrigerator: count
  refugee: count human
  refund: count on for of; not about → for
  refusal: count (mass) infinitive of
  region: count
  regret: count mass
  regulation: count mass
  rehearsal: count
  relation: count (mass) to between with
  relationship: count with between to of; not to (parent friend family) → with
  relative: count human
  relaxation: (count) mass
  release: count (mass)
  reliability: (count) mass
  reliance: (count) mass on upon; not to|from|at → on
  relief: (count) mass
  religion: count mass
  remark: count
  remedy: count for
  reminder: count
  rent: (count) mass
  repair: count (mass)
  repetition: (count) mass
  replacement: count for of
  reply: count to from; not of|for|at|on (a-message) → to
  report: count that on about of by
  reporter: count human
  representation: count (mass)
  representative: count human
  republic: count
  republican: count human
  reputation: count mass for as of; not about → for
  request: count infinitive that for from; not of (information help money refund) → for
  requirement: count
  rescuer: count human
  research: mass into on in (about); not about → into|on
  researcher: count human
  reservation: count
  residence: count (mass)
  resident: count human
  resistance: (count) mass to; not at|for (sth) → to
  resolution: count (mass)
  resort: count
  resource: count
  respect: (count) mass for
  respondent: count human
  response: count (mass) to from of; not of|for|at|on (a-message) → to
  responsibility: count mass infinitive for of to towards; not about → for
  rest: count mass
  restaurant: count
  restriction: count on; not in|to|at (smoking car tobacco alcohol cigarette fuel advertising) → on
  result: count of from in
  retail: (count) (mass)
  retailer: count human
  retiree: count human
  retirement: (count) mass
  return: count (mass) to from on of
  revenge: (count) mass
  revenue: (count) mass
  review: count of
  reviewer: count human
  revision: count mass
  revolution: count (mass)
  reward: count for; not of|about (doing) → for
  rhythm: count mass
  ribbon: count
  rice: (count) mass
  riddle: count
  ride: count
  rider: count human
  rifle: count
  right: count (mass) infinitive to of
  ring: count
  riot: count
  rise: count (mass) in of to; not of|on (a-figure) → in; not on|in (a-share) → of
  risk: count mass that of to for; not for|in|about (doing) → of
  rival: count human
  river: count
  road: count
  robber: count human
  robbery: count (mass)
  robot: count
  rock: count mass
  rocket: count
  role: count in of as
  romance: count mass
  roof: count
  room: count mass infinitive for
  roommate: count human
  root: count
  rope: count mass
  rose: count
  round: count (mass)
  roundabout: count
  route: count to from
  routine: count mass
  row: count
  rowing: (count) mass
  rubber: (count) mass
  rubbish: mass
  rucksack: count
  rug: count
  rugby: (count) mass
  rule: count that of for on about
  ruler: count human
  rumor: count that about of
  rumour: count that about of
  runner: count human
