# The little words that sound alike, each with its own explanation.
group: spelling
type: spelling
topic: confused-words
patterns:
  opens-a-clause: (think|know|hope|sure|say|believe|guess|because|that|if|when|whenever|why|but|so|although)
  comparative: (more|less|fewer|rather|other|better|worse | [degree=comparative word!=later|earlier|further])
conditions:
  result-follows: {why: "then opens the result of a condition, or the second of two steps", earlier: if|when|first}
automata:
  - id: their-for-there
    rereads: yes
    level: sure
    match:
      - "word:@their (is|are|was|were|'s | will|would|must|might|should|could|may not|n't? be | has|have|had been | seems|seem|used to)"
      - "word:@their (<stop> | and|but [word!=his|her|our|my|your] | at|for|with|because|when|until|by)"
      - 'is|are|was|were n''t? word:@their (a|an|any|some|enough|no|anything|anyone|anybody|something)'
    unless:
      - why: possessives can be listed, and mine or theirs is another error
        of: word
        preceded-by: ((<owner-word> | her) ","|or|and|"/"? | <be-word> | of|than | <quote>)
        followed-by: not-before(a|an|any|some|enough|no|anything|anyone|anybody|something)
        example: Words like his, her and their, which show an owner, come first.
    underline: word
    fix: there
    priority: 3
    message: “{word}” means “belonging to them” and needs a noun after it. For a place, or to say that something exists, write “there”.
    wrong: ["I think [their → there] is a problem.", "We stayed [their → there] for a week.", "Is [their → there] a shop here?"]
    right: ["Their will was strong.", "They sold their house."]

  - id: their-for-they-are
    rereads: yes
    match:
      - "not-after(ADP | VERB[!reporting !stative]) word:@$wrong (a|an|the | going|coming|trying to)"
      - "(<clause-start> | <opens-a-clause>) word:@$wrong (not|always|never|too | raining|snowing|getting)"
      - "(<clause-start> | <opens-a-clause>) word:@$wrong <light-adverb>? <very-word>? [usually=ADJ word!=own|best|worst|sincere|faithful|first|last|right|left|past|present|worth|kind|equal] (<sentence-end> | and|but VERB|PRON | to|because|at|about|that|enough|than|if|when)"
      - "(<clause-start> | <opens-a-clause>) word:@$wrong <very-word>? coming|going|leaving|joking|kidding|lying|working|sleeping|waiting|welcome|right|wrong|fun <stop>"
      - "<opens-a-clause> word:@$wrong (something|nothing|yours|mine|all | always|never|also|still|just [!NOUN !ADJ] | fun|time to | [usually=ADJ] and ADJ (ADP|PUNCT) | [degree=comparative any-reading] (ADP|PUNCT))"
      - "(<clause-start> | hope|think|know) word:@$wrong (<very-word> kind <stop> | well|ok|okay|fine <stop> | right|wrong about that|this|it <stop> | to late|early|hot|cold|much <stop>)"
      - "<clause-start> word:@$wrong cold|hot|dark|warm|late|sunny outside|today|here|now|tonight <stop>"
      - "<clause-start> word:@$wrong [form=ing any-reading runner-up=VERB] (the|a|an|my|me|us|them)"
      - "<clause-start> word:@$wrong VERB[form=ing] (the|a|an|my|me|us|them) [!VERB]* <sentence-end>"
    underline: word
    fix: $right
    priority: 3
    message: “{word}” shows who something belongs to. The short form of “$long” is “$right”.
    table:
      columns: [wrong, right, long, alias]
      rows:
        - [their, "they're", they are, ""]
        - [your, "you're", you are, your-for-you-are]
        - [its, "it's", it is, ""]
    wrong: ["I know [their → they're] happy.", "I hope [your → you're] not angry.", "We say that [its → it's] cheaper than a car."]
    right: ["Their old, rusty car broke down.", "The bank is on your right."]

  - id: there-for-their
    rereads: yes
    match:
      - "word:@there own"
      - "VERB[lemma=leave|take|bring|buy|put|spend|see|meet|find] word:@there ADJ? NOUN[number=plur countable !time !human] (here|at|in|on|with|behind)"
      - "(of|with|for|to|on|about|by|at | VERB in | even in) word:@there ADJ? [usually=NOUN !time !indefinite-pronoun] not-before(<mid-adverb>? VG[finite !linking])"
      - "<clause-start> word:@there ADJ? [usually=NOUN !time] (is|are|was|were|have|has|had)"
      - "VERB[transitive !motion !linking !intransitive lemma!=live|stay|work|see|find|meet|get|study|put|spend|have|buy|leave|take|bring|eat] word:@there ADJ? ([usually=NOUN human] | lives|life|homework|job|jobs|names|best|money|time)"
      - 'VERB[transitive !motion !linking !intransitive lemma!=live|stay|work|see|find|meet|get|study|put|spend|have|buy|leave|take|bring|eat] word:@there ADJ? NOUN[countable !time] not-before(<mid-adverb>? VG[finite])'
    underline: word
    fix: their
    priority: 3
    message: “{word}” points to a place. To say that something belongs to people, write “their”.
    wrong: ["They came with [there → their] children.", "Some people grow [there → their] own food.", "They painted [there → their] house."]
    right: ["From there buses go to the coast.", "We went there last year."]

  - id: contraction-for-possessive
    rereads: yes
    match:
      - "word:(@$pronoun $verb) own"
      - "ADP[word!=like|as|than|since|after|before|until] word:(@$pronoun $verb) ADJ? NOUN not-before(to|that|who)"
      - "<clause-start> word:(@$pronoun $verb) ADJ? NOUN[!time] (is|are|was|were|has)"
      - 'VERB[!auxiliary !modal !reporting !stative !linking !takes-question lemma!=guess|bet|hear|see|find|feel|read|hope|think|fear|swear|reckon|suspect|imagine] word:(@$pronoun $verb) ADJ? NOUN[!time !mass !uncountable] before(PUNCT|ADP|CCONJ)'
      - "not-after(think|know|say|believe) (NOUN and | <clause-start>) word:(@$pronoun $verb) not-after(they|you ANY) ADJ? NOUN[number=plur number!=sing !time] before(PUNCT|CCONJ | VG[finite]) not-after(<clause-start> ANY{3,4} before(PUNCT|CCONJ))"
      - "word:(@$pronoun $verb) ADJ{0,2} NOUN[!time usually=NOUN spelled!=*ing] before(is|are|was|were|has|have|can|will) not-after([wh-word] [!PUNCT]*)"
      - "VERB[takes=object takes!=that|wh !auxiliary !linking] word:(@$pronoun $verb) ADJ? NOUN[!time] before(PUNCT|ADP|CCONJ | last|next|every|this)"
      - "VERB[lemma=like|love|change|lose|keep|open|close|increase|improve|reach|raise|reduce|sell] word:(@$pronoun $verb) ADJ? [usually=NOUN !time]"
      - "VERB[lemma=change|lose|keep|extend|increase|improve|reach|raise|reduce|cut] word:(@$pronoun $verb) opening|closing|operating|marketing|pricing|booking|existing|remaining NOUN"
      - "word:(@$pronoun $verb) after(who ANY) ADJ? NOUN this|that|it|these|those|they is|are|was|were before(PUNCT)"
      - "NP[human] \",\"? word:(@$pronoun $verb) after(who ANY) (NOUN[relative] | NOUN[!human !time quality=count word!=home]) before(is|are|was|were|has|have|had)"
      - "to VERB[takes=object lemma!=say|know|think|see|hear|believe|show|prove|realise|realize|admit|remember] word:(@$pronoun $verb) ADJ? NOUN[!time] before(PUNCT|ADP|CCONJ)"
    underline: word
    fix: $right
    priority: 3
    message: “{word}” is a pronoun and a verb. The word that shows who something belongs to is “$right”, with no apostrophe.
    table:
      columns: [pronoun, verb, right]
      rows:
        - [it, "'s", its]
        - [you, "'re", your]
        - [they, "'re", their]
        - [who, "'s", whose]
    wrong: ["The town is proud of [it's → its] castle.", "[You're → Your] coat is on the chair.", "Each room has [it's → its] own shower.", "The cat licked [it's → its] paw."]
    right: ["It looks like it's time to go.", "You're right."]

  - id: its-for-it-is
    rereads: yes
    level: sure
    match:
      - "word:@its (a|an|the|my|your|our|not|because|been|about|too|so|like | just a|an|the | going to | time to | <object-word>)"
      - "not-after(ADP) word:@its <light-adverb>? <very-word>? [usually=ADJ word!=own|best|worst|last|first|original|opposite|full|right|left|past|present] (<sentence-end> | to|that|for|because|when|if)"
      - "<clause-start> word:@its raining|snowing|getting|ok|okay"
    underline: word
    fix: it's
    priority: 3
    message: “{word}” means “belonging to it”. The short form of “it is” or “it has” needs an apostrophe, as in “it's”.
    wrong: ["I think [its → it's] a good plan.", "[Its → It's] hard to say."]
    right: ["The garden is at its best.", "Its very name frightens them."]

  - id: to-for-too
    level: sure
    match:
      - "(<adjective-slot> | get|gets|got|far|much|way|bit) word:@to [usually=ADJ degree=positive could!=VERB word!=other|such] (<stop> | to|for|and|because|but)"
      - "<adjective-slot> word:@to (much|many|late|far|early|often | slow|long|busy|shy|cold|dry|warm|tired|crowded|young <stop> | shy|busy|tired|long|slow to|for)"
    unless:
      - why: a range runs from one quality to another
        earlier: from|how
        example: She knows how close she is to many of them.
    underline: word
    fix: too
    priority: 3
    message: To say “more than is good”, write “too”, with a double o.
    wrong: ["This box is [to → too] heavy for me.", "It was [to → too] late."]
    right: ["Our aim is to clean the beach.", "The plan is to slow the traffic."]

  - id: to-for-too-much
    match:
      - "VERB[lemma=eat|drink|spend|buy|put|have|cost|worry|watch|use|smoke|make|waste] word:@to many"
      - "VERB[lemma=eat|drink|spend|buy|put|have|cost|work|talk|worry|watch|use|smoke|make|take|waste|think|sleep] word:@to much"
      - "VERB|NOUN word:@to (much|late|early|fast|quickly|often|loudly|hard) <sentence-end>"
      - "NOUN word:@to [usually=ADJ could!=VERB could!=NOUN] for"
      - "(VERB[lemma=get|become|feel|look|seem] | not) word:@to [could=ADJ could!=NOUN form!=base any-reading] (<stop> | to|for)"
      - "<be-word> ADV? word:@two (much|many | [could=ADJ could!=NOUN] (<sentence-end> | to|for) | crowded|tired <stop>)"
      - '(me | "," | <subject-word> <light-adverb>? like|love|enjoy|miss (NP | VERB[form=ing]) | ADP NP[!human] | VERB[lemma=be] ADV? ADJ[takes=anything takes!=infinitive]) word:@to end:<sentence-end>'
    unless:
      - why: these verbs take to, and a range has from
        earlier: (from | VERB[lemma=amount|come|lead|add|listen|belong|change])
        of: word
        example: Opening times vary from early to late.
      - why: to can stand for a verb that is left out, or end a relative clause
        matched: end
        of: word
        earlier: ([takes-object-infinitive lemma!=like|love] | [wh-word] | would|'d|if|that|to | NOUN <subject-word> | [takes=to VERB])
        example: I went because she asked me to.
    aliases:
      to-for-too-at-end: {matched: end}
      two-for-too: {is: {word: two}}
    underline: word
    fix: too
    priority: 3
    message: The word that means “also” or “more than is good” is “too”, with a double o, and not “{word}”.
    wrong: ["He drinks [to → too] much coffee.", "I like jazz [to → too].", "The bag is [two → too] expensive."]
    right: ["It didn't amount to much.", "She talked to many people.", "There are two big rooms."]

  - id: too-for-to
    level: sure
    match:
      - "(VERB[takes-infinitive|motion] | have|has|had|able|going|how|used|chance|order|due|listen|talk|speak) word:@too ([form=base any-reading usually=VERB could!=ADJ] | the|a|an|my|your|his|our|their | <object-word>)"
    underline: word
    fix: to
    priority: 3
    message: “{word}” means “also” or “more than is good”. Before a verb or a place, write “to”.
    wrong: ["We want [too → to] learn Greek.", "She went [too → to] the bank."]
    right: ["They came too late.", "We too have a dog."]

  - id: to-for-two
    match:
      - "(have|has|had|for|about|are|were|these|be|after) word:@to|too [spelled=*s spelled!=*ss|*us usually=NOUN]"
      - "one or word:@to|too not-before([could=VERB form=base any-reading] | DET|PRON)"
    unless:
      - why: to can go with a noun or a question word that stands further back
        earlier: ([wh-word] | access|visit|visits|letter|letters|link|links|reference|references|from)
        example: Most of the letters are to friends.
    underline: word
    fix: two
    message: The number 2 is written “two”, with a silent w.
    wrong: ["She has [to → two] brothers."]
    right: ["She has to work."]

  - id: then-for-than
    level: sure
    match:
      - "(more|less|fewer|rather | more|less ADJ|ADV | [degree=comparative word!=later|earlier|further]) word:@then (NUM | me|him|us|them|mine|yours|ever|usual|before|expected|just | in|at|on NP | NP <sentence-end> | i|we expected|thought)"
      - "more|less|fewer|rather word:@then [!PUNCT] not-before(VG[finite])"
      - "would|'d rather [!PUNCT !CCONJ]{1,5} word:@then [form=base any-reading usually=VERB]"
    unless:
      - {use: result-follows, example: If you have more then some of it is mine.}
    underline: word
    fix: than
    priority: 3
    message: “{word}” is about time. In a comparison, write “than”.
    wrong: ["My sister is taller [then → than] me.", "It took more [then → than] two hours."]
    right: ["Life was simpler then.", "If you want more then ask."]

  - id: then-for-than-later
    match: 'not-after(and|but|since|until|by|back|even|just|only|now|"."|";") word:@then (in|at|on|with|by|if | NP not-before(ADV? VERB) | before|ever|usual | VERB[form=ing] | PRON expected|thought)'
    if:
      - earlier: <comparative>
        barrier: (than|and|but | PUNCT)
    unless:
      - {use: result-follows, example: "If we need more chairs then in my [view] we must buy them."}
    underline: word
    fix: than
    message: “{word}” is about time. In a comparison, write “than”.
    wrong: ["There are more jobs here [then → than] in my village."]
    right: ["We ate more cake and then a pear."]

  - id: than-for-then
    match:
      - "(<sentence-start> | and|but|so|since|until) word:@than"
      - "word:@than (<subject-word> VERB | VERB[form=past] | VERB[form=base] to|the|a)"
      - '"," word:@than'
    unless:
      - why: there is a comparison
        earlier: (<comparative> | [degree=comparative any-reading] | later|earlier|further|else|otherwise|different|differently|sooner|same|as | [lemma=prefer] | ADJ[word!=first|last|next] <stop>?)
        barrier: '";"'
        example: It costs more than we thought.
    underline: word
    fix: then
    message: “{word}” is only for comparisons. To say what happens next, write “then”.
    wrong: ["We had lunch and [than → then] we left."]
    right: ["We had lunch and then we left."]
