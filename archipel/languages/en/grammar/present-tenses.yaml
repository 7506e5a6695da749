title:
  en: Present simple and continuous
  fr: Présent simple et présent en be + -ing
text:
  en: >-
    Use the present simple for habits and facts: I walk to work. Use the present continuous for what is going on now
    or for a short time: I am walking to work this week. Verbs of state, such as know, want, need, belong and seem,
    stay in the simple form.
  fr: >-
    Employez le présent simple pour les habitudes et les vérités : I walk to work. Employez be + -ing pour ce qui est
    en cours ou temporaire : I am walking to work this week. Les verbes d'état, comme know, want, need, belong et
    seem, restent à la forme simple.
contrast:
  fr:
    en: >-
      French has one present for both. If you could say "être en train de", use the continuous.
    fr: >-
      Le français n'a qu'un présent. Si vous pouvez dire « être en train de », employez be + -ing.
examples:
  - wrong: Be quiet, the baby sleeps.
    right: Be quiet, the baby is sleeping.
  - wrong: I am knowing her address.
    right: I know her address.
  - wrong: Water is boiling at 100 degrees.
    right: Water boils at 100 degrees.
