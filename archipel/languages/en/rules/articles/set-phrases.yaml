group: articles
type: article
topic: articles
automata:
  - id: no-the-in-set-phrase
    level: sure
    match: after($before) word:@$word before($after)
    underline: word
    fix: "the {word}"
    message: This set phrase has “the” before “{word}”.
    table:
      columns: [before, word, after]
      rows:
        - [on, other|one, hand]
        - [on, contrary, PUNCT|PRON|DET]
        - [in, near|distant, future]
        - [in, long|short, run]
        - [not-after(of|for) all, time, PUNCT]
        - [most of, time, PUNCT|PRON]
        - [at, moment, PUNCT|PRON]
        - [by, way, '","']
        - [in, end, '("," | PRON)']
        - [at, beginning, '("," | PRON)']
        - [on, whole, '","']
        - [on, left|right, PUNCT]
        - [all over, country|city|place, PUNCT]
        - [in, old, days]
        - [in, last|past|next, "(few | NUM)"]
        - [for|over|during, last|past|next, "(few | NUM)"]
        - [VERB|ADP, human, race]
        - [VERB|ADP, outside, world]
        - [VERB|ADP, olympic, games]
        - [in, wrong|right, place|direction|way]
        - [at, wrong|right, time|moment]
        - [in, open, air]
        - [to tell, truth, ANY]
        - [in, middle, ages]
        - [on, way, home|back|to]
        - [in|by|until|since, year, "NUM[spelled=1???|2???]"]
        - [at, age, of NUM]
        - [in|at, time|times, "of PROPN"]
        - [in, process, of]
        - [in, field|area, of]
        - [with, help|exception|aim|hope, of|that]
        - [on, basis|occasion|subject|outskirts, of]
        - [for, sake, of]
        - [in|of, modern|contemporary|real|whole, "world not-before(NOUN)"]
        - ["VERB[lemma=win|receive|get]", nobel, prize]
        - [in|from, 1950s|1960s|1970s|1980s|1990s|sixties|seventies|eighties|nineties, ANY]
        - [to|despite, fact, that]
        - ["VERB[lemma=have]", ability|honour|honor, to]
    wrong: ["On [other → the other] hand, it is cheap."]
    right: ["On other days it is cheap."]

  - id: no-a-in-set-phrase
    match: after($before) word:@$word before($after)
    priority: 1
    underline: word
    fix: "a {word}"
    message: This phrase needs “a” or “an” before “{word}”.
    table:
      columns: [before, word, after]
      rows:
        - ["(VERB[lemma!=be] | thanks)", lot, PUNCT]
        - ["after | VERB[lemma=spend|be|wait] | <sentence-start>", long, time|while]
        - [for|in|after, short, time|while|period]
        - [for|after|once in, while, PUNCT]
        - [as, result|consequence, '(","|of | PRON)']
        - [as, matter, of fact]
        - ["VERB[lemma=be] not|n't?", waste, of]
        - ["VERB[lemma=be]", pity|shame|pleasure, "(that|to | PUNCT | because)"]
        - ["VERB[lemma=have|take]", look, at]
        - [VERB|ADP, large|great|huge|small|big|wide, number|amount|variety|range of]
        - ["VERB[lemma=have|get word!='s]", chance|opportunity|possibility, to]
        - ["VERB[lemma=make]", difference|effort|decision|choice|mistake|living|suggestion|complaint|reservation, "(PUNCT|ADP | to)"]
        - ["VERB[lemma=take|have]", break|shower|bath|nap|walk, PUNCT|ADP|CCONJ]
        - ["VERB[lemma=go] for", walk|swim|drink|run|ride|drive, PUNCT|ADP|CCONJ]
        - [have|has|had|got, headache|temperature|toothache, PUNCT|CCONJ]
        - ["VERB[lemma=be|feel|get|seem|look]", bit, ADJ|ADV]
        - [VERB|ADP, little, bit]
        - [once|twice|times, day|week|month|year, ANY]
        - [not-after(a|the|first|last|next) half, hour, PUNCT|ADP|ADV|CCONJ]
        - ["(VERB | ADP[word!=of] | <sentence-start>)", hundred|thousand|million, "NOUN[number=plur]"]
        - ["VERB[lemma=have]", right, to VERB]
        - ["(in | VERB[lemma=have])", good|bad|terrible|horrible, mood]
        - ["VERB[lemma=play]", big|important|major|key|vital, role|part]
        - ["(VERB|ADP)", quarter, of an|a]
        - ["VERB[lemma=save|spend|have|take]", great|good, deal of]
        - ["VERB[lemma=take|have]", rest, "(PUNCT | ADP[word!=of] | SCONJ)"]
        - [after|for|in|within|just|only|quite|about|since|spend|spent|take|took|takes, few, NOUN]
        - ["(VERB|NOUN|PRON|PUNCT | START | CCONJ|SCONJ)", few, "[time-unit] ago|later|before|after"]
        - ["VERB[lemma=have|ask|make|give|request|suggest|need|mention|add|write|contain] you?", few, questions|suggestions|things|comments|points|changes|words|ideas|details|lines|tips|examples]
        - [after|for|in|within, couple, "[time-unit]"]
        - ["and|need|have|has|only|with", few, "more | [time-unit]"]
        - ["<sentence-start>", couple, of]
        - ['"," | VERB|NOUN', long, time ago]
        - ["VERB[lemma=take] <somebody>?", very, long time]
        - ["VERB[lemma=have|take|get|need|book]", holiday, "not-before(NOUN)"]
        - ["VERB[lemma=have]", laugh|talk|chat|discussion|future|point|conversation|party|picnic|plan|dream|look|try, "PUNCT | with|about|on"]
        - ["VERB[lemma=have]", influence|effect|impact, on]
        - ["VERB[lemma=have|need|deserve|want] | without", private|social|normal, "life not-before(NOUN)"]
        - ["VERB[lemma=have] | there is|was | from | because of", lack, of]
        - ["at|under|to|for", certain, "age|time|moment|point|extent|degree|period"]
        - ["i am|'m | he|she is|'s", only, child]
        - [for|in|about|after, hour, "not-before(NOUN)"]
        - [quarter|quarters of, hour, ANY]
        - [in, hurry|coma|row|nutshell, PUNCT]
        - [on, daily|regular|weekly|monthly|everyday, basis]
        - ["VERB[lemma=do|study|get|finish|have]", "master|bachelor", "'s degree"]
        - ["VERB | ADP[word!=of]", variety|range, "of NOUN[number=plur]"]
        - ["VERB[lemma=keep|find|strike]", balance, between]
        - ["VERB[lemma=give] (<somebody> | NP)", chance, to]
        - [NOUN|PROPN as, whole, "not-before(NOUN|ADJ)"]
        - ["VERB[lemma=be]", little, "more ADJ | bit"]
        - [there is|was, increase|decrease|rise|fall|decline|drop|reduction|difference|tendency|opinion, "in|between|to|for|that | \",\" that"]
        - ["VERB[lemma=find] attached|enclosed", copy|list|summary|draft, of]
        - ["VERB[lemma=send|give] <somebody>", copy|list|call|message|hand|lift, "of | PUNCT"]
        - ["VERB[lemma=make]", mess|promise|speech|plan|call|appointment|exception|contribution, "PUNCT | to|with|for"]
    wrong: ["Let us have [rest → a rest].", "We left [few → a few] days ago."]
    right: ["The last few days were hot."]

  - id: no-a-in-quantity
    level: sure
    match:
      - after(VERB[lemma!=be] | ADP | there is|was|'s) word:@lot|couple[number=sing] before(of)
      - after(for | VERB[lemma=take] (me|us|you|him|her|them)?) word:@long before(time not-before(NOUN))
      - after(<sentence-start> | VERB[lemma=be]) word:@lot[number=sing] before(of not-before(love|kisses))
    fix: "a {word shape=lower}"
    message: This expression of quantity needs “a” before “{word}”.
    wrong: ["We have [lot → a lot] of work.", "I waited for [long → a long] time."]
    right: ["We have lots of work.", "I did not wait for long."]
