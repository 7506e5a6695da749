# The right family, but the wrong member for the slot.
group: adjectives-adverbs
type: word-form
topic: word-families
maps:
  adjective:
    {success: successful, danger: dangerous, importance: important, difference: different, difficulty: difficult,
    convenience: convenient, inconvenience: inconvenient, comfort: comfortable, beauty: beautiful, health: healthy,
    happiness: happy, sadness: sad, luck: lucky, noise: noisy, stress: stressful, fashion: fashionable,
    interest: interesting, excitement: exciting, enjoyment: enjoyable, safety: safe, truth: true, silence: silent,
    confidence: confident, patience: patient, intelligence: intelligent, independence: independent,
    popularity: popular, responsibility: responsible, possibility: possible, necessity: necessary, crowd: crowded,
    benefit: beneficial, anger: angry, hunger: hungry, pride: proud, absence: absent, guilt: guilty, pain: painful,
    peace: peaceful, power: powerful, help: helpful, use: useful, harm: harmful, care: careful, colour: colourful,
    color: colorful, fame: famous, expense: expensive, nature: natural, tradition: traditional,
    profession: professional, emotion: emotional, romance: romantic, mystery: mysterious, ambition: ambitious,
    anxiety: anxious, curiosity: curious, generosity: generous, honesty: honest, kindness: kind, violence: violent,
    wealth: wealthy, dirt: dirty, sun: sunny, wind: windy, rain: rainy, taste: tasty, talent: talented,
    value: valuable, attraction: attractive, creativity: creative, efficiency: efficient, enthusiasm: enthusiastic,
    friendship: friendly, freedom: free, strength: strong, disappointment: disappointed, satisfaction: satisfied,
    pollution: polluted, luxury: luxurious, laziness: lazy, loneliness: lonely}
  noun:
    {healthy: health, true: truth, important: importance, different: difference, difficult: difficulty,
    confident: confidence, intelligent: intelligence, independent: independence, happy: happiness, sad: sadness,
    free: freedom, beautiful: beauty, dangerous: danger, successful: success, responsible: responsibility,
    possible: possibility, popular: popularity, convenient: convenience, inconvenient: inconvenience, silent: silence,
    violent: violence, proud: pride, angry: anger, strong: strength, weak: weakness, guilty: guilt, honest: honesty,
    absent: absence, famous: fame, poor: poverty, able: ability, curious: curiosity, creative: creativity,
    lonely: loneliness, disappointed: disappointment, arrive: arrival, decide: decision, argue: argument,
    complain: complaint, disappoint: disappointment, develop: development, improve: improvement, invent: invention,
    discover: discovery, explain: explanation, describe: description, discuss: discussion, suggest: suggestion,
    inform: information, organise: organisation, organize: organization, perform: performance, behave: behaviour,
    choose: choice, succeed: success, communicate: communication, compete: competition, educate: education,
    pollute: pollution, protect: protection, solve: solution, apply: application, prepare: preparation,
    imagine: imagination, advertise: advertisement, agree: agreement, announce: announcement, arrange: arrangement,
    celebrate: celebration, enjoy: enjoyment, entertain: entertainment, govern: government, grow: growth,
    introduce: introduction, prove: proof, recommend: recommendation, respond: response, satisfy: satisfaction,
    translate: translation, apologise: apology, apologize: apology, analyse: analysis, believe: belief, lose: loss,
    pronounce: pronunciation, rehearse: rehearsal, defend: defence}
  verb:
    {arrival: arrive, decision: decide, argument: argue, complaint: complain, disappointment: disappoint,
    development: develop, improvement: improve, invention: invent, discovery: discover, explanation: explain,
    description: describe, discussion: discuss, suggestion: suggest, information: inform, organisation: organise,
    organization: organize, performance: perform, behaviour: behave, choice: choose, success: succeed,
    communication: communicate, competition: compete, education: educate, pollution: pollute, protection: protect,
    solution: solve, application: apply, preparation: prepare, imagination: imagine, advertisement: advertise,
    agreement: agree, announcement: announce, arrangement: arrange, celebration: celebrate, enjoyment: enjoy,
    entertainment: entertain, growth: grow, introduction: introduce, recommendation: recommend, refusal: refuse,
    response: respond, satisfaction: satisfy, translation: translate, apology: apologise, analysis: analyse,
    belief: believe, loss: lose, permission: permit, pronunciation: pronounce, rehearsal: rehearse, defence: defend,
    product: produce, weight: weigh, sale: sell, marriage: marry, failure: fail, death: die, life: live,
    speech: speak, flight: fly, knowledge: know, payment: pay, relaxation: relax, participation: participate,
    reservation: reserve, accommodation: accommodate}
  nationality:
    {england: English, france: French, germany: German, spain: Spanish, italy: Italian, japan: Japanese,
    china: Chinese, korea: Korean, russia: Russian, greece: Greek, poland: Polish, portugal: Portuguese,
    sweden: Swedish, switzerland: Swiss, america: American, britain: British, europe: European, asia: Asian,
    africa: African, india: Indian, mexico: Mexican, brazil: Brazilian, canada: Canadian, australia: Australian,
    thailand: Thai, vietnam: Vietnamese, ireland: Irish, scotland: Scottish}
  plain:
    {favourites: favourite, favorites: favorite, negatives: negative, positives: positive, mains: main,
    moderns: modern, specials: special, personals: personal, internationals: international, normals: normal,
    naturals: natural, socials: social}
classes:
  quality: >-
    success danger importance difference difficulty convenience inconvenience comfort beauty health happiness sadness
    luck noise stress fashion interest excitement enjoyment safety truth silence confidence patience intelligence
    independence popularity responsibility possibility necessity crowd benefit anger hunger pride absence guilt pain
    peace power help use harm care colour color fame expense nature tradition profession emotion romance mystery
    ambition anxiety curiosity generosity honesty kindness violence wealth dirt sun wind rain taste talent value
    attraction creativity efficiency enthusiasm friendship freedom strength disappointment satisfaction pollution luxury
    laziness loneliness
  has-noun: >-
    healthy true important different difficult confident intelligent independent happy sad free beautiful dangerous
    successful responsible possible popular convenient inconvenient silent violent proud angry strong weak guilty honest
    absent famous poor able curious creative lonely disappointed
  has-verb: >-
    arrival decision argument complaint disappointment development improvement invention discovery explanation
    description discussion suggestion information organisation organization performance behaviour choice success
    communication competition education pollution protection solution application preparation imagination advertisement
    agreement announcement arrangement celebration enjoyment entertainment growth introduction recommendation refusal
    response satisfaction translation apology analysis belief loss permission pronunciation rehearsal defence product
    weight sale marriage failure death life speech flight knowledge payment relaxation participation reservation
    accommodation
  only-verb: >-
    arrive decide argue complain disappoint develop improve invent discover explain describe discuss suggest inform
    organise organize perform behave choose succeed communicate compete educate pollute protect solve apply prepare
    imagine advertise agree announce arrange celebrate enjoy entertain govern grow introduce prove recommend respond
    satisfy translate apologise apologize analyse believe lose pronounce rehearse defend
  has-nationality: >-
    england france germany spain italy japan china korea russia greece poland portugal sweden switzerland america
    britain europe asia africa india mexico brazil canada australia thailand vietnam ireland scotland
patterns:
  phrase-ends: (PUNCT[word!=-|/] | END | ADP | SCONJ | CCONJ | to)
automata:
  - id: noun-after-degree-word
    match:
      - after(very|extremely|quite | VERB[lemma=be|feel|become|look|seem] not|n't? so|too|really) word:@[quality NOUN any-reading number=sing] before(<phrase-ends>)
      - after(VERB[lemma=be|feel|become|look|seem] not|n't? ADV? more|less) word:@[quality word!=fun|luck|stress|danger|noise|freedom|peace|pain|importance|interest|success|help|use] before(<phrase-ends>)
      - after(very|extremely | a|an|the more|most) word:@[quality NOUN any-reading number=sing] before(NOUN)
    unless:
      - why: very can mean exact
        preceded-by: the|this|that|its|their|my|his|her|our very
      - why: there is introduces a noun
        preceded-by: there ANY{1,4}
    fix: "{word map=adjective}"
    message: “{word}” is a noun, but here you need the adjective of the same family.
    wrong: ["The party was very [success → successful].", "It is a very [danger → dangerous] road."]
    right: ["That is the very danger I fear.", "There is more comfort in a hotel."]

  - id: noun-after-be
    match: after((i|we|you|he|she|they|it|this|that | NP[role=subject word!=there]) VERB[modal]? VERB[lemma=be|become] not|n't? ADV?) word:@[quality word=convenience|inconvenience|importance|difference|difficulty|danger|safety|truth|silence|confidence|patience|health|happiness|intelligence|independence|popularity|responsibility|possibility|crowd|comfort|benefit|anger|hunger|pride|luck|noise|beauty|absence|guilt|necessity] before(<phrase-ends>)
    unless:
      - why: the subject is a name for the quality
        preceded-by: (thing|problem|key|reason|priority|goal|aim|point|issue|factor|word|secret|concern|advantage|need|want|matters|answer|value|quality|one|first|second) PP? ANY{1,2}
      - why: the noun is picked out by a clause or a phrase
        followed-by: of|and|that|which
      - why: the noun is what the subject amounts to
        is: {word: "health|happiness|beauty|luck|pride|anger|noise|silence|hunger|guilt|comfort|safety|patience|confidence|intelligence|independence|popularity|responsibility"}
        preceded-by: not-after((i|we|you|he|she|they) ANY{1,3})
    fix: "{word map=adjective}"
    message: To describe something after “be”, use an adjective. “{word}” is a noun.
    wrong: ["The bus is [convenience → convenient] for me.", "She is [confidence → confident]."]
    right: ["The key is confidence."]

  - id: noun-for-adjective-in-compound
    match: word:@$noun before($head)
    fix: "$adjective"
    message: Before this noun, English uses “$adjective”, not “{word}”.
    table:
      columns: [noun, head, adjective]
      rows:
        - [sport, centre|centres|center|centers|club|clubs|clothes|shoes|facilities|equipment|activities|activity|hall|car|cars|team|teams|event|events|field|lesson|lessons|camp|shop|teacher|ground, sports]
        - [nature, resources|disaster|disasters|materials|material|environment|beauty, natural]
        - [environment, problem|problems|pollution|issues|damage, environmental]
        - [culture, differences|difference|event|events|activities|background|heritage, cultural]
        - [tradition, food|clothes|music|dish|dishes|way|dance|culture, traditional]
        - [economy, crisis|growth|problems|situation|development, economic]
        - [economical, crisis|growth|problems|situation|development|system, economic]
        - [politic, party|parties|problems|situation|system|life, political]
        - [technologic, NOUN, technological]
        - [electronical, NOUN, electronic]
        - [classic, music, classical]
        - [music, instrument|instruments, musical]
        - [history, places|buildings|monuments|building|place, historic]
        - [medicine, care|treatment|help, medical]
        - [success, person|people|man|woman|career|businessman, successful]
        - [health, diet|lifestyle|meal|meals, healthy]
        - [danger, place|places|animal|animals|situation|thing|road|roads|sport|sports|job|city|man|person|game|activity, dangerous]
        - [interest, thing|things|place|places|book|story|subject|people|idea, interesting]
        - [difference, kind|kinds|types|ways|countries|places|things|people, different]
        - [importance, thing|things|part|role|point, important]
        - [fame, people|person, famous]
        - [peace, place|life, peaceful]
        - [sun, day|days|weather, sunny]
        - [foreigner, language|languages|country|countries|students|people|tourists, foreign]
        - [science, discovery|discoveries|progress|method, scientific]
        - [profession, player|players|life, professional]
        - [religion, beliefs|people, religious]
        - [society, problems|life, social]
        - [outdoors, activities|activity|sports|pool, outdoor]
        - [indoors, activities|activity|sports|pool, indoor]
        - [teenagers, girl|girls|boy|boys, teenage]
        - [stressing, job|day|life|situation|time, stressful]
        - [impressing, NOUN, impressive]
    wrong: ["I joined a [sport → sports] club.", "I like [classic → classical] music."]
    right: ["I joined a sports club."]

  - id: country-for-nationality
    match: after((a|an|the | ADP|VERB)) word:@[has-nationality] before(people|food|language|culture|friend|friends|student|students|girl|boy|man|woman|cuisine|citizen|citizens|restaurant)
    unless:
      - why: the name ends an opening phrase
        preceded-by: ADP
        followed-by: NOUN <mid-adverb>? VERB
      - why: the name is an indirect object
        preceded-by: VERB[ditransitive]
    fix: "{word map=nationality}"
    message: Before a noun, use the adjective of nationality, not the name of the country “{word}”.
    wrong: ["I love [Italy → Italian] food."]
    right: ["In Italy people eat late."]

  - id: adjective-for-noun
    match:
      - after(my|your|his|our|their | the) word:@[has-noun shape=lower|upper] before(of | "."|"!"|"?" | is|was|has)
      - after(VERB[lemma=have|lose|need|gain word!='s|'d] (no|more|much|enough | a lot of)? | lack of | with|without) word:@[has-noun word!=free] before("."|"!"|"?"|","|in|to|and)
    unless:
      - why: the and an adjective name a group or an idea
        is: {word: "poor|young|strong|weak|beautiful|impossible|possible|sick|ill|free|safe|innocent|guilty|famous|absent|proud|hungry|sad|happy|healthy|real|long|high|deep|hot|angry"}
        preceded-by: the
      - why: two adjectives are joined
        followed-by: '","|and ADV? ADJ'
      - why: their and your are slips for they're and you're
        preceded-by: '(<clause-start> | think|know|hope) their|your'
        followed-by: '"."|"!"|"?"'
    fix: "{word map=noun}"
    message: “{word}” is an adjective, but here you need the noun of the same family.
    wrong: ["Sport is good for your [healthy → health].", "Tell me the [true → truth]."]
    right: ["We must help the poor."]

  - id: verb-for-noun
    match: after(a|an|my|your|our|their|the|his | a|an|my|your|our|their|his ADJ) word:@[only-verb form=base any-reading] before(PUNCT[word!=-|/] | ADP | is|was|that|to|and)
    unless:
      - why: the adjective stands for a group of people, who are the subject
        preceded-by: the ADJ
    fix: "{word map=noun}"
    message: “{word}” is a verb. After an article or a possessive, you need the noun of the same family.
    wrong: ["We waited for the [arrive → arrival] of the train.", "Thanks for your [suggest → suggestion]."]
    right: ["We saw her arrive at six."]

  - id: noun-for-verb
    match: after(<base-slot> | <verb-slot> | in order to | VERB[lemma=write] (to? you | this letter)? to | can|could|may|will) word:@[has-verb number=sing any-reading] not-before(NOUN[word!=people] | of | is|was|are|has)
    unless:
      - why: the modal opens a question, or is a noun
        preceded-by: (<sentence-start> | DET | ADJ | [wh-word]) can|could|may|will|would|should|must|might
      - why: going to can lead to a noun
        is: {word: "rehearsal|discussion|performance|production|communication|celebration|education"}
        preceded-by: going to
    fix: "{word map=verb}"
    message: “{word}” is a noun, but here you need the verb of the same family.
    wrong: ["We want to [discussion → discuss] the plan.", "You must [decision → decide] now."]
    right: ["We came to a decision."]

  - id: adjective-with-s
    level: sure
    topic: adjective-or-adverb
    match: word:@favourites|favorites|negatives|positives|mains|moderns|specials|personals|internationals|normals|naturals|socials before(NOUN[number=plur usually=NOUN could!=VERB] | things|places|points|effects|aspects|sports|books|films)
    fix: "{word map=plain}"
    message: An adjective never takes -s in English, so “{word}” must lose it.
    wrong: ["These are my [favourites → favourite] songs."]
    right: ["These songs are my favourites."]
