# The names that English automata may use.
name: {en: English, fr: anglais}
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
