# The forms that follow be.
group: verb-forms
type: verb-form
topic: passive
classes:
  # Verbs whose base form is also an adjective or adverb that can follow be.
  also-adjective: open close clean clear free complete empty dry warm cool calm correct like live last long mean own right
    wrong fit present separate slow perfect welcome awake back down up out over fine fast quiet content direct alert
    busy ready smooth sound spare thin tidy wet secure mature average top worth home okay till please upset double
    square round key advance better lower subject suspect express appropriate approximate elaborate moderate fancy
  active-by-nature: want like love hate prefer need know think believe hope agree disagree depend belong seem mean
    understand remember wish enjoy have get feel consist exist happen apologise apologize contain appear appreciate keep
    remain tend lead
patterns:
  plain-subject: (i|we|they|he|she | <clause-start> you)
  be: be:@am|is|are|was|were|'m|'re
  bare-verb: (VERB[form=base form!=participle form!=past !also-adjective !modal lemma!=be|do] | not-before([form=participle]) <seldom-noun> not-after(be|do) not-before("-"))
  action-noun: NOUN[lemma=key|answer|problem|secret|solution|goal|aim|thing|point|way|step|idea|job|plan|duty|dream|hobby|advice|option|purpose|task|target|ambition|wish|choice|chance|alternative|objective|role|mission|intention|suggestion]
conditions:
  subject-names-an-action:
    why: the verb says what the subject is, and needs to
    example: Our aim is [win].
    of: be
    preceded-by: <action-noun> PP{0,2}
automata:
  - id: base-as-complement
    topic: infinitive-or-gerund
    priority: 1
    match: "noun:<action-noun> PP{0,2} VERB[modal]? be:@is|was|are|were|be not? verb:<plain-verb> not-after(love|help|exist)"
    unless:
      - why: the verb is a passive
        any: [{followed-by: by}, {is: {noun: "[lemma=problem|job|plan|idea|dream|question|task|work|thing]", verb: "[any-reading transitive]"}, followed-by: PUNCT|ADP|CCONJ}]
        example: The problem was [solve] in May.
    underline: verb
    fix: ["to {verb}", "{verb from=VERB form=ing}"]
    message: To say what the “{noun}” is, put “to” before the verb, or use its -ing form.
    wrong: ["Our aim is [win → to win] the cup.", "The best solution is [build → to build] a bridge."]
    right: ["The only thing to do is wait.", "The key is practice."]

  - id: been-for-being
    topic: verb-forms
    match: "be:am|is|are|was|were|'m|'re not|n't? verb:@been before(VERB[form=participle])"
    underline: verb
    fix: being
    message: “Been” follows “have”. After “{be}”, an action in progress takes “being”.
    wrong: ["The road is [been → being] repaired."]
    right: ["The road has been repaired."]

  - id: be-before-been
    topic: past-and-present-perfect
    match:
      - "be:am|is|are|was|were|'m|'re <verb-gap> @been not-before(VERB[form=participle])"
      - "<clause-start> be:am|is|are|was|were not|n't? <personal-subject> <verb-gap> @been"
    underline: be
    fix: "{be map=have}"
    message: “Been” follows a form of “have”, not “{be}”.
    wrong: ["They [were → had] been away for a week.", "[Are → Have] you ever been to Peru?"]
    right: ["She's been away for a week."]

  - id: past-after-be
    match:
      - "not-after([wh-word] ADJ? NP) be:@VERB[lemma=be word!='s] <verb-gap> verb:VERB[form=past form!=participle transitive !modal !auxiliary word!=broke] not-before(NP[kind!=time])"
      - "be:VERB[lemma=be] <verb-gap> verb:@broke before(by|into)"
      - "not-after(NOUN NP) be:[lemma=be|have VERB] <verb-gap> regular:@showed|sewed|mowed|sowed"
    fix: {verb: "{verb from=VERB form=participle}", regular: "{regular map=participle}"}
    message: After “{be}” use the past participle. “{verb}{regular}” is the past simple.
    aliases: {past-form-for-participle-in-n: {matched: regular}}
    wrong: ["My bike was [stole → stolen] last night.", "The film was [showed → shown] twice."]
    right: ["I was broke.", "He showed me."]

  - id: base-for-passive
    match:
      - "be:@VERB[word=be|been|being] <verb-gap> verb:<bare-verb> not-before(NP[kind!=time])"
      - "not-after(i|we|you|he|she|they|there | <clause-start> [wh-word]?) be:@is|are|was|were <verb-gap> verb:<bare-verb> not-before(NP[kind!=time])"
      - "be:@VERB[lemma=be] <verb-gap> verb:(<bare-verb> | [any-reading VERB form=base form!=participle transitive !also-adjective !uncountable !mass usually!=ADJ|ADV]) before(by)"
      - "not-after(there <verb-gap>) ([modal] <verb-gap> be:@be | VERB[lemma=have] <verb-gap> be:@been) <verb-gap> verb:[any-reading VERB form=base form!=participle transitive !also-adjective usually=VERB] before(PUNCT[word!=-] | ADP[word!=of] | to | CCONJ | ADV)"
      - "NP[is=subject !human number=plur] be:@are|were <verb-gap> verb:[any-reading VERB form=base form!=participle transitive !also-adjective usually!=ADJ|NOUN|ADV|ADP] before(ADP[word!=of] | PUNCT[word!=-] | using)"
      - '(<sentence-start> | <sentence-start> [wh-word]) be:@is|are|was|were NP[!human size=simple] verb:(<bare-verb> | break) not-before(NP[kind!=time]) before([word!="?"]* "?")'
      - "not-after(there) be:@is|are|was|were|be|been <verb-gap> verb:use|call|name|film|cause|design|place|record|print|plan|cancel|force before(to|as|for|in|by|because | PROPN)"
    if:
      - is: {verb: "[any-reading transitive lemma!=agree|have|want|like|feel|get|think|keep|choose|play|suffer|suit|communicate|start|work|look|try|wait|go|live|concentrate|believe|grow|lead|appreciate|prefer|part]"}
    unless:
      - {use: subject-announces-action, example: All you can do is accept.}
      - {use: subject-names-an-action, example: "The best way is [ask]."}
      - why: the name of a feeling is a noun
        is: {verb: love|hate|fear|hope|trust|respect|help|fashion}
        not: {of: verb, followed-by: by}
        example: It will be help for the poor.
    underline: verb
    fix: ["{verb map=irregular}", "{verb from=VERB form=participle}", "{verb from=VERB form=ing}"]
    message: “{be}” cannot be followed by a base form. A passive takes the past participle, “{verb from=VERB form=participle}”.
    wrong: ["The bridge was [build → built] in 1900.", "It can be [use → used] at home.", "The lesson should be [film → filmed] in May."]
    right: ["The shop is open.", "It was love at first sight."]

  - id: be-before-state-verb
    topic: present-tenses
    priority: 1
    match:
      - "(<plain-subject> | NP[is=subject]) <verb-gap> all:(<be> gap:(ADV[!negative !wh-word]?) verb:VERB[active-by-nature form=base|third form!=participle word!=like|mean|love|hate])"
      - "(<plain-subject> | NP[human]) all:(<be> gap:(ADV[!negative !wh-word]?) verb:love|hate|hope|need|want|prefer|enjoy|agree|disagree|appreciate) before(DET|PRON|to|VERB|that|with)"
      - "(<plain-subject> | NP[is=subject]) all:(<be> gap:([frequency-adverb !negative]) verb:<bare-verb>)"
      - "NP[is=subject] all:(<be> gap:(ADV[!negative !wh-word]?) verb:VERB[form=third could!=NOUN !auxiliary !modal])"
      - "other:(<plain-subject> | NP[is=subject]) all:(<be> gap:(<light-adverb>?) verb:<bare-verb>) before(NP[kind!=time])"
    unless:
      - why: the word is a noun, and a clause about it follows
        is: {verb: "[could=NOUN]"}
        followed-by: <subject-word> VG[finite has!=object] PUNCT
        example: It is help we need.
      - why: with no object, the verb may be a passive
        is: {verb: "[transitive !active-by-nature !motion]"}
        not: {followed-by: NP}
        example: This room is often [use] by guests.
      - {use: subject-names-an-action, example: "My advice is [take] a taxi."}
    if:
      - any: [{not: {matched: other}}, {not: {of: be, preceded-by: i|we|you|they|he|she, any: [{is: {be: "am|'m|are|'re|is"}}, {later: when|while}]}}]
    underline: all
    fix: ["{gap} {verb from=VERB like=be}", "{be} {gap} {verb from=VERB form=ing}"]
    message: “{verb}” is a verb by itself, so it needs no “{be}” before it.
    aliases: {plain-verb-straight-after-be: {matched: other}}
    wrong: ["It [is depend → depends] on the price.", "We [are want → want] a room.", "My aunt [was buy → bought] a flat.", "I [am often go → often go] there."]
    right: ["She is like her mother.", "It was love at first sight."]

  - id: be-not-before-plain-verb
    topic: negation
    priority: 2
    match: "NP[!personal-pronoun] VERB[form=past]? <be> not|n't verb:<bare-verb> after([any-reading intransitive|stative])"
    underline: be
    fix: "{be lemma=do}"
    message: The negative of “{verb}” is made with “do”, not with “{be}”.
    wrong: ["The discounts [were → did] not exist."]
    right: ["They were not ready."]

  - id: base-for-progressive
    topic: present-tenses
    match:
      - "not-after(wherever|whoever|where|what) (<plain-subject> | NP[is=subject human]) <be> <verb-gap> verb:<bare-verb>"
      - "NP[is=subject] <be> <verb-gap> verb:(<bare-verb> after([any-reading intransitive|motion]) | VERB[word=work|look|try|wait|play|suffer|grow])"
      - "i|we|he|she|they <be> <verb-gap> verb:work|study|look|play|travel|plan|stay|walk|talk|watch|drive|sleep|cook|dance|search|visit|use not-before(NOUN | \"-\")"
      - '(<sentence-start> | <sentence-start> [wh-word] [!VERB]{0,2}) <be> not|n''t? (i|we|you|they|he|she | NP[human size=simple]) <verb-gap> verb:(<bare-verb> | do|come|work|study|look|play|wait|stay|talk|watch|live) before([word!="?"]* "?")'
      - "VERB[lemma=have] <verb-gap> be:@been <verb-gap> verb:(VERB[form=base form!=participle !also-adjective lemma!=be] | work|study|play|live|travel) before(NP | for|since|in|here|there|as|with)"
    if:
      - not: {followed-by: by}
      - not: {is: {verb: "[active-by-nature] | dare|thank|hurry"}}
      - not: {use: subject-announces-action, not: {of: be, followed-by: NP}}
    underline: verb
    fix: ["{verb from=VERB form=ing}", "{verb from=VERB form=participle}"]
    message: “{be}” cannot be followed by a base form. For an action in progress, use “{verb from=VERB form=ing}”.
    wrong: ["I am [write → writing] about your advert.", "She is [study → studying] in Bonn.", "Where is she [go → going]?"]
    right: ["I am free on Monday."]
maps:
  irregular: {show: shown, bore: boring}
  have: {am: have, is: has, are: have, was: had, were: had, "'m": "'ve", "'re": "'ve"}
  participle: {showed: shown, sewed: sewn, mowed: mown, sowed: sown}
