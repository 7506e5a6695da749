# Words that a hyphen holds together.
group: punctuation
type: punctuation
topic: punctuation
automata:
  - id: hyphen-in-number
    level: sure
    match: words:(@twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety one|two|three|four|five|six|seven|eight|nine|first|third|fourth|fifth|sixth|seventh|eighth|ninth)
    unless:
      - why: the second number starts a phrase of its own
        followed-by: ([time-unit|unit number=sing number!=plur] NOUN[number=plur] | "-")
    fix: "{words.first}-{words.last}"
    message: Numbers from 21 to 99 are written with a hyphen, so “{words}” needs one.
    wrong: ["She is [thirty two → thirty-two]."]
    right: ["We bought twenty five pound tickets."]

  - id: hyphen-in-noun
    level: sure
    match: $before words:(@$first $second) $after
    underline: words
    fix: "{words.first}-{words.last}"
    priority: 2
    message: Here “{words}” is a noun and not a verb, so it is written with a hyphen.
    wrong: ["She never wears [make up → make-up].", "I went for a [check up → check-up]."]
    right: ["They make up stories.", "They argue and make up."]
    table:
      columns: [first, second, before, after]
      rows:
        - [make, up, "(the|my|your|his|their|our|some|no|any | ADP[word!=to] | DET ADJ | VERB[lemma=wear|use|apply|buy|remove|like|include])", "not-before(DET | NUM | PRON | for | almost|about|over|most|half)"]
        - [make, up, 'not-after(to | [modal] | <subject-word>) (NOUN[word!=kiss|fight|quarrel|row] | wear|clothes|hair) (","|":"|"-" | ","? and|or)', '(PUNCT | END | and|or|etc|"etc." | artist|artists | is|are)']
        - [check, up, <noun-slot>, "not-before(to)"]
        - [check, in|out, <noun-slot>, "(desk|time|counter)"]
        - [break, up, <noun-slot>, ANY?]
        - [warm, up, <noun-slot>, ANY?]
        - [follow, up, "(a|the)", ANY?]
        - [take, off, "(<noun-slot> | before|after|during)", "(PUNCT | and|was|is)"]
        - [get, together, <noun-slot>, ANY?]
        - [grown, up|ups, "(a|the)", "(PUNCT | are|were)"]
        - [know, how, "(the|their|our|technical)", "(PUNCT | and|of)"]

  - id: hyphen-in-adjective
    match: (DET | ADJ | ADP | very|and) words:(@$first $second) before(ADJ? NOUN[!time] | ADJ? [usually=NOUN !time])
    underline: words
    fix: "{words.first}-{words.last}"
    message: “{words}” works as one adjective before a noun, so it is written with a hyphen.
    wrong: ["She has a [part time → part-time] job.", "He is a [well known → well-known] writer."]
    right: ["She works part time.", "The writer is well known."]
    table:
      columns: [first, second]
      rows:
        - [well, known|paid|organised|organized|dressed|educated|equipped|trained|written|made|behaved|prepared|balanced|designed|qualified|deserved]
        - [part|full, time]
        - [long|short, term|distance|sleeved|haired|lasting]
        - [good|nice, looking]
        - [so, called]
        - [open, air]
        - [second, hand]
        - [left|right, handed]
        - [english|french|spanish|german, speaking]
        - [world, famous]
        - [high, tech]
        - [last, minute]
        - [home|hand|man|ready, made]
        - [user|eco, friendly]
        - [duty|sugar|smoke|tax, free]
        - [above, mentioned]
        - [hard, working]
        - [never, ending]
        - [five|four|three, star]

  - id: hyphen-in-fixed-adjective
    match: words:(@$first $second)
    fix: "{words.first}-{words.last}"
    message: “{words}” is one adjective, and is written with a hyphen.
    wrong: ["His ideas are [old fashioned → old-fashioned]."]
    right: ["His ideas are old."]
    table:
      columns: [first, second]
      rows:
        - [old, fashioned]
        - [open|narrow|broad|absent, minded]
        - [middle, aged]
        - [bad|short|good, tempered]
        - [kind|warm|cold|light, hearted]
        - [time, "consuming not-before(NOUN | DET)"]
        - [self, confident|confidence|esteem|employed|control|service|respect|centred|centered|taught|sufficient|defence|defense|conscious]
        - [good, "looking not-before(at|for|after)"]

  - id: hyphens-in-age
    match: (DET | ADJ) words:(count:NUM @year|years old) before(ADJ? NOUN[human|animal])
    underline: words
    fix: "{count}-year-old"
    priority: 2
    message: Before a noun, an age is one adjective with hyphens, and “year” has no -s.
    wrong: ["She has a [six year old → six-year-old] son."]
    right: ["Her son is six years old."]

  - id: hyphen-in-measure
    match: a|an words:(count:NUM[word!=hundred|thousand|million|dozen] measure:@minute|hour|day|week|month|year|mile|page[NOUN]) before(NOUN[!time number=sing word!=old])
    underline: words
    fix: "{count}-{measure}"
    message: “{words}” works as one adjective before a noun, so it is written with a hyphen.
    wrong: ["We took a [two week → two-week] course."]
    right: ["The course lasts two weeks."]
