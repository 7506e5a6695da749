title:
  en: This, these, other, each
  fr: "Les déterminants : this, these, other, each"
text:
  en: >-
    This and that go with singular nouns, these and those with plurals. Another goes with a singular and other with a
    plural; others stands alone. A noun takes only one of a, the, this and my. All and both come before the.
  fr: >-
    This et that s'emploient avec un singulier, these et those avec un pluriel. Another va avec un singulier et other
    avec un pluriel ; others s'emploie seul. Un nom ne prend qu'un seul mot parmi a, the, this et my. All et both se
    placent avant the.
contrast:
  fr:
    en: >-
      "Les autres pays" is the other countries, with no -s on other. "Tous les jours" is every day.
    fr: >-
      « Les autres pays » se dit the other countries, sans -s à other. « Tous les jours » se dit every day.
examples:
  - wrong: This apples are sour.
    right: These apples are sour.
  - wrong: The others guests have left.
    right: The other guests have left.
  - wrong: Would you like an other cup?
    right: Would you like another cup?
  - wrong: I met a my friend.
    right: I met a friend of mine.
