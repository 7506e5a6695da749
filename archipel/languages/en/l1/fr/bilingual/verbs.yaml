# Model-written entries, read in both directions, that take the place of FreeDict's. The best translation is first.
# A headword is also found without its part in brackets.
abandonner: give up, abandon
abattre: cut down, shoot down
aborder: tackle, approach
accrocher: hang, hook
accueillir: welcome
acheter: buy, purchase
achever: finish, complete
actualiser: update
"[s']adapter": adapt
admettre: admit
adorer: love, adore
affirmer: claim, state, assert
"[s']agenouiller": kneel
agiter: shake, wave
aider: help
aimer: like, love
aligner: line up
aller: go
allumer: switch on, light
améliorer: improve
"[s']amuser": have fun
analyser: analyse, analyze
annoncer: announce
annuler: cancel
apaiser: soothe
apercevoir: notice, see
appartenir: belong
appeler: call
apprécier: appreciate, enjoy
apprendre: learn, teach
appuyer: press, lean, support
arrêter: stop, arrest
arriver: arrive, happen, manage
assister: attend, assist
assumer: take on, accept
assurer: ensure, assure, insure
attacher: tie, fasten, attach
attaquer: attack
"[s']attarder": linger
atteindre: reach, achieve
attendre: wait for, expect
attraper: catch
avoir: have
avouer: admit, confess
"[se ]balader": stroll
bavarder: chat
blesser: injure, hurt
bloquer: block
bondir: leap
bouleverser: upset, disrupt
bousculer: jostle
brancher: plug in, connect
bricoler: do odd jobs
briser: break
brûler: burn
cacher: hide, conceal
calmer: calm
"[se ]calmer": calm down
camper: camp
causer: cause, chat
céder: give in, yield
cesser: stop, cease
charger: load, charge
chasser: hunt, chase away
chercher: look for, search
claquer: slam
classer: classify, file, rank
cliquer: click
cogner: knock, bang
coincer: jam, trap
coller: stick, paste, glue
commander: order, command
commencer: begin, start
commettre: commit
"[se ]comporter": behave
comprendre: understand, include
compromettre: jeopardise, compromise
compter: count, intend
"[se ]concentrer": concentrate, focus
conclure: conclude
conduire: drive, lead
confier: entrust, confide
connaître: know
conseiller: advise
conserver: keep, preserve
considérer: consider
consommer: consume
constater: notice, note
constituer: make up, constitute
construire: build, construct
contacter: contact
contempler: gaze at
contenir: contain
contenter: satisfy
continuer: continue, go on
contourner: go round, bypass
contrer: counter
contrôler: check, control, monitor
convenir: suit, agree
convoquer: summon
"[se ]coucher": go to bed
craindre: fear
crier: shout, scream
croire: believe, think
croiser: cross, pass
"[se ]débrouiller": manage, cope
décevoir: disappoint
déchirer: tear, rip
déclencher: trigger
décoller: take off, unstick
découvrir: discover, find out
décrocher: pick up, unhook
défaire: undo, unpack
défier: challenge, defy
dégager: clear, release
dégoûter: disgust
"[se ]déguiser": dress up
demander: ask, ask for
"[se ]demander": wonder
déménager: move house, move
demeurer: remain
démissionner: resign
dépasser: exceed, overtake
"[se ]dépêcher": hurry
déplacer: move, shift
déplaire: displease
déposer: drop off, deposit
déranger: disturb, bother
"[se ]dérouler": take place
descendre: go down, get off
désigner: point out, appoint
désirer: want, desire
dessiner: draw
détacher: untie, detach
"[se ]détendre": relax
développer: develop
devenir: become
dévisager: stare at
devoir: must, have to, owe
dire: say, tell
diriger: run, direct, lead
discuter: talk, discuss
disposer: have, arrange
"[se ]disputer": argue, quarrel
dissimuler: conceal
divorcer: get divorced, divorce
donner: give
dormir: sleep
dresser: train, put up
durer: last
écarter: move aside, rule out
échanger: exchange, swap
échouer: fail
éclairer: light, clarify
éclater: burst, break out
économiser: save
écouter: listen to
écraser: crush, run over
"[s']écrier": exclaim
écrire: write
"[s']écrouler": collapse
effacer: erase, delete
effectuer: carry out
"[s']effondrer": collapse
"[s']efforcer": strive, try hard
effrayer: frighten, scare
égarer: mislay
élargir: widen, expand
élever: bring up, raise
éliminer: eliminate
élire: elect
"[s']éloigner": move away
emballer: wrap, pack
embarquer: board, embark
embaucher: hire
embêter: bother, annoy
embrasser: kiss
émerger: emerge
émettre: emit, issue
emménager: move in
emmener: take
"[s']emparer": seize
empêcher: prevent
empoisonner: poison
emporter: take away, take
emprunter: borrow
encadrer: frame, supervise
encombrer: clutter
encourager: encourage
"[s']endormir": fall asleep
énerver: annoy, irritate
enfermer: lock up, shut in
enfiler: put on, thread
enfoncer: push in, break down
engager: hire, engage, commit
"[s']ennuyer": be bored
enterrer: bury
"[s']entraîner": train, practise, practice
entrer: enter, go in, come in
entretenir: maintain
envelopper: wrap
envisager: consider
"[s']envoler": fly away, take off
"[s']épanouir": flourish, blossom
épeler: spell
épouser: marry
éprouver: feel, test
essayer: try
établir: establish
éteindre: switch off, put out
étendre: spread, extend
étirer: stretch
étrangler: strangle
évacuer: evacuate
"[s']évader": escape
évaluer: assess, evaluate
"[s']évanouir": faint
éveiller: awaken, arouse
éviter: avoid
évoluer: change, evolve
évoquer: mention, evoke
exclure: exclude
"[s']excuser": apologise, apologize
exiger: demand, require
expliquer: explain
exposer: exhibit, expose, explain
fabriquer: make, manufacture
"[se ]fâcher": get angry
faire: do, make
falloir: be necessary
fasciner: fascinate
"[se ]fier": rely, trust
figurer: appear
filer: dash off, spin
filmer: film
financer: fund, finance
finir: finish, end
fixer: fix, set, stare at
fouiller: search
fournir: provide, supply
franchir: cross, get over
frapper: hit, knock, strike
gagner: win, earn
garder: keep, look after
garer: park
gaspiller: waste
générer: generate
gérer: manage, handle
glisser: slip, slide
grandir: grow up, grow
grossir: put on weight
guérir: cure, heal, recover
"[s']habiller": get dressed
habiter: live
"[s']habituer": get used to
haïr: hate
hanter: haunt
harceler: harass, bully
héberger: put up, host
hocher: nod
identifier: identify
ignorer: not know, ignore
imaginer: imagine
impliquer: involve, imply
impressionner: impress
imprimer: print
influencer: influence
inquiéter: worry
"[s']inquiéter": worry, be worried
"[s']inscrire": enrol, register, sign up
inspirer: inspire, breathe in
installer: install, set up
"[s']installer": settle, move in
"[s']intéresser": be interested
investir: invest
jeter: throw, throw away
joindre: attach, join, reach
jouer: play, act
justifier: justify
laisser: leave, let
"[se ]lever": get up
licencier: dismiss, lay off
livrer: deliver
maigrir: lose weight
maintenir: maintain, keep
manquer: miss, lack
marcher: walk, work
"[se ]marier": get married
"[se ]méfier": distrust, beware
mêler: mix
menacer: threaten
mener: lead
mériter: deserve
mettre: put, put on
monter: go up, climb, rise
montrer: show
"[se ]moquer": make fun of, mock
motiver: motivate
mourir: die
multiplier: multiply
murmurer: whisper, murmur
naître: be born
négocier: negotiate
obliger: force, oblige
observer: observe, watch
obtenir: get, obtain
"[s']occuper": look after, deal with
offrir: give, offer
opposer: oppose
ordonner: order
paniquer: panic
paraître: appear, seem
parler: speak, talk
partager: share
participer: take part, participate
partir: leave, go away
parvenir: reach, manage
passer: pass, spend, go by
"[se ]passer": happen
pendre: hang
penser: think
permettre: allow, enable
piéger: trap
piquer: sting, prick
placer: place, put
"[se ]plaindre": complain
plaisanter: joke
planifier: plan
polluer: pollute
porter: carry, wear
poser: put down, put, ask
postuler: apply
poursuivre: pursue, chase, continue
pousser: push, grow
pouvoir: can, be able to, may
précipiter: rush
préciser: specify, clarify
prendre: take
presser: press, squeeze, hurry
prétendre: claim
prêter: lend
prévoir: plan, foresee, expect
prier: pray, beg
priver: deprive
produire: produce
profiter: enjoy, take advantage, benefit
"[se ]promener": go for a walk, stroll
proposer: suggest, offer, propose
protéger: protect
provoquer: cause, provoke
puer: stink
quitter: leave
raccrocher: hang up
racheter: buy back
raconter: tell
ramasser: pick up, collect
ramener: bring back, take back
ranger: tidy, put away
rappeler: remind, call back
rapporter: bring back, report
rassembler: gather
rassurer: reassure
rater: miss, fail
rattraper: catch up
ravir: delight
réagir: react
réaliser: carry out, achieve, realise
recevoir: receive, get
réchauffer: warm up, reheat
réclamer: demand, claim
reconnaître: recognise, recognize, admit
recruter: recruit
reculer: move back, reverse
recycler: recycle
rédiger: write, draft
redoubler: repeat a year
refaire: redo
refermer: close, close again
regarder: look at, watch
régler: settle, adjust, pay
régner: reign, rule
regretter: regret, miss
rejeter: reject
rejoindre: join
relever: raise, note, pick up
rembourser: refund, repay
remettre: put back, hand in, postpone
remonter: go back up, date back
remplacer: replace
remplir: fill, fill in
rencontrer: meet
rendre: give back, return, make
"[se ]rendre": go, surrender
renforcer: strengthen, reinforce
renifler: sniff
renoncer: give up
rentrer: go home, come back
renvoyer: send back, dismiss, expel
réparer: repair, fix, mend
repérer: spot, locate
replier: fold up
reporter: postpone
"[se ]reposer": rest
repousser: push back, postpone
reprendre: take back, resume
représenter: represent
reproduire: reproduce
réserver: book, reserve
résoudre: solve, resolve
respecter: respect
ressembler: look like, resemble
rester: stay, remain
résumer: summarise, sum up
rétablir: restore
retenir: hold back, remember
retirer: remove, withdraw
retourner: go back, return, turn over
retrouver: find, meet, recover
réunir: gather, bring together
réussir: succeed, pass, manage
"[se ]réveiller": wake up
révéler: reveal
revenir: come back, return
réviser: revise, review
revivre: relive
rigoler: laugh, joke
risquer: risk
rouiller: rust
rouvrir: reopen
sacrifier: sacrifice
saigner: bleed
saisir: seize, grasp
sauvegarder: save, back up
sauver: save, rescue
savoir: know
secouer: shake
séduire: seduce, appeal to
sembler: seem
sensibiliser: raise awareness
sentir: feel, smell
séparer: separate
serrer: squeeze, tighten
signifier: mean
skier: ski
soigner: treat, look after
songer: think
sonner: ring
sortir: go out, come out, take out
"[se ]soucier": care
souffrir: suffer
souhaiter: wish
soulever: lift, raise
souligner: underline, stress
soupirer: sigh
soutenir: support
"[se ]souvenir": remember
stocker: store
subir: undergo, suffer
succéder: follow, succeed
suivre: follow
supplier: beg
supporter: bear, stand
supposer: suppose, assume
supprimer: delete, remove
surveiller: watch, supervise, monitor
susciter: arouse
tâcher: try
taire: keep quiet
taper: type, hit
télécharger: download, upload
tenir: hold, keep
tenter: try, attempt, tempt
terminer: finish, end
tester: test
tirer: pull, shoot
tomber: fall
torturer: torture
toucher: touch, affect
tracer: draw, trace
traiter: treat, deal with, process
transmettre: pass on, transmit
travailler: work
traverser: cross, go through
trembler: shake, tremble
tricher: cheat
"[se ]tromper": make a mistake, be wrong
utiliser: use
"[se ]vanter": boast
veiller: stay up, watch over
vendre: sell
vérifier: check, verify
vexer: offend
vieillir: grow old, age
visiter: visit
vivre: live
voler: fly, steal, rob
voter: vote
vouloir: want
