# An active verb in the form of a passive, and the reverse.
group: verb-forms
type: verb-form
topic: passive
patterns:
  # A participle that cannot keep an object in the passive.
  one-object: >-
    VERB[form=participle takes=object !ditransitive takes!=object+noun
    lemma!=ask|allow|deny|refuse|charge|spare|assign|serve|forgive|leave|get|convince|inform|assure|warn|remind|set|grant|award|fine|issue|permit|accord|afford|hand|feed|be|finish|do|say|go|suppose|surprise|please|worry|disappoint|satisfy|concern|shock|amaze|relieve|excite|scare|delight|annoy|bear|frighten|impress|thrill|marry]
  object: (me|him|us|them|myself|ourselves | it PUNCT|ADP | NP[is=object first.word=a|an|the|my|our|his|their|your|some|many kind!=time lemma!=way|lot|bit|little|number|couple] not-before(VERB))
automata:
  - id: passive-with-object
    match:
      - "NP[is=subject word!=there] all:(be:@am|'m|is|are|was|were gap:(ADV[!negative]?) verb:<one-object>) before(<object>)"
      - "NP[is=subject word!=there] VERB[modal] <verb-gap> all:(be:@be verb:<one-object>) before(<object>)"
      - "i|we would|will|'d|'ll all:(be:@be gap:(ADV?) verb:appreciated) before(it|if)"
      - "NP all:(be:@am|'m|is|are|was|were gap:(ADV[!negative]?) verb:let|enjoyed|spent|changed|played|visited|bought|helped|made|met|seen) before(me|him|us|them|myself | it PUNCT|ADP)"
    underline: all
    fix: ["{gap} {verb like=be}", "{be} {gap} {verb form=ing}"]
    message: The verb “{verb}” has an object, so it is active and does not need “{be}”.
    wrong: ["The idea [was attracted → attracted] me."]
    right: ["The book was given me by Ann."]

  - id: been-with-object
    match:
      - "have|has|had|'ve <verb-gap> all:(@been verb:<one-object>) before(<object>)"
      - "have|has|had|'ve <verb-gap> all:(@been verb:played|practised|practiced|learnt|learned|studied|done|made|bought|written) before(it PUNCT|ADP | them | [sport|language|school-subject])"
      - "i|we have|had|'ve <verb-gap> all:(@been verb:worked|lived|studied|waited|looked|tried|played|learnt|learned|thought|dreamed|dreamt) not-before(by|up|after)"
    underline: all
    fix: ["been {verb form=ing}", "{verb}"]
    message: The subject does the action of “{verb}”, so the verb cannot be passive.
    wrong: ["I have [been played → been playing] it for years.", "We have [been waited → been waiting] for an hour."]
    right: ["I have been given it."]

  - id: progressive-for-passive
    match:
      - "NP[is=subject !human word!=they] VERB[modal]? VERB[lemma=be] <verb-gap> verb:@making|building|using|writing|giving|organising|organizing|producing|causing|selling|holding|publishing|creating|designing|inviting|sending|buying|choosing|directing|surrounding before(by NP[kind!=time lemma!=hand|post|email|mail])"
      - "it VERB[lemma=be] <verb-gap> verb:@writing before(that|in|on)"
      - "NP[is=subject] VERB[lemma=be] <verb-gap> verb:@(locating|situating before(in|on|at|near) | basing before(on))"
    underline: verb
    fix: "{verb from=VERB form=participle}"
    message: The subject does not do the action of “{verb}”. A passive takes the past participle.
    wrong: ["The noise is [causing → caused] by the trains.", "The hotel is [locating → located] near the sea."]
    right: ["The trains are causing the noise.", "The trick is writing by hand."]
