# Nouns of time, measure and quantity.

time-unit:
  about: Lengths of time that can be counted
  category: NOUN
  words: >-
    second minute hour day night week weekend fortnight month term semester year decade century millennium

weekday:
  about: Days of the week
  category: NOUN PROPN
  words: >-
    monday tuesday wednesday thursday friday saturday sunday

month:
  about: Months
  category: NOUN PROPN
  words: >-
    january february march april may june july august september october november december

season:
  about: Seasons
  category: NOUN PROPN
  words: >-
    spring summer autumn fall winter

day-part:
  about: Parts of the day
  category: NOUN
  words: >-
    morning afternoon evening night

holiday:
  about: Feasts of the calendar
  category: NOUN PROPN
  words: >-
    christmas xmas easter halloween thanksgiving ramadan eid hanukkah passover diwali pentecost whitsun

time:
  about: Nouns that head a phrase of time
  category: NOUN PROPN
  words: >-
    afternoon age anniversary april august autumn bedtime beginning birthday century childhood christmas date dawn day
    daybreak daytime deadline decade december dinnertime diwali dusk easter eid era eve evening fall february fortnight
    friday future halloween hanukkah holiday hour instant january july june lifetime lunchtime march may midday midnight
    millennium minute moment monday month morning night night-time nighttime noon november o'clock occasion october
    passover past pentecost period ramadan saturday second semester september spring springtime summer summertime sunday
    sunrise sunset teatime term thanksgiving thursday time today tomorrow tonight tuesday twilight vacation wednesday
    week weekday weekend while whitsun winter wintertime xmas year yesterday

unit:
  about: Measures and currencies
  category: NOUN
  words: >-
    acre byte calorie cent centimeter centimetre cm decibel degree dollar euro foot franc ft gallon gigabyte gram gramme
    hectare inch kg kilo kilobyte kilogram kilogramme kilometer kilometre kilowatt km lb liter litre megabyte meter
    metre mg mile milligram milliliter millilitre millimeter millimetre ml mm mph ounce oz pence penny percent peso pint
    pound quart rouble ruble rupee tablespoon teaspoon ton tonne volt watt yard yen yuan

number-word:
  about: Numbers that take -s only before of
  category: NOUN NUM
  words: >-
    dozen hundred thousand million billion trillion

quantity-noun:
  about: Nouns after which the verb may agree with what follows of
  category: NOUN
  words: >-
    amount array bulk bunch cent couple deal dozen fifth fraction group half handful heap host kind load lot majority
    mass minority multitude number pair part percent percentage plenty portion proportion quarter range remainder rest
    series set share sort tenth third ton total type variety
