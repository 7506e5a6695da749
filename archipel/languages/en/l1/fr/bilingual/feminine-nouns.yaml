# Model-written entries, read in both directions, that take the place of FreeDict's. The best translation is first.
action (nf): action, share
actualité (nf): news, current affairs
affaire (nf): business, matter, affair
aide (nf): help, aid
allure (nf): pace, appearance
ambiance (nf): atmosphere
amélioration (nf): improvement
angoisse (nf): anxiety, anguish
année (nf): year
application (nf): application, app
attaque (nf): attack
attention (nf): attention
baisse (nf): fall, drop
balle (nf): ball, bullet
bande (nf): strip, gang, band
bande dessinée (nf): comic, comic strip
banlieue (nf): suburbs
base (nf): base, basis
base de données (nf): database
bataille (nf): battle
belle-mère (nf): mother-in-law, stepmother
belle-sœur (nf): sister-in-law
bêtise (nf): stupidity, silly thing
bibliothèque (nf): library, bookcase
bière (nf): beer
bonté (nf): kindness
boule (nf): ball
bourse (nf): grant, scholarship, stock exchange
boutique (nf): shop
branche (nf): branch
brume (nf): mist
cachette (nf): hiding place
caisse (nf): checkout, till, crate
camionnette (nf): van
campagne (nf): countryside, country, campaign
candidature (nf): application
cantine (nf): canteen
capacité (nf): ability, capacity
capitale (nf): capital
carrière (nf): career, quarry
carte (nf): card, map, menu
catastrophe (nf): disaster
cave (nf): cellar
centaine (nf): hundred
chaîne (nf): chain, channel
chaleur (nf): heat, warmth
chambre (nf): bedroom, room
chance (nf): luck, chance
chapelle (nf): chapel
charge (nf): load, burden
charité (nf): charity
chasse (nf): hunting
chemise (nf): shirt
chose (nf): thing
cible (nf): target
civilisation (nf): civilisation, civilization
clarté (nf): clarity
coïncidence (nf): coincidence
colère (nf): anger
collaboration (nf): collaboration
combinaison (nf): combination
comédie (nf): comedy
communauté (nf): community
compétence (nf): skill
conclusion (nf): conclusion
concurrence (nf): competition
conduite (nf): driving, behaviour
conférence (nf): lecture, conference
confiance (nf): trust, confidence
confusion (nf): confusion
connaissance (nf): knowledge, acquaintance
consommation (nf): consumption
constitution (nf): constitution
construction (nf): construction, building
contribution (nf): contribution
coopération (nf): cooperation
copie (nf): copy, paper
copine (nf): friend, girlfriend
corde (nf): rope, string
corruption (nf): corruption
côte (nf): coast, rib, slope
couleur (nf): colour, color
cour (nf): yard, courtyard, court
couronne (nf): crown
course (nf): race, errand
couverture (nf): blanket, cover
création (nf): creation
critique (nf): criticism, review
croissance (nf): growth
dame (nf): lady
décennie (nf): decade
déception (nf): disappointment
défaite (nf): defeat
définition (nf): definition
demande (nf): request, demand, application
démarche (nf): approach, procedure
demi-heure (nf): half an hour
démocratie (nf): democracy
destruction (nf): destruction
difficulté (nf): difficulty
direction (nf): direction, management
discrimination (nf): discrimination
dissertation (nf): essay
diversité (nf): diversity
division (nf): division
dizaine (nf): about ten
donnée (nf): data
dose (nf): dose
douceur (nf): softness, gentleness
douleur (nf): pain
droite (nf): right
écologie (nf): ecology
économie (nf): economy, economics, saving
écriture (nf): writing
éducation (nf): education, upbringing
efficacité (nf): efficiency, effectiveness
égalité (nf): equality
élection (nf): election
émission (nf): programme, broadcast, emission
énergie (nf): energy
enfance (nf): childhood
enquête (nf): survey, investigation
entrée (nf): entrance, starter
entreprise (nf): company, firm, business
envie (nf): desire, envy
épaisseur (nf): thickness
épée (nf): sword
époque (nf): time, period, era
épreuve (nf): test, ordeal
équipe (nf): team
erreur (nf): mistake, error
étape (nf): stage, step
éternité (nf): eternity
étiquette (nf): label, tag
évidence (nf): obvious fact
évolution (nf): change, development, evolution
exception (nf): exception
excuse (nf): excuse, apology
exécution (nf): execution
existence (nf): existence
expérience (nf): experience, experiment
explication (nf): explanation
explosion (nf): explosion
exposition (nf): exhibition, exposure
expression (nf): expression, phrase
fac (nf): university
faune (nf): wildlife
faute (nf): mistake, fault
faveur (nf): favour, favor
félicitation (nf): congratulations
femme (nf): woman, wife
fermeture (nf): closure, closing
fête (nf): party, celebration, holiday
fiction (nf): fiction
figure (nf): face, figure
fille (nf): girl, daughter
flaque (nf): puddle
fleur (nf): flower
foi (nf): faith
fois (nf): time
folie (nf): madness
force (nf): strength, force
formation (nf): training, education, formation
forme (nf): shape, form
foule (nf): crowd
fraîcheur (nf): freshness, coolness
fraude (nf): fraud
fréquence (nf): frequency
galaxie (nf): galaxy
gamme (nf): range
gare (nf): station
gentillesse (nf): kindness
gestion (nf): management
glace (nf): ice, ice cream, mirror
gloire (nf): glory, fame
goutte (nf): drop
grâce (nf): grace
gravité (nf): seriousness, gravity
grève (nf): strike
grossesse (nf): pregnancy
habitude (nf): habit
haine (nf): hatred
hausse (nf): rise, increase
hauteur (nf): height
hésitation (nf): hesitation
heure (nf): hour, time
histoire (nf): story, history
honte (nf): shame
horreur (nf): horror
humanité (nf): humanity, mankind
humeur (nf): mood
identité (nf): identity
image (nf): picture, image
imagination (nf): imagination
immigration (nf): immigration
impatience (nf): impatience
importance (nf): importance
impression (nf): impression
imprimante (nf): printer
indépendance (nf): independence
indifférence (nf): indifference
inégalité (nf): inequality
infection (nf): infection
informatique (nf): computing, computer science
infrastructure (nf): infrastructure
ingénierie (nf): engineering
innocence (nf): innocence
innovation (nf): innovation
inquiétude (nf): worry, concern
inscription (nf): registration, enrolment
inspiration (nf): inspiration
institution (nf): institution
insulte (nf): insult
intimité (nf): privacy, intimacy
jeunesse (nf): youth
joie (nf): joy
journée (nf): day
justice (nf): justice
langue (nf): language, tongue
leçon (nf): lesson
lecture (nf): reading
légende (nf): legend, caption
législation (nf): legislation
libération (nf): liberation, release
liberté (nf): freedom, liberty
librairie (nf): bookshop, bookstore
licence (nf): bachelor's degree, licence
liste (nf): list
livraison (nf): delivery
location (nf): rental, hire
lueur (nf): glow
lunettes (nf): glasses
lutte (nf): struggle, fight
machine (nf): machine
mairie (nf): town hall
maison (nf): house, home
maîtresse (nf): teacher, mistress
maman (nf): mum, mom
manière (nf): way, manner
manifestation (nf): demonstration
marche (nf): walking, step
marine (nf): navy
marque (nf): brand, mark
masse (nf): mass
matière (nf): subject, matter
médecine (nf): medicine
menace (nf): threat
messe (nf): mass
météo (nf): weather forecast
mise à jour (nf): update
mondialisation (nf): globalisation, globalization
monnaie (nf): change, currency
montagne (nf): mountain
motivation (nf): motivation
natation (nf): swimming
note (nf): mark, grade, note
nourriture (nf): food
occasion (nf): opportunity, chance, occasion
odeur (nf): smell
ordure (nf): rubbish, garbage
organisation (nf): organisation, organization
part (nf): share, part
participation (nf): participation
passion (nf): passion
patrie (nf): homeland
pauvreté (nf): poverty
peau (nf): skin
pêche (nf): fishing, peach
peine (nf): sorrow, trouble, penalty
peinture (nf): painting, paint
personnalité (nf): personality
personne (nf): person, nobody
petite amie (nf): girlfriend
peur (nf): fear
photo (nf): photo, photograph
pièce (nf): room, coin, play, piece
piste (nf): track, trail, runway
pitié (nf): pity
pizza (nf): pizza
place (nf): place, seat, square, room
plaisanterie (nf): joke
pointe (nf): tip, point
poitrine (nf): chest
pollution (nf): pollution
portée (nf): range, reach
possibilité (nf): possibility, opportunity
précision (nf): precision, detail
preuve (nf): proof, evidence
prévention (nf): prevention
priorité (nf): priority
prison (nf): prison, jail
programmation (nf): programming
promenade (nf): walk, stroll
promesse (nf): promise
proposition (nf): proposal, suggestion, clause
publicité (nf): advertising, advertisement
puissance (nf): power
qualité (nf): quality
queue (nf): tail, queue
randonnée (nf): hike, hiking
recherche (nf): research, search
récréation (nf): break, recess
rédaction (nf): essay, writing
réduction (nf): reduction, discount
référence (nf): reference
règle (nf): rule, ruler
relation (nf): relationship, relation
rencontre (nf): meeting, encounter
rentrée (nf): start of the school year
répétition (nf): rehearsal, repetition
réservation (nf): booking, reservation
réserve (nf): reserve
responsabilité (nf): responsibility
ressource (nf): resource
retraite (nf): retirement
réunion (nf): meeting
réussite (nf): success
rive (nf): bank, shore
route (nf): road
rumeur (nf): rumour, rumor
saison (nf): season
saleté (nf): dirt
salle (nf): room, hall
salle de sport (nf): gym
sécurité (nf): security, safety
sélection (nf): selection
sensation (nf): feeling, sensation
série (nf): series
silhouette (nf): figure, silhouette
situation (nf): situation
société (nf): society, company
solitude (nf): loneliness, solitude
solution (nf): solution
somme (nf): sum, amount
sorte (nf): sort, kind
souffrance (nf): suffering
source (nf): source, spring
stabilité (nf): stability
sueur (nf): sweat
suite (nf): continuation, sequel
surveillance (nf): supervision, monitoring
tablette (nf): tablet, bar
tache (nf): stain, spot
tâche (nf): task
taille (nf): size, height, waist
technologie (nf): technology
télé (nf): TV
tendance (nf): trend, tendency
tentative (nf): attempt
terre (nf): earth, land, ground
thérapie (nf): therapy
tournée (nf): tour, round
traduction (nf): translation
trahison (nf): betrayal
tristesse (nf): sadness
troupe (nf): troop
union (nf): union
unité (nf): unit, unity
urgence (nf): emergency
vacances (nf): holiday, holidays, vacation
vaisselle (nf): dishes, washing-up
variété (nf): variety
veille (nf): day before, eve
vengeance (nf): revenge
vente (nf): sale
version (nf): version
victoire (nf): victory
vidéo (nf): video
vie privée (nf): privacy
ville (nf): town, city
voie (nf): way, track, lane
voiture (nf): car
vue (nf): view, sight
