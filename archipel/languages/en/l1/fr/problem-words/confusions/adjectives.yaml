# Sets of adjectives.
kind: confusion
category: ADJ
entries:
  economic/economical:
    risk: medium
    words:
      - économique (de l'économie) | about the economy | The country has economic problems.
      - économique (peu coûteux) | saving money | This car is economical.
    quiet: "@economic NOUN|ADJ|CCONJ|PUNCT"
    alert:
      - "@economical [lemma=crisis|problem|situation|growth]"
      - "[lemma=more|very] @economic"
  historic/historical:
    risk: medium
    words:
      - historique (mémorable) | important in history | It was a historic victory.
      - historique (du passé) | about the past | She writes historical novels.
    quiet:
      - "@historical NOUN|ADJ|CCONJ|PUNCT"
      - "@historic (building | [lemma=building|site|centre|center|town|moment|day|city|district|victory|place])"
  classic/classical:
    risk: medium
    words:
      - classique (typique, de référence) | typical, or of lasting quality | It is a classic mistake.
      - classique (musique, Antiquité) | of serious music, or of Greece and Rome | I like classical music.
    quiet:
      - "@[lemma=classical] (greek | [lemma=music|concert|ballet|composer|musician|dance])"
      - "@[lemma=classic] [lemma=example|case|film|car|novel|mistake]"
    alert: "@[lemma=classic] [lemma=music|concert|dance]"
  electric/electrical:
    risk: low
    words:
      - électrique (qui marche à l'électricité) | run by electricity | He has an electric guitar.
      - électrique (lié à l'électricité) | to do with electricity | She is an electrical engineer.
    alert: "@[lemma=electric] [lemma=engineer]"
  funny/fun:
    risk: medium
    marks: funny
    words:
      - drôle, bizarre | making you laugh, or strange | He told a funny joke.
      - amusant, agréable | enjoyable | The party was fun.
    quiet: "[lemma=laugh|joke|comedy|story|strange]"
    alert:
      - "@ANY [lemma=to] VERB"
      - "[lemma=party|holiday|trip|game]"
  bored/boring:
    risk: medium
    words:
      - qui s'ennuie | feeling no interest | I am bored.
      - ennuyeux | causing no interest | The film is boring.
    quiet:
      - "@(boring | [lemma=boring]) NOUN"
      - "[lemma=it|that|this] ANY{0,4} @(boring | [lemma=boring])"
      - "(i | [lemma=get|feel|i|we]) ANY{0,4} @bored"
      - "@bored with|of"
    alert:
      - "(i | [lemma=i]) [lemma=be] @(boring | [lemma=boring])"
      - "[lemma=it] [lemma=be] @bored"
  interested/interesting:
    risk: low
    words:
      - intéressé | feeling interest | I am interested in art.
      - intéressant | causing interest | The talk was interesting.
    alert:
      - "@interesting [lemma=in|by] [form=ing]"
      - "(i | [lemma=i]) [lemma=be] @interesting"
  excited/exciting:
    risk: low
    words:
      - impatient, enthousiaste | feeling excitement | The children are excited.
      - passionnant | causing excitement | The race was exciting.
    alert:
      - "(i | [lemma=i]) [lemma=be] @exciting"
      - "[lemma=it] [lemma=be] @excited"
  alone/lonely:
    risk: medium
    marks: lonely
    words:
      - seul (sans personne) | with nobody else | I live alone.
      - seul (qui en souffre) | sad at being alone | I felt lonely at first.
    quiet:
      - "[lemma=feel|sad]"
      - "@ANY NOUN"
    alert: "[lemma=live|travel|go] @ANY"
  high/tall:
    risk: low
    words:
      - haut | far above the ground | The shelf is too high.
      - grand (personne, arbre) | of great height from foot to top | My brother is tall.
    alert:
      - "@[lemma=high] [lemma=man|woman|boy|girl]"
      - "@[lemma=tall] [lemma=mountain]"
  big/great:
    risk: low
    words:
      - grand, gros | large in size | They have a big house.
      - formidable, grand (par la valeur) | very good or important | She is a great writer.
    alert: "@[lemma=big] [lemma=pleasure|importance|interest]"
  little/small/short:
    risk: low
    words:
      - petit (avec affection) | small, said with feeling | What a sweet little dog!
      - petit (taille) | not large | The room is too small.
      - petit (personne), court | not tall, or not long | He is short for his age.
    alert: "[lemma=very|too|more] @[lemma=little] PUNCT"
  ill/sick:
    risk: low
    words:
      - malade | not well | She has been ill for a week.
      - malade, qui a la nausée | not well, or about to vomit | I feel sick on boats.
    alert: "@[lemma=ill] (people | [lemma=person|child|people])"
  dead/died:
    risk: low
    marks: dead
    words:
      - mort (état) | no longer alive | The plant is dead.
      - est mort (événement) | the past of “die” | He died in 1990.
    alert:
      - "[lemma=be] @ANY [lemma=in] NUM"
      - "@ANY ANY{0,4} ago"
  foreign/strange:
    risk: low
    marks: strange
    words:
      - étranger | from another country | She speaks two foreign languages.
      - étrange | odd | I heard a strange noise.
    alert: "@ANY [lemma=language|country]"
  hungry/angry:
    risk: low
    words:
      - qui a faim | wanting food | I am hungry.
      - en colère | very annoyed | She is angry with me.
    alert:
      - "@[lemma=hungry] with|at"
      - "@[lemma=angry] ANY{0,4} [lemma=eat]"
  efficient/effective:
    risk: low
    marks: efficient
    words:
      - efficace (sans gaspillage) | working without waste | The new boiler is efficient.
      - efficace (qui agit) | giving the result wanted | This medicine is effective.
    alert: "[lemma=medicine|drug|treatment|remedy]"
  next/near:
    risk: low
    words:
      - prochain, suivant | coming straight after | Take the next train.
      - proche | not far | Where is the nearest bank?
    alert: "@next from"
  practical/convenient:
    risk: low
    marks: practical
    words:
      - pratique (concret) | to do with real action | She has practical experience.
      - pratique (commode) | easy and saving trouble | The bus stop is very convenient.
    alert: "[lemma=very|more] @ANY"
  quiet/quite:
    risk: low
    category: ADJ ADV DET
    marks: quite
    words:
      - calme | making little noise | It is a quiet street.
      - assez, tout à fait | fairly, or completely | It is quite cold.
    alert:
      - a|very @ANY NOUN|PUNCT
      - "[lemma=be|keep|stay] @ANY PUNCT"
  tasty/tasteful:
    risk: medium
    marks: tasteful
    words:
      - savoureux | good to eat | The soup is tasty.
      - de bon goût | showing good taste | The decoration is tasteful.
    quiet: "[lemma=decor|decoration|design]"
    alert: "[lemma=food|meal|dish]"
  childish/childlike:
    risk: low
    words:
      - puéril | silly, like a child | Stop being childish.
      - enfantin | innocent, like a child | She has a childlike wonder.
