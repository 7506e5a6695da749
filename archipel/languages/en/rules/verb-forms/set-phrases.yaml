# Verb forms in requests, wishes and the language of proofs.
group: verb-forms
type: verb-form
topic: verb-patterns
patterns:
  symbol: ([shape=opaque] | "$" [word!="$"]{1,8} "$" | [spelled=? word!=a|i !PUNCT])
automata:
  - id: to-do-not
    topic: negation
    match:
      - "(<one-person> | ADJ | order|is|was | VERB[takes=infinitive]) phrase:(@to do not|n't) before(VERB[form=base])"
      - "@told|asked|advised|warned me|him|her|us|them phrase:(do not|n't) before(VERB[form=base])"
    unless:
      - why: to ends a clause inside the subject
        earlier: <embedded-opening> VG
        of: phrase
        barrier: ANY[!VERB]
        example: The people I write to do not answer.
    underline: phrase
    fix: not to
    message: An infinitive is made negative with “not to”, without “do”.
    wrong: ["She told us [to do not → not to] worry."]
    right: ["She told us not to worry."]

  - id: depend-for-depending
    topic: verb-forms
    match: '(","|NOUN|NUM|ADJ|ADV | VERB[lemma=vary|change|differ|go|choose]) verb:@depend|depends before(on)'
    if:
      - {earlier: "VG[has=subject]", barrier: '[relative-pronoun|wh-word] | SCONJ | that | and|but|so | ";"|":"'}
      - any: [{is: {verb: "[has!=subject]"}}, {of: verb, preceded-by: '","'}]
    unless:
      - why: the earlier verb belongs to the subject
        earlier: (NOUN | [wh-word] | whether|that) NP? VG[has=subject]
        not: {earlier: "<sentence-start> NP VG[has=subject]"}
        example: Whether we go or stay, however, depends on you.
    underline: verb
    fix: depending
    message: The sentence already has its verb. To add what decides the matter, use “depending on”.
    wrong: ["The trip takes two or three hours, [depends → depending] on the traffic."]
    right: ["The price that you pay depends on the season."]

  - id: use-to-for-used-to
    match: "<clause-start> i|we|they|he|she|you <mid-adverb>? verb:@use|uses to VERB[form=base]"
    unless:
      - why: the thing that is used stands earlier
        preceded-by: ((NOUN[!time] | PRON|ADJ) that|which? | what|that|which)
        example: This is the knife I use to cut bread.
    underline: verb
    fix: used
    message: A past habit is “used to”. For a present habit, use “usually” with the present simple.
    wrong: ["As a child, I [use → used] to walk there."]
    right: ["I didn't use to walk."]

  - id: would-straight-before-know
    topic: modals
    match:
      - "i|we word:@would also? before(know (if|whether|what|how|when|where|which|about) | ask you if|whether|some|a|about | thank you | inform you | apply for)"
      - '<sentence-start> (ADV ","?)? i habit:@like before(to (ask|complain|know) (if|whether|about|for|that))'
    unless:
      - why: the sentence is a condition
        any: [{earlier: if|with|then|otherwise|that, not: {preceded-by: 'letter ","?'}}, {later: "if NP VG[tense=past]"}]
        example: With a map I would know where to go.
      - why: it tells of a habit
        matched: habit
        sentence-has: always|usually|often|when|before
        example: I like to know about a town before I go.
    fix: {word: would like to, habit: would like}
    message: For a wish or a polite request, say “would like to”.
    aliases: {i-like-to-for-would-like: {matched: habit}}
    wrong: ["I [would → would like to] know if it is free.", "I [like → would like] to complain about my room."]
    right: ["I like to know what is going on."]

  - id: thanks-to-for-please
    match: '<sentence-start> phrase:(@thanks|thank you? (in advance)? to) before(not? VERB[form=base usually=VERB] DET|PRON|ADP|SCONJ | send|confirm|check|call|reply|answer|return|sign|contact|forward|note DET|PRON|SCONJ | find attached|enclosed)'
    priority: 2
    if:
      - any: [{not: {contains: {phrase: you}}}, {contains: {phrase: advance}}, {later: by|before|asap|soon}]
    unless:
      - why: thanks to gives a cause
        later: '"," NP[is=subject]'
        example: Thanks to help from a friend, we won.
    underline: phrase
    fix: please
    message: “{phrase}” cannot open a request. Use “please” and the verb.
    wrong: ["[Thanks to → Please] confirm the date."]
    right: ["Thanks to you, we won."]

  - id: let-without-be
    markup: tex
    match: >-
      (<sentence-start> | ","|and|now|then) @let <symbol> (","|and <symbol>)*
      word:(a|an|the|any|two|some before(ADJ|NOUN|ADV|VERB | [shape=opaque]) | ADJ[word!=such|equal] before(NOUN|PUNCT))
    unless:
      - why: the verb comes after a description
        later: be|denote|stand|equal|represent
        barrier: PUNCT[word!=-] | and
        example: Let $G$ the graph above be connected.
    underline: word
    fix: be {word}
    message: “Let” needs a verb here. Write “let … be”.
    wrong: ["Let $H$ [a → be a] finite group."]
    right: ["Let $H$ be a finite group."]
