# What `archipel lookup` tells a learner about a word, by its category and its word classes or other facts.
NOUN:
  - {fact: gender=masc, text: "Masculine."}
  - {fact: gender=fem, text: "Feminine."}
VERB:
  - {class: takes-etre, text: Its compound tenses are made with être.}
  - class: takes-either
    text: Its compound tenses are made with être, but with avoir when it has a direct object.
  - class: before-infinitive
    text: An infinitive can follow it with no preposition.

# What a form that is not the headword is said to be, in this order.
features:
  form=participle: {text: past participle}
  form=gerund: {text: present participle}
  mood=indicative: {text: indicative}
  mood=subjunctive: {text: subjunctive}
  mood=conditional: {text: conditional}
  form=imperative: {text: imperative}
  tense=present: {text: present}
  tense=imperfect: {text: imperfect}
  tense=past: {text: past historic}
  tense=future: {text: future}
  person=1: {text: 1st person, category: VERB}
  person=2: {text: 2nd person, category: VERB}
  person=3: {text: 3rd person, category: VERB}
  gender=masc: {text: masculine}
  gender=fem: {text: feminine}
  number=sing: {text: singular}
  number=plur: {text: plural}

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
