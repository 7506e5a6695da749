# Determiners, pronouns, prepositions and conjunctions.

article:
  about: Articles
  category: DET
  words: >-
    a an the

demonstrative:
  about: Demonstratives
  category: DET PRON
  words: >-
    this that these those

quantifier:
  about: Words that say how much or how many
  category: DET PRON ADJ
  words: >-
    all another any both each either enough every few fewer least less little many more most much neither no none
    several some

wh-word:
  about: Words that open a question
  words: >-
    how what when where which who whom whose why

relative-pronoun:
  about: Words that open a relative clause
  category: PRON DET
  words: >-
    that which who whom whose

personal-pronoun:
  about: Personal pronouns, in any case
  category: PRON
  words: >-
    i you he she it we they

indefinite-pronoun:
  about: Pronouns in -body, -one and -thing, which take a singular verb
  category: PRON NOUN
  words: >-
    anybody anyone anything everybody everyone everything no-one nobody nothing somebody someone something

subordinator:
  about: Words that open a subordinate clause
  category: SCONJ ADV ADP
  words: >-
    after although as because before if lest once since that though till unless until when whenever where whereas
    wherever whether while whilst

place-preposition:
  about: Prepositions of place and direction
  category: ADP
  words: >-
    aboard above across against along alongside amid among amongst around at behind below beneath beside between beyond
    by down from in inside into near off on onto opposite out outside over past round through throughout to toward
    towards under underneath up upon via within

time-preposition:
  about: Prepositions of time
  category: ADP
  words: >-
    after around at before between by during for from in on over past since through throughout till until within

ordinal:
  about: Ordinal numbers
  category: ADJ NOUN ADV NUM
  words: >-
    first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
    sixteenth seventeenth eighteenth nineteenth twentieth twenty-first thirtieth fortieth fiftieth sixtieth seventieth
    eightieth ninetieth hundredth thousandth millionth
