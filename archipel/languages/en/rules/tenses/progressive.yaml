# The -ing form where a state or a habit takes the simple tense.
group: tenses
type: tense
topic: present-tenses
automata:
  - id: stative-progressive
    match:
      - "NP <mid-adverb>? group:(be:am|is|are|was|were|'m|'re gap:(ADV[!negative]?) verb:@knowing|believing|belonging|containing|consisting|owning|preferring|understanding|wanting|needing|seeming|meaning|resembling|deserving|depending|agreeing|existing|possessing|liking|hating|disliking[VERB])"
      - "NP <mid-adverb>? group:(be:is|are|was|were gap:(ADV[!negative]?) verb:@seeming|including|costing) before(ADJ|ADV|to|DET|NUM|NOUN) not-after(i|we|you|they ANY ANY)"
      - "NP[human] <mid-adverb>? group:(be:am|is|are|'m|'re gap:(ADV[!negative]?) verb:@having) before(NP[lemma=brother|sister|cousin|car|house|flat|apartment|dog|cat|eye|hair|computer|phone|bike|bicycle|garden] (PUNCT | and))"
      - "NP[human] <mid-adverb>? group:(be:am|is|are|'m|'re gap:(ADV[!negative]?) verb:@loving) before(each other | him|her|you|them|me)"
      - "i|we|you|he|she|they negated:am|is|are|was|were|'m|'re not|n't verb:(state:@knowing|believing|belonging|owning|understanding|wanting|needing|agreeing|liking|remembering|realising|realizing) before(NP|to|with|what|why|how|where|that)"
    unless:
      - why: the -ing form is the complement of be
        is: {be: "is|was", verb: "[word!=seeming lemma!=belong|contain|consist|seem|depend|resemble|exist|include|cost]"}
        of: be
        preceded-by: not-after(he|she|i <mid-adverb>?)
        example: The hard part is knowing when to stop.
      - why: a person can be depending on another
        is: {verb: "depending|agreeing"}
        of: be
        preceded-by: not-after(it|this|that)
        example: We are depending on you.
      - why: with no object these words are adjectives
        is: {verb: "understanding|deserving|wanting"}
        followed-by: not-before(NP|to)
        example: They were wanting in tact.
    fix: {group: "{gap} {verb from=VERB like=be}", negated: "{negated lemma=do}", state: "{state from=VERB form=base}"}
    message: “{verb from=VERB form=base}” describes a state, so it is not used in the -ing form here.
    aliases: {stative-progressive-negative: {matched: negated}}
    wrong: ["We [are wanting → want] a refund.", "This bag [is belonging → belongs] to me.", "He [is having → has] two sisters.", "We [are not understanding → do not understand] the rule."]
    right: ["She is very understanding.", "She is having a baby.", "I am having my car washed."]

  - id: simple-for-progressive
    match: '<sentence-start> time:(right @now | at the @moment) ","? subject:NP[human] verb:VERB[tense=present tense!=past heads=VG starts=VG lemma=read|write|cook|watch|wait|sit|sleep|eat|listen|look|talk|play|do|make|try|prepare|drive|walk|wear]'
    unless:
      - why: the sentence tells of a habit
        later: every|each|twice|once|usually|often|only|week|day|weekends
        example: At the moment I play twice a week.
    underline: verb
    fix: "{verb lemma=be tense=present agree=subject} {verb form=ing}"
    message: For what is going on “{time}”, use “be” and the -ing form.
    wrong: ["Right now she [writes → is writing] a letter."]
    right: ["Right now I need a rest."]

  - id: progressive-for-habit
    match:
      - "NP[is=subject human] group:(be:am|is|are|'m|'re gap:@usually|normally|often|sometimes verb:<ing-verb>)"
      - '<clause-start> (@usually|normally|sometimes | @every [time word!=day]) ","? NP[is=subject human] group:(be:am|is|are|''m|''re verb:<ing-verb>)'
      - "NP[is=subject human] group:(be:am|is|are|'m|'re verb:VERB[form=ing lemma=go|play|eat|drink|come|get|watch|visit|take|buy|use|walk|cook]) <verbless-word>{0,5} @every day|morning|evening|weekend|year|summer|week"
    unless:
      - why: the action is going on when something happens, or for a short time
        sentence-has: when|while|now|currently | these days | this week|month|year|term | at the moment | going to VERB
        example: I am usually sleeping when he calls.
    underline: group
    fix: "{gap} {verb like=be}"
    message: For a habit, use the present simple, not “{be} {verb}”.
    wrong: ["Every Sunday we [are visiting → visit] my aunt."]
    right: ["We are visiting my aunt."]
