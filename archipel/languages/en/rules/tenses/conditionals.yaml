# Tenses in clauses of condition and time, and in their results.
group: tenses
type: tense
topic: conditionals
patterns:
  polite-opening: (would|'d <mid-adverb>? (be ADV{0,2} (ADJ | greatful|please|pleased|delighted|appreciated | a ADJ? idea|pleasure|help) | appreciate it? ADV{0,2}) PP? ","?)
  condition: (<verbless-word> | to VG | and){0,12}
automata:
  - id: will-after-if
    match:
      - "conjunction:@if|unless subject:NP group:(will|'ll gap:(ADV[!negative]?) verb:VERB[form=base])"
      - "conjunction:@if subject:NP[word!=there|you] refusal:(wo|will not|n't) verb:VERB[form=base lemma!=be] before([word!=will|'ll|wo]* will|'ll|wo)"
    if: [{not: {is: {subject: there}}}]
    unless:
      - if-means-whether
      - why: it is a second indirect question
        of: conjunction
        preceded-by: and|or ADV?
        earlier: whether|if
        example: It is unclear whether she can come and if she will stay.
      - why: will speaks of willingness or of a later result
        any:
          - is: {subject: you, verb: "[lemma=excuse|allow|forgive|follow|permit|pardon|wait|let]"}
          - is: {subject: it|that|this, verb: help|make}
          - {matched: refusal, is: {subject: "NP[word!=i|we]", verb: "[lemma!=rain|snow|have|arrive|pass|find|win|get]"}}
        example: If you will excuse me, I must go.
    fix: {group: "{gap} {verb tense=present agree=subject}", refusal: "{verb lemma=do tense=present agree=subject} not"}
    message: After “{conjunction}”, use the present to talk about the future. “Will” goes in the other part of the sentence.
    aliases: {will-not-after-if: {matched: refusal}}
    wrong: ["If she [will come → comes], we will eat out.", "If it [won't → does not] snow, we will drive."]
    right: ["If he won't help, I will ask Ann."]

  - id: will-in-time-clause
    topic: future
    match:
      - "word:@(as soon as | as long as | by the time | until | till | before | after | once | while) subject:NP[is=subject personal-pronoun] group:(will|'ll gap:(ADV[!negative]?) verb:VERB[form=base])"
      - "(<sentence-start> | and|but|because|so | VG[!takes-question] <clause-remainder> \",\"?) word:@when subject:NP group:(will|'ll gap:(ADV[!negative]?) verb:VERB[form=base])"
    unless:
      - why: while can mean whereas, and the others can be adverbs
        is: {word: "before|after|once|while"}
        of: word
        preceded-by: (START | ","|and|but|just|for)
        not: {of: verb, later: '","|will'}
        example: We walk, while they will drive.
      - why: when opens a relative clause or a question
        is: {word: when}
        any:
          - {of: word, preceded-by: '([time] | ADJ[word=sure|clear] | ADP | idea|question | VERB[takes-question] [!VERB]{0,3}) ","?'}
          - {of: word, preceded-by: <sentence-start>, followed-by: 'NP VG [!VERB !PUNCT]* "?"'}
        example: I dream of the day when we will meet.
    underline: group
    fix: "{gap} {verb tense=present agree=subject}"
    message: After “{word}”, use the present to talk about the future.
    wrong: ["When I [will be → am] older, I will travel.", "Call me as soon as you [will arrive → arrive]."]
    right: ["I don't know when she will arrive."]

  - id: would-after-if
    match:
      - "conjunction:@if subject:NP[word!=you|there] group:(would gap:(ADV[!negative]?) verb:VERB[form=base lemma!=like|prefer|rather|mind|love|care]) not-before(VERB[form=participle])"
      - 'conjunction:@if subject:you group:(would gap:(ADV[!negative]?) verb:VERB[form=base lemma!=like|prefer|rather|mind|love|care]) not-before(VERB[form=participle]) before([!PUNCT]* "," you would)'
      - "conjunction:@if subject:NP perfect:(would have) VERB[form=participle word!=liked|preferred]"
    if: [{not: {of: conjunction, preceded-by: even|and|or}}]
    unless:
      - {use: if-means-whether, example: I asked if she would come.}
    fix: {group: "{gap} {verb form=past agree=subject}", perfect: had}
    message: After “if”, use a past form for something imagined. “Would” goes in the other part of the sentence.
    aliases: {would-have-after-if: {matched: perfect}}
    wrong: ["If I [would have → had] time, I would paint.", "If you [would work → worked] less, you would sleep better.", "If I [would have → had] known, I would have come."]
    right: ["If you would like tea, tell me.", "I wonder if she would have come."]

  - id: present-after-would-if
    match:
      - "<polite-opening> @if subject:NP modal:can|will|ca"
      - "<polite-opening> @if you ADV? request:VERB[form=base form!=past !modal !auxiliary !stative lemma!=need|want|wish|come]"
      - "<polite-opening> @if subject:NP[is=subject] ADV? verb:VERB[tense=present tense!=past !modal word!='s|'m|'re|'ve lemma!=need|want|wish] not-before(possible | not|n't mind)"
      - '<clause-start> @if subject:NP[word=i|we|they|he|she] (modal:can | verb:have|has) <condition> ","? i|we|they|he|she would|''d <verb-gap> VERB[lemma!=like|prefer|love|be|rather|appreciate|ask|suggest|recommend|say|choose]'
    if:
      - not: {is: {subject: you, verb: "[!auxiliary !stative lemma!=come]"}}
    fix:
      - {modal: "{modal map=past}", request: "{request form=past}", verb: "{verb form=past agree=subject}"}
      - {request: "could {request}", verb: "could {verb form=base}"}
    message: With “would” in the other part of the sentence, the part with “if” needs a past form, such as “could”.
    aliases: {can-after-would-if: {matched: modal}, grateful-if-with-present: {matched: request}}
    wrong: ["It would be nice if you [come → came] too.", "I would be grateful if you [can → could] reply.", "I would be glad if you [send → sent|could send] me a map."]
    right: ["It will be nice if you come too.", "I would be glad if you came."]

  - id: will-after-unreal-condition
    match:
      - "conjunction:@if NP (were | was you | had not-before(VERB[form=participle])) <condition> \",\"? NP[is=subject] modal:will|'ll|wo"
      - "conjunction:@if other:(NP <mid-adverb>? (VG[finite tense=past aspect=simple voice=active first.class!=modal first.form!=base lemma!=be|have] | could VERB)) <condition> \",\"? NP[is=subject] modal:will|'ll|wo"
      - "modal:will|'ll <mid-adverb>? polite:(be ADV{0,2} ADJ | appreciate it? ADV{0,2}) PP? \",\"? conjunction:@if NP (could|would | VG[tense=past first.form!=base aspect=simple])"
    unless:
      - {use: if-means-whether, example: I don't know if he had a car and it will be hard to ask.}
      - why: a real past condition can have a future result
        sentence-has: soon|now|yesterday|already|ago|last
        example: If he left at six, he will be here soon.
    underline: modal
    fix: "{modal map=past}"
    message: The part with “if” is polite or imagined, so the result takes “would”.
    aliases: {will-with-unreal-if: {matched: other}, will-with-if-could: {matched: polite}}
    wrong: ["If I were rich, I [will → would] buy a boat.", "If I owned a car, I [will → would] drive there.", "It [will → would] be nice if you could come."]
    right: ["If I am rich, I will buy a boat.", "It will be nice if you can come."]

  - id: past-condition-with-would-have
    match:
      - "<clause-start> @if NP verb:VERB[form=past form!=base heads=VG !modal !auxiliary] <condition> \",\"? NP would not|n't? have VERB[form=participle]"
      - "<clause-start> @if NP had not|n't? VERB[form=participle] <condition> \",\"? NP would not|n't|never? result:VERB[form=base !stative lemma!=be|have|feel|live|work]"
    unless:
      - {use: sentence-speaks-of-now, example: "If I had saved, I would buy it now."}
    fix: {verb: "had {verb form=participle}", result: "have {result form=participle}"}
    message: For something that did not happen, the part with “if” takes “had” and the result “would have”, each with the participle.
    aliases: {would-after-past-condition: {matched: result}}
    wrong: ["If we [left → had left] earlier, we would have caught it.", "If I had known, I would [tell → have told] you."]
    right: ["If we left earlier, we would catch it.", "If I had studied, I would be a vet."]

  - id: past-in-general-when-clause
    topic: present-tenses
    match:
      - '@when you <mid-adverb>? word:VERB[form=past form!=base starts=VG heads=VG !modal lemma!=be|say|mention|ask|write|tell] [!VERB !PUNCT]{0,8} ","? you <mid-adverb>? (can|will | VERB[form=present form!=past])'
      - '(VG[tense=future !takes-question] | please VG[!takes-question] | let me|us know) <verbless-word>{0,6} not-after([time]) @(when | as soon as | until) i|you|we|they word:VERB[form=past form!=base heads=VG starts=VG lemma=arrive|come|get|finish|receive|leave|return]'
      - '<sentence-start> (@tomorrow) ","? i|we word:(future:VERB[form=past form!=base heads=VG starts=VG !modal !auxiliary !reporting !stative]) not-before([word!="."]* VG[tense=past])'
    if: [{not: {of: word, preceded-by: know when ANY}}]
    fix: [{future: "will {future form=base}"}, {word: "{word form=base}"}]
    message: The sentence is not about the past, so “{word}” cannot be in the past tense.
    wrong: ["When you [got → get] home, you feel tired.", "I will ring you when I [arrived → arrive].", "Tomorrow we [went → will go] to the zoo."]
    right: ["When you got home, you felt tired."]
maps:
  past: {can: could, ca: could, will: would, wo: would, "'ll": "'d"}
