# The names that English automata may use.
name: English
catalogues: [fr] # the languages of explanations, besides English, that must be complete for it
default-l1: fr
dialects: [british, american]

# The Universal Dependencies categories, with AUX merged into VERB and SYM into X.
categories: [ADJ, ADP, ADV, CCONJ, DET, INTJ, NOUN, NUM, PART, PRON, PROPN, PUNCT, SCONJ, VERB, X]

# What a reading can carry.
features:
  form: [base, present, third, past, participle, ing]
  tense: [present, past]
  person: [1, 2, 3]
  number: [sing, plur]
  gender: [masc, fem, neut]
  case: [subject, object, possessive, reflexive]
  degree: [positive, comparative, superlative]
agreement: [person, number]

# What a spelling can carry, whatever its reading.
traits:
  sound: [vowel, consonant]
  syllables: [1, 2, 3]

# Readings that take no part in agreement, unless a word has no other.
not-agreeing: [form=base, form=participle, form=ing]

# The kinds of island and their registers. WORD holds the registers of single tokens.
# A register whose only value is yes is a flag. `from-head` registers start with the head word's value;
# a `before-head` flag is set if a word before the head has one of these facts.
islands:
  WORD:
    registers:
      clause-start: [yes]
      verbatim: [yes]  # borrowed, or mentioned and not used
      # What `in-text` may look for in other sentences.
      past-event: [yes]
      present-tense: [yes]
      first-word: [yes]
      question-mark: [yes]
      introduced: [yes]
  UNIT:
    registers:
      acts-as: [ADJ, ADP, ADV, CCONJ, DET, INTJ, NOUN, PRON, SCONJ]
  NP:
    registers:
      person: [1, 2, 3]
      number: [sing, plur]
      human: [yes]
      kind: [time, place]
      size: [simple, extended, coordinated, clausal]  # clausal: an action or a clause that stands as a subject
      determined: [yes]
      shares-determiner: [yes]  # the cups and [plates]
      role: [subject, relative]  # relative: who, which or that as the subject of its clause
    from-head: [person, number, human]
    before-head: {determined: [DET, NUM, class=quantifier, case=possessive]}
    defaults: {size: simple}
  VG:
    registers:
      finite: [yes]
      inverted: [yes]
      tense: [present, past, future]
      aspect: [simple, perfect, progressive, perfect-progressive]
      voice: [active, passive]
      polarity: [positive, negative]
    defaults: {aspect: simple, voice: active, polarity: positive}
  PP:
    registers:
      kind: [time, place]
  CLAUSE:
    registers:
      kind: [main, question, imperative, relative, reported, adverbial, non-finite]
      joined: [clause, verb]  # it opens with and, but, or…, and has its own subject, or only a verb
    independent: [main, question, imperative]
    minor: [non-finite]  # `within: clause` takes these as part of the clause around them
    joiners: [so, yet, for]  # inside a sentence these are conjunctions, and no opening
    stops: [";", ":", ")", "–", "—"]
  OPENING:
    registers:
      clausal: [yes]

# The links that passes make, with the name of the way back. `ud` is what `archipel evaluate` takes for each.
links:
  subject: {back: verb, ud: subject}
  placeholder: {back: verb}
  object: {back: verb, ud: obj}
  recipient: {back: verb, ud: iobj}
  complement: {back: verb, ud: predicate}
  auxiliary: {back: main, ud: aux}
  joined-to: {back: conjoined, ud: conj}
  governor: {back: governed, ud: governor}
  apposition: {back: described, ud: appos}
  antecedent: {back: relative, ud: antecedent}

# A hyphen after these may make another word (re-sign, resign), so a text may have both spellings.
meaningful-hyphens: [re-, co-op, un-ion]

# How a fix makes a form that a word lacks.
helped-forms:
  - {for: degree=comparative, of: [ADJ, ADV], from: degree=positive, write: more}
  - {for: degree=superlative, of: [ADJ, ADV], from: degree=positive, write: most}

# How a fix adjusts a word to the one that now follows it.
joins:
  - {for: a, write: an, before: "[sound=vowel sound!=consonant]"}
  - {for: an, write: a, before: "[sound=consonant sound!=vowel]"}
# What a fix writes for a word that it made by changing one half of a contraction.
respell: {"amn't": am not, "willn't": "won't", "cann't": "can't", "shalln't": "shan't", ca: can, wo: will, "n't": not}
