pass: Verb groups. A group stays one even where a form in it is wrong, so that later automata can see the error.
patterns:
  gap: (<mid-adverb> | all|both){0,3}
automata:
  - id: verb-group-future
    match: "first:@VERB[lemma=will|shall] <gap> (VERB[lemma=have] <gap>)? (VERB[lemma=be] <gap>){0,2} main:VERB[!modal]"
    build: VG
    head: main
    set: {finite: yes, tense: future}
    examples: ["She [will not have finished] by noon."]

  - id: verb-group-modal
    match:
      - "first:@VERB[modal] <gap> (VERB[lemma=have] <gap>)? (VERB[lemma=be] <gap>){0,2} main:VERB[!modal]"
      - "first:@VERB[word=do|does|did] not|n't <gap> main:VERB[!modal]"
      - "first:@VERB[word=do|does|did] <gap> main:VERB[form=base !auxiliary]"
    build: VG
    head: main
    set: {finite: yes, tense: "{first}"}
    examples: ["He [can speaks] Greek.", "We [didn't went] out."]
    right: ["All he does is sleep."]

  - id: verb-group-compound
    match:
      - "not-after(to <gap>) first:@VERB[lemma=have tense=present|past] <gap> (been <gap>)? (being <gap>)? main:VERB[!modal in!=NP form=participle|past|base|ing word!=was|were]"
      - "first:@VERB[lemma=be tense=present|past] <gap> (being|been <gap>)? main:VERB[!modal in!=NP form=participle|past|base|ing word!=was|were]"
    build: VG
    head: main
    set: {finite: yes, tense: "{first}"}
    examples: ["They [have been waiting] for hours.", "It [is not made] of wood."]

  - id: verb-group-compound-infinitive
    match: "@VERB[word=have|having|be|being|been] <gap> (been|being <gap>)? main:VERB[!modal in!=NP form=participle|past|ing word!=was|were]"
    build: VG
    head: main
    examples: ["She wants to [be invited]."]

  - id: verb-group-infinitive
    match: "after(PART[word=to] ADV?) @VERB"
    build: VG
    examples: ["She wants to [leave]."]

  - id: verb-group-negated-auxiliary
    match: "first:@VERB[auxiliary|modal tense=present|past] not|n't"
    build: VG
    set: {finite: yes, tense: "{first}"}
    examples: ["It [isn't] late."]

  - id: verb-group-simple
    match: "first:@VERB[tense=present|past in!=NP]"
    build: VG
    set: {finite: yes, tense: "{first}"}
    examples: ["She [sings] well."]

  - id: verb-group-non-finite
    match: "@VERB[in!=NP]"
    build: VG
    examples: ["She likes [singing]."]
    right: ["The broken chairs."]
