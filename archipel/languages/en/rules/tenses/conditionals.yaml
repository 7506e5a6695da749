# Tenses in clauses of condition, time and wishing.
group: tenses
type: tense
topic: conditionals
patterns:
  asking: ([takes-question any-reading] | sure|certain|unsure|clear|unclear|idea) (NP | PP | out | ",")?
  polite-opening: (would|'d <mid-adverb>? (be ADV{0,2} grateful|glad|pleased|happy|nice|great|better|wonderful|thankful|helpful|good|delighted | appreciate it? ADV{0,2}) PP? ","?)
automata:
  - id: will-after-if
    match: "word:@if|unless subject:NP[word!=there] group:(will|'ll gap:(ADV?) verb:VERB[form=base])"
    unless:
      - why: if means whether
        preceded-by: <asking>
      - why: if means whether after an earlier verb of asking, or in a second question
        earlier: (VERB[lemma=know|ask|wonder|tell|inform|check|enquire|inquire] | and|or ADV? before(if))
      - why: will asks for willingness
        is: {subject: you, verb: "[lemma=excuse|allow|forgive|follow|permit|pardon|wait|let]"}
      - why: will speaks of a later result
        is: {subject: "it|that|this", verb: "help|make"}
    underline: group
    fix: "{gap} {verb tense=present agree=subject}"
    message: After “{word}”, use the present to talk about the future. “Will” goes in the other part of the sentence.
    wrong: ["If she [will come → comes], we will eat out."]
    right: ["I wonder if it will snow.", "If you will excuse me, I must go."]

  - id: will-not-after-if
    match: "word:@if subject:NP[word!=there|you] group:(wo|will not|n't) verb:VERB[form=base lemma!=be]"
    if:
      - later: will|'ll|wo
    unless:
      - why: if means whether
        earlier: <asking>
      - why: somebody or something refuses to act
        is: {subject: "NP[word!=i|we]", verb: "[lemma!=rain|snow|have|arrive|pass|find|win|get]"}
    underline: group
    fix: "{verb lemma=do tense=present agree=subject} not"
    message: After “{word}”, use the present to talk about the future. “Will” goes in the other part of the sentence.
    wrong: ["If it [won't → does not] snow, we will drive."]
    right: ["If he won't help, I will ask Ann."]

  - id: will-in-time-clause
    topic: future
    match:
      - "word:@(as soon as | until | till | before | after | once | while) subject:NP[role=subject personal-pronoun] group:(will|'ll gap:(ADV?) verb:VERB[form=base])"
      - "(<sentence-start> | and|but|because|so | VG[tense=future !takes-question] <clause-remainder> \",\"?) word:@when subject:NP group:(will|'ll gap:(ADV?) verb:VERB[form=base])"
    unless:
      - why: while can mean whereas, and the others can be adverbs
        is: {word: "before|after|once|while"}
        of: verb
        followed-by: '[word!="," word!=will]* END'
      - why: when follows a noun of time, and opens a relative clause
        of: word
        preceded-by: NP[kind=time] ","?
      - why: when opens a direct question
        of: word
        preceded-by: '<sentence-start>'
        followed-by: 'NP VG [!VERB !PUNCT]* "?"'
    underline: group
    fix: "{gap} {verb tense=present agree=subject}"
    message: After “{word}”, use the present to talk about the future.
    wrong: ["When I [will be → am] older, I will travel.", "Call me as soon as you [will arrive → arrive]."]
    right: ["I don't know when she will arrive."]

  - id: would-after-if
    match:
      - "@if subject:NP[word!=you|there] group:(would gap:(ADV?) verb:VERB[form=base lemma!=like|prefer|rather|mind|love|care]) not-before(VERB[form=participle])"
      - '@if subject:you group:(would gap:(ADV?) verb:VERB[form=base lemma!=like|prefer|rather|mind|love|care]) not-before(VERB[form=participle]) before([!PUNCT]* "," you would)'
    unless:
      - why: if means whether
        preceded-by: (<asking> | as|even|and|or)
    underline: group
    fix: "{gap} {verb form=past agree=subject}"
    message: After “if”, use the past for something imagined. “Would” goes in the other part of the sentence.
    wrong: ["If I [would have → had] time, I would paint.", "If you [would work → worked] less, you would sleep better."]
    right: ["I asked if she would come.", "If you would like tea, tell me."]

  - id: would-have-after-if
    match: "@if NP group:(would have) VERB[form=participle word!=liked|preferred]"
    unless:
      - why: if means whether
        preceded-by: <asking>
    underline: group
    fix: had
    message: After “if”, use “had” and the participle for something that did not happen.
    wrong: ["If I [would have → had] known, I would have come."]
    right: ["I wonder if she would have come."]

  - id: can-after-would-if
    match: "<polite-opening> @if NP modal:can|will"
    underline: modal
    fix: "{modal map=past}"
    message: The sentence begins with “would”, so the part with “if” needs “{modal map=past}”.
    wrong: ["I would be grateful if you [can → could] reply."]
    right: ["I will be glad if you can come."]

  - id: will-with-if-could
    match: "modal:will|'ll <mid-adverb>? (be ADV{0,2} ADJ | appreciate it? ADV{0,2}) PP? \",\"? @if NP could|would"
    underline: modal
    fix: "{modal map=past}"
    message: The part with “if” is a polite or imagined one, so this part needs “would”.
    wrong: ["It [will → would] be nice if you could come."]
    right: ["It will be nice if you can come."]

  - id: will-after-unreal-condition
    match: "@if NP (were | had not-before(VERB[form=participle])) <clause-remainder> \",\"? i|we|you|it|they|he|she modal:will|'ll"
    unless:
      - why: if means whether
        preceded-by: (<asking> | as)
      - why: a real past condition can have a future result
        of: modal
        earlier: yesterday|last|ago
    underline: modal
    fix: "{modal map=past}"
    message: The part with “if” is in the past because it is imagined, so the result takes “would”.
    wrong: ["If I were rich, I [will → would] buy a boat."]
    right: ["If I am rich, I will buy a boat."]

  - id: present-after-wish
    match: "i|we <mid-adverb>? @wish that? subject:i|we|he|she|they|it|you verb:can|will|am|is|are|have|has not-before(DET NOUN|ADJ? NOUN[word=time|day|holiday|trip])"
    unless:
      - why: a good wish for somebody needs hope instead
        is: {subject: "you"}
        of: verb
        preceded-by: before(will|have|are|can)
      - why: a wish for somebody else needs hope instead
        is: {subject: 'he|she|they|it'}
        of: verb
        preceded-by: 'before(will|can|is|are|has)'
    underline: verb
    fix: "{verb map=past}"
    message: After “wish”, use a past form for something that is not true. If it is possible, use “hope” instead of “wish”.
    wrong: ["I wish I [can → could] fly."]
    right: ["I wish I could fly."]

  - id: would-after-hope
    topic: future
    match: "i|we <mid-adverb>? @hope that? NP modal:would|could VERB[form=base lemma!=like|have|agree]"
    unless:
      - why: hope is under another verb
        preceded-by: VERB[modal|auxiliary] not|n't?
    underline: modal
    fix: "{modal map=present}"
    message: “Hope” in the present is about something possible, so use “{modal map=present}”.
    wrong: ["I hope you [could → can] come."]
    right: ["I hoped you could come."]

  - id: will-like-to
    level: sure
    topic: modals
    match: "i|we <mid-adverb>? modal:will|'ll <mid-adverb>? verb:@like|prefer|love before(to VERB)"
    underline: modal
    fix: "{modal map=past}"
    message: To say politely what you want, use “would {verb}”.
    wrong: ["I [will → would] like to book a table."]
    right: ["You will like the town."]

  - id: would-look-forward
    topic: modals
    match: "<clause-start> i|we modal:would look @forward to"
    unless:
      - why: would can tell of a past habit or a condition
        sentence-has: if|when|every|always
    fix: {modal: ""}
    message: You are looking forward to it now, so “would” is not needed.
    wrong: ["I [would → ] look forward to your reply."]
    right: ["Every June we would look forward to it."]

  - id: present-after-would-if
    match: "<polite-opening> @if subject:NP[personal-pronoun] ADV? verb:VERB[tense=present tense!=past !modal word!='s|'m|'re|'ve]"
    unless:
      - why: these conditions are set phrases
        followed-by: (possible | not|n't mind)
      - why: a need or a wish is a real condition
        is: {verb: "[lemma=need|want|wish]"}
    underline: verb
    fix: ["{verb form=past agree=subject}", "could {verb form=base}"]
    message: The sentence begins with “would”, so the part with “if” needs a past form.
    wrong: ["It would be nice if you [come → came] too."]
    right: ["It will be nice if you come too."]

  - id: past-condition-with-would-have
    match: "<clause-start> @if NP verb:VERB[form=past form!=base heads=VG !modal !auxiliary] <clause-remainder> \",\"? NP would not|n't? have VERB[form=participle]"
    underline: verb
    fix: "had {verb form=participle}"
    message: With “would have”, the part with “if” takes “had” and the participle.
    wrong: ["If we [left → had left] earlier, we would have caught it."]
    right: ["If we left earlier, we would catch it."]

  - id: would-after-past-condition
    match: "<clause-start> @if NP had not|n't? VERB[form=participle] <clause-remainder> \",\"? NP modal:(would (not|n't|never)?) verb:VERB[form=base !stative lemma!=be|have|feel|live|work]"
    unless:
      - why: the result is in the present
        later: now|today|still|tomorrow
    underline: verb
    fix: "have {verb form=participle}"
    message: The condition is in the past, so the result takes “would have” and the participle.
    wrong: ["If I had known, I would [tell → have told] you."]
    right: ["If I had studied, I would be a vet now."]
maps:
  past: {can: could, will: would, "'ll": "'d", am: were, is: were, are: were, have: had, has: had}
  present: {could: can, would: will}
