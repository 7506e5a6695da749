# The groups that a teacher switches on and off.
spelling:
  title: {en: Spelling, fr: Orthographe}
  about: {en: Misspelt words and words that sound alike, fr: Mots mal écrits et mots qui se ressemblent}
  example: What is your [adress → address]?
agreement:
  title: {en: Agreement, fr: Accord}
  about: {en: "Subject and verb, determiner and noun", fr: "Sujet et verbe, déterminant et nom"}
  example: My aunt [live → lives] in Brest.
nouns:
  title: {en: Nouns, fr: Noms}
  about: {en: "Plurals, uncountable nouns, quantities, possessives", fr: "Pluriels, indénombrables, quantités, génitif"}
  example: We don't have [many → much] luggage.
articles:
  title: {en: Articles, fr: Articles}
  about: {en: "A missing, needless or wrong a, an or the", fr: "Un a, an ou the manquant, superflu ou mal choisi"}
  example: Her mother is [dentist → a dentist].
pronouns:
  title: {en: Pronouns, fr: Pronoms}
  about: {en: "Personal, reflexive and relative pronouns", fr: "Pronoms personnels, réfléchis et relatifs"}
  example: I thanked the nurse [which → who] helped me.
verb-forms:
  title: {en: Verb forms, fr: Formes verbales}
  about: {en: "Forms after auxiliaries, infinitive or -ing, passives", fr: "Formes après un auxiliaire, infinitif ou -ing, passif"}
  example: He can [swims → swim] well.
tenses:
  title: {en: Tenses, fr: Temps}
  about: {en: "Past, present and future, and conditions", fr: "Passé, présent, futur et conditionnel"}
  example: We [have moved → moved] two years ago.
prepositions:
  title: {en: Prepositions, fr: Prépositions}
  about: {en: "A wrong, missing or needless preposition", fr: "Une préposition fautive, manquante ou superflue"}
  example: She is good [in → at] swimming.
adjectives-adverbs:
  title: {en: Adjectives and adverbs, fr: Adjectifs et adverbes}
  about: {en: "Comparison, adjective or adverb, word families", fr: "Comparaison, adjectif ou adverbe, familles de mots"}
  example: My bag is [more heavy → heavier] than yours.
word-order:
  title: {en: Word order, fr: Ordre des mots}
  about: {en: "The place of adverbs, objects and subjects", fr: "La place des adverbes, des compléments et du sujet"}
  example: They [eat never → never eat] fish.
word-choice:
  title: {en: Choice of words, fr: Choix des mots}
  about: {en: Words that go together and words that are confused, fr: Mots qui vont ensemble et mots que l'on confond}
  example: I must [make → do] my homework.
sentences:
  title: {en: Sentences, fr: Phrases}
  about: {en: "Missing or doubled words, negation, questions, linking words", fr: "Mots manquants ou répétés, négation, questions, mots de liaison"}
  example: I stayed in because [was → it was] raining.
punctuation:
  title: {en: Punctuation, fr: Ponctuation}
  about: {en: "Commas, apostrophes and the end of a sentence", fr: "Virgules, apostrophes et fin de phrase"}
  example: "[However → However,] the shop was shut."
capitals:
  title: {en: Capital letters, fr: Majuscules}
  about: {en: A missing or needless capital, fr: Une majuscule manquante ou superflue}
  example: It rained. [we → We] went home.
typography:
  title: {en: Typography, fr: Typographie}
  about: {en: "Spaces, quotation marks, numbers and times", fr: "Espaces, guillemets, nombres et heures"}
  example: It costs [3,5 → 3.5] euros.
