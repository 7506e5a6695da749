# An adjective where an adverb is needed, and the reverse.
group: adjectives-adverbs
type: word-form
topic: adjective-or-adverb
classes:
  of-manner: >-
    bad easy quick slow careful quiet clear correct perfect proper fluent polite rude serious different strange calm
    happy angry efficient effective safe regular frequent rapid immediate complete dramatic significant constant
    successful comfortable beautiful nice patient independent automatic sudden gentle heavy honest normal separate
    accurate careless dangerous peaceful professional smooth neat healthy marvellous brilliant uncomfortable terrible
    wonderful excellent active adequate aggressive appropriate attentive brave cheap cheerful clever confident
    considerable consistent continuous convenient creative drastic equal fair firm formal gradual graceful illegal
    incorrect intensive legal logical loose manual natural negative nervous noisy permanent personal physical poor
    positive precise prompt rare reliable responsible secret secure severe sharp silent slight soft steady strict
    strong substantial sufficient temporary thorough violent wise
  done-somehow: >-
    speak talk write read drive work sing dance play walk run eat learn understand explain behave react answer listen
    change increase improve travel communicate think dress treat organise organize sleep swim cook breathe study know
    move use do solve finish pronounce spell perform act live climb paint draw teach describe respond reply decrease
    rise drop decline develop spread steal access hear see operate function
  # Adjectives that tell how often, how surely or how much, once they have -ly.
  of-time: >-
    usual final recent actual probable immediate eventual general occasional certain definite obvious basic current
    previous sincere main simple exact
  intensifying: >-
    absolute complete extreme real total incredible terrible particular relative perfect entire definite high true full
    especial reasonable equal significant slight considerable remarkable exceptional unbelievable comparative
    increasing sufficient
  of-respect: >-
    economic financial physical mental environmental political social technical technological emotional cultural
    ecological statistical psychological scientific academic historical
maps:
  in-ly: {high: highly, wide: widely, deep: deeply}
patterns:
  degree: (very|so|too|quite|really|more|less|extremely|pretty|rather | much more | very very)
  plain-quality: hot|long|big|small|large|high|low|good|bad|cheap|expensive|easy|difficult|hard|important|popular|talented|beautiful|new|different|simple|short|fast|common|useful|rare
  no-noun: >-
    before(PUNCT[word!=","|-|/] | END | ADP[word!=of] | SCONJ | enough|when|but|now|than|as | ","? and|but|so|because PRON |
    "," PRON|DET|SCONJ | and ADV[spelled=*ly] | yesterday|today|last|this|every)
  short-object: (it|them|him|her|me|us|you|this|everything | PRON[case=reflexive] | [language|sport] | DET NOUN | NOUN[number=plur])
conditions:
  belongs-to-an-earlier-verb:
    why: the adjective goes with an earlier verb, and this one only names an activity
    example: They find living together comfortable.
    any:
      - {of: verb, earlier: "[lemma=make|find|keep|consider|leave]", barrier: PUNCT|CCONJ|SCONJ}
      - {of: verb, preceded-by: "DET | <clause-start> VERB[lemma=be]", not: {is: {verb: "[has=subject]"}}}
      - {of: verb, preceded-by: "<sentence-start> VERB[lemma=be] NP NP"}
automata:
  - id: good-for-well
    match:
      - verb:VERB[done-somehow lemma!=do|think|use] (<short-object> <degree>? | <degree> | together)? word:@good <no-noun>
      - verb:VERB[lemma=do] (<short-object> <degree> | it | <degree>) word:@good <no-noun>
      - verb:VERB[lemma=go] <degree>? word:@good before("."|"!"|",")
      - verb:VERB[done-somehow has=subject] <short-object>? as word:@good as
      - how:how word:@good i|you|he|she|we|they can|could? verb:VERB[done-somehow lemma!=think]
    unless:
      - {use: belongs-to-an-earlier-verb, example: "Is swimming good for you?"}
    aliases: {how-good-with-action: {matched: how}}
    underline: word
    fix: "well"
    message: To say how something is done, use the adverb “well”. “{word}” is an adjective.
    wrong:
      - "She sings very [good → well]."
      - "I don't know him [good → well]."
      - "They are playing [good → well]."
      - "Tell me how [good → well] you can swim."
      - "I can't cook as [good → well] as my father."
    right: ["The soup tastes good.", "They do good in the world.", "How good you are!"]

  - id: well-for-good
    match:
      - NP[!human] <mid-adverb>? verb:VERB[lemma=smell|taste|sound] <degree>? word:@well before("."|"!"|",")
      - verb:VERB[lemma=be|have] not|n't? a <degree>? word:@well before(NOUN[usually=NOUN human] | idea|time|job|way|place|experience)
      - verb:VERB[lemma=be] not|n't? <degree>? word:@well before(at [spelled=*ing] | at [sport|language|school-subject])
    unless:
      - {why: an animal has these senses itself, is: {verb: "after([animal] ADV?) ANY"}, example: Dogs smell well.}
    underline: word
    fix: "good"
    message: After “{verb}”, use an adjective to say what something is like. “{word}” is an adverb.
    wrong: ["This bread tastes [well → good].", "She is a very [well → good] dancer.", "He is [well → good] at drawing."]
    right: ["It smells as well."]

  - id: adjective-after-action-verb
    match:
      - verb:VERB[done-somehow in!=NP] (<short-object>? <degree>? | PRON? as) word:@[of-manner degree=positive could=ADJ] <no-noun>
      - verb:VERB[heads=VG takes=anything takes!=adjective|object+adjective takes=alone !auxiliary] <degree>? word:@ADJ[of-manner degree=positive could!=NOUN] <no-noun>
      - verb:VERB[heads=VG takes=object takes!=object+adjective|adjective|that|object+object !auxiliary] <short-object> <degree> word:@[of-manner degree=positive could=ADJ] <no-noun>
      - verb:VERB[lemma=take] <short-object> <degree>? word:@serious|personal <no-noun>
    unless:
      - {use: belongs-to-an-earlier-verb, example: They find travelling comfortable.}
      - why: do somebody something is a slip for make
        is: {verb: "[lemma=do|drive]"}
        of: verb
        followed-by: me|him|her|us|them
        example: The noise drives me nervous.
      - why: these verbs take this adjective, or it describes the subject
        example: Let's play safe.
        any:
          - is: {verb: "[lemma=play|think]", word: "safe|nice|strange|normal|easy|correct|proper|fair|positive|negative|clever|loose"}
          - is: {verb: "[lemma=act|sleep|breathe|work|run|dress]", word: "normal|natural|easy|loose|clear|nervous|formal|brave"}
          - is: {word: "after(DET NOUN) fair|secret|manual"}
          - is: {word: "happy|poor|safe|angry|healthy|nervous|confident|cheap|equal|strong|firm|secret"}
            not: {is: {verb: "[lemma=live|eat|drive|travel|move|speak|talk|sing|dance|play|treat]"}}
    aliases:
      adjective-after-verb-of-manner: {is: {verb: "[lemma=sing|talk|speak|act|behave|perform|live|dance|communicate|sleep|climb]"}}
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: “{word}” tells how the action “{verb}” is done, so it should be an adverb.
    wrong:
      - "He drives very [careful → carefully]."
      - "She sang so [beautiful → beautifully]."
      - "Prices rose [sharp → sharply] in May."
      - "Please reply as [quick → quickly] as you can."
      - "Nobody takes him [serious → seriously]."
    right: ["He seems very careful.", "It makes my work easy.", "We arrived safe and sound."]

  - id: adjective-before-adjective
    match:
      - after(VERB[linking] not|n't|also? | VERB[lemma=be] <personal-subject>) word:@[intensifying could=ADJ degree=positive] next:(ADJ[!quantifier] | VERB[form=participle word!=compared|given|considered]) not-before(NOUN|ADJ|PROPN | "-" | ","|and ADJ NOUN)
      - after(VERB[linking] not|n't|also|more|very?) word:@[of-respect could=ADJ] next:([usually=ADJ !quantifier !of-respect] | VERB[form=participle]) not-before(NOUN|ADJ|PROPN | "-" | ","|and ADJ NOUN)
      - after(VERB[lemma=be|have] not|n't|also|very?) word:@[of-manner|of-time could=ADJ could!=VERB degree=positive word!=safe|happy|nervous|comfortable|patient|silent|nice|brave|confident|secure|rude|polite|angry|healthy|uncomfortable|cheap|rare|secret|certain] next:VERB[form=participle form!=base word!=compared|based|given|considered|provided] not-before(NOUN|ADJ|PROPN | "-")
      - word:@absolute|complete|extreme|total|incredible|relative|slight|entire next:different|new|wrong|free|important|difficult|beautiful|good|expensive|other|cheap|high|low|small|large|easy|unknown|higher|lower
      - a|an word:@extreme|absolute|incredible|relative|complete|total|amazing|surprising|unbelievable|exceptional|remarkable|comparative next:<plain-quality> before(NOUN)
      - VERB[linking] not|n't? word:@surprising|amazing|shocking|increasing|awful next:<plain-quality> not-before(NOUN|ADJ)
      - word:@serious|severe|bad|slight|heavy next:injured|damaged|hurt|wounded|ill|affected|polluted|burnt not-before(NOUN|ADJ)
      - word:@happy next:married not-before(NOUN|ADJ | or)
      - subject:(i|we would|'d|will?) word:@great|deep next:appreciate|regret|admire|value
      - subject:(<clause-start> DET ADJ? NOUN) word:@slow|quick|gradual|steady|sharp|rapid|slight|sudden|significant|dramatic|constant next:increased|decreased|rose|fell|grew|dropped|declined|changed|improved
      - word:@high next:efficient|effective|successful|unlikely|likely|competitive|motivated|educated
      - word:@wide next:used|known|accepted
      - word:@good|bad next:organised|organized|paid|known|dressed|prepared|educated|equipped|written|designed|trained
      - word:@reasonable|special|environmental|high|new|fresh next:priced|designed|friendly|qualified|skilled|recommended|developed not-before(cars|products|materials)
      - subject:(i|we|they|he|she | VERB[modal] not|n't? | i|we|they|you have|'ve | <clause-start> you|it | i|we|they do|did not|n't) word:@[of-manner|intensifying|of-time degree=positive any-reading usually=ADJ could!=VERB] next:VERB[usually=VERB] not-after(<clause-start> VERB[lemma=be] ANY{3})
    aliases: {adjective-before-verb: {matched: subject}}
    underline: word
    fix: ["{word map=in-ly}", "{word as=ADV from=ADJ}"]
    message: “{word}” describes “{next}”, which is not a noun, so it should be an adverb.
    wrong:
      - "The test was [absolute → absolutely] wrong."
      - "It is a [high → highly] efficient engine."
      - "You can [easy → easily] find it."
      - "She is [financial → financially] independent."
      - "The samples were [careful → carefully] weighed."
    right: ["It was real hard work.", "You can easily find it.", "Are they happy living there?"]

  - id: adjective-opens-sentence
    match: >-
      after(<sentence-start> and|but|so?) word:@unfortunate|fortunate|final|sudden|actual|personal|obvious|basic|general|usual|recent|lucky|hopeful|natural|consequent|additional|eventual|normal|current|apparent|definite|honest|initial|probable|similar|unlucky|immediate|subsequent|previous
      before("," not-before(ADJ | VERB[form=ing|participle]) | i|we|it|there|they|he|she|you | speaking)
    unless:
      - {why: lucky you is an exclamation, is: {word: lucky|unlucky}, followed-by: you, example: "Lucky you!"}
    fix: "{word as=ADV from=ADJ}"
    message: A word that comments on the whole sentence is an adverb, but “{word}” is an adjective.
    wrong: ["[Unfortunate → Unfortunately], it rained.", "[General → Generally] speaking, it works."]
    right: ["Sudden, heavy rain fell."]

  - id: adverb-before-noun
    match:
      - after(DET[word!=that|this|all|both|each|some|any|these|those|what|which|no|either|neither|enough] very?) word:@ADV[spelled=*ly could!=ADJ !focus-adverb word!=nearly|approximately|roughly] noun:NOUN[usually=NOUN could!=ADJ spelled!=*ing]
      - after(a|an very|more?) word:@[spelled=*ly could=ADV could!=ADJ could!=NOUN word!=nearly|approximately|roughly] noun:NOUN[could!=ADJ form!=ing|participle spelled!=*ing|*ed] before(PUNCT[word!=-] | ADP|SCONJ|CCONJ | which|that|to)
      - after(a|an) word:@[spelled=*ly could=ADV could!=ADJ could!=NOUN !focus-adverb word!=nearly] noun:[could=NOUN could!=ADJ form=base any-reading form!=participle] before(in|of|to|from | "."|",")
      - after(VERB[lemma=have] | with|of) word:@ADV[manner-adverb|degree-adverb spelled=*ly could!=ADJ !focus-adverb word!=nearly|hardly|roughly|barely|really] noun:NOUN[usually=NOUN could!=ADJ form!=ing|participle spelled!=*ing|*ed] before(PUNCT[word!=-] | ADP|to)
    aliases: {adverb-in-ly-before-noun: {is: {word: fully|really|completely|totally|perfectly|absolutely|extremely}}}
    underline: word
    fix: "{word as=ADJ from=ADV}"
    message: “{word}” describes the noun “{noun}”, so it should be an adjective.
    wrong: ["We had a [terribly → terrible] day.", "I want a [fully → full] refund."]
    right: ["It is a friendly town.", "It is a fully equipped flat."]

  - id: adverb-after-linking-verb
    match:
      - after(VERB[lemma=be|seem|become|sound|taste|smell|feel] not|n't? (<degree> | almost|also|always)?) word:@ADV[spelled=*ly could!=ADJ !focus-adverb !frequency-adverb !time-adverb !connective !comment-adverb !degree-adverb word!=poorly|strongly|deeply|differently|respectively|approximately|roughly|directly] before("."|"!" | for|because | to VERB[form=base !auxiliary] | and ADJ | "," and|but)
      - after(VERB[lemma=be] not|n't? (<degree> | almost)?) word:@perfectly|possibly|reasonably|naturally|probably before("."|"!" | and it|i|we)
      - after(VERB[lemma=look] <degree>?) word:@beautifully|wonderfully|nicely|terribly|awfully|greatly|amazingly|perfectly|elegantly|attractively before("."|"!"|","|tonight|today|in)
      - after((to | VERB[modal] | please | START) be <degree>?) word:@carefully|patiently|politely|honestly|nicely before(on|with|about|when|to|at)
      - after(it is|was|'s not|n't?) word:@possibly|obviously|clearly|necessarily|importantly|naturally|surprisingly|evidently|unfortunately before(that (it|i|we|they|he|she|you|there | DET|ADJ|NOUN [!PUNCT]* VERB) | to VERB[form=base lemma!=be])
      - made:([lemma=make] (life|lives|things|us|me|people | my|our|your|their ADJ? life|lives|work|job)) more|much|very|so? word:@ADV[manner-adverb spelled=*ly] before(PUNCT|CCONJ | to|for|than) not-after(things ANY{1,2})
      - made:([lemma=make] it) more|much|very|so? word:@easily|possibly|conveniently|comfortably before(to VERB | for NP to)
      - phrase:(as soon|much|quickly|fast|early|often|many|long as) word:@possibly not-before(VERB|PRON)
      - phrase:as|than word:@usually|normally before(PUNCT | i|we|he|she|they)
      - phrase:(<sentence-start> to be) word:@honestly|frankly|precisely|exactly|briefly
      - phrase:(would|will|'d|'ll be very?) word:@gladly|happily|gratefully before(to|if)
      - phrase:in word:@generally|particularly before(PUNCT | i|we|it|they)
    unless:
      - why: the adverb belongs to an earlier verb
        example: Tell me where it is quickly.
        not: {any: [{matched: made}, {matched: phrase}]}
        earlier: VERB[!linking !modal !auxiliary lemma!=think|know|believe|say|hope]
        barrier: PUNCT | CCONJ | because|that|so
    aliases:
      adverb-after-make-and-object: {matched: made}
      adverb-in-phrase-with-adjective: {matched: phrase}
    underline: word
    fix: "{word as=ADJ from=ADV}"
    message: “{word}” is an adverb, which says how something is done. Here you need the adjective.
    wrong:
      - "The sofa is very [comfortably → comfortable]."
      - "Phones make our life [easily → easy]."
      - "Reply as soon as [possibly → possible]."
    right: ["She was sitting comfortably.", "We made it safely to the shore.", "He came as usual."]

  - id: hardly-for-hard
    match: $before word:@$wrong $after
    underline: word
    fix: $right
    message: “{word}” has another meaning. The adverb that you need here is “$right”.
    table:
      columns: [wrong, right, before, after, alias]
      rows:
        - [hardly, hard, "VERB[lemma=work|study|try|train|practise|practice|rain|fight|think|push] <degree>?", "not-before(ever|any|at|anything|anywhere | DET|VERB)", ""]
        - [later, late, "VERB[lemma=be] about|nearly|almost? NUM{1,2} minutes", before(for), later-for-late]
        - [later|lately, late, too|very, "", later-for-late]
        - [lately, late, "VERB[lemma=be] so?", "before(for NP[lemma=school|work|class|lesson|meeting|train|appointment])", later-for-late]
        - [highly, high, "VERB[lemma=fly|jump|climb] <degree>?", "before(PUNCT|ADP)", ""]
        - [nearly, near, "VERB[lemma=live|be]", "before(the|my|our|your [place] PUNCT)", ""]
    wrong: ["She works very [hardly → hard].", "We came home very [lately → late]."]
    right: ["She works hardly any hours.", "Ten minutes later, we left."]

  - id: faithful-in-letter-ending
    level: sure
    match: yours word:@faithful|sincere before((PUNCT | END | PROPN))
    underline: word
    fix: "{word as=ADV from=ADJ}"
    message: A letter ends with an adverb after “Yours”, but “{word}” is an adjective.
    wrong: ["Yours [sincere → sincerely],"]
    right: ["Yours sincerely,"]
