group: word-choice
type: word-choice
topic: collocations
automata:
  - id: fr-phrase-word-for-word
    priority: 1
    match: "x:@$phrase $context"
    underline: x
    fix: $right
    message: “$french” is not translated word for word. English says “$right”.
    table:
      columns: [phrase, context, right, french, alias]
      rows:
        - [according to me, '', in my opinion, selon moi, '']
        - [according to us, '', in our opinion, selon nous, '']
        - [in my point of view, '', from my point of view, à mon point de vue, '']
        - [in a first time, 'before(","|PRON)', first, dans un premier temps, '']
        - [in a second time, 'before(","|PRON)', then, dans un second temps, '']
        - [in the same time, 'before(","|"."|PRON)', at the same time, en même temps, '']
        - [in same time, '', at the same time, en même temps, '']
        - [at the contrary, '', on the contrary, au contraire, '']
        - [in the contrary, 'before(",")', on the contrary, au contraire, '']
        - [at the opposite, 'before(",")', on the other hand, à l'opposé, '']
        - [by against, '', on the other hand, par contre, '']
        - [by example, 'before(","|":")', for example, par exemple, '']
        - [per example, '', for example, par exemple, '']
        - [in more, 'before(",")', in addition, en plus, '']
        - [in plus, 'before(",")', in addition, en plus, '']
        - [in final, 'before(",")', in the end, au final, '']
        - [in resume, '', in short, en résumé, '']
        - [to resume, 'before(",") after(START ANY ANY)', to sum up, pour résumer, '']
        - [for conclude, '', to conclude, pour conclure, '']
        - [for finish, 'before(",")', finally, pour finir, '']
        - [of our days, 'after(START ANY{3})', nowadays, de nos jours, '']
        - [in our days, 'before(",")', nowadays, de nos jours, '']
        - [all the world, 'before(knows|likes|loves|wants|says|thinks)', everybody, tout le monde, '']
        - [since always, '', all my life, depuis toujours, '']
        - [since ever, '', all my life, depuis toujours, '']
        - [in direct, 'before("."|on|from)', live, en direct, '']
        - [in the same way than, '', in the same way as, de la même façon que, '']
        - [by hazard, '', by chance, par hasard, '']
        - [at foot, 'before("."|",")', on foot, à pied, '']
        - [in holidays, 'before("."|","|with|in)', on holiday, en vacances, '']
        - [in vacation, 'before("."|","|with|in)', on vacation, en vacances, '']
        - [in late, 'before("."|","|"!") after(VERB[lemma=be] ADV? ANY ANY)', late, en retard, '']
        - [in the television, 'before("."|",")', on television, à la télévision, '']
        - [at the television, 'before("."|",") not-after([lemma=look|stare|shout|point] ANY{3})', on television, à la télévision, '']
        - [at the foreigner, 'before("."|",") not-after([lemma=look|stare|shout|point|smile|laugh] ANY{3})', abroad, à l'étranger, '']
        - ['me too i', '', I too, 'moi aussi, je', '']
        - ['me "," i', 'after(START ANY{3})', I, 'moi, je', '']
        - [thanks god, '', thank God, Dieu merci, '']
        - [big kisses, 'before(END|PUNCT)', love, gros bisous, '']
        - [good continuation, 'before(END|PUNCT)', all the best, bonne continuation, '']
        - [good appetite, 'after(START ANY ANY) before("!")', enjoy your meal, bon appétit, '']
        - [one time per, '', once per, une fois par, '']
        - [one time by, 'before([time-unit])', once a, une fois par, '']
        - [times by, 'after(NUM ANY ANY) before([time-unit])', times a, fois par, '']
        - [two times a, 'before([time-unit])', twice a, deux fois par, '']
        - [all what, 'before(PRON)', all that, tout ce que, '']
        - [how do you call, '', what do you call, comment appelle-t-on, '']
        - [how is it called, '', what is it called, comment ça s'appelle, '']
        - [how does it look like, '', what does it look like, à quoi ça ressemble, '']
        - [to the place of, 'before(VERB[form=ing])', instead of, à la place de, '']
        - [at the place of, 'before(VERB[form=ing])', instead of, à la place de, '']
        - [in function of, '', according to, en fonction de, '']
        - [at cause of, '', because of, à cause de, '']
        - [in reason of, '', because of, en raison de, '']
        - [grace to, 'after(START|"," ANY ANY)', thanks to, grâce à, '']
        - [in what concerns, '', as for, en ce qui concerne, '']
        - [of my side, 'after(START ANY{3})', for my part, de mon côté, '']
        - [from another side, 'before(",")', on the other hand, d'un autre côté, '']
        - [in another side, 'before(",")', on the other hand, d'un autre côté, '']
        - [in one side, 'before(",")', on the one hand, d'un côté, '']
        - [the most part of, 'before(NP[number=plur])', most of, la plupart de, '']
        - [the major part of, 'before(NP[number=plur])', most of, la majeure partie de, '']
        - [one time, "after(than|only|just|least ANY ANY) not-before(NOUN)", once, une fois, fr-phrase-copied]
        - [permit myself to, "after(i ANY{3})", would like to, je me permets de, fr-phrase-copied]
        - [allow myself to, "after(i ANY{3}) before(write|ask|contact|suggest)", would like to, je me permets de, fr-phrase-copied]
        - [your news, "after(to have of? ANY ANY) before(soon|PUNCT)", news from you, de tes nouvelles, fr-phrase-copied]
        - [know all, "after(we ANY ANY) before(what|how)", all know, nous savons tous, fr-phrase-copied]
        - [the major part of, "before(the|my|our|their NOUN[time|time-unit|day-part])", most of, la majeure partie de, fr-phrase-copied]
        - [most of time, "", most of the time, la plupart du temps, fr-phrase-copied]
        - [in the night, "after(late ANY{3})", at night, tard dans la nuit, fr-phrase-copied]
        - [in the same case, "after([lemma=be] ANY{4})", in the same situation, dans le même cas, fr-phrase-copied]
        - [in return of, "", in return for, en retour de, fr-phrase-copied]
        - [all the two, "not-before(NOUN)", both, tous les deux, fr-phrase-copied]
        - [each days, "", every day, tous les jours, fr-phrase-copied]
        - [yesterday night, "", last night, hier soir, fr-phrase-copied]
        - [these last years, "not-after(ADP ANY{3})", in recent years, ces dernières années, fr-phrase-copied]
        - [these last days, "not-after(ADP ANY{3})", recently, ces derniers jours, fr-phrase-copied]
        - [life level, "", standard of living, niveau de vie, fr-phrase-copied]
        - [level of life, "", standard of living, niveau de vie, fr-phrase-copied]
        - [way of transport, "", means of transport, moyen de transport, fr-phrase-copied]
        - [ways of transport, "", means of transport, moyens de transport, fr-phrase-copied]
        - [common transport, "", public transport, transports en commun, fr-phrase-copied]
        - [centre town, "", town centre, centre-ville, fr-phrase-copied]
        - [so that to, "", so as to, afin de, fr-phrase-copied]
        - [in order that to, "", in order to, afin de, fr-phrase-copied]
        - [at the condition, "before(that)", on condition, à condition que, fr-phrase-copied]
        - [at my opinion, "", in my opinion, à mon avis, fr-phrase-copied]
        - [to my opinion, "after(START ANY{3})", in my opinion, à mon avis, fr-phrase-copied]
        - [to my point of view, "after(START ANY{5})", from my point of view, à mon point de vue, fr-phrase-copied]
        - [by the same way, 'before(",")', at the same time, par la même occasion, fr-phrase-copied]
        - [in a general way, "after(START ANY{4})", generally speaking, d'une manière générale, fr-phrase-copied]
        - [in the other hand, 'before(",")', on the other hand, d'autre part, fr-phrase-copied]
        - [from now, 'after(START ANY ANY) before(","|PRON)', from now on, à partir de maintenant, fr-phrase-copied]
        - [the most possible, "before(PUNCT)", as much as possible, le plus possible, fr-phrase-copied]
        - [the sooner possible, "", as soon as possible, le plus tôt possible, fr-phrase-copied]
        - [the soonest possible, "before(PUNCT)", as soon as possible, le plus tôt possible, fr-phrase-copied]
    wrong: ["[According to me → In my opinion], it is too late.", "We met [by hazard → by chance].", "I went there more than [one time → once]."]
    right: ["According to the paper, it is too late.", "She leads by example.", "At one time he lived here."]

  - id: fr-it-exists
    priority: 1
    group: sentences
    type: sentence
    topic: there-is
    match: "x:(it @exists|exist) thing:NP[kind!=time]"
    underline: x
    fix: "there {x.last from=VERB lemma=be agree=thing}"
    message: “Il existe” is “there is” or “there are”.
    wrong: ["[It exists → There are] many kinds of tea."]
    right: ["It exists in many forms."]

  - id: fr-we-are-number
    priority: 1
    topic: there-is
    match: "<clause-start> x:(@we be:are|were number:NUM[number=plur]) before(in the|my|our class|family|team|group|car|room|house)"
    underline: x
    fix: "there {be} {number} of us"
    message: “Nous sommes cinq” is “there are five of us”. “We are five” gives an age.
    wrong: ["[We are four → There are four of us] in my family."]
    right: ["We were ten when we met."]

  - id: fr-call-myself
    priority: 1
    match: "<sentence-start> x:(i @call me|myself) PROPN before(PUNCT|and | END)"
    underline: x
    fix: my name is
    message: “Je m'appelle” is “my name is”.
    wrong: ["[I call myself → My name is] Hugo."]
    right: ["I call myself a beginner."]
