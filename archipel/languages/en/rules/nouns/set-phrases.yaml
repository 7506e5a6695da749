# Expressions in which a noun has a fixed number.
group: nouns
type: noun-number
topic: noun-number
automata:
  - id: set-phrase-takes-singular
    match: "$before noun:@$wrong $after"
    underline: noun
    fix: $right
    message: In this expression the noun is always singular, “$right”.
    aliases:
      on-holiday-singular: {is: {noun: holidays|vacations}}
      time-as-amount: {is: {noun: times}}
      loves-in-letter-ending: {is: {noun: loves}, not: {of: noun, preceded-by: in}}
    wrong:
      - "We are on [holidays → holiday] until Monday."
      - "She explained it in [details → detail]."
      - "Most of the [times → time] we stay at home."
      - "[Loves → Love],"
    right: ["The shop shuts on holidays and Sundays.", "Do not get lost in details of law.", "I remember all the times we met."]
    table:
      columns: [before, wrong, right, after]
      rows:
        - ['(VERB[lemma=be|go] (to NP)? ADV? on | when|while|already on | ADP a|this)', holidays, holiday, 'not-before(and|or|like|such | "," NOUN)']
        - ['VERB[lemma=be|go] ADV? on', vacations, vacation, not-before(and|or)]
        - ['(<sentence-start> | VERB[lemma=write|contact|call|phone] (to? you)?) with|in', regards, regard, 'before(to NP[!human])']
        - [without, doubts, doubt, 'before("," | "." | the)']
        - ['VERB[lemma=explain|describe|discuss|tell|study|examine|write|talk|present|know] NP? in', details, detail, not-before(of|like|such|that|which)]
        - [for, examples, example, 'before(",")']
        - [for, instances, instance, 'before(",")']
        - [in, facts, fact, 'before("," | PRON)']
        - [of, courses, course, 'before("," PRON)']
        - [on the other, hands, hand, not-before(NOUN)]
        - [on the one, hands, hand, not-before(NOUN)]
        - [in my, opinions, opinion, 'before("," | PRON)']
        - [in, conclusions, conclusion, 'before(",")']
        - [in, additions, addition, 'before("," | to)']
        - [at, nights, night, not-before(NOUN)]
        - [on, foots|feet, foot, before(PUNCT | to)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, cars, car, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, buses, bus, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, trains, train, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, planes, plane, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, bikes, bike, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, taxis, taxi, not-before(NOUN)]
        - [go|goes|went|going|travel|travels|travelled|travelling|come|came by, boats, boat, not-before(NOUN)]
        - [take|takes|took|taking|taken, cares, care, not-before(NOUN)]
        - [take|takes|took|taking|taken, parts, part, before(in)]
        - [take|takes|took|taken, places, place, 'before(in|on|at) not-before(ANY NOUN[place])']
        - [take|takes|took|taking|taken, advantages, advantage, before(of)]
        - [pay|pays|paid|paying, attentions, attention, not-before(NOUN)]
        - [keep|keeps|kept|keeping|stay|get in, touches, touch, not-before(NOUN)]
        - [fall|falls|fell|fallen|falling in, loves, love, not-before(NOUN)]
        - [at the same, times, time, before(PUNCT)]
        - [from time to, times, time, not-before(NOUN)]
        - [most|some|rest|half|part of the, times, time, 'before(PUNCT|CCONJ | VG | NP[is=subject] VG[tense=present] | without)']
        - [all the, times, time, 'before("."|"!")']
        - ['(waste of | back in)', times, time, not-before(NOUN)]
        - [free|spare|leisure, times, time, 'before(PUNCT|CCONJ | VG | PRON)']
        - [point|points of, views, view, not-before(NOUN)]
        - [way|ways of, lives, life, not-before(NOUN)]
        - [get|gets|got|getting into, troubles, trouble, not-before(NOUN)]
        - [all, days, day, before(long)]
        - [all, nights, night, before(long)]
        - [at, homes, home, before(PUNCT)]
        - [in the, futures, future, 'before("," | PRON)']
        - [out of, orders, order, before(PUNCT)]
        - [by, mistakes, mistake, before(PUNCT)]
        - [on, purposes, purpose, before(PUNCT)]
        - [by, chances, chance, before(PUNCT)]
        - [a, lots, lot, not-before(NOUN)]
        - ['<sentence-start> (lots of | with)?', loves, love, 'before(","? PROPN? END)']
        - [free of, charges, charge, before(PUNCT)]
        - [take|takes|took|taking|taken legal|immediate?, actions, action, before(against)]
        - [have|has|had|keep|lose|lost, contacts, contact, before(with)]
        - ['<sentence-start> for some', reasons, reason, before(PUNCT | PRON)]
        - [source|sources of, incomes, income, not-before(NOUN)]
        - [made|done|written|do|doing by, hands, hand, before(PUNCT)]
        - [go|goes|went|be|was|were on, stages, stage, before(PUNCT)]

  - id: set-phrase-takes-plural
    match: "$before noun:@$wrong $after"
    underline: noun
    fix: $right
    message: In this expression the noun always ends as a plural, “$right”.
    aliases:
      activity-noun-takes-plural: {is: {noun: study|condition|parent|secret|question}}
    wrong:
      - "It is easy to make [friend → friends] with her."
      - "It is a cheap and safe choice in [term → terms] of fuel."
      - "The weather [condition → conditions] got worse."
    right: ["It is the mean of the three figures.", "I wish you the best."]
    table:
      columns: [before, wrong, right, after]
      rows:
        - [best|kind|warm|kindest, regard, regards, 'before(PUNCT | END | [space=line-break])']
        - [best, wish, wishes, 'before("," | END | [space=line-break])']
        - [many, thank, thanks, not-before(PRON|DET)]
        - [in other, word, words, 'before("," | PRON)']
        - [make|makes|made|making, friend, friends, before(with|and | PUNCT)]
        - [shake|shakes|shook|shaking, hand, hands, before(with | PUNCT)]
        - [take|takes|took|taking, turn, turns, 'before(to | VERB[form=ing] | PUNCT)']
        - [in, term, terms, before(of)]
        - [by, mean, means, before(of)]
        - [a|the|this|best|other|only, mean, means, before(of transport|transportation|communication|payment|expression)]
        - [by all|no, mean, means, before(PUNCT)]
        - [as, follow, follows, 'before(":")']
        - [in all, direction, directions, not-before(NOUN)]
        - [in|under these|those|such, circumstance, circumstances, not-before(NOUN)]
        - [on the, outskirt, outskirts, not-before(NOUN)]
        - [pros and, con, cons, not-before(NOUN)]
        - [ups and, down, downs, before(of | PUNCT)]
        - [ladies and, gentleman, gentlemen, not-before(NOUN)]
        - [human, right, rights, before(are|were|have)]
        - [good|bad|table, manner, manners, before(are | to VERB)]
        - [good|bad|great|latest|sad, new, news, 'before(is|was|for|about|from | "."|"!"|":")']
        - [the, olympic, Olympics, 'before("."|"," | in|are|were)']
        - [the Olympic, game, games, 'before("."|"," | in|are|were)']
        - [the United, state, States, not-before(NOUN)]
        - [my|your|his|her|our|their|new|some|the, clothe, clothes, not-before(NOUN)]
        - [my|your|his|her|our|their|personal, belonging, belongings, before(PUNCT | in|are|were|with)]
        - [my|your|his|her|our|their|beautiful|natural, surrounding, surroundings, 'before("."|"!" | are|were)']
        - [wear|wears|wore|wearing, jean, jeans, before(PUNCT | and|or)]
        - [wear|wears|wore|wearing, trouser, trousers, before(PUNCT | and|or)]
        - [wear|wears|wore|wearing, pant, pants, before(PUNCT | and|or)]
        - [study|studies|studied|studying|teach|teaches|like, physic, physics, 'before("." | at|in)']
        - [study|studies|studied|studying|teach|teaches|like, economic, economics, 'before("." | at|in)']
        - [study|studies|studied|studying|teach|teaches|like, politic, politics, 'before("." | at|in)']
        - [study|studies|studied|studying|teach|teaches|like, linguistic, linguistics, 'before("." | at|in)']
        - [do|does|did|doing, gymnastic, gymnastics, before(PUNCT | at|in)]
        - [do|does|did|doing, athletic, athletics, before(PUNCT | at|in)]
        - [do|does|did|doing, aerobic, aerobics, before(PUNCT | at|in)]
        - [up|down the, stair, stairs, before(PUNCT | to|and)]
        - [wash|washes|washed|washing the, dish, dishes, before(and)]
        - [brush|brushes|brushed|brushing my|your|his|her|our|their, tooth, teeth, not-before(NOUN)]
        - [all|other|for|as|are human, being, beings, not-before(NOUN)]
        - ['(of|for|with|during | VERB[lemma=finish|continue|start|complete]) my|his|her|our|their', study, studies, before(PUNCT|CCONJ | in|at|because|until|i)]
        - ['not-after(a|an|each|every|one) weather|living|working|environmental', condition, conditions, not-before(NOUN | of)]
        - ['(my both | both my)', parent, parents, not-before(NOUN)]
        - [keep|keeps|keeping, secret, secrets, before(PUNCT)]
        - [any more, question, questions, before(PUNCT)]
        - ['not-after(a|the|one|this|each) future', generation, generations, not-before(NOUN)]
        - ['(of|with|to|avoid|cause|causes|reduce|many|and) traffic', jam, jams, not-before(NOUN)]
        - ['not-after(DET | ADJ) communication|presentation|language|social|computer|leadership', skill, skills, not-before(NOUN)]
        - [my|our|your living|travel, expense, expenses, not-before(NOUN)]
        - [in some|most|many, case, cases, 'before(",")']
        - [in all|most|many, part, parts, before(of)]
        - [advantages and, disadvantage, disadvantages, not-before(NOUN)]
        - [relatives|family and, friend, friends, not-before(NOUN | PART)]
        - [make|makes|made|making|meet|meeting new, friend, friends, not-before(NOUN | PART)]
        - [over the, year, years, 'before(",")']
        - [broaden|broadens|widen|expand my|your|his|her|our|their, horizon, horizons, not-before(NOUN)]
        - [my|our sincere?, apology, apologies, before(for)]
        - ['VERB[lemma=travel|walk|drive] for? long', distance, distances, not-before(NOUN)]
        - [scared|afraid|fear of, height, heights, not-before(NOUN)]
        - [in|into my|your|his|her?, pyjama, pyjamas, not-before(NOUN)]
