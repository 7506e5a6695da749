title:
  en: To do or doing
  fr: Infinitif ou forme en -ing
text:
  en: >-
    Want, decide, hope, plan, refuse and would like take to and the base form. Enjoy, avoid, finish, mind, suggest and
    keep take -ing. After any preposition use -ing, also when the preposition is to, as in look forward to and be used
    to. To say why you do something, use to, not for.
  fr: >-
    Want, decide, hope, plan, refuse et would like sont suivis de to et de la base verbale. Enjoy, avoid, finish,
    mind, suggest et keep sont suivis de -ing. Après toute préposition, mettez -ing, même si c'est to, comme dans look
    forward to et be used to. Le but s'exprime par to, pas par for.
contrast:
  fr:
    en: >-
      French puts the infinitive after prepositions: "sans payer" is without paying. "Pour voir" is to see.
    fr: >-
      Le français met l'infinitif après une préposition : « sans payer » se dit without paying. « Pour voir » se dit
      to see.
examples:
  - wrong: I enjoy to cook.
    right: I enjoy cooking.
  - wrong: We decided leaving early.
    right: We decided to leave early.
  - wrong: I look forward to meet you.
    right: I look forward to meeting you.
  - wrong: She went out for to buy some bread.
    right: She went out to buy some bread.
