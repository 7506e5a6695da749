# How entries are worded, in each language of explanation. `means` is the English word's own meaning, and `mistaken`
# the French word that it is taken for. Each has a translation (French), a wording (English) and an example.
en:
  false-friend:
    gloss: "{means.translation}; French « {mistaken.translation} » is “{mistaken.wording}”"
    explanation: |-
      In English, “{means.word}” means {means.wording} ({means.translation}).
        {means.example}
      If you mean « {mistaken.translation} », write “{mistaken.wording}”.
        {mistaken.example}
  false-loan:
    gloss: "{means.translation}; French « {mistaken.translation} » is “{mistaken.wording}”"
    explanation: |-
      “{means.word}” looks English, but French uses it in its own way. In English: {means.wording} ({means.translation}).
        {means.example}
      If you mean « {mistaken.translation} », write “{mistaken.wording}”.
        {mistaken.example}
  confusion:
    gloss: "{means.word} = {means.translation}"
    between: "; "
    heading: These words are easy to confuse.
    explanation: |-
      “{means.word}”: {means.wording} ({means.translation}).
        {means.example}
fr:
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
  confusion:
    gloss: "{means.word} = {means.translation}"
    between: " ; "
    heading: Ces mots sont faciles à confondre.
    explanation: |-
      « {means.word} » : {means.translation}.
        {means.example}
