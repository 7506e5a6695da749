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
  stronger: (very|so|too|really|quite|more|less|extremely|also|all|totally|completely|always|still | a bit|little)
  state-ends: before(PUNCT[word!=-] | ADP|SCONJ|CCONJ|PART | [wh-word] | VERB[form=ing] | END)
classes:
  names-a-state: >-
    surprise please scare stress shock bore tire confuse worry disappoint excite amaze relax satisfy frighten embarrass
    annoy concern impress delight astonish depress addict interest exhaust refresh frustrate terrify fascinate thrill
    motivate irritate relieve
  open-to-the-public: restaurant shop store bar cafe library museum bank office school pool supermarket theatre gym
  thing-felt: >-
    film movie book story show trip journey holiday lesson job work experience evening day game match news idea subject
    activity programme program concert life thing result performance place adventure event topic
    sport class lecture musical play novel series situation time night party festival exhibition museum city town travel
    weekend week part fact question task plot article tour visit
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
      - i|we ADV? (VG[lemma=be|feel|get|become word!=being] | VERB[lemma=be]) <degree> word:@<feeling-ing> before(when|because|during|after|at|with|and|but | after(boring) in|here | after(disappointing|surprising|exciting|tiring|confusing|shocking|embarrassing|satisfying|boring) "."|"!" | after(disappointing|surprising|exciting) ",")
      - i|we ADV? VERB[lemma=be] <degree> word:@tiring|confusing|disappointing|surprising|exciting|embarrassing before(after|because|when|".")
      - (VERB[lemma=feel] | VERB[lemma=make] me|us|him|her|them|you|people) <degree> word:@boring|disappointing|tiring|exciting|confusing|embarrassing|surprising|frightening|annoying|frustrating not-before(NOUN) not-after(it ANY{2,3})
      - how word:@exciting|disappointing|surprising|tiring|embarrassing i|we VERB[lemma=be|feel]
    unless:
      - why: the verb is in the progressive
        is: {word: "after(VERB[lemma=be] not|n't|always|just|still?) worrying|relaxing"}
        example: I am relaxing with my friends.
    underline: word
    fix: ["{word replace=ying>ied}", "{word replace=ing>ed}"]
    message: “{word}” describes what causes a feeling. For the person who has the feeling, use the form in -ed.
    wrong: ["I am very [interesting → interested] in art.", "We were so [boring → bored]."]
    right: ["She is very interesting.", "I am relaxing in the garden."]

  - id: interesting-in
    level: sure
    match: (i|we|you|he|she|they ADV? VERB[modal]? VERB[lemma=be] | am|are|were i|you|we|they) <degree> word:@interesting in not-before(that|terms | a|an|their|his|her|your|our|many|some|other own? ADJ? way|ways|sense|respects|right | person|class|conversation|private|public|themselves|itself)
    underline: word
    fix: "interested"
    message: “{word}” describes the thing that you like. The person who likes it is “interested in” it.
    wrong: ["She is [interesting → interested] in politics."]
    right: ["They are interesting in many ways."]

  - id: ed-for-cause
    match:
      - (<clause-start> it|this|that | NP[is=subject thing-felt] | [thing-felt ends=NP] ","? which | VERB[form=ing is=subject] | NOUN[spelled=*ing is=subject]) ADV? VERB[modal]? VERB[lemma=be|become|seem] <degree> word:@<feeling-ed> not-before(in|by)
      - VERB[lemma=find] (it | DET [thing-felt]) <degree> word:@<feeling-ed> not-before(in|by)
      - something|nothing|anything <degree> word:@interested|excited before(PUNCT | to)
      - (DET|ADJ | very|most|really|so|quite) word:@<feeling-ed> before(NOUN[thing-felt ends=NP])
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
        of: word
        preceded-by: VERB[lemma=feel] ADV[word!=very|so]?
        example: We felt surprise at the news.
    underline: word
    fix: "{word map=felt}"
    message: To say how somebody feels, use the adjective in -ed, not “{word}”.
    wrong: ["We were very [surprise → surprised] to see her."]
    right: ["It was a surprise to us."]

  - id: feeling-without-ed
    match:
      - (i|we|he|she|they|you | NP[human] | and|but) ADV? (<be-word> | [lemma=feel|get|become|look|seem] | ([modal] | to) be|feel|get) not|n't? <stronger>{0,2} word:@[names-a-state form=base any-reading] <state-ends>
      - (VERB[lemma=make] me|us|him|them|you|people feel? <stronger>+ | VERB[lemma=make] me|us|him|them|you|people feel | VERB[lemma=feel|get|be] very|so|too|extremely) word:@[names-a-state form=base any-reading] <state-ends>
      - VERB[lemma=make] me|us|him|them|you|people word:@disappoint|excite|embarrass|confuse|annoy|bore|satisfy|frighten|refresh|depress <state-ends>
      - ADJ and word:@surprise|scare|shock|confuse|disappoint|excite|amaze|frighten|embarrass|annoy|astonish|depress|exhaust|please|satisfy <state-ends> after(VERB[lemma=be|feel] ADV? ANY{3})
      - ADJ[spelled=*ed] and word:@surprise|scare|shock|confuse|disappoint|excite|amaze|frighten|embarrass|annoy|astonish|depress|exhaust before(PUNCT|SCONJ)
      - as far as [!VERB]{1,5} <be-word> word:@concern
      - is|are|was|were word:@base before(on)
    unless:
      - why: one can feel or get the thing itself
        of: word
        preceded-by: "[lemma=feel|get] more|less?"
        is: {word: "surprise|stress|shock|concern|delight|interest|worry"}
        example: They get more stress at work.
    underline: word
    fix: "{word from=VERB form=participle}"
    message: To describe a state, use the form in -ed.
    wrong: ["We got really [confuse → confused] by it.", "The news made me very [disappoint → disappointed]."]
    right: ["We got really confused by it.", "Sit down and relax."]

  - id: opened-for-open
    match: $before word:@$wrong $after
    underline: word
    fix: $right
    message: To say whether people can go in, the adjective is “$right”, not “{word}”.
    table:
      columns: [wrong, right, before, after, alias]
      rows:
        - [opened, open, "[lemma=stay|remain any-reading] | still", "before(PUNCT|CCONJ|SCONJ|ADP | all|every|late)", ""]
        - [opened, open, "not-after(door|window|letter|box|bottle|parcel|present|gate|envelope) VERB[lemma=be] always?", "before(from NUM | NUM hours | until|till|late|daily|anymore | all day|night|year | every | at least)", opened-for-opening-hours]
        - [opened, open, "[open-to-the-public] (is|are | is|are|was|were not|n't | [modal] be)", "before(PUNCT|CCONJ|SCONJ | after|anymore | on [weekday])", ""]
        - [close, closed, "([open-to-the-public] | it|they|door|doors) VERB[lemma=be] already|also|still?", "before(because|for|due|until|on|when|after)", close-for-closed]
        - [close, closed, "[open-to-the-public] [!VERB]{0,3} was|were already|also|still?", 'before("."|"!"|","|and|so)', close-for-closed]
    wrong:
      - "The shop is [opened → open] until six."
      - "The bank was [close → closed] because of a strike."
      - "The pool stays [opened → open] in winter."
    right: ["The shop was opened in 1990.", "The bank was close to us.", "The letter was not opened until May."]
