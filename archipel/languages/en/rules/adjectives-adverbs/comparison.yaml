group: adjectives-adverbs
type: comparison
topic: comparison
classes:
  either-way: >-
    real right wrong just fun like worth apt prone ill dead bored tired pleased scared stressed true sure free fair keen
    fond drunk lost used own prime chic cross male mixed skilled light strict raw wise stern vague crude odd dense sane
  short-in-y: easy happy busy heavy early pretty lucky dirty noisy hungry tidy lazy ugly tasty crazy sunny tiny funny
maps:
  superlative: {more: most, worse: worst, better: best}
patterns:
  of-a-whole-group: (in the world|class|family|school|country | of|in my|his|her life | of all | that? i|we have|'ve|had? ever)
  short: (ADJ[degree=positive syllables=1 !either-way !quantifier !nationality] | ADJ[degree=positive short-in-y])
  short-adverb: ADV[word=fast|hard|soon|early|late|long|high|far]
  comparative: >-
    (ADJ|ADV[degree=comparative word!=later|earlier|former|latter|further|elder|upper|inner|outer] | more|less)
conditions:
  earlier-comparative:
    why: an earlier word makes the comparison
    earlier: (more|less|rather|fewer|other | [degree=comparative])
automata:
  - id: the-more-short-adjective
    match: the more:@more adjective:<short>
    unless:
      - why: in “the more …, the more …” the word more counts things
        later: the ([degree=comparative] | more|less)
    underline: more..adjective
    ask: {pattern: two-compared}
    fix: "{adjective degree=comparative one-word=yes}"
    fix-if-no: "{adjective degree=superlative one-word=yes}"
    message: A short adjective like “{adjective}” takes an ending, not “more”.
    wrong: ["Paul is the [more tall → taller|tallest]."]
    right: ["The more good friends you have, the happier you are."]

  - id: more-with-short-adjective
    level: sure
    match:
      - not-after(the | more and | no|any|once|one) @more adjective:(<short> | <short-adverb>) not-before(ADJ? NOUN[word!=today|yesterday|tonight|tomorrow] | ADJ | "-" | and|or|"," ADV? ADJ[syllables=2|3 degree=positive] | and|or|than ADJ NOUN)
      - after(a|an much|far?) @more adjective:<short> not-before(and|or|","|"-")
      - 'after(VERB[linking] ADV{0,2}) @more adjective:light|cold|dark|round|calm|quiet[!ADJ] before(than not-before(ADJ[word!=mine]))'
    unless:
      - why: the word is a noun, and more counts it
        is: {adjective: "[could=NOUN]"}
        preceded-by: (there ANY{1,2} | VERB[!linking lemma!=make|run|work|drive|go|walk|stay|speak] | ADP)
        example: The room needs more cold than heat.
      - why: two qualities of one thing are compared
        followed-by: than (ADJ[degree=positive word!=usual|normal|necessary] | [usually=ADJ !quantifier degree=positive any-reading word!=usual|normal|necessary]) not-before(NOUN|ADJ)
    fix: "{adjective from=ADJ degree=comparative one-word=yes}"
    message: A short word like “{adjective}” takes the ending -er, not “more”.
    wrong:
      - "The bus is [more cheap → cheaper] than the train."
      - "Life is [more easy → easier] now."
      - "We need a [more big → bigger] flat."
      - "It is [more cold → colder] today."
      - "This box is [more light → lighter] than that one."
    right: ["We need more fresh air.", "He is more lucky than clever."]

  - id: more-and-more-with-short-adjective
    match: "@more and more adjective:(<short> | ADJ[degree=comparative]) not-before((NOUN|ADJ | and))"
    fix: "{adjective degree=comparative one-word=yes} and {adjective degree=comparative one-word=yes}"
    message: With a short adjective like “{adjective}”, repeat the form in -er.
    wrong: ["The days get [more and more short → shorter and shorter]."]
    right: ["More and more young people cycle."]

  - id: most-with-short-adjective
    level: sure
    match: after(the|my|our|his|her|their|your|'s) @most adjective:<short> not-before("-" | and|or|"," ADJ)
    unless:
      - why: most counts the noun
        is: {adjective: "young|old"}
        followed-by: people
        example: This town has the most young people.
    fix: "{adjective degree=superlative one-word=yes}"
    message: A short adjective like “{adjective}” takes the ending -est, not “most”.
    wrong: ["It is the [most old → oldest] church here."]
    right: ["Most old churches are cold."]

  - id: double-comparative
    level: sure
    match:
      - not-after(once|any|no | more and) @more word:ADJ|ADV[degree=comparative word!=more|less|later|earlier|further] not-before(NOUN[number=plur])
      - not-after(more and) @more word:better|easier|worse|cheaper|happier
      - after(the|my|our) @most word:ADJ|ADV[degree=superlative word!=most|least]
    fix: "{word}"
    message: “{word}” is already a form of comparison, so it needs no “more” or “most”.
    wrong: ["This way is [more quicker → quicker].", "It is the [most biggest → biggest] one."]
    right: ["We need more older volunteers."]

  - id: that-for-than
    match:
      - <comparative> word:@that|as before(NP[kind!=time first.word!=a|an] "."|"!"|"?" | before|ever|usual|expected PUNCT | NUM)
      - (more|less ADJ | <comparative>) word:@that before(i|we|you thought|expected|imagined PUNCT)
      - VERB[linking] ADV{0,2} (more|less ADJ | ADJ[degree=comparative]) word:@that before(NP[kind!=time] not-before(PP? <mid-adverb>? VG | and|or|of|who|which|","))
      - '(more|less ADJ|ADV | <comparative>) word:@that before(NP VERB[auxiliary|modal] "."|"!"|"?")'
      - '(more|less ADJ|ADV | <comparative>) word:@as before(i|we|you thought|expected|imagined PUNCT)'
      - '(more|less|fewer | ADJ[degree=comparative word!=later|earlier|former|latter|further|elder|upper|inner|outer]) ADJ? NOUN{1,2} word:@that before((me|him|her|us|them|you|mine|yours|hers|ours|theirs|before|ever|usual|yesterday | last [time] | my|your|his|her|our|their [human] | PROPN) "."|"!"|"?")'
      - 'more|less ADJ|ADV word:@that|as before((me|him|her|us|them|you|mine|yours|hers|ours|theirs|before|ever|usual|yesterday | last [time] | DET [human] | PROPN) "."|"!"|"?")'
      - '(more|less ADJ|ADV | <comparative>) word:@that before(it|he|she|they|you looks|look|seems|seem|sounds|appears "."|"!" | NP used to be? "."|"!")'
      - (more|less ADJ[takes!=that] | ADJ[degree=comparative takes!=that word!=later|earlier|former|latter|further|better]) word:@that before(VERB[form=ing] | any other | in|by|on NP PUNCT | NP[size=simple first.word=the] ","|"." | expected)
    unless:
      - why: as belongs to an earlier as, such or verb
        is: {word: "as"}
        earlier: as|such|same | VERB[lemma=know|see|work|use|regard|describe|serve|act]
        example: She is known better as a singer, and he is known better as the drummer.
      - why: it stands for the clause with that
        is: {word: 'that'}
        followed-by: 'NP VERB[auxiliary|modal]'
        of: word
        preceded-by: 'it VG ADV? (better|safer|wiser | more|less likely|important|probable)'
    underline: word
    fix: "than"
    message: After a comparative, the second thing is introduced by “than”.
    wrong: ["My bag is heavier [that → than] yours.", "Paris is bigger [that → than] Lyon is.", "He has more toys [that → than] me."]
    right: ["It is better that you stay.", "It is more likely that she will."]

  - id: than-for-as
    match:
      - (the same NOUN? | as ADJ|ADV[degree=positive word!=lesser] | as much|many NOUN) word:@than
      - the same NOUN? word:@that|like before(NP PUNCT | in|before|yours|mine)
    unless:
      - {use: earlier-comparative, example: It is better to keep the same plan than to start again.}
    underline: word
    fix: "as"
    message: To say that two things are equal, use “as”, not “{word}”.
    wrong: ["She is as tall [than → as] me.", "I have the same bike [than → as] you."]
    right: ["I have the same bike that you sold."]

  - id: than-without-comparative
    match:
      - after(VERB[linking] ADV[word!=more|less|as]? | much|far|even | a lot|bit|little) adjective:ADJ[degree=positive !quantifier word!=different|other|superior|inferior|preferable] @than
      - after(VERB) NP? adjective:early|late|fast|hard|long|soon|high|quick|slow @than
    unless:
      - {use: earlier-comparative, example: I would rather be poor than ill.}
    underline: adjective
    fix: ["{adjective degree=comparative one-word=yes}", "more {adjective}"]
    message: “Than” follows a comparative, but “{adjective}” is not one.
    wrong: ["Gold is [expensive → more expensive] than silver.", "My room is [small → smaller] than yours."]
    right: ["It is better to be safe than sorry."]

  - id: superlative-with-than
    level: sure
    match: adjective:ADJ|ADV[degree=superlative word!=most|least] @than
    unless:
      - {use: earlier-comparative, example: It is easier to say what is best than to do it.}
    underline: adjective
    fix: "{adjective degree=comparative one-word=yes}"
    message: Before “than”, use the comparative, not the superlative “{adjective}”.
    wrong: ["It was [worst → worse] than I feared."]
    right: ["It was the worst day."]

  - id: superlative-for-comparative
    match:
      - (even|much|far | VERB[lemma=get|become] | VERB[lemma=make] things|matters|it) adjective:@worst|easiest not-before(NOUN|ADJ | of) not-after(by far ANY)
      - worse|worst and adjective:@worst
    aliases: {worst-for-worse: {is: {adjective: worst}}}
    underline: adjective
    fix: "{adjective from=ADJ degree=comparative one-word=yes}"
    message: Two states are compared here, so use the comparative, not “{adjective}”.
    wrong: ["The pain got [worst → worse]."]
    right: ["It was my worst day.", "It is by far the worst."]

  - id: comparative-for-superlative
    match:
      - one of the adjective:@worse
      - one of the adjective:@more before(ADJ[syllables=2|3])
      - the adjective:@[degree=comparative category!=ADV word!=more|less] NOUN{0,2} <of-a-whole-group>
      - the adjective:@more ADJ[syllables=2|3] NOUN{0,2} <of-a-whole-group>
      - the adjective:@more important thing|part|invention|point
      - the adjective:@worse (thing|part|experience|day|evening|night|holiday|time|moment|one | NOUN in|of|ever)
      - (<clause-start> | VERB[lemma=be] not|n't?) the adjective:@worse (was|is | "."|",")
      - the adjective:@better (thing to | time|month|place to|for | thing is)
      - VERB[lemma=be] the adjective:@better way|time|month|thing|solution|place
      - the ADJ[degree=superlative] and adjective:@more ADJ
    unless:
      - {why: only two are compared, sentence-has: two|both|than, example: It is the worse one of the two.}
    aliases:
      more-for-most: {is: {adjective: more}}
      worse-for-worst: {is: {adjective: worse|better}}
    underline: adjective
    fix: ["{adjective map=superlative}", "{adjective degree=superlative one-word=yes}"]
    message: To pick one out of a whole group, use the superlative, not “{adjective}”.
    wrong: ["It was the [worse → worst] day of my life.", "It is the [more → most] beautiful city in the world."]
    right: ["She is the older of the two."]

  - id: very-with-comparative
    topic: degree-words
    match:
      - word:@very before(ADJ|ADV[degree=comparative] | more ADJ)
      - after(VERB[linking]) word:@too|quite before(ADJ[degree=comparative] than)
    fix: "much"
    message: To make a comparative stronger, use “much”, not “{word}”.
    wrong: ["I feel [very → much] better."]
    right: ["It is the very best."]

  - id: as-with-comparative
    match:
      - as adjective:@ADJ|ADV[degree=comparative|superlative word!=best|more|less|most|least] as
      - VERB[linking] ADV? less adjective:@ADJ[degree=comparative word!=more|less]
    underline: adjective
    fix: "{adjective degree=positive}"
    message: After “as” or “less”, use the plain form of the word, not “{adjective}”.
    wrong: ["Come as [sooner → soon] as you can."]
    right: ["Do it as best as you can."]
