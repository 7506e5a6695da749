title:
  en: Subjunctive and conditional
  fr: Subjonctif et conditionnel
text:
  en: >-
    The subjunctive follows il faut que, vouloir que, pour que, bien que and avant que. After a si that states a
    condition, use the imperfect: the conditional belongs in the other clause.
  fr: >-
    Le subjonctif suit il faut que, vouloir que, pour que, bien que et avant que. Après un si de condition, employez
    l'imparfait : le conditionnel se met dans l'autre proposition.
examples:
  - wrong: Il faut que tu viens.
    right: Il faut que tu viennes.
  - wrong: Si j'aurais le temps, je lirais.
    right: Si j'avais le temps, je lirais.
