# A word written twice by mistake.
group: sentences
type: sentence
topic: sentence-structure
automata:
  - id: doubled-word
    level: sure
    match: first:@$word second:$word[space!=line-break shape!=capital]
    fix: "{first}"
    priority: 2
    message: “{first}” is written twice.
    wrong: ["We went to [the the → the] cinema."]
    right: ["She had had enough.", "I know that that is true."]
    table:
      columns: [word]
      rows: [[the], [a], [an], [and], [or], [but], [of], [at], [from], [i], [we], [they], [he], [she], [my], [your], [our], [their], [are],
        [were], [am], [be], [been], [would], [could], [should], [because], [if], [when], [than], [which], [who], [these]]

  - id: doubled-word-maybe-meant
    match: first:@$word second:$word[space!=line-break shape!=capital]
    unless:
      - why: the first word ends a clause
        earlier: '[wh-word]'
      - why: the first word ends a phrasal verb
        preceded-by: VERB[lemma=log|check|sign|hand|give|come|go|get|put|turn|move|join|take|fill|carry|switch|try|tune|hold|fit|bring|let|send|walk|drop|stay|keep|work|depend|rely] NP?
    fix: "{first}"
    message: “{first}” is written twice.
    wrong: ["She wants [to to → to] leave."]
    right: ["We checked in in the morning.", "What it is is a fake."]
    table:
      columns: [word]
      rows: [[to], [in], [on], [for], [with], [about], [is], [was], [will], [can], [have], [has], [not], [some], [me], [as], [this]]
