pass: Where clauses start.
automata:
  - id: clause-at-sentence-start
    match: "after(<sentence-start>) @[shape!=punctuation|symbol]"
    set: {clause-start: yes}
    examples: ["[Le] train part."]

  - id: clause-after-conjunction
    match: '(SCONJ[word!=comme] | que|qu''|dont|où|mais|car|puis|or|pourquoi|comment|quand|";"|":") next:@NP'
    unless:
      - why: this que belongs to a comparison, or to ne … que
        preceded-by: (plus|moins|aussi|autant|ainsi|tant|plutôt|même|mêmes|tel|telle|tels|telles|autre|autres ADJ|ADV|NOUN? | <ne> <clitic>{0,2} VERB{1,2}) <que>
        of: next
    span: next.first
    set: {clause-start: yes}
    examples: ["Je sais que [le] train part."]
    right: ["Il est plus grand que son frère."]

  - id: clause-after-opening
    match: '<sentence-start> CCONJ? (ADP|ADV|SCONJ|ADJ[in!=NP] | VERB[form=gerund|participle] | NP[time]) [word!=","]{0,25} "," next:@NP'
    unless:
      - why: the noun phrase names the one before the comma again
        followed-by: '","'
        is: {next: "NP[first.category=NOUN|PROPN]"}
    span: next.first
    set: {clause-start: yes}
    examples: ["Après le repas, [les] enfants jouent."]

  - id: clause-after-adverb
    match: '<sentence-start> (CCONJ | UNIT[acts-as=ADV] | ADV[!quantity word!=ne|n''] | NP[time] | ADP NUM | PP{1,3})+ next:@NP[first.category=DET|PRON|PROPN]'
    span: next.first
    set: {clause-start: yes}
    examples: ["Demain [les] enfants jouent."]

  - id: clause-after-clause
    match: "et next:@NP[first.category=DET|PRON|PROPN]"
    if:
      - {earlier: <finite>, barrier: '(<subordinator> | PUNCT)'}
    unless:
      - why: an earlier clause may still be waiting for its verb
        earlier: <subordinator>
    span: next.first
    set: {clause-start: yes}
    examples: ["Il pleut et [les] enfants rentrent."]
    right: ["Je crois que le chat et le chien dorment."]
