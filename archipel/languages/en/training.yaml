# How the English tagger and noun-phrase model are trained. After a change, run `archipel build`.

# Where our categories differ from the treebanks'. The first line whose facts all hold applies.
categories:
  - {from: AUX, to: VERB}
  - {from: SYM word=%, to: NOUN}
  - {from: SYM, to: X}
  - {from: PRON xpos=PRP$, to: DET}
  - {from: PRON xpos=WP$, to: DET}
  # ESLSpok tags every "to" as PART, the preposition too; its dependencies tell the two apart.
  - {from: PART word=to relation=case, to: ADP}
  - {from: PART word=to relation=obl, to: ADP}

# l1 and l2 are the weights of the two penalties; a higher l1 gives a smaller model. object-last is the share
# of the sentences with an object and then a prepositional phrase that are also learnt with the two swapped.
tagger: {l1: 0.15, l2: 0.1, iterations: 100, object-last: 0.15}

noun-phrases:
  # The dependents that belong to a noun's phrase, by the side that they stand on.
  before: det det:predet amod compound nummod nmod:poss nmod:desc flat
  after: flat
  # Which noun of a phrase is its head: first or last.
  head: last
  l1: 0.4
  l2: 0.1
  iterations: 80
  object-last: 1

# The share of the sentences that are also learnt in a changed copy.
copies: {with-errors: 0.5, in-capitals: 0.03}

# An error strikes, with its chance, a word that has all the facts of `on`, after one (adverbs aside) that has any of
# `after`. The changes are inflect (to features), derive (to a category), add (an ending), drop, lower and misspell.
errors:
  - {name: dropped -s, on: VERB form=third could=NOUN, change: inflect, to: form=base, chance: 0.7}
  - {name: dropped -s, on: VERB form=third, change: inflect, to: number=plur, chance: 0.3}
  - {name: added -s, on: VERB form=present, after: NOUN PROPN PRON, change: inflect, to: form=third, chance: 0.2}
  - {name: present for past, on: VERB form=past, after: NOUN PROPN PRON, change: inflect, to: form=base, chance: 0.15}
  - name: -s after an auxiliary or to
    on: VERB form=base
    after: word=to lemma=not lemma=do lemma=can lemma=will lemma=must lemma=should lemma=would lemma=could
    change: inflect
    to: form=third
    chance: 0.06
  - name: past after an auxiliary or to
    on: VERB form=base
    after: word=to lemma=not lemma=do lemma=can lemma=will lemma=must lemma=should lemma=would lemma=could
    change: inflect
    to: form=past
    chance: 0.06
  - {name: -ing after to or a modal, on: VERB form=base, after: word=to lemma=can lemma=will lemma=must, change: inflect, to: form=ing, chance: 0.05}
  - {name: base for participle, on: VERB form=participle, after: lemma=have lemma=be, change: inflect, to: form=base, chance: 0.12}
  - {name: base for -ing, on: VERB form=ing, after: lemma=be ADP SCONJ VERB, change: inflect, to: form=base, chance: 0.08}
  - {name: singular for plural, on: NOUN number=plur, change: inflect, to: number=sing, chance: 0.08}
  - {name: plural on an uncountable or a modifier, on: NOUN number=sing, change: add, ending: s, chance: 0.03}
  - {name: plural on an adjective, on: ADJ degree=positive, change: add, ending: s, chance: 0.03}
  - {name: dropped article, on: DET word=the, change: drop, chance: 0.12}
  - {name: dropped article, on: DET lemma=a, change: drop, chance: 0.15}
  - {name: adjective for adverb, on: ADV frequency=medium, change: derive, to: ADJ, chance: 0.15}
  - {name: dropped capital, on: place=first shape=capital, change: lower, chance: 0.15}
  - {name: dropped comma, on: "word=,", after: NOUN, change: drop, chance: 0.2}
  - {name: dropped final stop, on: place=last PUNCT, change: drop, chance: 0.15}
  - {name: misspelling, on: known=yes shape=lower, change: misspell, chance: 0.03}

# How `archipel evaluate` tells the kinds of clause in a treebank: a verb of the clause has one of these.
clauses:
  finite: [VerbForm=Fin, xpos=VBZ, xpos=VBP, xpos=VBD, xpos=MD]
  imperative: [Mood=Imp, xpos=VB]
