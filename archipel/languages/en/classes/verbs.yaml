# Verbs by their meaning and by what follows them.

modal:
  about: Modal verbs
  category: VERB
  words: >-
    can could may might must ought shall should will would

auxiliary:
  about: The auxiliaries that are not modals
  category: VERB
  words: >-
    be do have

linking:
  about: Verbs that can join an adjective to their subject
  category: VERB
  words: >-
    appear be become feel get go grow keep look prove remain seem smell sound stay taste turn

stative:
  about: Verbs of state, seldom used in the progressive
  category: VERB
  words: >-
    adore believe belong comprise consist contain deserve detest dislike doubt equal exist hate know lack like love
    matter mean need owe own possess prefer recognise recognize resemble seem suppose understand want

motion:
  about: Verbs of going somewhere
  category: VERB
  words: >-
    climb come commute crawl cycle dash dive drive emigrate escape fall flee fly get go head hike hurry immigrate jog
    jump march migrate move proceed race return ride run rush sail ski step stroll swim travel walk wander

intransitive:
  about: Verbs that have no passive
  category: VERB
  words: >-
    appear arise arrive become behave belong come complain consist die disagree disappear emerge emigrate erupt exist
    faint fall happen hesitate immigrate insist occur participate persist prevail remain resemble rise seem sneeze snore
    stay succeed tremble vanish

needs-object:
  about: Verbs that almost never stand without an object or another complement
  category: VERB
  words: >-
    accompany accomplish accuse achieve acquire admire adore affect afford amaze amuse annoy appreciate avoid betray
    blame bring cause comprise congratulate contain convince deny describe deserve destroy devote discuss dislike enable
    encourage enjoy ensure entitle equip exclude fetch greet ignore include inform inhabit injure insult introduce
    involve lend mention obtain omit own persuade possess prefer prevent protect put raise receive recommend remind
    replace represent require resemble satisfy spend thank undergo use

ditransitive:
  about: 'Verbs that can take two objects: give her a book'
  category: VERB
  words: >-
    advance afford allocate allow ask assign award bake bet book bring build buy call cause charge cook cost cut deal
    deny do draw e-mail earn email envy fax feed fetch find fine fix forgive get give grant guarantee hand issue leave
    lend loan mail make offer order owe paint pass pay permit play post pour prepare prescribe promise read refund
    refuse rent repay reserve save sell send serve set show sing spare take teach tell text throw toss win wish write

reporting:
  about: Verbs that can take a clause with its that left out
  category: VERB
  words: >-
    accept acknowledge add admit advise agree allege announce answer anticipate appear argue assert assume assure
    believe bet calculate check claim complain conclude confess confirm consider convince decide declare demand
    demonstrate deny determine discover doubt dream ensure establish estimate expect explain fear feel figure find
    forget gather guarantee guess hear hint hope imagine imply indicate inform insist joke know learn maintain mean
    mention note notice observe persuade pray predict prefer presume pretend promise propose prove read realise realize
    recall reckon recognise recognize recommend regret remark remember remind repeat reply report request reveal say see
    seem sense shout show state stress suggest suppose suspect swear teach tell think trust understand vow warn whisper
    wish worry write

takes-infinitive:
  about: Verbs followed by to and the base form, and not by the gerund
  category: VERB
  words: >-
    afford agree aim appear arrange ask aspire attempt beg choose claim consent dare decide decline demand deserve
    determine endeavor endeavour expect fail guarantee happen hasten hesitate hope learn long manage need offer opt plan
    pledge prepare pretend proceed promise refuse resolve seek seem strive struggle swear tend threaten undertake
    volunteer vow wait want wish yearn

takes-gerund:
  about: Verbs followed by the gerund, and not by the infinitive
  category: VERB
  words: >-
    admit anticipate appreciate avoid complete consider contemplate defer delay deny detest discuss dislike enjoy entail
    envisage fancy finish imagine involve justify keep mention mind miss postpone practice practise quit recall
    recommend resent resist resume risk suggest tolerate

takes-either:
  about: Verbs followed by the infinitive or the gerund, sometimes with a change of meaning
  category: VERB
  words: >-
    bear begin bother cease continue dread forget hate intend like love mean neglect prefer propose regret remember
    start stop try

takes-object-infinitive:
  about: 'Verbs followed by an object and then to: allow her to go'
  category: VERB
  words: >-
    advise allow appoint ask assign assist authorise authorize beg cause challenge choose command compel convince dare
    direct drive empower enable encourage entitle expect forbid force get help hire implore incite induce inspire
    instruct intend invite lead like love mean motivate need oblige order pay permit persuade prefer prepare press
    pressure prompt push recommend remind request require teach tell tempt train trust urge want warn wish

takes-bare-infinitive:
  about: 'Verbs followed by an object and then the base form: let her go'
  category: VERB
  words: >-
    feel have hear help let make notice observe overhear see watch

takes-object-adjective:
  about: 'Verbs followed by an object and then an adjective: find it easy'
  category: VERB
  words: >-
    believe call color colour consider declare deem drive dye find get have hold judge keep leave like make paint prefer
    presume pronounce prove render set think turn want

takes-question:
  about: Verbs that can take an indirect question
  category: VERB
  words: >-
    ask calculate care check choose clarify confirm consider debate decide demonstrate describe determine discover
    discuss doubt enquire establish examine explain figure find forget guess hear imagine indicate inform inquire
    investigate know learn matter mind notice predict question realise realize recall remember remind reveal say see
    show specify teach tell think understand wonder

mandative:
  about: 'Verbs whose that-clause can be in the subjunctive: insist that he go'
  category: VERB
  words: >-
    advise ask beg command decree demand desire dictate direct insist instruct intend mandate move order pray prefer
    prescribe propose recommend request require resolve specify stipulate suggest urge vote
