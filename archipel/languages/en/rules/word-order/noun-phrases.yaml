group: word-order
type: word-order
topic: adjective-order
classes:
  opinion: beautiful nice lovely pretty ugly wonderful horrible comfortable expensive elegant amazing
  size-or-age: big small large little tiny huge long short old new
automata:
  - id: adjective-after-noun
    match:
      - after(a|an) noun:NOUN[number=sing !time-unit !unit !quantity-noun word!=bit|little|touch|tad] adjective:(@very|really ADJ[degree=positive]) before("."|"!"|"," | VG[finite])
      - after(a|an) noun:NOUN[number=sing countable !time-unit !unit !quantity-noun] adjective:@[colour|opinion|size-or-age !postposed] before("."|"!")
    unless:
      - why: two nouns make the name of a shade
        is: {noun: "[colour] | sky|cherry|rose|brick|blood|navy|bottle|forest|apple|baby|ocean"}
        example: The walls are a bottle green.
      - why: the adjective says what the object becomes
        earlier: VERB[takes-object-adjective lemma!=have|want|like] | VERB[lemma=be] i|it|you | VG[inverted]
        barrier: <clause-start>
        example: They painted a door red.
    fix: "{adjective} {noun}"
    message: In English an adjective like “{adjective}” comes before its noun.
    wrong: ["It is a [town very quiet → very quiet town].", "She has a [car red → red car]."]
    right: ["It makes a room very dark."]

  - id: adjectives-in-wrong-order
    match:
      - first:@ADJ[colour] second:ADJ[opinion|size-or-age degree=positive] before(NOUN)
      - first:@ADJ[nationality] second:ADJ[opinion|size-or-age|colour word!=new|short] before(NOUN[shape=lower word!=wine|tea|age])
      - first:@old|new second:ADJ[opinion] before(NOUN)
    unless:
      - why: the first word ends a list or a compound
        preceded-by: and|or|brand|year|years
        example: We saw a brand new beautiful car.
    fix: "{second} {first}"
    message: Opinion comes first, then size, age, colour and origin. So “{second}” goes before “{first}”.
    wrong: ["He has a [black big → big black] dog."]
    right: ["He has a big black dog."]

  - id: adjective-before-something
    match: after(VERB[!linking lemma!=make|find] | ADP) adjective:ADJ[degree=positive word=new|interesting|special|different|important|strange|wrong|good|nice] pronoun:@something|anything|nothing
    fix: "{pronoun} {adjective}"
    message: An adjective comes after “{pronoun}”, not before it.
    wrong: ["I want to learn [new something → something new]."]
    right: ["I want to learn something new."]

  - id: half-after-unit
    match: number:NUM[word!=one|1] unit:NOUN[time-unit|unit number=plur] and a @half not-before((NOUN|ADJ | of))
    fix: "{number} and a half {unit}"
    message: “And a half” usually comes before the unit “{unit}”.
    wrong: ["We waited [two hours and a half → two and a half hours]."]
    right: ["We waited an hour and a half."]

  - id: more-before-number
    match:
      - after((VERB[lemma=need|stay|want|wait|have] | for)) word:@more number:NUM before(NOUN[number=plur])
      - not-after(DET|PRON|PART | each) word:@other number:NUM[number=plur] before(ADJ? NOUN[number=plur])
    underline: word..number
    fix: "{number} {word}"
    message: “{word}” comes after the number “{number}”.
    wrong: ["We need [more two → two more] chairs.", "I share a flat with [other three → three other] girls."]
    right: ["We need more than two chairs.", "The other three girls left."]
