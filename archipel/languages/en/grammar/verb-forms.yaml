title:
  en: Verb forms after auxiliaries
  fr: Les formes du verbe après un auxiliaire
text:
  en: >-
    Each auxiliary decides the form of the next verb. After do or a modal, use the base form (go). After have, use the
    past participle (gone). After be, use -ing (going) or, in the passive, the past participle. Irregular verbs must
    be learnt: go, went, gone.
  fr: >-
    Chaque auxiliaire impose la forme du verbe suivant. Après do ou un modal : la base verbale (go). Après have : le
    participe passé (gone). Après be : la forme en -ing (going) ou, au passif, le participe passé. Les verbes
    irréguliers s'apprennent par cœur : go, went, gone.
contrast:
  fr:
    en: >-
      The perfect always takes have, also where French takes "être": "elle est arrivée" is she has arrived, or she
      arrived.
    fr: >-
      Le parfait se forme toujours avec have, même là où le français prend « être » : « elle est arrivée » se dit she
      has arrived ou she arrived.
examples:
  - wrong: I didn't saw the sign.
    right: I didn't see the sign.
  - wrong: She has wrote three novels.
    right: She has written three novels.
  - wrong: We are wait for the bus.
    right: We are waiting for the bus.
  - wrong: He teached me to swim.
    right: He taught me to swim.
