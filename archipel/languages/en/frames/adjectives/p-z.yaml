# What follows each adjective. The notation is explained in ../../frames.yaml.
ADJ:
  packed: with; never of|by (sb car) → with
  painful: infinitive for to
  parallel: to with
  particular: about to
  passionate: about; not on|of|with (a-sport music fashion car animal) → about
  patient: with; not to|on (sb) → with
  peculiar: to
  perfect: infinitive for
  pessimistic: about; not of|on (sth) → about
  pleasant: infinitive to for
  pleased: infinitive that with about at by for; not of|from|for (sth) → with|about; not object (sth) → with
  pointless: infinitive ing
  polite: infinitive to of; not at (sb) → to
  poor: at in
  popular: with among in for as; not for|between|to (people teenager tourist student child youngster) → with|among; not between → with|among
  positive: that about for
  possible: infinitive that for; not to (sb) → for
  practical: infinitive for
  preferable: infinitive that to
  pregnant: with by
  preoccupied: with by
  prepared: infinitive for
  present: at in
  prior: to
  probable: that
  proficient: in at; not on|of → in|at
  prone: infinitive to; not for|of|at|on → to
  proper: that
  proportional: to; not as|than → to
  protective: of towards
  proud: infinitive that of; not object|ing → of; never about|with|from → of; not on (sb work country result) → of; not for (myself work country result) → of
  puzzled: wh by about at
  qualified: infinitive for in as; not to|of (job post position) → for
  quick: infinitive at with
  rare: infinitive that for
  ready: infinitive for with; not of|at (exam test trip) → for; not to (exam test trip) → for
  reasonable: infinitive that for
  related: to by; never with → to; not object (sth) → to
  relative: to
  relevant: to for; never with|of → to
  reliant: on upon; never of|from|to|in|at → on
  relieved: infinitive that at by about of
  reluctant: infinitive
  remarkable: infinitive that wh for
  reminiscent: of
  renowned: for as; never of|about|by (sth) → for
  representative: of
  resistant: to; not against|at|for|of (sth) → to
  respectful: of to towards; not with (sb) → to|towards; not with (sth) → of
  responsible: for to; never of|about|on → for; not object|ing → for
  responsive: to
  restricted: to by; not at|with|on (letter email sun radiation violence danger risk) → to
  rich: in with; never of|on (vitamin protein fibre mineral resource iron calcium) → in
  ridiculous: infinitive that
  right: infinitive that about for in
  risky: infinitive for
  rude: infinitive to about of; not with|at (sb) → to
  sad: infinitive that about for at; not for (news result prize decision) → about
  safe: infinitive from for with
  satisfied: infinitive that with by; not object (sth) → with; never of|from|about|for|on → with
  scared: infinitive that of by about for; never from → of; not with|on|for (spider dog snake height dark death water insect) → of
  sceptical|skeptical: that about of; not on|for → about|of
  secure: in from against about
  selfish: infinitive of
  sensible: infinitive of about
  sensitive: to about; not at|with|of|for (cold heat light noise criticism pain) → to
  separate: from
  serious: about
  shocked: infinitive that at by; not of|from|for|on (sth) → at|by
  shocking: infinitive that
  short: of on for with in; never in|with|from (money cash) → of; not on (breath) → of
  shy: infinitive of about with
  sick: of with from at; not from (doing) → of
  significant: that for to in
  silly: infinitive of
  similar: to in; never with|than|like|of → to; not object → to; not as (sth sb) → to
  simple: infinitive for
  skilled|skilful|skillful: at in with; not on (doing a-sport) → at|in
  slow: infinitive at in
  smart: infinitive about
  sorry: infinitive that for about; not of|on → for|about; not to (doing) → for
  specialised|specialized: in for; not on|at (sth doing) → in
  specific: to about; not of (sth sb) → to
  strange: infinitive that wh to for
  strict: with about on; not to|on (sb) → with
  stuck: in on with at for
  stupid: infinitive of
  subject: to
  successful: in at with as; not on (life career business study job) → in
  sufficient: infinitive for
  suitable: infinitive for to as; not to (sb) → for; never of|with (sb) → for
  suited: to for
  superior: to in; never than → to
  supportive: of
  supposed: infinitive
  sure: infinitive that wh of about; not on (it that this) → of|about
  surprised: infinitive that wh at by about; not of|from|for|on (sth) → at|by
  surprising: infinitive that wh to for
  surrounded: by with; not of|from → by
  susceptible: to; not for|of|at|on → to
  suspicious: that of about; not on|from|for → of
  sympathetic: to towards
  synonymous: with
  talented: at in
  terrible: infinitive that at for with about; never in|on (a-skill) → at
  terrified: infinitive that of by at; never from → of; not with|on|for (spider dog snake height dark death water insect) → of
  thankful: infinitive that for to; never of|about → for; not with|at (sb) → to
  thirsty: for
  thrilled: infinitive that with at about by
  tired: of from after; never about → of
  tolerant: of towards to; not with|about|for → of|towards
  tough: infinitive on for with
  tricky: infinitive
  true: that of for to
  typical: infinitive of for; not for (region country area culture) → of; never from → of; not for (sb sth) → of
  unable: infinitive
  unacceptable: infinitive that to for
  unaware: that wh of; never about|for → of
  uncertain: wh about of
  unclear: wh about to on
  uncomfortable: infinitive ing with about in
  uncommon: infinitive for
  uneasy: about with
  unfair: infinitive that to on of; not with|at (sb) → to
  unfaithful: to; not with|at|for (sb) → to
  unfamiliar: with to; never of|about → with
  unfit: infinitive for
  unfortunate: infinitive that for
  unfriendly: to towards; not with|at (sb) → to
  unhappy: infinitive that with about at; not for (news result prize decision) → about; not of|from (sth) → with|about
  unhealthy: infinitive for; not to|on|at (health environment economy) → for
  unique: to in; not of (sth sb) → to
  unkind: infinitive to of; not with|at (sb) → to
  unknown: wh to
  unlikely: infinitive that
  unlucky: infinitive that with in
  unnecessary: infinitive for
  unpleasant: infinitive to for
  unrelated: to
  unsafe: infinitive for
  unsatisfied: with; never of|from|about|for|on → with
  unsuitable: for to; not to (sb) → for; never of|with (sb) → for
  unsure: wh of about
  unusual: infinitive that for
  unwilling: infinitive
  unwise: infinitive
  unworthy: of; not for|to (sth) → of
  upset: infinitive that about by with at over; not on|to|against|of|from (sb) → with; not of|on (sth) → about; not for (sth) → about; not of (doing) → about
  urgent: infinitive that
  used: infinitive to for as in by
  useful: infinitive for to in as; not to|of (doing) → for
  useless: infinitive ing at for to
  usual: infinitive for
  valid: for
  valuable: infinitive to for
  visible: to from
  vital: infinitive that to for; not at (sth) → to|for
  vulnerable: to; not against|at|for|of (sth) → to
  wary: of about
  weak: at in on from with; not on (a-skill) → at
  weary: of from
  welcome: infinitive to at in
  well-known: that for as to; never of|about|by (sth) → for
  willing: infinitive
  wise: infinitive of
  wonderful: infinitive that for
  worried: that wh about by for over; never of → about; not on|from (exam problem result health money situation it) → about; not object (sth) → about
  worth: object ing; never infinitive → ing
  worthwhile: infinitive ing
  worthy: infinitive of; not for|to (sth) → of
  wrong: infinitive that with about in for of
