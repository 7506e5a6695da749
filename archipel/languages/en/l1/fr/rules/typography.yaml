group: typography
type: punctuation
topic: punctuation
automata:
  - id: fr-space-before-mark
    level: sure
    priority: 1
    match: 'word:[shape!=symbol word!=","|"."|":"|";"|"("|"-"|"?"|"!"] mark:@"?"|"!"|":"|";"|"?!"|"!!"|"!!!"[space!=none|line-break]'
    unless:
      - why: a colon or semicolon joined to what follows is a smiley, a ratio or code
        is: {mark: '":"|";"'}
        followed-by: "[space=none] | PUNCT"
        example: Type the command :help to begin.
      - why: a ratio
        is: {word: NUM}
        followed-by: NUM
    fix: "{word}{mark}"
    message: French leaves a space before “{mark}”; English does not.
    wrong: ["Are you ready[ ? → ?]", "Bring this[ : → :] a pen."]
    right: ["Are you ready?", "See you soon :)", "Mix them 2 : 1."]

  - id: fr-guillemets
    level: likely
    match: 'open:@"«" quoted:[word!="«"|"»"]{1,60} close:"»"'
    unless:
      - why: the words inside are left for their own findings
        contains: {quoted: "[misspelt]"}
        example: She said « [realy] good » and left.
    fix: "“{quoted}”"
    message: English does not use « and ». Its quotation marks are “ and ”, with no space inside.
    priority: -5  # it covers a whole quotation, and must hide no error inside
    wrong: ["She said [« thank you » → “thank you”] and left."]
    right: ["She said “thank you” and left."]

  - id: fr-decimal-comma
    topic: numbers-and-dates
    match: "number:@[shape=number spelled=?,?|??,?|???,?|?,??|??,??|???,??|0,*]"
    unless:
      - why: a time of day
        preceded-by: at|until|till
        example: The bus leaves at 7,30.
      - why: a list of references
        preceded-by: '"["|"(" | [lemma=page|chapter|question|exercise|number|figure|line]'
    fix: '{number replace=,>.}'
    message: English writes decimals with a point. A comma separates thousands.
    wrong: ["The bag weighs [2,5 → 2.5] kilos."]
    right: ["It costs 2,500 pounds.", "See pages 3,4 and 9."]

  - id: fr-hour-with-h
    topic: numbers-and-dates
    match: "at|from|to|until|till|before|by|between|and|around x:(hour:[shape=number spelled=?|??] @h minutes:[shape=number spelled=??]) not-before(min|mn|minutes)"
    underline: x
    fix: ["{hour}:{minutes}", "{hour}.{minutes}"]
    message: English does not write the time with “h”. It uses a colon or a point.
    wrong: ["We start at [8 h 15 → 8:15]."]
    right: ["We start at 8:15."]

  - id: fr-hour-with-joined-h
    topic: numbers-and-dates
    match: "x:@[shape=number spelled=?h??|??h??]"
    unless:
      - why: it is a length of time
        preceded-by: "[lemma=for|last|take|during|in|wait]"
    fix: ["{x replace=h>:}", "{x replace=h>.}"]
    message: English does not write the time with “h”. It uses a colon or a point.
    wrong: ["The train leaves at [18h45 → 18:45]."]
    right: ["The film lasts 2h10."]

  - id: fr-whole-hour-with-h
    topic: numbers-and-dates
    match: "at|until|till x:@[shape=number spelled=?h|??h]"
    underline: x
    fix: "{x replace=h>:00}"
    message: English does not write the time with “h”.
    wrong: ["We eat at [19h → 19:00]."]
    right: ["We eat at 7 pm."]

  - id: fr-currency-after-number
    topic: numbers-and-dates
    match: 'number:[shape=number] sign:@"£"|"$"|"€" not-before([shape=number])'
    fix: "{sign}{number}"
    message: English puts “{sign}” before the number.
    wrong: ["It costs [15 € → €15]."]
    right: ["It costs €15."]

  - id: fr-space-before-percent
    level: sure
    topic: numbers-and-dates
    match: 'number:[shape=number] sign:@"%"[space!=none] not-before([shape=number])'
    fix: "{number}{sign}"
    message: French leaves a space before “%”; English usually does not.
    wrong: ["Prices rose by 12[ % → %]."]
    right: ["Prices rose by 12%."]

  - id: fr-abbreviation
    topic: letters
    match: "x:@$wrong $context"
    underline: x
    fix: $right
    message: “{x}” is a French abbreviation. English writes “$right”.
    table:
      columns: [wrong, context, right]
      rows:
        - ["mme[shape=capital]", PROPN, Mrs|Ms]
        - ["mlle[shape=capital]", PROPN, Miss|Ms]
        - ["(after(NUM) mn)", "", min]
        - ['(after(START|"("|",") ex ":")', "", e.g.]
    wrong: ["Wait for 10 [mn → min] here."]
    right: ["Wait for 10 min here."]
