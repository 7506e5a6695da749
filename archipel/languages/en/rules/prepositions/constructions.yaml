# Prepositions that depend on the whole construction, and not on one word.
group: prepositions
type: preposition
topic: prepositions
patterns:
  comparison: (as|such|same|so)
automata:
  - id: preposition-in-construction
    match: "words:$words preposition:$wrong before($next)"
    underline: preposition
    fix: $right
    message: Here “{words}” is followed by “$right”, not “{preposition}”.
    wrong:
      - It was the happiest year [in → of] her life.
      - The best thing [of → about] my job is the travel.
      - Your bag is the same [like → as] mine.
      - It was nice to hear [about → from] you.
      - Rap is popular [between → among] teenagers.
      - What I like most [of → about] the town is the river.
      - We grow vegetables [as → like|such as] beans, peas and leeks.
      - They are ordinary people [as → like] us.
      - She gave me a pen [like → as] a present.
      - We can do nothing [with → about] this problem.
    right:
      - It is the most important thing in her life.
      - The best thing of all is the food.
    table:
      columns: [words, wrong, right, next, alias]
      rows:
        - ["(ADJ[degree=superlative word!=most|least] | most ADJ) @NOUN[lemma=day|night|evening|time|year|week|summer]", in, of, "my|his|her|our|their|your whole|entire? life|lives", best-of-my-life]
        - ["the best|worst|good|bad|nice|great|funny @thing|things", of, about, "NP[size=simple !human word!=all kind!=time lemma!=life|world] is|was|are|were | VERB[form=ing]", best-thing-about]
        - ["VERB[lemma=be|look] ADV? the @same", like, as, NP, ""]
        - ["VERB[lemma=be|seem] ADV{0,2} @better|good|useful|convenient|comfortable|suitable|easier|harder", to, for, "me|us|him|them to VERB", ""]
        - ["growing|increasing|rising|falling|high|low|great|huge|big|strong|little @demand", of, for, "NP[NOUN !human !determined lemma!=time|effort|attention]", ""]
        - ["@VERB[lemma=take] NP[size=simple]?", in, into, "account|consideration not-before(<noun-goes-on>)", ""]
        - ["in @comparison", of|than, with|to, NP, ""]
        - ["in @contact", to, with, "NP[human]", ""]
        - ["in @connection", to, with, your|the letter|advertisement|article, ""]
        - ["as a @result", from|for|by, of, "NP[kind!=time] not-before(VG[finite] | \",\")", ""]
        - ["there VERB[lemma=be] DET ADJ? @need", of, for, NP, ""]
        - ["VERB[lemma=ask] PRON? (some | a few | several|many|two) @questions", of|for, about, "NP[!human]", ""]
        - ["a big|great|huge @fan", for|to|on, of, "NP[!human kind!=place]", ""]
        - ["the @difference", of|from, between, "the|these two", ""]
        - ["<sentence-start> @welcome", in|at, to, "[city|country] | our|my|the [place]", ""]
        - ["@made", by|in, of, "wood|plastic|glass|metal|steel|gold|silver|leather|cotton|stone|wool|silk not-before(<noun-goes-on>)", ""]
        - ["@according", with|on|of|at|by, to, NP, ""]
        - ["(nice|good|great|lovely|glad|happy to | forward to | hope to) @VERB[lemma=hear]", about|of, from, "you not-before(<noun-goes-on> | VERB)", ""]
        - ["@popular|common|widespread NOUN?", between, among, "NP[human number=plur size=simple] not-before(and)", ""]
        - ["@VERB[lemma=like|love|enjoy|hate] most|best", in|of, about, "NP is|was", ""]
        - ["@relationship|difference|differences|distance", among, between, "the|these? two", ""]
        - ["@VERB[lemma=catch] up", on|to, with, "NP[human]", ""]
        - ["@VERB[lemma=help] me|you|him|her|us|them", in, with, "NP[lemma=task|issue|matter|project|housework|translation]", ""]
        - ["not-after(<comparison> [!PUNCT]* | VERB[takes=object+as] [!PUNCT !VERB]*) @NOUN[number=plur]", as, like|such as, "NP[size=simple !determined !PRON] (\",\" NP[size=simple] \",\"|or|and | or NP | and NP <clause-end>)", ""]
        - ["not-after(<comparison> [!PUNCT]*) @NOUN|VERB[takes!=as]", as, like, "me|us|him|them before(PUNCT|and|VERB)", ""]
        - ["all the ADJ? @NOUN[human number=plur lemma!=member|citizen|inhabitant|resident|people|student|teacher]", of, in, "the|my|our class|school|group|world|team", ""]
        - ["the first|only @time", of, in, "my|his|her|our|their life", ""]
        - ["@VERB[lemma=give|receive|get] NP[size=simple] NP[size=simple]?", like, as, "a present|gift|prize|reward", ""]
        - ["@VERB[lemma=use] NP[size=simple]", like, as, "a|an means|way|tool|source|example", ""]
        - ["can|could|should|must not|n't? @VERB[lemma=do] anything|nothing|something", with, about, "it|this|that before(PUNCT) | DET problem|situation", ""]

  - id: keep-something-secret
    match: 'VERB[lemma=keep] NP[size=simple] x:((in | as a) @secret) not-before(<noun-goes-on> | ADJ[word!=last|next])'
    underline: x
    fix: ["a secret", "secret"]
    message: We say “keep something a secret”, with no preposition.
    wrong:
      - They kept the wedding [in secret → a secret|secret].
    right:
      - They met in secret.

  - id: in-internet
    topic: place-prepositions
    priority: 1
    match:
      - 'not-after([governs-in] | advances|growth|progress|expert) x:(preposition:in|at net:@internet) not-before(<noun-goes-on>)'
      - 'VERB[lemma=buy|order|book|send|shop|communicate|talk|chat|pay|contact|get|find|do] [!VERB !PUNCT]{0,6} not-after((VERB[form=participle] | ADJ[spelled=*ed]) ADV?) x:(preposition:by the? net:@internet) not-before(<noun-goes-on>)'
    aliases: {by-internet: {is: {preposition: by}}}
    underline: x
    fix: 'on the {net}'
    message: English says “on the {net}”.
    wrong:
      - I read it [in internet → on the internet].
      - I booked the room [by internet → on the internet].
    right:
      - She works in internet marketing.
      - Shops were changed by the internet.

  - id: in-for-after-delay
    topic: time-prepositions
    match: 'VG[tense=future] NP[size=simple kind!=time]? back? preposition:@after (NUM | a few) NOUN[time-unit] (from now | before("."))'
    if:
      - preceded-by: 'i|we'
    unless:
      - why: the time is counted from another event
        example: I will start at noon and I will stop after ten minutes.
        sentence-has: '(then|when|and|but)'
    underline: preposition
    fix: 'in'
    message: To count forward from now, say “in”.
    wrong:
      - I will call you [after → in] ten minutes.
    right:
      - I called him after ten minutes.

  - id: agent-without-by
    match: "verb:@VG[voice=passive takes=object] preposition:from|of next:NP[size=simple]"
    if:
      - is: {next: "NP[human] | NP[PROPN kind!=place kind!=time]"}
      - is: {verb: "VG[takes!=object+from takes!=from takes!=object+of takes!=of takes!=object+place] | VG[lemma=write|paint|build|direct|compose|love|kill|know]"}
    unless:
      - why: of names the parts or the origin
        example: The jury is composed of teachers.
        is: {verb: "VG[lemma=compose|bear|make|form]", preposition: of}
    underline: preposition
    fix: by
    message: After a passive, the one who acts is introduced by “by”, not “{preposition}”.
    wrong:
      - The novel was written [from → by] my uncle.
      - She is admired [of → by] her pupils.
    right:
      - The bike was stolen from my uncle.
      - Much is expected of our pupils.
