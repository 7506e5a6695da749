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
    match:
      - word:@so before(a|an ADJ NOUN)
      - after(VERB[lemma=have|be] | with) word:@so before(ADJ[!quantifier] NOUN[number=plur|sing !countable !time usually=NOUN ends=NP] (PUNCT | that))
    unless:
      - why: so links two clauses
        preceded-by: not-after((VERB[lemma=be|have] | ADP | not|n't))
    fix: "such"
    message: Before a noun phrase, use “such”. “{word}” goes with an adjective alone.
    wrong: ["It was [so → such] a long day.", "We had [so → such] good weather."]
    right: ["It rained, so a big crowd stayed in."]

  - id: a-so-adjective
    match:
      - phrase:(a|an @so|such) before(ADJ[word!=called] NOUN)
      - after(VERB[lemma=be|have]) phrase:@so before(ADJ[!quantifier] NOUN[countable number=sing ends=NP !time])
    fix: "such a"
    message: Before an adjective and a singular noun, English says “such a”.
    wrong: ["It is [a so → such a] nice town."]
    right: ["It is so nice a town."]

  - id: such-for-so
    match:
      - after(VERB[linking]) word:@such before(ADJ[degree=positive] (that|"."|"!"|to))
      - word:@such before(many|much)
    fix: "so"
    message: With no noun after the adjective, or before “many” and “much”, use “so”.
    wrong: ["The film was [such → so] long that I slept."]
    right: ["They are such kind people."]

  - id: very-with-extreme-adjective
    match: word:@very (adjective:ADJ[extreme|ungradable word=amazing|awful|enormous|excellent|exhausted|fabulous|fantastic|freezing|gorgeous|horrible|huge|incredible|magnificent|marvellous|marvelous|perfect|impossible|superb|terrible|terrific|wonderful|unforgettable|brilliant|starving])
    underline: word
    fix: ["really", "absolutely"]
    message: “{adjective}” is already very strong, so it does not go with “{word}”.
    wrong: ["The view was [very → really|absolutely] wonderful."]
    right: ["The view was very pretty."]

  - id: very-before-verb
    match:
      - after(i|we|they|you) word:@very before(VERB[lemma=like|love|enjoy|want|appreciate|hope|miss|need|hate])
      - after(VERB[lemma=be]) word:@very before(looking forward)
    fix: "really"
    message: “{word}” cannot stand before a verb. Use “really”.
    wrong: ["I [very → really] enjoy jazz."]
    right: ["I very much like jazz."]

  - id: a-quite-adjective
    type: word-order
    match: article:a|an @quite before(ADJ NOUN)
    fix: "quite a"
    message: “Quite” usually comes before “a” or “an”.
    wrong: ["It is [a quite → quite a] long walk."]
    right: ["It is a rather long walk."]

  - id: very-before-article
    type: word-order
    match: degree:@very a|an before(ADJ)
    fix: "a {degree}"
    message: The article comes before “{degree}”.
    wrong: ["It is [very a → a very] long walk."]
    right: ["It is quite a long walk."]
