spelling:
  title: Orthographe
  about: Mots mal écrits et mots qui se ressemblent
agreement:
  title: Accord
  about: Sujet et verbe, déterminant et nom
nouns:
  title: Noms
  about: Pluriels, indénombrables, quantités, génitif
articles:
  title: Articles
  about: Un a, an ou the manquant, superflu ou mal choisi
pronouns:
  title: Pronoms
  about: Pronoms personnels, réfléchis et relatifs
verb-forms:
  title: Formes verbales
  about: Formes après un auxiliaire, infinitif ou -ing, passif
tenses:
  title: Temps
  about: Passé, présent, futur et conditionnel
prepositions:
  title: Prépositions
  about: Une préposition fautive, manquante ou superflue
adjectives-adverbs:
  title: Adjectifs et adverbes
  about: Comparaison, adjectif ou adverbe, familles de mots
word-order:
  title: Ordre des mots
  about: La place des adverbes, des compléments et du sujet
word-choice:
  title: Choix des mots
  about: Mots qui vont ensemble et mots que l'on confond
sentences:
  title: Phrases
  about: Mots manquants ou répétés, négation, questions, mots de liaison
punctuation:
  title: Ponctuation
  about: Virgules, apostrophes et fin de phrase
capitals:
  title: Majuscules
  about: Une majuscule manquante ou superflue
typography:
  title: Typographie
  about: Espaces, guillemets, nombres et heures
