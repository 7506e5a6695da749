# Adjectives.
kind: false-friend
category: ADJ
entries:
  actual:
    risk: high
    means: réel | real | The actual cost was higher.
    not: actuel | current | My current job is in Lyon.
    quiet:
      - "@ANY [lemma=fact|cost|number|amount|size|value|word]"
      - "[lemma=than|versus|estimate]"
    alert: "@ANY [lemma=situation|job|society|government|president|world]"
  eventual:
    risk: high
    means: final | happening in the end | She was the eventual winner.
    not: éventuel | possible | We discussed possible problems.
    quiet: "@ANY [lemma=winner|outcome|death|success|victory|goal]"
  sensible:
    risk: high
    means: sensé | showing good judgement | That is a sensible plan.
    not: sensible | sensitive | She is sensitive to criticism.
    quiet:
      - "@ANY [lemma=plan|decision|idea|advice|choice|shoe|thing|approach|solution]"
      - "[lemma=it] ANY{0,4} @ANY [lemma=to]"
    alert:
      - "@ANY [lemma=to] DET|NOUN"
      - "@ANY [lemma=skin]"
  sympathetic:
    risk: high
    means: compatissant | kind to someone in trouble | The nurse was sympathetic about my pain.
    not: sympathique | nice, friendly | Our neighbours are very nice.
    quiet: "@ANY [lemma=to|towards|toward|ear|nervous]"
  comprehensive:
    risk: high
    means: complet | covering everything | This is a comprehensive guide.
    not: compréhensif | understanding | My boss was very understanding.
    quiet: "@ANY [lemma=guide|list|study|review|school|insurance|plan|report|analysis|approach|survey]"
    alert: "[lemma=parent|teacher|person]"
  gentle:
    risk: medium
    means: doux | soft and careful | Be gentle with the puppy.
    not: gentil | kind | It was kind of you to call.
    quiet: "@ANY [lemma=breeze|slope|voice|touch|heat|exercise|with|wind]"
    alert: very @ANY
  large:
    risk: low
    means: grand | big | They have a large garden.
    not: large | wide | The river is wide here.
    alert:
      - "@ANY [lemma=street|road|river|shoulder]"
      - "[lemma=metre|meter] @ANY"
  important:
    risk: low
    means: qui compte | mattering a lot | This is an important decision.
    not: important (en quantité) | large | A large number of people came.
    alert: "@ANY [lemma=number|amount|quantity|sum|traffic|damage|delay]"
  interesting:
    risk: low
    means: intéressant (captivant) | holding your attention | It is an interesting book.
    not: intéressant (avantageux) | attractive, good value | The price is attractive.
    alert: "[lemma=price|discount|salary|rate]"
  ancient:
    risk: medium
    means: antique | thousands of years old | We studied ancient Egypt.
    not: ancien (précédent) | former | I met my former teacher.
    quiet: "@ANY (greek|people|PROPN|ADJ | [lemma=history|world|city|civilisation|civilization|time|ruin|temple|culture|people|art|site])"
    alert:
      - my|his|her @ANY
      - "@ANY [lemma=teacher|boss|job|colleague|student]"
  brave:
    risk: low
    means: courageux | showing courage | The brave girl dived in.
    not: brave (gentil) | decent, kind | He is a decent man.
  candid:
    risk: high
    means: franc | honest and direct | She gave a candid answer.
    not: candide | naive | He is too naive to suspect them.
    quiet: "@ANY [lemma=about|answer|interview|photo|camera]"
  consistent:
    risk: medium
    means: cohérent, constant | always the same, or in agreement | Her work is consistent.
    not: consistant | substantial | We had a substantial breakfast.
    quiet:
      - "@ANY with|across"
      - "[lemma=result|pattern]"
    alert: "[lemma=meal|breakfast]"
  consequent:
    risk: high
    means: qui en résulte | following as a result | We feared the storm and the consequent floods.
    not: conséquent (important) | considerable | It is a considerable sum.
    quiet: and [lemma=the] @ANY
  convenient:
    risk: low
    means: pratique | easy or well timed | Is Monday convenient for you?
    not: convenable | suitable, decent | Wear suitable clothes.
    alert: "@ANY (clothes | [lemma=clothes|behaviour|dress])"
  current:
    risk: low
    means: actuel | of the present time | What is your current address?
    not: courant | common | It is a common mistake.
    alert:
      - very @ANY
      - "@ANY [lemma=mistake|word|expression]"
  definitive:
    risk: medium
    means: qui fait autorité | final and not to be improved | It is the definitive study of Proust.
    not: définitif | final, permanent | My decision is final.
    quiet: "@ANY [lemma=answer|guide|study|proof|evidence]"
  delicate:
    risk: low
    means: fragile | easily damaged | These glasses are delicate.
    not: délicat (attentionné) | thoughtful | What a thoughtful gift!
  dramatic:
    risk: low
    means: spectaculaire | sudden and striking | There was a dramatic rise in prices.
    not: dramatique | tragic | It was a tragic accident.
    alert: "@ANY [lemma=accident|situation]"
  effective:
    risk: low
    means: efficace | producing the result wanted | The treatment is effective.
    not: effectif | actual | The actual working time is six hours.
  engaged:
    risk: medium
    means: fiancé, occupé | promised in marriage, or busy | They got engaged in May.
    not: engagé (artiste) | committed | She is a politically committed writer.
    quiet:
      - "@ANY [lemma=in|to|with]"
      - "[lemma=get] @ANY"
  evident:
    risk: low
    means: manifeste | plain to see | His relief was evident.
    not: pas évident | not easy | Finding a flat is not easy.
    alert: "[lemma=not] @ANY [lemma=to]"
  extra:
    risk: low
    means: supplémentaire | additional | I need an extra blanket.
    not: extra | great | The party was great!
    alert: "[lemma=be] @ANY PUNCT"
  familiar:
    risk: low
    means: bien connu | well known to you | Her face is familiar.
    not: familier (langage) | informal | This word is informal.
    alert: "@ANY [lemma=language|register]"
  famous:
    risk: low
    means: célèbre | known by many | She is a famous singer.
    not: fameux (délicieux) | excellent | This wine is excellent.
  fastidious:
    risk: high
    means: pointilleux | very careful about details | He is fastidious about his clothes.
    not: fastidieux | tedious | Copying lists is tedious.
    quiet: "@ANY about"
  formal:
    risk: low
    means: officiel, soutenu | official or very correct | Write a formal letter.
    not: formel (catégorique) | definite | The witness was quite definite.
  formidable:
    risk: high
    means: redoutable | causing fear or respect | She is a formidable opponent.
    not: formidable | wonderful | We had a wonderful holiday.
    quiet: "@ANY [lemma=opponent|enemy|challenge|task|obstacle|force]"
  genial:
    risk: high
    means: cordial | friendly and cheerful | Our host was a genial man.
    not: génial | brilliant | What a brilliant idea!
    quiet: "@ANY [lemma=host|smile|manner]"
  gracious:
    risk: medium
    means: courtois | polite and generous | She was gracious in defeat.
    not: gracieux | graceful | The dancer is graceful.
    quiet:
      - "@ANY [lemma=host|enough]"
      - "[lemma=god]"
  grand:
    risk: low
    means: grandiose | splendid | They live in a grand house.
    not: grand | big, tall | Her brother is tall.
    alert: "[lemma=very|more] @ANY"
  gratuitous:
    risk: medium
    means: injustifié | done without good reason | The film has gratuitous violence.
    not: gratuit | free | Entry is free.
    quiet: "@ANY [lemma=violence|insult]"
  grave:
    risk: low
    means: solennel, très sérieux | very serious, in formal style | We have grave doubts.
    not: grave | serious | It is not serious.
    alert: "[lemma=not] @ANY"
  gross:
    risk: medium
    means: brut, dégoûtant | before tax, or disgusting | Her gross pay is 2,000 euros.
    not: gros | big, fat | They have a big dog.
    quiet:
      - "@ANY (ADJ | [lemma=income|pay|profit|negligence|margin])"
      - so @ANY
  hardy:
    risk: medium
    means: robuste | able to bear hard conditions | These plants are hardy.
    not: hardi | bold | It was a bold move.
    quiet: "[lemma=plant|winter|cold]"
  inconvenient:
    risk: medium
    category: ADJ NOUN
    means: peu pratique | causing trouble, and is never a noun | Monday is inconvenient for me.
    not: un inconvénient | a drawback | The only drawback is the price.
    quiet:
      - "[lemma=be|very] @ANY"
      - "@ANY [lemma=time|truth|for]"
    alert:
      - "[lemma=advantage]"
      - "[lemma=the|an|main|some] @ANY (of|PUNCT | [lemma=be])"
  inhabited:
    risk: high
    means: habité | lived in | The island is inhabited by fishermen.
    not: inhabité | uninhabited | Nobody lives on the uninhabited island.
    quiet: "@ANY by"
  ingenuous:
    risk: high
    means: ingénu | innocent and trusting | He gave an ingenuous smile.
    not: ingénieux | ingenious | It is an ingenious device.
  jolly:
    risk: medium
    means: jovial | cheerful | He is a jolly old man.
    not: joli | pretty | What a pretty village!
    quiet: "@ANY [lemma=good]"
  last:
    risk: low
    means: dernier (d'une série) | coming after all the others | This is the last train.
    not: dernier (le plus récent) | latest | Have you heard the latest news?
    alert: "@ANY [lemma=news|fashion|technology]"
  malicious:
    risk: high
    means: malveillant | meant to harm | Someone spread a malicious rumour.
    not: malicieux | mischievous | She has a mischievous smile.
    quiet: "@ANY [lemma=software|code|rumour|rumor|attack|intent|gossip]"
  miserable:
    risk: medium
    means: très malheureux | very unhappy | I felt miserable all day.
    not: misérable (pauvre) | very poor | They come from a very poor district.
    quiet:
      - "[lemma=feel|make|look] ANY{0,4} @ANY"
      - "[lemma=weather]"
  mundane:
    risk: medium
    means: banal | ordinary and dull | I did mundane jobs like ironing.
    not: mondain | fashionable | She goes to fashionable parties.
    quiet: "[lemma=task|everyday|life|job]"
  nervous:
    risk: medium
    means: anxieux, qui a le trac | worried or afraid | I am nervous before exams.
    not: nerveux, énervé | irritable, annoyed | The noise makes him irritable.
    quiet:
      - "[lemma=exam|interview|stage|before]"
      - "@ANY [lemma=about|system|breakdown]"
      - "[lemma=feel] @ANY"
  notorious:
    risk: medium
    means: tristement célèbre | famous for something bad | He is a notorious liar.
    not: notoire | well known | It is a well-known fact.
    quiet:
      - "@ANY for"
      - "[lemma=criminal|prison|gang]"
  particular:
    risk: low
    means: précis | this one and no other | I want that particular seat.
    not: particulier (privé) | private | She takes private lessons.
    alert: "@ANY [lemma=lesson|teacher|house]"
  pathetic:
    risk: medium
    means: lamentable | very bad or weak | What a pathetic excuse!
    not: pathétique | moving | Her farewell was moving.
    quiet: "@ANY [lemma=excuse|attempt]"
  performant:
    risk: high
    means: performant (jargon informatique) | fast, in computing jargon only | The new code is performant.
    not: performant | efficient | We need an efficient engine.
    quiet: "[lemma=code|software]"
  petulant:
    risk: high
    means: irritable | childishly bad-tempered | He gave a petulant shrug.
    not: pétulant | lively | She is a lively child.
  pleasant:
    risk: low
    means: agréable | enjoyable | We had a pleasant evening.
    not: plaisant (drôle) | amusing | He told an amusing story.
  proper:
    risk: medium
    means: correct, véritable | right or suitable | Use the proper tool.
    not: propre | clean, own | I have my own room.
    quiet:
      - "[lemma=the|a|without|with] @ANY"
      - "@ANY NOUN"
    alert: my|your|his|her|our|their @ANY
  rentable:
    risk: high
    means: qu'on peut louer | available to rent | The hall is rentable by the hour.
    not: rentable | profitable | The shop is not profitable.
  rude:
    risk: medium
    means: impoli | not polite | It is rude to stare.
    not: rude | harsh | It was a harsh winter.
    quiet:
      - "@ANY [lemma=to|of]"
      - "[lemma=be|so|very] @ANY"
    alert: "@ANY [lemma=winter|climate|work|life]"
  sage:
    risk: medium
    means: plein de sagesse | wise, in literary style | He gave me sage advice.
    not: sage (enfant) | good, well-behaved | The children were very good.
    quiet: "@ANY [lemma=advice]"
  sane:
    risk: medium
    means: sain d'esprit | not mad | No sane person would try it.
    not: sain | healthy | She has a healthy diet.
    quiet:
      - "[lemma=stay|keep] ANY{0,4} @ANY"
      - "@ANY [lemma=person]"
    alert: "[lemma=food|life|diet]"
  savage:
    risk: medium
    means: féroce | violent and cruel | It was a savage attack.
    not: sauvage | wild | We saw wild horses.
    quiet: "@ANY [lemma=attack|cut]"
    alert: "@ANY [lemma=animal|nature|beach]"
  sinister:
    risk: low
    means: inquiétant | seeming evil | He had a sinister smile.
    not: sinistre (morne) | dreary | It is a dreary town.
  special:
    risk: low
    means: spécial, exceptionnel | better than or different from usual | Today is a special day.
    not: spécial (bizarre) | odd | He is a bit odd.
    alert: "(bit | [lemma=bit]) @ANY"
  susceptible:
    risk: high
    means: vulnérable | easily affected | Babies are susceptible to colds.
    not: susceptible | touchy, likely | He is touchy about his age.
    quiet: "@ANY [lemma=to] (NOUN|ADJ|DET | [form=ing])"
  terrible:
    risk: low
    means: affreux | very bad | The food was terrible.
    not: terrible (formidable) | terrific | The concert was terrific!
  trivial:
    risk: medium
    means: insignifiant | of little importance | It is a trivial mistake.
    not: trivial (grossier) | coarse | He uses coarse language.
    quiet:
      - "@ANY [lemma=matter|detail|mistake|problem|thing]"
      - "[lemma=seem|not] @ANY"
  valid:
    risk: low
    means: valable | legally or logically acceptable | The ticket is valid for a month.
    not: valide (en bonne santé) | able-bodied | Every able-bodied adult helped.
    alert: "@ANY (people | [lemma=person|people|man])"
  valuable:
    risk: low
    means: précieux | worth a lot | This ring is valuable.
    not: valable | valid | My passport is valid until June.
    alert:
      - "[lemma=ticket|passport|excuse]"
      - "@ANY until"
  versatile:
    risk: medium
    means: polyvalent | able to do many things | She is a versatile actor.
    not: versatile | fickle | The public is fickle.
    quiet: "[lemma=tool|player|actor|material|ingredient]"
  vicious:
    risk: medium
    means: brutal, méchant | violent and cruel | The dog is vicious.
    not: vicieux | depraved | The novel's hero is depraved.
    quiet: "@ANY [lemma=circle|cycle|attack|dog]"
