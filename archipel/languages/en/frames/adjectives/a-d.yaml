# What follows each adjective. The notation is explained in ../../frames.yaml.
ADJ:
  able: infinitive
  absent: from; never of|to|in|at (school class work) → from
  absorbed: in by
  acceptable: infinitive to for
  accessible: to by from for
  according: to; never with|on|of|at|by → to
  accountable: to for
  accurate: in to
  accused: of
  accustomed: (infinitive) to; never with|at|of|in|on → to; not object → to
  acquainted: with; not to → with
  active: in
  adamant: that about
  adapted: to for from
  addicted: to; never on|in|with|of|at|by|for → to; not object → to
  adept: at in
  adequate: infinitive for to
  adjacent: to; not of|with|from → to
  advisable: infinitive that for
  afraid: infinitive that of for; never from → of; not with|on|for (spider dog snake height dark death water insect) → of; not object|ing → of
  aimed: at
  akin: to
  alert: to
  alien: to
  alive: with to
  allergic: to; never at|of|on|with|for|against|from → to; not object → to
  amazed: infinitive that wh at by; not of|from|for|on (sth) → at|by
  amazing: infinitive that wh
  ambitious: infinitive for
  amused: infinitive that at by
  angry: (infinitive) that with at about over; not on|to|against|of|from (sb) → with; not of|on (sth) → about; not for (sth) → about; not for (doing) → about; not to|on (other) → with
  annoyed: infinitive that with at about by; not on|to|against|of|from (sb) → with; not of|on (sth) → about
  annoying: infinitive that for to
  anxious: infinitive that about for; not of|on (sth) → about
  apparent: that wh to from
  applicable: to in
  appreciative: of
  apprehensive: that about of
  appropriate: infinitive that for to
  apt: infinitive
  ashamed: infinitive that of about for; not object|ing → of; never from|with → of
  associated: with; not to → with
  astonished: infinitive that at by; not of|from|for|on (sth) → at|by
  attached: to; not at|with|on (letter email sun radiation violence danger risk) → to
  attentive: to
  attractive: to for
  available: infinitive for to from at in on; not in|at (internet web website) → on
  aware: that wh of; not object|ing → of; never about|for → of; not on|with|from (problem danger risk fact importance situation) → of
  awful: infinitive that at for to about
  awkward: infinitive for about with
  bad: infinitive that at for with to about than; never in|on (a-skill) → at; not to|on|at (health environment economy) → for; not to (a-skill) → at; not with|of (a-sport a-subject) → at
  based: on upon in at; never of|from|to (sth) → on; not in (story fact novel book experience idea research evidence event principle trust) → on
  beneficial: infinitive to for; not at|on|of → to|for
  bitter: about at towards
  blind: to in
  bored: with of by; not from|about → with|of
  boring: infinitive for
  bound: infinitive for by to
  brave: infinitive of
  brilliant: infinitive at; never in|on (a-skill) → at
  busy: ing with at in
  capable: of; not object|ing → of; never for|in|to|at|on (doing) → of; never infinitive → of
  careful: infinitive that wh with about of in; not on|for (sth) → about|with
  careless: with about of in
  cautious: infinitive about of in with
  central: to
  certain: infinitive that wh of about; not on (it that this) → of|about
  characteristic: of; not for (region country area culture) → of
  cheap: infinitive
  clear: that wh about on to from of
  clever: infinitive at with of
  close: to with; not from|of|with (somewhere a-country) → to; not with (nature) → to
  comfortable: infinitive ing with in about
  committed: infinitive to; never at|on|for (doing) → to
  common: infinitive that in to among for with
  comparable: to with in; not as|than → to
  compatible: with; never to|of → with
  competent: infinitive in at
  composed: of by; never from|with (amount part) → of
  compulsory: infinitive that for
  concerned: infinitive that about with for by over at in; not of|on → about
  confident: that about in of with; not on|for (sth) → about|in
  confused: wh about by with over
  connected: to with by; not at|on|in (internet network) → to
  conscious: that of; never about|for → of
  considerate: of to towards
  consistent: with in; never to|of → with
  content: infinitive that with
  contrary: to; not of|with|from → to
  convenient: infinitive that for; not to (sb) → for
  convinced: that of by about
  correct: infinitive that in about
  covered: with in by; not of|from (sth except head top) → with|in
  crazy: infinitive about for; not on|of|with (a-sport music fashion car animal) → about
  critical: infinitive that of to for
  cross: with about at; not on|to|against|of|from (sb) → with
  crowded: with; never of|by (sb car) → with
  crucial: infinitive that to for in; not at (sth) → to|for
  cruel: infinitive to of; not with|at (sb) → to
  curious: infinitive that wh about; not of|on (sth) → about; not for (sth) → about
  damaging: to for
  dangerous: infinitive for to; not at|on (health) → for|to; not on (sb) → to|for
  deaf: to
  dear: to
  dedicated: to; never at|on|for (doing) → to
  deficient: in; not of → in
  delighted: infinitive that with at by about for; not of|from|for (sth) → with|about
  dependent: on upon; never of|from|to|in|at → on; not object → on
  depressed: that about by at
  deprived: of; never from → of
  desirable: infinitive that for
  desperate: infinitive for about
  destined: infinitive for
  determined: infinitive that by
  detrimental: to for
  devoid: of; never from|with → of
  devoted: to; never at|on|for (doing) → to
  different: from to than in for; never of → from; not with (other one mine yours ours theirs) → from; not object (sth) → from
  difficult: infinitive for; not to (sb) → for
  disappointed: infinitive that with in at by about; not object (sth) → with; not of|from|for|on (sth) → with|by
  disappointing: infinitive that for
  disgusted: infinitive that with at by
  dissatisfied: with; never of|from|about|for|on → with
  distant: from
  distinct: from
  doubtful: that wh about of
  dressed: in as for like; not with|of (black white red blue green jeans uniform) → in
  due: infinitive to for
