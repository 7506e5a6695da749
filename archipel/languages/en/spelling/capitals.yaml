# How sure it is that a lone “i” is the pronoun. The first case that fits decides; with none, the letter is left alone.
cases:
  - why: a verb in the third person shows a variable
    match: "@i ADV* before([!ADV could=VERB person=3]) [any-reading person!=1]"
    level: none
  - why: a verb follows, but a preposition or a determiner may go with a letter
    match: "ADP|DET @i ADV* [!ADV could=VERB]"
    level: likely
  - why: it is the subject of the verb that follows
    match: "@i ADV* [!ADV could=VERB]"
    level: sure
  - why: it follows an auxiliary in a question
    match: 'VERB|PART @i ADV* (END | "."|","|"!"|"?"|"!?" | [!ADV shape=lower|capital|upper|mixed])'
    level: sure
  - why: it is the second of two people
    match: 'CCONJ @i ADV* (END | "."|","|"!"|"?"|"!?")'
    level: likely
  - why: a word follows, and nothing before it calls for an item's number
    match: "not-after(ADP|NOUN|PROPN|DET) @i ADV* [!ADV shape=lower|capital|upper|mixed]"
    level: likely
