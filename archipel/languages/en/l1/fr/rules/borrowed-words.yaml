automata:
  - id: fr-precise-as-verb
    group: word-choice
    type: word-choice
    topic: false-friends
    match: "(must|should|to|will|would|could|can|please|i | did|do n't|not | could|can you) x:@precise before(that|if|what|which|when|where|how|the|me|my|your|it)"
    underline: x
    fix: [specify, point out]
    message: “Préciser” is “specify” or “point out”. “Precise” is only an adjective.
    wrong: ["Please [precise → specify] the date."]
    right: ["We need precise figures."]

  - id: fr-profit-of
    group: word-choice
    type: word-choice
    topic: false-friends
    match: "x:(verb:@profit|profits|profited|profiting of) before(NP) not-after(DET|ADJ|NOUN ANY ANY)"
    if:
      - preceded-by: "to|i|we|you|they|he|she | VERB[modal]"
    underline: x
    fix: "{verb from=VERB lemma=take} advantage of"
    message: “Profiter de” is “take advantage of” or “enjoy”.
    wrong: ["We can [profit of → take advantage of] the sun."]
    right: ["They made a profit of ten pounds."]

  - id: fr-preposition-from-french
    group: prepositions
    type: preposition
    topic: prepositions
    match: "$before x:@$wrong before($after)"
    underline: x
    fix: "$right"
    message: French has “$french”, but here English uses “$right”.
    table:
      columns: [wrong, before, after, right, french]
      rows:
        - [from|of, a|an|famous|short|latest novel|poem|story|song|play|painting, "PROPN[!country !city] PROPN", by, de]
        - [into, "[lemma=sleep|live|stay]", "DET? ADJ? NOUN[place] | DET? tent|tents", in, dans]
        - [in, "[lemma=go|come|return] back", "DET? ADJ? NOUN[place] | [country|city]", to, dans]
        - [in, "[lemma=come|go]", class|school PUNCT|and|with|to, to, en]
        - [in, "[lemma=stay|live]", a|my|the host family, with, dans]
        - [in, "[lemma=work]", a|the|my farm, on, dans]
        - [in, VERB|NOUN, the|a|an island|beach|coast|pitch|campus PUNCT|and|with, on, dans]
        - [at, late, "DET? lesson|class|lessons|appointment|meeting", for, à]
        - [at, "[lemma=mark|grade|result]", "DET ADJ? exam|examination|test|exams", in, à]
        - [at, "[lemma=go|come] back?", "DET bar|restaurant|cinema|beach|pub|library|party|theatre not-before(PART|NOUN)", to, à]
        - [to, "[lemma=eat|stop|stay|wait|sleep] something?", DET hotel|restaurant|bar|station|snack, at, à]
        - [of, closer|nearer, NP, to, de]
        - [of, less|more, NUM NOUN | a hundred|thousand, than, de]
        - [of, "the [lemma=reason]", my|this|that|your|these NOUN, for, de]
        - [about, "[lemma=souvenir|memory]", NP, of, de]
        - [about, "[lemma=ask] me|us|you", "some? further|more information|details", for, demander]
        - [for, "[lemma=keep] it|that|this|secrets", myself|herself|himself PUNCT, to, pour]
        - [for, unknown|familiar, me|us|him|them, to, pour]
        - [between, "[lemma=combination|mix|mixture]", NP, of, entre]
        - [with, "[lemma=pay]", cheque PUNCT|or|and, by, avec]
        - [with, "[lemma=buy|shop|order|book]", "the? internet", on, avec]
        - [on, "[lemma=write|read|mention|say|announce|state]", the|your advertisement|advert|newspaper|brochure|magazine, in, sur]
        - [on, NUM people|person|students, NUM VERB, out of, sur]
    wrong: ["I read a novel [from → by] Victor Hugo."]
    right: ["I got a letter from Victor."]

  - id: fr-plural-copied
    group: nouns
    type: noun-number
    topic: noun-number
    match: "$before x:@$wrong $after"
    underline: x
    fix: "$right"
    message: French uses “$french”, but here English says “$right”.
    table:
      columns: [wrong, before, after, right, french]
      rows:
        - [times, "(all the | free|spare | waste|spend my|our|your|their)", "not-before(that|i|we|when)", time, les moments]
        - [holidays, "a ADJ{0,2}", "not-before(NOUN)", holiday, des vacances]
        - [transports, public|of, "", transport, les transports]
        - [life, "people 's ADJ?", "not-before(NOUN)", lives, la vie des gens]
        - [suburb, in the, "before(PUNCT|or|and)", suburbs, la banlieue]
    wrong: ["We should use public [transports → transport]."]
    right: ["He put all his energies into it."]

  - id: fr-capital-on-activity
    group: capitals
    type: capitals
    topic: capitals
    match: "after([shape=lower lemma=play|like|love|choose|practise|practice|do|enjoy|prefer|learn|try]) x:@[sport shape=capital] not-before([shape=capital])"
    underline: x
    fix: "{x shape=lower}"
    message: The name of a sport takes no capital, in English as in French.
    wrong: ["I play [Tennis → tennis] on Mondays."]
    right: ["I play tennis."]

  - id: fr-capital-on-season
    group: capitals
    type: capitals
    topic: capitals
    match: "after(in|during|this|next|last|every the?) x:@summer|winter|spring|autumn[shape=capital] not-before([shape=capital])"
    underline: x
    fix: "{x shape=lower}"
    message: Days and months take a capital in English, but seasons do not.
    wrong: ["We swim in [Summer → summer]."]
    right: ["We swim in summer."]

  - id: fr-some-after-negative
    group: pronouns
    type: pronoun
    topic: pronouns
    match: "not|n't VERB[!auxiliary lemma=do|make|see|find|buy|have|say|eat|understand|hear] x:@something before(PUNCT|to|because|and)"
    unless:
      - why: a question may expect yes
        sentence-has: '"?"|why|if'
        example: Why did you not say something?
    underline: x
    fix: anything
    message: After a negative, “quelque chose” or “rien” is “anything”.
    wrong: ["We didn't buy [something → anything]."]
    right: ["Why don't you eat something?"]

  - id: fr-fun-to-verb
    group: verb-forms
    type: verb-form
    topic: verb-patterns
    match: "[lemma=have] (a lot of | much|great | lots of)? @fun|trouble|difficulty|difficulties x:(to verb:VERB[form=base])"
    underline: x
    fix: "{verb form=ing}"
    message: French goes on with “à” and an infinitive. English uses the -ing form here.
    wrong: ["We had fun [to build → building] it."]
    right: ["We had fun building it."]

  - id: fr-thank-you-to
    group: verb-forms
    type: verb-form
    topic: verb-patterns
    match: "[lemma=thank] you (very much)? x:(@to verb:VERB[form=base])"
    underline: x
    fix: "for {verb form=ing}"
    message: “Merci de” is “thank you for”, with the -ing form.
    wrong: ["Thank you [to help → for helping] me."]
    right: ["Thank you to everyone."]
