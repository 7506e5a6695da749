title: Verb forms after auxiliaries
text: >-
  Each auxiliary decides the form of the next verb. After do or a modal, use the base form (go). After have, use the
  past participle (gone). After be, use -ing (going) or, in the passive, the past participle. Irregular verbs must
  be learnt: go, went, gone.
contrast:
  fr: >-
    The perfect always takes have, also where French takes "être": "elle est arrivée" is she has arrived, or she
    arrived.
examples:
  - wrong: I didn't saw the sign.
    right: I didn't see the sign.
  - wrong: She has wrote three novels.
    right: She has written three novels.
  - wrong: We are wait for the bus.
    right: We are waiting for the bus.
  - wrong: He teached me to swim.
    right: He taught me to swim.
