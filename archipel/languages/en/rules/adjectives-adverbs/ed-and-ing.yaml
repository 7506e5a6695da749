group: adjectives-adverbs
type: word-form
topic: ed-ing-adjectives
patterns:
  degree: (not|n't | ADV[!wh-word] | a bit|little){0,3}
  feeling-ing: >-
    interesting|boring|exciting|surprising|disappointing|tiring|confusing|frightening|embarrassing|annoying|amazing|shocking|satisfying|worrying|relaxing|depressing|fascinating|exhausting|frustrating|terrifying|pleasing
  feeling-ed: >-
    interested|bored|excited|surprised|disappointed|tired|frightened|embarrassed|annoyed|amazed|shocked|depressed|fascinated|exhausted|frustrated|terrified|thrilled|amused
  feeling-verb: >-
    surprise|please|disappoint|interest|frighten|scare|shock|stress|excite|satisfy|embarrass|confuse|annoy|bore|worry|concern|impress|tire|delight|relax|amaze|depress
classes:
  thing-felt: >-
    film movie book story show trip journey holiday lesson job work experience evening day game match news idea subject
    activity programme program concert life thing result performance place adventure event topic
maps:
  felt:
    {surprise: surprised, please: pleased, disappoint: disappointed, interest: interested, frighten: frightened,
    scare: scared, shock: shocked, stress: stressed, excite: excited, satisfy: satisfied, embarrass: embarrassed,
    confuse: confused, annoy: annoyed, bore: bored, worry: worried, concern: concerned, impress: impressed,
    tire: tired, delight: delighted, relax: relaxed, amaze: amazed, depress: depressed}
automata:
  - id: ing-for-feeling
    match:
      - (NP[human] ADV? VG[lemma=be|feel|get|become] | VERB[lemma=be] i|you|he|she|we|they) <degree> word:@<feeling-ing> before(about|by|of | after(interesting) in not-before(that | ANY{1,3} way|ways|sense|respects|right | person|class|conversation|private|public|themselves) | after(boring|disappointing|satisfying|annoying) with | after(surprising|shocking) at | to VERB[lemma=hear|see|learn|find|receive|know|read] not-before(PUNCT) | after(exciting) to start|go|come|begin|leave|travel | that)
      - i|we ADV? VG[lemma=be|feel|get|become word!=being] <degree> word:@<feeling-ing> before(when|because|during|after|at|with|and|but | after(boring) in|here | after(disappointing|surprising|exciting|tiring|confusing|shocking|embarrassing|satisfying|boring) "."|"!" | after(disappointing|surprising|exciting) ",")
      - i|we ADV? VERB[lemma=be] <degree> word:@tiring|confusing|disappointing|surprising|exciting|embarrassing before(after|because|when|".")
      - VERB[lemma=feel] <degree> word:@boring|disappointing|tiring|exciting|confusing
    unless:
      - why: the verb is in the progressive
        is: {word: "worrying|relaxing"}
        of: word
        preceded-by: VERB[lemma=be] (not|n't|always|just|still)?
    underline: word
    fix: ["{word replace=ying>ied}", "{word replace=ing>ed}"]
    message: “{word}” describes what causes a feeling. For the person who has the feeling, use the form in -ed.
    wrong: ["I am very [interesting → interested] in art.", "We were so [boring → bored]."]
    right: ["She is very interesting.", "I am relaxing in the garden."]

  - id: interesting-in
    level: sure
    match: (i|we|you|he|she|they ADV? VERB[modal]? VERB[lemma=be] | am|are|were i|you|we|they) <degree> word:@interesting in not-before(that | a|an|their|his|her|your|our|many|some|other own? ADJ? way|ways|sense|respects|right | person|class|conversation|private|public|themselves|itself)
    underline: word
    fix: "interested"
    message: “{word}” describes the thing that you like. The person who likes it is “interested in” it.
    wrong: ["She is [interesting → interested] in politics."]
    right: ["They are interesting in many ways."]

  - id: ed-for-cause
    match:
      - (<clause-start> it|this | NP[role=subject NOUN thing-felt]) ADV? VERB[modal]? VERB[lemma=be|become|seem] <degree> word:@<feeling-ed> not-before(in|by)
      - word:@<feeling-ed> before(NOUN[thing-felt ends=NP])
    unless:
      - why: the adjective belongs to a person named before
        followed-by: NOUN
        preceded-by: not-after((DET|ADJ | very|most))
    underline: word
    fix: ["{word replace=ied>ying}", "{word replace=ed>ing}"]
    message: “{word}” describes a person's feeling. For the thing that causes it, use the form in -ing.
    wrong: ["The film was very [bored → boring].", "It was an [excited → exciting] trip."]
    right: ["The children were bored."]

  - id: bare-verb-for-feeling
    level: sure
    match: (i|we|he|she|they|you | NOUN[human]) ADV? VERB[modal]? VERB[lemma=be|feel] <degree> word:@<feeling-verb> before((PUNCT|ADP|SCONJ|CCONJ | to|that|when))
    unless:
      - why: one can feel a noun
        is: {word: "surprise|interest|shock|stress|worry|concern|delight"}
        preceded-by: VERB[lemma=feel] ADV[word!=very|so]?
    underline: word
    fix: "{word map=felt}"
    message: To say how somebody feels, use the adjective in -ed, not “{word}”.
    wrong: ["We were very [surprise → surprised] to see her."]
    right: ["It was a surprise to us."]

  - id: opened-for-open
    match:
      - VERB[lemma=be|stay|remain] not|n't|still|always? word:@opened before(until|till|all|every|anymore | from NUM | NUM hours)
      - (VERB[lemma=stay|remain] | still | restaurant|shop|shops|store|bar|cafe|library|museum|bank (is|are|was|were not|n't | is|are | would|will be)) word:@opened before((PUNCT|CCONJ|SCONJ | after))
    unless:
      - why: the sentence tells who opened it, or that it was opened
        is: {word: "after(been) ANY"}
      - why: a thing that is unsealed is opened
        earlier: door|window|letter|box|bottle|parcel|present|gate|envelope
    underline: word
    fix: "open"
    message: For the state, the adjective is “open”. “{word}” is for the action.
    wrong: ["The shop is [opened → open] until six."]
    right: ["The shop was opened in 1990."]
