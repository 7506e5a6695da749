group: punctuation
automata:
  - id: spotted-comma-after-opening
    type: punctuation
    topic: commas
    match: "x:@[ends=OPENING !PUNCT]"
    underline: x
    alternatives: ["{x},"]
    spotter: {chance: 0.98}
    message: The opening of this sentence ends at “{x}”. A comma shows the reader where the main clause begins.
    wrong: ["In my [opinion → opinion,] the film was too long."]
    right: ["My opinion of the film is not very high."]

  - id: spotted-missing-comma
    type: punctuation
    topic: commas
    match: "x:@[!PUNCT] next:[!PUNCT]"
    underline: x
    alternatives: ["{x},"]
    spotter: {chance: 0.98}
    message: One part of the sentence seems to end at “{x}”, and another to begin at “{next}”. A comma keeps them apart.
    wrong: ["My [brother → brother,] who is a doctor, lives in Lille."]
    right: ["This is an example of a team sport."]

  - id: spotted-needless-comma
    type: punctuation
    topic: commas
    match: "word:ANY x:@\",\" next:ANY"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.95}
    message: "This comma seems to part words that belong together: “{word}” leads straight on to “{next}”."
    wrong: ["Many people believe[, → ] that sport is good for you."]
    right: ["Many people, they say, are good at sport."]

  - id: spotted-full-stop
    type: punctuation
    topic: sentence-structure
    match:
      - "x:(@\",\" next:[!PUNCT])"
    underline: x
    alternatives: [". {next shape=capital}", "; {next}"]
    spotter: {chance: 0.95}
    message: A new sentence seems to begin at “{next}”. A comma is too weak to part two sentences.
    wrong: ["Thank you for your letter[, it → . It] was very nice to hear from you."]
    right: ["When I got your letter, it was already too late."]
