title:
  en: Singular and plural
  fr: Le singulier et le pluriel
text:
  en: >-
    Most nouns add -s or -es in the plural. A few are irregular: men, women, children, feet, teeth, mice, sheep. Use
    the plural after numbers above one, these, those, many, several and one of the; use the singular after a, each and
    every. Adjectives never take -s.
  fr: >-
    La plupart des noms prennent -s ou -es au pluriel. Quelques-uns sont irréguliers : men, women, children, feet,
    teeth, mice, sheep. Mettez le pluriel après un nombre supérieur à un, these, those, many, several et one of the ;
    le singulier après a, each et every. Les adjectifs ne prennent jamais de -s.
contrast:
  fr:
    en: >-
      Trousers, jeans, shorts and pyjamas are plural in English: "un pantalon" is a pair of trousers.
    fr: >-
      Trousers, jeans, shorts et pyjamas sont pluriels en anglais : « un pantalon » se dit a pair of trousers.
examples:
  - wrong: It is one of the oldest bridge in Europe.
    right: It is one of the oldest bridges in Europe.
  - wrong: Every rooms has a balcony.
    right: Every room has a balcony.
  - wrong: They have two childrens.
    right: They have two children.
  - wrong: We tried three differents methods.
    right: We tried three different methods.
