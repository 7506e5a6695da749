title: Word order
text: >-
  A statement goes subject, verb, object, then place and time. The subject stays before the verb in relative clauses
  and indirect questions. When a sentence opens with never, rarely or not only, the auxiliary comes before the
  subject. A pronoun goes between a verb and its particle: pick it up.
contrast:
  fr: >-
    French may put the subject last ("la ville où habite mon oncle") and object pronouns before the verb; English
    does neither.
examples:
  - wrong: This is the town where lives my uncle.
    right: This is the town where my uncle lives.
  - wrong: Never I have seen such a storm.
    right: Never have I seen such a storm.
  - wrong: The radio is loud; please turn off it.
    right: The radio is loud; please turn it off.
