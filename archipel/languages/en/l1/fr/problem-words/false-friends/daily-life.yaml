# Nouns of home, food, clothes and travel.
kind: false-friend
category: NOUN
entries:
  cave:
    risk: medium
    means: grotte | a hollow in rock | Bats live in the cave.
    not: cave | cellar | The wine is in the cellar.
    quiet: painting|prehistoric | [lemma=rock|bat|mountain|explore|painting|cliff|sea]
    alert: "[lemma=wine|bottle|house]"
  car:
    risk: low
    means: voiture | a private vehicle | We went by car.
    not: car | coach | The coach seats fifty people.
    alert: "[lemma=school] @ANY"
  camera:
    risk: low
    means: appareil photo | a device for taking pictures | My camera has a good zoom.
    not: caméra | video camera | He filmed us with a video camera.
  chair:
    risk: low
    means: chaise | a seat | Pull up a chair.
    not: chair | flesh | The flesh of this peach is white.
  coin:
    risk: low
    means: pièce de monnaie | a piece of metal money | I found a coin in the sand.
    not: coin | corner | The bank is on the corner.
    alert: "@ANY of [lemma=the] [lemma=street|room]"
  pain:
    risk: low
    means: douleur | a feeling that hurts | I have a pain in my back.
    not: pain | bread | We need some bread.
    alert: "[lemma=eat|bake] ANY{0,4} @ANY"
  raisin:
    risk: high
    means: raisin sec | a dried grape | The cake is full of raisins.
    not: raisin | grape | Wine is made from grapes.
    quiet: dried | [lemma=cake|nut|cookie|oatmeal|bread]
  prune:
    risk: high
    means: pruneau | a dried plum | Soak the prunes overnight.
    not: prune | plum | I picked a plum from the tree.
    quiet: dried | [lemma=soak|juice]
  grape:
    risk: low
    means: grain de raisin | a small fruit that grows on a vine | She ate one grape.
    not: grappe | bunch | I bought a bunch of grapes.
    alert: a @ANY of
  chips:
    risk: medium
    means: frites (britannique) | fried sticks of potato, in Britain | We had fish and chips.
    not: chips | crisps | I bought a packet of crisps.
    quiet: "[lemma=fish|computer|chocolate|silicon]"
    alert: "[lemma=packet|bag]"
  lard:
    risk: medium
    means: saindoux | pig fat for cooking | The pastry is made with lard.
    not: lard | bacon | I had eggs and bacon.
    quiet: "[lemma=pastry|melt|butter]"
  entree:
    risk: medium
    also: entrée
    means: plat principal (américain) | the main course, in America | The entree comes with rice.
    not: entrée | starter | We had soup as a starter.
  menu:
    risk: low
    means: carte | the list of dishes | May I see the menu?
    not: menu (à prix fixe) | set meal | The set meal costs twenty euros.
  plate:
    risk: low
    means: assiette | a flat dish for one person | Pass me your plate.
    not: plat | dish | This dish comes from Alsace.
    alert: "[lemma=typical|traditional|favourite|favorite|delicious|main] @ANY"
  receipt:
    risk: medium
    means: reçu | proof that you paid | Keep the receipt.
    not: recette | recipe | This recipe needs four eggs.
    quiet:
      - "[lemma=pay|keep|shop|refund|tax|purchase]"
      - "@ANY of"
    alert: "[lemma=cook|cake|ingredient]"
  casserole:
    risk: medium
    means: ragoût, cocotte | a stew cooked in the oven | We had a chicken casserole.
    not: casserole | saucepan | Boil the milk in a saucepan.
    quiet: "[lemma=oven|bake|chicken|beef|dish]"
  cooker:
    risk: medium
    means: cuisinière (appareil) | a stove | The soup is on the cooker.
    not: cuisinier | cook | My father is a good cook.
    quiet: "[lemma=gas|electric|pressure|rice|slow] @ANY"
    alert: "[lemma=good|bad|great] @ANY"
  cuisine:
    risk: low
    means: art culinaire | a style of cooking | I love Thai cuisine.
    not: cuisine (pièce) | kitchen | He is in the kitchen.
    alert: "[lemma=in] [lemma=the|my|our] @ANY"
  tissue:
    risk: medium
    means: mouchoir en papier, tissu biologique | a paper handkerchief, or body cells | She wiped her eyes with a tissue.
    not: tissu | fabric | The fabric is soft.
    quiet: "[lemma=cell|muscle|brain|nose|paper|blood|skin|wipe|organ]"
    alert: "[lemma=dress|cotton|silk]"
  vest:
    risk: high
    means: maillot de corps, gilet | an undershirt, or a waistcoat | He wears a vest under his shirt.
    not: veste | jacket | Take off your jacket.
    quiet: "[lemma=bulletproof|life|safety] @ANY"
  costume:
    risk: medium
    means: déguisement, costume de scène | clothes for a role | She wore a pirate costume.
    not: costume | suit | He wears a suit to work.
    quiet:
      - halloween | [lemma=theatre|actor|carnival|party|play|stage]
      - "(swimming|traditional | [lemma=swimming|national]) @ANY"
    alert: "[lemma=tie|office|interview]"
  blouse:
    risk: medium
    means: chemisier | a woman's shirt | She wore a silk blouse.
    not: blouse | overall, lab coat | Wear a lab coat for chemistry.
    quiet: "[lemma=silk|skirt|she]"
    alert: "[lemma=doctor|laboratory]"
  slip:
    risk: medium
    means: lapsus, bout de papier, combinaison | a small mistake, or a small piece of paper | It was a slip of the tongue.
    not: slip | underpants | He packed clean underpants.
    quiet:
      - "@ANY of"
      - "[lemma=pay] @ANY"
    alert: "[lemma=wear|sock]"
  robe:
    risk: medium
    means: peignoir, toge | a long loose garment | The judge put on his robe.
    not: robe | dress | She wore a summer dress.
    quiet: "[lemma=judge|priest|monk|bath|king]"
    alert: "(wedding|evening | [lemma=wedding|summer|evening]) @ANY"
  habit:
    risk: low
    means: habitude | something you often do | Smoking is a bad habit.
    not: habits | clothes | I put on clean clothes.
    alert: "[lemma=wear] ANY{0,4} @ANY"
  cap:
    risk: low
    means: casquette, bouchon | a soft hat, or a lid | He wore a red cap.
    not: cap | cape, course | The ship rounded the cape.
  collar:
    risk: low
    means: col | the neck of a shirt | Your collar is dirty.
    not: collier | necklace | She wore a pearl necklace.
    alert: "[lemma=pearl|gold|diamond] @ANY"
  bra:
    risk: low
    means: soutien-gorge | underwear for the breasts | She bought a sports bra.
    not: bras | arm | I broke my arm.
    alert: "[lemma=break] ANY{0,4} @ANY"
  cabinet:
    risk: medium
    means: meuble de rangement, conseil des ministres | a cupboard, or a group of ministers | The files are in the cabinet.
    not: cabinet (médical, d'avocats) | practice, office | The doctor opened a practice here.
    quiet: filing | [lemma=minister|kitchen|government|filing|glass|president|medicine]
    alert: "[lemma=doctor|lawyer|dentist]"
  chamber:
    risk: medium
    means: salle officielle, cavité | an official hall, or an enclosed space | The council chamber was full.
    not: chambre | bedroom | My bedroom is upstairs.
    quiet:
      - "@ANY [lemma=of|music]"
      - "(lower | [lemma=council|upper|lower|gas|burial]) @ANY"
    alert: "[lemma=sleep|hotel|bed]"
  piece:
    risk: low
    means: morceau | a part or bit | Have a piece of cake.
    not: pièce | room, play, coin | The flat has three rooms.
    quiet: "@ANY of"
    alert:
      - "[lemma=flat|apartment|theatre]"
      - "@ANY of [lemma=theatre]"
  place:
    risk: low
    means: endroit | somewhere | This is a quiet place.
    not: place | square, seat, room | There is no room in the car.
    alert: enough|much @ANY
  store:
    risk: low
    means: magasin | a shop | The store closes at six.
    not: store | blind | Pull down the blind.
  magazine:
    risk: low
    means: revue | a weekly or monthly publication | I read a fashion magazine.
    not: magasin | shop | The shop sells toys.
    alert: "[lemma=go] [lemma=to] ANY{0,4} @ANY"
  mansion:
    risk: medium
    means: manoir | a very large house | The duke lives in a mansion.
    not: maison | house | Our house has two bedrooms.
    quiet: "[lemma=huge|rich|grand|luxury|estate]"
  pavilion:
    risk: medium
    means: pavillon (de parc, d'exposition) | a light building in a park or fair | Tea is served in the pavilion.
    not: pavillon (maison) | detached house | They live in a detached house.
    quiet: "[lemma=park|garden|cricket|exhibition]"
  habitation:
    risk: medium
    means: fait d'habiter | living in a place | The hut is unfit for habitation.
    not: habitation | home | The flood damaged many homes.
    quiet: "[lemma=human|for] @ANY"
  chimney:
    risk: low
    means: conduit de cheminée | the pipe that lets smoke out | Smoke rose from the chimney.
    not: cheminée (foyer) | fireplace | We sat by the fireplace.
    alert: "[lemma=sit] ANY{0,4} @ANY"
  journey:
    risk: low
    means: trajet, voyage | travel from one place to another | The journey took six hours.
    not: journée | day | Have a nice day!
    alert:
      - "[lemma=all|whole] ANY{0,4} @ANY"
      - during [lemma=the] @ANY
  voyage:
    risk: medium
    means: traversée | a long journey by sea or in space | The voyage to Chile took a month.
    not: voyage | trip | We went on a trip to Rome.
    quiet: "[lemma=ship|sea|sail|ocean|space|boat]"
  route:
    risk: low
    means: itinéraire | the way from one place to another | We took the shortest route.
    not: route | road | The road is icy.
  circulation:
    risk: medium
    means: circulation (du sang, de l'air), tirage | the flow of blood, air or copies | Walking is good for the circulation.
    not: circulation (routière) | traffic | The traffic is heavy today.
    quiet:
      - "[lemma=blood|air|newspaper|water|ocean]"
      - "[lemma=in|into] @ANY"
    alert: "[lemma=car|road|street|city]"
  essence:
    risk: medium
    means: nature profonde, extrait | the heart of something | Trust is the essence of friendship.
    not: essence | petrol | The car is out of petrol.
    quiet:
      - "[lemma=in] @ANY"
      - "@ANY of"
      - "[lemma=vanilla] @ANY"
    alert: "[lemma=car|litre|station]"
  petrol:
    risk: medium
    means: essence | fuel for cars | I filled the car with petrol.
    not: pétrole | oil | The country exports oil.
    quiet: "[lemma=car|station|litre|engine|diesel|tank]"
    alert: "[lemma=barrel|export|crude]"
  wagon:
    risk: medium
    means: chariot, wagon de marchandises | a cart, or a goods truck | Two horses pulled the wagon.
    not: wagon (de voyageurs) | carriage | Our seats are in the last carriage.
    quiet:
      - goods | [lemma=horse|goods|freight]
      - "[lemma=station] @ANY"
    alert: "[lemma=passenger|seat]"
  quay:
    risk: low
    means: quai (de port) | a place where boats tie up | The boat left the quay.
    not: quai (de gare) | platform | The train is at platform two.
    alert: "[lemma=train]"
  station:
    risk: low
    means: gare | a place where trains stop | Meet me at the station.
    not: station (de ski, balnéaire) | resort | It is a small ski resort.
    alert: "[lemma=ski|seaside] @ANY"
  billet:
    risk: high
    means: cantonnement | a lodging for soldiers | The soldiers returned to their billet.
    not: billet | ticket | I bought a train ticket.
    quiet: "[lemma=soldier|army]"
  pile:
    risk: low
    means: tas | a heap | There is a pile of books on my desk.
    not: pile | battery | The torch needs a new battery.
    quiet: "@ANY of"
    alert: "[lemma=torch|radio|electric]"
  portable:
    risk: medium
    means: appareil portatif | a machine that can be carried | Her typewriter is an old portable.
    not: portable | mobile phone, laptop | Call me on my mobile phone.
  crayon:
    risk: medium
    means: crayon de cire | a stick of coloured wax | The child drew with a crayon.
    not: crayon | pencil | Write your answers in pencil.
    quiet: "[lemma=colour|color|wax|child]"
  gum:
    risk: low
    means: gencive, chewing-gum | the flesh round the teeth, or chewing gum | My gums are sore.
    not: gomme | eraser | May I borrow your eraser?
    alert: "[lemma=pencil]"
  balloon:
    risk: low
    means: ballon de baudruche, montgolfière | a bag of air or gas | The balloon burst.
    not: ballon | ball | He kicked the ball.
    alert: "[lemma=kick|football|rugby]"
  racket:
    risk: low
    means: raquette, vacarme | a bat with strings, or a loud noise | Stop that racket!
    not: racket (à l'école) | extortion | He was a victim of extortion.
    alert: "[lemma=victim]"
  herb:
    risk: low
    means: herbe aromatique | a plant that adds flavour | Basil is my favourite herb.
    not: herbe | grass | We lay on the grass.
    alert: on [lemma=the] @ANY
  bribe:
    risk: low
    means: pot-de-vin | money paid for a dishonest favour | He refused the bribe.
    not: bribe | snatch, scrap | I heard a snatch of their talk.
    alert: "@ANY of [lemma=conversation]"
  ride:
    risk: low
    means: tour (à cheval, à vélo, en voiture) | a trip on a horse or in a vehicle | We went for a ride.
    not: ride | wrinkle | He has wrinkles round his eyes.
  stamp:
    risk: low
    means: timbre | a label that pays for postage | I need a stamp for this card.
    not: estampe | print | She collects Japanese prints.
  medicine:
    risk: low
    means: médicament, médecine | a drug, or the science of healing | Take your medicine.
    not: médecin | doctor | You should see a doctor.
    alert: "[lemma=see|call] [lemma=a|the] @ANY"
  ordinance:
    risk: medium
    also: ordonnance
    means: arrêté | a local law | A city ordinance bans fires.
    not: ordonnance | prescription | The doctor wrote a prescription.
    quiet: "[lemma=city|law|council]"
    alert: "[lemma=doctor]"
  angina:
    risk: high
    means: angine de poitrine | chest pain from heart disease | Angina can precede a heart attack.
    not: angine | sore throat | I have a sore throat.
    quiet: "[lemma=heart|chest]"
