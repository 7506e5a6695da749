title:
  en: Linking words
  fr: Les mots de liaison
text:
  en: >-
    Although, because and while are followed by a subject and a verb; despite, because of and during are followed by a
    noun. One linking word is enough for two clauses: although or but, because or so. However and therefore start a
    new sentence or follow a semicolon.
  fr: >-
    Although, because et while sont suivis d'un sujet et d'un verbe ; despite, because of et during sont suivis d'un
    nom. Un seul mot de liaison suffit pour deux propositions : although ou but, because ou so. However et therefore
    ouvrent une nouvelle phrase ou suivent un point-virgule.
contrast:
  fr:
    en: >-
      "Malgré" is despite or in spite of. "D'autre part" is on the other hand, and "au contraire" is on the contrary.
    fr: >-
      « Malgré » se dit despite ou in spite of. « D'autre part » se dit on the other hand, et « au contraire » on the
      contrary.
examples:
  - wrong: Although it was late, but we went on.
    right: Although it was late, we went on.
  - wrong: Despite of the rain, we had fun.
    right: Despite the rain, we had fun.
  - wrong: We stayed in because the snow.
    right: We stayed in because of the snow.
