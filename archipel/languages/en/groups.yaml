# The groups that a teacher switches on and off.
spelling:
  title: Spelling
  about: Misspelt words and words that sound alike
  example: What is your [adress → address]?
agreement:
  title: Agreement
  about: Subject and verb, determiner and noun
  example: My aunt [live → lives] in Brest.
nouns:
  title: Nouns
  about: Plurals, uncountable nouns, quantities, possessives
  example: We don't have [many → much] luggage.
articles:
  title: Articles
  about: A missing, needless or wrong a, an or the
  example: Her mother is [dentist → a dentist].
pronouns:
  title: Pronouns
  about: Personal, reflexive and relative pronouns
  example: I thanked the nurse [which → who] helped me.
verb-forms:
  title: Verb forms
  about: Forms after auxiliaries, infinitive or -ing, passives
  example: He can [swims → swim] well.
tenses:
  title: Tenses
  about: Past, present and future, and conditions
  example: We [have moved → moved] two years ago.
prepositions:
  title: Prepositions
  about: A wrong, missing or needless preposition
  example: She is good [in → at] swimming.
adjectives-adverbs:
  title: Adjectives and adverbs
  about: Comparison, adjective or adverb, word families
  example: My bag is [more heavy → heavier] than yours.
word-order:
  title: Word order
  about: The place of adverbs, objects and subjects
  example: They [eat never → never eat] fish.
word-choice:
  title: Choice of words
  about: Words that go together and words that are confused
  example: I must [make → do] my homework.
sentences:
  title: Sentences
  about: Missing or doubled words, negation, questions, linking words
  example: I stayed in because [was → it was] raining.
punctuation:
  title: Punctuation
  about: Commas, apostrophes and the end of a sentence
  example: "[However → However,] the shop was shut."
capitals:
  title: Capital letters
  about: A missing or needless capital
  example: It rained. [we → We] went home.
typography:
  title: Typography
  about: Spaces, quotation marks, numbers and times
  example: It costs [3,5 → 3.5] euros.
