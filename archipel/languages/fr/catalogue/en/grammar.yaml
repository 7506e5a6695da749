a-an:
  title: A ou an
  text: >-
    Employez an devant un son de voyelle et a devant un son de consonne. C'est le son du mot suivant qui compte, pas
    sa première lettre : an hour, an honest man, an MP, an 8 ; mais a university, a European, a one-way street.
  contrast:
    fr: >-
      Le h se prononce presque toujours en anglais : a house, a hotel. Il est muet dans hour, honest, honour et heir.
adjective-or-adverb:
  title: Adjectif ou adverbe
  text: >-
    L'adjectif décrit un nom ; l'adverbe, souvent en -ly, décrit un verbe ou un adjectif. L'adverbe de good est well ;
    fast, hard et late ne changent pas. Après be, seem, look, feel, sound, smell et taste, employez un adjectif.
    Hardly signifie « à peine » et lately « récemment ».
  contrast:
    fr: >-
      La terminaison -ly correspond à « -ment », mais friendly, lovely et lonely sont des adjectifs.
adjective-order:
  title: La place des adjectifs
  text: >-
    Les adjectifs se placent avant le nom. S'il y en a plusieurs, l'ordre habituel est : opinion, taille, âge, forme,
    couleur, origine, matière (a lovely old Italian table). Ils suivent something, anybody et les mots semblables :
    something new.
  contrast:
    fr: >-
      La plupart des adjectifs français suivent le nom. Les nombres aussi changent de place : « les deux premiers » se
      dit the first two.
adverb-placement:
  title: La place des adverbes
  text: >-
    Always, often, never, also, already et still se placent avant le verbe principal, mais après be et après le
    premier auxiliaire. Les adverbes de manière, de lieu et de temps vont en général à la fin, dans cet ordre. Aucun
    adverbe ne sépare le verbe de son complément d'objet.
  contrast:
    fr: >-
      Le français place l'adverbe après le verbe : « je bois souvent du thé » se dit I often drink tea.
apostrophes:
  title: Les apostrophes
  text: >-
    L'apostrophe remplace des lettres (don't, I'm, it's) ou marque la possession (the cat's bowl). Elle ne sert pas à
    former le pluriel. Its, yours, hers et theirs n'en ont pas : it's signifie toujours it is ou it has.
articles:
  title: A, the ou pas d'article
  text: >-
    Un nom dénombrable singulier a besoin d'un déterminant. Employez a ou an pour une chose parmi d'autres, et devant
    un métier. Employez the quand le lecteur sait de quoi vous parlez. Ne mettez pas d'article devant un pluriel ou un
    indénombrable pris au sens général, ni devant les repas, les sports, les langues et la plupart des pays.
  contrast:
    fr: >-
      Le français met « le, la, les » pour généraliser (« j'aime le chocolat » : I like chocolate) et rien devant un
      métier (« il est pilote » : he is a pilot).
capitals:
  title: Les majuscules
  text: >-
    Mettez une majuscule en début de phrase, au pronom I, aux noms propres, aux jours, aux mois, aux fêtes, aux pays,
    aux langues et aux nationalités. Les saisons n'en prennent pas.
  contrast:
    fr: >-
      Le français écrit « lundi », « avril » et « anglais » en minuscules. L'anglais leur met une majuscule, même aux
      adjectifs.
collocations:
  title: Les mots qui vont ensemble
  text: >-
    Beaucoup de noms ont leur verbe attitré. Make : a mistake, a decision, progress, a noise. Do : homework, the
    shopping, research, your best. Take : a photo, an exam. Have : a party, a dream. Pay : attention. Apprenez le
    couple comme un seul mot.
  contrast:
    fr: >-
      « Faire » peut se dire make, do, go, take ou have. « Avoir » se dit be pour l'âge, la faim, le froid, la peur et
      « avoir raison ».
commas:
  title: Les virgules
  text: >-
    Mettez une virgule après un mot d'ouverture comme however ou unfortunately, et après une subordonnée initiale en
    if ou when. Encadrez de virgules une précision accessoire. N'en mettez pas entre le sujet et son verbe, ni devant
    une proposition en that.
comparison:
  title: Comparatifs et superlatifs
  text: >-
    Les adjectifs courts prennent -er et -est (older, happiest) ; les longs prennent more et most. Jamais les deux à
    la fois. Good donne better et best ; bad donne worse et worst. Employez than après un comparatif, as… as pour
    l'égalité, et the same as.
  contrast:
    fr: >-
      Le « que » de la comparaison se dit than ou as, jamais that. « De plus en plus froid » se dit colder and colder.
conditionals:
  title: Les phrases avec if
  text: >-
    Pour une possibilité réelle : if + présent, puis will. Pour une situation imaginée : if + prétérit, puis would.
    Pour un passé qui n'a pas eu lieu : if + had et le participe, puis would have. Will et would ne se mettent
    normalement pas après if. Wish est aussi suivi du prétérit : I wish I knew.
  contrast:
    fr: >-
      Les temps suivent ceux du français : « si j'avais le temps, je viendrais » se dit if I had time, I would come.
confused-words:
  title: Les mots que l'on confond
  text: >-
    Certains mots se ressemblent : their, there et they're ; to et too ; then et than ; lose et loose. D'autres sont
    proches par le sens : lend (prêter) et borrow (emprunter) ; teach (enseigner) et learn (apprendre) ; earn (gagner
    un salaire) et win (gagner un prix).
  contrast:
    fr: >-
      Un verbe français en a souvent deux en anglais : « apprendre », « gagner », « rappeler », « dire », « laisser ».
degree-words:
  title: Very, too, enough, so, such
  text: >-
    Very renforce un adjectif ; too signifie « trop ». Enough suit l'adjectif mais précède le nom. So s'emploie avec
    un adjectif seul, such avec un nom. Les comparatifs prennent much, pas very ; les adjectifs forts comme freezing
    prennent absolutely.
  contrast:
    fr: >-
      « Assez grand » se dit big enough. « Trop » devant un adjectif se dit too, sans much.
determiners:
  title: "Les déterminants : this, these, other, each"
  text: >-
    This et that s'emploient avec un singulier, these et those avec un pluriel. Another va avec un singulier et other
    avec un pluriel ; others s'emploie seul. Un nom ne prend qu'un seul mot parmi a, the, this et my. All et both se
    placent avant the.
  contrast:
    fr: >-
      « Les autres pays » se dit the other countries, sans -s à other. « Tous les jours » se dit every day.
ed-ing-adjectives:
  title: Les adjectifs en -ed et en -ing
  text: >-
    L'adjectif en -ed dit ce que l'on ressent : bored, interested, tired. L'adjectif en -ing décrit la chose ou la
    personne qui provoque ce sentiment : boring, interesting, tiring.
  contrast:
    fr: >-
      Pensez à « -é » pour -ed (intéressé) et à « -ant » pour -ing (intéressant).
false-friends:
  title: Les faux amis
  text: >-
    Un faux ami ressemble à un mot de votre langue mais a un autre sens. Actually signifie « en fait », eventually
    « finalement », library « bibliothèque » et sensible « raisonnable ». Quand un mot vous semble familier,
    vérifiez-le.
  contrast:
    fr: >-
      « Actuellement » se dit currently, « éventuellement » possibly, « librairie » bookshop. Certains mots n'ont
      d'anglais que l'air : « un parking » se dit a car park.
future:
  title: Le futur
  text: >-
    Employez will pour les prédictions, les promesses et les décisions soudaines, be going to pour les intentions, et
    le présent en -ing pour ce qui est déjà organisé. Dans une subordonnée de temps, après when, as soon as, before,
    after ou until, le futur s'exprime par le présent.
  contrast:
    fr: >-
      Le français garde le futur après « quand » et « dès que » : « quand je serai grand » se dit when I am older.
infinitive-or-gerund:
  title: Infinitif ou forme en -ing
  text: >-
    Want, decide, hope, plan, refuse et would like sont suivis de to et de la base verbale. Enjoy, avoid, finish,
    mind, suggest et keep sont suivis de -ing. Après toute préposition, mettez -ing, même si c'est to, comme dans look
    forward to et be used to. Le but s'exprime par to, pas par for.
  contrast:
    fr: >-
      Le français met l'infinitif après une préposition : « sans payer » se dit without paying. « Pour voir » se dit
      to see.
letters:
  title: Les lettres et les courriels
  text: >-
    Ouvrez une lettre officielle par Dear Sir or Madam et terminez-la par Yours faithfully. Si vous connaissez le nom,
    écrivez Dear Ms ou Dear Mr suivi du nom de famille, et terminez par Yours sincerely. À un ami, écrivez Hi ou Dear
    et le prénom, et terminez par Best wishes ou Love. La première phrase prend une majuscule.
  contrast:
    fr: >-
      Dear n'a rien d'affectueux, contrairement à « cher ». La longue formule de politesse française se réduit à deux
      mots.
linking-words:
  title: Les mots de liaison
  text: >-
    Although, because et while sont suivis d'un sujet et d'un verbe ; despite, because of et during sont suivis d'un
    nom. Un seul mot de liaison suffit pour deux propositions : although ou but, because ou so. However et therefore
    ouvrent une nouvelle phrase ou suivent un point-virgule.
  contrast:
    fr: >-
      « Malgré » se dit despite ou in spite of. « D'autre part » se dit on the other hand, et « au contraire » on the
      contrary.
modals:
  title: Les auxiliaires modaux
  text: >-
    Can, could, may, might, must, shall, should, will et would ne prennent pas de -s et sont suivis de la base verbale
    sans to. Ils forment questions et négations sans do. Deux modaux ne se suivent pas : remplacez le second par be
    able to ou have to. Mustn't interdit ; don't have to signifie « ce n'est pas nécessaire ».
  contrast:
    fr: >-
      « Pouvoir » et « devoir » ont tous les temps, mais pas can ni must. « J'aurais dû partir » se dit I should have
      left.
negation:
  title: La négation
  text: >-
    Placez not après le premier auxiliaire. S'il n'y en a pas, employez don't, doesn't ou didn't et la base verbale.
    Un seul mot négatif suffit : après not, never, hardly ou without, employez any, anybody, anything et ever. Avec un
    infinitif, not précède to.
  contrast:
    fr: >-
      La négation française a deux éléments (« ne… rien ») ; l'anglaise un seul. « Non plus » se dit not… either.
noun-number:
  title: Le singulier et le pluriel
  text: >-
    La plupart des noms prennent -s ou -es au pluriel. Quelques-uns sont irréguliers : men, women, children, feet,
    teeth, mice, sheep. Mettez le pluriel après un nombre supérieur à un, these, those, many, several et one of the ;
    le singulier après a, each et every. Les adjectifs ne prennent jamais de -s.
  contrast:
    fr: >-
      Trousers, jeans, shorts et pyjamas sont pluriels en anglais : « un pantalon » se dit a pair of trousers.
numbers-and-dates:
  title: Les nombres et les dates
  text: >-
    Hundred, thousand et million ne prennent ni -s ni of après un nombre : two million people, mais millions of
    people. Une mesure placée avant un nom reste au singulier : a ten-minute walk. Les dates s'écrivent 5 May ou May
    5, et les heures 7.30 ou 7:30.
  contrast:
    fr: >-
      L'anglais met un point avant les décimales (3.5) et une virgule entre les milliers (3,500), et n'écrit pas de
      « h » dans les heures.
passive:
  title: Le passif
  text: >-
    Le passif se forme avec be et le participe passé ; by introduit l'auteur de l'action. Seuls les verbes qui ont un
    complément d'objet ont un passif : happen, arrive, die, appear et disappear n'en ont pas.
  contrast:
    fr: >-
      L'anglais traduit souvent « on » par un passif : « on m'a dit » se dit I was told. « Je suis né » se dit I was
      born, au passé.
past-and-present-perfect:
  title: Prétérit et present perfect
  text: >-
    Employez le prétérit pour un moment révolu : yesterday, last year, in 2015, two days ago. Employez le present
    perfect pour ce qui a commencé dans le passé et dure encore, ou compte maintenant. For indique la durée (for two
    years) ; since le point de départ (since May).
  contrast:
    fr: >-
      Le passé composé ressemble au present perfect, mais se traduit le plus souvent par un prétérit. Le présent avec
      « depuis » devient un present perfect.
place-prepositions:
  title: Les prépositions de lieu
  text: >-
    Employez in pour les villes, les pays et les espaces fermés, on pour les surfaces et les transports en commun, at
    pour un point ou une activité (at the door, at school). Le déplacement demande to ou into, mais on dit arrive in
    pour une ville et arrive at pour un bâtiment. Home et abroad s'emploient sans to.
  contrast:
    fr: >-
      « À » et « en » servent pour le lieu où l'on est et celui où l'on va ; l'anglais a in ou at pour le premier, to
      pour le second.
possessives:
  title: La possession
  text: >-
    Pour les personnes et les animaux, le possesseur vient en premier, avec 's : my brother's bike. Après un pluriel
    en -s, on n'ajoute que l'apostrophe : my parents' house. My, your, her, our et their précèdent un nom ; mine,
    yours, hers, ours et theirs s'emploient seuls.
  contrast:
    fr: >-
      « Son, sa, ses » s'accordent avec l'objet ; his et her avec le possesseur. « Le mien » se dit mine, sans
      article.
prepositions:
  title: Les prépositions après un verbe, un adjectif ou un nom
  text: >-
    Apprenez chaque mot avec sa préposition : depend on, listen to, wait for, look at, interested in, good at, married
    to, responsible for, a reason for. Certains verbes n'en prennent pas : discuss, enter, phone, answer, attend,
    marry.
  contrast:
    fr: >-
      La préposition française est un mauvais guide : « dépendre de » se dit depend on, « attendre » wait for,
      « téléphoner à » phone.
present-tenses:
  title: Présent simple et présent en be + -ing
  text: >-
    Employez le présent simple pour les habitudes et les vérités : I walk to work. Employez be + -ing pour ce qui est
    en cours ou temporaire : I am walking to work this week. Les verbes d'état, comme know, want, need, belong et
    seem, restent à la forme simple.
  contrast:
    fr: >-
      Le français n'a qu'un présent. Si vous pouvez dire « être en train de », employez be + -ing.
pronouns:
  title: Les pronoms
  text: >-
    Employez I, he, she, we et they comme sujets, et me, him, her, us et them après un verbe ou une préposition. Les
    choses se reprennent par it ou they. Employez myself, yourself, etc. quand le sujet et le complément sont la même
    personne, et each other pour une action réciproque.
  contrast:
    fr: >-
      Les choses n'ont pas de genre en anglais. Beaucoup de verbes pronominaux se traduisent sans pronom : relax,
      concentrate, feel, get up, meet.
punctuation:
  title: La ponctuation
  text: >-
    Une phrase se termine par un point, un point d'interrogation ou un point d'exclamation. Ne mettez pas d'espace
    avant un signe de ponctuation, et mettez-en une après. Une question indirecte se termine par un point. Les
    guillemets sont collés aux mots qu'ils encadrent.
  contrast:
    fr: >-
      Le français met une espace avant ? ! : et ; et emploie « ». L'anglais ne met pas cette espace et emploie “ ” ou
      ‘ ’.
quantifiers:
  title: "Les quantifieurs : much, many, few, little"
  text: >-
    Many, a few et fewer s'emploient avec un pluriel ; much, a little et less avec un indénombrable ; a lot of avec
    les deux. Few et little sans a signifient « peu de ». Most, some et many ne prennent of que devant the, my, these
    ou un pronom.
  contrast:
    fr: >-
      Le « de » de « beaucoup de », « trop de » et « assez de » ne se traduit pas : many books, too much noise, enough
      time.
questions:
  title: Les questions
  text: >-
    Dans une question directe, un auxiliaire précède le sujet. S'il n'y en a pas, employez do, does ou did. Quand who
    ou what est sujet, do est inutile. Une question indirecte garde l'ordre de l'affirmation. Une « question tag »
    reprend l'auxiliaire : You can swim, can't you?
  contrast:
    fr: >-
      Do joue le rôle de « est-ce que ». « N'est-ce pas » est invariable, alors que la reprise anglaise change.
relative-clauses:
  title: "Les relatives : who, which, that, what"
  text: >-
    Employez who pour les personnes, which pour les choses, et that pour les deux, sauf après une virgule. Whose
    marque la possession. What signifie « la chose que » : il ne suit jamais un nom, all ou everything. Ne reprenez
    pas le relatif par it, him ou them.
  contrast:
    fr: >-
      « Qui » et « que » dépendent de la fonction ; who et which de la nature, personne ou chose. « Ce qui » après une
      virgule se dit which.
reported-speech:
  title: Le discours indirect
  text: >-
    Après said ou asked, les temps reculent en général d'un cran : is devient was, will devient would, can devient
    could. On dit say something, mais tell somebody something. Les questions rapportées n'ont ni do ni inversion ; les
    ordres rapportés se construisent avec to.
  contrast:
    fr: >-
      « Dire » se traduit par tell quand l'interlocuteur suit directement le verbe, et par say sinon.
sentence-structure:
  title: La phrase complète
  text: >-
    Toute phrase a un sujet et un verbe, et le sujet n'est exprimé qu'une fois. Employez it quand il n'y a pas de vrai
    sujet : it is cold. Une virgule ne suffit pas à relier deux phrases complètes : mettez un point, un point-virgule
    ou un mot comme and, but ou so.
  contrast:
    fr: >-
      Le français reprend volontiers le sujet (« mon frère, il… ») et enchaîne les phrases par des virgules ; pas
      l'anglais écrit.
spelling:
  title: L'orthographe
  text: >-
    Devant -ed et -ing, le e muet tombe (make, making) et la consonne finale double après une seule voyelle brève
    accentuée (stop, stopped). Après une consonne, y devient i devant -es et -ed (try, tries). Les orthographes
    britannique et américaine diffèrent (colour, color) : choisissez-en une et gardez-la.
  contrast:
    fr: >-
      Méfiez-vous des mots presque français : address, apartment, example, exercise, language, comfortable, future.
subject-verb-agreement:
  title: L'accord du sujet et du verbe
  text: >-
    Au présent, le verbe prend un -s après he, she, it ou un nom singulier, et jamais ailleurs. Cherchez le nom
    principal du sujet : ce n'est pas toujours le mot qui précède le verbe. Everybody, everything et news sont
    singuliers ; people et police sont pluriels.
  contrast:
    fr: >-
      Le -s final se prononce en anglais. Sur un verbe, il marque le singulier, jamais le pluriel.
there-is:
  title: There is, there are (il y a)
  text: >-
    There is indique que quelque chose existe ou est présent. Le verbe s'accorde avec le nom qui suit : there is avec
    un singulier ou un indénombrable, there are avec un pluriel. Seul be change avec le temps : there was, there will
    be, there has been.
  contrast:
    fr: >-
      « Il y a » est invariable et se forme avec « avoir » ; l'anglais emploie be. Pour le temps écoulé, « il y a » se
      dit ago.
time-prepositions:
  title: Les prépositions de temps
  text: >-
    Employez at pour l'heure, la nuit et les fêtes ; on pour les jours et les dates ; in pour les mois, les saisons,
    les années et les moments de la journée. N'en mettez pas devant next, last, this et every. For indique la durée,
    during le moment, by une échéance et until la fin de ce qui dure.
  contrast:
    fr: >-
      « Pendant » devant une durée se dit for. « Le lundi » se dit on Mondays, et « le matin » in the morning.
uncountable-nouns:
  title: Les noms indénombrables
  text: >-
    Certains noms ne se comptent pas : advice, information, furniture, luggage, homework, news, progress, equipment.
    Ils n'ont pas de pluriel, ne prennent ni a ni an, et leur verbe est au singulier. Employez some, much ou a little,
    ou comptez-les avec a piece of.
  contrast:
    fr: >-
      Beaucoup se comptent en français : « un conseil » se dit a piece of advice, « des meubles » furniture.
verb-and-object:
  title: Le verbe et son complément d'objet
  text: >-
    Le complément d'objet direct est la personne ou la chose sur laquelle porte l'action : dans « she found the
    keys », the keys est ce qu'elle a trouvé. Il suit immédiatement son verbe. Les adverbes et les compléments de lieu
    ou de temps viennent après lui, sauf s'il est très long.
  contrast:
    fr: >-
      Le français accepte des mots entre les deux (« j'aime beaucoup ce film ») ; l'anglais non.
verb-forms:
  title: Les formes du verbe après un auxiliaire
  text: >-
    Chaque auxiliaire impose la forme du verbe suivant. Après do ou un modal : la base verbale (go). Après have : le
    participe passé (gone). Après be : la forme en -ing (going) ou, au passif, le participe passé. Les verbes
    irréguliers s'apprennent par cœur : go, went, gone.
  contrast:
    fr: >-
      Le parfait se forme toujours avec have, même là où le français prend « être » : « elle est arrivée » se dit she
      has arrived ou she arrived.
verb-patterns:
  title: La construction des verbes
  text: >-
    Chaque verbe a sa construction. Want, ask, allow et advise prennent une personne puis to : I want you to stay.
    Make et let prennent une personne puis la base verbale. Explain, describe et suggest demandent to devant la
    personne. Certains verbes, comme enjoy et put, exigent un complément.
  contrast:
    fr: >-
      « Vouloir que » se dit want somebody to. « Permettre de » se dit allow somebody to ou make it possible to.
word-families:
  title: Les familles de mots
  text: >-
    Une même racine donne souvent un nom, un verbe, un adjectif et un adverbe : success, succeed, successful,
    successfully. La place dans la phrase indique lequel choisir : un nom après the ou my, un verbe après to ou un
    modal, un adjectif après very ou devant un nom.
  contrast:
    fr: >-
      Les suffixes ne se correspondent pas toujours : « organisme » peut se dire organisation, « économique » economic
      ou economical, « réaliste » realistic.
word-order:
  title: L'ordre des mots
  text: >-
    Une affirmation suit l'ordre sujet, verbe, objet, puis lieu et temps. Le sujet reste avant le verbe dans les
    relatives et les questions indirectes. Quand la phrase commence par never, rarely ou not only, l'auxiliaire
    précède le sujet. Un pronom se place entre le verbe et sa particule : pick it up.
  contrast:
    fr: >-
      Le français peut rejeter le sujet à la fin (« la ville où habite mon oncle ») et mettre le pronom complément
      avant le verbe ; pas l'anglais.
