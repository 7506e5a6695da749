# Conjunctions that are doubled, or paired with the wrong partner.
group: sentences
type: sentence
topic: linking-words
automata:
  - id: although-but
    match:
      - '<sentence-start> (CCONJ | ADV ","?)? first:(even? @although|though|despite) [word!=","|but]{2,30} "," second:but before(NP | there)'
      - '<sentence-start> first:(@although) NP VG[finite] [!PUNCT !VERB]* second:but before(NP <mid-adverb>? VG[finite] [word!=","]* END)'
      - '<sentence-start> first:@because|since|as|if NP <mid-adverb>? VG[finite !reporting] [!PUNCT starts!=subject]{1,25} "," second:so before([starts=subject|placeholder])'
    unless:
      - why: the main clause comes later
        later: '"," NP VG[finite]'
        example: Although it was cold, but the sun shone, we swam.
    underline: second
    fix: ""
    aliases:
      because-so: {is: {second: so}}
    message: “{first}” already links the two clauses, so the main clause does not start with “{second}”.
    wrong: ["Although it was cold, [but → ] we swam.", "Because it was late, [so → ] we took a taxi."]
    right: ["Although it was cold but sunny, we swam.", "As you know, so many people came."]

  - id: wrong-second-conjunction
    match: first:@$first [!PUNCT !CCONJ !VERB word!=of|nor|or|and]{1,4} second:$wrong
    unless:
      - why: the pair is completed later
        later: $right
        example: She eats neither beef or pork nor fish.
      - why: the first word stands by itself, or is a determiner
        of: first
        followed-by: side|way|end|hand|case|one|us|them
        example: Neither side here or there is safe.
    underline: second
    fix: $right
    message: “{first}” goes with “$right”, and not with “{second}”.
    wrong: ["She eats neither meat [or → nor] fish."]
    right: ["She eats neither meat nor fish."]
    table:
      columns: [first, wrong, right]
      rows:
        - [neither, or, nor]
        - [either, nor, or]

  - id: even-without-if
    match: '(<sentence-start> | ","|but|and) word:@even before(<subject-word> | it|you|there) before(NP <mid-adverb>? VG[finite] [!PUNCT]* "," NP <mid-adverb>? VG[finite])'
    underline: word
    fix: ["{word} though", "{word} if"]
    message: “{word}” alone cannot link two clauses. Add “though” for a fact, or “if” for a possibility.
    wrong: ["[Even → Even though|Even if] it was cold, we swam."]
    right: ["Even I can swim."]

  - id: whether-after-preposition
    match:
      - (VERB[lemma=depend|decide] on | question|idea of | VERB[lemma=think|worry] about) word:@if
      - VERB[takes-question] word:@if before(or not | to VERB[form=base])
    underline: word
    fix: whether
    message: After a preposition, and before “to” or “or not”, English uses “whether” and not “{word}”.
    wrong: ["I don't know [if → whether] to stay."]
    right: ["I don't know if she stays."]
