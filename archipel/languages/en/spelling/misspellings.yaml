# Well-known misspellings (model-written): under each rule, the right word and its wrong spellings. _ is a space.
# Building the speller also learns from them. A wrong spelling that the dictionary knows is reported all the same.
spelling-well-known:
  absence: absense abscence
  accidentally: accidently
  acquaintance: aquaintance aquantance
  acquire: aquire
  although: altho allthough
  amateur: amature
  answer: anser ansur
  anything: anythink enything
  architecture: arkitecture
  argument: arguement
  article: artical
  awkward: akward
  basically: basicly
  beautiful: beutiful butiful beatiful bootiful
  because: becuz becoz bcoz bcz coz cuz becos bicos becuase
  believe: beleive belive
  bicycle: bycicle bycycle
  bought: bougth bougt
  bureaucracy: burocracy beaurocracy
  business: buisness bussiness bisness bizness
  calendar: calender calandar
  ceiling: cieling
  cemetery: cemetary
  colleague: collegue colleage coleague
  college: colledge
  colonel: curnel
  committee: comittee commitee
  completely: completly
  conscience: concience conshence
  conscious: concious consious
  could: coud
  daughter: dauter doughter
  definitely: definately definatly defenitly definetly
  desperate: desparate
  dilemma: dilemna
  doubt: dout
  dying: dieing
  eighth: eigth
  embarrassed: embarassed embarased
  enough: enuf enuff enaf enought inaf
  especially: expecially especialy
  exaggerate: exagerate
  existence: existance
  familiar: familar
  fascinating: facinating
  February: febuary feburary
  foreign: foriegn forein forin
  forty: fourty
  forward: foward
  friend: freind frend
  fulfil: fullfil fullfill
  gauge: guage
  government: goverment
  grammar: grammer
  grateful: greatful
  guarantee: garantee gaurantee garanty
  guard: gaurd
  height: heigth
  hierarchy: heirarchy
  hygiene: hygene
  immediately: immediatly imediatly
  interesting: intresting intersting
  island: iland
  jealous: jelous
  jewellery: jewelery
  knowledge: nolij knowlege nowledge
  laugh: laff laf
  leisure: liesure lesure
  length: lenght
  library: libary
  maintenance: maintainance
  manoeuvre: manouver
  millennium: millenium
  minute: minit
  mischievous: mischievious
  misspell: mispell
  necessary: neccessary necesary nessesary
  neighbour: nieghbour naybour
  night: nite
  ninety: ninty
  ninth: nineth
  noticeable: noticable
  nowadays: nowdays nowaday nowerdays
  occasion: ocassion occassion
  occurrence: occurence occurance
  of_course: ofcourse offcourse ofcause
  once: wunce
  opportunity: oppurtunity oportunity
  ourselves: ourself ourselfs
  paid: payed
  parallel: paralel parrallel
  parliament: parliment
  people: ppl peple pepole peeple
  perhaps: prehaps
  perseverance: perseverence
  piece: peice
  please: plz pls pleez
  possession: posession
  privilege: priviledge privelege
  probably: probly prolly probaly
  pronunciation: pronounciation
  psychology: sycology phsycology
  publicly: publically
  questionnaire: questionaire
  queue: queu qeue
  receipt: reciept receit
  receive: recieve
  recommend: reccomend recomend
  relevant: relevent
  religious: religous
  restaurant: restaraunt resturant restraunt
  rhythm: rythm rithm
  sandwich: sandwitch sanwich
  schedule: shedule skedule
  scissors: sissors
  separate: seperate
  should: shoud shud
  sincerely: sincerly sincerelly
  something: somethink sumthing somthing
  speech: speach
  straight: streight
  strength: strenght strenth
  sugar: shugar
  sure: shure
  surprise: suprise
  technique: teknik
  thanks: thx thanx
  their: thier
  therefore: therefor
  thought: thougt thougth
  through: thru throught trought
  tomorrow: tommorow tommorrow tomorow
  tongue: tounge tung
  tonight: tonite
  truly: truely
  twelfth: twelth
  unfortunately: unfortunatly
  until: untill
  usually: usualy usally
  vacuum: vaccum vacume
  vegetable: vegtable vegitable
  vehicle: vehical veichle
  Wednesday: wensday wendsday wednsday
  weird: wierd
  whether: wether wheter
  which: wich whitch
  women: wimin wimmin
  won't: willn't
  would: woud wuld
  writing: writting
spelling-fused-words:
  a_bit: abit
  a_lot: alot alott
  as_well: aswell
  at_least: atleast
  each_other: eachother
  even_though: eventhough
  every_time: everytime
  I_am: iam
  in_fact: infact
  in_spite: inspite
  no_one: noone
  thank_you: thankyou
