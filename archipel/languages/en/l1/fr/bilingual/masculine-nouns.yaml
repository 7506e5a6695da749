# Model-written entries, read in both directions, that take the place of FreeDict's. The best translation is first.
abri (nm): shelter
accord (nm): agreement
adolescent (nm): teenager
allié (nm): ally
ami (nm): friend
amour (nm): love
angle (nm): angle, corner
anniversaire (nm): birthday, anniversary
appareil (nm): device, appliance
appartement (nm): flat, apartment
appel (nm): call, appeal
apprentissage (nm): learning, apprenticeship
argent (nm): money, silver
arrêt (nm): stop
assassin (nm): murderer
assistant (nm): assistant
atout (nm): asset
avantage (nm): advantage, benefit
avion (nm): plane, aeroplane, airplane
avis (nm): opinion, notice
avocat (nm): lawyer, attorney, avocado
baccalauréat (nm): school-leaving exam
bagage (nm): luggage, baggage
barrage (nm): dam
beau-frère (nm): brother-in-law
beau-père (nm): father-in-law, stepfather
bénéfice (nm): profit
bénévole (nm): volunteer
berger (nm): shepherd
bien-être (nm): well-being, welfare
bijou (nm): jewel
billet (nm): ticket, banknote
blog (nm): blog
blouson (nm): jacket
bois (nm): wood
bonheur (nm): happiness
bord (nm): edge, side
boulot (nm): job, work
bouton (nm): button, spot
buisson (nm): bush
bureau (nm): office, desk
bus (nm): bus
but (nm): goal, aim, purpose
cadavre (nm): corpse
cadeau (nm): present, gift
cadre (nm): executive, frame, framework
café (nm): coffee, café
caillou (nm): pebble
camarade (nm): classmate, friend, comrade
camion (nm): lorry, truck
camp (nm): camp
camping (nm): campsite, camping
carburant (nm): fuel
carré (nm): square
cas (nm): case
casque (nm): helmet, headphones
cauchemar (nm): nightmare
centimètre (nm): centimetre, centimeter
centre (nm): centre, center
centre commercial (nm): shopping centre, mall
centre-ville (nm): town centre, downtown
chagrin (nm): grief, sorrow
championnat (nm): championship
changement (nm): change
chant (nm): singing, song
charme (nm): charm
chauffeur (nm): driver
chef (nm): boss, leader, chef
chercheur (nm): researcher
chiffre d'affaires (nm): turnover, revenue
choc (nm): shock
chômage (nm): unemployment
chômeur (nm): unemployed person
ciel (nm): sky, heaven
circuit (nm): circuit, tour
citoyen (nm): citizen
clavier (nm): keyboard
client (nm): customer, client
code (nm): code
collège (nm): secondary school, middle school
combat (nm): fight
commentaire (nm): comment
commissaire (nm): superintendent, commissioner
comportement (nm): behaviour, behavior
comptoir (nm): counter
comté (nm): county
concept (nm): concept
concurrent (nm): competitor
conducteur (nm): driver
conseil (nm): advice, piece of advice, council
consommateur (nm): consumer
contenu (nm): content
contexte (nm): context
contrôle (nm): check, control, test
copain (nm): friend, boyfriend
costume (nm): suit, costume
coup (nm): blow, knock, shot
courriel (nm): email
cours (nm): lesson, class, course
cousin (nm): cousin
couvercle (nm): lid
covoiturage (nm): car sharing
crépuscule (nm): dusk
criminel (nm): criminal
danseur (nm): dancer
déchet (nm): waste, rubbish
défi (nm): challenge
déjeuner (nm): lunch
délai (nm): time limit, deadline
démon (nm): demon
département (nm): department
dépôt (nm): deposit, depot
dessin (nm): drawing
dessin animé (nm): cartoon
destin (nm): fate, destiny
développement (nm): development
développement durable (nm): sustainable development
devis (nm): quote, estimate
diplôme (nm): degree, diploma
diplômé (nm): graduate
directeur (nm): manager, director, headteacher
disque (nm): record, disc, disk
documentaire (nm): documentary
domaine (nm): field, domain
dossier (nm): folder, file
dragon (nm): dragon
drame (nm): drama, tragedy
duc (nm): duke
écart (nm): gap
échange (nm): exchange
écran (nm): screen
écrivain (nm): writer
effort (nm): effort
élève (nm): pupil, student
embouteillage (nm): traffic jam
emploi du temps (nm): timetable, schedule
endroit (nm): place
enfant (nm): child
enfer (nm): hell
enjeu (nm): issue, stake
ennemi (nm): enemy
enseignant (nm): teacher
enseignement (nm): teaching, education
entraînement (nm): training, practice
entraîneur (nm): coach
entretien (nm): interview, maintenance
environnement (nm): environment
épisode (nm): episode
équilibre (nm): balance
équipage (nm): crew
équipement (nm): equipment
escalier (nm): stairs, staircase
espace (nm): space
esprit (nm): mind, spirit
établissement (nm): establishment, institution
état (nm): state, condition
étonnement (nm): astonishment
événement (nm): event
examen (nm): exam, examination
exemplaire (nm): copy
expert (nm): expert
extérieur (nm): outside
facteur (nm): factor, postman
fait (nm): fact
fantôme (nm): ghost
fichier (nm): file
fil (nm): thread, wire
financement (nm): funding
flic (nm): cop
fondateur (nm): founder
format (nm): format
fournisseur (nm): supplier
foyer (nm): home, household
frigo (nm): fridge
front (nm): forehead, front
gamin (nm): kid
garçon (nm): boy, waiter
gars (nm): guy, lad
géant (nm): giant
gosse (nm): kid
gouvernement (nm): government
gouverneur (nm): governor
guerrier (nm): warrior
gymnase (nm): gym
harcèlement (nm): harassment, bullying
hasard (nm): chance
hébergement (nm): accommodation
immeuble (nm): building, block of flats
impact (nm): impact
impôt (nm): tax
incident (nm): incident
inconvénient (nm): drawback, disadvantage
intérêt (nm): interest
internet (nm): internet
investissement (nm): investment
invité (nm): guest
jeu vidéo (nm): video game
joueur (nm): player
journal (nm): newspaper, diary
journaliste (nm): journalist, reporter
jugement (nm): judgement, judgment
jury (nm): jury
kilo (nm): kilo
lendemain (nm): next day
lien (nm): link, bond
lieu (nm): place
logement (nm): housing, accommodation
logiciel (nm): software, program
loisir (nm): leisure, hobby
loyer (nm): rent
lycée (nm): high school, secondary school
lycéen (nm): high school student
magasin (nm): shop, store
magazine (nm): magazine
maillot (nm): jersey, swimsuit
maître (nm): master, teacher
malheur (nm): misfortune
manteau (nm): coat
maquillage (nm): make-up, makeup
marché (nm): market
mariage (nm): wedding, marriage
massacre (nm): massacre
match (nm): match, game
matériel (nm): equipment, hardware
mec (nm): guy
médecin (nm): doctor
membre (nm): member, limb
mépris (nm): contempt
message (nm): message
métier (nm): job, trade, profession
meuble (nm): piece of furniture, furniture
meurtre (nm): murder
midi (nm): midday, noon
milieu (nm): middle, environment, background
milliard (nm): billion
million (nm): million
minuit (nm): midnight
miroir (nm): mirror
mode de vie (nm): lifestyle
moment (nm): moment, time
monsieur (nm): gentleman, sir, Mr
morceau (nm): piece, bit
mot de passe (nm): password
niveau (nm): level
nom (nm): name, noun
nombre (nm): number
objectif (nm): goal, objective, target
objet (nm): object
opéra (nm): opera
ordinateur (nm): computer
orgueil (nm): pride
ouvrier (nm): worker
parcours (nm): route, career path
pardon (nm): forgiveness, sorry
parent (nm): parent, relative
pari (nm): bet
parking (nm): car park, parking lot
partenaire (nm): partner
partenariat (nm): partnership
parti (nm): party
passe-temps (nm): hobby, pastime
patrimoine (nm): heritage
paysage (nm): landscape, scenery
paysan (nm): farmer, peasant
personnage (nm): character
personnel (nm): staff
petit ami (nm): boyfriend
peuple (nm): people, nation
philosophe (nm): philosopher
photographe (nm): photographer
plaisir (nm): pleasure
plan (nm): plan, map
plateau (nm): tray, plateau
pneu (nm): tyre, tire
pont (nm): bridge, deck
port (nm): port, harbour, harbor
portable (nm): mobile phone, laptop
portail (nm): gate, portal
portefeuille (nm): wallet
pot (nm): pot, jar
pouce (nm): thumb, inch
président (nm): president, chairman
prêtre (nm): priest
prix (nm): price, prize
producteur (nm): producer
produit (nm): product
profil (nm): profile
programme (nm): programme, program, syllabus
progrès (nm): progress
projet (nm): project, plan
propos (nm): remark
quai (nm): platform, quay
quartier (nm): neighbourhood, neighborhood, district
racisme (nm): racism
rang (nm): row, rank
rapport (nm): report, connection
rayon (nm): ray, shelf, department
réalisateur (nm): director
réchauffement climatique (nm): global warming
recyclage (nm): recycling
rédacteur (nm): editor
réflexe (nm): reflex
refus (nm): refusal
remords (nm): remorse
rendez-vous (nm): appointment, date
renseignement (nm): information, piece of information
repos (nm): rest
réseau (nm): network
réseau social (nm): social network
reste (nm): rest, remainder
résultat (nm): result, outcome
risque (nm): risk
rôle (nm): role, part
rugby (nm): rugby
sacrifice (nm): sacrifice
salarié (nm): employee
salon (nm): living room, lounge
sein (nm): breast
séjour (nm): stay, living room
sénateur (nm): senator
sens (nm): meaning, sense, direction
sentiment (nm): feeling
serveur (nm): waiter, server
service (nm): service, favour, department
siècle (nm): century
siège (nm): seat, headquarters
signe (nm): sign
site (nm): site, website
sol (nm): ground, floor, soil
soldat (nm): soldier
sondage (nm): poll, survey
sorcier (nm): wizard
sort (nm): fate, spell
souci (nm): worry
souffle (nm): breath
soulagement (nm): relief
soupçon (nm): suspicion
soupir (nm): sigh
spécialiste (nm): specialist
spectacle (nm): show, performance
stage (nm): internship, course, work placement
stagiaire (nm): intern, trainee
stockage (nm): storage
stress (nm): stress
succès (nm): success
suicide (nm): suicide
syndicat (nm): trade union
tableau (nm): painting, board, table
talent (nm): talent
tas (nm): pile, heap
taux (nm): rate
téléphone (nm): phone, telephone
temps (nm): time, weather
tennis (nm): tennis
terme (nm): term
terrain (nm): ground, land, pitch
terroriste (nm): terrorist
test (nm): test
titre (nm): title, headline
tourisme (nm): tourism
touriste (nm): tourist
tournant (nm): turning point
tournoi (nm): tournament
traité (nm): treaty
traitement (nm): treatment, processing
trajet (nm): journey
travail (nm): work, job
travailleur (nm): worker
trône (nm): throne
truc (nm): thing, trick
tueur (nm): killer
usage (nm): use, usage
utilisateur (nm): user
vainqueur (nm): winner
vendeur (nm): shop assistant, seller
ventre (nm): stomach, belly
vertige (nm): dizziness
vêtement (nm): piece of clothing, clothes
vol (nm): flight, theft
volet (nm): shutter
voleur (nm): thief
voyage (nm): trip, journey, travel
week-end (nm): weekend
