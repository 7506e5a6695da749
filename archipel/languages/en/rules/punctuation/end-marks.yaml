# The mark that ends a sentence or a greeting.
group: punctuation
type: punctuation
topic: punctuation
patterns:
  asked: (<subject-word> | you|it|there | NP[is=subject determined])
  lead: <sentence-start> (CCONJ | so | (ADV | UNIT | PP | CLAUSE[kind=adverbial]) ",")?
automata:
  - id: question-without-question-mark
    match:
      - '<lead> verb:@can|could|would|will|shall|should|do|does|did|is|are|am|was|have|has|may n''t? not-before(after(is|are|was|has|am) NP[!personal-pronoun word!=there]) subject:<asked> [!PUNCT]{0,30} mark:"." END'
      - '<lead> @what|where|when|why|how|which|who[shape=capital] (ADJ|ADV? NOUN? | kind|sort|type of NOUN) VERB[auxiliary|modal] n''t? <asked> [!PUNCT word!=is|was]{0,30} mark:"." END'
      - '<lead> @what|how about [!PUNCT]{1,8} mark:"." END'
    unless:
      - why: do and have can give an order
        is: {verb: do|have, subject: "(it | NP[!personal-pronoun])"}
      - why: a polite request may end with a full stop
        is: {verb: can|could|would|will, subject: you}
        example: Would you please sign below.
      - why: should can open a condition, and may a wish
        is: {verb: should|may}
        not: {is: {subject: i|we}}
        example: May you live long.
    underline: mark
    fix: "?"
    message: This sentence is a direct question, so it ends with a question mark.
    wrong: ["Is it far from here[. → ?]", "Where do you live[. → ?]", "Also, does the hotel have a pool[. → ?]"]
    right: ["What you need is a rest.", "Do it now.", "Should you need help, call me."]

  - id: statement-with-question-mark
    # A question mark often softens a request, so this is for teachers who insist on the full stop.
    enabled: no
    match: >-
      <sentence-start> (ADV[!wh-word] ","? | CCONJ)? i|we (<mid-adverb>? VG[lemma=wonder|ask] | would|'d also? like to know|ask | want|need to know|ask | do n't|not know)
      (you | <object-word>)? (if|whether|what|where|when|why|how|which|who|about) [!PUNCT]* mark:@"?" END
    underline: mark
    fix: "."
    message: This sentence reports a question but does not ask it directly, so it ends with a full stop.
    wrong: ["I wonder where he is[? → .]"]
    right: ["Do you know where he is?"]

  - id: stop-after-greeting
    match: 'START dear[sentence=greeting] [!PUNCT]{1,4} ("/" ANY)? mark:@"."|";" END'
    underline: mark
    fix: ","
    message: The greeting of a letter ends with a comma.
    wrong: ["Dear Ms Okafor[. → ,]"]
    right: ["Dear Ms Okafor,"]
