# Nouns for people and animals.

profession:
  about: Jobs, which need a or an after be and become
  category: NOUN
  words: >-
    accountant actor actress administrator adviser advisor agent ambassador analyst animator anthropologist apprentice
    archaeologist architect artist assistant astronaut astronomer athlete attendant attorney auditor author babysitter
    baker banker barber barista barman barrister bartender beautician biologist blacksmith blogger bodyguard bookkeeper
    bookseller boxer bricklayer broker builder businessman businesswoman butcher butler cameraman caretaker carpenter
    cartoonist cashier chauffeur chef chemist choreographer cleaner clerk clown coach columnist comedian composer
    conductor consultant cook correspondent counsellor counselor courier cowboy craftsman curator dancer decorator
    dentist designer detective developer dietitian diplomat director diver doctor driver economist editor electrician
    engineer entertainer entrepreneur explorer farmer filmmaker firefighter fireman fisherman florist footballer
    gardener geologist grocer guard guide guitarist hairdresser historian hostess housekeeper housewife illustrator
    inspector instructor intern interpreter inventor janitor jeweler jeweller journalist judge lawyer lecturer librarian
    lifeguard linguist locksmith magician maid manager mathematician mechanic midwife miner musician nanny novelist nun
    nurse officer operator optician paediatrician painter paramedic pediatrician pharmacist philosopher photographer
    physician physicist physiotherapist pianist pilot playwright plumber poet policeman policewoman politician porter
    postman presenter priest producer professor programmer psychiatrist psychologist publisher receptionist referee
    reporter researcher sailor salesman salesperson saleswoman scientist sculptor secretary shepherd shopkeeper singer
    sociologist soldier solicitor spy steward stewardess student stylist surgeon surveyor tailor teacher technician
    therapist trainee trainer translator tutor typist vet veterinarian violinist waiter waitress writer

relative:
  about: Members of a family
  category: NOUN
  words: >-
    ancestor aunt auntie brother brother-in-law child cousin dad daddy daughter daughter-in-law descendant father
    father-in-law fiance fiancee fiancé fiancée godfather godmother grandad grandchild granddad granddaughter
    grandfather grandma grandmother grandpa grandparent grandson granny great-grandfather great-grandmother half-brother
    half-sister husband mom mommy mother mother-in-law mum mummy nephew niece parent relative sibling sister
    sister-in-law son son-in-law spouse stepbrother stepdaughter stepfather stepmother stepsister stepson twin uncle
    wife

human:
  about: People, and the pronouns that stand for them
  category: NOUN PRON
  words: >-
    accountant acquaintance activist actor actress addict administrator admirer adolescent adult adventurer advertiser
    adviser advisor advocate agent aide alcoholic ally amateur ambassador analyst ancestor animator announcer
    anthropologist anybody anyone applicant apprentice archaeologist architect aristocrat artist assassin assistant
    astronaut astronomer atheist athlete attacker attendant attendee attorney auditor aunt auntie author baby babysitter
    bachelor backpacker baker banker barber barista barman barrister bartender beautician beggar beginner believer
    beneficiary biker billionaire biographer biologist bishop blacksmith blogger bloke bodyguard bookkeeper bookseller
    borrower boss boxer boy boyfriend bricklayer bride bridegroom bridesmaid broadcaster broker brother brother-in-law
    buddy builder bully burglar businessman businesswoman butcher butler buyer bystander caller cameraman campaigner
    camper candidate captain caregiver carer caretaker carpenter cartoonist cashier celebrity chairman chairperson
    chairwoman champion chancellor chap chauffeur chef chemist chief child choreographer citizen civilian classmate
    cleaner clerk client climber clown co-worker coach collaborator colleague collector colonel columnist comedian
    commander commentator commissioner commuter companion competitor composer conductor conservative consultant consumer
    contestant contractor contributor cook coordinator cop correspondent councillor councilor counsellor counselor
    countryman courier cousin coward cowboy coworker craftsman creator creditor criminal critic curator customer cyclist
    dad daddy dancer daughter daughter-in-law dealer dean decorator defendant defender delegate democrat demonstrator
    dentist deputy descendant designer detective developer dictator dietitian diplomat director disciple diver doctor
    donor dreamer drinker driver drummer duchess dude duke eater economist editor educator elder electrician emigrant
    emperor employee employer empress enemy engineer englishman entertainer enthusiast entrepreneur everybody everyone
    examiner executive expert explorer eyewitness fan farmer father father-in-law fellow feminist fiance fiancee fiancé
    fiancée fighter filmmaker finalist firefighter fireman fisherman flatmate florist folk follower fool footballer
    foreigner founder frenchman freshman friend gambler gamer gangster gardener genius gentleman geologist girl
    girlfriend goalkeeper godfather godmother golfer governor graduate grandad grandchild granddad granddaughter
    grandfather grandma grandmother grandpa grandparent grandson granny great-grandfather great-grandmother grocer groom
    guard guardian guest guide guitarist guy hacker hairdresser half-brother half-sister he headmaster headmistress
    headteacher heir helper hero heroine herself hiker himself historian holidaymaker homeowner host hostage hostess
    housekeeper housemate housewife human hunter husband i idiot idol illustrator immigrant individual infant inhabitant
    inmate insider inspector instructor intellectual intern interpreter interviewee interviewer intruder invader
    inventor investigator investor janitor jeweler jeweller jogger journalist judge juror keeper kid kidnapper killer
    king knight lad lady landlady landlord landowner lawyer leader learner lecturer legislator lender liar librarian
    lieutenant lifeguard linguist listener locksmith lodger lord loser lover madam magician magistrate maid maker man
    manager manufacturer master mate mathematician mayor mechanic member mentor merchant messenger midwife migrant
    millionaire miner minister missionary mistress mom mommy monarch monk mother mother-in-law motorist mountaineer mum
    mummy murderer musician myself nanny narrator native negotiator neighbor neighbour nephew newcomer niece no-one
    nobody nominee novelist nun nurse observer occupant offender officer official oneself onlooker operator opponent
    optician optimist organiser organizer orphan ourselves outsider owner paediatrician painter pal paramedic parent
    participant partner passenger passer-by passerby patient patron peasant pedestrian pediatrician peer penfriend
    pensioner people performer person pessimist pharmacist philosopher photographer physician physicist physiotherapist
    pianist pickpocket pilgrim pilot pioneer pirate plaintiff planner player playwright plumber poet policeman
    policewoman politician pope porter postman practitioner preacher predecessor presenter president priest prince
    princess principal prisoner producer professional professor programmer prophet prosecutor protagonist protester
    psychiatrist psychologist publisher pupil queen rapper reader rebel receptionist recipient recruit referee refugee
    relative reporter representative republican rescuer researcher resident respondent retailer retiree reviewer rider
    rival robber roommate ruler runner sailor saint salesman salesperson saleswoman scholar schoolboy schoolchild
    schoolgirl schoolmate scientist scout sculptor secretary seller senator sender sergeant servant settler shareholder
    she shepherd sheriff shopkeeper shopper sibling singer sir sister sister-in-law skater skier slave smoker smuggler
    snob sociologist soldier solicitor somebody someone son son-in-law speaker specialist spectator spokesman
    spokesperson spokeswoman sponsor sportsman sportswoman spouse spy stakeholder statesman stepbrother stepdaughter
    stepfather stepmother stepsister stepson steward stewardess storyteller stranger striker student stylist subscriber
    successor sufferer superstar supervisor supplier supporter surfer surgeon surveyor survivor suspect swimmer tailor
    taxpayer teacher teammate technician teen teenager tenant terrorist themselves therapist they thief thinker toddler
    tourist trader trainee trainer traitor translator traveler traveller treasurer tutor twin typist uncle undergraduate
    user vegan vegetarian vendor vet veteran veterinarian vicar victim viewer villager villain violinist visitor
    volunteer voter waiter waitress walker warrior we who whoever whom widow widower wife winner witch witness wizard
    woman worker workman workmate writer you youngster yourself yourselves

collective:
  about: Groups of people, which take a singular or a plural verb in British English
  category: NOUN
  words: >-
    administration army association audience band bank board cabinet cast choir class club coalition college commission
    committee community company congregation congress corporation council couple crew crowd department electorate enemy
    faculty family federation firm gang generation government group household jury leadership majority management media
    military ministry minority navy opposition orchestra organisation organization pair panel parliament party
    population press public school senate side society squad staff team tribe trio union university workforce youth

animal:
  about: Animals
  category: NOUN
  words: >-
    alligator animal ant antelope ape badger bat bear beast beaver bee beetle bird buffalo bull butterfly calf camel cat
    caterpillar cattle cheetah chick chicken chimpanzee cockroach cod cow crab creature crocodile crow deer dinosaur dog
    dolphin donkey dove dragon duck eagle eel elephant fish flea fly fox frog giraffe goat goldfish goose gorilla
    hamster hare hawk hedgehog hen hippo horse insect jellyfish kangaroo kitten koala lamb leopard lion lizard lobster
    mammal mole monkey mosquito moth mouse octopus ostrich otter owl ox oyster panda parrot peacock penguin pet pig
    pigeon pony puppy rabbit rat reptile rhino salmon seagull seal shark sheep shrimp snail snake sparrow spider
    squirrel swan tiger toad tortoise trout tuna turkey turtle wasp whale wolf worm zebra

title:
  about: Words that stand before a person's name
  category: NOUN PROPN
  words: >-
    admiral aunt bishop captain chancellor colonel dame detective doctor dr dr. duke emperor general governor inspector
    judge king lady lieutenant lord madam mayor minister miss mr mr. mrs mrs. ms ms. mx officer pope president prince
    princess prof prof. professor queen rev. reverend saint senator sergeant sir st st. uncle
