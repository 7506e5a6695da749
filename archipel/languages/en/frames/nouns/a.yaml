# How each noun is counted, and what follows it. The notation is explained in ../../frames.yaml.
NOUN:
  ability: count mass infinitive in
  absence: count mass of from
  abuse: count mass
  academy: count
  accent: count
  acceptance: (count) mass
  access: (count) mass to; not of|at|for|in|on (internet information education water computer library service healthcare) → to; not of|for|in (data resource technology) → to
  accident: count
  accommodation: (count) mass
  account: count of for with
  accountant: count human
  accounting: (count) mass
  accuracy: (count) mass
  accusation: count (mass) that of against
  achievement: count mass in
  acid: count mass
  acquaintance: count human
  act: count (mass)
  action: count mass
  activist: count human
  activity: count mass
  actor: count human
  actress: count human
  ad: count (mass) for about in; not about|of (job post position course show concert exhibition product hotel holiday car film flat) → for; not of (sth except kind type sort theatre company date) → for
  adaptation: count mass
  addict: count human
  addiction: count mass to; not on|for|with|at (sth) → to
  addition: count mass to of
  address: count
  adjective: count
  administration: count mass
  administrator: count human
  admiration: (count) mass for of; not on|to (sth sb) → for
  admirer: count human
  admission: count mass that to of
  adolescence: (count) mass
  adolescent: count human
  adoption: (count) mass
  adult: count human
  adulthood: (count) mass
  advance: count (mass) in on
  advantage: count mass of over in to for; not about|from (doing) → of; not about (sth) → of
  adventure: count mass
  adventurer: count human
  adverb: count
  advert: count for about in; not about|of (job post position course show concert exhibition product hotel holiday car film flat) → for; not of (sth except kind type sort theatre company date) → for
  advertisement: count for about in; not about|of (job post position course show concert exhibition product hotel holiday car film flat) → for; not of (sth except kind type sort theatre company date) → for
  advertiser: count human
  advertising: mass
  advice: mass infinitive that wh on about to for from; not of|for|in (how what) → on|about
  adviser: count human
  advisor: count human
  advocate: count human
  aerobics: (count) mass
  aeroplane: count
  affair: count
  affection: (count) mass for
  afternoon: count
  age: count mass
  agency: count (mass)
  agenda: count
  agent: count human
  aggression: (count) mass
  agreement: count mass infinitive that with on about between to
  agriculture: (count) mass
  aid: (count) mass
  aide: count human
  aim: count (mass) infinitive of; not for (report letter essay proposal article) → of
  air: (count) mass
  aircraft: count
  airline: count
  airplane: count
  airport: count
  aisle: count
  alarm: count
  album: count by; not of|from (picasso monet mozart beethoven bach) → by
  alcohol: (count) mass
  alcoholic: count human
  algebra: (count) mass
  algorithm: count
  allergy: count (mass) to; not of|on|for|against|at (sth) → to
  alley: count
  alliance: count with between
  ally: count human
  alphabet: count
  alternative: count to for; not at (sth) → to
  aluminium: (count) mass
  aluminum: (count) mass
  amateur: count human
  amazement: (count) mass
  ambassador: count human
  ambition: count mass infinitive of for
  ambulance: count
  amendment: count to
  amount: count
  amusement: (count) mass
  analysis: count mass of
  analyst: count human
  ancestor: count human
  angel: count
  anger: (count) mass at about over towards
  angle: count
  animal: count
  animator: count human
  ankle: count
  anniversary: count
  announcement: count that of about
  announcer: count human
  answer: count to for from; not of|for|at|on (question letter problem email request) → to
  ant: count
  anthropologist: count human
  anthropology: (count) mass
  anticipation: (count) mass
  anxiety: count mass about over
  apartment: count
  apology: count for to; not of|about (delay inconvenience mistake) → for
  app: count
  appeal: count (mass) to for against
  appearance: count mass
  appetite: count mass for
  applause: mass
  apple: count
  appliance: count
  applicant: count human
  application: count for to of; not of|to|about (job post position visa scholarship) → for
  appointment: count infinitive with for at as
  appreciation: (count) mass of for
  apprentice: count human
  approach: count to; not of|for|at|on (problem teaching learning education) → to; not about → to
  approval: (count) mass of for from
  apron: count
  aquarium: count
  arch: count
  archaeologist: count human
  archaeology: (count) mass
  archery: (count) mass
  architect: count human
  architecture: (count) mass
  area: count
  arena: count
  argument: count mass that about over with for against between
  aristocrat: count human
  arithmetic: (count) mass
  arm: count
  armchair: count
  army: count
  arrangement: count infinitive for with
  arrival: count (mass) at in of from
  arrogance: (count) mass
  arrow: count
  art: count mass
  article: count about on in by
  artist: count human
  aspect: count of
  assassin: count human
  assembly: count (mass)
  assessment: count mass
  asset: count
  assignment: count
  assistance: (count) mass with in to from
  assistant: count human
  association: count with between of
  assumption: count (mass) that about of
  astronaut: count human
  astronomer: count human
  astronomy: (count) mass
  atheist: count human
  athlete: count human
  athletics: (count) mass
  atmosphere: count mass
  attachment: count
  attack: count (mass) on against by
  attacker: count human
  attempt: count infinitive at on
  attendance: (count) mass at
  attendant: count human
  attendee: count human
  attention: (count) mass to
  attic: count
  attitude: count to towards about; not for|with|against|at|of (life work money problem study) → to|towards
  attorney: count human
  attraction: count mass
  audience: count
  auditor: count human
  aunt: count (mass) human
  auntie: count (mass) human
  author: count human
  authority: count mass infinitive on over
  automation: (count) mass
  autumn: count (mass)
  avenue: count
  award: count
  awareness: (count) mass that of about; not on|for (problem issue danger) → of
  axe: count
