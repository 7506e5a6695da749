# Model-written entries, read in both directions, that take the place of FreeDict's. The best translation is first.
à: to, at, in
à l'étranger: abroad, overseas
à la place: instead
à moins que: unless
abordable: affordable
actuel: current, present
actuellement: currently, at present
adieu: goodbye, farewell
affreux: awful
agaçant: annoying
agréable: pleasant, nice
amoureux: in love
ancien: former, old, ancient
anglais: English
arabe: Arab, Arabic
arrière: back, rear
assez: enough, quite
assis: sitting, seated
au: to the, at the
au lieu de: instead of
au-delà: beyond
au-dessous: below
au-dessus: above
aucun: no, none
aussitôt: immediately
autant: as much, as many
authentique: genuine, authentic
autour: around
autrefois: in the past, formerly
aux: to the, at the
avancé: advanced
baiser: kiss
bas: low, bottom
beau: beautiful, handsome, fine
beaucoup: a lot, much, many
bête: stupid, silly, animal
bien: well, good
bilingue: bilingual
biologique: organic, biological
bizarre: strange, weird, odd
blessé: injured, hurt, wounded
bon marché: cheap
bonjour: hello, good morning
brûlant: burning
brusque: abrupt
brutal: brutal, sudden
brutalement: suddenly, brutally
ça: that, it
caché: hidden
cassé: broken
catholique: Catholic
ce: this, that, it
ce soir: tonight
ceci: this
celle: the one
celles: those
censé: supposed
central: central
cependant: however
certains: some
certes: admittedly, certainly
ces: these, those
cet: this, that
cette: this, that
ceux: those
chacun: each, everyone
chacune: each
chanceux: lucky
chaud: hot, warm
cher: expensive, dear
chimique: chemical
chinois: Chinese
cinquième: fifth
clairement: clearly
collectif: collective
comme: like, as
commercial: commercial
communiste: communist
compétitif: competitive
complet: complete, full
complexe: complex
compliqué: complicated
compréhensif: understanding
con: stupid, idiot
confiant: confident
conservateur: conservative
contemporain: contemporary
content: happy, pleased, glad
contrairement à: unlike
contre: against
convaincu: convinced
correct: correct
couramment: fluently, commonly
courant: common, current
créatif: creative
creux: hollow
crucial: crucial
culturel: cultural
d'abord: first
dans: in, into
davantage: more
de: of, from
debout: standing
décevant: disappointing
déçu: disappointed
définitivement: for good, permanently
dehors: outside
démocratique: democratic
depuis: since, for
désespéré: desperate
désolé: sorry
désormais: from now on
détaillé: detailed
deux fois: twice
devant: in front of
discrètement: discreetly
disponible: available
divers: various
doré: golden
doucement: gently, softly, slowly
doué: gifted, talented
douloureux: painful
doux: soft, sweet, gentle, mild
drôle: funny
dur: hard, tough
durable: sustainable, lasting
durant: during
économique: economic, economical
éducatif: educational
effectivement: indeed, actually
efficace: effective, efficient
efficacement: effectively, efficiently
effrayant: frightening, scary
effrayé: scared, frightened
électrique: electric, electrical
électronique: electronic
élégant: elegant, smart
élevé: high
elle: she, her, it
elle-même: herself
en conséquence: accordingly
en ligne: online
enchanté: delighted
encore: still, again, yet
endormi: asleep
enfantin: childish
enfin: finally, at last
ennuyeux: boring, annoying
énorme: huge, enormous
enrichissant: rewarding
ensemble: together, set
ensuite: then, next
enthousiaste: enthusiastic, excited
entier: whole, entire
entre: between
envers: towards
environnemental: environmental
épais: thick
essentiellement: essentially, basically
étonnant: surprising, amazing
étonné: surprised
étrange: strange, odd
étranger: foreign, foreigner, stranger
eux: them
eux-mêmes: themselves
éventuel: possible
éventuellement: possibly, if necessary
évidemment: obviously, of course
exact: exact, correct
excellent: excellent
exceptionnel: exceptional, outstanding
externe: external
fabuleux: fabulous
fâché: angry
facultatif: optional
faible: weak, low
familial: family
familier: familiar, informal
fantastique: fantastic
fatal: fatal
fatigant: tiring
faux: wrong, false, fake
fédéral: federal
féminin: feminine, female
ferme: farm, firm
fiable: reliable
final: final
finalement: in the end, finally, eventually
financier: financial
flou: blurred, vague
forcément: necessarily, inevitably
formidable: great, terrific
foutre: do, put
franc: frank
français: French
franchement: frankly
froid: cold
généralement: generally, usually
génétique: genetic
génial: great, brilliant, awesome
gentil: kind, nice
gentiment: kindly
grand: big, tall, large, great
gratuit: free
grave: serious
gravement: seriously
gris: grey, gray
gros: big, fat, large
handicapé: disabled
hebdomadaire: weekly
heureusement: fortunately, luckily
heureux: happy, glad
historique: historical, historic
honnête: honest
honnêtement: honestly
honteux: ashamed, shameful
horrible: horrible
humain: human
ici: here
il: he, it
illégal: illegal
imaginaire: imaginary
immédiatement: immediately
immense: huge, immense
impressionnant: impressive
impressionné: impressed
improbable: unlikely
incapable: unable, incapable
inconnu: unknown, stranger
inconscient: unconscious, reckless
incontournable: essential
incroyablement: incredibly
indépendant: independent
inhabituel: unusual
initial: initial
initialement: initially, originally
injuste: unfair
innocent: innocent
innombrable: countless
inquiet: worried
inquiétant: worrying
insupportable: unbearable
intéressant: interesting
intéressé: interested
inutile: useless, unnecessary
invisible: invisible
isolé: isolated
joyeux: joyful, cheerful, merry
juste: fair, right, just
la: the, her, it
là-bas: over there
là-haut: up there
lâche: coward, cowardly, loose
laquelle: which
large: wide, broad
largement: widely, largely
le: the, him, it
le long de: along
légèrement: slightly
lentement: slowly
lequel: which
les: the, them
leur: their, them
leurs: their
libre: free
limité: limited
littéraire: literary
littéralement: literally
loin: far
lourd: heavy
lui: him, her
lui-même: himself
madame: madam, Mrs
magnifique: magnificent, beautiful
maigre: thin, skinny
maintenant: now
mal: badly, evil, pain
malheureusement: unfortunately
malheureux: unhappy, unfortunate
malin: clever, smart
marrant: funny
mauvais: bad, wrong
mécanique: mechanical
méchant: nasty, mean
médical: medical
meilleur: better, best
même: same, even
mien: mine
mieux: better
mignon: cute
militaire: military
mince: thin, slim
minuscule: tiny
moi-même: myself
moins: less, fewer, least
mondial: global, worldwide
moral: moral, morale
mort: dead, death
motivé: motivated
mouillé: wet
musical: musical
musulman: Muslim
mystérieux: mysterious
n'importe qui: anyone
naturel: natural
négatif: negative
nerveux: nervous
ni: neither, nor
noble: noble
nombreux: numerous, many
normalement: normally
nos: our
notamment: in particular, notably
notre: our
nôtre: ours
nous: we, us
nous-mêmes: ourselves
nu: naked, bare
nul: useless, no
numérique: digital
obligatoire: compulsory
occidental: western
occupé: busy
officiellement: officially
on: one, we, people
ordinaire: ordinary
organisé: organised, organized
oriental: eastern
ouvert: open
paisible: peaceful
par-dessus: over
pareil: same, alike
parfaitement: perfectly
parfois: sometimes, occasionally
parmi: among, amongst
particulier: particular, special, private
partout: everywhere
pas: not, step
passé: past
passionnant: exciting, fascinating
pauvre: poor
pendant: during, for
perdu: lost
personnellement: personally
pertinent: relevant
petit: small, little
peu: little, few
physique: physical, physics
physiquement: physically
plat: flat, dish
plutôt: rather
politique: political, politics, policy
poste: post, job, post office
potentiel: potential
pour toujours: forever
pourri: rotten
pourtant: yet, however
pratiquement: practically, almost
précis: precise, accurate
préféré: favourite, favorite
près: near
présidentiel: presidential
presque: almost, nearly
prêt: ready, loan
primaire: primary
principal: main, principal
principalement: mainly, primarily
probable: likely, probable
prochain: next
professionnel: professional
profondément: deeply
propre: clean, own
puis: then
puisque: since, as
puissant: powerful
pur: pure
putain: damn, whore
qualifié: qualified, skilled
quelqu'un: someone, somebody
quelque: some
quelquefois: sometimes
quiconque: anyone, whoever
quotidien: daily
raciste: racist
rapidement: quickly, rapidly
rarement: rarely, seldom
récent: recent
reconnaissant: grateful
réel: real, actual
renouvelable: renewable
rentable: profitable
respectivement: respectively
responsable: responsible, person in charge
réussi: successful
révolutionnaire: revolutionary
riche: rich, wealthy
roux: red-haired
russe: Russian
sa: his, her, its
sage: wise, well-behaved
salut: hi, bye
sauvage: wild
scientifique: scientific, scientist
se: oneself
selon: according to
semblable: similar
sensé: sensible
sensible: sensitive
sérieusement: seriously
sérieux: serious
serré: tight
serviable: helpful
ses: his, her, its
seul: alone, only, lonely
seulement: only
si: if, so, whether
sien: his, hers
significatif: significant
silencieux: silent, quiet
sincèrement: sincerely
sinon: otherwise
sixième: sixth
soi: oneself
soigneusement: carefully
soit: either
solide: solid, strong
solitaire: solitary, lonely
sombre: dark
son: his, her, its, sound
soudain: suddenly, sudden
souriant: smiling
sous: under
souvent: often
spécial: special
spécifique: specific
spirituel: spiritual, witty
sportif: sporty, athletic
stratégique: strategic
stressant: stressful
stressé: stressed
stupide: stupid
suivant: next, following
superbe: superb
supplémentaire: extra, additional
sur: on, over, about
sûr: sure, safe
surprenant: surprising
surpris: surprised
surtout: especially, above all
suspect: suspicious, suspect
sympa: nice
sympathique: nice, friendly
tandis que: while, whereas
tant: so much, so many
te: you
technique: technical, technique
tendre: tender, stretch
tendu: tense
terrible: terrible
terriblement: terribly
tes: your
toi: you
toi-même: yourself
ton: your, tone
total: total
totalement: totally
tour: turn, tower, tour
touristique: tourist
tout: all, everything, every
tout le monde: everyone, everybody
toutefois: however
traditionnel: traditional
tranquille: quiet, calm
tranquillement: quietly
transparent: transparent
très: very
troisième: third
trop: too, too much, too many
tu: you
ultime: ultimate
une fois: once
uniquement: only
universel: universal
urbain: urban
utile: useful
vaguement: vaguely
vain: vain
vers: towards, toward, around
via: via
vieux: old
vif: lively, bright
violent: violent
virtuel: virtual
visiblement: visibly, obviously
visuel: visual
vite: quickly, fast
voici: here is
voilà: there is
vos: your
vous: you
vous-même: yourself
vraiment: really
y: there
