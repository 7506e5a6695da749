# The mark that ends a sentence or a greeting.
group: punctuation
type: punctuation
topic: punctuation
patterns:
  asked: (<subject-word> | you|it|there)
  rest: '[!PUNCT]{0,25}'
automata:
  - id: question-without-question-mark
    match:
      - '<sentence-start> CCONJ? @can|could|would|will|shall|should|do|does|did|is|are|am|was|have|has|may n''t? <asked> <rest> mark:"." END'
      - '<sentence-start> CCONJ? @what|where|when|why|how|which|who (ADJ|ADV? NOUN? | kind|sort|type of NOUN) VERB[auxiliary|modal] n''t? <asked> <rest> mark:"." END'
    unless:
      - why: do it is an order, and have it too
        sentence-has: <sentence-start> CCONJ? do|have it
      - why: a polite request may end with a full stop
        sentence-has: <sentence-start> CCONJ? can|could|would|will you
      - why: should and was can open a condition, and may a wish
        sentence-has: <sentence-start> CCONJ? should|may you|it|he|she|they|there
    underline: mark
    fix: "?"
    message: This sentence is a direct question, so it ends with a question mark.
    wrong: ["Is it far from here[. → ?]", "Where do you live[. → ?]"]
    right: ["What you need is a rest.", "Do it now.", "Should you need help call me."]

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
