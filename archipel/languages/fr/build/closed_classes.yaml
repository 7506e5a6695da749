# Function words, by category and then by features. A word is `form` or `form:lemma`.
# They replace what the sources say of the form in that category.
DET:
  gender=masc number=sing: >-
    le un du ce mon ton son aucun nul tout quel tel certain maint ledit
  gender=fem number=sing: >-
    la:le une:un cette:ce ma:mon ta:ton sa:son aucune:aucun nulle:nul toute:tout quelle:quel telle:tel ladite:ledit
  gender=masc gender=fem number=sing: notre votre leur chaque quelque
  gender=masc gender=fem number=plur: >-
    les:le des:un ces:ce mes:mon tes:ton ses:son nos:notre vos:votre leurs:leur quelques:quelque plusieurs
  gender=masc number=plur: tous:tout quels:quel tels:tel certains:certain divers différents maints:maint lesdits:ledit
  gender=fem number=plur: >-
    toutes:tout quelles:quel telles:tel certaines:certain diverses:divers différentes:différents maintes:maint
    lesdites:ledit
  gender=masc gender=fem number=sing before=vowel: l':le
  gender=masc number=sing before=vowel: cet:ce
  gender=fem number=sing before=vowel: mon ton son
  "": de d':de
ADP:
  gender=masc number=sing: au du
  gender=masc gender=fem number=plur: aux:au des:du
  "": >-
    à après avant avec chez comme contre dans de d':de depuis derrière dès devant durant en entre envers hors jusque
    jusqu':jusque malgré outre par parmi pendant pour sans sauf selon sous sur vers via
PRON:
  person=1 number=sing case=subject: je j':je -je:je
  person=2 number=sing case=subject: tu -tu:tu
  person=3 number=sing gender=masc case=subject: il -il:il -t-il:il
  person=3 number=plur gender=masc case=subject: ils:il -ils:il -t-ils:il
  person=3 number=sing gender=fem case=subject case=stressed: elle:il
  person=3 number=plur gender=fem case=subject case=stressed: elles:il
  person=3 number=sing gender=fem case=subject: -elle:il -t-elle:il
  person=3 number=plur gender=fem case=subject: -elles:il -t-elles:il
  person=3 number=sing case=subject: on -on:on -t-on:on iel
  person=3 number=plur case=subject: iels:iel
  person=1 number=plur case=subject case=object case=stressed: nous -nous:nous
  person=2 number=plur case=subject case=object case=stressed: vous -vous:vous
  person=1 number=sing case=object: me m':me -moi:moi -m'en:me
  person=2 number=sing case=object: te t':te -toi:toi -t'en:te
  person=3 case=object: se s':se y en -y:y -en:en
  person=3 number=sing gender=masc case=object: le -le:le
  person=3 number=sing gender=fem case=object: la:le -la:le
  person=3 number=sing case=object: l':le -lui:lui
  person=3 number=plur case=object: les:le -les:le leur -leur:leur
  person=3 number=sing case=object case=stressed: lui
  person=1 number=sing case=stressed: moi moi-même
  person=2 number=sing case=stressed: toi toi-même
  person=3 number=sing case=stressed: soi soi-même
  person=3 number=sing gender=masc case=stressed: lui-même
  person=3 number=sing gender=fem case=stressed: elle-même:lui-même
  person=3 number=plur gender=masc case=stressed: eux eux-mêmes:lui-même
  person=3 number=plur gender=fem case=stressed: elles-mêmes:lui-même
  person=1 case=stressed: nous-mêmes nous-même:nous-mêmes
  person=2 case=stressed: vous-mêmes vous-même:vous-mêmes
  person=3: ce c':ce ç':ce -ce:ce
  person=3 number=sing gender=masc: >-
    ça ceci cela celui celui-ci celui-là chacun aucun nul quelqu'un quiconque rien personne tout un lequel auquel duquel
    autrui grand-chose
  person=3 number=sing gender=fem: >-
    celle:celui celle-ci:celui-ci celle-là:celui-là chacune:chacun aucune:aucun une:un laquelle:lequel
  person=3 number=plur gender=masc: >-
    ceux:celui ceux-ci:celui-ci ceux-là:celui-là tous:tout certains uns:un quelques-uns lesquels:lequel auxquels:auquel
    desquels:duquel
  person=3 number=plur gender=fem: >-
    celles:celui celles-ci:celui-ci celles-là:celui-là toutes:tout certaines:certains unes:un
    quelques-unes:quelques-uns lesquelles:lequel auxquelles:auquel desquelles:duquel
  person=3 number=sing: autre
  person=3 number=plur: plusieurs autres:autre
  "": qui que qu':que quoi dont où
CCONJ:
  "": et ou mais ni car or puis soit voire sinon c'est-à-dire
SCONJ:
  "": que qu':que si s':si comme quand lorsque lorsqu':lorsque puisque puisqu':puisque quoique quoiqu':quoique
ADV:
  "": >-
    ne n':ne pas plus jamais guère non oui si que qu':que où quand comment pourquoi combien tout même donc parce tandis
    afin quant lors auprès autour ci -ci:ci -là:là
ADJ:
  gender=masc number=sing: tout quel tel
  gender=fem number=sing: toute:tout quelle:quel telle:tel
  gender=masc number=plur: tous:tout quels:quel tels:tel
  gender=fem number=plur: toutes:tout quelles:quel telles:tel
  gender=masc number=sing before=vowel: bel:beau nouvel:nouveau vieil:vieux fol:fou mol:mou
NUM:
  number=sing: un une:un zéro
VERB:
  "": voici voilà revoici revoilà
