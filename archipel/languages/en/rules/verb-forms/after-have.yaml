# After have, the verb is a past participle.
group: verb-forms
type: verb-form
topic: past-and-present-perfect
patterns:
  have: have:@VERB[lemma=have word!='s|'d]
automata:
  - id: past-after-have
    level: sure
    match:
      - "have:@VERB[lemma=have word!='s|'d] <verb-gap> verb:VERB[form=past form!=participle !modal lemma!=be]"
      - "i|we|they|you|he|she have:@'d <mid-adverb>? before(went|came|took|gave|ate|wrote|spoke|forgot) verb:VERB"
      - "<clause-start> have:@VERB[lemma=have] not|n't? i|you|he|she|we|they <verb-gap> verb:VERB[form=past form!=participle !modal lemma!=be]"
    unless:
      - why: have ends a clause inside the subject
        of: have
        preceded-by: (what|whatever|all|everything|NOUN|PRON | NOUN | everything|all|what) that|which? i|we|you|they|he|she
        is: {have: "had|have|has"}
        followed-by: VERB not-before(DET|PRON)
    underline: verb
    fix: "{verb form=participle}"
    message: After “{have}” use the past participle, “{verb form=participle}”. “{verb}” is the past simple.
    wrong: ["She has [took → taken] my pen.", "Have you ever [ate → eaten] squid?"]
    right: ["All the money we had went on rent.", "She has bought a pen."]

  - id: base-after-have
    match:
      - "<have> <verb-gap> verb:VERB[form=base|third form!=participle !modal usually=VERB word!=is|has]"
      - "<have> not|n't|never|ever|already|just|always verb:VERB[form=base form!=participle !modal]"
      - "<have> <verb-gap> verb:[VERB form=base form!=participle] before(me|him|us|them|it|the|a|an|my|your|our|their|his)"
      - "<clause-start> <have> not|n't? i|you|we|they|he|she ever|never|already verb:VERB[form=base form!=participle]"
    unless:
      - why: have ends a clause inside the subject
        of: have
        preceded-by: (NOUN | everything|all|what) that|which? i|we|you|they|he|she
        is: {verb: "[form=third]"}
      - why: have ends a relative clause in the subject
        of: have
        preceded-by: <clause-start> NP[!personal-pronoun kind!=time] that|which? i|we|you|they
      - why: have is a main verb with a noun as its object
        is: {verb: "[could=NOUN]"}
        of: have
        preceded-by: (do|does|did not|n't | to | VERB[modal])
      - why: after a negative, a word that can be a noun is the object of have
        is: {verb: "[usually=NOUN]"}
        followed-by: PUNCT|CCONJ
      - why: these are nouns or adjectives after have
        is: {verb: "mean|means|live|like"}
        followed-by: not-before(ADP|DET|PRON|here|there)
      - why: "had better and had rather take a base form"
        of: verb
        preceded-by: better|rather|best
    underline: verb
    fix: ["{verb form=participle}", "to {verb form=base}"]
    message: After “{have}” use the past participle, “{verb form=participle}”. For an obligation, add “to” instead.
    wrong: ["I have never [visit → visited] Rome.", "We have [receive → received] your parcel."]
    right: ["I have work on Monday.", "You had better go.", "Everything we have belongs to you."]

  - id: ing-after-have
    match: "i|we|you|they|he|she <have> <verb-gap> verb:VERB[form=ing in!=NP word!=being] before(DET|PRON|ADP|ADV|to)"
    unless:
      - why: have ends a relative clause
        preceded-by: NOUN that?
      - why: these -ing forms name a lesson or an activity
        is: {verb: "training|swimming|dancing|shopping|running|meeting|cooking|writing|reading|parking|heating"}
    underline: verb
    fix: ["been {verb}", "{verb form=participle}"]
    message: An -ing form cannot come straight after “{have}”. Add “been”, or use the past participle.
    wrong: ["I have [waiting → been waiting] for an hour."]
    right: ["The fun we had playing in the snow!", "We have training on Monday."]

  - id: being-for-been
    level: sure
    match: "i|we|you|they|he|she|it VERB[lemma=have word!='s|'d] <verb-gap> verb:@being"
    unless:
      - why: have ends a relative clause
        preceded-by: NOUN that?
    underline: verb
    fix: been
    message: After “have” the participle of “be” is “been”.
    wrong: ["I have [being → been] ill."]
    right: ["The fun we had being together."]

  - id: been-without-have
    match: "<clause-start> subject:i|we|you|they|he|she rest:(<mid-adverb>? @been|seen|gone|done|taken|written|given|eaten|known|spoken|forgotten|chosen)"
    unless:
      - why: the auxiliary stands before the subject
        preceded-by: VERB[auxiliary] not|n't?
    underline: rest
    fix: ["{subject map=have} {rest}"]
    message: “{rest.last}” is a past participle and needs “{subject map=have}”. Alone, use the past simple.
    wrong: ["I [never been → have never been] to Peru."]
    right: ["Have you been to Peru?"]
maps:
  have: {i: have, we: have, you: have, they: have, he: has, she: has}
