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

either-number:
  about: Words that go with a singular or a plural verb
  words: >-
    acoustics any audience crew data dozen economics either ethics folk headquarters means media more most neither none
    paparazzi percent % personnel politics rest series some species statistics what all
