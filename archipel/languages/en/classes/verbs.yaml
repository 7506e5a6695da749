# Verbs by their meaning and their behaviour. What follows a verb is in its frames.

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

mandative:
  about: 'Verbs whose that-clause can be in the subjunctive: insist that he go'
  category: VERB
  words: >-
    advise ask beg command decree demand desire dictate direct insist instruct intend mandate move order pray prefer
    prescribe propose recommend request require resolve specify stipulate suggest urge vote
