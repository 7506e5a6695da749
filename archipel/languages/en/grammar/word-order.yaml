title:
  en: Word order
  fr: L'ordre des mots
text:
  en: >-
    A statement goes subject, verb, object, then place and time. The subject stays before the verb in relative clauses
    and indirect questions. When a sentence opens with never, rarely or not only, the auxiliary comes before the
    subject. A pronoun goes between a verb and its particle: pick it up.
  fr: >-
    Une affirmation suit l'ordre sujet, verbe, objet, puis lieu et temps. Le sujet reste avant le verbe dans les
    relatives et les questions indirectes. Quand la phrase commence par never, rarely ou not only, l'auxiliaire
    précède le sujet. Un pronom se place entre le verbe et sa particule : pick it up.
contrast:
  fr:
    en: >-
      French may put the subject last ("la ville où habite mon oncle") and object pronouns before the verb; English
      does neither.
    fr: >-
      Le français peut rejeter le sujet à la fin (« la ville où habite mon oncle ») et mettre le pronom complément
      avant le verbe ; pas l'anglais.
examples:
  - wrong: This is the town where lives my uncle.
    right: This is the town where my uncle lives.
  - wrong: Never I have seen such a storm.
    right: Never have I seen such a storm.
  - wrong: The radio is loud; please turn off it.
    right: The radio is loud; please turn it off.
