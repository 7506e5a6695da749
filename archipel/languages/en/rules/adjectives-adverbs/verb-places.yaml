# A noun or an adjective where only a verb can stand.
group: adjectives-adverbs
type: word-form
topic: word-families
classes:
  # Each of these has one plain verb in its family.
  has-verb: >-
    arrival decision argument complaint disappointment development improvement invention discovery explanation
    description discussion suggestion information organisation organization performance behaviour choice success
    communication competition education pollution protection solution application preparation imagination advertisement
    agreement announcement arrangement celebration enjoyment entertainment growth introduction recommendation refusal
    response satisfaction translation apology analysis belief loss permission pronunciation rehearsal defence defense
    product production weight sale marriage failure death speech flight knowledge payment relaxation participation
    reservation accommodation advice breath proof relief threat emphasis entry delivery recovery comparison conclusion
    contribution definition destruction evaluation expansion exploration expression identification implementation
    inquiry inspection installation interaction invitation investigation investment management observation operation
    presentation prevention promotion proposal reaction reduction registration removal replacement selection survival
    treatment approval assistance attendance collection concentration confirmation connection consideration consumption
    cooperation creation criticism storage achievement assessment calculation examination summary
maps:
  verb:
    {precise: specify, precises: specifies, precised: specified, precising: specifying, explicit: explain,
    explicited: explained, sure: ensure, large: enlarge, rich: enrich, wide: widen, broad: broaden, deep: deepen,
    strong: strengthen, weak: weaken, alive: live, able: enable, aware: inform, motive: motivate, practical: practise,
    interactive: interact, successful: succeed, different: differ, enjoyable: enjoy,
    proofs: proves, proofed: proved, breaths: breathes, advices: advises, adviced: advised, choices: chooses,
    choiced: chose, complaints: complains, complainted: complained, beliefs: believes, successes: succeeds,
    successed: succeeded, responses: responds, responsed: responded, weights: weighs, threats: threatens,
    sales: sells, analysis: analyses, emphasis: emphasizes, danger: endanger, losses: loses}
patterns:
  verb-due: >-
    (<base-slot> | <verb-slot> | in order to | VERB[lemma=write] (to? you | this letter)? to | can|could|may|will|please
    | VERB[takes-object-infinitive] <object-word> to | easy|difficult|hard|important|necessary|possible|impossible|time|way|opportunity|chance to
    | VERB[lemma=let|help] <object-word> | do|does|did not|n't)
  object: (the|a|an|that|this|these|my|your|his|our|their|it|them|me|him|us|you|how|what|whether)
automata:
  - id: noun-for-verb
    rereads: yes
    match: $before word:@$written $after
    unless:
      - why: the modal opens a question, or is a noun
        of: word
        preceded-by: (<sentence-start> | DET | ADJ | [wh-word]) can|could|may|will|would|should|must|might
        example: Will pollution ever end?
      - why: to is a preposition here
        of: word
        preceded-by: (going|way|time|came|come|comes|go|went|agree|agreed|refer|lead|leads|led|contribute|contributes|proceed|apply|important|necessary|return|turn) to
        followed-by: not-before(<object> | about)
        example: Hard work is the way to success.
    underline: word
    fix: $verb
    priority: 1
    message: A verb is needed here, and “{word}” is not one in English.
    table:
      columns: [written, verb, before, after]
      rows:
        - ["[has-verb number=sing any-reading]", "{word as=VERB from=NOUN}", <verb-due>, "not-before(NOUN[word!=people|money|time] | of|\"-\" | is|was|are|has)"]
        - ["[has-verb number=sing any-reading]", "{word as=VERB from=NOUN}", "(VERB[modal] ADV | <clause-start> you | <clause-start> (these|those|the|our|many|some)? ADJ? NOUN[number=plur number!=sing] <light-adverb>? | who)", "before(<object>) not-before(that VERB | NP[kind=time])"]
        - ["[has-verb number=sing any-reading]", "{word as=VERB from=NOUN}", "VERB[modal] ADV[!wh-word]", "before(PUNCT|ADP)"]
        - ["[has-verb number=sing any-reading]", "{word as=VERB from=NOUN}", "<sentence-start> NP[human number=plur] [frequency-adverb]", "before(ADP[word!=of])"]
        - [advice|proof|choice|breath|belief|response|complaint|analysis|emphasis|discussion|success, "{word as=VERB from=NOUN}", to, "before(the|a|an|my|your|his|our|their|it|them|me|him|us) not-before(NP VERB)"]
        - [proofs|breaths|advices|choices|complaints|beliefs|successes|responses|weights|threats|losses, "{word map=verb}", "<clause-start> he|she|it|this <light-adverb>?", ""]
        - [proofed|adviced|choiced|complainted|successed|responsed, "{word map=verb}", "(<subject-word> | you|it | VERB[lemma=have|be]) <light-adverb>?", "before(<object> | to|about|in)"]
        - [precise|explicit, "{word map=verb}", "(<verb-due> | to | let 's)", "before(<object> | if|which|when|where|here)"]
        - [precises|precised|precising|explicited, "{word map=verb}", "", ""]
        - [sure|danger|large|rich|wide|broad|deep|strong|weak|able|aware|motive|practical|enjoyable, "{word map=verb}", "(<modal-word> | in order to | VERB[takes-infinitive|takes-either lemma!=go] to | VERB[lemma=help] <object-word>? to)", "before(the|my|your|his|our|their|them|us|people)"]
        - [alive|successful|interactive|different, "{word map=verb}", "(<modal-word> | in order to)", "before(in|with|from|without)"]
        - [apologies, apologise, "<clause-start> i|we ADV?", before(for)]
        - [solute, solve, to, ""]
        - ["[has-verb number=sing any-reading]", "{word as=VERB from=NOUN}", "<clause-start> i|we|you|they|he|she <modal-word>", before(NOUN)]
        - [proofs|advices|breaths|beliefs|analysis|emphasis, "{word map=verb}", "<clause-start> the|this|our ADJ? (NOUN[human number=sing] | figure|table|study|paper|article|result|example|section)", "before(that|the|a|an|how|us) not-before(NP VERB[lemma=be] | that VERB)"]
        - [sales, "{word map=verb}", "<clause-start> (it|he|she | the|this|that company|shop|store|firm)", "before(NOUN[number=plur] <stop> | a|an|its|the)"]
    wrong:
      - "We want to [discussion → discuss] the plan."
      - "You must [decision → decide] now."
      - "These figures [proof → prove] that it works."
      - "We [precise → specify] that the data are public."
      - "It was hard to [breath → breathe] in there."
    right: ["We came to a decision.", "We need precise figures."]
