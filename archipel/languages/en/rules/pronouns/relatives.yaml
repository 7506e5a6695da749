group: pronouns
type: pronoun
topic: relative-clauses
classes:
  thing: machine computer phone device tool book film novel story letter article song programme program product object
    building house problem situation event activity sport subject lesson invention technology idea thing advertisement
    website game food gift rule law city town village place shop restaurant hotel museum road bridge river tree
patterns:
  clause: before(<mid-adverb>? VG[finite] | NP[role=subject])
automata:
  - id: which-for-a-person
    match: "noun:NP[size=simple human !collective !personal-pronoun lemma!=model|character|star|guide|player|figure|baby|subject|host|fan] pronoun:@which <clause>"
    unless:
      - why: which may stand for an earlier noun
        preceded-by: NP[!human] (ADP|UNIT | VERB[form=ing|participle] ADP?)
      - why: which opens an indirect question
        preceded-by: VERB[lemma=ask|tell|show|teach]
      - why: which may stand for the whole clause
        followed-by: (means|meant | is|was why|what|how)
      - why: after a prepositional phrase, which may comment on the whole clause
        followed-by: is|was ADV? ADJ|a|an
        preceded-by: ADP
    underline: pronoun
    fix: who
    message: “{pronoun}” is for things. For people, like “{noun}”, use “who”.
    wrong: ["The woman [which → who] lives here is a vet."]
    right: ["It is a book for children which sells well.", "Ask the teacher which is best."]

  - id: who-for-a-thing
    match: "noun:NP[size=simple NOUN vehicle|thing] pronoun:@who before(<mid-adverb>? VG[finite])"
    unless:
      - why: who may stand for an earlier noun
        earlier: "[human|collective !personal-pronoun] | PROPN | those|one|many"
        barrier: VG[finite]
      - why: who opens an indirect question
        earlier: "[takes-question]"
    underline: pronoun
    fix: [which, that]
    message: “{pronoun}” is for people. For things, like “{noun}”, use “which” or “that”.
    wrong: ["I bought a machine [who → which|that] makes bread."]
    right: ["I met a man with a beard who makes bread."]

  - id: what-after-everything
    match: "antecedent:everything|something|anything|nothing|all|thing|things pronoun:@what <clause>"
    unless:
      - why: all ends a phrase, and what opens a question
        preceded-by: (at|after|of|above | us|you|them | VERB[lemma=be] before(all what NP VERB[lemma=call]))
      - why: what opens a direct question
        followed-by: VG[inverted]
    underline: pronoun
    fix: that
    message: “what” cannot refer back to “{antecedent}”. Use “that”.
    wrong: ["I believe everything [what → that] she says."]
    right: ["First of all what do you want?", "I will tell you all what happened."]

  - id: what-after-noun
    match: "noun:NP[size=simple NOUN kind!=time first.class=article lemma!=idea|clue|question|matter|doubt|thing] pronoun:@what <clause>"
    unless:
      - why: what opens an indirect question or the second object of a verb
        earlier: "[takes-question|ditransitive !auxiliary] | VERB[lemma=make|call]"
      - why: what opens a clause that is a subject
        of: noun
        preceded-by: <clause-start> ADP
      - why: what opens a direct question
        later: '"?"'
    underline: pronoun
    fix: [that, which]
    message: “what” cannot refer back to a noun like “{noun}”. Use “that” or “which”.
    wrong: ["This is the house [what → that|which] we rented."]
    right: ["Tell the driver what you need.", "In the city what matters is speed."]

  - id: what-for-whole-clause
    match: 'VG[finite] [!PUNCT]* "," pronoun:@what before(ADV? VG[finite !inverted])'
    unless:
      - why: what opens a question
        later: '"?"'
      - why: the clause with what is the subject of a later verb
        followed-by: ADV? VG[finite] [!CCONJ !SCONJ !clause-start !relative-pronoun]* VG[finite lemma=be]
      - why: it is one of a list of indirect questions
        sentence-has: "[wh-word word!=when|which|who] ANY+ [wh-word word!=when|which|who]"
      - why: what opens an indirect question
        of: pronoun
        preceded-by: VERB[takes-question] ","
      - why: what is more is a set phrase
        followed-by: is|'s|was more|worse
    underline: pronoun
    fix: which
    message: To comment on the whole clause before the comma, English uses “which”, not “what”.
    wrong: ["The train was late, [what → which] made me angry."]
    right: ["When I left, what worried me was the cost."]

  - id: that-after-comma
    match:
      - 'NP[NOUN !human] "," pronoun:@NP[word=that role=relative] before(VG[finite lemma!=be|mean] [!PUNCT]+ "," VG[finite])'
      - 'NP[NOUN !human number=plur] "," pronoun:@NP[word=that role=relative] before(VG[first.number=plur first.person!=3 first.class!=modal first.tense=present])'
    underline: pronoun
    fix: which
    message: A relative clause after a comma opens with “which” or “who”, not with “that”.
    wrong: ["Our car, [that → which] cost a fortune, has broken down."]
    right: ["The car that cost a fortune has broken down."]

  - id: who-after-preposition
    match: "NP[human] \",\"? preposition:with|to|for|from|of pronoun:@who before(NP[role=subject])"
    unless:
      - why: who opens an indirect question
        is: {preposition: of|for|to}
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
    unless:
      - why: that opens reported speech
        earlier: VERB[reporting lemma!=know]
    underline: phrase
    fix: whose
    message: To link “{noun}” to its owner, English has one word, “whose”.
    wrong: ["I have a friend [who her → whose] father is a pilot."]
    right: ["I told my friend that her father was a hero."]
