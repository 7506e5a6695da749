# In, on or at with dates and times; for, since, during and until.
group: prepositions
type: preposition
topic: time-prepositions
patterns:
  day-number: ([shape=ordinal] | NUM[spelled=?|??] st|nd|rd|th? | [ordinal word!=last|next])
  length: ((about|almost|nearly|over | more than)? (NUM{1,2} | a few | several|many | a couple of) NOUN[time-unit] | a long time | ages)
  particle-verb: VERB[lemma=go|come|carry|move|put|switch|turn|get|log|check|hand|give|take|bring]
automata:
  - id: in-before-month
    level: sure
    match:
      - 'preposition:on|at (early|late|mid)? time:@[month word!=may|march] not-before(","? the? <day-number> | [spelled=?-*|??-*] | NOUN|PART|"-")'
      - 'preposition:on|at time:@may|march[shape=capital|upper] not-before(","? the? <day-number> | NOUN|PROPN|PART|"-")'
      - 'preposition:on|at time:@NUM[spelled=1???|20?? spelled!=*.*|*:*|*,*] before(PUNCT|CCONJ|SCONJ|PRON|DET|VERB|in|when | END) after(on ANY | born|built|founded ANY ANY | <clause-start> ANY ANY)'
      - 'preposition:on|at the (early|late)? time:@1900s|1910s|1920s|1930s|1940s|1950s|1960s|1970s|1980s|1990s|2000s|2010s|2020s'
      - 'preposition:on|at the ([ordinal] | [shape=ordinal]) time:@century not-before(<noun-goes-on> | ADJ[word!=last|next])'
    unless:
      - {use: preposition-of-the-word-before, example: Her book on the 19th century is long.}
      - why: on ends a phrase, or compares two figures
        example: Sales are up on 2019.
        preceded-by: later|up|down|back|as | from NP
    aliases: {in-before-year: {is: {time: "[!month]"}}}
    underline: preposition
    fix: 'in'
    message: With a month, a year or a century we say “in”; “on” is for a day or a date.
    wrong:
      - The harvest begins [on → in] September.
      - The bridge was built [on → in] 1932.
      - It was common [at → in] the 19th century.
    right:
      - We met on September 4th.
      - We met on June the third.
      - We decided on October.
      - The train leaves at 2015 hours.

  - id: in-before-season-or-part-of-day
    match:
      - 'preposition:on|at the? time:@summer|winter|spring|autumn|summertime|wintertime not-before(<noun-goes-on> | of | ADJ[word!=last|next])'
      - 'preposition:on|at the time:@morning|afternoon|evening|mornings|afternoons|evenings not-before(<noun-goes-on> | PRON|of|that|when|before|after|in | ADJ[word!=last|next])'
      - 'preposition:at time:@morning|afternoon|evening before(PUNCT|CCONJ|PRON)'
    unless:
      - {use: preposition-of-the-word-before, example: They decided on summer.}
      - why: a spring is also a place
        example: We drank at the spring.
        is: {time: spring}
        preceded-by: 'before(ANY the)'
    underline: preposition..time
    fix: {preposition: in}
    message: "With a season or a part of the day we say “in”: “in summer”, “in the morning”."
    wrong:
      - The lake freezes [on → in] winter.
      - I run [at → in] the morning.
    right:
      - We left on the morning of the race.
      - They are on summer holiday.

  - id: on-before-day
    level: sure
    match:
      - 'preposition:in|at day:@[weekday] not-before(PART | [day-part]? NOUN[!day-part !month] | PROPN[!month])'
      - 'preposition:in|at day:(the? <day-number> of? @[month word!=may]) not-before(<noun-goes-on>)'
      - 'preposition:in|at day:(the? <day-number> of? @may[shape=capital]) not-before(<noun-goes-on>)'
      - 'preposition:in|at day:(@[month shape=capital] the? ([shape=ordinal] | NUM[spelled=?|??])) not-before(<noun-goes-on> | "%" | ADJ[word!=last|next])'
      - 'preposition:in|at day:@weekdays not-before(<noun-goes-on>)'
      - 'preposition:in|at day:(christmas|valentine|year "''s"? @day|eve) not-before(<noun-goes-on>)'
    unless:
      - {use: preposition-of-the-word-before, example: She does not believe in Mondays.}
      - why: in is a particle of the verb
        example: Hand it in Monday.
        preceded-by: <particle-verb> PRON? | as
    underline: preposition
    fix: 'on'
    message: With a day or a date we say “on”.
    wrong:
      - The shop is shut [in → on] Sundays.
      - She was born [in → on] 12 April.
    right:
      - It was in Sunday's paper.
      - She was born in April 1990.

  - id: on-before-particular-day
    match:
      - 'preposition:in|at that day:@day not-before(<noun-goes-on> | and)'
      - 'preposition:in|at the|my|our|his|her|their first|second|third|last|same|final|following day:@day not-before(<noun-goes-on>)'
      - 'preposition:in|at my|your|his|her|our|their ADJ? day:@birthday not-before(<noun-goes-on>)'
      - 'preposition:in a|an ADJ{1,2} [season]? day:@day|morning|evening|afternoon after([word=sunny|rainy|cold|hot|warm|beautiful|windy|cloudy|snowy|special] ANY{1,2}) not-before(<noun-goes-on>)'
      - 'preposition:in|at that|this day:@occasion|date not-before(<noun-goes-on>) after(in ANY ANY)'
      - 'preposition:in ADJ day:@occasions'
      - 'preposition:in the? day:@weekends not-before(<noun-goes-on>)'
    unless:
      - {use: preposition-of-the-word-before, example: Historians are interested in that day.}
    underline: preposition
    fix: 'on'
    message: For a particular day or occasion we say “on”.
    wrong:
      - We were all tired [in → on] the first day.
    right:
      - They finished in one day.
      - That is rare in this day and age.

  - id: at-before-clock-time
    level: sure
    match:
      - 'preposition:on|in time:(@NUM[spelled=?:??|??:??|?pm|??pm|?am|??am]) not-before(NOUN | "-")'
      - 'preposition:on|in time:(@NUM o''clock|pm|"p.m."|"a.m.") not-before(NOUN | "-")'
      - 'preposition:on|in time:@midnight|noon|midday|dawn|dusk|sunset|sunrise|lunchtime|bedtime not-before(<noun-goes-on> | ADJ[word!=last|next])'
    unless:
      - {use: preposition-of-the-word-before, example: We agreed on 9 o'clock.}
      - why: the figures are the time that something took
        example: She ran it in 3:45.
        preceded-by: VERB[lemma=finish|run|complete|win|swim] NP? | right|dead
      - why: the figures may be a verse or a result
        example: The words in 3:16 are famous.
        is: {preposition: in}
        followed-by: 'after(NUM) not-before(PUNCT END | END)'
    underline: preposition
    fix: 'at'
    message: With a time of the clock we say “at”.
    wrong:
      - The lesson starts [on → at] 9 o'clock.
    right:
      - The lesson starts at noon.

  - id: preposition-in-time-phrase
    match: 'not-before(UNIT[acts-as=ADP]) preposition:$wrong phrase:$phrase $next'
    unless:
      - {use: preposition-of-the-word-before, example: We must look at the middle of it.}
    underline: preposition
    fix: '$right'
    message: We say “$right {phrase}”, not “{preposition} {phrase}”.
    wrong:
      - Owls hunt [in → at] night.
      - He left school [in → at] the age of 16.
      - Music has a big role [at → in] my life.
      - They sell it [in → at] a low price.
    right:
      - They work on night shifts.
      - We live in the age of robots.
    table:
      columns: [phrase, wrong, right, next]
      rows:
        - [an early|young @age, in|on, at, '']
        - ['@ancient|modern|medieval|recent times', on|at, in, '']
        - [any @time, in|on, at, not-before(<noun-goes-on>)]
        - ['@christmas|easter', in, at, not-before(<noun-goes-on>)]
        - ['@lunch|dinner|break time', in|on, at, '']
        - [my|your|his|her|our|their @childhood|youth, on|at, in, not-before(<noun-goes-on>)]
        - [my|your|his|her|our|their @free|spare time, on|at, in, not-before(<noun-goes-on>)]
        - [my|your|his|her|our|their|this|that @age, in, at, before(PUNCT|PRON) not-after(this|our ANY)]
        - ['@night', in|on, at, 'not-before(<noun-goes-on> | NUM|X|"#" | ADJ[word!=last|next])']
        - ['@present', in|on, at, 'before(",")']
        - ['@recent years', on|at, in, '']
        - ['@short notice', in, at, '']
        - [that @time, in|on, at, not-before(<noun-goes-on> | of)]
        - [that|this @moment, in|on, at, not-before(of)]
        - [the @age, in|on|with, at, of NUM]
        - [the @beginning, in|on, at, of]
        - [the @daytime, on|at, in, not-before(<noun-goes-on>)]
        - [the @end, in|on, at, 'of NP[kind=time]']
        - [the @end, in, at, 'of NP[kind!=time lemma!=book|story|film|novel|play]']
        - [the first|second|third|last @week|month, on|at, in, of]
        - [the @future, on|at, in, 'before(PUNCT|PRON) after(<clause-start> ANY{3})']
        - [the @latest|earliest, in|on, at, 'before(".")']
        - [the @meantime, at|on, in, '']
        - [the @middle, at|on, in, of]
        - [the @moment, in|on, at, 'before(","|i|we) after(<clause-start> ANY{3})']
        - [the near @future, on|at, in, '']
        - [the @past, on|at, in, 'before(PUNCT|PRON) after(<clause-start> ANY{3})']
        - [the same @time, in|on, at, not-before(<noun-goes-on>)]
        - [the @start, in|on, at, of]
        - [the @weekend, in, at|on, not-before(<noun-goes-on> | of)]
        - [this @time, in|on, at, 'before(of the? year|day)']
        - [this|that @month, on|at, in, not-before(<noun-goes-on>)]
        - [the @age, in|on|with, at, NUM]
        - ['@age', in|on, at, NUM]
        - ['the @morning|afternoon|evening', in, on, 'of ([weekday] | the? <day-number> of? [month])']
        - ['@summer|winter|christmas|easter holidays', at, in|during, '']
        - [my|your|his|her|our|their @life, on|at, in, 'after(time|day|moment|thing|things|role|place ANY{3}) not-before(<noun-goes-on>)']
        - [the @night, at, in|during, 'before(PUNCT) after(VERB ANY{3})']
        - ['the last|past|next NUM @years|months|weeks|days', on|at, in, '']
        - ['the ADJ? @period', on, in|during, 'before(from|between)']
        - [the @end, at, in, 'before(","? (NP | i|we|he|she|they|it|everything)) after(<clause-start> ANY{3})']
        - ['my|your|his|her|our|their @freetime', on|at, in, '']
        - ['ADJ? rush @hour|hours', on, in|during, '']
        - ['a|an ADJ{0,2} @pace|speed|price|rate', in|with, at, 'after(VERB NP? ANY{3,5}) before(PUNCT) not-after(VERB[takes=in|with|object+with] NP? ANY{3,5})']

  - id: in-time-for-punctual
    match: 'VERB[lemma=start|begin] NP? preposition:in|at @time not-before(<noun-goes-on> | for|to|with|of)'
    underline: preposition
    fix: 'on'
    message: “On time” means at the planned hour; “in time” means early enough for something.
    wrong:
      - The match did not begin [in → on] time.
    right:
      - We began in time to finish by six.

  - id: since-for-length-of-time
    level: sure
    match: 'preposition:@since (<length> | so? long time? before(PUNCT) | few|some NOUN[time-unit number=plur]) not-before(<noun-goes-on> | ago|before|after|earlier|of|VERB|back|later | ADJ[word!=last|next])'
    underline: preposition
    fix: 'for'
    message: With a length of time we say “for”; “since” names the moment when something began.
    wrong:
      - They have been married [since → for] ten years.
    right:
      - It has rained since two days ago.
      - Since ten years have passed, we forget.

  - id: during-for-length-of-time
    match: 'preposition:@during (<length> | a long period|while | one|a NOUN[time-unit word!=day|night|weekend] | hours|years) not-before(<noun-goes-on> | of|VERB|in|when | ADJ[word!=last|next])'
    underline: preposition
    fix: 'for'
    message: To say how long, use “for”; “during” says when, as in “during the night”.
    wrong:
      - It snowed [during → for] three days.
    right:
      - It snowed during the night.
      - During three days of talks, nobody slept.

  - id: until-for-deadline
    match: '(let me|us know | must|to be back | VERB[lemma=finish|submit|return|reply|complete|hand|deliver|send|confirm|pay|register|answer|respond] in|back? NP[size=simple]? in|back?) preposition:@until|till ([weekday] | tomorrow | NUM o''clock | next [time] | the end of | the? <day-number> of? [month] | [month] <day-number>)'
    unless:
      - why: with a negative, until is right
        earlier: "([negative] | not|n't|cannot|wait|delay|postpone|unable)"
    underline: preposition
    fix: 'by'
    message: For a deadline we say “by”; “{preposition}” is for something that goes on up to that time.
    wrong:
      - Please submit the form [until → by] Friday.
      - Send back the keys [until → by] Monday.
    right:
      - We won't finish it until Friday.

  - id: between-to
    level: sure
    topic: prepositions
    match: '@between (the? years|ages? of? NUM ([unit] | "%"|am|pm)? | [month] | [weekday]) word:to|until|till (NUM | [month] | [weekday]) not-before([!PUNCT]{0,2} and NUM)'
    underline: word
    fix: 'and'
    message: “Between” goes with “and”.
    wrong:
      - We are open between 9 [to → and] 5.
    right:
      - We are open from 9 to 5.

  - id: before-for-ago
    match: 'not-after(ADP|the) (NUM | a few | some|many) NOUN[time-unit] word:@before before("."|"!")'
    if:
      - earlier: '<sentence-start> i|we VG[tense=past aspect=simple lemma!=have|be] [!VERB]*'
    unless:
      - why: the time is counted from another moment in the past
        example: I arrived only two days before.
        sentence-has: '(had|"''d"|only|just|day|hour|hours|minutes)'
    underline: word
    fix: 'ago'
    message: To count back from now, say “ago”; “before” counts back from another moment in the past.
    wrong:
      - I started the violin six years [before → ago].
    right:
      - I had started the violin six years before.

  - id: since-with-end
    match: 'preposition:@since (NUM "%"? | [month] | [weekday]) to|till|until (NUM | [month] | [weekday])'
    underline: preposition
    fix: 'from'
    message: For a period with a start and an end, say “from”; “since” is for one that goes on until now.
    wrong:
      - She taught there [since → from] 1995 to 2003.
    right:
      - She has taught there since 1995.

  - id: from-for-since
    match:
      - 'VG[aspect=perfect|perfect-progressive tense=present] [!PUNCT !VERB]{0,6} preposition:@from (NUM[spelled=19??|20??] | last [time] | yesterday | my|his|her|our? early? childhood) before(PUNCT|CCONJ|SCONJ)'
      - 'preposition:@from i|we|he|she was|were (NUM | a? little|young|small? child|kid|boy|girl | little|young|born)'
    unless:
      - why: from names where something comes from, or the start of a range
        example: We have kept the photos from 1998.
        any: [{of: preposition, preceded-by: "NOUN[number=plur !human] | VERB[takes=from lemma!=live|work|be|play|know]"}, {later: to|until|till|onwards}]
    underline: preposition
    fix: 'since'
    message: For something that began then and still goes on, say “since”.
    wrong:
      - We have lived here [from → since] 2015.
    right:
      - We lived here from 2015 to 2020.
