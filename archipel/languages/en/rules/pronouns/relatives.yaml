group: pronouns
type: pronoun
topic: relative-clauses
classes:
  personal-verb: know think believe live work love like want speak study teach say tell ask decide agree feel hope wish eat drink drive own
  living: company firm bank government country nation school club band family team group generation character figure soul spirit
    creature monster ghost god robot alien star talent contact source majority minority population type sort kind youth other
patterns:
  person: NP[size=simple human !collective !personal-pronoun lemma!=model|character|star|guide|player|figure|baby|subject|host|fan]
  clause: before(<mid-adverb>? VG[finite] | NP[role=subject])
automata:
  - id: which-for-a-person
    match:
      - "noun:<person> pronoun:@which <clause>"
      - 'noun:<person> "," pronoun:@which before(<mid-adverb>? VG[finite personal-verb voice=active] | VG[lemma=be] (called|named|born|married | NUM years))'
    unless:
      - why: which opens an indirect question
        preceded-by: VERB[lemma=ask|tell|show|teach]
        of: noun
        not: {contains: {pronoun: 'after(",")'}}
      - why: which may stand for an earlier noun
        preceded-by: NP[!human] (ADP|UNIT | VERB[form=ing|participle] ADP?)
      - why: which may stand for the whole clause
        followed-by: (means|meant | is|was why|what|how)
        example: He is a doctor which means long hours.
      - why: after a prepositional phrase, which may comment on the whole clause
        followed-by: is|was ADV? ADJ|a|an
        preceded-by: ADP
        example: We ate with the teacher which was a surprise.
    underline: pronoun
    fix: who
    message: “{pronoun}” is for things. For people, like “{noun}”, use “who”.
    wrong: ["The woman [which → who] lives here is a vet.", "I rang my uncle, [which → who] lives in Rome."]
    right: ["It is a book for children which sells well.", "Ask the teacher which is best."]

  - id: who-for-a-thing
    match: 'noun:NP[size=simple NOUN takes=anything !human !collective !animal !quantity-noun !living] ","? pronoun:@who[has=antecedent] <clause>'
    unless:
      - why: who may stand for an earlier noun
        earlier: "[human|collective !personal-pronoun] | PROPN | those|one|many"
        barrier: VG[finite]
        example: I met a man with a beard who makes bread.
      - why: who opens an indirect question
        earlier: "[takes-question]"
        example: Ask at the desk who has the key.
    fluent: no
    underline: pronoun
    fix: [which, that]
    message: “{pronoun}” is for people. For things, like “{noun}”, use “which” or “that”.
    wrong: ["I bought a machine [who → which|that] makes bread.", "The novel [who → which|that] she lent me is long."]
    right: ["It is a company who cares."]

  - id: what-after-everything
    match:
      - "not-after(at|after|of|above | us|you|them) antecedent:everything|something|anything|nothing|all|thing|things pronoun:@what <clause>"
      - "not-after(<clause-start> ADP) antecedent:(noun:NP[size=simple NOUN kind!=time determined lemma!=idea|clue|question|matter|doubt|thing]) pronoun:@what <clause>"
    unless:
      - why: what opens an indirect question or the second object of a verb
        matched: noun
        earlier: "[takes-question|ditransitive !auxiliary] | VERB[lemma=make|call]"
        example: Tell the driver what you need.
      - why: what opens a direct question
        any: [{followed-by: "(VG[inverted] | do|does|did|can|will|would NP)"}, {matched: noun, later: '"?"'}]
        example: If you lose everything what do you do?
    aliases:
      what-after-noun: {matched: noun}
    underline: pronoun
    fix: [that, which]
    message: “what” cannot refer back to “{antecedent}”. Use “that”.
    wrong: ["I believe everything [what → that] she says.", "This is the house [what → that|which] we rented."]
    right: ["First of all what do you want?", "I will tell you all what happened.", "In the city what matters is speed."]

  - id: what-for-whole-clause
    match: 'VG[finite] [!PUNCT]* "," pronoun:@what before(ADV? VG[finite !inverted])'
    unless:
      - why: what opens a question
        later: '"?"'
        example: If it rains, what happens to the tent?
      - why: the clause with what is the subject of a later verb
        followed-by: ADV? VG[finite] [!CCONJ !SCONJ !clause-start !relative-pronoun]* VG[finite lemma=be]
      - why: it is one of a list of indirect questions
        sentence-has: "[wh-word word!=when|which|who] ANY+ [wh-word word!=when|which|who]"
        example: I know who came, what happened and why.
      - why: what is more is a set phrase
        followed-by: is|'s|was more|worse
        example: The room was cold and damp and, what is more, dirty.
    underline: pronoun
    fix: which
    message: To comment on the whole clause before the comma, English uses “which”, not “what”.
    wrong: ["The train was late, [what → which] made me angry."]
    right: ["When I left, what worried me was the cost."]

  - id: that-after-comma
    match:
      - 'NP[NOUN !human] "," pronoun:(thing:@NP[word=that role=relative]) before(VG[finite lemma!=be|mean] [!PUNCT]+ "," VG[finite])'
      - 'NP[NOUN|PROPN !human] "," pronoun:(thing:@NP[word=that role=relative]) before(is|was (ADP[word!=to] | ADV? (ADJ | VERB[form=participle])) [!PUNCT]* "," VG[finite])'
      - 'NP[NOUN !human number=plur] "," pronoun:(thing:@NP[word=that role=relative]) before(VG[first.number=plur first.person!=3 first.class!=modal first.tense=present])'
      - 'NP[PROPN !human] "," pronoun:(thing:@that) before(is|was (a|an|the | located|situated|called|near | ADV? (famous|known)))'
      - '<sentence-start> NP[human !PRON !collective] "," pronoun:(person:@that) before(VG[finite lemma!=be|mean] [!PUNCT]+ "," VG[finite] | is|was (ADP[word!=to] | a|an | ADV? (ADJ | VERB[form=participle])) [!PUNCT]* "," VG[finite])'
    underline: pronoun
    fix: [{thing: which}, {person: who}]
    message: A relative clause after a comma opens with “which” or “who”, not with “that”.
    wrong: ["Our car, [that → which] cost a fortune, has broken down.", "The mill, [that → which] was built in 1820, is a hotel now.",
      "My aunt, [that → who] lives in Cork, is a vet."]
    right: ["The car that cost a fortune has broken down."]

  - id: who-after-preposition
    match: "NP[human] \",\"? preposition:with|to|for|from|of pronoun:@who before(NP[role=subject])"
    unless:
      - why: who opens an indirect question
        is: {preposition: of|for|to}
        example: I thought of the teacher, of who I was then.
    underline: pronoun
    fix: whom
    message: Straight after a preposition like “{preposition}”, the relative pronoun is “whom”.
    wrong: ["She is the colleague with [who → whom] I work."]
    right: ["She is the colleague who I work with."]

  - id: whom-as-subject
    match: 'NP[human] ","? pronoun:@whom before(VG[finite] not-before(NP[PRON]))'
    underline: pronoun
    fix: who
    message: The pronoun is the subject of the next verb here, so it is “who”, not “whom”.
    wrong: ["I thanked the man [whom → who] was driving."]
    right: ["I thanked the men, two of whom were driving."]

  - id: who-and-possessive-for-whose
    match:
      - "NP[human !PRON] \",\"? phrase:(@who|that|which his|her|their) noun:NOUN before(VG[finite lemma=be] ADV? (ADJ | a|an))"
      - "NP[!human !PRON] \",\"? phrase:(@which its) noun:NOUN before(VG[finite lemma=be])"
      - "NP[human !PRON] \",\"? phrase:@who noun:(NOUN[relative] | NOUN[!human !collective !time]) before(VG[finite lemma=be] ADV? (ADJ | a|an | PROPN) | is|was|are|were VERB[form=participle])"
    unless:
      - why: that opens reported speech
        earlier: VERB[reporting lemma!=know]
    underline: phrase
    fix: whose
    message: To link “{noun}” to its owner, English has one word, “whose”.
    wrong: ["I have a friend [who her → whose] father is a pilot.", "We helped a man [who → whose] car was stolen."]
    right: ["I told my friend that her father was a hero."]
