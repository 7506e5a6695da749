# After have, the verb is a past participle; and a participle needs have.
group: verb-forms
type: verb-form
topic: past-and-present-perfect
patterns:
  have: trigger:@VERB[lemma=have word!='s|'d]
automata:
  - id: past-after-have
    level: sure
    match:
      - "<have> <verb-gap> verb:VERB[form=past form!=participle !modal lemma!=be]"
      - "i|we|they|you|he|she trigger:@'d <mid-adverb>? verb:went|came|took|gave|ate|wrote|spoke|forgot"
      - "(<clause-start> | [wh-word]) <have> not|n't? i|you|he|she|we|they <verb-gap> verb:VERB[form=past form!=participle !modal lemma!=be]"
    unless:
      - {use: trigger-ends-a-clause, of: verb, followed-by: not-before(DET|PRON), not: {of: trigger, followed-by: ever|never}}
    underline: verb
    fix: "{verb form=participle}"
    message: After “{trigger}” use the past participle, “{verb form=participle}”. “{verb}” is the past simple.
    wrong: ["She has [took → taken] my pen.", "Have you ever [ate → eaten] squid?"]
    right: ["She has bought a pen."]

  - id: base-after-have
    match:
      - "<have> <verb-gap> verb:(VERB[form=base|third form!=participle !modal usually=VERB word!=is|has] | <seldom-noun> not-after([form=participle]))"
      - "<have> (not|n't)? never|ever|already|just|always|recently|also verb:[any-reading VERB form=base form!=participle !modal usually!=ADJ|ADV|ADP] before(PUNCT|DET|PRON|ADP|ADV|CCONJ|PART) not-after(also|just|always [usually=NOUN])"
      - "<have> not|n't verb:VERB[form=base form!=participle !modal usually!=ADJ word!=access]"
      - "<have> <verb-gap> verb:[any-reading VERB form=base form!=participle usually!=ADJ|ADV|ADP !uncountable !mass !time] before(me|him|us|them|the|a|an|my|your|our|their|his) before(<verb-object>)"
      - "<have> <verb-gap> verb:VERB[form=base form!=participle] before(me|him|us|them|it|the|a|an|my|your|our|their|his)"
      - "<have> <verb-gap> verb:change|increase|decrease|start|stop|finish|live|study|visit|play|travel|use|pass|move before(a lot | since|for|so|very|in|to|from | ADV[spelled=*ly]) not-after(change|use|play|study|travel not-before(a|since|so|very | ADV))"
      - "(<clause-start> | [wh-word] ADV?) <have> not|n't? NP[size=simple] <verb-gap> verb:(VERB[form=base form!=participle !modal] | [any-reading VERB form=base form!=participle usually=VERB] before(DET|PRON|yet)) before([word!=\"?\"]* \"?\")"
      - "i|we|he|she|they|you <have> never|ever|already|just|always verb:(doing:[any-reading VERB form=ing usually=VERB !auxiliary])"
    unless:
      - why: have not takes a mass noun as its object
        is: {verb: "time|room|space|taste|cash|patience"}
        not: {followed-by: DET|PRON}
        example: I haven't time for lunch.
      - {use: trigger-ends-a-clause, not: {of: trigger, followed-by: ever|never}, any: [{is: {verb: "[form=third]"}}, {of: trigger, preceded-by: "<clause-start> NP that|which? NP"}], example: Everything we have belongs to you.}
      - why: have is a main verb with a noun as its object
        is: {verb: "[could=NOUN]"}
        of: trigger
        preceded-by: (do|does|did not|n't | to | can|will|must)
        example: We don't have help the way they do.
      - why: had better and had rather take a base form
        of: verb
        preceded-by: better|rather|best
        example: You had better go.
    if:
      - not: {is: {verb: have|practise|purpose|herd}}
      - not: {is: {verb: mean|means|live|like}, followed-by: not-before(ADP|DET|PRON|here|there)}
    underline: verb
    fix: ["{verb from=VERB form=participle}", "to {verb from=VERB form=base}"]
    message: After “{trigger}” use the past participle, “{verb from=VERB form=participle}”. For an obligation, add “to” instead.
    aliases: {gerund-after-had-never: {matched: doing}}
    wrong: ["I have never [visit → visited] Rome.", "We have [receive → received] your parcel.", "I had never [speaking → spoken] to him.", "The town has [change → changed] a lot."]
    right: ["I have work on Monday.", "Do you have change for a pound?"]

  - id: ing-after-have
    match: "not-after(NOUN that?) i|we|you|they|he|she <have> <verb-gap> verb:VERB[form=ing in!=NP word!=being|training|swimming|dancing|shopping|running|meeting|cooking|writing|reading|parking|heating] before(DET|PRON|ADP|ADV|to | [sport|language])"
    if: [{not: {of: verb, preceded-by: never|ever|already|just|always}}]
    underline: verb
    fix: ["been {verb}", "{verb form=participle}"]
    message: An -ing form cannot come straight after “{trigger}”. Add “been”, or use the past participle.
    wrong: ["I have [waiting → been waiting] for an hour."]
    right: ["The fun we had playing in the snow!", "We have training on Monday."]

  - id: being-for-been
    level: sure
    match: "not-after(NOUN that?) i|we|you|they|he|she|it VERB[lemma=have word!='s|'d] <verb-gap> verb:@being"
    underline: verb
    fix: been
    message: After “have” the participle of “be” is “been”.
    wrong: ["I have [being → been] ill."]
    right: ["Think of the fun we had being together."]

  - id: been-without-have
    match:
      - "not-after(VERB[auxiliary] not|n't?) <clause-start> SCONJ|CCONJ? subject:i|we|you|they|he|she rest:(<mid-adverb>? verb:@been|seen|done|taken|written|given|eaten|known|spoken|forgotten|chosen) not-after(as you known)"
      - "not-after([lemma=have|be|get] not|n't? | with) <clause-start> SCONJ|CCONJ? (i|he|she|we|they | NP[role=subject] | DET NOUN | everything) <light-adverb>? verb:(lone:@begun|gone|sung|swum|drunk|spoken|seen|done|fallen|flown|forgotten|rung|sunk) before(DET|PRON|ADV|ADJ|NUM | at|to|\".\")"
    unless:
      - why: the participle describes the noun before it
        of: verb
        preceded-by: NOUN
        later: VG[finite]
        example: The work done at home is marked.
    if:
      - any: [{not: {matched: lone}}, {not: {is: {verb: spoken|seen|done|forgotten}, of: verb, preceded-by: "PRON ADV?"}}]
    fix: [{rest: "{subject map=have} {rest}", lone: "{lone from=VERB form=past}"}]
    message: “{verb}” is a past participle and cannot stand without “have”. Alone, use the past simple.
    aliases: {lone-participle-for-past: {matched: lone}}
    wrong: ["I [never been → have never been] to Peru.", "The match [begun → began] at six."]
    right: ["Have they gone?", "With the money gone, we left."]

  - id: costed-for-cost
    topic: verb-forms
    match: not-after((<be-word> | we|they) ADV?) word:@costed before(NUM|DET|PRON|ADV|X|ADJ | about|over)
    underline: word
    fix: cost
    message: “Cost” does not change in the past.
    wrong: ["It [costed → cost] ten euros."]
    right: ["The plan was costed at a million."]
maps:
  have: {i: have, we: have, you: have, they: have, he: has, she: has}
