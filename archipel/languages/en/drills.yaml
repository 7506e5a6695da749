# Model-written training sentences. The tagger's are on words that can be a noun or a verb. Subject and verb are drawn
# apart, so they often disagree: the tagger must find the verb by its place, as it has to in a learner's sentence.
# The noun-phrase model's are on phrases that follow each other with nothing between them.
#
# An item of a pattern is another pattern; a list of `words`, with a feature to inflect to after a colon; or
# words|to|choose/CATEGORY. One that ends in ? is there with the chance `optional`. <One in angle brackets> is a
# noun phrase. Each model's sentences start from the pattern of its name.
counts: {tagger: 6000, noun-phrases: 1500}
optional: 0.25

patterns:
  noun-phrases:
    - in|during/ADP <part-of-day> <plain-subject> frequency? transitive-verb <plain-object> ./PUNCT
    - <period> <plain-subject> transitive:form=past <plain-object> ./PUNCT
    - <period> <actor:number=plur> transitive:form=past <plain-object> ./PUNCT
    - <plain-subject> transitive-verb <period> <plain-object> ./PUNCT
    - <plain-subject> transitive-verb <plain-object> <period> ./PUNCT
    - <plain-subject> give|gave|sent|showed|offered|teach|bought/VERB <receivers> <plain-object> ./PUNCT
    - <plain-subject> enjoyed|missed|remember/VERB <timed-event> ./PUNCT
  part-of-day: [the/DET morning|afternoon|evening|night|summer|winter|weekend|past|future/NOUN]
  period:
    - every|this|one/DET day|week|year|morning|evening|summer|weekend/NOUN
    - last|next/ADJ week|year|month|night|summer|time/NOUN
    - yesterday|today|tomorrow/NOUN
  timed-event: [the|a|our/DET morning|evening|night|summer|weekend/NOUN class|train|show|course|walk|concert|job/NOUN]
  receivers: [determiner actor:number=plur, the|my|our/DET children|people/NOUN]
  plain-subject: [adjective? actor:number=plur, people|children/NOUN, determiner actors, I|we|she|they/PRON]
  plain-object: [adjective? thing:number=plur, money|music|food|football|coffee|tea|bread|English/NOUN, determiner things]

  tagger:
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - opening? clause ./PUNCT
    - opening? state ./PUNCT
    - opening? state ./PUNCT
    - clause link clause ./PUNCT
    - state link clause ./PUNCT
    - clause link state ./PUNCT
    - when|if|because/SCONJ clause ,/PUNCT clause ./PUNCT
    - I|we|they/PRON think|know|hope|believe/VERB that/SCONJ? clause ./PUNCT
    - I|we|they/PRON think|know|hope|believe/VERB that/SCONJ? state ./PUNCT
    - do|does|did|can|will/VERB subject transitive object ?/PUNCT
    - do|does|did|can|will|should/VERB subject frequency? intransitive manner ?/PUNCT
    - do|does|did|can|will|should/VERB subject intransitive place ?/PUNCT
    - subject transitive-verb place object ./PUNCT
    - subject transitive-verb behind|in|after|on|under|during/ADP the|a|my|his|their/DET act object ./PUNCT
    - the|my|his|their|your/DET act place? is|was/VERB adjective ./PUNCT
    - why|when|where|how/ADV do|does|did/VERB subject intransitive ?/PUNCT
    - what/PRON do|does|did/VERB subject transitive ?/PUNCT
    - there/PRON is|are|was|were/VERB determiner? compound place? ./PUNCT
    - determiner actors who|that/PRON predicate is|are|was|were/VERB adjective ./PUNCT
    - determiner things I|we|you|they|she/PRON transitive:form=past is|are|was|were/VERB adjective ./PUNCT
    - subject let|made|helped/VERB the|my|his|our/DET actors transitive object ./PUNCT
    - I|we|he|she/PRON saw|watched|missed|enjoyed|liked|had|won/VERB determiner compound time ./PUNCT
    - I|we|they/PRON go|went|walk|drove|came|get/VERB to/ADP work|school|bed/NOUN journey ./PUNCT
    - please/INTJ? transitive object place? ./PUNCT
  clause:
    - subject frequency? predicate
    - subject frequency? predicate
    - subject frequency? predicate
    - subject frequency? predicate
    - subject auxiliary predicate
    - subject want|wants|need|needs|have|has|decided|like/VERB to/PART predicate
    - determiner compound affecting-verb people
    - determiner things affecting-verb people
    - determiner modifier thing:number=plur place? transitive object
    - determiner actor plans|hopes|needs|offers|promises|attempts|wishes/VERB to/PART transitive object
  state:
    - determiner modifier thing:number=plur place? show|take|cost|cause|need|last|mean/VERB object
    - determiner compound place? is|are|was|were/VERB very|too|really/ADV? adjective
    - determiner compound has|have|had/VERB changed|started|ended|improved/VERB
    - determiner compound will|can|should/VERB be/VERB adjective
    - determiner things of/ADP object is|are|was|were/VERB adjective
    - determiner actors 's/PART things is|are|was|were/VERB adjective
    - actor:number=plur like/ADP people is|are|were/VERB adjective
    - determiner modifier plan|plans|attempts|offer|request|promise|need/NOUN to/PART transitive object is|are|was|were/VERB adjective
    - compound is|are/VERB adjective
  predicate:
    - transitive-verb object place? time?
    - transitive-verb object place? time?
    - intransitive-verb place time?
    - intransitive-verb manner
    - like|likes|love|loves|need|needs|want|wants|plan|plans|hope|hopes|promise|start|starts/VERB to/PART transitive object
    - look|looks|sound|sounds|feel|feels|taste|tastes|smell|smells/VERB very/ADV? adjective
    - like|likes|love|loves|hate|hates/VERB things
    - go|goes|went|come|came|walk|drive|get|return/VERB back/ADV? to/ADP work|school|bed|class|church|camp/NOUN journey?
    - saw|watched|heard|enjoyed|missed|liked|found|had|organised/VERB determiner compound place? time?
    - last|lasts|cost|costs|take|takes/VERB about|only/ADV? two|three|ten/NUM hours|weeks|days|pounds|minutes/NOUN
    - start|starts|end|ends|finish|open|opens|close|closes|leave|stop/VERB at/ADP six|nine|ten|7|8.30/NUM
    - talk|talks|care|cares|worry|dream|joke|complain/VERB about/ADP object
  journey: [by/ADP car|bus|train|bike/NOUN, time, manner, place]
  transitive-verb: [transitive, "transitive:form=third"]
  intransitive-verb: [intransitive, "intransitive:form=third"]
  affecting-verb: [affecting, "affecting:form=third"]
  subject:
    - he|she|it|they|we|I|you|everybody|everyone|nobody/PRON
    - he|she/PRON
    - Anna|Paul|Maria|Tom|Julie|Peter/PROPN
    - determiner adjective? actors
    - determiner adjective? actors
    - determiner actors
    - determiner actors
    - determiner things
    - adjective? actor:number=plur
    - many|most|young|other/ADJ people|children|men|women/NOUN
    - the|some|these/DET? people|children/NOUN
    - my|his|her/DET actor 's/PART actors
    - determiner actors in|of|from|at/ADP the|my|our|this/DET venue
    - one/NUM of/ADP my|the|our/DET actor:number=plur
  object:
    - determiner adjective? things
    - determiner things
    - a/DET adjective? thing
    - determiner compound
    - it|them|this|everything|something/PRON
    - adjective thing:number=plur
    - two|three|ten/NUM thing:number=plur
    - a/DET lot/NOUN of/ADP things
    - money|music|food|football|coffee|time|fish|meat|homework|chocolate|help|water/NOUN
    - thing:number=plur
    - the|a|my|his|our/DET adjective? act
  people: [everyone|me|us|them|him|everybody/PRON, determiner actors]
  compound: [modifier things]
  actors: [actor, actor, "actor:number=plur"]
  things: [thing, "thing:number=plur"]
  determiner: [the/DET, the/DET, my|his|her|our|their|your/DET, my|our|this|these|some/DET]
  auxiliary: [can|will|must|should|would/VERB, do|does|did/VERB n't|not/PART]
  place: [in|at|near|to|from/ADP the|a|my|our/DET venue, in|to/ADP London|Paris|France/PROPN, with|for/ADP people, at/ADP home|school|work|night/NOUN]
  time: [every|this/DET day|week|year|morning|summer/NOUN, last|next/ADJ week|year|month/NOUN, on/ADP Monday|Sundays/PROPN, yesterday|today/NOUN]
  manner: [hard|well|fast|early|late|together|here|abroad|quickly/ADV, a/DET lot/NOUN, very|too/ADV much|well/ADV, time]
  frequency: [usually|often|always|never|sometimes|rarely|also|really|still/ADV]
  opening: [time, "time ,/PUNCT", "place ,/PUNCT", "however|unfortunately|then|sometimes|nowadays/ADV ,/PUNCT?"]
  link: [and|but/CCONJ, ",/PUNCT and|but/CCONJ", because|if|while|although/SCONJ]

words:
  actor:
    category: NOUN
    words: >-
      team company brother sister mother father friend teacher student family school government class group club doctor
      nurse coach cook guide judge pilot boss parent child boy girl man woman dog cat baby neighbour manager director
      tourist uncle cousin partner author band shop bank hotel staff public star driver worker player machine computer
  venue:
    category: NOUN
    words: bank park school shop office garden town city station library class market camp beach house room street club farm
      store court square port ground
  thing:
    category: NOUN
    words: >-
      plan trip increase change cost report result show offer answer question book ticket letter bus train car film game
      problem rule need test study visit walk drink meal present picture record match race project price rate check
      design display talk break review request order note list call message sign start finish stop move help use work
      dream hope promise demand fight dance dress watch light phone programme exercise experience interest process
      lesson idea story window door bag key date place name form point view limit control charge claim return rise cut
  # Nouns that look like verbs, many of them like past forms.
  act:
    category: NOUN
    words: >-
      shed cut run hit set cast spread bet split cost saw rose thought shot ground wound bit lead spell swing sink fly
      look try wait drive ride swim stay catch wash sleep smile kick jump climb knock read find buy win turn stand
  modifier:
    category: NOUN
    words: >-
      price school team train bus music book film phone water holiday travel work study exam test tax government company
      sales sports security quality air energy safety
      family summer computer fashion sport ticket dance food hotel traffic weather market research business budget city
  transitive:
    category: VERB
    words: >-
      plan book need like love want use visit watch cook study change offer help order answer check design film paint
      park phone post record report review share show start finish test train water cause cost cover face form guide
      handle list mark name note open close clean own pack place practise present process promise question rent repair
      request research schedule sign store support taste touch trust value view wash take make drink play drive
      ride buy read keep miss control experience increase limit influence lack host print copy export prefer
  intransitive:
    category: VERB
    words: >-
      work live study walk travel sleep talk dance cook play run swim stay wait shop smoke drive fly rest train exercise
      start end finish stop change return move laugh smile shout fight sing camp fish park practise stand arrive come go
  affecting:
    category: VERB
    words: worry surprise interest help shock concern benefit harm hurt scare bore please affect trouble influence suit
  adjective:
    category: ADJ
    words: >-
      good new old big small expensive cheap important difficult interesting nice long short clean open free fine
      wrong ready late cold warm quiet perfect strange boring useful young modern
