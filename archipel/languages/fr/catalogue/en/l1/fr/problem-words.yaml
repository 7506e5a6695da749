false-friend:
  gloss: "{means.translation} ; {mistaken.translation} se dit « {mistaken.wording} »"
  explanation: |-
    En anglais, « {means.word} » veut dire : {means.translation}.
      {means.example}
    Pour dire « {mistaken.translation} », écrivez « {mistaken.wording} ».
      {mistaken.example}
false-loan:
  gloss: "{means.translation} ; {mistaken.translation} se dit « {mistaken.wording} »"
  explanation: |-
    « {means.word} » a l'air anglais, mais le français l'emploie à sa façon. En anglais : {means.translation}.
      {means.example}
    Pour dire « {mistaken.translation} », écrivez « {mistaken.wording} ».
      {mistaken.example}
