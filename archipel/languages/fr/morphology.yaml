# Regular inflection. An ending is [pattern, replacement...], and the first whose pattern matches the lemma is used.
regular:
  NOUN:
    singular: {readings: [person=3 number=sing]}
    plural:
      readings: [person=3 number=plur]
      endings: [['(?<=[sxz])$', ''], ['al$', aux], ['(?<=[ae]u)$', x], ['$', s]]
  PROPN:
    name: {readings: [person=3]}
  ADJ:
    masculine: {readings: [gender=masc number=sing]}
    masculine-plural:
      readings: [gender=masc number=plur]
      endings: [['(?<=[sxz])$', ''], ['al$', aux], ['(?<=eau)$', x], ['$', s]]
    feminine:
      readings: [gender=fem number=sing]
      endings: [['e$', e], ['eu[xr]$', euse], ['f$', ve], ['er$', ère], ['(?<=[eo])([ln])$', '\1\1e'], ['$', e]]
    feminine-plural:
      readings: [gender=fem number=plur]
      endings: [['e$', es], ['eu[xr]$', euses], ['f$', ves], ['er$', ères], ['(?<=[eo])([ln])$', '\1\1es'], ['$', es]]
  VERB:  # like parler and finir
    infinitive: {readings: [form=infinitive]}
    present-1-sing:
      readings: [form=finite mood=indicative tense=present person=1 number=sing]
      endings: [['er$', e], ['ir$', is]]
    present-2-sing:
      readings: [form=finite mood=indicative tense=present person=2 number=sing]
      endings: [['er$', es], ['ir$', is]]
    present-3-sing:
      readings: [form=finite mood=indicative tense=present person=3 number=sing]
      endings: [['er$', e], ['ir$', it]]
    present-1-plur:
      readings: [form=finite mood=indicative tense=present person=1 number=plur]
      endings: [['cer$', çons], ['ger$', geons], ['er$', ons], ['ir$', issons]]
    present-2-plur:
      readings: [form=finite mood=indicative tense=present person=2 number=plur]
      endings: [['er$', ez], ['ir$', issez]]
    present-3-plur:
      readings: [form=finite mood=indicative tense=present person=3 number=plur]
      endings: [['er$', ent], ['ir$', issent]]
    imperfect-1-sing:
      readings: [form=finite mood=indicative tense=imperfect person=1 number=sing]
      endings: [['cer$', çais], ['ger$', geais], ['er$', ais], ['ir$', issais]]
    imperfect-2-sing:
      readings: [form=finite mood=indicative tense=imperfect person=2 number=sing]
      endings: [['cer$', çais], ['ger$', geais], ['er$', ais], ['ir$', issais]]
    imperfect-3-sing:
      readings: [form=finite mood=indicative tense=imperfect person=3 number=sing]
      endings: [['cer$', çait], ['ger$', geait], ['er$', ait], ['ir$', issait]]
    imperfect-1-plur:
      readings: [form=finite mood=indicative tense=imperfect person=1 number=plur]
      endings: [['er$', ions], ['ir$', issions]]
    imperfect-2-plur:
      readings: [form=finite mood=indicative tense=imperfect person=2 number=plur]
      endings: [['er$', iez], ['ir$', issiez]]
    imperfect-3-plur:
      readings: [form=finite mood=indicative tense=imperfect person=3 number=plur]
      endings: [['cer$', çaient], ['ger$', geaient], ['er$', aient], ['ir$', issaient]]
    future-1-sing:
      readings: [form=finite mood=indicative tense=future person=1 number=sing]
      endings: [['er$', erai], ['ir$', irai]]
    future-2-sing:
      readings: [form=finite mood=indicative tense=future person=2 number=sing]
      endings: [['er$', eras], ['ir$', iras]]
    future-3-sing:
      readings: [form=finite mood=indicative tense=future person=3 number=sing]
      endings: [['er$', era], ['ir$', ira]]
    future-1-plur:
      readings: [form=finite mood=indicative tense=future person=1 number=plur]
      endings: [['er$', erons], ['ir$', irons]]
    future-2-plur:
      readings: [form=finite mood=indicative tense=future person=2 number=plur]
      endings: [['er$', erez], ['ir$', irez]]
    future-3-plur:
      readings: [form=finite mood=indicative tense=future person=3 number=plur]
      endings: [['er$', eront], ['ir$', iront]]
    conditional-1-sing:
      readings: [form=finite mood=conditional tense=present person=1 number=sing]
      endings: [['er$', erais], ['ir$', irais]]
    conditional-2-sing:
      readings: [form=finite mood=conditional tense=present person=2 number=sing]
      endings: [['er$', erais], ['ir$', irais]]
    conditional-3-sing:
      readings: [form=finite mood=conditional tense=present person=3 number=sing]
      endings: [['er$', erait], ['ir$', irait]]
    conditional-1-plur:
      readings: [form=finite mood=conditional tense=present person=1 number=plur]
      endings: [['er$', erions], ['ir$', irions]]
    conditional-2-plur:
      readings: [form=finite mood=conditional tense=present person=2 number=plur]
      endings: [['er$', eriez], ['ir$', iriez]]
    conditional-3-plur:
      readings: [form=finite mood=conditional tense=present person=3 number=plur]
      endings: [['er$', eraient], ['ir$', iraient]]
    participle-masc-sing:
      readings: [form=participle gender=masc number=sing]
      endings: [['er$', é], ['ir$', i]]
    participle-fem-sing:
      readings: [form=participle gender=fem number=sing]
      endings: [['er$', ée], ['ir$', ie]]
    participle-masc-plur:
      readings: [form=participle gender=masc number=plur]
      endings: [['er$', és], ['ir$', is]]
    participle-fem-plur:
      readings: [form=participle gender=fem number=plur]
      endings: [['er$', ées], ['ir$', ies]]
    gerund:
      readings: [form=gerund]
      endings: [['cer$', çant], ['ger$', geant], ['er$', ant], ['ir$', issant]]

# The reading of a word that is not listed in a category: [pattern, what may stand in its place in the lemma, features].
# "-" is nothing and "=" is the word as it is. The first row that matches is used, and a listed lemma is preferred.
guesses:
  NOUN:
    - ['$', '=', person=3]
  PROPN:
    - ['$', '=', person=3]
  VERB:
    - ['(?<=..)(er|ir)$', '=', form=infinitive]
    - ['(?<=..)ant$', er, form=gerund]
    - ['(?<=..)ée?s?$', er, form=participle]
    - ['$', '=', form=finite tense=present]
  NUM:
    - ['^[01]([,.]\d+)?$', '=', number=sing]
    - ['^(1\d|20)\d\d$', '=', '']  # may be a year
    - ['^[1-9]\d*$', '=', number=plur]

# Hyphenated words whose parts are words or prefixes. The last part seldom decides gender and number (un porte-clés),
# so an unlisted one may have any.
compounds:
  prefixes: >-
    afro agro anglo anti après archi austro auto bi bio co cyber demi e éco électro euro ex extra franco gallo géo germano
    gréco hispano hydro hyper indo infra inter intra israélo italo judéo latino macro médico méga mi micro mini mono multi
    nano néo neuro non para politico poly post pré pro proto pseudo psycho quasi re ré russo semi sino socio sub super
    supra techno télé trans tri ultra vice
  heads: ""  # the categories that the last part passes on, with its features
  heads-after-prefix: VERB  # the same, but unlikely without a prefix
  reset: {NUM: number=plur}  # passed on with these features instead: vingt-trois
  # What any of them can be.
  also: {NOUN: person=3, ADJ: ""}

# In choosing a form: readings that have no person or number and so can't stand for one,
never-agrees: form=infinitive form=gerund
# and features that merely follow from the others.
gives-way: before
