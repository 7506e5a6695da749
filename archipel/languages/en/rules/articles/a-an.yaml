group: articles
type: article
topic: a-an
level: sure
automata:
  - id: an-before-vowel-sound
    match: "article:@a[DET] next:ADJ|ADV|NOUN|PROPN|NUM|VERB[sound=vowel sound!=consonant space!=none]"
    unless:
      - why: a capital A inside a sentence is a label
        is: {article: "after([shape=lower|capital]) [shape!=lower]"}
    underline: article
    fix: an
    message:
      en: “{next}” begins with a vowel sound, so the article is “an”.
      fr: « {next} » commence par un son de voyelle, donc l'article est « an ».
    wrong: ["We waited for [a → an] hour.", "[A → An] owl was calling."]
    right: ["She joined a union.", "Vitamin A is good for the eyes."]
