title:
  en: Spelling
  fr: L'orthographe
text:
  en: >-
    Before -ed and -ing, drop a silent e (make, making) and double the last consonant after one short stressed vowel
    (stop, stopped). After a consonant, y becomes i before -es and -ed (try, tries). British and American spellings
    differ (colour, color): choose one and keep to it.
  fr: >-
    Devant -ed et -ing, le e muet tombe (make, making) et la consonne finale double après une seule voyelle brève
    accentuée (stop, stopped). Après une consonne, y devient i devant -es et -ed (try, tries). Les orthographes
    britannique et américaine diffèrent (colour, color) : choisissez-en une et gardez-la.
contrast:
  fr:
    en: >-
      Beware of words that are almost French: address, apartment, example, exercise, language, comfortable, future.
    fr: >-
      Méfiez-vous des mots presque français : address, apartment, example, exercise, language, comfortable, future.
examples:
  - wrong: What is your adress?
    right: What is your address?
  - wrong: The bus stoped suddenly.
    right: The bus stopped suddenly.
  - wrong: She studys law.
    right: She studies law.
  - wrong: Give me an exemple.
    right: Give me an example.
