# Spaces and marks, for any writer.
group: typography
type: punctuation
topic: punctuation
automata:
  - id: space-before-comma-or-stop
    match:
      - 'word:[shape=lower|capital] mark:@","[space!=none space!=line-break] not-before([space=none])'
      - 'word:[shape=lower|capital] mark:@"."[space!=none space!=line-break] END'
    fix: "{word}{mark}"
    message: A comma or a full stop touches the word before it. Remove the space after “{word}”.
    wrong: ["It was [late , → late,] so we left."]
    right: ["It was late, so we left."]

  - id: no-space-after-comma
    match: 'word:[shape=lower|capital spelled=??*] mark:@","|";" next:[shape=lower|capital space=none]'
    fix: "{word}{mark} {next}"
    message: Put a space after the mark that follows “{word}”, and none before it.
    wrong: ["We bought [bread,milk → bread, milk] and eggs."]
    right: ["It costs 1,500 euros."]

  - id: space-inside-brackets
    match: 'open:@"(" inside:([space!=none !PUNCT] [word!="("|")"]*) close:")"'
    underline: open..close
    fix: "({inside})"
    message: Brackets touch the words that they enclose.
    wrong: ["My brother [( the eldest ) → (the eldest)] is a vet."]
    right: ["My brother (the eldest) is a vet."]

  - id: two-marks-together
    match:
      - 'word:[shape=lower spelled!=*.] marks:(@"," keep:".") END'
      - 'word:[shape=lower spelled!=*.] marks:(keep:@"!"|"?" ".") END'
    underline: marks
    fix: "{keep}"
    message: One punctuation mark is enough after “{word}”.
    wrong: ["What a day[!. → !]"]
    right: ["We sell pens, ink, etc., and paper."]
