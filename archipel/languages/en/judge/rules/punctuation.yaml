group: punctuation
type: punctuation
topic: commas
automata:
  - id: deep-missing-comma
    match: "after([!PUNCT]) x:@[!PUNCT space!=none]"
    underline: x
    alternatives: [", {x}"]
    judge: {suspect: missing-comma, doubt: 0.5, margin: 3}
    message:
      en: A comma before “{x}” would show where this part of the sentence begins.
      fr: Une virgule avant « {x} » montrerait où commence cette partie de la phrase.
    wrong: ["My [brother → brother,] who lives in Rome, is a cook."]
    right: ["The man who lives next door is a cook."]

  - id: deep-needless-comma
    match: 'x:@","'
    underline: x
    alternatives: [""]
    judge: {suspect: needless-comma, doubt: 0.5, margin: 3}
    message:
      en: This comma seems to part words that belong together.
      fr: Cette virgule semble séparer des mots qui vont ensemble.
    wrong: ["The boy in the red coat[, → ] is my cousin."]
    right: ["If it rains, we will stay in."]
