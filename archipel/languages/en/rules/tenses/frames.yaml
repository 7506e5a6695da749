# Verb forms that the rest of the sentence rules out.
group: tenses
type: tense
topic: past-and-present-perfect
automata:
  - id: present-perfect-with-past-when
    match: 'NP[role=subject] aux:have|has|''ve verb:VERB[form=participle lemma!=get|be] [!PUNCT !VERB !CCONJ !SCONJ word!=since|from|to]{0,7} @when NP VG[tense=past aspect=simple|progressive first.class!=modal]'
    unless:
      - why: when opens an indirect question, or describes a time that is recalled
        is: {verb: "VERB[reporting|takes-question]"}
      - why: when describes a time that is recalled
        sentence-has: (VERB[lemma=forget] | [lemma=time|day|moment|occasion|night|year|period|case]) when
    fix: {aux: "", verb: "{verb form=past}"}
    message: The clause with “when” names a finished time, so use the past simple and not the present perfect.
    wrong: ["I [have broken → broke] my arm when I was six."]
    right: ["I have forgotten when we met.", "I have had days when nothing worked."]

  - id: like-for-would-like
    topic: modals
    match: 'i also|just? verb:@like to (know | ask you | thank | inform | apologise|apologize | apply | request | suggest)'
    unless:
      - why: the sentence describes a habit
        sentence-has: (always|usually|often|sometimes|whenever|when|before|everything|things|people | where i|my|we | what is going | what to expect)
    underline: verb
    fix: would like
    message: “{verb}” alone describes a habit. A polite wish needs “would”.
    wrong: ["I [like → would like] to thank you for your help."]
    right: ["I always like to know the plan."]
