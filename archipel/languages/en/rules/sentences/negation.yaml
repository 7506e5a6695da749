# Do in negatives, and double negatives.
group: sentences
type: negation
topic: negation
patterns:
  plain-verb: VERB[form=base form!=participle usually=VERB could!=ADJ word!=like|allow|suppose|use|worry|please|satisfy|mean]
  # Neither a set phrase nor a new clause goes on from the second negative.
  negative-over: not-before(but | NOUN? <mid-adverb>? VG[finite])
automata:
  - id: negative-without-do
    match:
      - "<clause-start> subject:NP[role=subject word!=will] group:(@not|no verb:VERB[tense=present|past !modal lemma!=be])"
      - "<clause-start> subject:i|we|they|he|she group:(@not|no verb:[any-reading VERB tense=present !modal word=like|want|know|have|understand|need|think|speak])"
    underline: group
    fix: "{verb from=VERB lemma=do agree=subject} not {verb from=VERB form=base}"
    message: To make “{verb}” negative, put a form of “do” before “not”.
    wrong: ["They [not like → do not like] fish.", "I [no like → do not like] fish."]
    right: ["Why not take a taxi?"]

  - id: be-for-do-in-negative
    topic: sentence-structure
    match:
      - "<personal-subject> be:am|is|are|was|were @not|n't ADV? verb:<plain-verb>"
      - '<sentence-start> (where|when|why|what|how)? be:@am|is|are|was|were <personal-subject> verb:<plain-verb> before(ANY* "?")'
    priority: 2
    if:
      - is: {verb: "[stative|reporting|intransitive] | have|depend|work|enjoy|live|speak"}
    underline: be
    fix: "{be lemma=do}"
    aliases:
      be-for-do-in-question: {of: verb, preceded-by: <personal-subject>}
    message: Negatives and questions with “{verb}” are made with “do”, not with “be”.
    wrong: ["We [are → do] not know the way.", "[Are → Do] you want some tea?"]
    right: ["She is not like me.", "Are you like your father?"]

  - id: have-not-for-do-not-have
    match: "i|we|you|they|he|she group:(have:@have|has|had not|n't) before(a|an | to VERB[form=base])"
    unless:
      - why: these are set phrases
        followed-by: a clue|care|penny|chance|single
        example: I haven't a clue.
    underline: group
    fix: "{have lemma=do} not have"
    message: When “have” is the main verb, its negative is made with “do”.
    wrong: ["We [have not → do not have] a car."]
    right: ["We haven't got a car."]

  - id: do-before-modal
    match: "group:(do|does|did @not|n't modal:can|could|must|should|will|would) before(VERB[form=base])"
    unless:
      - why: do ends a clause inside the subject
        preceded-by: who|that|which
    underline: group
    fix: "{modal map=negative}"
    message: “{modal}” makes its own negative, without “do”.
    wrong: ["I [don't can → cannot] swim."]
    right: ["Those who don't can leave."]

  - id: double-negative
    match:
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? (me|him|her|us|them|you|it)? to|with|about|at|of? word:@nothing|nobody|nowhere <negative-over>"
      - "negative:(not|n't|never|cannot) ADV? VERB{0,1} VERB[lemma!=say|take] (to VERB)? word:@no before(NOUN|ADJ) not-before(one|matter|doubt|longer) <negative-over>"
      - "negative:(not|n't|never|cannot) ADV? VERB{1,2} (to VERB)? to|with|about|at? extra:no word:@one not-before(NOUN) <negative-over>"
      - "negative:without VERB[form=ing]? word:@nothing|nobody|no <negative-over>"
      - "VERB[lemma=be] negative:n't word:@nothing|nobody <negative-over>"
      - '<clause-start> negative:nobody ADV? VERB{1,2} (me|him|her|us|them|you)? word:@nothing <negative-over>'
      - "VERB[modal|auxiliary] negative:not|n't word:@never"
      - 'negative:not|n''t|never [!PUNCT !CCONJ word!=neither]{1,7} word:@neither before("."|"!")'
    unless:
      - why: one can refuse to do nothing
        of: word
        preceded-by: (can|ca|could not|n't | cannot) (just|simply)? do
        followed-by: while|when|and
        example: We cannot do nothing while people starve.
    fix: {word: "{word map=open}", extra: ""}
    aliases:
      double-negative-no-one: {matched: extra}
      not-with-never: {is: {word: never}}
      neither-for-either: {is: {word: neither}}
    message: “{negative}” already makes the sentence negative, so use “{word map=open}”.
    wrong:
      - She didn't say [nothing → anything].
      - We don't have [no → any] milk.
      - We didn't meet [no one → anyone].
      - I won't [never → ever] forget it.
      - I don't like it [neither → either].
    right: ["I didn't come for nothing.", "I don't think nobody cares.", "I don't think no one cares.", "I will never forget it.", "I like neither.", "She won't take no for an answer."]

  - id: negative-after-nobody
    match: "<clause-start> subject:@nobody|nothing group:(aux:VERB[modal|auxiliary lemma!=do] not|n't)"
    underline: group
    fix: "{aux}"
    message: “{subject}” is already negative, so the verb takes no “not”.
    wrong: ["Nobody [couldn't → could] help."]
    right: ["Nobody could help."]

  - id: no-for-not
    match:
      - VERB[lemma=be] word:@no before(enough|a|an|the|very|much|many|so|too|always|only|really|yet | at all) not-before(very ADJ NOUN | a priori | ANY "-")
      - not-after(there) VERB[lemma=be] word:@no before(ADJ[degree!=comparative word!=good|different|more|less|fun|other|secret] (<sentence-end> | to|for|that|at|in|with|because))
      - i|we|you|he|she|they|it VERB[lemma=be] word:@no before(VERB[form=participle|ing] (to|PUNCT))
      - (VERB[modal] | i|we|you|he|she|they|it do|does|did) word:@no before(VERB[form=base usually=VERB word!=doubt|more])
      - whether|if [!PUNCT]{1,12} or word:@no before("."|"?") not-after(yes or no)
    underline: word
    fix: not
    message: “No” goes straight before a noun. Here the negative word is “not”.
    wrong: ["It is [no → not] very far.", "It is [no → not] possible to park here.", "I can [no → not] understand it."]
    right: ["There is no denying it.", "It is no good.", "It is no bigger than a coin.", "He will no doubt come."]

maps:
  open: {nothing: anything, nobody: anybody, nowhere: anywhere, no: any, one: anyone, never: ever, neither: either}
  negative: {can: cannot, could: could not, must: must not, should: should not, will: will not, would: would not}
