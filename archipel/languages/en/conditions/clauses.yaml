# Conditions that any automaton can name under `if` or `unless`. They speak of a capture called `verb`.

subjunctive:
  why: a subjunctive has no -s
  example: The doctor insists that he stay in bed.
  is: {verb.first: "[form=base]"}
  of: verb.subject
  earlier: <subjunctive-trigger>
  barrier: VERB

unreal-were:
  why: were is right for something unreal
  example: If the weather were better, we would go.
  is: {verb.first: were}
  of: verb
  earlier: <unreal>

in-question:
  why: the clause is a question
  example: Have you seen him?
  is: {verb.CLAUSE: "CLAUSE[kind=question]"}

in-relative-clause:
  why: the clause describes a noun, which may be its object
  example: That is the song that I like.
  is: {verb.CLAUSE: "CLAUSE[kind=relative]"}

in-passive:
  why: in a passive the object has become the subject
  example: The task was made easy to follow.
  is: {verb.VG: "VG[voice=passive]"}
