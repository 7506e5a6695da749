# Words that a hyphen holds together.
group: punctuation
type: punctuation
topic: punctuation
patterns:
  describing: (DET | ADJ | ADP | very|and)
  noun-next: before(ADJ? NOUN[!time] | ADJ? [usually=NOUN !time])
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
    match: $before words:(@$first $second) $after
    underline: words
    fix: "{words.first}-{words.last}"
    message: Here “{words}” works as one adjective, so it is written with a hyphen.
    wrong: ["His ideas are [old fashioned → old-fashioned].", "She has a [part time → part-time] job.", "He is a [well known → well-known] writer."]
    right: ["She works part time.", "The writer is well known."]
    table:
      columns: [first, second, before, after, alias]
      rows:
        - [well, known|paid|organised|organized|dressed|educated|equipped|trained|written|made|behaved|prepared|balanced|designed|qualified|deserved, <describing>, <noun-next>, ""]
        - [part|full, time, <describing>, <noun-next>, ""]
        - [long|short, term|distance|sleeved|haired|lasting, <describing>, <noun-next>, ""]
        - [good|nice, looking, <describing>, <noun-next>, ""]
        - [so, called, <describing>, <noun-next>, ""]
        - [open, air, <describing>, <noun-next>, ""]
        - [second, hand, <describing>, <noun-next>, ""]
        - [left|right, handed, <describing>, <noun-next>, ""]
        - [english|french|spanish|german, speaking, <describing>, <noun-next>, ""]
        - [world, famous, <describing>, <noun-next>, ""]
        - [high, tech, <describing>, <noun-next>, ""]
        - [last, minute, <describing>, <noun-next>, ""]
        - [home|hand|man|ready, made, <describing>, <noun-next>, ""]
        - [user|eco, friendly, <describing>, <noun-next>, ""]
        - [duty|sugar|smoke|tax, free, <describing>, <noun-next>, ""]
        - [above, mentioned, <describing>, <noun-next>, ""]
        - [hard, working, <describing>, <noun-next>, ""]
        - [never, ending, <describing>, <noun-next>, ""]
        - [five|four|three, star, <describing>, <noun-next>, ""]
        - [life, threatening|changing|saving, <describing>, <noun-next>, ""]
        - [fast, paced|growing|moving, <describing>, <noun-next>, ""]
        - [first|second|world, class, <describing>, <noun-next>, ""]
        - [full|large|small, scale, <describing>, <noun-next>, ""]
        - [real, life, <describing>, <noun-next>, ""]
        - [low, cost|paid|income, <describing>, <noun-next>, ""]
        - [fun, loving, <describing>, <noun-next>, ""]
        - [air, conditioned, <describing>, <noun-next>, ""]
        - [best|little, known, <describing>, <noun-next>, ""]
        - [old, fashioned, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [open|narrow|broad|absent, minded, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [middle, aged, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [bad|short|good, tempered, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [kind|warm|cold|light, hearted, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [short, lived, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [easy, "going not-before(NOUN | ADP | DET)", ANY?, ANY?, hyphen-in-fixed-adjective]
        - [cost, effective|efficient, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [time, "consuming not-before(NOUN | DET)", ANY?, ANY?, hyphen-in-fixed-adjective]
        - [self, confident|confidence|esteem|employed|control|service|respect|centred|centered|taught|sufficient|defence|defense|conscious, ANY?, ANY?, hyphen-in-fixed-adjective]
        - [good, "looking not-before(at|for|after)", ANY?, ANY?, hyphen-in-fixed-adjective]

  - id: hyphen-in-measure
    match: $before words:(count:$count @$unit $old) $after
    underline: words
    fix: "$fix"
    priority: 2
    message: “{words}” works as one adjective before a noun, so it is written with hyphens, and its unit has no -s.
    wrong: ["We took a [two week → two-week] course.", "She has a [six year old → six-year-old] son."]
    right: ["The course lasts two weeks.", "Her son is six years old."]
    table:
      columns: [before, count, unit, old, after, fix, alias]
      rows:
        - [a|an, "NUM[word!=hundred|thousand|million|dozen]", "minute|hour|day|week|month|year|mile|page[NOUN]", "not-before(old)", "before(NOUN[!time number=sing word!=old])", "{count}-{words.last}", ""]
        - [(DET | ADJ), "NUM", year|years, old, "before(ADJ? NOUN[human|animal])", "{count}-year-old", hyphens-in-age]
