title:
  en: Reported speech
  fr: Le discours indirect
text:
  en: >-
    After said or asked, tenses usually move one step back: is becomes was, will becomes would, can becomes could. You
    say something, but you tell somebody something. Reported questions have no do and no inversion; reported orders
    use to.
  fr: >-
    Après said ou asked, les temps reculent en général d'un cran : is devient was, will devient would, can devient
    could. On dit say something, mais tell somebody something. Les questions rapportées n'ont ni do ni inversion ; les
    ordres rapportés se construisent avec to.
contrast:
  fr:
    en: >-
      "Dire" is tell when the listener comes straight after it, and say otherwise.
    fr: >-
      « Dire » se traduit par tell quand l'interlocuteur suit directement le verbe, et par say sinon.
examples:
  - wrong: She said me that she was tired.
    right: She told me that she was tired.
  - wrong: He asked where did I live.
    right: He asked where I lived.
  - wrong: They told us that we wait outside.
    right: They told us to wait outside.
