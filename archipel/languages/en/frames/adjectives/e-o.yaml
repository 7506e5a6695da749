# What follows each adjective. The notation is explained in ../../frames.yaml.
ADJ:
  eager: infinitive that for
  early: for
  easy: infinitive for on; not to (sb) → for
  effective: in at against for
  efficient: infinitive at in
  eligible: infinitive for; never of|at → for
  embarrassed: infinitive that about by at for
  embarrassing: infinitive that for
  empty: of
  engaged: in to with on
  enough: infinitive for
  enthusiastic: about over; not of|on (sth) → about; not for (sth) → about; not with (sth) → about
  entitled: infinitive to
  envious: of; never from|on|at|to|with (sb) → of; not for (sb) → of
  equal: to in; not with|as|than → to; not object (amount) → to
  equipped: infinitive with for; never of → with
  equivalent: to; not as|than → to
  essential: infinitive that to for in; not to|of (doing) → for; not at (sth) → to|for
  evident: that from in to
  excellent: at for in; never in|on (a-skill) → at
  excited: infinitive that about at by for; not of|on (sth) → about; not with|from (news idea trip) → about
  exciting: infinitive that for
  exclusive: to of
  exempt: from
  exhausted: from by after with
  expensive: infinitive for
  experienced: in at with; not on|of → in|at; not on (doing a-sport) → at|in
  expert: at in on
  exposed: to; not at|with|on (letter email sun radiation violence danger risk) → to
  fair: infinitive that to on with
  faithful: to; not with|at|for (sb) → to
  familiar: with to; never of|about → with
  famous: for as in among; never of|about|by (sth) → for; not with (sth) → for; not object (sth) → for
  far: from; not of|to (somewhere a-country) → from
  fascinated: infinitive by with; not of|from|for|about|on → by|with
  fascinating: infinitive that wh
  fatal: infinitive to for
  fearful: that of for
  filled: with; never of → with
  fine: infinitive that with for by
  fit: infinitive for
  fitting: that
  focused|focussed: on; not in|to|at (sth doing) → on
  fond: of; not object|ing → of; never on|in|with|about|for|to|at → of; never infinitive → of
  foolish: infinitive of
  foreign: to
  fortunate: infinitive that in for
  frank: with about
  free: infinitive of from for with; not from|for (charge) → of
  friendly: to with towards; not at (sb) → to
  frightened: infinitive that of by about at; never from → of; not with|on|for (spider dog snake height dark death water insect) → of; not with (sth) → by
  frustrated: that with by at about
  full: of; never with (sth sb) → of; not by|from (sb car water) → of; not object (sth sb) → of
  fun: infinitive ing for
  fundamental: to
  funny: infinitive that wh
  furious: that with at about; not on|to|against|of|from (sb) → with; not of|on (sth) → about; not of (doing) → about
  generous: infinitive to with of
  gentle: with on to
  gifted: at in with
  glad: infinitive that about of for; not for (it that this news result prize decision) → about
  good: infinitive that at for to with in of about than; never in|on (a-skill) → at; not object|ing (a-sport playing singing swimming drawing cooking painting) → at; not to|on|at (health environment economy) → for; not to (a-skill) → at; not with|of (a-sport a-subject) → at
  grateful: infinitive that to for; never of|about → for; not with|at (sb) → to; not object (him) → to
  great: infinitive that at for with
  guilty: of about for; never for|in (murder theft fraud) → of; not for (this it crime) → of
  handy: infinitive for with
  happy: infinitive ing that with about for at; not for (news result prize decision) → about; not of|from (sth) → with|about; not of (doing) → about
  hard: infinitive for on; not to (sb) → for
  harmful: infinitive to for; never at|of|with → to; not on → to
  healthy: infinitive for; not to|on|at (health environment economy) → for
  helpful: infinitive to for in with
  hesitant: infinitive about
  honest: infinitive with about in
  honoured|honored: infinitive that by with
  hopeful: that about of for
  hopeless: at with; never in|on (a-skill) → at
  horrible: infinitive that to
  hostile: to towards
  hungry: for
  ideal: infinitive for
  identical: to with in; never than|like → to; not as (sth) → to
  ignorant: of about
  ill: with from
  illegal: infinitive for
  immune: to from; not against|at|for|of (sth) → to
  impatient: infinitive with for at; not to|on (sb) → with
  imperative: infinitive that
  impolite: infinitive to of; not with|at (sb) → to
  important: infinitive that wh to for in
  impossible: infinitive that for; not to (sb) → for
  impressed: infinitive that by with at; not of|from|for|about|on → with|by
  inappropriate: infinitive for to
  incapable: of; never for|in|to|at|on (doing) → of; never infinitive → of
  inclined: infinitive to towards
  incompatible: with; never to|of → with
  inconsistent: with in; never to|of → with
  inconvenient: infinitive for; not to (sb) → for
  independent: of from; not on|to → of|from
  indicative: of
  indifferent: to about towards; not for|at|of → to
  indispensable: to for
  inevitable: that
  inferior: to in; never than → to
  inherent: in to; not of → in
  innocent: of
  insensitive: to
  insistent: that on
  intent: on upon
  interested: infinitive wh in; never on|about|of|at|for|with|by|into → in; never to (sth sb doing) → in; not object|ing → in
  interesting: infinitive that wh to for
  intolerant: of towards to; not with|about|for → of|towards
  involved: in with; never on|at|to|into (sth doing except level side stage) → in
  irrelevant: wh to for; never with|of → to
  irritated: that by with at
  jealous: that of about; never from|on|at|to|with (sb) → of; not for (sb) → of
  keen: infinitive that on for; never in|of|at|to (doing a-sport sport music art) → on; not object|ing → on
  kind: infinitive to of; not with|at (sb) → to
  known: infinitive that for as to by; not with (sth) → for
  lacking: in; not of → in
  late: for with in to; not to|in (supper lunch school work class lesson meeting appointment dinner) → for
  lazy: infinitive about
  legal: infinitive for
  liable: infinitive for to
  likely: infinitive that
  limited: to by in; not at|with|on (letter email sun radiation violence danger risk) → to
  logical: infinitive that
  loyal: to; not with|at|for (sb) → to
  lucky: infinitive that with in for at
  mad: infinitive about at with for; not on|of|with (a-sport music fashion car animal) → about
  mandatory: infinitive that for
  married: to with; never with (sb a-name except child kid son daughter baby family boy girl toddler twin parent) → to
  mean: infinitive to with of; not with|at (sb) → to
  mindful: that of
  natural: infinitive that for to
  near: to; not of|from → to
  necessary: infinitive that for to; not to|of (doing) → for; not to (sb) → for
  nervous: infinitive that about of with around; not of|on (sth) → about; not for (sth) → about
  new: to for in
  nice: infinitive ing that to of about for; not with|at (sb except child kid) → to
  normal: infinitive that for
  notorious: for as; never of|about|by (sth) → for
  obedient: to; not with|at|for (sb) → to
  obligatory: infinitive that for
  obliged: infinitive to for
  oblivious: to of
  obsessed: with by; not of|for|on|in → with
  obvious: that wh to from
  odd: infinitive that
  okay|ok: infinitive that with for
  open: to for about with on; not at (public) → to
  opposed: to; never against|at|with → to
  opposite: to
  optimistic: that about; not of|on (sth) → about
