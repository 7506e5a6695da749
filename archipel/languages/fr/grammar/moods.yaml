title: Subjunctive and conditional
text: >-
  The subjunctive follows il faut que, vouloir que, pour que, bien que and avant que. After a si that states a
  condition, use the imperfect: the conditional belongs in the other clause.
examples:
  - wrong: Il faut que tu viens.
    right: Il faut que tu viennes.
  - wrong: Si j'aurais le temps, je lirais.
    right: Si j'avais le temps, je lirais.
