# How problem words are worded, unless their add-on has a section of its own. `means` is the word's own meaning, and
# `mistaken` the word that it is taken for. Each has a translation (first language), a wording and an example.
false-friend:
  gloss: "{means.translation}; « {mistaken.translation} » is “{mistaken.wording}”"
  explanation: |-
    “{means.word}” means {means.wording} ({means.translation}).
      {means.example}
    If you mean « {mistaken.translation} », write “{mistaken.wording}”.
      {mistaken.example}
false-loan:
  gloss: "{means.translation}; « {mistaken.translation} » is “{mistaken.wording}”"
  explanation: |-
    Your language has borrowed “{means.word}”, but uses it in its own way. Here it means: {means.wording} ({means.translation}).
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
