# Names that take the, and names that do not.
group: articles
type: article
topic: articles
classes:
  institution-opener: >-
    national international royal british central grand imperial natural science art modern history olympic metropolitan
    public city european american
patterns:
  name-ends: not-before(NOUN|PROPN|ADJ|NUM | of|that|which|where | "-"|"/" | PART[word!=to] | and|or PROPN | VERB[form=ing|participle])
automata:
  - id: no-the-before-name
    level: sure
    match: after(ADP | VERB[lemma=visit|leave|like|love|cross|see] | PROPN[country] and|or) word:@(PROPN[country-with-the shape!=lower] | united kingdom|states|nations | european union | czech|dominican republic | middle|far east | eiffel tower | mediterranean|atlantic|pacific|nile|seine|louvre) not-before(NOUN | PROPN | ADJ | "-"|"/" | and|or ANY NOUN|PROPN | PART[word!=to] | NUM | [shape=symbol])
    unless:
      - why: us in a text in capitals is the pronoun
        example: PLEASE WAIT FOR US
        is: {word: us}
        preceded-by: "[shape=upper]"
    underline: word.first
    fix: "the {word.first}"
    message: The name “{word}” takes “the”, like most names that are plural or describe a union, a sea or a river.
    wrong: ["She lives in [USA → the USA].", "We flew to [United → the United] Kingdom."]
    right: ["It is sold in US shops."]

  - id: no-the-before-institution
    match:
      - after(ADP | VERB[lemma=visit|see|attend|enjoy]) word:PROPN|ADJ|NOUN[any-reading shape=capital institution-opener] [shape=capital]{0,2} @museum|gallery|theatre|theater|hotel|festival|library|hall|centre|center|opera|stadium|exhibition|academy|institute|games[shape=capital] not-before(NOUN|PROPN|PART[word!=to])
      - after(ADP | VERB[lemma=visit|see|attend]) word:@museum|tower|bank|statue|republic|ministry|department[shape=capital] of PROPN
    underline: word
    fix: "the {word}"
    message: Names of museums, hotels, theatres and other institutions usually take “the”.
    wrong: ["We went to [British → the British] Museum."]
    right: ["We went to Carnegie Hall."]

  - id: the-before-place-name
    level: sure
    match: article:the name:@PROPN[country|city word!=jordan|niger|luxembourg|ukraine|congo|sudan|lebanon|yemen shape=capital] before(<phrase-closes> | to VERB | in|for|with|last|next|on|at|by | NUM [time-unit] | and not-before(PROPN|ADJ|NOUN))
    unless:
      - why: the name describes a later noun
        example: We visited the London, Paris and Rome offices.
        followed-by: ("," PROPN | VERB[could=NOUN !auxiliary])
    fix: "{name}"
    message: Most names of countries and cities, like “{name}”, take no article.
    wrong: ["They moved to [the Spain → Spain] in May."]
    right: ["We took the London train.", "It is not the France of my youth."]

  - id: the-before-named-owner
    match:
      - article:the name:@PROPN[country|city|month] before('s)
      - article:the name:(last|next? @today|yesterday|tomorrow | last|next @[weekday] | @mother|father|valentine before('s day) | @last week|month|year) before('s)
    fix: "{name}"
    message: “{name}'s” already says which one, so “{article}” is not needed.
    wrong: ["It is [the Rome → Rome]'s oldest bridge."]
    right: ["It is the city's oldest bridge."]

  - id: the-before-month
    match:
      - after(in|of|until|during|since|from|for|on) article:the name:(early|late? @[month|holiday shape=capital]) before(<phrase-closes> | because)
      - after(in|of|since|until) article:@the name:NUM[spelled=19??|20?? spelled!=*s] before("."|"," | i|we|he|she|they)
      - after(on) article:the name:(@[weekday] [shape=ordinal|number])
      - article:the name:(@camp|lake|mount|cape[shape=capital] PROPN[shape=capital word!=district|region|nou]) <name-ends>
      - article:the name:(PROPN[shape=capital could!=ADJ !nationality] @university|college|square|street|avenue|park|airport|station[shape=capital]) <name-ends>
      - article:the name:(north|south|western|eastern|central|latin|ancient @america|europe|africa|asia|china|greece|rome|egypt | @europe|asia|africa) <name-ends>
      - article:the name:(@figure|table|section|chapter|page|room|gate|platform|appendix|equation|theorem|lemma number? NUM[shape=number]) <name-ends>
      - after(ADP) article:the name:@mars|jupiter|venus|saturn|nasa|unesco|nato|google|facebook|youtube|instagram[shape!=lower] <name-ends>
      - article:the name:(world @war i|ii|one|two|1|2 | big @ben | @mr|mrs|ms PROPN) <name-ends>
    fix: "{name}"
    message: “{name}” is a name, a date or a label that takes no article.
    wrong: ["We leave at the end of [the March → March].", "See [the Figure 2 → Figure 2].", "We swam in [the Lake Geneva → Lake Geneva]."]
    right: ["We missed the March meeting.", "We took the Oxford Street bus."]
