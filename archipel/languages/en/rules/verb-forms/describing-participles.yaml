# A participle that describes something, written without its ending.
group: verb-forms
type: verb-form
topic: passive
patterns:
  # Words whose participle describes the subject.
  never-a-noun: allow|suppose|oblige|locate|situate|involve|accustom|disappoint|satisfy|excite|confuse|embarrass|annoy|amaze|impress|marry|depress|frighten|convince|determine|relax|tire|fascinate|amuse|motivate|exhaust|terrify|astonish|irritate|frustrate
  also-a-noun: interest|surprise|please|worry|scare|shock|bore|concern|delight|prepare|stress|dress|force|addict|honor|honour|thrill
automata:
  - id: base-for-state-participle
    level: sure
    priority: 2
    match:
      - "(<subject-word> | <clause-start> you) VERB[lemma=be] <verb-gap> very|so|too|quite? verb:@(<never-a-noun> | <also-a-noun>) before(to|in|with|about|by|at|that|because|when | PUNCT)"
      - "VERB[lemma=be] <verb-gap> verb:@allow|suppose|oblige|locate|situate|involve|accustom before(to|in|at|near|on)"
    underline: verb
    fix: "{verb map=participle}"
    message: After “be” this word describes a state, and needs the ending -ed.
    wrong: ["We are not [allow → allowed] to smoke.", "She was [surprise → surprised] to see me."]
    right: ["It was a surprise to see her."]

  - id: base-for-describing-participle
    topic: verb-forms
    priority: 1
    match:
      - "(VERB[lemma=feel|get|become|look|seem] me|myself? | NP[human] VERB[modal]? VERB[lemma=be] | VERB[lemma=make] <one-person>) (ADV[degree-adverb] | a bit|little){0,2} verb:@(<never-a-noun> | scare|bore|worry not-after(<one-person> ANY)) before(ADP|PUNCT|CCONJ|SCONJ|PART|ADV) not-after(<one-person> relax|marry|tire)"
      - "VERB[lemma=get] verb:@pay|lose|dress|injure|arrest|invite|accept|catch|kill|use[any-reading] before(PUNCT | by|on|in|to) not-after(use not-before(to))"
      - '(VERB[lemma=be] ADV? | NOUN | ",") verb:@base before(on|upon) not-after(NOUN[lemma=army|air|military|naval|data|knowledge|customer|fan|client|tax] ANY)'
      - "(<sentence-start> | ADJ[degree=comparative] NOUN? | ADJ | as|if|when) not-after(able) verb:@compare before(to|with) not-after(as|if|when ANY not-before(to|with NP[!wh-word]))"
      - "(a|an ADJ{0,2} NOUN | NOUN[human number=plur]) verb:@call|name before(PROPN | <quote>) not-after(NOUN[number=plur] ANY | phone|conference|video|brand|user|file|domain|family|code|host|function|method ANY)"
      - "VERB[lemma=be] <verb-gap> verb:@use before(to [could=VERB])"
      - "(ADJ | NOUN | least) not-after(VERB[lemma=be]) verb:@comparing before(to|with)"
      - "stay verb:@tune"
      - '(<sentence-start> | ","|"(") as verb:@discuss|mention|agree|request|promise|explain|describe|note|indicate|illustrate|expect before(","|above|below|earlier|previously|in|by|yesterday)'
      - "NOUN[human number=plur] verb:@age before(NUM | between|from|over|under)"
    unless:
      - why: an order can open with this verb
        is: {verb: compare}
        not: {later: "VG[has=subject]", barrier: 'SCONJ|CCONJ | [wh-word]'}
        preceded-by: START
        of: verb
        example: Compare with the first table.
      - why: the word is a noun with an article
        is: {verb: base}
        of: verb
        preceded-by: (DET | ADJ) NOUN
        not: {of: verb, followed-by: ANY a|an|true|real|this|his|her|their|my}
        example: They built a research base on the ice.
    underline: verb
    fix: "{verb from=VERB form=participle}"
    message: Here “{verb}” describes something, so it needs the past participle, “{verb from=VERB form=participle}”.
    wrong: ["I felt very [relax → relaxed] there.", "It is a film [base → based] on a true story.", "[Compare → Compared] with Rome, it is small.", "We get [pay → paid] on Fridays.", "It is for children [age → aged] 5 to 9.", "I met a boy [name → named] Omar.", "As [mention → mentioned] above, it failed."]
    right: ["Music makes me relax.", "Prices are hard to compare with ours."]
maps:
  participle: {allow: allowed, suppose: supposed, interest: interested, surprise: surprised, disappoint: disappointed,
    please: pleased, satisfy: satisfied, excite: excited, worry: worried, scare: scared, shock: shocked, bore: bored,
    tire: tired, confuse: confused, embarrass: embarrassed, annoy: annoyed, amaze: amazed, impress: impressed,
    marry: married, concern: concerned, relax: relaxed, involve: involved, locate: located, situate: situated,
    depress: depressed, frighten: frightened, delight: delighted, convince: convinced, prepare: prepared,
    stress: stressed, dress: dressed, oblige: obliged, force: forced, determine: determined, accustom: accustomed,
    addict: addicted, honor: honored, honour: honoured, thrill: thrilled}
