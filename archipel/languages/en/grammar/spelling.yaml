title: Spelling
text: >-
  Before -ed and -ing, drop a silent e (make, making) and double the last consonant after one short stressed vowel
  (stop, stopped). After a consonant, y becomes i before -es and -ed (try, tries). British and American spellings
  differ (colour, color): choose one and keep to it.
contrast:
  fr: >-
    Beware of words that are almost French: address, apartment, example, exercise, language, comfortable, future.
examples:
  - wrong: What is your adress?
    right: What is your address?
  - wrong: The bus stoped suddenly.
    right: The bus stopped suddenly.
  - wrong: She studys law.
    right: She studies law.
  - wrong: Give me an exemple.
    right: Give me an example.
