false-friend:
  gloss: "{means.translation} ; {mistaken.translation} se dit « {mistaken.wording} »"
  explanation: |-
    « {means.word} » veut dire : {means.translation}.
      {means.example}
    Pour dire « {mistaken.translation} », écrivez « {mistaken.wording} ».
      {mistaken.example}
false-loan:
  gloss: "{means.translation} ; {mistaken.translation} se dit « {mistaken.wording} »"
  explanation: |-
    Votre langue a emprunté « {means.word} », mais l'emploie à sa façon. Ici, ce mot veut dire : {means.translation}.
      {means.example}
    Pour dire « {mistaken.translation} », écrivez « {mistaken.wording} ».
      {mistaken.example}
confusion:
  gloss: "{means.word} = {means.translation}"
  between: " ; "
  heading: Ces mots sont faciles à confondre.
  explanation: |-
    « {means.word} » : {means.translation}.
      {means.example}
