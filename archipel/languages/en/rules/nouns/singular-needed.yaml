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
maps:
  number-word: {hundreds: hundred, thousands: thousand, millions: million, billions: billion, dozens: dozen}
automata:
  - id: plural-number-word
    level: sure
    topic: numbers-and-dates
    match: "(NUM | several|few) word:@hundreds|thousands|millions|billions|dozens not-before(of)"
    unless:
      - why: the first number is a year or a label
        preceded-by: before(NUM[spelled=1???|20??])
    underline: word
    fix: "{word map=number-word}"
    message:
      en: After a number, “{word map=number-word}” takes no -s.
      fr: Après un nombre, « {word map=number-word} » reste invariable.
    wrong: ["The city has three [millions → million] inhabitants."]
    right: ["Millions of people came.", "In 2008 millions lost their jobs."]

  - id: plural-number-word-with-of
    topic: numbers-and-dates
    match: "NUM[spelled!=1???|20??] phrase:(word:@hundreds|thousands|millions|billions|dozens of) before(ADJ|NOUN)"
    underline: phrase
    fix: "{word map=number-word}"
    message:
      en: After a number, “{word map=number-word}” takes no -s, and no “of” before the noun.
      fr: Après un nombre, « {word map=number-word} » reste invariable et se place devant le nom sans « of ».
    wrong: ["It cost two [millions of → million] euros."]
    right: ["It cost millions of euros."]

  - id: singular-number-word-with-of
    topic: numbers-and-dates
    match: "not-after(NUM|DET|ADJ | few|several|per) word:@hundred|thousand|million|billion|dozen of"
    underline: word
    fix: "{word}s"
    message:
      en: With no number before it and “of” after it, “{word}” takes an -s.
      fr: Sans nombre devant et suivi de « of », « {word} » prend un -s.
    wrong: ["We saw [thousand → thousands] of birds."]
    right: ["We saw two hundred of them."]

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
    message:
      en: “{first}” describes “{second}” as an adjective would, so it takes no plural ending.
      fr: « {first} » qualifie « {second} » comme le ferait un adjectif, donc il ne prend pas la marque du pluriel.
    wrong: ["Ask at the [tickets → ticket] office."]
    right: ["Ask at the sports centre.", "The books cover the whole period."]

  - id: plural-on-adjective
    group: agreement
    type: agreement
    match:
      - "first:@NOUN[adjective-like number=plur heads!=NP] NOUN[number=plur number!=sing usually=NOUN]"
      - "first:@goods friends|ideas|things|marks|results|people|reasons|memories|moments"
    underline: first
    fix: "{first number=sing}"
    message:
      en: “{first}” is used as an adjective here, and English adjectives never take a plural ending.
      fr: « {first} » est ici un adjectif, et en anglais l'adjectif est invariable.
    wrong: ["They are [goods → good] friends."]
    right: ["The goods trains run at night."]

  - id: peoples-for-people
    match: "(many|some|most|young|old|famous|rich|poor|few | lot|lots of) noun:@peoples not-before(\"'\" | NOUN | of)"
    underline: noun
    fix: people
    message:
      en: “people” is already plural. With an -s it means “nations”.
      fr: « people » est déjà un pluriel. Avec un -s, il signifie « peuples ».
    wrong: ["A lot of [peoples → people] came to the party."]
    right: ["The peoples of Europe."]
