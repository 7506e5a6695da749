# What `archipel lookup` tells a learner about a word, by its category and its word classes or other facts.
NOUN:
  - {fact: gender=masc, en: "Masculine.", fr: "Masculin."}
  - {fact: gender=fem, en: "Feminine.", fr: "Féminin."}
VERB:
  - {class: takes-etre, en: Its compound tenses are made with être., fr: Ses temps composés se forment avec être.}
  - class: takes-either
    en: Its compound tenses are made with être, but with avoir when it has a direct object.
    fr: Ses temps composés se forment avec être, mais avec avoir s'il a un complément d'objet direct.
  - class: before-infinitive
    en: An infinitive can follow it with no preposition.
    fr: Un infinitif peut le suivre sans préposition.

# What a form that is not the headword is said to be, in this order.
features:
  form=participle: {en: past participle, fr: participe passé}
  form=gerund: {en: present participle, fr: participe présent}
  mood=indicative: {en: indicative, fr: indicatif}
  mood=subjunctive: {en: subjunctive, fr: subjonctif}
  mood=conditional: {en: conditional, fr: conditionnel}
  form=imperative: {en: imperative, fr: impératif}
  tense=present: {en: present, fr: présent}
  tense=imperfect: {en: imperfect, fr: imparfait}
  tense=past: {en: past historic, fr: passé simple}
  tense=future: {en: future, fr: futur}
  person=1: {en: 1st person, fr: 1re personne, category: VERB}
  person=2: {en: 2nd person, fr: 2e personne, category: VERB}
  person=3: {en: 3rd person, fr: 3e personne, category: VERB}
  gender=masc: {en: masculine, fr: masculin}
  gender=fem: {en: feminine, fr: féminin}
  number=sing: {en: singular, fr: singulier}
  number=plur: {en: plural, fr: pluriel}

# Where a word has too many forms to list, those with one of these sets of features are shown.
forms-shown:
  VERB:
    - mood=indicative tense=present person=1 number=sing
    - mood=indicative tense=present person=2 number=sing
    - mood=indicative tense=present person=3 number=sing
    - mood=indicative tense=present person=1 number=plur
    - mood=indicative tense=present person=2 number=plur
    - mood=indicative tense=present person=3 number=plur
    - mood=indicative tense=imperfect person=3 number=sing
    - tense=future person=3 number=sing
    - mood=subjunctive tense=present person=3 number=sing
    - form=participle
    - form=gerund
