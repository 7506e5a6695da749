type: word-order
topic: word-order
group: word-order
patterns:
  length: (about|almost|nearly|over | more than)? (NUM{1,2} | a | a few | several|many | a long) NOUN[time-unit|time]
automata:
  - id: fr-since-duration
    level: sure
    priority: 1
    group: prepositions
    type: preposition
    topic: time-prepositions
    match: "since:@since (about|almost|nearly|over | more than)? ((NUM{1,2} | a few | several|many | a|one) NOUN[time-unit] | a long time | ages|years|months) not-before(ago|before|after|earlier|old|of|back|later | NOUN|VERB)"
    fix: {since: for}
    message: “Depuis” is “for” before a length of time. “Since” gives only the starting point.
    wrong: ["We have known her [since → for] five years."]
    right: ["We have known her since 2019.", "Since two years ago it has been shut.", "Since three days are not enough, we will stay."]

  - id: fr-during-duration
    priority: 1
    group: prepositions
    type: preposition
    topic: time-prepositions
    match: "during:@during (about|almost|nearly|over | more than)? ((NUM{1,2} | a few | several|many) NOUN[time-unit] | a long time | hours|years) not-before(of | NOUN)"
    fix: {during: for}
    message: “Pendant” is “for” before a length of time. “During” says when, not how long.
    wrong: ["It snowed [during → for] three days."]
    right: ["It snowed during the night.", "He ran during two years of war."]

  - id: fr-there-is-ago
    priority: 1
    group: prepositions
    type: word-choice
    topic: time-prepositions
    match: "after(VG[tense=past] [!VERB !PUNCT !CCONJ !SCONJ]*) x:(@there is|are|'s length:<length>) before(\".\"|\",\"|\"!\" | END)"
    underline: x
    fix: "{length} ago"
    message: “Il y a” before a length of time is “ago”, which comes after it.
    wrong: ["She left the town [there is two years → two years ago]."]
    right: ["We hurried because there is an hour.", "There are seven days in a week."]

  - id: fr-number-before-first
    priority: 1
    topic: adjective-order
    match: "the|my|your|his|her|our|their|these|those number:NUM[number=plur spelled!=1???|20??] rank:@first|last|next not-before(prizes|names|places|class|aid|ladies|resorts|floor)"
    underline: number..rank
    fix: "{rank} {number}"
    message: French says “les deux premiers”; English puts “{rank}” before the number.
    wrong: ["The [three last → last three] days were sunny."]
    right: ["The first two pages are missing.", "She has two first names."]

  - id: fr-all-the-singular
    priority: 1
    type: determiner
    topic: quantifiers
    match: "not-after(of|in) x:(@all the) noun:day|night|morning|afternoon|evening|week not-before(NOUN|PART)"
    underline: x
    fix: [all, the whole]
    message: “Toute la journée” is “all day” or “the whole day”.
    wrong: ["It rained [all the → all|the whole] night."]
    right: ["He talks all the time."]

  - id: fr-all-the-days
    priority: 1
    group: word-choice
    type: determiner
    topic: quantifiers
    match: "not-after(ADP) x:(@all the noun:days|mornings|evenings|nights|weekends|Mondays|Tuesdays|Wednesdays|Thursdays|Fridays|Saturdays|Sundays) before(\".\"|\",\"|at|with|after|before | END)"
    unless:
      - why: it is the object of a verb that counts or lists
        preceded-by: "[lemma=count|remember|list|name|know|like|love|enjoy]"
    underline: x
    fix: "every {noun number=sing}"
    message: “Tous les jours” is “every day”, with a singular noun.
    wrong: ["I walk the dog [all the mornings → every morning]."]
    right: ["She counted all the days."]

  - id: fr-the-before-date
    priority: 1
    group: prepositions
    type: preposition
    topic: numbers-and-dates
    match: "born|arrive|arrived|leave|left|start|starts|started|open|opens|come|came x:@the [shape=ordinal|number] of? [month]"
    fix: {x: "on {x}"}
    message: French says “le 3 mai” alone, but English needs “on” before a date.
    wrong: ["She was born [the → on the] 3rd of May."]
    right: ["Today is the 3rd of May."]

  - id: fr-more-in-more
    level: sure
    priority: 1
    group: word-choice
    type: word-choice
    topic: comparison
    match: "not-after(ADJ|VERB) of? (@more x:in more | @less x:in less) before(ADJ|ADV END|PUNCT)"
    fix: {x: and}
    message: “De plus en plus” is “more and more”.
    wrong: ["Life is getting ever more [in → and] more expensive."]
    right: ["They invest more in more stable countries."]
