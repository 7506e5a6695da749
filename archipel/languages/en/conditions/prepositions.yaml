# Conditions on a capture called `preposition`, and on the `verb` before it.

free-phrase:
  why: a phrase of time, manner or reason can follow any word
  example: It depends in part on you.
  is: {preposition: 'before(<free-phrase>) not-before(to school|work|class[NOUN]) ANY'}

verb-may-be-a-noun:
  why: the word is also a noun, and nothing shows that it is a verb here
  example: They saw a benefit of the plan.
  is: {verb: "[could=NOUN]"}
  any:
    - {of: verb, preceded-by: "(DET[word!=that|this|all|both|each|which] | ADP[word!=to] | \"'s\"[PART]) ADJ{0,2} | ADJ"}
    - is: {verb: "[form!=ing form!=past]"}
      any: [{is: {verb: "[usually!=VERB]"}}, {takes: {word: verb, frame: preposition, from: NOUN}}]
      not: {any: [{of: verb, preceded-by: <verb-cue>}, {is: {verb.subject: "NP[human determined number=sing]", verb: "[form=third]"}}]}

object-stands-earlier:
  why: in a passive, a question or a relative clause, the object has already come
  example: The plan was discussed about the time we left.
  any:
    - is: {verb.VG: "VG[voice=passive]"}
    - is: {verb.VG: "VG[first.form=participle has!=subject has!=joined-to]"}
    - is: {verb: "after(NOUN[!human]) [form=participle]"}
      not: {sure: verb.subject, is: {verb.subject: "START NP[determined]"}, not: {of: verb, later: "VG[finite]"}}
    - is: {verb: "after(VERB[lemma=be|get] <subject-pronoun>? ADV{0,2} | as | PUNCT | START) [form=participle]"}
    - {of: verb, preceded-by: "(what|whatever|whom|anything|everything|something|nothing|things that? | which) NP? VERB{0,2} to?"}
    - {is: {verb.CLAUSE: "CLAUSE[kind=relative]", verb.subject: "NP[personal-pronoun]"}}

preposition-of-the-word-before:
  why: the preposition belongs to the word before
  any:
    - {of: preposition, is: {preposition: on}, preceded-by: "[governs-on] (ADV | NP[size=simple] after(VERB[takes=object+on takes!=place] ANY{1,4}))?"}
    - {of: preposition, is: {preposition: in}, preceded-by: "[governs-in] ADV?"}
    - {of: preposition, is: {preposition: at}, preceded-by: "[governs-at] ADV?"}
