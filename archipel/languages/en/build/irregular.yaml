# Base, past and participle; a slash parts two right forms, the usual one first.
verbs: >-
  arise arose arisen, awake awoke awoken, bear bore borne, beat beat beaten, become became become, begin began begun,
  bend bent bent, bet bet bet, bid bid/bade bid, bind bound bound, bite bit bitten, bleed bled bled, blow blew blown,
  break broke broken, breed bred bred, bring brought brought, broadcast broadcast broadcast, build built built,
  burn burned/burnt burned/burnt, burst burst burst, buy bought bought, cast cast cast, catch caught caught,
  choose chose chosen, cling clung clung, come came come, cost cost cost, creep crept crept, cut cut cut, deal dealt dealt,
  dig dug dug, dive dived/dove dived, do did done, draw drew drawn, dream dreamed/dreamt dreamed/dreamt,
  drink drank drunk, drive drove driven, dwell dwelt/dwelled dwelt/dwelled, eat ate eaten, fall fell fallen, feed fed fed,
  feel felt felt, fight fought fought, find found found, fit fitted/fit fitted/fit, flee fled fled, fling flung flung,
  fly flew flown, forbid forbade forbidden, forecast forecast/forecasted forecast/forecasted, foresee foresaw foreseen,
  forget forgot forgotten, forgive forgave forgiven, freeze froze frozen, get got got/gotten, give gave given,
  go went gone, grind ground ground, grow grew grown, hang hung/hanged hung/hanged, have had had, hear heard heard,
  hide hid hidden, hit hit hit, hold held held, hurt hurt hurt, keep kept kept, kneel knelt/kneeled knelt/kneeled,
  knit knitted/knit knitted/knit, know knew known, lay laid laid, lead led led, lean leaned/leant leaned/leant,
  leap leapt/leaped leapt/leaped, learn learned/learnt learned/learnt, leave left left, lend lent lent, let let let,
  lie lied/lay lied/lain, light lit/lighted lit/lighted, lose lost lost, make made made, mean meant meant, meet met met,
  mislead misled misled, mistake mistook mistaken, misunderstand misunderstood misunderstood, mow mowed mown/mowed,
  overcome overcame overcome, overtake overtook overtaken, pay paid paid, plead pleaded/pled pleaded/pled,
  prove proved proved/proven, put put put, quit quit quit, read read read, rid rid rid, ride rode ridden, ring rang rung,
  rise rose risen, run ran run, say said said, see saw seen, seek sought sought, sell sold sold, send sent sent,
  set set set, sew sewed sewn/sewed, shake shook shaken, shave shaved shaved/shaven, shed shed shed,
  shine shone/shined shone/shined, shoot shot shot, show showed shown/showed, shrink shrank/shrunk shrunk, shut shut shut,
  sing sang sung, sink sank/sunk sunk, sit sat sat, slay slew slain, sleep slept slept, slide slid slid, sling slung slung,
  slit slit slit, smell smelled/smelt smelled/smelt, sneak sneaked/snuck sneaked/snuck, sow sowed sown/sowed,
  speak spoke spoken, speed sped/speeded sped/speeded, spell spelled/spelt spelled/spelt, spend spent spent,
  spill spilled/spilt spilled/spilt, spin spun spun, spit spat/spit spat/spit, split split split,
  spoil spoiled/spoilt spoiled/spoilt, spread spread spread, spring sprang/sprung sprung, stand stood stood,
  steal stole stolen, stick stuck stuck, sting stung stung, stink stank/stunk stunk, stride strode stridden,
  strike struck struck/stricken, string strung strung, strive strove/strived striven/strived, swear swore sworn,
  sweep swept swept, swell swelled swollen/swelled, swim swam swum, swing swung swung, take took taken,
  teach taught taught, tear tore torn, tell told told, think thought thought, throw threw thrown, thrust thrust thrust,
  tread trod trodden/trod, undergo underwent undergone, understand understood understood, undertake undertook undertaken,
  undo undid undone, upset upset upset, wake woke woken, wear wore worn, weave wove/weaved woven/weaved,
  wed wed/wedded wed/wedded, weep wept wept, wet wet/wetted wet/wetted, win won won, wind wound/winded wound/winded,
  withdraw withdrew withdrawn, wring wrung wrung, write wrote written

# Singular and plural.
nouns: >-
  child children, man men, woman women, person people/persons, foot feet, tooth teeth, goose geese, mouse mice,
  louse lice, ox oxen, penny pence/pennies, fish fish/fishes, life lives, leaf leaves, die dice, medium media/mediums,
  bacterium bacteria, criterion criteria, phenomenon phenomena, brother brothers, other others, one ones, can cans, will wills, mine mines,
  being beings, half halves, hundred hundreds, thousand thousands, million millions, billion billions

# Positive, comparative and superlative, of adjectives and of adverbs.
ADJ: >-
  good better best, bad worse worst, far further/farther furthest/farthest, old older/elder oldest/eldest,
  well better best, ill worse worst
ADV: >-
  well better best, badly worse worst, far further/farther furthest/farthest, early earlier earliest, late later latest,
  soon sooner soonest, fast faster fastest, hard harder hardest, long longer longest, high higher highest,
  low lower lowest, close closer closest, near nearer nearest, deep deeper deepest, loud louder loudest,
  quick quicker quickest, slow slower slowest

plural-nouns: >-
  people police cattle clothes trousers jeans pants shorts pyjamas pajamas scissors thanks goods belongings surroundings
  outskirts earnings congratulations premises remains sunglasses tights binoculars clergy vermin
singular-nouns: >-
  news billiards measles diabetes lens gas bus chaos canvas bias atlas alias summons cosmos thermos plus bonus
  opera agenda stamina basis
nouns-of-both-numbers: >-
  sheep deer series species means aircraft spacecraft craft offspring salmon trout cod shrimp moose bison swine
  headquarters crossroads barracks data media dice percent yen yuan staff personnel maths whereabouts corps chassis
  youth crew graffiti livestock works
