title:
  en: Adjective or adverb
  fr: Adjectif ou adverbe
text:
  en: >-
    An adjective describes a noun; an adverb, usually in -ly, describes a verb or an adjective. The adverb of good is
    well; fast, hard and late do not change. After be, seem, look, feel, sound, smell and taste, use an adjective.
    Hardly means "almost not" and lately means "recently".
  fr: >-
    L'adjectif décrit un nom ; l'adverbe, souvent en -ly, décrit un verbe ou un adjectif. L'adverbe de good est well ;
    fast, hard et late ne changent pas. Après be, seem, look, feel, sound, smell et taste, employez un adjectif.
    Hardly signifie « à peine » et lately « récemment ».
contrast:
  fr:
    en: >-
      The ending -ly is the French "-ment", but friendly, lovely and lonely are adjectives.
    fr: >-
      La terminaison -ly correspond à « -ment », mais friendly, lovely et lonely sont des adjectifs.
examples:
  - wrong: Please drive careful.
    right: Please drive carefully.
  - wrong: He sings very good.
    right: He sings very well.
  - wrong: This soup smells wonderfully.
    right: This soup smells wonderful.
