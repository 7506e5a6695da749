# Nouns of people, feelings and leisure.
kind: false-friend
category: NOUN
entries:
  parent:
    risk: low
    means: père ou mère | a mother or father | Both my parents are nurses.
    not: parent (de la famille) | relative | I have relatives in Canada.
    alert: distant/close ~
  stranger:
    risk: medium
    means: inconnu | someone you do not know | A stranger asked me the way.
    not: étranger | foreigner | Many foreigners work here.
    quiet: complete/total/perfect/no ~, talk/speak to ... ~
    alert: country/language/abroad/tourist
  comedian:
    risk: medium
    means: comique | someone who tells jokes on stage | The comedian made us laugh.
    not: comédien | actor | The actor forgot his lines.
    quiet: laugh/joke/funny/comedy/stand-up
    alert: theatre/role/play
  spectacle:
    risk: medium
    means: spectacle frappant | a striking sight | The eruption was quite a spectacle.
    not: spectacle | show | The show starts at eight.
    quiet: ~ of, wear
    alert: ticket/theatre/start
  representation:
    risk: medium
    means: représentation (image, porte-parole) | a picture of something, or speaking for someone | The map is a representation of the coast.
    not: représentation (théâtrale) | performance | The performance lasts two hours.
    quiet: ~ of, legal/political/proportional/visual ~
    alert: theatre/ticket/actor/show
  repetition:
    risk: medium
    means: répétition (redite) | saying or doing again | Avoid repetition in your essay.
    not: répétition (de théâtre) | rehearsal | The choir has a rehearsal tonight.
    quiet: ~ of, avoid/word
    alert: theatre/orchestra/band/concert
  emission:
    risk: medium
    means: rejet (de gaz, de lumière) | gas or light sent out | Carbon emissions must fall.
    not: émission | programme | I watched a programme about sharks.
    quiet: carbon/gas/reduce/co2/greenhouse/light/climate
    alert: tv/television/radio/watch
  chain:
    risk: low
    means: chaîne (de métal, de magasins) | linked rings, or a group of shops | My bike chain broke.
    not: chaîne (de télévision) | channel | Which channel is the match on?
    alert: tv/television ~
  personage:
    risk: high
    means: personnalité | an important person | A royal personage opened the fair.
    not: personnage | character | The main character is a spy.
  figure:
    risk: low
    means: chiffre, silhouette | a number, or a shape | The figure for May is higher.
    not: figure | face | Wash your face.
    alert: wash ... ~
  front:
    risk: low
    means: devant, avant | the forward part | Sit at the front.
    not: front | forehead | She kissed his forehead.
    alert: on my/his/her ~ PUNCT
  chance:
    risk: low
    means: possibilité, hasard | a possibility | We have a chance of winning.
    not: chance | luck | I had a lot of luck.
    alert: good ~ !, lot of ~, have ~
  hazard:
    risk: medium
    means: danger | a danger | Ice is a hazard for drivers.
    not: hasard | chance | We met by chance.
    quiet: health/fire/safety/natural ~, risk/danger
    alert: by ~
  deception:
    risk: high
    means: tromperie | making someone believe a lie | He got the money by deception.
    not: déception | disappointment | The film was a disappointment.
    quiet: lie/fraud/trick
    alert: big/great/my ~
  envy:
    risk: medium
    means: jalousie | wanting what another has | She looked at his bike with envy.
    not: avoir envie de | to feel like | I feel like dancing.
    quiet: with/of ~, the ~ of, jealousy
    alert: have ... ~, ~ to
  humour:
    risk: low
    also: humor
    means: humour | what makes people laugh | He has a dry sense of humour.
    not: humeur | mood | She is in a good mood.
    alert: in a ... ~, bad ~
  sympathy:
    risk: medium
    means: compassion | pity for someone's trouble | You have my deepest sympathy.
    not: sympathie | liking | I took a liking to her at once.
    quiet: death/loss/victim/express, deep ~
  conscience:
    risk: medium
    means: conscience morale | your sense of right and wrong | My conscience is clear.
    not: conscience (lucidité) | awareness, consciousness | Awareness of the risk is growing.
    quiet: guilty/clear/good/bad ~, moral
    alert: take/lose/have ~
  confidence:
    risk: low
    means: confiance | trust | I have confidence in you.
    not: une confidence | a secret | She told me a secret.
    alert: make/tell ... a ~
  grief:
    risk: medium
    means: chagrin | deep sadness | Her grief lasted for years.
    not: grief | grievance | The staff have a grievance.
    quiet: death/loss/die/pain/sorrow/feel
  trouble:
    risk: low
    means: ennuis | problems | He is in trouble again.
    not: trouble (médical) | disorder | She has a sleep disorder.
    alert: mental/sleep/eating ~
  fault:
    risk: low
    means: tort, défaut | blame, or a defect | It is not my fault.
    not: faute | mistake | I made a spelling mistake.
    alert: make/do ... ~, spelling/grammar ~
  default:
    risk: medium
    means: valeur par défaut, défaut de paiement | a preset choice, or failure to pay | The default is black ink.
    not: défaut | fault | Impatience is his worst fault.
    quiet: by ~, ~ NOUN, loan/debt/setting
    alert: quality, main/big/bad ~
  advice:
    risk: low
    means: conseils | what you suggest that someone do | She gave me good advice.
    not: avis | opinion | In my opinion, it is too late.
    alert: in/to my ~, change ... ~
  comprehension:
    risk: medium
    means: compréhension (d'un texte) | grasping the meaning | The test checks reading comprehension.
    not: compréhension (indulgence) | understanding | Thank you for your understanding.
    quiet: reading/listening/beyond/language ~
    alert: your ~
  distraction:
    risk: medium
    means: ce qui déconcentre | something that breaks your attention | My phone is a distraction.
    not: distractions | entertainment | The town offers little entertainment.
    quiet: attention/concentrate/focus/avoid, ~ from
  animation:
    risk: medium
    means: dessin animé, entrain | cartoon making, or liveliness | The animation in this film is superb.
    not: animations | activities | The campsite runs activities for children.
    quiet: film/computer/cartoon/studio/video
  souvenir:
    risk: high
    means: objet souvenir | an object kept from a place | I bought a souvenir in Venice.
    not: souvenir | memory | I have happy memories of that summer.
    quiet: buy/shop/sell/gift/bring/stall
    alert: good/bad/childhood/happy ~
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
    quiet: lamp/wish/bottle/magic
  spirit:
    risk: low
    means: âme, état d'esprit | the soul, or an attitude | They have a good team spirit.
    not: esprit | mind | An idea came to my mind.
    alert: open ~
  sense:
    risk: low
    means: sens, bon sens | meaning, feeling or judgement | That makes sense.
    not: sens (direction) | direction | Cars came from the other direction.
    alert: opposite/other/wrong ~
  rumour:
    risk: low
    also: rumor
    means: bruit qui court | a story that may be false | I heard a rumour about her.
    not: rumeur (bruit sourd) | murmur | We heard the murmur of the crowd.
  surname:
    risk: medium
    means: nom de famille | a family name | Please spell your surname.
    not: surnom | nickname | His nickname is Red.
    quiet: name/spell/family
    alert: friend/call
  marriage:
    risk: low
    means: vie conjugale | being married | Their marriage lasted fifty years.
    not: mariage (cérémonie) | wedding | We were invited to the wedding.
    alert: invite/guest/dress
  anniversary:
    risk: medium
    means: anniversaire (d'un événement) | the yearly date of an event | It is their wedding anniversary.
    not: anniversaire (de naissance) | birthday | My birthday is in June.
    quiet: wedding/shape=ordinal ~, ~ of
    alert: my/happy ~, cake
  vacancy:
    risk: medium
    means: poste vacant, chambre libre | a free job or room | We have a vacancy for a cook.
    not: vacances | holiday | I spent my holiday in Spain.
    quiet: job/fill/apply/post/position
    alert: summer/spend/during
  infant:
    risk: low
    means: nourrisson | a baby | The infant slept in her arms.
    not: enfant | child | A child of ten can do it.
  adept:
    risk: medium
    means: expert | someone very skilled | He is an adept at chess.
    not: adepte | fan, follower | She is a fan of yoga.
    quiet: ~ at
  amateur:
    risk: low
    means: non-professionnel | someone who is not a professional | The team are all amateurs.
    not: amateur de | lover of | He is a lover of jazz.
    alert: ~ of
  partition:
    risk: medium
    means: cloison, division | a dividing wall, or a division | A glass partition splits the office.
    not: partition | score | The pianist opened the score.
    quiet: wall/disk/country/glass
    alert: music/piano/play
  battery:
    risk: low
    means: pile, batterie électrique | a store of electricity | My battery is flat.
    not: batterie (musique) | drums | She plays the drums.
    alert: play ... ~
  critic:
    risk: medium
    means: un critique | someone who judges art or ideas | The critic hated the film.
    not: une critique | criticism, review | The film had a good review.
    quiet: film/art/literary/music ~, ~ say/argue/claim/have/praise
    alert: make/read/receive/write ... ~
  lunatic:
    risk: high
    category: NOUN ADJ
    means: fou | a mad person | He drives like a lunatic.
    not: lunatique | moody | My sister is rather moody.
    quiet: like a ~, ~ asylum
  scene:
    risk: medium
    means: scène (d'un film), lieu d'un événement | part of a story, or the place of an event | The last scene made me cry.
    not: la scène (les planches) | stage | The band came on stage.
    quiet: ~ of/from/where/in, film/movie/crime/police, behind/at ... ~, ADJ/NOUN/this ~
    alert: on/onto ~, on/onto the ~
  material:
    risk: low
    means: matière, documentation | a substance, or information | Glass is a hard material.
    not: matériel | equipment | The club lends you the equipment.
    alert: sports/camping/computer/ski/climbing ~, ~ for form=ing
  reparation:
    risk: high
    means: dédommagement | payment for a wrong | The victims asked for reparation.
    not: réparation | repair | The repair took two days.
    quiet: war/slavery/victim
  precision:
    risk: medium
    means: exactitude | exactness | She works with great precision.
    not: des précisions | details | Could you send me more details?
    quiet: with/of ... ~, ~ NOUN/of, accuracy
    alert: some/any/further ~
  decor:
    risk: medium
    also: décor
    means: décoration intérieure | the style of a room | The hotel's decor is modern.
    not: décor (de théâtre) | set, scenery | The set showed a forest.
    quiet: room/hotel/restaurant/home/interior
    alert: theatre/stage/play/actor
  experimentation:
    risk: medium
    means: le fait d'expérimenter | the practice of trying things out | Children learn by experimentation.
    not: une expérimentation | experiment | The experiment failed.
    quiet: by/through/animal ~, ~ with
    alert: an ~
