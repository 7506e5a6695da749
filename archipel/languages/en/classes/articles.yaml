# Words that decide which article a noun takes.

definite:
  about: Adjectives that pick out one thing, or stand in the place of a determiner
  category: ADJ
  words: >-
    same next last only main whole entire following previous own other such very former latter dear

office:
  about: 'Posts that one person holds at a time, which need no article: she became president'
  category: NOUN
  words: >-
    ambassador boss captain chair chairman chairwoman champion chancellor chief coach dean director editor emperor
    governor head headmaster headmistress king leader manager mayor minister president principal professor queen
    secretary senator speaker treasurer

social-role:
  about: Roles that need a or an after be and as, like jobs
  category: NOUN
  words: >-
    student pupil beginner member teenager child boy girl tourist foreigner volunteer customer fan

counted-when-described:
  about: 'Nouns that may be uncounted, but take a or an once an adjective describes them: a great success'
  category: NOUN
  words: >-
    achievement activity advantage adventure atmosphere chance change choice church class company conversation day diet
    difference disappointment disaster discussion effect effort experience family feeling film future habit holiday home
    hospital impact improvement life night opinion opportunity part performance personality pleasure point reason room
    school shock skill sport step subject success surprise time town university vacation variety

also-counted:
  about: Nouns that go without an article only in a few set phrases
  category: NOUN
  words: >-
    advantage chalet charger company competition genius guesthouse headset host leader opportunity owner rainforest
    reason revolution sauna bookstore campsite subject

usually-definite:
  about: Nouns for which the is likelier than a
  category: NOUN
  words: >-
    airport audience author bathroom beach beginning canteen ceiling center centre city coast committee country crowd
    economy entrance environment exit festival floor fridge garden horizon interval kitchen library lobby menu ocean
    office oven pavement planet platform playground programme river road roof screen show stadium station street
    supermarket timetable toilet universe world

abstract-too:
  about: Count nouns that also name a food, a material or an activity
  category: NOUN
  words: >-
    alarm apple application association banana budget collection combination composition construction crab crisis
    definition description duck egg election examination fare illusion invention occupation pancake passage peach pie
    potato prediction presentation procedure proportion rabbit reward root sausage selection sensation shell strawberry
    surface tomato

classifying:
  about: Adjectives that name a kind of an uncounted thing
  category: ADJ
  words: >-
    boiled constant daily everyday fried grilled human mere modern normal ordinary physical public pure real regular
    roast sheer social

names-a-kind:
  about: 'Nouns after which of takes a singular with no article: a kind of boat, the post of teacher'
  category: NOUN
  words: >-
    brand breed category change choice concept form idea job kind make means method mode model notion out piece place
    point position post profession rank role rule sense sort species standard status style term time title type way word

set-phrase-noun:
  about: 'More countable nouns that follow a preposition with no article: in conclusion, without exception'
  category: NOUN
  words: >-
    account amount answer application conclusion combination consequence contract deposit display draft edge exception
    exhibition fee file flight form grade issue level line loan man match model note notice number occasion offer
    outline pattern position price profile proportion range rate reply result review route rule sequence session show
    sum summary tap test topic uniform way

evaluative:
  about: Adjectives that give an opinion of one thing
  category: ADJ
  words: >-
    amazing awful bad beautiful big boring dangerous difficult enjoyable excellent exciting fantastic good great horrible
    huge important incredible interesting lovely nice perfect popular serious special strange terrible unforgettable
    useful wonderful
