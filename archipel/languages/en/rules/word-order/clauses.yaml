group: word-order
type: word-order
topic: word-order
patterns:
  asking: >-
    (VERB[lemma=know|wonder|understand|explain|remember|imagine|decide|forget|learn|discover|realise|realize|describe|check|guess|see|consider|choose] |
    VERB[lemma=tell|ask|show|inform|advise] me|us|you|him|her|them | VERB[lemma=ask|tell] | find out | sure|idea) about?
  wh: >-
    (what|which (kind|kinds|sort|type|types of)? ADJ? NOUN{0,2} | how much|many NOUN? | how ADJ|ADV? |
    where|when|why|who)
  pronoun: i|you|we|they|he|she|it|there
automata:
  - id: inverted-indirect-question
    topic: reported-speech
    match:
      - <asking> <wh> verb:@VERB[modal|auxiliary lemma!=do] subject:<pronoun> not-before(not|n't)
      - <asking> <wh> [!PUNCT]{0,8}? and also? <wh> verb:@VERB[modal|auxiliary lemma!=do] subject:<pronoun> not-before(not|n't | [word!="?"]* "?")
      - <asking> (where|when|why|how|what) verb:@VERB[modal] subject:NP[!PRON size=simple] before(VERB[form=base])
      - <asking> (where|when|how | how much|old|long|big|far|important|difficult | what time) verb:@is|are|was|were subject:(noun:NP[!PRON]) before((PUNCT | END | and|because|in|at|there))
      - <asking> why verb:@is|are|was|were subject:(noun:NP[!PRON size=simple]) before((ADJ|VERB | so))
      - <asking> (what | who not-before(ANY the)) verb:@is|are|was|were subject:(noun:NP[!PRON first.word=the|your|his|her|their|my|this|that|these|those]) before("."|"?"|"!" | like)
      - '<asking> @where|when verb:VERB[form=third|past lemma=live|work|start|begin|finish|end|leave|arrive|open|close] subject:(noun:NP[!PRON size=simple kind!=time first.category=DET]) before("."|"?"|"!")'
    unless:
      - why: the question word is the subject
        any:
          - {is: {subject: there, verb: "[lemma=be]"}, of: verb, preceded-by: (who|what|which|many|much | NOUN)}
          - {is: {verb: "[lemma=have]"}, followed-by: not-before(ADV? VERB)}
          - {contains: {noun: "[degree=superlative] | most | matter"}, of: verb, preceded-by: what|who}
        example: I know who has it.
    aliases:
      inverted-indirect-question-with-noun: {matched: noun}
    underline: verb..subject
    fix: "{subject} {verb}"
    message: In a question inside a sentence, the subject “{subject}” comes before the verb.
    wrong: ["I don't know what [should I → I should] wear.", "Do you know where [is the bank → the bank is]?"]
    right: ["What should I wear?", "Where is the bank?", "I know what is the matter.", "Tell me who was there."]

  - id: do-in-indirect-question
    topic: reported-speech
    match: <asking> <wh> aux:@do|does|did subject:(<pronoun> | NP[size=simple]) verb:VERB[form=base]
    underline: aux..verb
    fix: "{subject} {verb like=aux}"
    message: A question inside a sentence has the order of a statement, with no “{aux}”.
    wrong: ["Tell me where [does she live → she lives]."]
    right: ["Where does she live?"]

  - id: no-inversion-after-negative
    match: <sentence-start> (@not only | @never | @no sooner | @rarely|seldom) subject:<pronoun> verb:(VERB[modal] | am|is|are|was|were | have|has|had before(VERB))
    underline: subject..verb
    fix: "{verb} {subject}"
    message: When a sentence opens with a negative phrase, “{verb}” comes before the subject.
    wrong: ["Not only [it was → was it] cold, it was wet."]
    right: ["Not only was it cold, it was wet."]

  - id: adjective-far-from-how
    match: VERB[lemma=know|imagine|realise|realize|see|believe|understand] @how rest:(i|you|we|they|he|she|it am|is|are|was|were) adjective:ADJ[degree=positive word!=possible|able|different] before((PUNCT | to|when))
    underline: rest..adjective
    fix: "{adjective} {rest}"
    message: The adjective “{adjective}” goes straight after “how”.
    wrong: ["You can't imagine how [I was happy → happy I was]."]
    right: ["I don't know how it is possible."]
