# A verb with the wrong preposition. Its frames say which it refuses, and which takes its place.
group: prepositions
type: preposition
topic: prepositions
patterns:
  verb-and-preposition: >-
    verb:@VERB[may-refuse=preposition in!=NP] (degree:(a lot | very much | a great deal) | <plain-adverb>)?
    preposition:[could=ADP] next:<complement-of-preposition>
  how-much: ((DET | a lot of)? ADV? ADJ{0,2})
  plain-adverb: ADV[!place-adverb !quantifier word!=instead|regardless|ahead|apart|enough|prior|next|close|out|up|down|back|independently|differently]
automata:
  - id: verb-with-impossible-preposition
    level: sure
    match: <verb-and-preposition>
    if:
      - refuses: {word: verb, frame: preposition, before: next, how: never, instead: preposition}
    unless:
      - {use: free-phrase, example: It depends to some extent on you.}
      - {use: verb-may-be-a-noun, example: Which results on smoking matter?}
    aliases:
      depend-a-lot-of: {matched: degree, is: {verb: "[lemma=depend]"}}
      arrive-to-a-city: {is: {verb: "[lemma=arrive]", next: "NP[PROPN]"}}
      arrive-to: {is: {verb: "[lemma=arrive]", next: "NP[!PROPN]"}}
    underline: preposition
    fix: ["{verb instead-of=preposition before=next}", "{verb instead-of=preposition before=next choice=2}"]
    message: Here “{verb}” takes “{verb instead-of=preposition before=next}”, not “{preposition}”.
    wrong:
      - The price depends [of → on] the season.
      - It depends a lot [of → on] luck.
      - Two hundred runners participated [to → in] the race.
      - We arrived [to → in] Madrid at noon.
      - The coach arrived [to → at] the hotel.
    right:
      - It depends, of course, on you.
      - We listened at the door.
      - We arrived at London Bridge.
      - The plumber arrived to mend the tap.
      - She arrived to a warm welcome.

  - id: verb-with-wrong-preposition
    match:
      - <verb-and-preposition>
      - "NOUN verb:@fell|rose[NOUN] preposition:of|on next:(ADV? NP[first.category=NUM])"
    if:
      - refuses: {word: verb, frame: preposition, before: next, how: not, instead: preposition, from: VERB}
    unless:
      - {use: free-phrase, example: It depends in part on you.}
      - {use: verb-may-be-a-noun, is: {verb: VERB}, example: What increases of 5% were there?}
      - why: a passive has the frames of a verb with an object
        example: The vase was broken in the shop.
        is: {verb.VG: "VG[voice=passive takes=object rarely!=object]"}
    aliases:
      arrive-to-an-area: {is: {verb: "[lemma=arrive]", preposition: to}}
      to-for-position: {is: {verb: "[lemma=live|stay|work|study]", preposition: to, next: "NP[PROPN]"}}
    underline: preposition
    fix:
      - "{verb instead-of=preposition before=next from=VERB}"
      - "{verb instead-of=preposition before=next from=VERB choice=2}"
    message: Here “{verb}” takes “{verb instead-of=preposition before=next from=VERB}”, not “{preposition}”.
    wrong:
      - The team consists [in → of] five players.
      - Don't look [to → at] the sun!
      - Sales fell [of → by] 12% last year.
      - They arrived [to → in|at] this country as children.
      - My uncle lives [to → in] Berlin.
    right:
      - Happiness consists in wanting little.
      - We look to you for help.
      - He died for his country.
      - Sales increased in 30% of the shops.

  - id: preposition-after-object
    match:
      - >-
        verb:@VERB[may-refuse=object+preposition in!=NP] thing:NP[!wh-word] (very|so much | a lot | again)?
        preposition:[could=ADP] next:<complement-of-preposition>
      - >-
        VERB[lemma=be|get] <mid-adverb>? verb:@VERB[may-refuse=object+preposition form=participle]
        preposition:[could=ADP word!=by] next:<complement-of-preposition>
    if:
      - refuses: {word: verb, frame: object+preposition, before: next}
    unless:
      - {use: free-phrase, example: She spent it for fun.}
      - why: the preposition belongs to the noun before it
        example: We must protect the rights of children.
        is: {thing: "NP[!personal-pronoun]"}
        any: [{is: {preposition: of}}, {takes: {word: thing, frame: preposition}, not: {is: {thing: "NP[lemma=time]"}}}]
      - why: than belongs to a comparative
        example: I prefer more sugar than that.
        is: {preposition: than}
        contains: {thing: "[degree=comparative] | more|less|fewer|other"}
    underline: preposition
    fix:
      - "{verb instead-of=object+preposition before=next}"
      - "{verb instead-of=object+preposition before=next choice=2}"
    message: With “{verb}”, this complement is introduced by “{verb instead-of=object+preposition before=next}”, not “{preposition}”.
    wrong:
      - They accused him [for → of] cheating.
      - He was accused [for → of] theft.
      - She spends all her money [for → on] books.
      - Thank you [about → for] the flowers.
    right:
      - She spends her money in the market.
      - We spent a day in Rome.

  - id: preposition-in-verb-phrase
    match: "words:(VERB[lemma=$verb in!=NP] $rest) preposition:$wrong before(<governed>) $next"
    unless:
      - {use: free-phrase, example: She took care for some time.}
    aliases: {preposition-after-object: all}
    underline: preposition
    fix: $right
    message: “{words}” is followed by “$right”, not “{preposition}”.
    wrong:
      - Who takes care [about → of] the cat?
      - Noise has an effect [in → on] sleep.
    right:
      - Take care on the stairs.
    table:
      columns: [verb, rest, wrong, right, next]
      rows:
        - [be|get|keep|stay, "in @touch|contact", to|of, with, ""]
        - [be|fall, "ADV? in @love", of|to|for|on, with, "NP[human]"]
        - [cause|do, "<how-much> @damage|harm", on|at|for|in, to, "NP[kind!=place]"]
        - [do, "<how-much> @research", of|about, into|on, ""]
        - [draw|pay, "<how-much> @attention", on|at|for|about|in, to, "not-before(NP[kind=place lemma!=road] | class|lessons|school)"]
        - [get, "@on|along well?", to, with, "NP[human]"]
        - [get, "@rid", from|off|with, of, ""]
        - [give, "ADJ? @priority|preference", at|on|for, to, ""]
        - [have|make, "<how-much> @effect|effects|impact|influence", in|for, on, "NP[kind!=place]"]
        - [have, "<how-much> @problem|problems", about|of, with, my|your|his|her|our|their]
        - [have|show, "<how-much> @respect", of|to|towards, for, "NP[human]"]
        - [have|take, "a ADJ? @look", to|on, at, ""]
        - [keep, "an @eye", at|in|to, on, ""]
        - [keep, "@up", to, with, "DET? ADJ? news|changes|technology|fashion|trends"]
        - [look, "ADV? @forward", for|at|in|on|of|about|from, to, ""]
        - [make, "ADJ? @friends", to, with, ""]
        - [make|suggest|propose, "<how-much> @change|changes", of|on, to, "DET ADJ? programme|program|plan|schedule|timetable|document|contract|booking"]
        - [make, "@fun", about|on|at|with|from, of, "NP[human]"]
        - [make, "ADJ? @use", from, of, ""]
        - [play, "a|an ADV? ADJ{0,2} @role|part", on|to|at|for, in, "NP[lemma=life|society|development|education|economy|history|process]"]
        - [put|place|lay, "<how-much> @pressure|emphasis", to|in|at, on, ""]
        - [run|get|go|come|walk|climb, "@out", from, of, "NP[determined !human] | money|time|petrol|food|ideas"]
        - [say, "@hello|goodbye|sorry|thanks", at|with, to, "NP[human]"]
        - [take, "ADJ? @advantage", from|on|about, of, ""]
        - [take, "ADJ? @care", about|for, of, ""]
        - [take, "ADJ? @part", at|on|to|of, in, "NP[lemma=competition|activity|project|game|race|discussion|event|programme|program|contest|course|show|concert|festival|survey|debate|tournament|it|class|lesson|meeting|camp|match|conference|play]"]
        - [take, "DET? ADJ? @photo|photos|picture|pictures|photographs", to, of, "NP[!human kind!=place]"]
        - [take, "ADJ? @pride", of|on|for|about, in, ""]
        - [take, "DET? ADJ? @responsibility", of|about|on, for, ""]
