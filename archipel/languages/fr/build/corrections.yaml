# Changes to what Dicollecte lists.

# Rare words that are far more often a slip for a common one.
not-words: œils bels nouvels ca sa' etre tres apres deja meme ete

# Readings that are too rare to be worth the doubt that they raise.
not-readings:
  NOUN: >-
    a à y la las si mais je on ou où ça ma ta sa ce ces de du des le les un une uns unes en et ne ni non oui que qui quoi
    tu te se me mes tes ses nos vos leur leurs lui il ils elle car dans par sur comment pourquoi combien bel vieil nouvel
    fol mol ai es va vas mon ont sont aux au très trop quand chez avec pour
  ADJ: sur surs sure sures ce ces mon ton son ma ta sa la lui tu
  ADP: voici voilà revoici revoilà plein passé attendu courant moins partant dessus dessous
  INTJ: la ça ta tu na quoi comment bon
  ADV: a de en la par sur pour sans à le ad

# Readings to add, written as in closed_classes.yaml.
readings:
  NOUN:
    person=3 gender=masc number=plur: yeux:œil cieux:ciel messieurs:monsieur
    person=3 gender=fem number=plur: mesdames:madame mesdemoiselles:mademoiselle
  VERB:
    form=finite mood=indicative tense=present person=1 number=sing: puis:pouvoir
  ADJ:
    gender=masc gender=fem number=sing: rectangle
    gender=masc gender=fem number=plur: rectangles:rectangle
  ADV:
    "": fort bon cher haut bas juste soudain

# Forms that inflection gives only where there is no other.
offered-last: puis bel nouvel vieil fol mol cet
