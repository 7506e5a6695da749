# What was said, thought or asked in the past moves into the past too.
group: tenses
type: tense
topic: reported-speech
patterns:
  hearer: (me|us|him|her|them|out | NP[human|PROPN] | PP){0,2}
  thought: VERB[word=thought|knew|realised|realized|noticed|felt|saw|found|discovered|learnt|learned|understood|remembered|believed|hoped|expected|decided|imagined|supposed|seemed heads=VG]
  said: VERB[word=said|told|promised|wrote|asked|explained|answered|replied|announced|mentioned|written|stated|advertised|informed|wondered|heard|claimed]
conditions:
  report-is-not-past:
    why: the verb of saying is a perfect, a comment, or part of a relative clause
    example: I have noticed that prices have risen.
    of: report
    preceded-by: (have|has|'ve|is|are|am|'m|be <verb-gap> been? | (as|like|what|if | NOUN[!time] that|which?) NP <verb-gap>)
  report-still-holds:
    why: what was said still holds, or is still to come
    example: She said that she will come tomorrow.
    later: now|today|nowadays|tomorrow|next|still|always|usually|future|soon|tonight|since
automata:
  - id: will-after-past-report
    match:
      - "report:@(<thought> | VERB[word=said|told|promised|wrote|asked]) <hearer> that|if? NP[is=subject] PP? modal:will|'ll|can|wo|ca|cannot"
      - "report:@<said> <hearer> that|if|whether? NP PP? modal:will|'ll|wo|can before(later:([!VERB]* VERB [word!=\".\"]* <past-verb>))"
      - "report:was|were not|n't? ADV{0,2} feeling:@sure|afraid|certain|worried|scared|convinced|hoping|thinking|expecting|told|written|wondering|clear|obvious that|if? NP modal:will|'ll|can|wo|ca"
    unless:
      - {use: report-is-not-past, example: I have decided that I will stay.}
      - report-still-holds
      - why: what was learnt or said of an ability usually still holds
        is: {report: said|wrote|learnt|learned|found|discovered|saw|noticed|realised|realized|understood|told, modal: can|ca|cannot}
        not: {later: <past-verb>}
        example: I learnt that people can change.
    underline: modal
    fix: "{modal map=past}"
    message: “{report}” is in the past, so what follows usually moves into the past too.
    aliases:
      will-after-past-feeling: {matched: feeling}
      will-after-past-announcement: {is: {report: announced|mentioned|written|stated|advertised|informed|explained|answered|replied|wondered|heard|claimed}}
    wrong: ["She thought that he [will → would] never call.", "I was sure that she [will → would] win.", "They announced that the train [will → would] be late, but it was not."]
    right: ["They announced that the shop will open.", "I am sure that she will win."]

  - id: present-after-past-thought
    match:
      - "not-after(as|even|first|the|a) report:@(<thought> | asked) (me|us|him|her|them|out)? that|if? subject:(NP[is=subject] | there) <mid-adverb>? verb:<present-verb>"
      - "(report:VERB[word=asked|wondered|knew|checked|saw|realised|realized|told] | report:did|could not|n't know|understand|believe|see|find|decide) (me|us|him|her|them)? question:@what|where|why|whether|if subject:NP <mid-adverb>? verb:(<present-verb> | can|ca|will)"
    if:
      - not: {is: {verb.VG: "VG[aspect=perfect|perfect-progressive]"}}
    unless:
      - {use: report-is-not-past, example: I have found that she is right.}
      - {use: report-still-holds, example: I knew that she is still angry.}
      - why: a general truth or a lasting feeling keeps the present
        is: {report: "[word!=thought]"}
        any:
          - is: {subject: "NP[word!=i|he|she !PROPN]"}
          - {is: {verb: "[stative]"}, not: {matched: question}}
        not: {matched: question, is: {subject: "NP[personal-pronoun word!=you]"}}
        example: I realised that I love it.
      - why: the question still stands
        of: report
        preceded-by: you ADV?
        matched: question
        example: You asked me what I think.
      - why: a request takes the subjunctive
        is: {report: asked}
        of: report
        followed-by: that
        example: They asked that I stay.
    underline: verb
    fix: ["{verb map=past}", "{verb form=past agree=subject}"]
    message: “{report}” is in the past, so what follows usually moves into the past too.
    aliases: {present-in-past-indirect-question: {matched: question}}
    wrong: ["He knew that she [is → was] angry.", "He did not know where we [are → were]."]
    right: ["We learnt that water boils at 100 degrees."]

  - id: present-perfect-after-past-report
    match: "not-after(you) report:@(<thought> | said|told|asked|explained) <hearer> that|if|what? NP[is=subject] have:have|has|'ve not-before(never|ever) <verb-gap> VERB[form=participle word!=got]"
    fluent: no
    unless:
      - report-is-not-past
      - {use: report-still-holds, example: She said that she has been ill since May.}
    underline: have
    fix: had
    message: This happened before “{report}”, which is in the past, so use the past perfect.
    aliases:
      present-perfect-after-past-discovery: {is: {report: learnt|learned|understood|remembered}}
    wrong: ["She noticed that she [has → had] lost her keys.", "We learnt that the lock [has → had] been changed."]
    right: ["She says that she has lost her keys."]
maps:
  past: {will: would, "'ll": "'d", can: could, wo: would, ca: could, cannot: could not}
