title:
  en: Avoir or être
  fr: Avoir ou être
text:
  en: >-
    Most verbs make their compound tenses with avoir, and so does être itself. Reflexive verbs take être, as do aller,
    venir, arriver, partir, rester, tomber, naître, mourir and devenir. Sortir, entrer, monter and descendre take être,
    but avoir when they have a direct object: il est sorti, il a sorti le chien. Age, hunger and thirst are said with
    avoir.
  fr: >-
    La plupart des verbes forment leurs temps composés avec avoir, y compris être. Les verbes pronominaux prennent être,
    comme aller, venir, arriver, partir, rester, tomber, naître, mourir et devenir. Sortir, entrer, monter et descendre
    prennent être, mais avoir quand ils ont un complément d'objet direct : il est sorti, il a sorti le chien. L'âge, la
    faim et la soif se disent avec avoir.
examples:
  - wrong: Il a tombé.
    right: Il est tombé.
  - wrong: Je suis dormi.
    right: J'ai dormi.
