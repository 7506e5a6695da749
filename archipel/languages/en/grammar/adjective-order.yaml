title:
  en: The place of adjectives
  fr: La place des adjectifs
text:
  en: >-
    Adjectives stand before their noun. When there are several, the usual order is opinion, size, age, shape, colour,
    origin, material: a lovely old Italian table. They follow something, anybody and similar words: something new.
  fr: >-
    Les adjectifs se placent avant le nom. S'il y en a plusieurs, l'ordre habituel est : opinion, taille, âge, forme,
    couleur, origine, matière (a lovely old Italian table). Ils suivent something, anybody et les mots semblables :
    something new.
contrast:
  fr:
    en: >-
      Most French adjectives follow the noun. Numbers also change places: "les deux premiers" is the first two.
    fr: >-
      La plupart des adjectifs français suivent le nom. Les nombres aussi changent de place : « les deux premiers » se
      dit the first two.
examples:
  - wrong: He bought a jacket blue.
    right: He bought a blue jacket.
  - wrong: They have a black big dog.
    right: They have a big black dog.
  - wrong: Read the two first chapters.
    right: Read the first two chapters.
