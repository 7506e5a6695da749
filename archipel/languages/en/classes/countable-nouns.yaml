# Nouns that need a determiner in the singular.

countable:
  about: Nouns that need a determiner in the singular, outside the set phrases of bare-noun
  category: NOUN
  words: >-
    accent accident account accountant acquaintance actor actress address adjective administrator adult adverb advert
    advertisement adviser advisor aeroplane affair afternoon agency agenda agent aircraft airline airplane airport aisle
    alarm album alley alphabet alternative amateur ambassador ambulance amount analyst angel angle animal animator ankle
    anniversary announcement answer ant anthropologist apartment apology app apple appliance applicant application
    appointment apprentice approach apron aquarium arch archaeologist architect area arena arm armchair army arrow
    article artist aspect assignment assistant association astronaut astronomer athlete attempt attendant attic attitude
    attorney audience auditor author avenue award axe baby babysitter bachelor background backpack badge bag baker
    bakery balcony ball balloon banana band bandage bank banker banner bar barbecue barber bargain barista barman barn
    barrel barrier barrister bartender basement basin basket bat bath bathroom battery bay beach bead beam bean bear
    beard beautician bedroom bee beginner beginning bell belt bench bicycle bike bill bin biography biologist bird
    birthday biscuit blacksmith blade blanket block blog blogger blouse boarder boat bodyguard bomb bonus book bookcase
    booking bookkeeper booklet bookseller bookshelf bookshop boot border bottle boundary bouquet bow bowl box boxer boy
    boyfriend bracelet branch brand break bricklayer bride bridge briefcase brochure broker broom brother brush bubble
    bucket budget bug builder building bulb bull bullet bunch bundle bungalow burger burglar bus bush businessman
    businesswoman butcher butler butterfly button buyer cab cabin cabinet cafe cafeteria café cage calculator calendar
    call camel camera cameraman campaign campsite can canal candidate candle canoe canteen cap car caravan card cardigan
    career caretaker carpenter carpet carriage carrot cart cartoon cartoonist cashier castle cat catalog catalogue
    catastrophe category cathedral cave ceiling celebrity cell cellar cemetery center centre century ceremony
    certificate chain chair challenge championship channel chapel chapter characteristic chart chat chauffeur cheek chef
    chemist cheque cherry chest child chimney chin chip choir choreographer cigar cigarette circle circuit circus
    citizen city classmate classroom clause cleaner clerk client cliff clinic clock closet cloud clown club clue coach
    coast coat coin coincidence collar colleague collection colony column columnist comb combination comedian committee
    community companion competitor complaint compliment component composer composition computer concept concert
    conclusion conductor conference consequence console consultant consumer container contest continent contract
    contribution cook cooker cookie copy corner corporation correspondent corridor costume cottage couch cough council
    counsellor counselor counter country county couple coupon courier course courtyard cousin cow cowboy crab craftsman
    crash creature crew criminal crisis criterion critic crocodile crop crowd crown cruise cube cup cupboard curator
    curtain curve cushion customer cycle cyclist dancer database daughter deadline deal dealer decade decision decorator
    degree demonstration dentist department deposit description designer desk destination detective developer device
    diagram diamond diary dictionary dietitian dilemma dinosaur diploma diplomat director disadvantage disc disco
    discount dish dishwasher disk district diver doctor document documentary dog doll dollar dolphin donation donkey
    door doorbell dormitory dose dot dozen draft dragon drawback drawer drawing dream dress drill driver drop drug drum
    duck eagle ear earring earthquake economist economy edge edition editor egg elbow election electrician element
    elephant elevator embassy emergency empire employee employer encyclopedia ending enemy engine engineer enquiry
    entertainer entrance entrepreneur envelope environment episode equation era eraser escalator essay estate euro
    evening event exam examination example exception excursion excuse exhibition exit expedition experiment expert
    explorer explosion eye eyebrow face facility factor factory fair fan fare farm farmer feast feather feature fee
    fence ferry festival field fight figure file filmmaker finger firefighter fireman fireplace firm fisherman flag
    flame flashlight flat flight flood floor florist flower flute folder footballer forecast forehead foreigner forest
    fork formula forum fountain fox fraction fragment frame freezer fridge friend frog funeral gadget gallery game gang
    gap garage garden gardener gate gene generation gentleman geologist gesture ghost giant gift giraffe girl girlfriend
    glance glove goal goat grade graduate grandchild granddaughter grandson grape graph grave greenhouse grocer group
    guarantee guard guest guide guidebook guitar guitarist gun guy gym haircut hairdresser hall hallway hamburger hammer
    hamster handbag handful handkerchief handle harbor harbour hat headache heading headline heater hedge heel
    helicopter helmet hen hero heroine highway hike hill hint hip historian hobby hole hook horizon horn horse hostel
    hostess hotel hour house household housekeeper housewife hurricane hurry husband hut hypothesis icon idea idiot idol
    illusion illustration illustrator image immigrant impression incident index individual ingredient inhabitant
    injection inn inquiry insect inspector institute institution instructor instrument insult intern internship
    interpreter interval interview introduction invention inventor invitation invoice island issue item jacket janitor
    jar jaw jeep jet jewel jeweler jeweller job joke journal journalist journey judge jug jumper jungle jury kangaroo
    kettle key keyboard kid kilo kilogram kilometer kilometre kingdom kiss kit kitchen kite kitten knee knife knot lab
    label laboratory ladder lady lake lamp landlord landscape lane laptop laugh lawn lawyer layer layout leaf leaflet
    league learner lecture lecturer leg lesson letter level liar librarian library licence license lid lie lifeguard
    lifestyle lift limit linguist link lion lip list listener liter litre loaf loan lobby lock locksmith log logo look
    lorry loser lottery lounge lover lung machine magazine magician maid mailbox mall mammal manager mansion manual map
    marathon mark mask masterpiece match mathematician mattress meadow meal mechanic mechanism medal meeting melody menu
    mess message meter method metre microphone microscope microwave midwife mile millionaire miner minibus minute
    miracle mirror mission mistake mixture mobile model module moment monitor monkey monster month monument mood moped
    morning mosque mosquito motel motive motor motorbike motorcycle motorway mountain mouse moustache mouth movie mug
    murderer museum mushroom musical musician myth nail name nanny nap napkin nation neck necklace needle neighbor
    neighborhood neighbour neighbourhood nephew nest net network newcomer newsletter newspaper nickname niece nightclub
    nightmare nose note notebook notion noun novel novelist nuisance number nun nurse nursery nut object objective
    obstacle occasion occupation ocean offer office officer operator opponent optician option orchestra organ orphan
    outcome outfit outing outline oven overview owl pack package packet pad paediatrician page painter pair palace palm
    pan pancake panda panel parachute parade paragraph paramedic parcel parent park parrot participant partner party
    passage passenger passport password pastime patch path patient pattern pause pavement peach peak peanut pear
    pedestrian pediatrician pen penalty pencil penfriend penguin pension pensioner percentage period permit person pet
    pharmacist pharmacy phase phenomenon philosopher phone photo photocopy photograph photographer phrase physician
    physicist physiotherapist pianist piano picnic picture pie piece pig pigeon pile pill pillow pilot pin pint pipe
    pirate pistol place plan plane planet plant plate platform player playground playwright plot plug plumber pocket
    podcast poem poet pole policeman policewoman politician poll pond pony pool porter portion portrait position
    possibility postcard poster postman pot potato pound predator prediction prescription present presentation presenter
    price priest printer prisoner prize problem procedure process producer product profession professor profile program
    programme programmer project projector promise pronoun proportion proposal proverb province psychiatrist
    psychologist pub publisher puddle pullover pump pupil puppet puppy purse puzzle pyramid qualification quarrel
    quarter question questionnaire queue quiz quotation rabbit racket railway rainbow raincoat ranch range rat rate
    ratio razor reader receipt receptionist recipe recommendation recorder recording rectangle referee referendum
    refrigerator refugee refund region rehearsal relationship relative remark remedy reminder reply report reporter
    representative republic request requirement researcher reservation resident resort restaurant result review reward
    ribbon riddle ride rifle ring riot rival river road robber robbery robot rocket role roof roommate root rose
    roundabout route row rucksack rug rule ruler rumor rumour runner sack saddle safari sailor salary salesman
    salesperson saleswoman sample sandal sandwich satellite saucepan saucer sausage scandal scar scarf scenario scene
    scheme scholarship scientist scooter score screen screw script sculptor sculpture seat secret secretary section
    sector seed selection semester seminar sensation sentence sequence server session shadow shark shed sheet shelf
    shell shepherd ship shirt shoe shop shopkeeper shortage shortcut shot shoulder shovel show shower sign signal
    signature singer sink sister site situation skateboard sketch skirt skull skyscraper sleeve slice slide slipper
    slogan slope smartphone smile smoker snack snail snake snowman sociologist sock socket sofa soldier solicitor
    solution son song source souvenir spade speaker specialist spectator spider spoon spot spy square squirrel stadium
    staircase stall stamp star statement station statue stay steward stewardess stick sticker stomach stomachache stool
    store storm story stove stranger strawberry stream street stroll student studio stylist suburb subway suggestion
    suit suitcase sum summary summit supermarket supplier supporter surface surgeon surname survey surveyor survivor
    swan sweater sweatshirt swimmer swimsuit switch sword syllable symbol symptom system t-shirt table tablet tail
    tailor tale tank tap task tattoo taxi teacher team teapot teaspoon technician teenager telephone telescope temple
    tenant tendency tent terrace terrorist test textbook theme therapist thermometer thesis thief thing threat thriller
    throat thumb thunderstorm ticket tie tiger timetable tip tire title toaster toe toilet tomato tomb tongue tool tooth
    toothbrush topic torch tornado tortoise tour tourist tournament towel tower toy tracksuit tractor trail trailer
    train trainee trainer tram translator trap traveler traveller tray treaty tree trend triangle tribe trick trip
    trolley trophy truck trumpet trunk tune tunnel turtle tutor tutorial twin typist tyre umbrella uniform unit universe
    user valley vampire van vase vegetable vegetarian vehicle venue verb verdict version vest vet veterinarian victim
    view viewer viewpoint villa village violin violinist virus visa visit visitor volcano volunteer voucher vowel voyage
    wage waist waiter waitress walk wall wallet wardrobe warehouse watch waterfall wave way weapon webcam website
    wedding week weekday weekend whale wheel wheelchair whistle widow wife wig window wing wish witch wolf woman word
    workbook worker workplace workshop world worm wound wrist writer yacht yard year youngster zebra zone zoo
