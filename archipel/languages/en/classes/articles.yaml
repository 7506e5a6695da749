# Words that decide which article a noun takes.

definite:
  about: Adjectives that pick out one thing, or stand in the place of a determiner
  category: ADJ
  words: >-
    same next last only main whole entire following previous own other such very former latter dear

office:
  about: 'Posts that one person holds at a time, which need no article: she became president'
  category: NOUN
  words: >-
    ambassador boss captain chair chairman chairwoman champion chancellor chief coach dean director editor emperor
    governor head headmaster headmistress king leader manager mayor minister president principal professor queen
    secretary senator speaker treasurer

social-role:
  about: Roles that need a or an after be and as, like jobs
  category: NOUN
  words: >-
    student pupil beginner member teenager child boy girl tourist foreigner volunteer customer fan

set-phrase-noun:
  about: 'More countable nouns that follow a preposition with no article: in conclusion, without exception'
  category: NOUN
  words: >-
    account amount answer application conclusion combination consequence contract deposit display draft edge exception
    exhibition fee file flight form grade issue level line loan man match model note notice number occasion offer
    outline pattern position price profile proportion range rate reply result review route rule sequence session show
    sum summary tap test topic uniform way
