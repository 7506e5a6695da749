pass: A subject takes in the nouns that are joined to it, and a verb with no subject finds the one that it is joined to.
classes:
  thinking: think believe hope guess suppose say feel realise realize wish suspect reckon imagine assume
patterns:
  opener: (<sentence-start> CCONJ|so? | <subordinating> | ";"|":"|"(" | but | "," CCONJ|so | VG[thinking])
  opening: (<opener> (ADV | UNIT | PP | NP[kind=time]){1,3} ","? | <subordinating> VG? [word!=","]+ "," | <sentence-start> [!VERB !CCONJ word!=","]{1,5} after(INTJ|ADV|ADJ) "," | VG [!PUNCT !VERB]* after(ADV|ADJ|VERB|PRON) "," | <sentence-start> (in order)? to VG [!PUNCT !VERB]* ",")
  member: NP[is!=subject|apposition !wh-word word!=there|that] NP[is=apposition]?
  others: ("," <member>){0,5} ","?
  joiner: (and|or|but|nor|"&"|yet | not-after(if [!PUNCT]+ ","?) then[ADV]) (","? <before-predicate> | PP | NP[kind=time])
  # Words with no verb that has a subject; and any words, short of another sentence.
  near: (VG[!finite] | VG[has!=subject|joined-to first.form=participle] | [in!=VG word!=";"]){0,30}?
  far: '[word!=";"]{0,40}?'
automata:
  - id: link-joined-subject
    match:
      - "after(<opener>) both? subject:(<member> <others> @and|\"&\" before([starts=subject]) last:NP[is=subject])"
      - "after(<opening>) both? subject:(NP[is!=subject|apposition kind!=time !wh-word] NP[is=apposition]? <others> @and|\"&\" before([starts=subject]) last:NP[is=subject])"
      - "not-after(VERB | ADP | CCONJ) subject:(NP[human|PROPN is!=subject] @and last:NP[is=subject word=i])"
      - "after(VG[inverted]) subject:(last:NP[is=subject] after([ends=subject]) @and NP) before(<before-predicate> VG[has=auxiliary] | ADJ|ADV|NP)"
    unless:
      - why: the second noun may belong to the phrase with of
        is: {subject: "NP[size=extended number=sing] ANY+", last: "NP[!human]"}
      - why: the first words are a greeting or a remark, and the pronoun starts a clause
        is: {last: "it|there|this|that|we|they"}
    build: NP
    span: subject
    set: {size: coordinated, number: plur, person: no}
    link:
      - {from: last.verb, as: subject, to: subject, sure: 0.92}
      - {from: subject.verb.main, as: subject, to: subject, sure: 0.92}
    examples: ["[My brother and I] are twins.", "[Bread, milk and eggs] are cheap."]

  - id: link-subject-either-singular
    match: "subject:(he|she @or|\"/\" last:NP[is=subject word=he|she])"
    build: NP
    span: subject
    set: {size: extended, number: sing, person: 3}
    link: {from: last.verb, as: subject, to: subject, sure: 0.86}
    examples: ["When a child grows, [he or she] needs more."]

  - id: link-subject-joined-in-doubt
    match:
      - "after(<opener> | <opening> | \",\" | so) subject:(NP[is!=subject|apposition kind!=time !wh-word] <noun-tail> <others> @and before([starts=subject]) last:NP[is=subject !personal-pronoun word!=there|this|that])"
      - "after(<opener> | <opening>) either|neither? subject:(<member> <noun-tail> <others> @or|nor before([starts=subject]) last:NP[is=subject])"
    build: NP
    span: subject
    set: {size: extended, number: sing|plur, person: no}
    link: {from: last.verb, as: subject, to: subject, sure: 0.89}
    examples: ["[The gap between the wall and the door] is narrow.", "[Tom or his sisters] have the key."]

  - id: link-verb-joined-to-the-like
    match:
      - "first:VG[first.form=ing] <near> <joiner> verb:@VG[has!=subject first.form=ing]"
      - "first:VG[aspect=progressive] <near> <joiner> verb:@VG[has!=subject first.form=ing]"
      - "first:(VG[voice=passive] | VG[aspect=perfect]) <near> <joiner> verb:@VG[has!=subject first.form=participle !auxiliary aspect=simple]"
      - "first:(VG[!finite first.form=base] | VG[first.class=modal] | VG[first.lemma=do !auxiliary] | VG[has!=subject first.form=base]) <near> (<joiner> | \",\" before(VG [in!=VG]{0,10} \",\"|and|or ADV? VG[first.form=base])) verb:@VG[has!=subject first.form=base first.class!=modal first.word!=do]"
    link: {from: verb, as: joined-to, to: first, sure: 0.88}
    examples: ["She [can sing] and play the piano.", "He wants to [go] out and play."]

  - id: link-joined-verb
    match: "first:VG[has=subject finite] <near> <joiner> verb:@VG[finite has!=subject]"
    if:
      - agree: [first.subject, verb.first]
    link:
      - {from: verb, as: joined-to, to: first, sure: 0.84}
      - {from: verb, as: subject, to: first.subject, sure: 0.8}
    examples: ["She [gets] up and walks to work."]

  - id: link-verb-joined-across-a-clause
    match:
      - "first:VG[has=subject first.form=third] <far> VG[has=subject] <near> <joiner> verb:@VG[has!=subject first.form=third]"
      - "first:VG[has=subject first.form=present] <far> VG[has=subject] <near> <joiner> verb:@VG[has!=subject first.form=present]"
      - "first:(VG[has=subject first.form=base !finite] | VG[has=subject first.class=modal]) <far> VG[has=subject] <near> <joiner> verb:@VG[has!=subject first.form=base]"
      - "first:VG[has=subject first.form=past] <far> VG[has=subject] <near> <joiner> verb:@VG[has!=subject first.word=was|were]"
    if:
      - any: [{agree: [first.subject, verb.first]}, {is: {first: "VG[first.form!=present|third|past]"}}]
    link:
      - {from: verb, as: joined-to, to: first, sure: 0.57}
      - {from: verb, as: subject, to: first.subject, sure: 0.22}
    examples: ["I [like] a town that is quiet and hate noise."]

  - id: link-joined-verb-that-disagrees
    match: "first:VG[has=subject finite] <near> <joiner> verb:@VG[finite has!=subject]"
    link:
      - {from: verb, as: joined-to, to: first, sure: 0.59}
      - {from: verb, as: subject, to: first.subject, sure: 0.38}
    examples: ["She [gets] up and walk to work."]

  - id: link-verb-in-a-list
    match: 'first:VG[has=subject finite] <near> "," <before-predicate> verb:@VG[finite has!=subject] before([in!=VG]{0,12} ","|and|or <before-predicate> VG[finite])'
    link:
      - {from: verb, as: joined-to, to: first, sure: 0.6}
      - {from: verb, as: subject, to: first.subject, sure: 0.51}
    examples: ["She [gets] up, has a shower and goes out."]
