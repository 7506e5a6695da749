title:
  en: Conditionals
  fr: Les phrases avec if
text:
  en: >-
    For a real possibility: if + present, then will. For something imagined: if + past, then would. For a past that
    did not happen: if + had and the participle, then would have. Will and would do not normally stand in the if part.
    Wish takes the past too: I wish I knew.
  fr: >-
    Pour une possibilité réelle : if + présent, puis will. Pour une situation imaginée : if + prétérit, puis would.
    Pour un passé qui n'a pas eu lieu : if + had et le participe, puis would have. Will et would ne se mettent
    normalement pas après if. Wish est aussi suivi du prétérit : I wish I knew.
contrast:
  fr:
    en: >-
      The tenses match the French ones: "si j'avais le temps, je viendrais" is if I had time, I would come.
    fr: >-
      Les temps suivent ceux du français : « si j'avais le temps, je viendrais » se dit if I had time, I would come.
examples:
  - wrong: If it will rain, we will stay at home.
    right: If it rains, we will stay at home.
  - wrong: If I would have a garden, I would grow roses.
    right: If I had a garden, I would grow roses.
  - wrong: If you had asked, I would help you that day.
    right: If you had asked, I would have helped you that day.
