title: Everyday phrases
expressions:
  il y a: there is, there are; ago (with a length of time)
  s'il vous plaît: please
  merci beaucoup: thank you very much
  de rien: you're welcome
  je vous en prie: you're welcome; please do
  comment allez-vous: how are you?
  à bientôt: see you soon
  bonne journée: have a nice day
  bon appétit: enjoy your meal
  bon courage: good luck; keep going
  bon voyage: have a good trip
  bon rétablissement: get well soon
  joyeux anniversaire: happy birthday
  bonne année: happy New Year
  à vos souhaits: bless you
  à votre santé: cheers
  bien sûr: of course
  tant pis: never mind; too bad
  tant mieux: so much the better; that's good
  quel dommage: what a pity
  ce n'est pas grave: it doesn't matter
  ça m'est égal: I don't mind
  ça me plaît: I like it
  ça suffit: that's enough
  tu me manques: I miss you
  moi non plus: me neither; neither do I
  n'importe quoi: anything; nonsense
  au fait: by the way
  par hasard: by chance
  par cœur: by heart
  faire exprès: to do on purpose
  avoir vingt ans: to be twenty; to be twenty years old
  avoir faim: to be hungry
  avoir soif: to be thirsty
  avoir froid: to be cold
  avoir chaud: to be hot
  avoir peur de: to be afraid of
  avoir sommeil: to be sleepy
  avoir honte de: to be ashamed of
  avoir de la chance: to be lucky
  avoir besoin de: to need
  avoir envie de: to feel like; to want
  avoir hâte de: to look forward to (doing)
  avoir l'air: to look; to seem
  avoir l'habitude de: to be used to (doing)
  avoir l'intention de: to intend to
  avoir l'occasion de: to have the chance to
  avoir le droit de: to be allowed to
  avoir du mal à: to find it hard to; to have trouble (doing)
  avoir mal à la tête: to have a headache
  avoir lieu: to take place
  avoir beau essayer: however hard one tries
  avoir le mal du pays: to be homesick
  en avoir marre: to be fed up
  faire attention: to be careful; to pay attention
  faire la connaissance de: to meet; to get to know
  faire confiance à: to trust
  faire de son mieux: to do one's best
  faire semblant de: to pretend to
  faire la queue: to queue (UK); to stand in line (US)
  faire les courses: to do the shopping
  faire la cuisine: to cook; to do the cooking
  faire la vaisselle: to do the washing-up; to do the dishes
  faire le ménage: to do the housework
  faire la fête: to party; to celebrate
  faire du sport: to play sport; to exercise
  faire du vélo: to cycle; to go cycling
  faire une promenade: to go for a walk
  faire un voyage: to go on a trip
  faire ses devoirs: to do one's homework
  faire ses études: to study; to be educated
  faire ses valises: to pack
  faire une erreur: to make a mistake
  faire des progrès: to make progress
  faire des économies: to save money
  faire un rêve: to have a dream
  faire demi-tour: to turn back
  il fait beau: the weather is fine
  passer un examen: to take an exam; to sit an exam
  réussir un examen: to pass an exam
  rater un examen: to fail an exam
  suivre un cours: to take a course
  passer du temps: to spend time
  passer un coup de fil: to make a phone call
  poser une question: to ask a question
  prendre rendez-vous: to make an appointment
  prendre un verre: to have a drink
  prendre le petit déjeuner: to have breakfast
  rendre visite à: to visit
  rendre service à: to do (somebody) a favour
  gagner sa vie: to earn a living
  perdre son temps: to waste one's time
  partir en vacances: to go on holiday (UK); to go on vacation (US)
  tomber amoureux de: to fall in love with
  tomber malade: to fall ill; to get sick
  tomber en panne: to break down
  être en forme: to be fit; to be in good shape
  être au chômage: to be unemployed
  être en grève: to be on strike
  être au courant de: to know about
  être de bonne humeur: to be in a good mood
  s'entendre bien avec: to get on well with
  se mettre en colère: to get angry
  entendre parler de: to hear of; to hear about
  vouloir dire: to mean
