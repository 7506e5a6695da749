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
  about: The pronouns that stand for people. The nouns are marked in their frames
  category: NOUN PRON
  words: >-
    anybody anyone everybody everyone he herself himself i myself no-one nobody oneself ourselves she somebody someone
    themselves they we who whoever whom you yourself yourselves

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
