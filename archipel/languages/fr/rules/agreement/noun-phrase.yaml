version: 1
group: agreement
type: agreement
topic: noun-phrase-agreement
patterns:
  bare-start: (ADP | de|d' | et|ou|","|"(" | VERB[lemma=être])
  degree: très|plus|moins|si|trop|assez|aussi|bien|peu|vraiment|non|particulièrement|extrêmement
  all: >-
    not-after(malgré|après|avant|du|en) (not-after(VERB <after-verb>) word:[lemma=tout ADJ|DET] |
    word:[lemma=tout !ADV] before(les|ces|mes|tes|ses|nos|vos|leurs))
  first-adjective: (<degree>{0,2} word:ADJ[known=yes in!=UNIT could!=NUM lemma!=demi|mi|nu|feu|plein|tout])
  opening: (<all>? word:<determiner> (after([number=plur]) NUM)? | after(ADP|VERB|START) fixed:NUM[number=plur])
  noun: word:NOUN[could!=NUM known=yes shape=lower in!=UNIT]
  # A noun with a capital is part of a name, and is not changed.
  any-noun: (<noun> | not-after([number=plur]) fixed:NOUN[known=yes shape=capital in!=UNIT frequency!=rare] not-before([shape=capital]))
  core: <opening> <first-adjective>{0,3} noun:@<any-noun>
  bare-core: after(<bare-start>) <first-adjective>{0,2} noun:@<noun>
  quality: >-
    not-before([any-reading form=gerund] [!PUNCT|CCONJ]) (not-before([adverbial gender=masc number=sing]) ADJ[known=yes shape=lower in!=UNIT lemma!=tout|même|tel|quel] |
    VERB[form=participle known=yes in!=UNIT lemma!=comprendre|excepter|voir] not-after([form=finite]))
  loosely-described: (not-after(DET|ADJ|NUM | au|aux|du|des) NOUN | after(de|d') NOUN | NOUN ADJ? (<degree> | [any-reading form=participle] | ADJ (ADP | <que>)))
  verb-after-pronoun: after((PROPN|NOUN | qui|en|nous|vous) le|la|les|l') [any-reading form=finite|gerund]
  # Not one that opens the next phrase, nor a colour that another word refines.
  adjective: (<degree>{0,2} adjective:(word:<quality>) not-before(NOUN) not-after([colour] before([colour] | clair|foncé|pâle|vif|sombre)))
  # One that is usually a noun may be in apposition: des photos satellite.
  lone-adjective: <adjective> not-after([usually=NOUN])
  adjectives: <adjective> ((et|ou|mais)? <adjective>){1,2}
  sort: (ADJ[colour number=sing] | ADJ[number=sing spelled=*ais|*aise|*ois|*oise|*ien|*ienne|*ain|*aine|*al|*ale|*ique|*aire|*and|*ande|*eur|*eure|*el|*elle|*if|*ive|public|privé|privée|droit|droite|gauche])
  # Places where a plural determiner or a number does not count the noun: les père et mère, le 3 mai, vingt et un ans;
  # or is no determiner at all: il ses levé.
  uncounted: >-
    (after([number=plur] NUM? ADJ{0,2}) [number=sing] (et|ou|","|"/") (NOUN|ADJ|NUM) | after(NUM) ([calendar] | rue|avenue|boulevard|place|quai|chemin|route|allée) | after(NUM et un|une) ANY |
    [number=sing] "(" s|x ")" | after((il|on | <sentence-start> elle) <ne>? ces|ses) ANY)
  plural-determiner: les|des|ces|mes|tes|ses|nos|vos|leurs|aux|plusieurs|quelques
  phrase-end: not-before(<degree>{0,2} <adjectival> | NOUN | "-")
conditions:
  counts-more:
    why: the determiner or number does not count this noun alone
    example: Indiquez vos nom et prénom.
    contains: {noun: <uncounted>}
  pronoun-and-verb:
    why: le, la or les may be the object of a verb
    example: Je les aide.
    contains: {noun: <verb-after-pronoun>}
automata:
  - id: noun-phrase-agreement
    match:
      - before([clause-start]) <core> (<adjectives> | <lone-adjective>)? (<before-verb> verb:VERB[form=finite person=3])?
      # An adjective may belong elsewhere, so the phrase is also tried without it.
      - not-before([clause-start]) <core> <adjectives>
      - not-before([clause-start]) <core> <lone-adjective>
      - not-before([clause-start]) <core>
      - <bare-core> <adjectives>
      - <bare-core> <lone-adjective>
      - after(<bare-start>) <first-adjective>{1,2} noun:@<noun>
    unless:
      - counts-more
      - why: the adjective may describe the noun that this one completes
        matched: adjective
        earlier: NOUN|PROPN
        barrier: "[!NOUN|PROPN|ADJ|DET|NUM word!=de|d'|du|des]"
        agreeing: adjective
        in: [gender, number]
        contains: {word.first: "(after(de|d') | du|des)"}
        example: Il faut un examen de la question complet.
      - why: a participle, or an adjective that stands apart, may describe any earlier noun
        contains: {noun: <loosely-described>, word.first: "(after(ADP|CCONJ | de|d') | au|aux|du|des)"}
        earlier: NOUN|PROPN
        barrier: (<finite> | ";"|":")
        agreeing: adjective
        in: [gender, number]
        matched: adjective
        example: Il lit une lettre au maire signée hier.
      - why: a plural adjective may describe several nouns
        is: {adjective: "ANY* [number=plur]"}
        earlier: et|ou|ni
        barrier: "[!NOUN|PROPN|ADJ|DET|ADP]"
        contains: {word.first: "not-before([number=plur number!=sing])"}
      - why: the noun is only a guess at a misspelt word, and nothing shows that it is plural
        is: {noun: "[misspelt]"}
        contains: {word.first: "not-before([number=plur number!=sing])"}
        example: Voici le plan du [quartiés].
      - why: the adjective may be the verb of the clause
        is: {adjective: "[any-reading form=finite form!=participle]", word.first: "[clause-start]"}
        agree: [noun, adjective]
        in: [number]
        followed-by: not-before(<before-verb> <finite>) DET|NUM|ADV
        example: Le directeur contente les clients.
      - why: a woman may keep the masculine name of her profession
        contains: {noun: "after([gender=fem gender!=masc] ADJ?) auteur|professeur|docteur|écrivain|médecin|ingénieur"}
        example: Elle est une professeur de droit.
      - {use: pronoun-and-verb, example: "Martin le photographie et Paul le visite."}
      - why: each adjective describes one of several things, as in les langues française et anglaise
        contains: {noun: '[number=plur] <sort> (et|ou|",")'}
        matched: adjective
      - why: the noun only tells time or manner, and the adjective or participle belongs to the verb
        matched: adjective
        contains: {noun: "(after(VERB[lemma=avoir|être] <after-verb> ADP? ADJ? <determiner>? ADJ?) [time] | air|fois|part|réalité | after(NUM) [time] <degree>? [any-reading form=participle])"}
    repair: {words: word, keep: fixed, heed: verb, in: [gender, number], ignoring: form=finite}
    message: The determiner and the adjectives must have the same gender and number as the noun “{noun}”.
    wrong:
      - J'aime les [voiture rouge et rapide → voitures rouges et rapides].
      - Les [triangle rectangle et isocèle → triangles rectangles et isocèles] sont là.
      - Il reçoit une lettre [signé → signée].
      - Elle a de [beau → beaux] yeux.
      - J'ai [un petit maison blanc → une petite maison blanche].
      - Il va [à la petite → au petit] marché.
      - Il court [tout → tous] les jours.
      - Elle a trois [enfant → enfants].
      - "[Le → Les] enfants sont là."
      - Il attend [mon → ma] sœur.
    right:
      - Elle a des chaussures marron et une robe bleu clair.
      - Il étudie les langues française et anglaise.
      - C'est une tasse de café brisée.
      - Il porte un pantalon et une chemise noirs.
      - Indiquez vos nom et prénom.
      - Elle a l'air contente.
      - Il est né le 3 mai et a vingt et un ans;
  # or is no determiner at all: il ses levé.
      - Mon amie est là.

  - id: determiner-gender
    level: sure
    priority: 1
    match: word:DET|ADP[word=le|la|un|une|ce|cet|cette|ma|ta|sa|au|du gender!=$gender] noun:@NOUN[known=yes !misspelt shape=lower in!=UNIT number=sing gender=$gender gender!=$other] (<degree>? adjective:<adjectival>)? <phrase-end>
    unless:
      - {use: pronoun-and-verb, example: "Le roi Arthur le capture."}
      - {use: counts-more, example: "Indiquez [un date(s)] ici."}
      - why: the whole phrase needs repair
        disagree: [noun, adjective]
        example: Il a [un maison blanc].
      - why: the noun itself may be what is wrong, as in une ami
        is: {noun: "[lemma=auteur|professeur|docteur|écrivain|médecin|ingénieur|ami|étudiant|voisin|cousin|client|employé|invité|inconnu|ennemi|avocat|marié|habitant|candidat|président|assistant|apprenti|élu]"}
        example: Elle est une professeur.
    table:
      columns: [gender, other, english, french]
      rows:
        - [fem, masc, feminine, féminin]
        - [masc, fem, masculine, masculin]
    repair: {words: word, keep: noun, in: [gender]}
    message: “{noun}” is $english, so it needs a $english determiner.
    wrong: ["Il cherche [un → une] solution.", "Nous allons [au → à la] piscine municipale.", "Il va [à la → au] marché."]
    right: ["Il fait un tour.", "Voici une élève."]

  - id: plural-after-determiner
    level: sure
    priority: 1
    match: determiner:<plural-determiner> noun:@NOUN[known=yes shape=lower in!=UNIT number!=plur usually=NOUN !calendar] <phrase-end>
    unless:
      - counts-more
      - {use: pronoun-and-verb, example: "Zorba les photographie."}
    repair: {words: noun, keep: determiner, in: [number]}
    message: “{determiner}” is plural, so the noun “{noun}” must be plural too, even if it sounds the same.
    wrong: ["Range tes [jouet → jouets].", "Il lit des [journal → journaux]."]
    right: ["Je les aide.", "Écrivez vos nom et prénom."]
