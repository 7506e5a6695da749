# Words that take a preposition and -ing where a learner writes to, and the reverse.
group: verb-forms
type: verb-form
topic: infinitive-or-gerund
automata:
  - id: infinitive-for-preposition-and-gerund
    priority: 1
    match: "trigger:(@$word) $between action:(to verb:VERB[form=base])"
    unless:
      - why: too and enough take the infinitive
        preceded-by: too
        example: She is too responsible to lie.
    underline: action
    fix: "$preposition {verb form=ing}"
    message: “{trigger}” is followed by “$preposition” and the -ing form, not by an infinitive.
    table:
      columns: [word, between, preposition, alias]
      rows:
        - ["ADJ[refuses=infinitive word!=worth] | guilty", "ADV?", of, ""]
        - [responsible, "ADV?", for, ""]
        - ["VERB[lemma=succeed|persist|specialise|specialize]", "ADV?", in, ""]
        - ["VERB[lemma=insist|concentrate]", "ADV?", on, ""]
        - ["VERB[lemma=dream]", "ADV?", of, ""]
        - ["VERB[word=thinking|thought]", "not-after(VERB[lemma=be] ADV? thought) not-before(to be|myself|ask)", of, thinking-to-verb]
        - ["VERB[lemma=prevent|prohibit|discourage|dissuade|ban|deter]", "(<one-person> | NP[size=simple lemma!=disease|accident|problem|crime|pollution|damage|fire])", from, ""]
        - ["VERB[lemma=stop]", "me|us", from, ""]
        - ["VERB[lemma=accuse|suspect]", "me|him|her|us|them|you", of, ""]
        - ["VERB[lemma=thank]", "you (very|so much)?", for, ""]
        - ["VERB[lemma=apologise|apologize]", "not-before(to [could=NOUN])", for, ""]
        - [risk|intention|idea|purpose|aim|hope|experience, "after((with|had|have|has|is|was|take|run|got|about|us|me|you) the|no|any ADJ? ANY) not-after(no hope | no|any idea | purpose|aim|idea|experience not-after(with the ANY))", of, ""]
        - [habit, "after(the ANY) not-after(i|we have the ANY)", of, ""]
        - [point|sense|use, "after(no point | is|'s|was no sense)", in, ""]
        - [point|use, "after(what is|'s|was the ANY)", of, point-to-verb]
        - [interest, "after(my|your|our|his|her|their|an ADJ? ANY) not-after(in ANY ADJ? ANY)", in, ""]
        - [interested, "ADV? not-before(to know|hear|see|learn|read|find|note|discover|understand)", in, ""]
        - [tired|sick, "after(VERB[lemma=be|get] ADV? ANY) before(to wait|be|do|hear|listen|work|live|have)", of, ""]
        - [instead, "after(<clause-start> ANY) not-before(to [usually=NOUN])", of, ""]
        - ["VERB[lemma=consist]", "ADV?", in, ""]
        - ["fed up", "ADV?", with, ""]
    wrong: ["She is capable [to win → of winning].", "Snow prevented us [to leave → from leaving].", "He insisted [to pay → on paying].",
      "I am thinking [to buy → of buying] a bike.", "What is the point [to wait → of waiting]?", "We had no intention [to stay → of staying].",
      "Thank you for your interest [to join → in joining] us.", "I am tired [to wait → of waiting].", "There is no point [to wait → in waiting].",
      "Instead [to go → of going] home, we ate out."]
    right: ["I was interested to hear it.", "I was thinking to myself.", "It is in your interest to pay."]

  - id: preposition-and-gerund-for-infinitive
    topic: verb-patterns
    match:
      - "VERB[lemma=be] ADV{0,2} word:@happy|glad|pleased|delighted|surprised|honoured|honored|able|eager|willing rest:(feeling:(for|in|of) verb:VERB[form=ing])"
      - "not-after(in ADJ? | worth the) word:@need|decision|right|ability|permission|wish|desire|attempt|refusal|tendency|obligation rest:(noun:of verb:<ing-verb>)"
      - "not|n't word:@hesitate rest:(in|on|about|of|for verb:<ing-verb>)"
    underline: rest
    fix: "to {verb form=base}"
    message: “{word}” is followed by “to” and the base form.
    aliases: {gerund-after-feeling: {matched: feeling}, noun-of-gerund-for-infinitive: {matched: noun}}
    wrong: ["I was glad [for meeting → to meet] her.", "She has the ability [of learning → to learn] fast.", "Do not hesitate [in calling → to call] us."]
    right: ["I was glad to meet her.", "The car is in need of washing."]
