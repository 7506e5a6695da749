NOUN:
  gender=masc: Masculin.
  gender=fem: Féminin.
VERB:
  takes-etre: Ses temps composés se forment avec être.
  takes-either: Ses temps composés se forment avec être, mais avec avoir s'il a un complément d'objet direct.
  before-infinitive: Un infinitif peut le suivre sans préposition.
features:
  form=participle: participe passé
  form=gerund: participe présent
  mood=indicative: indicatif
  mood=subjunctive: subjonctif
  mood=conditional: conditionnel
  form=imperative: impératif
  tense=present: présent
  tense=imperfect: imparfait
  tense=past: passé simple
  tense=future: futur
  person=1: 1re personne
  person=2: 2e personne
  person=3: 3e personne
  gender=masc: masculin
  gender=fem: féminin
  number=sing: singulier
  number=plur: pluriel
