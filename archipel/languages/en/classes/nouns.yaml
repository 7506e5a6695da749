# Nouns by the articles and numbers that they take.

meal:
  about: Meals
  category: NOUN
  words: >-
    breakfast brunch lunch dinner supper tea

sport:
  about: Sports and games, which take no article after play, do and go
  category: NOUN
  words: >-
    aerobics archery athletics badminton baseball basketball billiards bowling boxing chess climbing cricket cycling
    diving fencing football golf gymnastics handball hiking hockey jogging judo karate netball poker polo rowing rugby
    sailing skateboarding skating skiing snooker snowboarding soccer softball squash surfing swimming tennis volleyball
    windsurfing wrestling yoga

school-subject:
  about: Subjects of study
  category: NOUN
  words: >-
    accounting algebra anthropology archaeology architecture arithmetic art astronomy biochemistry biology botany
    chemistry computing drama ecology economics electronics engineering geography geology geometry history journalism
    law linguistics literature management marketing math mathematics maths medicine music philosophy physics politics
    psychology science sociology statistics theology zoology

uncountable:
  about: Nouns that take neither a nor a plural in a learner's English
  category: NOUN
  words: >-
    advertising advice applause baggage bravery camping cash chaos clothing courage coursework crockery cutlery
    electricity equipment evidence feedback footwear fun furniture garbage happiness hardware health homework honesty
    housework humankind humidity hygiene information jewellery jewelry know-how knowledge laughter leisure lightning
    livestock luck luggage machinery malware mankind merchandise money music news nonsense obedience paperwork patience
    photography poetry pollution poverty progress publicity research rubbish scenery schoolwork shopping sightseeing
    slang software spaghetti stationery stuff sunshine teamwork thunder tourism traffic trash underwear unemployment
    vandalism violence weather wildlife

mass:
  about: Nouns that often stand without an article, though most can be counted too
  category: NOUN
  words: >-
    ability absence abuse acceptance access accommodation accounting accuracy achievement acid action activity
    adaptation addiction addition administration admiration admission adolescence adoption adulthood advantage adventure
    aerobics affection age aggression agreement agriculture aid air alcohol algebra aluminium aluminum amazement
    ambition amusement analysis anger anthropology anticipation anxiety appearance appetite appreciation approval
    archaeology archery architecture argument arithmetic arrogance art assessment assistance astronomy athletics
    atmosphere attendance attention attraction authority automation awareness bacon badminton balance baseball
    basketball beauty beef beer behavior behaviour belief benefit billiards biochemistry biodiversity biology blame
    blood bone boredom botany bowling boxing bread breakfast breath brick broccoli bronze brunch business butter cabbage
    cake calcium calm cancer candy capacity capital capitalism carbon cardboard care caution celebration cement
    censorship cereal certainty chalk champagne chance change character charge charity charm cheese chemistry chess
    chicken childhood chocolate choice cinema citizenship civilisation civilization clarity class clay cleaning climate
    climbing cloth coal cocoa coffee cold collaboration color colour combat comedy comfort command comment commerce
    commitment communication communism company comparison compassion compensation competence competition complexity
    compromise computing concentration concern concrete conduct confidence confirmation conflict confusion conscience
    consciousness consent conservation consideration consistency construction consumption contact content context
    contrast control controversy convenience conversation cooking cooperation coordination copper corn corruption cost
    cotton coverage cream creation creativity credit cricket crime criticism cruelty culture curiosity currency cycling
    damage dance dancing danger darkness data daylight death debate debt decoration defeat defence defense delay delight
    delivery demand democracy density depression depth design desire despair dessert destiny destruction detail
    determination development dialogue diet difference difficulty dignity dinner dirt disagreement disappointment
    disaster discipline discomfort discovery discrimination discussion disease disgust distance distress distribution
    diversity diving divorce documentation doubt drama drink dust duty earth ease ecology economics education effect
    effectiveness efficiency effort electronics embarrassment emotion empathy emphasis employment encouragement energy
    engineering enjoyment entertainment enthusiasm entry envy equality error evaluation evil evolution excellence
    excitement exercise exhaustion existence expansion expense experience expertise explanation exploitation exploration
    exposure expression extinction fabric fact failure fairness faith fame family fantasy farming fashion fat fate
    fatigue fear feeling fencing fever fiber fibre fiction film finance fire fish fishing fitness flavor flavour flesh
    flexibility flour flu focus fog food football force forgiveness form fortune fraud freedom friendship frost fruit
    frustration fuel funding gardening garlic gas gasoline gender generosity geography geology geometry glass
    globalisation globalization glory glue gold golf gossip government grace grain grammar grass gratitude gravity greed
    grief ground growth guidance guilt gymnastics habit hair ham handball harassment harm harmony hate hatred healthcare
    heat heating heaven height hell help heritage hiking history hockey honey honor honour hope horror hospitality
    housing humanity humor humour hunger hunting ice ice-cream identity ignorance illness imagination immigration impact
    importance improvement income independence industry inequality infection inflation influence infrastructure injury
    injustice ink innocence innovation input insight inspiration instinct instruction insurance integration integrity
    intelligence intensity interaction interest internet intervention investigation investment involvement iron irony
    isolation jam jazz jealousy jogging journalism joy judgement judgment judo juice justice karate ketchup kindness
    labor labour lack lamb land language laundry law laziness leadership learning leather legislation lemon lemonade
    length lettuce liberty life light lighting linguistics liquid literacy literature litter logic loneliness loss love
    loyalty lunch luxury madness magic mail maintenance management manufacturing marble marketing marriage material math
    mathematics maths matter maturity meaning meat medication medicine meditation membership memory mercy metal
    migration milk mind misery mist mobility moisture morality motion motivation movement mud murder music mustard
    mystery nature necessity need negotiation netball noise nutrition obesity observation oil onion opera operation
    opinion opportunity opposition optimism order organisation organization output ownership oxygen pain paint painting
    panic paper paradise parking participation passion pasta pay payment peace pepper perception perfection performance
    perfume permission personality perspective persuasion petrol philosophy physics pity pizza planning plastic play
    pleasure poker policy politeness politics polo pop popularity population pork possession post potential powder power
    practice praise prayer precision prejudice preparation presence pressure prestige prevention pride priority privacy
    production productivity profit promotion pronunciation proof propaganda property prosperity protection protein
    protest psychology punctuation punishment purpose quality quantity quiet racism radiation radio rage rain rap
    reaction reading reality reason recognition recovery recreation recycling reduction reference reflection reform
    regret regulation relaxation reliability relief religion rent repetition reputation resistance respect
    responsibility rest retirement revenge revenue revision rhythm rice risk rock romance room rope routine rowing
    rubber rugby sacrifice sadness safety sailing salad salmon salt sand satisfaction sauce science seafood security
    self-confidence self-esteem selfishness sense separation service sex shade shame shampoo shape shelter shock
    sickness sight significance silence silk silver simplicity sin size skateboarding skating skiing skill skin slavery
    sleep smell smoke smoking snooker snow snowboarding soap soccer socialism society sociology soda softball soil
    solidarity solitude sorrow sound soup space speech speed spelling spinach spirit sport squash stability staff
    statistics status steak steam steel stone storage strategy strength stress string structure study stupidity style
    substance success suffering sugar sun sunlight supervision supper supply support surfing surgery surprise survival
    suspense suspicion sustainability sweat swimming sympathy talent talk tape taste tax tea teaching technique
    technology television temperature temptation tennis tension terror terrorism text theater theatre theft theology
    theory therapy thinking thirst thought time tiredness toast tobacco tolerance toothpaste torture touch trade
    tradition tragedy training translation transparency transport transportation travel traveling travelling treasure
    treatment trouble trust truth tuition tuna tv uncertainty understanding unity urgency usage use value variation
    variety vegetation victory video vinegar virtue vision vocabulary volleyball volume war warmth waste water weakness
    wealth weight welfare well-being wheat whisky width wind windsurfing wine wire wisdom wonder wood wool work worry
    worth wrestling writing yoga yoghurt yogurt youth zoology

bare-noun:
  about: 'Countable nouns that stand without an article in set phrases: at school, by hand, on foot'
  category: NOUN
  words: >-
    accident air arm bed board breakfast brunch camp campus case chance church class college course court credit date
    dawn day deck dinner dusk duty e-mail earth email end example face fact fire foot front guard hand heart holiday
    home hospital instance jail kindergarten land leave letter line lunch mail market midday midnight mind mistake name
    night noon office order page paper parliament part person phone place point port post practice principle prison
    purpose question radio rail reason record request return road sale schedule school screen sea season shore side
    sight site stage step stock strike sunrise sunset supper table target tea telephone television time top tour town
    track trial turn tv university vacation view word work

plural-only:
  about: Nouns that always take a plural verb
  category: NOUN
  words: >-
    belongings binoculars cattle clothes congratulations earnings goggles goods groceries jeans knickers leggings
    outskirts overalls pajamas panties pants pliers police pyjamas scissors shorts sunglasses surroundings tights tongs
    trousers tweezers underpants valuables
