# Nouns of people, feelings and leisure.
kind: false-friend
category: NOUN
entries:
  parent:
    risk: low
    means: père ou mère | a mother or father | Both my parents are nurses.
    not: parent (de la famille) | relative | I have relatives in Canada.
    alert: "[lemma=distant|close] @ANY"
  stranger:
    risk: medium
    means: inconnu | someone you do not know | A stranger asked me the way.
    not: étranger | foreigner | Many foreigners work here.
    quiet:
      - "[lemma=complete|total|perfect|no] @ANY"
      - "[lemma=talk|speak] [lemma=to] ANY{0,4} @ANY"
    alert: "[lemma=country|language|abroad|tourist]"
  comedian:
    risk: medium
    means: comique | someone who tells jokes on stage | The comedian made us laugh.
    not: comédien | actor | The actor forgot his lines.
    quiet: "[lemma=laugh|joke|funny|comedy|stand-up]"
    alert: "[lemma=theatre|role|play]"
  spectacle:
    risk: medium
    means: spectacle frappant | a striking sight | The eruption was quite a spectacle.
    not: spectacle | show | The show starts at eight.
    quiet:
      - "@ANY of"
      - "[lemma=wear]"
    alert: "[lemma=ticket|theatre|start]"
  representation:
    risk: medium
    means: représentation (image, porte-parole) | a picture of something, or speaking for someone | The map is a representation of the coast.
    not: représentation (théâtrale) | performance | The performance lasts two hours.
    quiet:
      - "@ANY of"
      - "[lemma=legal|political|proportional|visual] @ANY"
    alert: "[lemma=theatre|ticket|actor|show]"
  repetition:
    risk: medium
    means: répétition (redite) | saying or doing again | Avoid repetition in your essay.
    not: répétition (de théâtre) | rehearsal | The choir has a rehearsal tonight.
    quiet:
      - "@ANY of"
      - "[lemma=avoid|word]"
    alert: "[lemma=theatre|orchestra|band|concert]"
  emission:
    risk: medium
    means: rejet (de gaz, de lumière) | gas or light sent out | Carbon emissions must fall.
    not: émission | programme | I watched a programme about sharks.
    quiet: co2 | [lemma=carbon|gas|reduce|greenhouse|light|climate]
    alert: tv | [lemma=television|radio|watch]
  chain:
    risk: low
    means: chaîne (de métal, de magasins) | linked rings, or a group of shops | My bike chain broke.
    not: chaîne (de télévision) | channel | Which channel is the match on?
    alert: "(tv | [lemma=television]) @ANY"
  personage:
    risk: high
    means: personnalité | an important person | A royal personage opened the fair.
    not: personnage | character | The main character is a spy.
  figure:
    risk: low
    means: chiffre, silhouette | a number, or a shape | The figure for May is higher.
    not: figure | face | Wash your face.
    alert: "[lemma=wash] ANY{0,4} @ANY"
  front:
    risk: low
    means: devant, avant | the forward part | Sit at the front.
    not: front | forehead | She kissed his forehead.
    alert: on my|his|her @ANY PUNCT
  chance:
    risk: low
    means: possibilité, hasard | a possibility | We have a chance of winning.
    not: chance | luck | I had a lot of luck.
    alert:
      - '[lemma=good] @ANY "!"'
      - "[lemma=lot] of @ANY"
      - "[lemma=have] @ANY"
  hazard:
    risk: medium
    means: danger | a danger | Ice is a hazard for drivers.
    not: hasard | chance | We met by chance.
    quiet:
      - "[lemma=health|fire|safety|natural] @ANY"
      - "[lemma=risk|danger]"
    alert: by @ANY
  deception:
    risk: high
    means: tromperie | making someone believe a lie | He got the money by deception.
    not: déception | disappointment | The film was a disappointment.
    quiet: "[lemma=lie|fraud|trick]"
    alert: "[lemma=big|great|my] @ANY"
  envy:
    risk: medium
    means: jalousie | wanting what another has | She looked at his bike with envy.
    not: avoir envie de | to feel like | I feel like dancing.
    quiet:
      - with|of @ANY
      - "[lemma=the] @ANY of"
      - "[lemma=jealousy]"
    alert:
      - "[lemma=have] ANY{0,4} @ANY"
      - "@ANY [lemma=to]"
  humour:
    risk: low
    also: humor
    means: humour | what makes people laugh | He has a dry sense of humour.
    not: humeur | mood | She is in a good mood.
    alert:
      - "[lemma=in] a ANY{0,4} @ANY"
      - "[lemma=bad] @ANY"
  sympathy:
    risk: medium
    means: compassion | pity for someone's trouble | You have my deepest sympathy.
    not: sympathie | liking | I took a liking to her at once.
    quiet:
      - "[lemma=death|loss|victim|express]"
      - "[lemma=deep] @ANY"
  conscience:
    risk: medium
    means: conscience morale | your sense of right and wrong | My conscience is clear.
    not: conscience (lucidité) | awareness, consciousness | Awareness of the risk is growing.
    quiet:
      - "[lemma=guilty|clear|good|bad] @ANY"
      - "[lemma=moral]"
    alert: "[lemma=take|lose|have] @ANY"
  confidence:
    risk: low
    means: confiance | trust | I have confidence in you.
    not: une confidence | a secret | She told me a secret.
    alert: "[lemma=make|tell] ANY{0,4} a @ANY"
  grief:
    risk: medium
    means: chagrin | deep sadness | Her grief lasted for years.
    not: grief | grievance | The staff have a grievance.
    quiet: "[lemma=death|loss|die|pain|sorrow|feel]"
  trouble:
    risk: low
    means: ennuis | problems | He is in trouble again.
    not: trouble (médical) | disorder | She has a sleep disorder.
    alert: "(mental|eating | [lemma=sleep|eating]) @ANY"
  fault:
    risk: low
    means: tort, défaut | blame, or a defect | It is not my fault.
    not: faute | mistake | I made a spelling mistake.
    alert:
      - "[lemma=make|do] ANY{0,4} @ANY"
      - "(spelling | [lemma=spelling|grammar]) @ANY"
  default:
    risk: medium
    means: valeur par défaut, défaut de paiement | a preset choice, or failure to pay | The default is black ink.
    not: défaut | fault | Impatience is his worst fault.
    quiet:
      - by @ANY
      - "@ANY NOUN"
      - setting | [lemma=loan|debt|setting]
    alert:
      - "[lemma=quality]"
      - "[lemma=main|big|bad] @ANY"
  advice:
    risk: low
    means: conseils | what you suggest that someone do | She gave me good advice.
    not: avis | opinion | In my opinion, it is too late.
    alert:
      - "[lemma=in|to] my @ANY"
      - "[lemma=change] ANY{0,4} @ANY"
  comprehension:
    risk: medium
    means: compréhension (d'un texte) | grasping the meaning | The test checks reading comprehension.
    not: compréhension (indulgence) | understanding | Thank you for your understanding.
    quiet: "(reading|listening|beyond | [lemma=reading|listening|language]) @ANY"
    alert: your @ANY
  distraction:
    risk: medium
    means: ce qui déconcentre | something that breaks your attention | My phone is a distraction.
    not: distractions | entertainment | The town offers little entertainment.
    quiet:
      - "[lemma=attention|concentrate|focus|avoid]"
      - "@ANY from"
  animation:
    risk: medium
    means: dessin animé, entrain | cartoon making, or liveliness | The animation in this film is superb.
    not: animations | activities | The campsite runs activities for children.
    quiet: "[lemma=film|computer|cartoon|studio|video]"
  souvenir:
    risk: high
    means: objet souvenir | an object kept from a place | I bought a souvenir in Venice.
    not: souvenir | memory | I have happy memories of that summer.
    quiet: "[lemma=buy|shop|sell|gift|bring|stall]"
    alert: "[lemma=good|bad|childhood|happy] @ANY"
  fantasy:
    risk: low
    means: rêve, imaginaire | something imagined | He lives in a world of fantasy.
    not: fantaisie | imagination, whim | Her cooking lacks imagination.
  phantasm:
    risk: high
    means: apparition | a ghostly illusion | A phantasm rose from the lake.
    not: fantasme | fantasy | Living on an island is his fantasy.
  genie:
    risk: medium
    means: génie (des contes) | a magic spirit | The genie granted three wishes.
    not: génie | genius | She is a genius at chess.
    quiet: "[lemma=lamp|wish|bottle|magic]"
  spirit:
    risk: low
    means: âme, état d'esprit | the soul, or an attitude | They have a good team spirit.
    not: esprit | mind | An idea came to my mind.
    alert: "[lemma=open] @ANY"
  sense:
    risk: low
    means: sens, bon sens | meaning, feeling or judgement | That makes sense.
    not: sens (direction) | direction | Cars came from the other direction.
    alert: "[lemma=opposite|other|wrong] @ANY"
  rumour:
    risk: low
    also: rumor
    means: bruit qui court | a story that may be false | I heard a rumour about her.
    not: rumeur (bruit sourd) | murmur | We heard the murmur of the crowd.
  surname:
    risk: medium
    means: nom de famille | a family name | Please spell your surname.
    not: surnom | nickname | His nickname is Red.
    quiet: "[lemma=name|spell|family]"
    alert: "[lemma=friend|call]"
  marriage:
    risk: low
    means: vie conjugale | being married | Their marriage lasted fifty years.
    not: mariage (cérémonie) | wedding | We were invited to the wedding.
    alert: "[lemma=invite|guest|dress]"
  anniversary:
    risk: medium
    means: anniversaire (d'un événement) | the yearly date of an event | It is their wedding anniversary.
    not: anniversaire (de naissance) | birthday | My birthday is in June.
    quiet:
      - "(wedding | [lemma=wedding] | [shape=ordinal]) @ANY"
      - "@ANY of"
    alert:
      - "[lemma=my|happy] @ANY"
      - "[lemma=cake]"
  vacancy:
    risk: medium
    means: poste vacant, chambre libre | a free job or room | We have a vacancy for a cook.
    not: vacances | holiday | I spent my holiday in Spain.
    quiet: "[lemma=job|fill|apply|post|position]"
    alert: "[lemma=summer|spend|during]"
  infant:
    risk: low
    means: nourrisson | a baby | The infant slept in her arms.
    not: enfant | child | A child of ten can do it.
  adept:
    risk: medium
    means: expert | someone very skilled | He is an adept at chess.
    not: adepte | fan, follower | She is a fan of yoga.
    quiet: "@ANY at"
  amateur:
    risk: low
    means: non-professionnel | someone who is not a professional | The team are all amateurs.
    not: amateur de | lover of | He is a lover of jazz.
    alert: "@ANY of"
  partition:
    risk: medium
    means: cloison, division | a dividing wall, or a division | A glass partition splits the office.
    not: partition | score | The pianist opened the score.
    quiet: "[lemma=wall|disk|country|glass]"
    alert: "[lemma=music|piano|play]"
  battery:
    risk: low
    means: pile, batterie électrique | a store of electricity | My battery is flat.
    not: batterie (musique) | drums | She plays the drums.
    alert: "[lemma=play] ANY{0,4} @ANY"
  critic:
    risk: medium
    means: un critique | someone who judges art or ideas | The critic hated the film.
    not: une critique | criticism, review | The film had a good review.
    quiet:
      - "[lemma=film|art|literary|music] @ANY"
      - "@ANY [lemma=say|argue|claim|have|praise]"
    alert: "[lemma=make|read|receive|write] ANY{0,4} @ANY"
  lunatic:
    risk: high
    category: NOUN ADJ
    means: fou | a mad person | He drives like a lunatic.
    not: lunatique | moody | My sister is rather moody.
    quiet:
      - "[lemma=like] a @ANY"
      - "@ANY [lemma=asylum]"
  scene:
    risk: medium
    means: scène (d'un film), lieu d'un événement | part of a story, or the place of an event | The last scene made me cry.
    not: la scène (les planches) | stage | The band came on stage.
    quiet:
      - "@ANY [lemma=of|from|where|in]"
      - "[lemma=film|movie|crime|police]"
      - "[lemma=behind|at] ANY{0,4} @ANY"
      - "(ADJ|NOUN | [lemma=this]) @ANY"
    alert:
      - on|onto @ANY
      - on|onto [lemma=the] @ANY
  material:
    risk: low
    means: matière, documentation | a substance, or information | Glass is a hard material.
    not: matériel | equipment | The club lends you the equipment.
    alert:
      - "(sports|camping|climbing | [lemma=camping|computer|ski|climbing]) @ANY"
      - "@ANY for [form=ing]"
  reparation:
    risk: high
    means: dédommagement | payment for a wrong | The victims asked for reparation.
    not: réparation | repair | The repair took two days.
    quiet: "[lemma=war|slavery|victim]"
  precision:
    risk: medium
    means: exactitude | exactness | She works with great precision.
    not: des précisions | details | Could you send me more details?
    quiet:
      - with|of ANY{0,4} @ANY
      - "@ANY of|NOUN"
      - "[lemma=accuracy]"
    alert: "(some|any|further | [lemma=further]) @ANY"
  decor:
    risk: medium
    also: décor
    means: décoration intérieure | the style of a room | The hotel's decor is modern.
    not: décor (de théâtre) | set, scenery | The set showed a forest.
    quiet: "[lemma=room|hotel|restaurant|home|interior]"
    alert: "[lemma=theatre|stage|play|actor]"
  experimentation:
    risk: medium
    means: le fait d'expérimenter | the practice of trying things out | Children learn by experimentation.
    not: une expérimentation | experiment | The experiment failed.
    quiet:
      - "[lemma=by|through|animal] @ANY"
      - "@ANY with"
    alert: an @ANY
