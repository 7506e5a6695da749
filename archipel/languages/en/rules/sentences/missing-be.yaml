# Clauses that lack the verb be.
group: sentences
type: sentence
topic: sentence-structure
classes:
  state-adjective: >-
    happy glad sorry afraid keen good bad able unable sure ready available busy angry proud aware responsible famous well-known fond
    hungry possible impossible important necessary difficult easy helpful useful expensive cheap interesting boring exciting fun nice true
    popular comfortable enjoyable dangerous different suitable similar full
patterns:
  opener: (<sentence-start> | because|but|if|when|although|so|that|think|thing|hope|afraid | <clause-start> ADV ",")
  grading: (still|also|so|very|really|quite|all|always|only|not|too|extremely|more){0,3}
  adjective: (not? ADV[degree-adverb|focus-adverb|frequency-adverb]{0,2} (ADJ[usually=ADJ could!=VERB !quantifier word!=only|new|next|last|first|same|other|more|most|alone|little] | after(very|so|too) ADJ))
  adjective-end: not-before(and|but ADV|ADJ VG) before(PUNCT | END | to|for|of|about|with|in|at|on|that|because|than|if|when|and|but|today|now|yesterday|tonight)
  no-verb-follows: before(([!VERB] | to VG)* "." END)
  # These verbs nearly always tell of something that is going on.
  going-on: (looking forward|for | writing to | wondering|waiting|hoping|planning|expecting | going|trying to)
conditions:
  be-stands-before:
    why: be stands before the subject
    of: subject
    earlier: "[lemma=be]"
    barrier: (SCONJ|PUNCT|VERB | but | [wh-word])
    example: Are you and I going to wait?
automata:
  - id: no-be-before-adjective
    match:
      - '(<opener> | and|"," | [!VERB] that) subject:@i|we|they|he|she rest:(<adjective> | <grading> [state-adjective]) <adjective-end>'
      - '(<opener> | and|so) not-after(think | NP and) subject:@it|you rest:(<adjective> | <grading> [state-adjective]) (<adjective-end> | before([modal]))'
      - 'subject:NP[NOUN|indefinite-pronoun] ","? @who|which rest:(<grading> [state-adjective word!=good|bad|full|different]) before(ADP|PART|PUNCT)'
      - '<sentence-start> subject:(this|that | NP[NOUN first.word=my|our|your|his|her|their|this|these|the kind!=time]) rest:(also|not|still? @very|so|too|really|quite ADJ) <no-verb-follows>'
      - '(<sentence-start> | because|but|although) subject:@it|he|she|i rest:(not? ADV? before(a|an) noun:NP[kind!=time]) not-before(VG[finite] | ",")'
      - '<sentence-start> subject:(my|his|her @name) before(PROPN{1,3} ("." | and)) rest:(noun:PROPN)'
    unless:
      - why: a spoken question can leave out its verb
        is: {subject: you}
        sentence-has: <sentence-start> you [!PUNCT]* "?"
        example: You ready?
      - {use: be-stands-before, example: "Are you and she ready?"}
    underline: rest
    fix:
      - "{rest.first from=VERB lemma=be tense=present agree=subject shape=lower} {rest}"
      - "{rest.first from=VERB lemma=be tense=past agree=subject shape=lower} {rest}"
    aliases:
      no-be-before-noun: {matched: noun}
      pronoun-straight-before-adjective: {is: {rest.last: "[state-adjective]"}}
    message: This clause has no verb. Add a form of “be” before “{rest}”.
    wrong:
      - I [very → am very] happy to help.
      - Call me if it [possible → is possible].
      - It [a → is a] good idea.
      - My parents [very → are very] strict.
      - I know people who [keen → are keen] on golf.
    right: ["Is she happy?", "I find it hard to sleep.", "I think it important to rest.", "It made him and you happy.", "Is it a good idea?"]

  - id: no-be-before-ing
    topic: present-tenses
    match:
      - "subject:i|we|they|he|she not? ADV? before(<going-on>) verb:@[spelled=*ing]"
      - "subject:i|we|they|he|she (not ADV? | still|now|currently) not-before(<going-on>) verb:@VERB[form=ing form!=base word!=being]"
    unless: [be-stands-before]
    fix: [{subject: "{subject} {subject map=present}"}, {subject: "{subject} {subject map=past}"}, {verb: "{verb from=VERB tense=present agree=subject}"}]
    message: An -ing form such as “{verb}” cannot be the verb of a clause by itself. It needs “be”.
    wrong: ["[We waiting → We are waiting|We were waiting|We wait] for the bus."]
    right: ["Are we waiting?"]

  - id: pronoun-straight-before-gerund
    group: verb-forms
    type: verb-form
    topic: present-tenses
    match:
      - "(<clause-start> | SCONJ|CCONJ | \",\" | today|now|what|how|where) subject:i|we|they|he|she gap:(not-before(still) <light-adverb>?) not-before(<going-on>) word:@[spelled=*ing any-reading VERB form=ing form!=base word!=being|having]"
      - when|if|while|because subject:you gap:(<light-adverb>?) word:@[spelled=*ing any-reading VERB form=ing form!=base word!=being|having|interesting]
    unless: [{use: be-stands-before, example: "Are you and I going?"}]
    fix: [{word: "{word from=VERB tense=present agree=subject}"}, {subject: "{subject} {subject map=present}"}]
    aliases:
      when-you-with-gerund: {is: {subject: you}}
    message: A verb in -ing cannot stand alone after its subject. Use the simple form, or add a form of “be”.
    wrong: ["They [doing → do|are doing] it for money.", "Take care when you [going → go|are going] out."]
    right: ["What are they doing?", "Take care when you are going out."]

  - id: no-be-after-modal
    topic: modals
    match:
      - "NP <mid-adverb>? modal:(@VERB[modal] not|n't? (surely|probably|certainly|definitely|also|always|never|still)?) rest:(ADV[degree-adverb]{0,2} (ADJ[usually=ADJ could!=VERB word!=loose|only|next|last|first|likely|more|most|easy|precise|able|unable|rich] | interested|pleased|surprised|disappointed|interesting)) <adjective-end>"
      - "it|this|that|there modal:(@will|would|'ll|might|may|must|should not|n't?) before(a|an|lots|many|no) rest:NP not-before(VG)"
      - "<clause-start> modal:(please? do @n't|not) rest:afraid|shy|sad|angry|nervous|late|lazy|silly|worried|scared|surprised"
    unless:
      - why: the modal ends a clause
        preceded-by: as|what|all|if|when
        is: {modal: "can|could"}
        example: We kept what we could secret.
    underline: modal
    fix: "{modal} be"
    priority: 1
    message: “{modal}” needs a verb after it. Add “be” before “{rest}”.
    wrong: ["It [will → will be] useful for you.", "[Don't → Don't be] afraid."]
    right: ["It will soon rain."]

  - id: no-be-before-able
    priority: 2
    level: sure
    match: "modal:(VERB[modal word!=can|could|ca] (not|n't)?) word:@able|unable to"
    underline: word
    fix: "be {word}"
    message: “{word}” is an adjective, so it needs “be” before it.
    wrong: ["We will [able → be able] to come."]
    right: ["We will be able to come."]

  - id: no-be-before-born
    topic: passive
    priority: 1
    match: "<clause-start> subject:i|he|she|we|they @born"
    level: sure
    underline: subject
    fix: "{subject} {subject map=past}"
    message: “Born” is a participle. It needs “{subject map=past}” before it.
    wrong: ["[She → She was] born in Lima."]
    right: ["Where was she born?"]

  - id: no-be-before-participle
    topic: passive
    match: $subject rest:(<light-adverb>? (very|so|not|extremely)? verb:@$verb) $after
    unless:
      - {use: be-stands-before, example: "Where is it supposed to go?"}
    underline: rest
    fix:
      - "{rest.first from=VERB lemma=be tense=$first agree=subject shape=lower} {rest}"
      - "{rest.first from=VERB lemma=be tense=$second agree=subject shape=lower} {rest}"
    message: Here “{verb}” describes the subject, so it needs a form of “be” before it.
    wrong:
      - We [supposed → were supposed] to meet.
      - The train [supposed → was supposed] to leave at six.
      - It [built → was built] in 1850.
      - I [interested → am interested] in art.
      - Our school [located → is located] in Leeds.
      - We [not → are not] allowed to run.
      - I met a girl who [interested → is interested] in art.
      - We saw a play which [called → was called] Rain.
    right: ["Am I supposed to wait?", "It was built in 1850.", "He surprised at least three people.", "The hotel located in Leeds is shut."]
    table:
      columns: [verb, subject, after, first, second, alias]
      rows:
        - [supposed, "subject:i|we|he|she|they|it|you", before(to), past, present, ""]
        - [supposed, "(subject:NP which | <clause-start> subject:NP[NOUN])", "before(to) not-before(to VG [!PUNCT !CCONJ !SCONJ]* VG[finite])", past, present, supposed-without-be]
        - [interested, "(subject:i|we|he|she|they | subject:NP who | if subject:you)", before(in), present, past, ""]
        - [allowed, "subject:i|we|he|she|they", before(to VG), present, past, ""]
        - [disappointed|surprised|satisfied|excited|bored|shocked|delighted, "subject:i|we|he|she|they", "before(with|about|to|that|by|because|when|PUNCT | at not-before(least))", past, present, ""]
        - [located|situated, "(subject:NP \",\"? which | <sentence-start> subject:NP[NOUN|PROPN|PRON word!=i|we|they|he|she|you])", "before(in|on|near|at|next|between) (after(which ANY) | <no-verb-follows>)", present, past, ""]
        - [called, "subject:NP[!human] which", "before(PROPN | <quote>)", past, present, ""]
        - [built|made|written|invented|founded|designed|directed|painted|published, "(<sentence-start> | because|but) subject:it", "before(by NP | in NUM | of|from NOUN)", past, present, no-be-in-passive]
        - [divided|assigned|recruited|selected|interviewed|collected|analysed|analyzed|examined|tested|approved|reviewed|funded|organised|organized, "<sentence-start> subject:NP[NOUN determined]", "before(PP{0,2} by NP[human]) not-before(ANY* VERB)", past, present, ""]
        - [analysed|analyzed|measured|collected|calculated|performed|conducted|evaluated|obtained, "<sentence-start> subject:NP[NOUN determined !human !collective]", 'before(using NP PP* ".")', past, present, ""]
        - [shown|presented|summarised|summarized|listed|given, "<sentence-start> subject:NP[NOUN determined !human]", 'before(in table|figure|section|appendix NUM ".")', present, past, ""]
maps:
  present: {i: am, we: are, you: are, they: are, he: is, she: is, it: is}
  past: {i: was, we: were, you: were, they: were, he: was, she: was, it: was}
