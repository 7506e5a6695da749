title:
  en: A, the or no article
  fr: A, the ou pas d'article
text:
  en: >-
    A singular countable noun needs a determiner. Use a or an for one thing among others, and before a job. Use the
    when the reader knows which one you mean. Use no article for plural and uncountable nouns in general, nor for
    meals, sports, languages and most countries.
  fr: >-
    Un nom dénombrable singulier a besoin d'un déterminant. Employez a ou an pour une chose parmi d'autres, et devant
    un métier. Employez the quand le lecteur sait de quoi vous parlez. Ne mettez pas d'article devant un pluriel ou un
    indénombrable pris au sens général, ni devant les repas, les sports, les langues et la plupart des pays.
contrast:
  fr:
    en: >-
      French uses "le, la, les" for things in general ("j'aime le chocolat": I like chocolate) and no article for jobs
      ("il est pilote": he is a pilot).
    fr: >-
      Le français met « le, la, les » pour généraliser (« j'aime le chocolat » : I like chocolate) et rien devant un
      métier (« il est pilote » : he is a pilot).
examples:
  - wrong: My aunt is dentist.
    right: My aunt is a dentist.
  - wrong: The life is expensive in big cities.
    right: Life is expensive in big cities.
  - wrong: They moved to United States.
    right: They moved to the United States.
  - wrong: Never go out without umbrella.
    right: Never go out without an umbrella.
