# Regular inflection. An ending is [pattern, replacement...], and the first whose pattern matches the lemma is used.
# Where the spelling doesn't tell whether the last consonant doubles, both forms are given.
regular:
  NOUN:
    singular: {readings: [person=3 number=sing]}
    plural:
      readings: [person=3 number=plur]
      endings: [['(?<=[^aeiou])y$', ies], ['(s|x|z|ch|sh)$', '\1es'], ['$', s]]
  PROPN:
    singular: {readings: [person=3 number=sing]}
    plural:
      readings: [person=3 number=plur]
      endings: [['(s|x|z|ch|sh)$', '\1es'], ['$', s]]
  VERB:
    base:
      readings:
        - form=base
        - form=present tense=present person=1 person=2 number=sing
        - form=present tense=present number=plur
    third:
      readings: [form=third tense=present person=3 number=sing]
      endings: [['(?<=[^aeiou])y$', ies], ['(s|x|z|ch|sh|[^aeiou]o)$', '\1es'], ['$', s]]
    past:
      readings: [form=past tense=past, form=participle]
      endings:
        - ['e$', ed]
        - ['ic$', icked]
        - ['(?<=[^aeiou])y$', ied]
        - ['^((?:[^aeiou]|qu)*[aeiou])([bdfgklmnprtvz])$', '\1\2\2ed']
        - ['([^aeiou][aeiou])([bdgklmnprt])$', '\1\2ed', '\1\2\2ed']
        - ['$', ed]
    ing:
      readings: [form=ing]
      endings:
        - ['ie$', ying]
        - ['ic$', icking]
        - ['(?<=[^eoy])e$', ing]
        - ['^((?:[^aeiou]|qu)*[aeiou])([bdfgklmnprtvz])$', '\1\2\2ing']
        - ['([^aeiou][aeiou])([bdgklmnprt])$', '\1\2ing', '\1\2\2ing']
        - ['$', ing]
  ADJ:
    positive: {readings: [degree=positive]}
    comparative:
      readings: [degree=comparative]
      endings: [['e$', er], ['(?<=[^aeiou])y$', ier], ['^([^aeiou]*[aeiou])([bdgmnpt])$', '\1\2\2er'], ['$', er]]
    superlative:
      readings: [degree=superlative]
      endings: [['e$', est], ['(?<=[^aeiou])y$', iest], ['^([^aeiou]*[aeiou])([bdgmnpt])$', '\1\2\2est'], ['$', est]]
  ADV:
    positive: {readings: [degree=positive]}

# The reading of a word that is not listed in a category: [pattern, what may stand in its place in the lemma, features].
# "-" is nothing and "=" is the word as it is. The first row that matches is used, and a listed lemma is preferred.
guesses:
  NOUN:
    - ['(ss|us|is|ics|ae|[ai]|men|ese|\d)$', '=', person=3]
    - ['(?<=..)ies$', y ie, person=3 number=plur]
    - ['(?<=..)es$', e -, person=3 number=plur]
    - ['(?<=..)s$', '-', person=3 number=plur]
    - ['$', '=', person=3 number=sing]
  PROPN:
    - ['(s|\ufffc)$', '=', person=3]
    - ['$', '=', person=3 number=sing]
  VERB:
    - ['(?<=..)ing$', '- e', form=ing]
    - ['(?<=..)ied$', y, form=past form=participle tense=past]
    - ['(?<=([bdgmnpt]))\1ed$', '-', form=past form=participle tense=past]
    - ['(?<=..)ed$', e -, form=past form=participle tense=past]
    - ['(?<=..)ies$', y, form=third tense=present person=3 number=sing]
    - ['(?<=..)es$', e -, form=third tense=present person=3 number=sing]
    - ['(?<=.[^s])s$', '-', form=third tense=present person=3 number=sing]
    - ['$', '=', form=base form=present tense=present]
  ADJ:
    - ['(?<=..)iest$', y, degree=superlative]
    - ['(?<=..)ier$', y, degree=comparative]
    - ['(?<=...)est$', '= - e', degree=superlative]
    - ['(?<=...)er$', '= - e', degree=positive degree=comparative]
    - ['$', '=', degree=positive]
  ADV:
    - ['$', '=', degree=positive]
  NUM:
    - ['^1$', '=', number=sing]
    - ['^(1[5-9]|20)\d\d$', '=', '']  # may be a year
    - ['^([1-9]\d*|\d{1,3}(,\d{3})+)$', '=', number=plur]

# Hyphenated words whose parts are words or prefixes.
compounds:
  prefixes: >-
    afro agro anglo ante anti arch astro audio auto bi bio co counter crypto cyber de demi dis e eco electro euro ex
    extra franco geo hetero hydro hyper indo infra inter intra macro mega meta micro mid mini mis mono multi nano neo
    neuro non omni pan para peri poly post pre pro proto pseudo psycho quasi re retro semi sino socio sub super supra
    techno tele trans tri ultra un uni vice
  suffixes: olds natured handedly haired hearted mannered sleeved storeyed esque ish  # words only at the end
  heads: ADJ NOUN PROPN  # the categories that the last part passes on, with its features
  heads-after-prefix: VERB  # the same, but unlikely without a prefix
  reset: {NUM: number=plur}  # passed on with these features instead: twenty-one
  # What any of them can be.
  also: {ADJ: degree=positive, NOUN: person=3, ADV: degree=positive}

# In choosing a form: readings that have no person or number and so can't stand for one,
never-agrees: form=base form=participle form=ing
# and features that merely follow from the others.
gives-way: form
