# Words that are one or two according to their place in the sentence.
group: spelling
type: spelling
topic: spelling
automata:
  - id: split-word-in-phrase
    level: sure
    match: $before words:(@$first $second) $after
    underline: words
    fix: $right
    priority: 4
    message: With this meaning, “{words}” is written as one word, “$right”.
    wrong: ["[Every one → Everyone] liked the soup.", "[May be → Maybe] she is ill.", "Have [an other → another] biscuit.", "It is part of our [every day → everyday] life."]
    right: ["Every one of the eggs was broken.", "She may be ill.", "Is there any way I can help?"]
    table:
      columns: [first, second, right, before, after, alias]
      rows:
        - [every, one, everyone, "ANY?", 'not-before(of|"-" | NOUN[usually=NOUN] | NUM | or|in NUM)', ""]
        - [some, one, someone, "ANY?", "not-before(of | NUM | NOUN[usually=NOUN])", ""]
        - [any, one, anyone, "ANY?", "not-before(of | NUM | NOUN[usually=NOUN] | ADJ NOUN)", ""]
        - [some, thing, something, "ANY?", "ANY?", ""]
        - [no, body, nobody, "ANY?", "[usually=VERB word!=was]", ""]
        - [an, other, another, "ANY?", "ANY?", ""]
        - [some, times, sometimes, "not-after(at|for|of|are|in|were|had)", "not-before(ago)", ""]
        - [may, be, maybe, '(<sentence-start> | and|but|so|or|because|",")', '","? (<subject-word> | you|it|there | NP VG[finite])', ""]
        - [may, be, maybe, "(<sentence-start> | VERB[modal] | is|was|are)", "not-before(a|an | VERB[form=participle])", ""]
        - [any, way, anyway, "<sentence-start>", '("," | i|we not-before(ADV? look|can|could|do))', ""]
        - [any, way, anyway, "(it | thanks|you|go|went|came)", "<sentence-end>", ""]
        - [what, ever, whatever, "ANY?", "(<subject-word> | you|it|the)", ""]
        - [where, ever, wherever, "ANY?", "(<subject-word> | you|it|the)", ""]
        - [when, ever, whenever, "ANY?", "(<subject-word> | you|it|the)", ""]
        - [who, ever, whoever, "(<sentence-start> | ADP)", "(<subject-word> | you | VERB[form=third])", ""]
        - [how, ever, however, "ANY?", '("," | <subject-word> | it|the|there)', ""]
        - [there, fore, therefore, "ANY?", "ANY?", ""]
        - [there, for, therefore, '(<sentence-start> | and|",")', '","? <subject-word>', ""]
        - [never, the less, nevertheless, "ANY?", '("," | <subject-word>)', ""]
        - [now, a days|day, nowadays, "ANY?", "not-before(ADP | later|off|is)", ""]
        - [after, words|wards, afterwards, "ANY?", "(<stop> | <subject-word>)", ""]
        - [all, ready, already, "(have|has|had|'ve | <subject-word> | you)", VERB, ""]
        - [all, ways, always, "(<subject-word> | is|am|was|will)", VERB|ADJ, ""]
        - [all, most, almost, "(<subject-word> | is|am|was)", "not-before(of|certainly|likely)", ""]
        - [all, though, although, "<sentence-start>", ANY, ""]
        - [in, to, into, "VERB[lemma=get|put|fall|divide|translate|change|transform|bump|jump|look] PRON?", "(the|a|an|my|your|his|her|our|their)", ""]
        - [with, in, within, "not-after(VERB | ADV)", "(NUM | a few) [time-unit]", ""]
        - [a, part, apart, '(<sentence-start> | ",")', from, ""]
        - [a, way, away, "(far|right | VERB[lemma=run|throw] )", "(<stop> | from)", ""]
        - [a, round, around, "(all | VERB[lemma=walk|look|travel])", the|me|us|you, ""]
        - [a, lone, alone, "ANY?", "<sentence-end>", ""]
        - [a, gain, again, "(you|it|once)", "<sentence-end>", ""]
        - [to, day, today, "not-after(day|night)", "(<stop> | is | <subject-word>)", ""]
        - [to, morrow, tomorrow, "ANY?", "ANY?", ""]
        - [be, side|sides, besides, "<sentence-start>", ANY, ""]
        - [well, come, welcome, "(<sentence-start> | <be-word> | very)", "(to | <sentence-end>)", ""]
        - [over, all, overall, "<sentence-start>", '","', ""]
        - [on, line, online, "(VERB[lemma=shop|buy|chat|go|study|book|order|play] NP? | an)", "not-before(NUM)", ""]
        - [no, thing, nothing, "(VERB)", "(<stop> | to|about|else)", ""]
        - [every, things, everything, "ANY?", "ANY?", ""]
        - [sport, wear, sportswear, "ANY?", "ANY?", ""]
        - [live, style|styles, lifestyle, "not-after(a|the)", "ANY?", ""]
        - [see, side, seaside, the, "ANY?", ""]
        - [every, day, everyday, "my|your|his|her|our|their|the|an|in|of|for", "life|lives|routine|use|problems|activities|tasks|language|clothes|things|objects|situations", every-day-for-everyday]
        - [may, be, maybe, "not-after(<subject-word> | it|you|there|this|that|which | NOUN)", "(<subject-word> | you|it|there) VERB", ""]
        - [near, by, nearby, "ANY?", "(<stop> | and)", ""]
        - [what, so ever, whatsoever, "ANY?", "ANY?", ""]
        - [now, days, nowadays, "(<sentence-start> | but|because|and)", 'not-before(are|is)', ""]
        - [none, the less, nonetheless, "ANY?", '("," | <subject-word>)', ""]
        - [mean, while, meanwhile, "(<sentence-start> | the)", "ANY?", ""]
        - [other, wise, otherwise, "not-after(DET)", "not-before(NOUN)", ""]
        - [like, wise, likewise, "<sentence-start>", '","', ""]
        - [where, as, whereas, '","', "(the|in | <subject-word>)", ""]
        - [there, by, thereby, '","|and', "VERB[form=ing]", ""]
        - [else, where, elsewhere, "not-after(somewhere|anywhere|something|anything|someone|nowhere)", "<stop>", ""]
        - [before, hand, beforehand, "ANY?", "<stop>", ""]
        - [in, to, into, "VERB[lemma=dive|cut|split|break|convert|crash|enter|burst|pour] PRON?", "(NUM|DET|ADJ|NOUN) not-before(NP)", ""]
        - [good, bye, goodbye, "(VERB[lemma=say] | <sentence-start>)", "ANY?", ""]
        - [will, power, willpower, "(ADP|CCONJ | <owner-word> | no|enough|strong)", "(PUNCT|CCONJ | to)", ""]
        - [work, out, workout, "(a|every|my|your | a|the ADJ)", "not-before(of)", ""]
        - [out, door, outdoor, "ANY?", "NOUN", ""]
        - [in, door, indoor, "ANY?", "activities|sports|pool|games|swimming", ""]
        - [up, stairs, upstairs, "VERB[lemma=stay|be|live|sleep|wait]", "ANY?", ""]
        - [down, stairs, downstairs, "VERB[lemma=stay|be|live|sleep|wait]", "ANY?", ""]
        - [break, through, breakthrough, "(a|the|this ADJ{0,2})", "(in|for | <stop>)", ""]
        - [draw, back, drawback, "(a|the|this|one|another ADJ{0,2})", "ANY?", ""]
        - [set, back, setback, "(a|this|another ADJ{0,2})", "ANY?", ""]
        - [break, down, breakdown, "(a|the ADJ{0,2})", "(of|in | <stop>)", ""]
        - [lay, out, layout, "(a|the ADJ{0,2})", "ANY?", ""]
        - [let, down, letdown, "(a ADJ{0,2})", "ANY?", ""]
        - [turn, over, turnover, "(annual|high|staff|its)", "ANY?", ""]
        - [all, ready, already, "(have|has|had|'ve)", "[form=participle any-reading usually=VERB|ADJ]", ""]
        - [in, deed, indeed, "(<sentence-start> | is|was|very ADJ?)", '(","|"."|"!" | a|an|very)', ""]
        - [short, coming, shortcoming, "(a|the|this|one|main)", "(of|is|in | <stop>)", ""]
        - [straight, forward, straightforward, "(<be-word> ADV? | a)", "(NOUN | to VERB | <stop>)", ""]
        - [wide, spread, widespread, "(<be-word> ADV? | a|the|become|became)", "ANY?", ""]
        - [worth, while, worthwhile, "(<be-word> ADV? | a)", "(NOUN | to | <stop>)", ""]
        - [world, wide, worldwide, "not-after(the)", "not-before(web)", ""]
        - [life, long, lifelong, "(a|of|for)", "NOUN", ""]
        - [mean, time, meantime, in the, "not-before(of|to|between)", ""]
        - [on, line, online, "VERB[lemma=work|be|learn|sell|pay|watch|teach] NP?", "<stop>", ""]

  - id: can-not-for-cannot
    level: sure
    match: words:(@can not)
    unless:
      - why: not belongs to the words that follow
        followed-by: only|just|merely
    fix: cannot
    message: The negative of “can” is normally written as one word, “cannot”.
    wrong: ["We [can not → cannot] stay long."]
    right: ["She can not only sing but also dance."]

  - id: everyday-for-every-day
    level: sure
    match:
      - "word:@everyday before(\".\"|\"!\"|\"?\"|\";\" | END | <subject-word> | you|it|there|the|a|an|my | is|was|to|because|but|when | ADP | and|or not-before(ADJ) | \",\" not-before(ADJ))"
      - "<sentence-start> word:@everyday before(NP[human] VG[finite] NP)"
      - 'word:@everyday before(how|if|so|"(" | VERB[form=ing] DET|PRON)'
    unless:
      - why: after a determiner everyday is an adjective or a noun
        preceded-by: (the|an|my|our|your|their|his | ADJ and|or)
        example: She paints the everyday in bright colours.
    underline: word
    fix: every day
    priority: 4
    message: “{word}” is an adjective that means “ordinary”. To say how often, write two words, “every day”.
    wrong: ["She runs [everyday → every day].", "[Everyday → Every day] we walk to work."]
    right: ["It is part of everyday life.", "Everyday objects tell a story."]

  - id: joined-words
    match: $before word:@$wrong $after
    underline: word
    fix: $right
    priority: 3
    message: With this meaning, “{word}” is written as two words, “$right”.
    wrong: ["She [maybe → may be] at home.", "We need to [workout → work out] the cost."]
    right: ["She maybe thinks so.", "It was a hard workout."]
    table:
      columns: [wrong, right, before, after]
      rows:
        - [maybe, may be, "<clause-start> it|he|she|they|this|there|you", "(a|an|the|able|at|in|true | ADJ <stop>)"]
        - [everyone, every one, ANY?, of them|us|these|those|the|you]
        - [anyone, any one, ANY?, of them|these|those]
        - [sometime, some time, for|spend|spent|need|take|takes|took|have|after|quite, "not-before(next|last|in|around)"]
        - [sometimes, some time, for|spend|need|quite, "(<sentence-end> | with|to)"]
        - [sometime, sometimes, "(<sentence-start> | but|because)", '","? (<subject-word> | it|you|people) VERB[tense=present !modal]']
        - [somethings, some things, ANY?, "(are|were | that|which are|were | <subject-word>)"]
        - [anyway, any way, "(in | there)", "(to | <stop> | that)"]
        - [anymore, any more, ANY?, "(than | NOUN[!time])"]
        - [awhile, a while, for|after|in, ANY?]
        - [apart, a part, "<be-word>", of]
        - [already, all ready, "<be-word>", "(to go|leave|start <stop>)"]
        - [altogether, all together, "VERB[lemma=go|sing|eat|live|play|work|sit]", <sentence-end>]
        - [workout, work out, <base-slot>, ANY?]
        - [setup, set up, <base-slot>, ANY?]
        - [login, log in, <base-slot>, ANY?]
        - [checkout, check out, <base-slot>, ANY?]
        - [backup, back up, <base-slot>, ANY?]
        - [pickup, pick up, <base-slot>, ANY?]
        - [breakdown, break down, <base-slot>, ANY?]
        - [hangout, hang out, <base-slot>, ANY?]
        - [takeoff, take off, <base-slot>, ANY?]
        - [anytime, any time, at, ANY?]
        - [highschool, high school, ANY?, ANY?]
        - [cleanup, clean up, <base-slot>, ANY?]
        - [signup, sign up, <base-slot>, ANY?]
        - [shutdown, shut down, <base-slot>, ANY?]
        - [followup, follow up, <base-slot>, ANY?]
        - [makeup, make up, <base-slot>, for|a|the|my|your]
        - [lookup, look up, <base-slot>, ANY?]
        - [warmup, warm up, <base-slot>, ANY?]
        - [giveaway, give away, <base-slot>, ANY?]
        - [into, in to, "VERB[lemma=log|give|check|come]", "(see|get|have|ask|say|check) DET|PRON"]
        - [cannot, can not, ANY?, "only [!PUNCT]+ but also"]
        - [overtime, over time, "(changed|change|changes|increased|increase|decreased|developed|evolved|improve|improved)", <stop>]
