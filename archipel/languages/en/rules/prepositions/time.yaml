# In, on or at with dates and times; for, since, during and until.
group: prepositions
type: preposition
topic: time-prepositions
classes:
  governs-on: depend dependent rely focus concentrate base decide agree insist comment report count reflect effect impact influence emphasis information book article essay
  governs-in: interest interested believe result increase decrease change invest
  governs-at: look aim stare glance
patterns:
  day-number: ([shape=ordinal] | NUM[spelled=?|??] st|nd|rd|th? | [ordinal word!=last|next])
  length: ((about|almost|nearly|over | more than)? (NUM{1,2} | a few | several|many | a couple of) NOUN[time-unit] | a long time | ages)
  particle-verb: VERB[lemma=go|come|carry|move|put|switch|turn|get|log|check|hand|give|take|bring]
automata:
  - id: in-before-month
    level: sure
    match:
      - 'preposition:on|at (early|late|mid)? month:@[month word!=may|march] not-before(","? the? <day-number> | [spelled=?-*|??-*] | NOUN|PART|"-")'
      - 'preposition:on|at month:@may|march[shape=capital|upper] not-before(","? the? <day-number> | NOUN|PROPN|PART|"-")'
    unless:
      - why: the preposition belongs to the word before
        preceded-by: '([governs-on|governs-at] ADV? | later | from NP | as)'
    underline: preposition
    fix: 'in'
    message: With a month alone we say “in”; “on” is for a day or a date.
    wrong:
      - The harvest begins [on → in] September.
    right:
      - We met on September 4th.
      - We met on June the third.
      - We decided on October.

  - id: in-before-year
    level: sure
    match:
      - 'preposition:on|at year:@NUM[spelled=1???|20?? spelled!=*.*|*:*|*,*] before(PUNCT|CCONJ|SCONJ|PRON|DET|VERB|in|when | END) after(on ANY | born|built|founded ANY ANY)'
      - 'preposition:on|at the (early|late)? year:@1900s|1910s|1920s|1930s|1940s|1950s|1960s|1970s|1980s|1990s|2000s|2010s|2020s'
      - 'preposition:on|at the [ordinal] year:@century not-before(<noun-goes-on> | ADJ[word!=last|next])'
      - 'preposition:on|at the [shape=ordinal] year:@century not-before(<noun-goes-on> | ADJ[word!=last|next])'
    unless:
      - why: the preposition belongs to the word before
        preceded-by: '([governs-on|governs-at] ADV? | up|down|back)'
    underline: preposition
    fix: 'in'
    message: With a year, a decade or a century we say “in”.
    wrong:
      - The bridge was built [on → in] 1932.
      - It was common [at → in] the 19th century.
    right:
      - The train leaves at 2015 hours.
      - Her book on the 19th century is long.

  - id: in-before-season-or-part-of-day
    match:
      - 'preposition:on|at the? time:@summer|winter|spring|autumn|summertime|wintertime not-before(<noun-goes-on> | of | ADJ[word!=last|next])'
      - 'preposition:on|at the time:@morning|afternoon|evening|mornings|afternoons|evenings not-before(<noun-goes-on> | PRON|of|that|when|before|after|in | ADJ[word!=last|next])'
      - 'preposition:at time:@morning|afternoon|evening before(PUNCT|CCONJ|PRON)'
    unless:
      - why: the preposition belongs to the word before
        preceded-by: '[governs-on|governs-at] ADV?'
      - why: a spring is also a place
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
      - why: the preposition belongs to the word before
        preceded-by: '([governs-in|governs-at] | <particle-verb> PRON? | as)'
    underline: preposition
    fix: 'on'
    message: With a day or a date we say “on”.
    wrong:
      - The shop is shut [in → on] Sundays.
      - She was born [in → on] 12 April.
    right:
      - It was in Sunday's paper.
      - Hand it in Monday.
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
      - why: the preposition belongs to the word before
        preceded-by: '[governs-in|governs-at]'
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
      - why: the preposition belongs to the word before
        preceded-by: '([governs-on|governs-in] | VERB[lemma=finish|run|complete|win|swim] NP? | right|dead)'
      - why: the figures may be a verse or a result
        is: {preposition: in}
        followed-by: 'after(NUM) not-before(PUNCT END | END)'
    underline: preposition
    fix: 'at'
    message: With a time of the clock we say “at”.
    wrong:
      - The lesson starts [on → at] 9 o'clock.
    right:
      - She ran it in 3:45.
      - We agreed on 9 o'clock.

  - id: preposition-in-time-phrase
    match: 'not-before(UNIT[acts-as=ADP]) preposition:$wrong phrase:$phrase $next'
    unless:
      - why: the preposition belongs to the word before
        preceded-by: '[governs-on|governs-in|governs-at] ADV?'
    underline: preposition
    fix: '$right'
    message: We say “$right {phrase}”, not “{preposition} {phrase}”.
    wrong:
      - Owls hunt [in → at] night.
      - He left school [in → at] the age of 16.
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
    match: 'preposition:@since <length> not-before(<noun-goes-on> | ago|before|after|earlier|of|VERB|back|later | ADJ[word!=last|next])'
    underline: preposition
    fix: 'for'
    message: With a length of time we say “for”; “since” names the moment when something began.
    wrong:
      - They have been married [since → for] ten years.
    right:
      - It has rained since two days ago.
      - Since ten years have passed, we forget.

  - id: during-for-length-of-time
    match: 'preposition:@during (<length> | one|a NOUN[time-unit word!=day|night|weekend] | hours|years) not-before(<noun-goes-on> | of|VERB|in|when | ADJ[word!=last|next])'
    underline: preposition
    fix: 'for'
    message: To say how long, use “for”; “during” says when, as in “during the night”.
    wrong:
      - It snowed [during → for] three days.
    right:
      - It snowed during the night.
      - During three days of talks, nobody slept.

  - id: until-for-deadline
    match: 'VERB[lemma=finish|submit|return|reply|complete|hand|deliver] NP[size=simple]? in|back? preposition:@until|till ([weekday] | tomorrow | next [time] | the end of)'
    unless:
      - why: with a negative, until is right
        earlier: "([negative] | not|n't|cannot|wait|delay|postpone|unable)"
    underline: preposition
    fix: 'by'
    message: For a deadline we say “by”; “{preposition}” is for something that goes on up to that time.
    wrong:
      - Please submit the form [until → by] Friday.
    right:
      - We won't finish it until Friday.

  - id: between-to
    level: sure
    topic: prepositions
    match: '@between (NUM [unit]? | [month] | [weekday]) word:to|until|till (NUM | [month] | [weekday]) not-before([!PUNCT]{0,2} and NUM)'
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
        sentence-has: '(had|"''d"|only|just|day|hour|hours|minutes)'
    underline: word
    fix: 'ago'
    message: To count back from now, say “ago”; “before” counts back from another moment in the past.
    wrong:
      - I started the violin six years [before → ago].
    right:
      - I had started the violin six years before.

  - id: month-without-in
    match: 'VERB[lemma=travel|go|arrive|start] word:@[month shape=capital] before("."|","|because)'
    underline: word
    fix: 'in {word}'
    message: A month needs “in” before it.
    wrong:
      - We always travel [August → in August].
    right:
      - We always travel in August.
