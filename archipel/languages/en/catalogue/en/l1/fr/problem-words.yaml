# How problem words are worded. `means` is the English word's own meaning, and `mistaken` the French word that it is
# taken for. Each has a translation (French), a wording (English) and an example.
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
