title: Singular and plural
text: >-
  Most nouns add -s or -es in the plural. A few are irregular: men, women, children, feet, teeth, mice, sheep. Use
  the plural after numbers above one, these, those, many, several and one of the; use the singular after a, each and
  every. Adjectives never take -s.
contrast:
  fr: >-
    Trousers, jeans, shorts and pyjamas are plural in English: "un pantalon" is a pair of trousers.
examples:
  - wrong: It is one of the oldest bridge in Europe.
    right: It is one of the oldest bridges in Europe.
  - wrong: Every rooms has a balcony.
    right: Every room has a balcony.
  - wrong: They have two childrens.
    right: They have two children.
  - wrong: We tried three differents methods.
    right: We tried three different methods.
