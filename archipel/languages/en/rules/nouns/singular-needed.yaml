# A plural ending on a word that cannot take one where it stands.
group: nouns
type: noun-number
topic: noun-number
classes:
  first-in-compound: >-
    ticket concert computer discount car book shoe shop hotel holiday film song train bus phone tooth insect flower
    vegetable fruit toy video photo picture letter word exam test lesson language animal bird price job house room table
    window door bottle apple tomato potato egg tree road street box card restaurant game product dance fashion school
    activity adventure boat crop gas class service star family
  second-in-compound: hall office desk shop store game program programme ticket price park station stop screen room
    industry market factory teacher seller maker collection centre center company agency school course sauce juice
    salad soup garden cover shelf case brush driver owner machine system list box bag number guide result paper
  adjective-like: dear musical local special professional mobile principal elder personal favourite favorite original
    negative positive old general national international technical alternative potential commercial essential regular
    modern great black white red green electric natural normal public private social internal external major minor
    initial
automata:
  - id: plural-first-in-compound
    match:
      - (DET|ADJ|ADP|NUM) first:@NOUN[first-in-compound number=plur number!=sing shape=lower word!=games] second:NOUN[usually=NOUN known=yes !time !time-unit !human word!=etc|etc.|thanks|lots|kind|sort|something] not-before(NOUN | ","|and)
      - (DET|ADJ) first:@NOUN[first-in-compound number=plur number!=sing shape=lower] second:NOUN[second-in-compound heads=NP]
    unless:
      - {use: two-objects, with: {owner: first}, example: We give the animals food.}
      - {use: new-clause, with: {owner: first, owned: second}, example: In the shops prices are rising.}
    underline: first
    fix: "{first number=sing}"
    message: “{first}” describes “{second}” as an adjective would, so it takes no plural ending.
    aliases:
      plural-noun-describing-a-noun: {is: {second: "[!human]"}}
    wrong: ["Ask at the [tickets → ticket] office."]
    right: ["Ask at the sports centre.", "The books cover the whole period.", "She sells the tickets online."]

  - id: plural-on-adjective
    group: agreement
    type: agreement
    match:
      - "first:@NOUN[adjective-like number=plur heads!=NP] NOUN[number=plur number!=sing usually=NOUN]"
      - "first:@goods friends|ideas|things|marks|results|people|reasons|memories|moments"
      - 'first:@blues|reds|greens|blacks|whites|yellows|browns|greys|pinks eyes|shoes|cars|flowers|socks|trousers|boots|walls|apples|roses|dresses|shirts|cats|dogs|clothes'
    underline: first
    fix: "{first number=sing}"
    message: “{first}” is used as an adjective here, and English adjectives never take a plural ending.
    wrong: ["They are [goods → good] friends.", "He has [greens → green] eyes."]
    right: ["The goods trains run at night."]

  - id: adjective-with-s-before-noun
    match: DET|ADJ|ADV word:@favourites|favorites|negatives|positives|specials|olds|originals|principals|bests NOUN[usually=NOUN !time]
    priority: 1
    underline: word
    fix: "{word from=NOUN number=sing}"
    message: Before a noun this word is an adjective, and takes no -s.
    wrong: ["She is one of my [favourites → favourite] singers."]
    right: ["They are my favourites."]

  - id: plural-in-measure-before-noun
    type: noun-number
    topic: noun-number
    match: "a|an|the|this|my|your|our|their|his|her ADJ[word!=last|next|past|first|good|further|extra|additional]? measure:(count:NUM[number=plur] unit:@NOUN[time-unit|unit number=plur]) owned:NOUN[number=sing heads=NP !time-unit word!=time]"
    underline: measure
    fix: "{count}-{unit number=sing}"
    message: “{measure}” describes “{owned}” as an adjective would, so it has a hyphen and no plural.
    wrong: ["We took a [three days → three-day] trip."]
    right: ["In the last three days rain has fallen."]

  - id: peoples-for-people
    match: "(many|some|most|young|old|famous|rich|poor|few | lot|lots of) noun:@peoples not-before(\"'\" | NOUN | of)"
    underline: noun
    fix: people
    message: “people” is already plural. With an -s it means “nations”.
    wrong: ["A lot of [peoples → people] came to the party."]
    right: ["The peoples of Europe."]
