# A plural ending on a word that cannot take one where it stands.
group: nouns
type: noun-number
topic: noun-number
classes:
  first-in-compound: ticket concert computer discount car book shoe shop hotel holiday film song train bus phone tooth
    insect flower vegetable fruit toy video photo picture letter word exam test lesson language animal bird
    tourist student price job house room table window door bottle apple tomato potato egg tree road street box card
  second-in-compound: hall office desk shop store game program programme ticket price park station stop screen room
    industry market factory teacher seller maker collection centre center company agency school course sauce juice
    salad soup garden cover shelf case brush driver owner machine system list box bag number guide result paper
  adjective-like: dear musical local special professional mobile principal elder personal favourite favorite original
    negative positive old general national international technical alternative potential commercial essential regular
    modern great black white red green electric natural normal public private social internal external major minor
    initial
automata:
  - id: plural-first-in-compound
    match: "(DET | ADJ) first:@NOUN[first-in-compound number=plur number!=sing !human shape=lower] second:NOUN[second-in-compound heads=NP]"
    unless:
      - why: the second word may be the verb
        is: {second: "[could=VERB number=sing]"}
        followed-by: (DET|PRON|ADV | to | ADJ)
      - why: the second noun opens a clause after a phrase of place or time
        preceded-by: <clause-start> ADP DET?
      - why: the verb has two objects
        preceded-by: VERB[lemma=give|offer|show|send]
    underline: first
    fix: "{first number=sing}"
    message: “{first}” describes “{second}” as an adjective would, so it takes no plural ending.
    wrong: ["Ask at the [tickets → ticket] office."]
    right: ["Ask at the sports centre.", "The books cover the whole period."]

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

  - id: peoples-for-people
    match: "(many|some|most|young|old|famous|rich|poor|few | lot|lots of) noun:@peoples not-before(\"'\" | NOUN | of)"
    underline: noun
    fix: people
    message: “people” is already plural. With an -s it means “nations”.
    wrong: ["A lot of [peoples → people] came to the party."]
    right: ["The peoples of Europe."]
