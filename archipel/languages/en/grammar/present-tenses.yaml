title: Present simple and continuous
text: >-
  Use the present simple for habits and facts: I walk to work. Use the present continuous for what is going on now
  or for a short time: I am walking to work this week. Verbs of state, such as know, want, need, belong and seem,
  stay in the simple form.
contrast:
  fr: >-
    French has one present for both. If you could say "être en train de", use the continuous.
examples:
  - wrong: Be quiet, the baby sleeps.
    right: Be quiet, the baby is sleeping.
  - wrong: I am knowing her address.
    right: I know her address.
  - wrong: Water is boiling at 100 degrees.
    right: Water boils at 100 degrees.
