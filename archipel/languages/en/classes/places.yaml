# Places, peoples and languages.

place:
  about: Nouns that name a place
  category: NOUN
  words: >-
    abbey academy airfield airport aisle alley amphitheatre apartment aquarium archipelago area arena attic auditorium
    avenue backyard bakehouse bakery balcony bank bar barn barracks basement bath bathroom battlefield bay beach bed
    bedroom bench boat bookshop bookstore border borough bottom boulevard boutique brewery bridge building bungalow bus
    cabin cafe cafeteria café camp campground campsite campus canal canopy canteen canyon capital car casino castle
    cathedral cave ceiling cellar cemetery center centre chair chalet chapel church cinema circus city classroom
    clearing cliff clinic cloakroom closet club coast coastline college colony consulate continent convent corner
    corridor cottage country countryside county court courthouse courtroom courtyard creek crossroads cupboard deck
    depot desert desk diner disco district dock door doorway dorm dormitory downtown drawer driveway drugstore dune
    earth east edge embassy entrance estate exit factory farm farmhouse field flat floor forest fort fortress fountain
    foyer fridge gallery garage garden gate glacier graveyard greenhouse ground guesthouse gym gymnasium hall hallway
    hamlet harbor harbour headquarters highway hill hillside home homeland hometown hospital hostel hotel house hut inn
    island jail junction jungle kindergarten kingdom kiosk kitchen lab laboratory lagoon lake land lane lawn library
    lighthouse lobby location loft lounge mainland mall manor mansion marina market marketplace marsh meadow middle mill
    monastery moon mosque motel motorway mountain museum neighborhood neighbourhood nightclub north nursery observatory
    ocean office orchard orphanage outskirts palace parish park passage path patio pavement peninsula pharmacy pier
    pitch pizzeria place plane planet platform playground plaza pocket pond pool porch port prairie prison province pub
    quarry quay racecourse rainforest ranch reception refectory region reservoir residence resort restaurant restroom
    rink river riverside road roof rooftop room roundabout ruin runway salon sanctuary sauna school sea seafront
    seashore seaside settlement shed shelf shop shore showroom sidewalk site sky skyscraper slope slum sofa south spa
    spot square stable stadium stage stair staircase stall state station store stream street studio suburb subway summit
    supermarket swamp synagogue table tavern temple tent terminal terrace territory theater theatre toilet top tower
    town track trail train tunnel university valley venue villa village vineyard volcano wall ward wardrobe warehouse
    waterfall waterfront west wilderness window wood workplace workshop world yard zone zoo

vehicle:
  about: Means of transport
  category: NOUN
  words: >-
    aeroplane aircraft airplane ambulance bicycle bike boat bus cab canoe car caravan coach ferry helicopter jeep jet
    lorry metro minibus moped motorbike motorcycle plane scooter ship subway taxi tractor train tram truck tube
    underground van vehicle yacht

language:
  about: Languages
  category: NOUN PROPN ADJ
  words: >-
    afrikaans albanian arabic armenian basque bengali breton bulgarian cantonese catalan chinese croatian czech danish
    dutch english esperanto estonian farsi finnish flemish french gaelic german greek hebrew hindi hungarian icelandic
    indonesian irish italian japanese korean kurdish latin latvian lithuanian malay mandarin norwegian persian polish
    portuguese punjabi romanian russian sanskrit serbian slovak slovene somali spanish swahili swedish tamil thai
    turkish ukrainian urdu vietnamese welsh wolof yiddish

nationality:
  about: Words for the people of a country or continent
  category: NOUN PROPN ADJ
  words: >-
    afghan african albanian algerian american arab argentine argentinian armenian asian australian austrian bangladeshi
    belgian bolivian brazilian british bulgarian cambodian cameroonian canadian chilean chinese colombian congolese
    croatian cuban czech danish dutch egyptian english estonian ethiopian european filipino finnish french german
    ghanaian greek haitian hungarian icelandic indian indonesian iranian iraqi irish israeli italian ivorian jamaican
    japanese jordanian kenyan korean latvian lebanese libyan lithuanian malagasy malaysian malian mexican moroccan
    nepalese nigerian norwegian pakistani palestinian peruvian polish portuguese romanian russian saudi scandinavian
    scottish senegalese serbian slovak slovenian somali spanish swedish swiss syrian taiwanese thai tunisian turkish
    ukrainian uruguayan venezuelan vietnamese welsh

country:
  about: Countries and continents of one word that take no article
  category: PROPN
  words: >-
    afghanistan africa albania algeria america andorra angola antarctica argentina armenia asia australia austria
    azerbaijan bangladesh belarus belgium benin bolivia bosnia botswana brazil britain bulgaria burundi cambodia
    cameroon canada chile china colombia croatia cuba cyprus czechia denmark ecuador egypt england estonia ethiopia
    europe finland france gabon germany ghana greece greenland guatemala guinea haiti holland honduras hungary iceland
    india indonesia iran iraq ireland israel italy jamaica japan jordan kazakhstan kenya korea kosovo kuwait laos latvia
    lebanon liberia libya lithuania luxembourg madagascar malaysia mali malta mauritania mauritius mexico moldova monaco
    mongolia montenegro morocco mozambique myanmar namibia nepal nicaragua niger nigeria norway oman pakistan palestine
    panama paraguay peru poland portugal qatar romania russia rwanda scandinavia scotland senegal serbia singapore
    slovakia slovenia somalia spain sweden switzerland syria taiwan tanzania thailand togo tunisia turkey uganda ukraine
    uruguay uzbekistan venezuela vietnam wales yemen zambia zimbabwe

country-with-the:
  about: Countries and regions of one word that take the
  category: PROPN
  words: >-
    uk u.k. us u.s. usa u.s.a. uae ussr eu netherlands philippines bahamas maldives seychelles comoros vatican caribbean
    balkans alps pyrenees himalayas andes sahara

city:
  about: Large or well-known cities of one word
  category: PROPN
  words: >-
    algiers amsterdam ankara athens atlanta auckland baghdad bangkok barcelona beijing beirut belfast berlin bern
    birmingham bordeaux boston brighton bristol brussels bucharest budapest cairo cambridge cardiff casablanca chicago
    copenhagen dakar dallas delhi detroit dubai dublin edinburgh florence frankfurt geneva glasgow grenoble hamburg
    havana helsinki houston istanbul jakarta jerusalem kyiv kyoto lausanne leeds lille lisbon liverpool london lyon
    madrid manchester marseille melbourne miami milan montpellier montreal moscow mumbai munich nairobi nantes naples
    osaka oslo ottawa oxford paris philadelphia prague quebec rennes rome seattle seoul seville shanghai stockholm
    strasbourg sydney tehran tokyo toronto toulouse tunis turin vancouver venice vienna warsaw washington zurich
