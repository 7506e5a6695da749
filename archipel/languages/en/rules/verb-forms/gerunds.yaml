# Places that call for the -ing form.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
classes:
  surely-gerund: enjoy avoid finish mind dislike fancy practise practice quit risk postpone detest resist
  # Words after which "to" is a preposition.
  prepositional-to: accustomed addicted addiction opposed objection allergic
patterns:
  base-verb: VERB[form=base form!=ing !modal]
  # A verb that the tagger may have taken for a noun, shown by the object after it.
  verb-with-object: "[any-reading VERB form=base usually=VERB !modal word!=like] before(me|him|us|them|it|you|the|a|an|my|your|our|their|his|some)"
automata:
  - id: look-forward-to-base
    level: sure
    priority: 2
    match: "[any-reading lemma=look] ADV{0,2} @forward|forwards to <mid-adverb>? verb:(<base-verb> | <verb-with-object> | <inflected-verb> before(from|DET|PRON))"
    unless:
      - why: the word may be a noun
        is: {verb: "work|school|spring|practice|class|rest|sleep|change"}
        followed-by: not-before(DET|PRON|with|for|in|at)
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: In “look forward to”, “to” is a preposition, so the verb after it ends in -ing.
    wrong: ["We look forward to [meet → meeting] you."]
    right: ["We look forward to the trip.", "I look forward to work."]

  - id: base-after-prepositional-to
    match:
      - "VERB[lemma=get|become] ADV? word:@used to verb:<base-verb>"
      - "i|we|you|he|she am|are|is|'m|'re|'s <verb-gap> word:@used to verb:<base-verb>"
      - "word:@[prepositional-to] to verb:<base-verb>"
      - "word:@(in addition | when it comes | with a view | VERB[lemma=object|confess]) to verb:VERB[form=base could!=NOUN]"
      - 'word:@VERB[lemma=object|confess] to verb:VERB[form=base usually=VERB] before(DET|PRON|more|for)'
    unless:
      - why: a noun follows
        is: {verb: "[could=NOUN usually!=VERB]"}
      - why: the verb may be the first noun of a compound
        is: {verb: "[could=NOUN frequency!=common]"}
      - why: in addition can stand alone, before an infinitive of purpose
        is: {word: "in addition"}
        later: '","'
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After “{word}”, “to” is a preposition, so the verb ends in -ing.
    wrong: ["I got used to [live → living] alone."]
    right: ["I used to live alone.", "This tool is used to cut glass."]

  - id: base-after-preposition
    priority: 1
    match:
      - "preposition:@of|without|by|about|from|at|in|on|with|despite|between verb:VERB[form=base form!=participle !modal]"
      - "preposition:@without|by|of verb:VERB[form=base form=participle] before(DET|PRON|back)"
      - "good|bad|better|best preposition:@at verb:draw|swim|cook|paint|sing|ski|write|read|drive|run|climb|sail|surf|ride|speak|spell before(<clause-end>)"
      - "preposition:@of|without|by|about verb:<verb-with-object>"
      - "preposition:@of|without|by|about not verb:VERB[form=base form!=participle !modal]"
      - "[word=thank|thanks|sorry|apologise|apologize|responsible|famous|grateful|reason|excuse] you|me? (very|so much | a lot | again | ADV)? preposition:@for not? verb:(VERB[form=base] | <verb-with-object>)"
    unless:
      - why: the preposition ends a clause, or belongs to the verb before it
        of: preposition
        preceded-by: (<embedded-opening> VG ADJ? | who|that|which VG | to VG | VG[lemma=come|go|carry|move|log|sign|pass|hold])
        is: {verb: "[lemma=have|do|include|seem|be|become|need|get|make|tend|let]"}
      - why: the preposition is a particle
        of: preposition
        preceded-by: so|now|then|come|go|sort|kind|stop|drop
      - why: the word is a noun in a set phrase
        is: {verb: "[usually=NOUN|ADJ word!=cook|paint|ski|spell|surf|sail|ride] | pay|fail|doubt|end|notice|question|delay|help|lead"}
        followed-by: not-before(DET|PRON | to VERB)
      - why: the word is a noun in a set phrase
        is: {verb: "need|use|return|love|help|pay|play|show|hold|leave|fail|mind|turn|reply|let"}
        of: verb
        preceded-by: in|on|at|without|with
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After a preposition such as “{preposition}”, a verb ends in -ing.
    wrong: ["She left without [say → saying] hello.", "He is good at [draw → drawing].", "Thanks for [invite → inviting] me.", "We walked instead of [take → taking] a bus."]
    right: ["The people I work with have children.", "They are in need of help.", "Come on let us go."]

  - id: base-after-time-preposition
    match: "preposition:@before|after|while verb:(VERB[form=base form!=participle !modal usually=VERB] | <verb-with-object>)"
    unless:
      - why: the word is an adverb that ends a phrase
        preceded-by: (a | the day|week|year|night | VG[aspect=perfect] NP? | and|or|then | VG[lemma=look])
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After “{preposition}”, a verb with no subject ends in -ing.
    wrong: ["Wash your hands before [eat → eating]."]
    right: ["We met after work.", "Those I had met before say hello."]

  - id: noun-like-verb-after-preposition
    # These words can be nouns, but not without an article.
    match:
      - "preposition:without|of|about|before|after verb:@think|stop|look|wait|try|visit|swim|stay|read|watch|walk|knock|drive|finish|win|call|cook|ride|talk[!VERB] before(PUNCT[word!=-|/] | ADP[word!=of] | DET|PRON|ADV|PROPN | [language|sport])"
      - "preposition:without|by|before|after verb:@finish|watch|visit|read|practise[!VERB] before(NOUN|PUNCT)"
      - 'VERB[lemma=leave|go|run|walk] away|out|off? preposition:without verb:@pay before("."|"!"|DET|for)'
      - 'preposition:without|by verb:@train|study|work|practise|practice|sleep|exercise[!VERB] before(hard|well|properly|regularly)'
    unless:
      - why: these words take no article after kind of, and talk can be a mass noun
        preceded-by: kind|sort|type|length|time|place|date|purpose|lot|lots|period|duration|day|port|point|topic
    underline: verb
    fix: "{verb from=VERB form=ing}"
    message: After a preposition such as “{preposition}”, a verb ends in -ing.
    wrong: ["He crossed without [look → looking].", "I am tired of [wait → waiting]."]
    right: ["What is the length of stay in this hotel?", "He left without a look."]

  - id: other-form-after-preposition
    match:
      - "preposition:@without|of|by|about|for verb:VERB[form=past form!=base usually=VERB !modal !auxiliary] before(me|him|her|us|them|anything|anyone|the|a|my)"
      - "preposition:@(without | instead of | thank|thanks you? for) verb:(to VERB[form=base])"
    unless:
      - why: the preposition ends a clause
        of: preposition
        preceded-by: (<embedded-opening> VG ADJ? | to VG | VG)
        is: {preposition: ANY}
    underline: verb
    fix: "{verb.last form=ing}"
    message: After “{preposition}”, a verb ends in -ing.
    wrong: ["He took it without [asked → asking] me.", "Thank you for [to come → coming]."]
    right: ["The man I waited for gave me a map."]

  - id: infinitive-after-gerund-verb
    level: sure
    match: "verb:@VERB[surely-gerund] (very much | a lot)? action:(to VERB[form=base])"
    unless:
      - why: to gives a purpose after a passive, or after a verb whose object stands earlier
        of: verb
        preceded-by: (VERB[lemma=be] ADV? not-before([form=ing]) | <embedded-opening> VERB[modal|auxiliary]? to?)
      - why: these verbs can stand alone, before an infinitive of purpose
        is: {verb: "[lemma=practise|practice|quit]"}
    underline: action
    fix: "{action.last form=ing}"
    message: After “{verb}” the next verb ends in -ing, without “to”.
    wrong: ["They enjoy [to cook → cooking].", "Would you mind [to wait → waiting]?"]
    right: ["Sugar is avoided to save teeth.", "She quit to start a business."]

  - id: deny-to
    match: "not-after(VERB[lemma=be]) verb:@VERB[lemma=deny] action:(to VERB[form=base])"
    fix: [{verb: "{verb lemma=refuse}"}, {action: "{action.last form=ing}"}]
    message: “{verb}” means to say that something is not true, and takes the -ing form. To say no to something is to “refuse”.
    wrong: ["He [denied to take → refused to take|denied taking] it."]
    right: ["He denied taking it."]

  - id: infinitive-for-gerund
    match:
      - "verb:@VERB[lemma=suggest|recommend|consider|imagine|appreciate|keep|miss|involve|include|admit] action:(to VERB[form=base])"
      - "verb:@(can|ca|could not|n't stand | cannot stand | VERB[lemma=give] up | VERB[lemma=feel] like | VERB[lemma=carry|keep] on | VERB[lemma=end] up | VERB[lemma=put] off) action:(to VERB[form=base])"
      - "verb:@(worth | no use | VERB[lemma=have] ADJ? difficulty|difficulties|trouble) action:(to VERB[form=base])"
      - "verb:@VERB[lemma=spend|waste] NP[kind=time] action:(to VERB[form=base])"
      - 'verb:@(VERB[lemma=give] up | VERB[lemma=keep]) action:(to smoke|drink|dance|study|travel|work|play|swim|cook|walk|run|ski[NOUN])'
      - '<personal-subject> ADV? verb:@VERB[lemma=enjoy|avoid|finish|dislike] action:(to [any-reading VERB form=base] after(NOUN))'
    unless:
      - why: a passive takes the infinitive
        of: verb
        preceded-by: VERB[lemma=be] ADV{0,2} before([form=participle])
      - why: the object of the verb stands earlier
        of: verb
        preceded-by: (<embedded-opening> | [wh-word] NP? VERB NP)
        is: {verb: "[lemma=consider|imagine|keep|include]"}
      - why: what is the object, and to gives a purpose
        of: verb
        preceded-by: (what|which NP? VERB[modal|auxiliary] NP | what|anything|something NP VERB[modal]?)
      - why: a participle describes the noun before it
        is: {verb: "[form=participle]"}
        preceded-by: (NOUN | "," ADV|DET?)
    underline: action
    fix: "{action.last from=VERB form=ing}"
    message: After “{verb}” the next verb ends in -ing, without “to”.
    wrong: ["I suggest [to take → taking] a taxi.", "It is not worth [to wait → waiting].", "We spent two hours [to look → looking] for it.", "She gave up [to smoke → smoking].", "They enjoy [to hike → hiking]."]
    right: ["She is considered to be the best.", "It is recommended to book."]

  - id: base-after-gerund-verb
    match:
      - "verb:@VERB[lemma=enjoy|avoid|finish|mind|dislike|keep|stop|suggest|recommend|hate|practise] action:VERB[form=base form!=participle usually=VERB !modal]"
    unless:
      - why: the first verb ends a clause inside the subject
        of: verb
        preceded-by: <embedded-opening>
      - why: the second word may be a noun
        is: {action: "[could=NOUN|ADJ word!=go|do|make|take|buy|watch|read|play]"}
        followed-by: not-before(DET|PRON|to)
    underline: action
    fix: "{action form=ing}"
    message: After “{verb}” the next verb ends in -ing.
    wrong: ["I enjoy [listen → listening] to the radio."]
    right: ["The books I enjoy have long chapters.", "We finish work at five."]

  - id: base-as-subject
    match: "(<sentence-start> | <clause-start> not-after(and|or|but|so|\",\")) verb:VERB[form=base form!=participle usually=VERB !modal !reporting lemma!=let|do|please could!=ADJ] (NP[size=simple !wh-word] | ADJ | VERB[form=ing] | ADV[place-adverb])? PP{0,2} @is|was before(ADV|ADJ|a|an|not|n't|one|the|my)"
    unless:
      - why: an order can be followed by a clause
        is: {verb: "[lemma=make|ask|look|be]"}
        followed-by: sure|certain
        of: verb
      - why: a word alone may be a noun
        is: {verb: "[could=NOUN]"}
        of: verb
        followed-by: is|was|of|from
    underline: verb
    fix: ["{verb from=VERB form=ing}", "to {verb shape=lower}"]
    message: A verb that is the subject of a sentence ends in -ing.
    wrong: ["[Buy → Buying] a house is hard."]
    right: ["Remember the shop is closed.", "Make sure is what I said.", "Help is near."]

  - id: go-to-ing
    match: "go:VERB[lemma=go] to:@to|for activity:shopping|swimming|fishing|camping|skiing|hiking|sailing|climbing|jogging|running|dancing|surfing|sightseeing|skating|cycling|bowling|diving|hunting|clubbing not-before(NOUN|PROPN | and|ADJ NOUN | center|centre|centers|centres|mall|pool)"
    level: sure
    priority: 1
    fix: {to: ""}
    message: An activity in -ing comes straight after “{go}”, with no “{to}”.
    wrong: ["We went [to → ] fishing."]
    right: ["We went to swimming lessons."]
