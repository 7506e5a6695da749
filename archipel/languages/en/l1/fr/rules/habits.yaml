classes:
  bare-idea: nature society humanity mankind modernism tourism racism happiness fame poverty unemployment mathematics
  general-idea: >-
    nature society humanity mankind happiness freedom pollution technology science progress modernism tourism fashion
    poverty unemployment violence racism education health love friendship fame life literature mathematics politics
  general-plural: >-
    teenager adult woman man animal computer sport human foreigner youngster tourist science
automata:
  - id: fr-at-first-for-first
    group: word-choice
    type: word-choice
    topic: linking-words
    match: '<sentence-start> x:(at @first) before(","? i|we would|will|''d|''ll|want|must|have|think|should|can|am | ","? let|there|you|it is|are|me|will|should|must|can|have)'
    unless:
      - why: a change follows
        sentence-has: but|then|later|seem|seems|hard|difficult|strange
    underline: x
    fix: [first, first of all]
    message: “D'abord” is “first”. “At first” means that things changed later.
    wrong: ["[At first → First], I would like to thank you."]
    right: ["At first, I was afraid.", "At first it is hard, but you soon learn."]

  - id: fr-list-opener
    group: word-choice
    type: word-choice
    topic: linking-words
    match: "<sentence-start> x:@$phrase before($context)"
    underline: x
    fix: "$right"
    message: To order your points, “$french” is “$right”.
    table:
      columns: [phrase, context, right, french]
      rows:
        - [to finish, '","? i would|will|''d|want|must|think|wonder', finally, pour finir]
        - [to end, '"," | i|we', finally, pour finir]
        - [at last, '","? i|we would|will|''d|want|must|think|should', finally, enfin]
        - [at the end, '","? i|we would|''d|want|think', finally, pour finir]
        - [at least, '"," i|we would|''d like to thank|ask|know|suggest', finally, enfin]
        - [eventually, '","? i|we (would|''d like | want|wonder|think)', finally, enfin]
        - [at second, '","|PRON', secondly, en second]
        - [in second, '","|PRON', secondly, en second]
        - [in first, '","|PRON', firstly, en premier]
        - [in last, '","|PRON', lastly, en dernier]
        - [to beginning, '","|PRON', to begin with, pour commencer]
        - [for begin, '","|PRON', to begin with, pour commencer]
        - [in opposite, '","', on the other hand, à l'opposé]
        - [in the opposite, '","', on the other hand, à l'opposé]
        - [on the opposite, '","', on the other hand, à l'opposé]
        - [in opposition, '","', on the other hand, à l'opposé]
        - [in revenge, '"," it|there', on the other hand, en revanche]
        - [effectively, '"," i|we|in|you', indeed, effectivement]
        - [general speaking, ANY, generally speaking, en général]
        - [in the whole, '","|DET|PRON', on the whole, dans l'ensemble]
        - [as a conclusion, '","|PRON', in conclusion, en guise de conclusion]
        - [for conclusion, '","|PRON', in conclusion, en conclusion]
        - [after, '"," PRON', afterwards, après]
        - [about, '(DET? ADJ? NOUN[!time]{1,2} "," i|we|it)', regarding, à propos de]
    wrong: ["[To finish → Finally], I want to ask a question."]
    right: ["To finish the job, we need glue.", "At last, he came."]

  - id: fr-it-is-why
    group: word-choice
    type: word-choice
    topic: linking-words
    match: '(<sentence-start> | ","|";"|and) x:@it is|''s (why | the reason why)'
    underline: x
    fix: that
    message: “C'est pourquoi” points back to a reason, so English says “that is why”.
    wrong: ["I was ill. [It → That] is why I left."]
    right: ["That is why I left."]

  - id: fr-the-before-general-idea
    group: articles
    type: article
    topic: articles
    match:
      - "ADP|VERB x:@the noun:NOUN[bare-idea] before(PUNCT | END | because|but|so|when)"
      - "<clause-start> x:@the noun:NOUN[general-idea] before(has|have|can|will|helps|makes|allows)"
      - "<clause-start> x:@the noun:NOUN[bare-idea] before(is|are)"
    unless:
      - {use: society-is-a-club, with: {article: x}}
    underline: x
    fix: ""
    message: French puts “le” or “la” before a general idea. English says “{noun}” with no article.
    wrong: ["We must protect [the → ] nature."]
    right: ["The nature of the job has changed."]

  - id: fr-the-before-plural-in-general
    group: articles
    type: article
    topic: articles
    match:
      - "(free|good|bad|important|useful|dangerous|necessary|essential for | like|love|hate|prefer | such as) x:@the noun:NOUN[general-plural number=plur] before(PUNCT | END | because|but|and)"
    unless:
      - why: a story is about particular ones
        sentence-has: "VG[tense=past]"
        example: The trip was good for the teenagers.
    underline: x
    fix: ""
    message: French says “les” for things in general. If you mean “{noun}” in general, leave out the article.
    wrong: ["It is bad for [the → ] teenagers."]
    right: ["I spoke with the teenagers who live here."]

  - id: fr-the-in-routine
    group: articles
    type: article
    topic: articles
    match: "$before x:@the $noun not-before(of|that|which|where|NOUN|PROPN|PRON|PART|ADJ)"
    underline: x
    fix: ""
    message: French needs an article here, but this English phrase has none.
    table:
      columns: [noun, before]
      rows:
        - [college|university|school, "[lemma=finish|start]"]
        - [lunch|dinner|breakfast, "[lemma=have|take]"]
        - [shopping, "([lemma=like|love|hate|go] | START)"]
        - [sport|sports, "[lemma=like|love|hate|practise|practice]"]
        - [bed, "[lemma=go] to"]
        - [work, "[lemma=go] to"]
    wrong: ["When I finish [the → ] college, I will travel."]
    right: ["The college is old."]

  - id: fr-perfect-in-a-story
    group: tenses
    type: tense
    topic: past-and-present-perfect
    match:
      - 'VG[tense=past aspect=simple !modal] [!VERB !PUNCT !SCONJ !wh-word]{0,8} ","? and|but|because|so PRON x:(@have|has verb:VERB[form=participle heads=VG])'
      - '(then | after that | suddenly | at the end | afterwards) ","? PRON x:(@have|has verb:VERB[form=participle heads=VG])'
      - '<sentence-start> opener:(when i|we|he|she|they VG[tense=past] [!PUNCT]{0,8} "," | during|after the NOUN ","?) i|we|he|she|they x:(@have|has verb:VERB[form=participle heads=VG])'
    aliases:
      fr-perfect-with-story-opener: {matched: opener}
    unless:
      - why: the event reaches the present
        sentence-has: since|now|ever|never|already|yet|always|just|still|recently|today|far|years|times|if
        example: She moved in May and she has lived here since.
      - why: have got is a present
        is: {verb: got|decided|changed|lost|forgotten|become}
        example: They sold the van and they have got a car.
      - why: the writer may be reporting where things stand now
        of: x
        preceded-by: and|but|so|because i|we
        example: I saw your note and I have booked a room.
    underline: x
    fix: "{verb form=past}"
    message: The passé composé tells a story, but the present perfect does not. For a finished event use the simple past.
    wrong: ["We went to Rome and it [has been → was] wonderful.", "After the match, we [have eaten → ate] a pizza."]
    right: ["I moved in May and I have lived here since."]

  - id: fr-would-for-future
    group: tenses
    type: tense
    topic: future
    match:
      - '(in (NUM{1,2} | a hundred | a few) years | in the future | next year|week|month | tomorrow) ","? (i think that?)? NP[word!=i|we] x:@would not-before(ADV? like|love|prefer|rather|be ADV? grateful|better|nice|great|good|interesting|glad|happy | ADV? like|love|prefer|rather|suggest|recommend|appreciate|advise)'
    unless:
      - why: it is a condition or a past report
        sentence-has: "if|unless|otherwise | VG[tense=past !modal first.word!=would]"
        example: In the future, cars would fly if fuel were free.
    underline: x
    fix: will
    message: “Would” is the conditional (“serait”). For the future (“sera”), use “will”.
    wrong: ["In the future, cars [would → will] fly."]
    right: ["In the future, I would like to fly."]

  - id: fr-will-for-conditional
    group: tenses
    type: tense
    topic: future
    match: 'it x:@will be ADV? better|good|nice|great|fair|kind|possible ","? if you|we|i|they|there VERB[tense=past]'
    underline: x
    fix: would
    message: For a polite wish French says “ce serait”, and English “it would be”.
    wrong: ["It [will → would] be nice if you came."]
    right: ["It would be nice if you came."]

  - id: fr-comma-after-perhaps
    group: punctuation
    type: punctuation
    topic: commas
    match: '<sentence-start> perhaps|maybe x:@"," before(PRON|DET)'
    underline: x
    fix: ""
    message: English puts no comma after “perhaps” or “maybe”, unlike French after an opening adverb.
    wrong: ["Perhaps[, → ] we could walk."]
    right: ["Perhaps we could walk."]

  - id: fr-reflexive-verb
    group: pronouns
    type: pronoun
    topic: pronouns
    match: "verb:@VERB[lemma=$verb] x:myself|ourselves|yourself|themselves|himself|herself $context"
    underline: x
    fix: ""
    message: “$french” is reflexive, but “{verb}” needs no pronoun here.
    table:
      columns: [verb, context, french]
      rows:
        - [train, "not-before(to)", s'entraîner]
        - [feel, "before(ADV? ADJ)", se sentir]
        - [wake, "before(PUNCT|at|early|late)", se réveiller]
        - [shave, "before(PUNCT|every)", se raser]
        - [move, "before(PUNCT|in|by|easily)", se déplacer]
        - [stop, "before(at|in DET)", s'arrêter]
        - [imagine, "before(that|how|what)", s'imaginer]
        - [decide, "before(to)", se décider]
        - [change, "before(before|after)", se changer]
        - [develop, "before(quickly|rapidly|fast)", se développer]
        - [sit, "before(on|in|at)", s'asseoir]
        - [marry, "before(PUNCT|with|in)", se marier]
    wrong: ["I train [myself → ] every day."]
    right: ["I trained myself to wait."]

  - id: fr-object-after-own-verb
    group: pronouns
    type: pronoun
    topic: pronouns
    match: "i VERB|ADV|PART{0,3} verb:@VERB[lemma=apologise|apologize|relax|wonder|remember|hurry|rest|feel|concentrate|complain] x:me"
    underline: x
    fix: ""
    message: The French verb takes “me”, but “{verb}” needs no pronoun.
    wrong: ["I apologise [me → ] for the delay."]
    right: ["I hope you remember me."]

  - id: fr-and-i-as-object
    group: pronouns
    type: pronoun
    topic: pronouns
    match: "for|with|to|between NP[human size=simple] and x:@i before(PUNCT|DET|ADP)"
    underline: x
    fix: me
    message: After a preposition, “moi” is “me”, even after “and”.
    wrong: ["It was hard for my sister and [I → me]."]
    right: ["I went with my sister and I liked it."]
