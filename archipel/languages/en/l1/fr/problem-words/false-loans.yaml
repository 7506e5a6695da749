# Words that French took from English, or made to look English, and uses in its own way.
kind: false-loan
category: NOUN
entries:
  footing:
    risk: high
    means: équilibre, base | a firm hold for the feet, or a basis | He lost his footing on the ice.
    not: footing | jogging | I go jogging on Sundays.
    quiet:
      - "[lemma=lose|keep|find|regain] ANY{0,4} @ANY"
      - "[lemma=equal|firm|sound|solid|same] @ANY"
  parking:
    risk: medium
    also: parkings
    means: le stationnement | the act of leaving a car somewhere | Parking is free on Sundays.
    not: un parking | a car park | We met in the car park.
    quiet:
      - "@ANY NOUN"
      - "[lemma=free|no|street] @ANY"
    alert: "[lemma=a|the] @ANY (PUNCT|ADP | [lemma=be])"
  planning:
    risk: medium
    also: plannings
    means: la planification | the act of making plans | The trip needs careful planning.
    not: un planning | a schedule | Here is my schedule for the week.
    quiet:
      - "@ANY NOUN"
      - "(of|and|ADJ|NOUN | [lemma=in]) @ANY"
    alert: a|my|your|our @ANY
  camping:
    risk: medium
    also: campings
    means: le camping (activité) | the activity of sleeping in tents | We go camping every July.
    not: un camping | a campsite | The campsite has a pool.
    quiet:
      - "[lemma=go|for|like|love|enjoy] @ANY"
      - "@ANY NOUN"
    alert: "[lemma=a|the] @ANY (PUNCT|ADP | [lemma=be])"
  smoking:
    risk: low
    means: le fait de fumer | the habit of using tobacco | Smoking is bad for you.
    not: un smoking | a dinner jacket | He wore a dinner jacket.
    alert:
      - "[lemma=wear] ANY{0,4} @ANY"
      - a @ANY PUNCT|ADP
  jogging:
    risk: low
    means: la course à pied | running slowly for exercise | Jogging keeps me fit.
    not: un jogging | a tracksuit | She put on a tracksuit.
    alert:
      - "[lemma=wear] ANY{0,4} @ANY"
      - a|my @ANY
  basket:
    risk: low
    means: panier | a container with a handle | The eggs are in the basket.
    not: le basket, des baskets | basketball, trainers | I play basketball in my new trainers.
    alert:
      - "[lemma=play|wear] ANY{0,4} @ANY"
      - "[lemma=pair] of @ANY"
  foot:
    risk: low
    means: pied | the end of the leg | My foot hurts.
    not: le foot | football | We play football after school.
    alert:
      - "[lemma=play] @ANY"
      - "@ANY [lemma=match|team]"
  volley:
    risk: medium
    means: volée | a hit before the ball lands | She won the point with a volley.
    not: le volley | volleyball | We played volleyball on the beach.
    quiet:
      - "@ANY of"
      - "[lemma=tennis|goal]"
    alert: "[lemma=play] @ANY"
  pressing:
    risk: high
    means: pressage | the act of squeezing or ironing | The oil comes from the first pressing.
    not: un pressing | a dry cleaner's | Take the coat to the dry cleaner's.
    quiet: "[lemma=oil|record|grape]"
  dressing:
    risk: low
    means: vinaigrette, pansement | a salad sauce, or a cover for a wound | This dressing has too much vinegar.
    not: un dressing | a walk-in wardrobe | The bedroom has a walk-in wardrobe.
    quiet: "@ANY NOUN"
    alert: clothes | [lemma=bedroom|clothes]
  living:
    risk: low
    means: gagne-pain | the way you earn money | She writes for a living.
    not: un living | a living room | We sat in the living room.
    quiet: "@ANY NOUN"
    alert: "[lemma=in] [lemma=the] @ANY"
  dancing:
    risk: low
    means: la danse | moving to music | I love dancing.
    not: un dancing | a dance hall | They met at a dance hall.
    alert: a @ANY PUNCT|ADP
  bowling:
    risk: low
    means: le bowling (jeu) | the game | We went bowling.
    not: un bowling | a bowling alley | The town has a bowling alley.
    alert: "[lemma=a|the] @ANY PUNCT|ADP"
  brushing:
    risk: high
    means: brossage | cleaning with a brush | Regular brushing protects your teeth.
    not: un brushing | a blow-dry | I had a cut and blow-dry.
    quiet: "[lemma=tooth|dog|coat]"
  lifting:
    risk: low
    category: NOUN VERB
    means: levage | raising something | Avoid heavy lifting.
    not: un lifting | a facelift | The actor has had a facelift.
    alert: a @ANY PUNCT|ADP|CCONJ
  shampooing:
    risk: low
    category: NOUN VERB
    means: le lavage au shampoing | the act of washing with shampoo | Daily shampooing dries the hair.
    not: un shampooing | shampoo | I bought some shampoo.
    alert:
      - a|some|my|of @ANY
      - "[lemma=buy] @ANY"
  relooking:
    risk: high
    category: NOUN VERB ADJ PROPN X
    means: ce mot n'existe pas | there is no such noun | She has a new look.
    not: un relooking | a makeover | The shop has had a makeover.
  zapping:
    risk: low
    category: NOUN VERB
    means: le fait de détruire d'un coup | destroying in a flash | The game is all about zapping aliens.
    not: le zapping | channel-hopping | Channel-hopping wastes my evenings.
    alert:
      - "[lemma=do|make] @ANY"
      - tv | [lemma=television|channel]
  forcing:
    risk: low
    category: NOUN VERB
    means: le fait de forcer | making something happen | The forcing of bulbs needs warmth.
    not: faire le forcing | to put pressure on | They put pressure on us to sign.
    alert: "[lemma=do|make] ANY{0,4} [lemma=the] @ANY"
  listing:
    risk: low
    means: annonce, inscription sur une liste | an item on a list | I saw the listing for the flat.
    not: un listing | a printout | Check the names on the printout.
  mailing:
    risk: low
    means: envoi postal | sending by post | The mailing of the forms begins today.
    not: un mailing | a mailshot | The mailshot reached 5,000 homes.
  standing:
    risk: low
    means: réputation | reputation | Her standing in the party is high.
    not: de standing | luxury | They bought a luxury flat.
    alert: "[lemma=hotel|flat|apartment]"
  shooting:
    risk: low
    means: fusillade, tir | firing a gun | Two people died in the shooting.
    not: un shooting | a photo shoot | The model is at a photo shoot.
    alert: "[lemma=photo|model|fashion]"
  tennisman:
    risk: high
    category: NOUN ADJ PROPN X
    also: tennismen tenniswoman
    means: ce mot n'existe pas | there is no such word | He plays tennis.
    not: un tennisman | a tennis player | He is a famous tennis player.
  rugbyman:
    risk: high
    category: NOUN ADJ PROPN X
    also: rugbymen
    means: ce mot n'existe pas | there is no such word | He plays rugby.
    not: un rugbyman | a rugby player | My cousin is a rugby player.
  recordman:
    risk: high
    category: NOUN ADJ PROPN X
    also: recordmen recordwoman
    means: ce mot n'existe pas | there is no such word | She holds the record.
    not: un recordman | a record holder | He is the world record holder.
  baby-foot:
    risk: high
    category: NOUN ADJ PROPN X
    also: babyfoot
    means: ce mot n'existe pas | there is no such word | The café has a football table.
    not: le baby-foot | table football | We played table football.
  talkie-walkie:
    risk: high
    category: NOUN ADJ PROPN X
    means: ce mot se dit dans l'autre sens | the two halves come the other way round | The guard has a walkie-talkie.
    not: un talkie-walkie | a walkie-talkie | Call me on the walkie-talkie.
  camping-car:
    risk: high
    category: NOUN ADJ PROPN X
    also: camping-cars
    means: ce mot n'existe pas | there is no such word | We go camping by car.
    not: un camping-car | a camper van | They toured Spain in a camper van.
  auto-stop:
    risk: high
    category: NOUN ADJ PROPN X
    also: autostop
    means: arrêt automatique | a device that stops a machine | The kettle has an auto-stop.
    not: l'auto-stop | hitchhiking | Hitchhiking is a cheap way to travel.
  flipper:
    risk: medium
    means: nageoire, palme | a flat limb or shoe for swimming | The seal waved a flipper.
    not: un flipper | a pinball machine | The bar has a pinball machine.
    quiet: dive | [lemma=seal|swim|dolphin|turtle|dive|whale|mask]
  speaker:
    risk: low
    means: orateur, haut-parleur | someone who gives a talk, or a loudspeaker | The next speaker is a doctor.
    not: un speaker | an announcer | The announcer read the news.
    alert: tv | [lemma=television]
  pull:
    risk: medium
    means: traction | the act of pulling | Give the rope a pull.
    not: un pull | a jumper | Put on a warm jumper.
    quiet:
      - "@ANY of|on"
      - gravitational @ANY
    alert: "[lemma=wear|wool|warm]"
  sweat:
    risk: low
    means: sueur | the water on your skin when you are hot | Sweat ran down his face.
    not: un sweat | a sweatshirt | She wore a grey sweatshirt.
    alert: "[lemma=wear] ANY{0,4} @ANY"
  short:
    risk: low
    means: court métrage, court-circuit | a short film, or an electrical fault | The festival opens with a short.
    not: un short | shorts | He was wearing shorts.
    alert: "[lemma=wear] ANY{0,4} a @ANY"
  string:
    risk: low
    means: ficelle, corde | thin cord | Tie it with string.
    not: un string | a thong | She bought a thong.
    alert: "[lemma=wear] ANY{0,4} @ANY"
  box:
    risk: low
    means: boîte | a container | Put it in the box.
    not: la boxe, un box | boxing, a lock-up garage | He does boxing on Fridays.
    alert: "[lemma=do|play|practise|practice] @ANY"
  catch:
    risk: low
    means: prise, piège | the act of catching, or a hidden problem | What a good catch!
    not: le catch | wrestling | He watches wrestling on television.
    alert:
      - "[lemma=watch] @ANY"
      - "@ANY [lemma=match]"
  goal:
    risk: low
    means: but | a point scored, or an aim | She scored a goal.
    not: le goal | the goalkeeper | The goalkeeper stopped the ball.
    alert: "[lemma=be] [lemma=the] @ANY of ANY{0,4} [lemma=team]"
  spot:
    risk: low
    means: endroit, tache, bouton | a place, or a small mark | This is a good spot for a picnic.
    not: un spot | a spotlight, a commercial | A spotlight lit the singer.
    alert: "(advertising | [lemma=advertising|publicity]) @ANY"
  people:
    risk: low
    means: les gens | men, women and children | Many people came.
    not: un people | a celebrity | The magazine is full of celebrities.
    alert: "@ANY [lemma=magazine|press]"
  snack:
    risk: low
    means: en-cas | a small meal | I had a snack at four.
    not: un snack | a snack bar | We ate at a snack bar.
    alert: "[lemma=in|at] [lemma=a|the] @ANY PUNCT|ADP"
  self:
    risk: low
    means: le moi | your own nature | He is his old self again.
    not: un self | a self-service restaurant | We eat in the self-service restaurant.
    alert: "[lemma=eat] ANY{0,4} @ANY"
  scotch:
    risk: medium
    means: whisky écossais | whisky from Scotland | He poured a scotch.
    not: du scotch | sticky tape | Fix it with sticky tape.
    quiet: "[lemma=drink|glass|whisky|pour|bottle]"
