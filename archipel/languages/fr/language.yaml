# The names that French automata may use.
name: French
catalogues: [fr] # the languages of explanations, besides English, that must be complete for it

# The Universal Dependencies categories, with AUX merged into VERB and SYM into X.
categories: [ADJ, ADP, ADV, CCONJ, DET, INTJ, NOUN, NUM, PART, PRON, PROPN, PUNCT, SCONJ, VERB, X]

# What a reading can carry. A word of either gender (élève) or either number (prix) has both values.
features:
  form: [finite, imperative, infinitive, participle, gerund]  # gerund: the form in -ant
  mood: [indicative, subjunctive, conditional, imperative]
  tense: [present, imperfect, past, future]  # past: the passé simple
  person: [1, 2, 3]
  number: [sing, plur]
  gender: [masc, fem]
  case: [subject, object, stressed]
  before: [vowel]  # cet, bel, l', and mon as a feminine
agreement: [person, number, gender]

# What a spelling can carry, whatever its reading. A word with an aspirate h starts with a consonant.
traits:
  sound: [vowel, consonant]

# Readings that take no part in agreement, unless a word has no other.
not-agreeing: [form=imperative, form=infinitive, form=gerund]

# The kinds of island and their registers. WORD holds the registers of single tokens.
# A register whose only value is yes is a flag. `from-head` registers start with the head word's value.
islands:
  WORD:
    registers:
      clause-start: [yes]
  UNIT:
    registers:
      acts-as: [ADJ, ADP, ADV, CCONJ, DET, INTJ, NOUN, PRON, SCONJ]
  NP:
    registers:
      person: [1, 2, 3]
      number: [sing, plur]
      gender: [masc, fem]
      size: [simple, extended, coordinated]
      role: [subject]
    from-head: [person, number, gender]
    defaults: {size: simple}
  VG:
    registers:
      finite: [yes]
      auxiliary: [avoir, être]
      reflexive: [yes]
      polarity: [positive, negative]
    defaults: {polarity: positive}
  PP:
    registers: {}

# How a fix adjusts a word to the one that now follows it. The first line that fits is used.
joins:
  - {for: le, write: l', before: "[sound!=consonant]"}
  - {for: la, write: l', before: "[sound!=consonant]"}
  - {for: je, write: j', before: "[sound!=consonant]"}
  - {for: me, write: m', before: "[sound!=consonant]"}
  - {for: te, write: t', before: "[sound!=consonant]"}
  - {for: se, write: s', before: "[sound!=consonant]"}
  - {for: ne, write: n', before: "[sound!=consonant]"}
  - {for: de, write: d', before: "[sound!=consonant]"}
  - {for: que, write: qu', before: "[sound!=consonant]"}
  - {for: au, write: à l', before: "[sound!=consonant]"}
  - {for: du, write: de l', before: "[sound!=consonant]"}
  - {for: ce, write: c', before: "[word=est|était|étaient]"}
  - {for: ce, write: cet, before: "[sound!=consonant usually=NOUN|ADJ]"}
  - {for: ma, write: mon, before: "[sound!=consonant usually=NOUN|ADJ]"}
  - {for: ta, write: ton, before: "[sound!=consonant usually=NOUN|ADJ]"}
  - {for: sa, write: son, before: "[sound!=consonant usually=NOUN|ADJ]"}
  - {for: beau, write: bel, before: "[sound!=consonant usually=NOUN]"}
  - {for: nouveau, write: nouvel, before: "[sound!=consonant usually=NOUN]"}
  - {for: vieux, write: vieil, before: "[sound!=consonant usually=NOUN number!=plur]"}
