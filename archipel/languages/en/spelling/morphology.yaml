# How learners build words that English doesn't have.

# What is left when an ending is taken off may need repair to give a word: a regular expression and its replacements.
stems:
  "$": e
  "(.)\\1$": "\\1"
  "i$": y
  "y$": ie
  "ck$": c

# The writer chose the word and one of the features, and the dictionary has the form. The first ending is the regular
# one. `otherwise` is for words that have no such form.
inflections:
  - {endings: ed d, category: VERB, features: form=past form=participle}
  - {endings: en, category: VERB, features: form=participle}
  - {endings: ing, category: VERB, features: form=ing}
  - {endings: s es, category: VERB, features: form=third}
  - {endings: s es, category: NOUN, features: number=plur}
  - {endings: er, category: ADJ, features: degree=comparative, otherwise: "more {stem}"}
  - {endings: est, category: ADJ, features: degree=superlative, otherwise: "most {stem}"}

# Words that never take the ending.
invariable:
  - {endings: s es, category: NOUN, classes: uncountable mass, rule: spelling-uncountable-plural}
  - {endings: s, category: ADJ, rule: spelling-adjective-plural}

# A clitic that may have lost its apostrophe.
possessive: {clitic: "'s", category: PART, after: NOUN PRON}

# Prefixes of one meaning, of which each word takes its own.
prefixes:
  - un in im il ir dis mis non des

# Endings that make a word of this category. The dictionary has the one that the word's family uses.
suffixes:
  NOUN: ness ment ity ation tion ion ance ence ship
  ADJ: ful full able ible ous ive al ic ical ish
  ADV: ly
  VERB: ate ize ise

# What any writer may add to a word of these categories: the result is rare, but need not be wrong.
productive:
  prefixes:
    anti bio co counter cyber de eco geo hyper inter mega meta micro mid mini multi nano neo neuro non out over poly
    post pre pro proto pseudo quasi re self semi socio sub super trans ultra un under
  suffixes:
    like: NOUN PROPN
    less: NOUN
    esque: NOUN PROPN
    wise: NOUN
    hood: NOUN
    ish: NOUN ADJ
    ism: NOUN ADJ PROPN
    ist: NOUN ADJ
    ists: NOUN ADJ
    ness: ADJ
    ly: ADJ
    able: VERB
    ability: VERB
    er: VERB
    ers: VERB
    s: NOUN
