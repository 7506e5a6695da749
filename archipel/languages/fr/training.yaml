# How the French tagger and noun-phrase model are trained. After a change, run `archipel build --lang fr`.
# The keys are explained in the English file of this name.

categories:
  - {from: AUX, to: VERB}
  - {from: SYM word=%, to: NOUN}
  - {from: SYM, to: X}

tagger: {l1: 0.05, l2: 0.1, iterations: 80, object-last: 0}

noun-phrases:
  before: det amod nummod
  after: amod flat flat:name
  head: first
  l1: 0.3
  l2: 0.1
  iterations: 60
  object-last: 0.5

copies: {with-errors: 1, in-capitals: 0.03}

errors:
  - {name: dropped plural, on: NOUN number=plur, change: inflect, to: number=sing, chance: 0.25}
  - {name: added plural, on: NOUN number=sing, change: inflect, to: number=plur, chance: 0.05}
  - {name: dropped plural, on: ADJ number=plur, change: inflect, to: number=sing, chance: 0.25}
  - {name: dropped feminine, on: ADJ gender=fem, change: inflect, to: gender=masc, chance: 0.2}
  - {name: dropped -nt, on: VERB form=finite number=plur, change: inflect, to: number=sing, chance: 0.4}
  - {name: -s for -nt, on: VERB form=finite person=3, change: inflect, to: person=2 number=sing, chance: 0.1}
  - {name: added -nt, on: VERB form=finite person=3, change: inflect, to: number=plur, chance: 0.1}
  - {name: infinitive for participle, on: VERB form=participle, after: lemma=avoir lemma=être, change: inflect, to: form=infinitive, chance: 0.15}
  - {name: participle for infinitive, on: VERB form=infinitive, change: inflect, to: form=participle gender=masc number=sing, chance: 0.15}
  - {name: dropped capital, on: place=first shape=capital, change: lower, chance: 0.15}
  - {name: dropped final stop, on: place=last PUNCT, change: drop, chance: 0.15}
  - {name: misspelling, on: known=yes shape=lower, change: misspell, chance: 0.04}
