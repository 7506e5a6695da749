title: Word families
text: >-
  One root often gives a noun, a verb, an adjective and an adverb: success, succeed, successful, successfully. The
  place in the sentence tells you which one you need: a noun after the or my, a verb after to or a modal, an
  adjective after very or before a noun.
contrast:
  fr: >-
    Endings do not always match: "organisme" may be organisation, "économique" is economic or economical, "réaliste"
    is realistic.
examples:
  - wrong: The show was very success.
    right: The show was very successful.
  - wrong: You must choice one colour.
    right: You must choose one colour.
  - wrong: We waited for their arrive.
    right: We waited for their arrival.
