title:
  en: Word families
  fr: Les familles de mots
text:
  en: >-
    One root often gives a noun, a verb, an adjective and an adverb: success, succeed, successful, successfully. The
    place in the sentence tells you which one you need: a noun after the or my, a verb after to or a modal, an
    adjective after very or before a noun.
  fr: >-
    Une même racine donne souvent un nom, un verbe, un adjectif et un adverbe : success, succeed, successful,
    successfully. La place dans la phrase indique lequel choisir : un nom après the ou my, un verbe après to ou un
    modal, un adjectif après very ou devant un nom.
contrast:
  fr:
    en: >-
      Endings do not always match: "organisme" may be organisation, "économique" is economic or economical, "réaliste"
      is realistic.
    fr: >-
      Les suffixes ne se correspondent pas toujours : « organisme » peut se dire organisation, « économique » economic
      ou economical, « réaliste » realistic.
examples:
  - wrong: The show was very success.
    right: The show was very successful.
  - wrong: You must choice one colour.
    right: You must choose one colour.
  - wrong: We waited for their arrive.
    right: We waited for their arrival.
