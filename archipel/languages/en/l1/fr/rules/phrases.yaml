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
      columns: [phrase, context, right, french]
      rows:
        - [according to me, '', in my opinion, selon moi]
        - [according to us, '', in our opinion, selon nous]
        - [in my point of view, '', from my point of view, à mon point de vue]
        - [in a first time, 'before(","|PRON)', first, dans un premier temps]
        - [in a second time, 'before(","|PRON)', then, dans un second temps]
        - [in the same time, 'before(","|"."|PRON)', at the same time, en même temps]
        - [in same time, '', at the same time, en même temps]
        - [at the contrary, '', on the contrary, au contraire]
        - [in the contrary, 'before(",")', on the contrary, au contraire]
        - [at the opposite, 'before(",")', on the other hand, à l'opposé]
        - [by against, '', on the other hand, par contre]
        - [by example, 'before(","|":")', for example, par exemple]
        - [per example, '', for example, par exemple]
        - [in more, 'before(",")', in addition, en plus]
        - [in plus, 'before(",")', in addition, en plus]
        - [in final, 'before(",")', in the end, au final]
        - [in resume, '', in short, en résumé]
        - [to resume, 'before(",") after(START ANY ANY)', to sum up, pour résumer]
        - [for conclude, '', to conclude, pour conclure]
        - [for finish, 'before(",")', finally, pour finir]
        - [of our days, 'after(START ANY{3})', nowadays, de nos jours]
        - [in our days, 'before(",")', nowadays, de nos jours]
        - [all the world, 'before(knows|likes|loves|wants|says|thinks)', everybody, tout le monde]
        - [since always, '', all my life, depuis toujours]
        - [since ever, '', all my life, depuis toujours]
        - [in direct, 'before("."|on|from)', live, en direct]
        - [in the same way than, '', in the same way as, de la même façon que]
        - [by hazard, '', by chance, par hasard]
        - [at foot, 'before("."|",")', on foot, à pied]
        - [in holidays, 'before("."|","|with|in)', on holiday, en vacances]
        - [in vacation, 'before("."|","|with|in)', on vacation, en vacances]
        - [in late, 'before("."|","|"!") after(VERB[lemma=be] ADV? ANY ANY)', late, en retard]
        - [in the television, 'before("."|",")', on television, à la télévision]
        - [at the television, 'before("."|",") not-after([lemma=look|stare|shout|point] ANY{3})', on television, à la télévision]
        - [at the foreigner, 'before("."|",") not-after([lemma=look|stare|shout|point|smile|laugh] ANY{3})', abroad, à l'étranger]
        - ['me too i', '', I too, 'moi aussi, je']
        - ['me "," i', 'after(START ANY{3})', I, 'moi, je']
        - [thanks god, '', thank God, Dieu merci]
        - [big kisses, 'before(END|PUNCT)', love, gros bisous]
        - [good continuation, 'before(END|PUNCT)', all the best, bonne continuation]
        - [good appetite, 'after(START ANY ANY) before("!")', enjoy your meal, bon appétit]
        - [one time per, '', once per, une fois par]
        - [one time by, 'before([time-unit])', once a, une fois par]
        - [times by, 'before([time-unit]) after(NUM ANY ANY)', times a, fois par]
        - [two times a, 'before([time-unit])', twice a, deux fois par]
        - [all what, 'before(PRON)', all that, tout ce que]
        - [how do you call, '', what do you call, comment appelle-t-on]
        - [how is it called, '', what is it called, comment ça s'appelle]
        - [how does it look like, '', what does it look like, à quoi ça ressemble]
        - [to the place of, 'before(VERB[form=ing])', instead of, à la place de]
        - [at the place of, 'before(VERB[form=ing])', instead of, à la place de]
        - [in function of, '', according to, en fonction de]
        - [at cause of, '', because of, à cause de]
        - [in reason of, '', because of, en raison de]
        - [grace to, 'after(START|"," ANY ANY)', thanks to, grâce à]
        - [in what concerns, '', as for, en ce qui concerne]
        - [of my side, 'after(START ANY{3})', for my part, de mon côté]
        - [from another side, 'before(",")', on the other hand, d'un autre côté]
        - [in another side, 'before(",")', on the other hand, d'un autre côté]
        - [in one side, 'before(",")', on the one hand, d'un côté]
        - [the most part of, 'before(NP[number=plur])', most of, la plupart de]
        - [the major part of, 'before(NP[number=plur])', most of, la majeure partie de]
    wrong: ["[According to me → In my opinion], it is too late.", "We met [by hazard → by chance]."]
    right: ["According to the paper, it is too late.", "She leads by example."]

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
