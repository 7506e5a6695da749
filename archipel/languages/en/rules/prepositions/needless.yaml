# A preposition where English has none.
group: prepositions
type: preposition
topic: verb-and-object
patterns:
  verb-and-preposition: >-
    (verb:@VERB[may-refuse=preposition in!=NP] | after(<sure-of-verb>) verb:@NOUN[could=VERB])
    not-before(about (NUM | half | a third|dozen|hundred)) preposition:[could=ADP] next:<complement-of-preposition>
  sure-of-verb: ((i|we|they|he|she | VERB[modal] not|n't?) <mid-adverb>?)
automata:
  - id: direct-object-with-preposition
    level: sure
    match: <verb-and-preposition>
    if:
      - refuses: {word: verb, frame: preposition, before: next, how: never, instead: object, from: VERB}
    unless:
      - {use: free-phrase, example: It affects to some extent all of us.}
      - {use: verb-may-be-a-noun, example: Scientists tried new methods and approaches to teaching.}
      - {use: object-stands-earlier, example: The story was told to the children.}
    fix: {preposition: ""}
    message: Here “{verb}” takes its object directly, without “{preposition}”.
    wrong:
      - We must discuss [about → ] your plans.
      - She married [with → ] a pilot.
      - Nobody answered [to → ] my question.
    right:
      - We discussed about ten ideas.
      - The answer to my question was no.
      - He was told to go.

  - id: direct-object-with-unusual-preposition
    match: <verb-and-preposition>
    if:
      - refuses: {word: verb, frame: preposition, before: next, how: not, instead: object, from: VERB}
    unless:
      - {use: free-phrase, example: It can hurt to some extent.}
      - {use: verb-may-be-a-noun, example: We offer help and support to refugees.}
      - {use: object-stands-earlier, example: The team is comprised of ten players.}
    fix: {preposition: ""}
    message: Here “{verb}” takes its object directly, without “{preposition}”.
    wrong:
      - You should consider [about → ] moving.
      - They play [at → ] tennis.
      - Parents can influence [on → ] their children.
    right:
      - We entered into an agreement.
      - I called to book a table.

  - id: to-before-first-object
    topic: verb-patterns
    match: "verb:VERB[lemma=give|tell|offer|bring|show|send|teach|lend|cause|allow|permit|ask|pay|buy|promise|wish] to:@to person:NP[human] (NP[kind!=time !personal-pronoun first.category=DET|NUM|PRON] | that|what|how | to VERB)"
    unless:
      - {use: object-stands-earlier, example: He was sent to the doctor to get help.}
      - why: a long object may come last
        example: It showed to the teachers the method was sound.
        followed-by: of|that|which|who | VG[finite]
    fix: {to: ""}
    message: When the person comes straight after “{verb}”, there is no “to”.
    wrong: ["She gave [to → ] her sister a scarf."]
    right: ["She gave a scarf to her sister.", "It was given to me a week ago."]

  - id: preposition-before-place-adverb
    level: sure
    topic: place-prepositions
    match:
      - 'VERB[lemma=go|come|get|return|travel|move|fly|drive|walk|run|arrive|hurry] back? preposition:to|at place:@home not-before(<noun-goes-on> | of) after(to ANY | VERB[lemma=go|come|return] back? ANY ANY)'
      - 'VERB[lemma=go|come|get|travel|move|fly|live|study|work|stay|be|arrive] back? preposition:to|in|at place:@abroad|overseas|upstairs|downstairs|outdoors|indoors|everywhere|somewhere|anywhere not-after(get to ANY) not-before(<noun-goes-on> | PRON | ADJ[word!=last|next])'
      - 'not-after(interested|involved|believe | VERB[lemma=get|take|put|let] NP?) preposition:in|at place:@abroad|everywhere not-before(<noun-goes-on> | PRON|ADJ)'
      - 'VERB[lemma=go|come|travel|move|fly|arrive] back? preposition:to|at place:@there|here not-before(<noun-goes-on> | VERB|and | ADJ[word!=last|next])'
      - 'journey:(way|flight|train|bus|journey|trip|taxi | VERB[lemma=bring|take|carry|drive|send] NP[size=simple]) preposition:to place:@home not-before(<noun-goes-on> | of)'
    aliases: {home-after-journey: {matched: journey}}
    unless:
      - why: it is one end of a route
        example: It is a long walk from the bus to home.
        earlier: 'from'
    fix: {preposition: ""}
    message: Here “{place}” is an adverb, so it takes no preposition.
    wrong:
      - We went [to → ] home early.
      - She wants to study [in → ] abroad.
      - We missed the last bus [to → ] home.
    right:
      - We stayed at home.
      - They sell to overseas buyers.
      - He came from abroad.

  - id: preposition-before-next-last-every
    topic: time-prepositions
    match:
      - 'not-before(UNIT) preposition:in|on|at (word:@next|last|every|each time:NOUN[lemma=week|weekend|month|year|term|semester|summer|winter|spring|autumn|night number=sing] | word:@every|each time:morning|evening|afternoon|day) not-before(<noun-goes-on> | of)'
      - 'preposition:in|on|at word:@next|last|every time:[weekday|month] not-before(<noun-goes-on> | of)'
      - 'preposition:in|on|at word:@this time:morning|afternoon|evening|weekend|week|year|summer not-before(<noun-goes-on> | of | ADJ[word!=last|next])'
      - 'preposition:in|on|at word:@yesterday|tomorrow|nowadays|tonight not-before(NOUN[!day-part] | PART)'
    unless:
      - why: the preposition belongs to the verb before
        preceded-by: '(VERB[lemma=depend|rely|focus|look|come|move|carry|put|check|hand|count|concentrate|base|work|give|log|turn|switch|reflect|comment|get|stay|drop|call|pop|bring|take|let|go|join|fly|send|be|live|decide|agree|plan|spend|improve|build] PRON? ADV? | going|interested|later|early)'
    fix: {preposition: ""}
    message: A phrase of time with “{word}” takes no preposition.
    wrong:
      - The course begins [in → ] next month.
      - I saw her [on → ] last Friday.
    right:
      - It was in last week's paper.
      - They moved in last month.
      - It depends on next year.

  - id: needless-preposition-in-phrase
    level: sure
    match: '$before preposition:$wrong $after'
    fix: {preposition: ""}
    message: “{preposition}” is not needed here.
    wrong:
      - We went out despite [of → ] the rain.
      - We save money by reducing [of → ] waste.
    right:
      - We went out in spite of the rain.
    table:
      columns: [before, wrong, after]
      rows:
        - ['@because', of, before(i|we|he|she|they VERB | it|there is|was|are|were)]
        - ['@behind|beside|among', of, before(DET|PRON) not-after(the ANY ANY)]
        - ['@besides', of, before(NP)]
        - ['@during', of|in, before(NP)]
        - ['@including', of|with, before(NP)]
        - [not-after(in) @despite, of, '']
        - [not-after(very|so|too|quite) @near, of|from, before(DET|PROPN|here)]
        - ['@regarding|concerning', to|about|of, before(NP)]
        - ['@towards', to, before(NP)]
        - ['@unlike', to|of, before(NP)]
        - ['VERB[lemma=be] ADV? @worth', to, before(it)]
        - ['@worth', of|for, 'before(VERB[form=ing] not-before(<noun-goes-on>) | it) after(VERB[lemma=be] ADV? not? ANY ANY)']
        - ['@without', of, before(NP)]
        - ['@about|around|between', of, 'before(NUM) not-after(the ANY ANY)']
        - ['@per', of, before(NOUN)]
        - ['@throughout', of|in, before(NP)]
        - ['@opposite', of, 'before(DET [place]) after(VERB[lemma=be|live] ANY ANY)']
        - ['VERB[lemma=spend|waste] (DET | a lot of | too? much | ADJ){0,2} @time|hours', for, 'before(VERB[form=ing] DET|PRON|ADP|ADV)']
        - ['after(by|for|after|before|without|while) @[any-reading form=ing transitive takes!=of usually=VERB]', of, 'before(NP[!PRON])']
        - ['VERB[lemma=be] @starring', by, before(PROPN)]
