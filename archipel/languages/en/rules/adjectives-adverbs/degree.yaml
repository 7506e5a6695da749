group: adjectives-adverbs
type: word-choice
topic: degree-words
automata:
  - id: enough-before-adjective
    type: word-order
    topic: word-order
    match:
      - after(VERB[linking] not|n't? ADV?) @enough adjective:ADJ[!quantifier !language] not-before((NOUN|ADJ|PROPN | and|","))
      - after(VERB) @enough adjective:fast|hard|well|quickly|early|loudly|clearly|carefully|often before((PUNCT | to|for))
      - 'after(VERB[lemma=be] <personal-subject> | VERB[lemma=be] the|your|this NOUN) @enough adjective:ADJ[!quantifier !language] before(to|for|"?")'
    fix: "{adjective} enough"
    message: “Enough” comes after an adjective like “{adjective}”.
    wrong: ["He is not [enough old → old enough] to drive."]
    right: ["There are enough clean cups."]

  - id: too-much-with-adjective
    level: sure
    match: after(VERB[linking lemma!=get|keep] not|n't? ADV?) degree:too|so @much before(ADJ[degree=positive !quantifier word!=alike|different|worth|fun|like|involved|alive|available|present|left|wrong|going] not-before((NOUN|ADJ|PROPN | VERB[form=ing] | and|",")))
    fix: "{degree}"
    message: Before an adjective, use “{degree}” alone, without “much”.
    wrong: ["The flat is [too much → too] expensive."]
    right: ["There is too much loud music.", "It is so much better."]

  - id: so-for-such
    match: $before words:(@$words) before($next)
    underline: words
    fix: $right
    message: Before an adjective and its noun, English says “$right”. “So” goes with an adjective alone.
    table:
      columns: [before, words, next, right, alias]
      rows:
        - ["VERB[lemma=be|have] | ADP | not|n't", so, a|an ADJ NOUN, such, ""]
        - ["VERB[lemma=have|be] | with|in|for", so, "ADJ[!quantifier] NOUN[!countable !time usually=NOUN ends=NP] (PUNCT | that)", such, ""]
        - ["VERB[lemma=have|be] | with|in|for", so, "ADJ[!quantifier] NOUN[number=plur usually=NOUN ends=NP] (PUNCT | that|as)", such, ""]
        - ["", a|an so|such, "ADJ[word!=called] NOUN", such a, a-so-adjective]
        - ["VERB[lemma=be|have] | with|in|for", so, "ADJ[!quantifier word!=sorry] NOUN[countable number=sing ends=NP !time shape=lower]", such a, a-so-adjective]
        - ["VERB[lemma=be] | for|after", so, long|short time, such a, a-so-adjective]
    wrong: ["It was [so → such] a long day.", "We had [so → such] good weather.", "It is [a so → such a] nice town."]
    right: ["It rained, so a big crowd stayed in.", "It is so nice a town."]

  - id: such-for-so
    match:
      - after(VERB[linking]) word:@such before(ADJ[degree=positive] (that|"."|"!"|to))
      - after(VERB[linking] not|n't?) word:@such before(ADJ[degree=positive] (as|because|for|when | and PRON))
      - word:@such before(many|much | ADV[manner-adverb] that|"."|"!")
    fix: "so"
    message: With no noun after the adjective, or before “many” and “much”, use “so”.
    wrong: ["The film was [such → so] long that I slept."]
    right: ["They are such kind people."]

  - id: very-with-extreme-adjective
    fluent: no
    match:
      - word:@very next:ADJ[word=essential|astonished|thrilled|awesome|amazing|awful|enormous|excellent|exhausted|fabulous|fantastic|freezing|gorgeous|horrible|huge|incredible|magnificent|marvellous|marvelous|perfect|impossible|superb|terrible|terrific|wonderful|unforgettable|brilliant|starving]
      - subject:(i|we|they|you | VERB[modal]) word:@very next:VERB[lemma=like|love|enjoy|want|appreciate|hope|miss|need|hate|recommend|thank|admire|regret|agree]
      - subject:VERB[lemma=be] word:@very next:(looking forward | enjoying)
    aliases: {very-before-verb: {matched: subject}}
    underline: word
    fix: ["really", "absolutely"]
    message: “{word}” does not go with a verb, or with an adjective that is already strong. Before “{next}”, use “really”.
    wrong: ["The view was [very → really|absolutely] wonderful.", "I [very → really|absolutely] love jazz."]
    right: ["The view was very pretty.", "I very much like jazz."]

  - id: a-quite-adjective
    fluent: no
    type: word-order
    match: words:(@$words) before(ADJ NOUN)
    underline: words
    fix: $right
    message: With “a” or “an” and an adjective, the usual order is “$right”.
    table:
      columns: [words, right, alias]
      rows:
        - [a|an quite, quite a, ""]
        - [very a|an, a very, very-before-article]
    wrong: ["It is [a quite → quite a] long walk.", "It is [very a → a very] long walk."]
    right: ["It is a rather long walk.", "It is quite a long walk."]
