title: Avoir or être
text: >-
  Most verbs make their compound tenses with avoir, and so does être itself. Reflexive verbs take être, as do aller,
  venir, arriver, partir, rester, tomber, naître, mourir and devenir. Sortir, entrer, monter and descendre take être,
  but avoir when they have a direct object: il est sorti, il a sorti le chien. Age, hunger and thirst are said with
  avoir.
examples:
  - wrong: Il a tombé.
    right: Il est tombé.
  - wrong: Je suis dormi.
    right: J'ai dormi.
