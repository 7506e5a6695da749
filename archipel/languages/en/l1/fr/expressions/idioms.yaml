title: Idioms and proverbs
expressions:
  il pleut des cordes: it is pouring with rain
  coûter les yeux de la tête: to cost an arm and a leg
  poser un lapin à quelqu'un: to stand somebody up
  avoir le cafard: to feel down
  avoir un chat dans la gorge: to have a frog in one's throat
  avoir d'autres chats à fouetter: to have other fish to fry
  appeler un chat un chat: to call a spade a spade
  donner sa langue au chat: to give up guessing
  avoir la chair de poule: to have goose bumps
  quand les poules auront des dents: when pigs fly
  avoir le coup de foudre: to fall in love at first sight
  avoir la main verte: to have green fingers (UK); to have a green thumb (US)
  avoir le trac: to have stage fright
  avoir du pain sur la planche: to have a lot on one's plate
  avoir le cœur sur la main: to be very generous
  avoir un mot sur le bout de la langue: to have a word on the tip of one's tongue
  avoir une faim de loup: to be starving
  avoir la tête dans les nuages: to have one's head in the clouds
  donner un coup de main: to give a hand
  jeter un coup d'œil: to have a quick look
  jeter l'éponge: to throw in the towel
  jeter l'argent par les fenêtres: to throw money down the drain
  faire d'une pierre deux coups: to kill two birds with one stone
  faire la grasse matinée: to have a lie-in; to sleep late
  faire la tête: to sulk
  faire le pont: to take a long weekend
  faire l'école buissonnière: to play truant
  passer une nuit blanche: to have a sleepless night
  tomber dans les pommes: to faint; to pass out
  tourner autour du pot: to beat about the bush
  mettre les pieds dans le plat: to put one's foot in it
  mettre la charrue avant les bœufs: to put the cart before the horse
  mettre son grain de sel: to stick one's oar in
  mettre la main à la pâte: to lend a hand; to pitch in
  prendre le taureau par les cornes: to take the bull by the horns
  prendre ses jambes à son cou: to take to one's heels
  casser les pieds à quelqu'un: to get on somebody's nerves
  couper les cheveux en quatre: to split hairs
  couper la poire en deux: to meet halfway
  joindre les deux bouts: to make ends meet
  se serrer la ceinture: to tighten one's belt
  se creuser la tête: to rack one's brains
  vendre la mèche: to let the cat out of the bag
  revenons à nos moutons: let's get back to the subject
  être aux anges: to be over the moon
  ne pas être dans son assiette: to feel under the weather
  dormir comme un loir: to sleep like a log
  se ressembler comme deux gouttes d'eau: to be like two peas in a pod
  filer à l'anglaise: to slip away; to take French leave
  chercher une aiguille dans une botte de foin: to look for a needle in a haystack
  c'est un jeu d'enfant: it's child's play; it's a piece of cake
  ce n'est pas la mer à boire: it's not that hard
  c'est la goutte d'eau qui fait déborder le vase: it's the last straw
  la cerise sur le gâteau: the icing on the cake
  en un clin d'œil: in the blink of an eye
  un cercle vicieux: a vicious circle
  le bouche-à-oreille: word of mouth
  mieux vaut tard que jamais: better late than never
  mieux vaut prévenir que guérir: prevention is better than cure
  l'habit ne fait pas le moine: don't judge a book by its cover
  c'est en forgeant qu'on devient forgeron: practice makes perfect
  qui ne risque rien n'a rien: nothing ventured, nothing gained
  qui se ressemble s'assemble: birds of a feather flock together
  qui vivra verra: time will tell
  vouloir, c'est pouvoir: where there's a will, there's a way
  la nuit porte conseil: sleep on it
  loin des yeux, loin du cœur: out of sight, out of mind
  l'argent ne fait pas le bonheur: money can't buy happiness
  il n'y a pas de fumée sans feu: there's no smoke without fire
  il ne faut pas vendre la peau de l'ours: don't count your chickens before they hatch
  un tiens vaut mieux que deux tu l'auras: a bird in the hand is worth two in the bush
  tel père, tel fils: like father, like son
  chacun ses goûts: each to their own
  plus on est de fous, plus on rit: the more the merrier
  tout est bien qui finit bien: all's well that ends well
