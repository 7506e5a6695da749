group: articles
type: article
topic: articles
classes:
  institution-opener: >-
    national international royal british central grand imperial natural science art modern history olympic metropolitan
    public city european american
automata:
  - id: no-the-before-name
    level: sure
    match: after(ADP | VERB[lemma=visit|leave|like|love|cross]) word:@(PROPN[country-with-the shape!=lower] | united kingdom|states|nations | european union | czech|dominican republic | middle|far east | eiffel tower | mediterranean|atlantic|pacific|nile|seine|louvre) not-before(NOUN | PROPN | ADJ | "-"|"/" | and|or ANY NOUN|PROPN | PART[word!=to] | NUM | [shape=symbol])
    unless:
      - why: us in a text in capitals is the pronoun
        is: {word: "us"}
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
