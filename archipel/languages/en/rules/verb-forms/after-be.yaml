# The forms that follow be.
group: verb-forms
type: verb-form
topic: verb-forms
classes:
  # Verbs whose base form is also an adjective or adverb that can follow be.
  also-adjective: open close clean clear free complete empty dry warm cool calm correct like live last long mean own right
    wrong fit present separate slow perfect welcome awake back down up out over fine fast quiet content direct alert
    busy ready smooth sound spare thin tidy wet secure mature average top worth home okay till please upset double
    square round key advance better lower subject suspect express appropriate approximate elaborate moderate fancy
  # Verbs whose participle after be describes the subject, with no object.
  state-participle: allow suppose bear interest surprise disappoint please satisfy excite worry scare shock bore tire
    confuse embarrass annoy amaze impress marry use concern relax involve locate situate base call crowd depress
    frighten delight convince prepare stress dress oblige force determine accustom addict honor honour thrill
  active-by-nature: want like love hate prefer need know think believe hope agree disagree depend belong seem mean
    understand remember wish enjoy have get feel consist exist happen apologise apologize
patterns:
  plain-subject: (i|we|they|he|she | <clause-start> you)
  be: be:@am|is|are|was|were|'m|'re
  bare-verb: VERB[form=base form!=participle form!=past !also-adjective !modal lemma!=be]
automata:
  - id: been-for-being
    match: "be:am|is|are|was|were|'m|'re not|n't? verb:@been before(VERB[form=participle])"
    underline: verb
    fix: being
    message: “Been” follows “have”. After “{be}”, an action in progress takes “being”.
    wrong: ["The road is [been → being] repaired."]
    right: ["The road has been repaired."]

  - id: past-after-be
    topic: passive
    match:
      - "be:@VERB[lemma=be word!='s] <verb-gap> verb:VERB[form=past form!=participle transitive !modal !auxiliary word!=broke]"
      - 'be:VERB[lemma=be] <verb-gap> verb:@broke before(by|into)'
    unless:
      - why: with an object the verb is active
        followed-by: NP[kind!=time]
      - why: be ends a clause inside the subject
        of: be
        preceded-by: "[wh-word] NP"
    underline: verb
    fix: "{verb from=VERB form=participle}"
    message: A passive takes the past participle, “{verb from=VERB form=participle}”. “{verb}” is the past simple.
    wrong: ["My bike was [stole → stolen] last night."]
    right: ["I was broke."]

  - id: base-for-state-participle
    level: sure
    priority: 2
    topic: passive
    match:
      - "<plain-subject> VERB[lemma=be] <verb-gap> very|so|too|quite? verb:@[any-reading state-participle form=base word!=bear|call|use] before(to|in|with|about|by|at|that|because|when | PUNCT)"
      - "VERB[lemma=be] <verb-gap> verb:@allow|suppose|oblige|locate|situate|involve|accustom before(to|in|at|near|on)"
    unless:
      - why: the subject announces an action
        earlier: VERB[lemma=do] is|was
    underline: verb
    fix: "{verb map=participle}"
    message: After “be” this word describes a state, and needs the ending -ed.
    wrong: ["We are not [allow → allowed] to smoke.", "She was [surprise → surprised] to see me."]
    right: ["It was a surprise to see her."]

  - id: base-for-passive
    topic: passive
    match:
      - "be:@VERB[word=be|been|being] <verb-gap> verb:<bare-verb> not-before(NP[kind!=time])"
      - "not-after(i|we|you|he|she|they|there) be:@is|are|was|were <verb-gap> verb:<bare-verb> not-before(NP[kind!=time])"
      - "be:@VERB[lemma=be] <verb-gap> verb:<bare-verb> before(by)"
    if:
      - is: {verb: "[transitive lemma!=agree|have|want|like|feel|get|think|keep|choose|play|suffer|suit|communicate|start]"}
    unless:
      - why: the subject announces an action
        of: be
        preceded-by: <announcing-subject> VERB[modal]?
      - why: after such a subject the word is a noun
        of: be
        preceded-by: "[lemma=key|answer|problem|reason|secret|solution|goal|aim|thing|point|issue|result]"
      - why: after it, this or that, the name of a feeling is a noun
        is: {verb: love|hate|fear|hope|trust|respect}
        of: be
        preceded-by: it|this|that VERB[modal]? have|has|had?
      - why: in a question the word after be is its subject
        of: be
        preceded-by: <clause-start> [wh-word]?
    underline: verb
    fix: ["{verb form=participle}", "{verb form=ing}"]
    message: “{be}” cannot be followed by a base form. A passive takes the past participle, “{verb form=participle}”.
    wrong: ["The bridge was [build → built] in 1900.", "It can be [use → used] at home."]
    right: ["All she does is complain.", "The shop is open.", "It was love at first sight."]

  - id: be-before-state-verb
    topic: present-tenses
    match: "(<plain-subject> | NP[role=subject]) <verb-gap> all:(<be> gap:(<mid-adverb>?) verb:VERB[active-by-nature form=base|third form!=participle word!=like|mean])"
    unless:
      - why: the subject announces an action
        of: be
        preceded-by: <announcing-subject>
      - why: a negative needs do
        contains: {all: "not|n't"}
      - why: the word is a noun
        is: {verb: 'love|hate|hope|need'}
        of: be
        preceded-by: '(it|this|that | NP[!human])'
        followed-by: 'ANY not-before(DET|PRON)'
    underline: all
    fix: "{gap} {verb like=be}"
    message: “{verb}” is a verb by itself, so it needs no “{be}” before it.
    wrong: ["It [is depend → depends] on the price.", "We [are want → want] a room."]
    right: ["She is like her mother.", "All you do is think.", "It was love at first sight."]

  - id: base-for-progressive
    topic: present-tenses
    match:
      - "<plain-subject> <be> <verb-gap> verb:<bare-verb>"
      - "VERB[lemma=have] <verb-gap> be:@been <verb-gap> verb:VERB[form=base form!=participle !also-adjective lemma!=be] before(NP | for|since)"
    priority: 1
    unless:
      - why: these verbs are seldom progressive
        is: {verb: "[active-by-nature|state-participle]"}
      - why: an agent shows a passive
        followed-by: by
      - why: be ends a clause inside the subject
        preceded-by: "[wh-word]"
    underline: verb
    fix: ["{verb form=ing}", "{verb form=participle}"]
    message: “{be}” cannot be followed by a base form. For an action in progress, use “{verb form=ing}”.
    wrong: ["I am [write → writing] about your advert."]
    right: ["I am free on Monday."]
maps:
  participle: {allow: allowed, suppose: supposed, interest: interested, surprise: surprised, disappoint: disappointed,
    please: pleased, satisfy: satisfied, excite: excited, worry: worried, scare: scared, shock: shocked, bore: bored,
    tire: tired, confuse: confused, embarrass: embarrassed, annoy: annoyed, amaze: amazed, impress: impressed,
    marry: married, concern: concerned, relax: relaxed, involve: involved, locate: located, situate: situated,
    depress: depressed, frighten: frightened, delight: delighted, convince: convinced, prepare: prepared,
    stress: stressed, dress: dressed, oblige: obliged, force: forced, determine: determined, accustom: accustomed,
    addict: addicted, honor: honored, honour: honoured, thrill: thrilled}
