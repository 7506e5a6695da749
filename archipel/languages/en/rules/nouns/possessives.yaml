group: nouns
type: punctuation
topic: possessives
classes:
  belonging: house home car room bedroom flat apartment name birthday party wedding life opinion advice permission
    attention behaviour behavior mind health money job death face eye voice idea need interest feeling right privacy
    parent mother father brother sister friend wife husband son daughter family boyfriend girlfriend phone bag book
    help decision reaction answer letter point future education knowledge skill ability progress taste habit lifestyle
    secret problem dream wish expectation imagination personality clothes office garden dog cat computer fault
    attitude time character choice thought experience responsibility population body voice bed success action
  kin: mother father mum dad parent husband wife boyfriend girlfriend birthday grandmother grandfather uncle aunt
  period-of: holiday vacation time break work notice experience rest leave delay journey walk drive stay training practice
    salary pay sleep
patterns:
  owned: ADJ{0,2} owned:NOUN[belonging heads=NP] not-before(DET|PRON|to)
  one-owner: after(my|your|his|her) mothers|fathers|mums|moms|dads|husbands|boyfriends|girlfriends|friends|sisters|brothers
automata:
  - id: owner-without-apostrophe
    match:
      - my|your|his|her|our|their ADJ? owner:@NOUN[relative|human number=sing !collective lemma!=baby|child|pen|girl|boy|star|guest|fellow|student|family|host|human|adult|partner|customer|teenager|model|elder|twin|volunteer] <owned>
      - owner:@people|children|men|women|someone|somebody|everyone|everybody|anyone (private|daily|personal|own|everyday)? owned:(NOUN[belonging heads=NP usually=NOUN word!=need|help|face|dream|answer|point|party|phone|mind|right|home|wish|progress|taste|name|work|time|experience] | lives[NOUN]) not-before(DET|PRON|to)
      - (VERB[!ditransitive !reporting !takes-bare-infinitive] | ADP) owner:PROPN[starts=NP shape=capital !country !city !time !nationality !language !title spelled!=*s] owned:@NOUN[kin heads=NP shape=lower]
      - a owner:@driver|master|bachelor owned:license|licence|degree
    unless:
      - {use: two-objects, example: I gave my uncle money.}
      - {use: new-clause, example: For young people money is important.}
    underline: owner
    fix: "{owner}'s"
    message: “{owned}” belongs to “{owner}”, so the owner needs an apostrophe and an s.
    aliases:
      people-without-apostrophe: {is: {owner: people|children|men|women|someone|somebody|everyone|everybody|anyone}}
      people-before-belonging: {is: {owner: after(ADJ|ADP|DET) people|children|men|women}}
      name-without-apostrophe: {is: {owner: PROPN}}
    wrong:
      - "We stayed at my [uncle → uncle's] house."
      - "They write about famous [people → people's] privacy."
      - "I spoke to [Emma → Emma's] mother."
    right: ["We stayed at my uncle's house.", "People need rest.", "We saw a film by the Coen brothers."]

  - id: plural-owner-without-apostrophe
    match: "owner:@(one:<one-owner> | not-before(<one-owner>) NOUN[human number=plur spelled=*s !collective]) not-after(sales|sports) <owned>"
    unless:
      - {use: two-objects, example: They give students advice.}
      - {use: new-clause, example: For students money is important.}
    underline: owner
    fix: [{one: "{one number=sing}'s"}, "{owner}'", "{owner number=sing}'s"]
    message: "“{owned}” belongs to “{owner}”, so an apostrophe is needed: after the s for several owners, before it for one."
    aliases:
      plural-owner-before-belonging: {of: owner, preceded-by: DET|ADJ|ADP}
    wrong: ["We stayed at my [cousins → cousins'|cousin's] house.", "I listened to my [mothers → mother's|mothers'] advice."]
    right: ["Students need rest.", "My parents work hard."]

  - id: irregular-plural-possessive
    match:
      - "whole:(owner:@peoples \"'\"?) before(ADJ? NOUN[belonging])"
    unless:
      - why: peoples can mean nations
        preceded-by: indigenous|native|the|two|these
    underline: whole
    fix: "people's"
    message: “people” is already plural, so its possessive is “people's”.
    wrong: ["Respect other [peoples → people's] opinions."]
    right: ["They defend indigenous peoples' rights."]

  - id: time-word-without-apostrophe
    match:
      - "not-after(DET) next|last|this owner:@year|week|month|night|evening|summer owned:NOUN[heads=NP countable usually=NOUN !human !time]"
      - "ADP owner:@today|yesterday|tomorrow ADJ? owned:NOUN[heads=NP !time usually=NOUN]"
    if:
      - preceded-by: (ADP | before(ADP))
    unless:
      - why: the second noun is the subject of a new clause
        followed-by: PP? <mid-adverb>? VG[finite]
        example: From tomorrow prices will rise.
    underline: owner
    fix: "{owner}'s"
    message: When a time word like “{owner}” describes the next noun, it takes an apostrophe and an s.
    wrong: ["I read it in [yesterday → yesterday's] newspaper.", "Here is a plan for next [year → year's] trip."]
    right: ["From next year prices will rise."]

  - id: period-without-apostrophe
    match:
      - "not-after(a|an|the|this|my|your|our|their|his|her | DET ADJ) (NUM[number=plur] | a? few | several) owner:@NOUN[time-unit number=plur] owned:NOUN[period-of number=sing] not-before(VG[finite])"
      - "(a|an|one) full? one:@hour|day|week|month|year owned:holiday|vacation|break|delay|rest|notice|experience|leave not-before(NOUN | VG[finite])"
    fix: [{owner: "{owner}'"}, {one: "{one}'s"}]
    message: A length of time before a noun like “{owned}” takes an apostrophe.
    wrong: ["I have five [years → years'] experience.", "We took a [week → week's] holiday."]
    right: ["I have five years of experience."]

  - id: plural-with-second-s
    level: sure
    match: "owner:NOUN[number=plur number!=sing spelled=*s spelled!=*ss|*ics shape=lower] mark:@'s[PART]"
    fix: {mark: "'"}
    message: A plural in -s, like “{owner}”, takes only an apostrophe in the possessive.
    wrong: ["It is my [parents's → parents'] car."]
    right: ["It is my boss's car."]
