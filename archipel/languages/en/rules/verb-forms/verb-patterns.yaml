# Words that call for one construction and are given another.
group: verb-forms
type: verb-form
topic: verb-patterns
patterns:
  person: (me|him|her|us|them|you)
automata:
  - id: infinitive-for-preposition-and-gerund
    topic: infinitive-or-gerund
    match: "word:(@$word) $between action:(to verb:VERB[form=base])"
    unless:
      - why: a passive takes the infinitive
        is: {word: "VERB[lemma=think]"}
        preceded-by: VERB[lemma=be] ADV? before([form=participle])
      - why: too and enough take the infinitive
        preceded-by: too
    underline: action
    fix: "$preposition {verb form=ing}"
    message: “{word}” is followed by “$preposition” and the -ing form, not by an infinitive.
    table:
      columns: [word, between, preposition]
      rows:
        - [capable|incapable|fond|guilty, "ADV?", of]
        - [responsible, "ADV?", for]
        - ["VERB[lemma=succeed|persist|specialise|specialize]", "ADV?", in]
        - ["VERB[lemma=insist|concentrate]", "ADV?", on]
        - ["VERB[lemma=dream]", "ADV?", of]
        - [thinking, "after(am|is|are|was|were|'m|'re|been ADV? ANY)", of]
        - ["VERB[lemma=prevent|prohibit|discourage|dissuade|ban]", "(<person> | NP[human size=simple])", from]
        - ["VERB[lemma=stop]", "me|us", from]
        - ["VERB[lemma=accuse|suspect]", "<person>", of]
        - [thank, "you (very|so much)? after(<clause-start> ANY{2,4})", for]
        - [habit, "after(the ANY)", of]
        - [point, "after(no ANY)", in]
        - [interested, "ADV? not-before(to know|hear|see|learn|read|find|note|discover|understand)", in]
    wrong: ["She is capable [to win → of winning].", "Snow prevented us [to leave → from leaving].", "He insisted [to pay → on paying]."]
    right: ["I was interested to hear it.", "She is too responsible to lie."]

  - id: object-and-infinitive-after-suggest
    match: "verb:@VERB[lemma=suggest|propose|hope|insist|demand] rest:(person:me|us|you to) before(VERB[form=base])"
    underline: rest
    fix: ["{person map=subject}", "that {person map=subject}"]
    message: “{verb}” cannot be followed by a person and “to”. Use a clause, with or without “that”.
    wrong: ["I suggest [you to → you|that you] book early."]
    right: ["I advise you to book early."]

  - id: that-clause-after-want
    match: "verb:@VERB[lemma=want] rest:(that person:i|you|he|she|we|they (will|would|can|could)? action:VERB[!modal tense=present|past]) not-before(not|n't)"
    underline: rest
    fix: "{person map=object} to {action form=base}"
    message: “{verb}” cannot be followed by “that”. Say “want somebody to do” something.
    wrong: ["She wants [that we stay → us to stay]."]
    right: ["She wants that coat."]

  - id: use-to-for-used-to
    match: "<clause-start> i|we|they|he|she|you <mid-adverb>? verb:@use to VERB[form=base]"
    unless:
      - why: the thing that is used stands earlier
        preceded-by: (NOUN|PRON|ADJ that|which? | what|that|which)
    underline: verb
    fix: used
    message: A past habit is “used to”. For a present habit, use “usually” with the present simple.
    wrong: ["As a child, I [use → used] to walk there."]
    right: ["This is the knife I use to cut bread.", "I didn't use to walk."]

  - id: noun-like-verb-without-to
    topic: infinitive-or-gerund
    match:
      - "trigger:(VERB[lemma=want|prefer|decide|hope] | would|'d ADV? like|love) verb:@stay|travel|sleep|play|visit|swim|talk|walk|look|try|study|shout|thank|ask|change|return[!VERB] before(ADP[word!=of] | DET|PRON|ADV|PROPN | [language|sport|school-subject])"
      - 'trigger:@VERB[lemma=decide|refuse|hope|manage|promise|agree|try] verb:study|visit|watch|play|travel|work|stay|help|call|change|start|stop|move|cook|book|rent|answer|use|open|phone|walk[!VERB] before(ADP[word!=of] | DET|PRON|ADV|PROPN | [language|sport|school-subject] | after(decide|decided|decides ANY) NOUN)'
    unless:
      - why: sleep and change can be things that one wants
        is: {verb: "sleep|change"}
        followed-by: not-before(DET | in NP[kind=place])
      - why: one can refuse or promise help or work
        is: {verb: 'help|work'}
        followed-by: 'ADP|ADV'
    underline: verb
    fix: "to {verb}"
    message: After “{trigger}” the next verb needs “to”.
    wrong: ["I would prefer [stay → to stay] in hotels.", "I decided [study → to study] law.", "I would like [visit → to visit] Peru."]
    right: ["People want change in politics."]

  - id: bare-infinitive-after-noun
    topic: infinitive-or-gerund
    match: "trigger:@chance|opportunity|permission|ability|pleasure verb:VERB[form=base form!=participle usually=VERB !modal] before(DET|PRON|ADP)"
    if:
      - preceded-by: VERB[lemma=have|get|give|be] PRON? DET? ADJ{0,2}
    underline: verb
    fix: "to {verb}"
    message: After “{trigger}” the verb needs “to”.
    wrong: ["We had the chance [meet → to meet] her."]
    right: ["People who take a chance win."]

  - id: ing-in-joined-infinitive
    topic: infinitive-or-gerund
    match: "(to | VERB[modal] ADV?) first:VERB[form=base lemma!=be|go|have|try|do|start|stop|like|enjoy|love|prefer|choose|practise|practice|include|spend] [!VERB !PUNCT !CCONJ !SCONJ !clause-start word!=for|of|by|in|like|as|about|with|without|from]{0,4} link:@and|or verb:VERB[form=ing usually=VERB] before(DET|PRON)"
    unless:
      - why: the second verb may be joined to an earlier -ing form
        earlier: "[form=ing]"
      - why: the -ing form is the subject of a new clause
        later: VG[finite]
        barrier: PUNCT | [clause-start]
    underline: verb
    fix: "{verb form=base}"
    message: Verbs joined by “{link}” take the same form, here that of “{first}”.
    wrong: ["I want to sell the car and [buying → buy] a bike."]
    right: ["I like trying to cook and eating the result."]

  - id: would-be-appreciate
    priority: 3
    match: "i|we would|will|'d|'ll ADV? be:be ADV{0,2} @appreciate|like|prefer|enjoy|agree|need|want[any-reading] before(if|it|your | to VERB)"
    fix: {be: ""}
    message: The main verb comes straight after the modal, with no “be”.
    wrong: ["We would [be → ] appreciate it."]
    right: ["We would be like them."]

  - id: gerund-after-feeling
    topic: infinitive-or-gerund
    match: "VERB[lemma=be] ADV{0,2} word:@happy|glad|pleased|delighted|surprised|honoured|honored rest:(for|in verb:VERB[form=ing])"
    underline: rest
    fix: "to {verb form=base}"
    message: After “{word}”, give the reason with “to” and the base form.
    wrong: ["I was glad [for meeting → to meet] her."]
    right: ["I was glad to meet her."]

  - id: gerund-after-help
    topic: infinitive-or-gerund
    match: "word:@VERB[lemma=help] verb:VERB[form=ing in!=NP] before(DET|PRON|up)"
    unless:
      - why: “can't help” takes the -ing form
        preceded-by: (not|n't|cannot|hardly|never|scarcely|can|could ADV?)
    underline: verb
    fix: ["{verb form=base}", "to {verb form=base}"]
    message: After “{word}” use the base form, with or without “to”.
    wrong: ["We helped [washing → wash] the car."]
    right: ["I can't help liking her."]

  - id: base-after-spending-time
    topic: infinitive-or-gerund
    match: "word:@VERB[lemma=spend|waste] time:NP[kind=time] verb:VERB[form=base form!=participle usually=VERB !auxiliary !modal]"
    unless:
      - why: the first verb is in a relative clause
        preceded-by: who|that|which
    underline: verb
    fix: "{verb form=ing}"
    message: After “{word} {time}” the next verb ends in -ing.
    wrong: ["She spends hours [listen → listening] to music."]
    right: ["People who waste time get poor marks."]
maps:
  subject: {me: I, us: we, you: you}
  object: {i: me, you: you, he: him, she: her, we: us, they: them}
