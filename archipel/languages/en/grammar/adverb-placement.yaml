title:
  en: The place of adverbs
  fr: La place des adverbes
text:
  en: >-
    Always, often, never, also, already and still stand before the main verb, but after be and after the first
    auxiliary. Adverbs of manner, place and time usually go at the end, in that order. No adverb stands between a verb
    and its object.
  fr: >-
    Always, often, never, also, already et still se placent avant le verbe principal, mais après be et après le
    premier auxiliaire. Les adverbes de manière, de lieu et de temps vont en général à la fin, dans cet ordre. Aucun
    adverbe ne sépare le verbe de son complément d'objet.
contrast:
  fr:
    en: >-
      French puts the adverb after the verb: "je bois souvent du thé" is I often drink tea.
    fr: >-
      Le français place l'adverbe après le verbe : « je bois souvent du thé » se dit I often drink tea.
examples:
  - wrong: I drink often tea.
    right: I often drink tea.
  - wrong: She always is on time.
    right: She is always on time.
  - wrong: We never have been to Wales.
    right: We have never been to Wales.
