# A noun where an adjective is needed.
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
    pollution: polluted, luxury: luxurious, laziness: lazy, loneliness: lonely, availability: available,
    flexibility: flexible, accuracy: accurate, significance: significant, relevance: relevant, maturity: mature,
    similarity: similar, stability: stable, reliability: reliable, urgency: urgent, fault: faulty, risk: risky,
    thirst: thirsty, salt: salty, spice: spicy, cloud: cloudy, fog: foggy, mess: messy, pleasure: pleasant,
    disaster: disastrous, optimism: optimistic, politeness: polite, wonder: wonderful, skill: skilful}
  nationality:
    {england: English, france: French, germany: German, spain: Spanish, italy: Italian, japan: Japanese,
    china: Chinese, korea: Korean, russia: Russian, greece: Greek, poland: Polish, portugal: Portuguese,
    sweden: Swedish, switzerland: Swiss, america: American, britain: British, europe: European, asia: Asian,
    africa: African, india: Indian, mexico: Mexican, brazil: Brazilian, canada: Canadian, australia: Australian,
    thailand: Thai, vietnam: Vietnamese, ireland: Irish, scotland: Scottish, turkey: Turkish, egypt: Egyptian,
    argentina: Argentinian, denmark: Danish, norway: Norwegian, holland: Dutch, belgium: Belgian, austria: Austrian}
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
    laziness loneliness availability flexibility accuracy significance relevance maturity similarity stability
    reliability urgency fault risk thirst salt spice cloud fog mess pleasure disaster optimism politeness wonder skill
  # Nouns that seldom say what a thing is.
  never-a-name: >-
    convenience inconvenience importance difference difficulty danger crowd benefit absence necessity possibility truth
    availability significance relevance comfort fault success stress
  has-nationality: >-
    england france germany spain italy japan china korea russia greece poland portugal sweden switzerland america
    britain europe asia africa india mexico brazil canada australia thailand vietnam ireland scotland turkey egypt
    argentina denmark norway holland belgium austria
patterns:
  phrase-ends: (PUNCT[word!=-|/] | END | ADP | SCONJ | CCONJ | to|enough)
automata:
  - id: noun-after-degree-word
    match:
      - after(very|extremely|quite | VERB[lemma=be|feel|become|look|seem] not|n't? so|too|really|completely|totally) word:@[quality NOUN any-reading number=sing] before(<phrase-ends>)
      - after(VERB[lemma=be|become|look|seem] not|n't? ADV? more|less | VERB[lemma=make] (me|us|you|them|it|people | DET NOUN) more) word:@[quality number=sing any-reading word!=luck|stress|danger|noise|freedom|peace|pain|importance|interest|success|help|use|risk|skill] before(<phrase-ends>)
      - after(very|extremely | a|an|the more|most) word:@[quality NOUN any-reading number=sing] before(NOUN)
      - after(how) word:@[quality NOUN any-reading number=sing] before(it|they|he|she|you|i|we VERB[lemma=be])
      - verb:VERB[lemma=be|become] not|n't|neither? ADV[word!=there|here|only|just]? word:@[never-a-name number=sing any-reading] before(<phrase-ends>) not-before(of|that|which)
      - i|we|you|he|she|they VERB[modal]? verb:VERB[lemma=be|become] not|n't? ADV? word:@health|happiness|beauty|luck|pride|anger|noise|silence|hunger|guilt|safety|patience|confidence|intelligence|independence|popularity|responsibility|maturity|thirst|honesty|interest|fame before(<phrase-ends>)
      - it VERB[modal]? verb:VERB[lemma=be] not|n't? ADV? word:@safety|health|noise|patience|luck|pain|interest|risk|fashion|help|harm before(to VERB)
      - VERB[lemma=come] word:@truth before(<phrase-ends>)
    unless:
      - {why: very can mean exact, preceded-by: the|this|that|its|their|my|his|her|our very, example: That is the very danger of it.}
      - {why: there introduces a noun, of: word, preceded-by: "there [!PUNCT]{1,4}", example: There is more comfort in a hotel.}
      - why: the subject is a name for the quality
        is: {verb.subject: "NP[lemma=thing|problem|key|reason|priority|goal|aim|point|issue|factor|word|secret|concern|advantage|disadvantage|need|answer|value|quality|one|first|second|result|benefit|cause|criterion|what|aspect|feature]"}
        example: The main advantage of the bus is convenience.
    aliases: {noun-after-be: {matched: verb}}
    underline: word
    fix: "{word map=adjective}"
    message: “{word}” is a noun, but here you need the adjective of the same family.
    wrong:
      - "The party was very [success → successful]."
      - "It is a very [danger → dangerous] road."
      - "The bus is [convenience → convenient] for me."
      - "She is [confidence → confident]."
    right: ["The key is confidence."]

  - id: noun-for-adjective-in-compound
    match: $before word:@$noun before($head)
    unless:
      - why: the first noun ends an opening phrase, and the second is the subject
        of: word
        preceded-by: <clause-start> in|for|with|through|without
        followed-by: NOUN <mid-adverb>? VERB
        example: In nature disasters are common.
    underline: word
    fix: "$adjective"
    message: “{word}” is not the form that English uses here to say what kind of thing is meant.
    table:
      columns: [noun, head, adjective, before, alias]
      rows:
        - [sport, shirt|shirts|competition|competitions|tournament|complex|stadium|programme|program|channel|news|gear|bag|coach|day|fan|fans|centre|centres|center|centers|club|clubs|clothes|shoes|facilities|equipment|activities|activity|hall|car|cars|team|teams|event|events|field|lesson|lessons|camp|shop|teacher|ground, sports, "", ""]
        - [nature, gas|habitat|habitats|ingredients|phenomenon|phenomena|light|resources|disaster|disasters|materials|material|environment|beauty, natural, "", ""]
        - [environment, issue|impact|impacts|effects|benefits|concerns|conditions|crisis|disaster|awareness|education|improvement|protection|problem|problems|pollution|issues|damage, environmental, "", ""]
        - [culture, diversity|exchange|values|life|identity|variety|traditions|differences|difference|event|events|activities|background|heritage, cultural, "", ""]
        - [tradition, costume|costumes|methods|values|medicine|festival|festivals|food|clothes|music|dish|dishes|way|dance|culture, traditional, "", ""]
        - [economy, problem|system|policy|reasons|benefits|conditions|crisis|growth|problems|situation|development, economic, "", ""]
        - [economical, problem|benefits|impact|conditions|factors|activity|crisis|growth|problems|situation|development|system, economic, "", ""]
        - [politic, power|leaders|issues|reasons|party|parties|problems|situation|system|life, political, "", ""]
        - [technologic, NOUN, technological, "", ""]
        - [electronical, NOUN, electronic, "", ""]
        - [classic, music, classical, "", ""]
        - [music, instrument|instruments, musical, "", ""]
        - [history, town|sites|site|monument|figures|places|buildings|monuments|building|place, historic, "", ""]
        - [medicine, care|treatment|help, medical, "", ""]
        - [success, business|company|life|businesses|person|people|man|woman|career|businessman, successful, "", ""]
        - [health, eating|habits|body|diet|lifestyle|meal|meals, healthy, "", ""]
        - [danger, things|situations|activities|disease|diseases|way|place|places|animal|animals|situation|thing|road|roads|sport|sports|job|city|man|person|game|activity, dangerous, "", ""]
        - [interest, books|experience|job|activities|film|films|topic|topics|information|fact|facts|stories|ideas|thing|things|place|places|book|story|subject|people|idea, interesting, "", ""]
        - [difference, way|cultures|colours|languages|parts|opinions|ideas|reasons|activities|styles|kind|kinds|types|ways|countries|places|things|people, different, "", ""]
        - [importance, reason|factor|aspect|issue|information|decision|question|person|thing|things|part|role|point, important, "", ""]
        - [fame, people|person, famous, "", ""]
        - [peace, place|life, peaceful, "", ""]
        - [sun, day|days|weather, sunny, "", ""]
        - [foreigner, language|languages|country|countries|students|people|tourists, foreign, "", ""]
        - [science, evidence|knowledge|theory|theories|methods|discovery|discoveries|progress|method, scientific, "", ""]
        - [profession, skills|career|experience|football|athletes|player|players|life, professional, "", ""]
        - [religion, beliefs|people, religious, "", ""]
        - [society, issues|skills|status|problem|relationships|problems|life, social, "", ""]
        - [outdoors, activities|activity|sports|pool, outdoor, "", ""]
        - [indoors, activities|activity|sports|pool, indoor, "", ""]
        - [teenagers, girl|girls|boy|boys, teenage, "", ""]
        - [impressing, NOUN, impressive, "", ""]
        - [stressing, "PUNCT|CCONJ|SCONJ | NOUN[number=sing] | for|to|than", stressful, "a|very|so|too|more|really|quite|less|most | can be", stressing-for-stressful]
        - ["[has-nationality]", "people|food|language|culture|friend|friends|student|students|girl|girls|boy|man|woman|cuisine|citizen|citizens|restaurant|restaurants|countries|cities|tourists|music|history", "{word map=nationality}", "a|an|the|some|many|other|traditional|or | VERB[!ditransitive !reporting] | VERB|NOUN|ADJ with|of|about|for", country-for-nationality]
        - [education, material|materials|purposes|institutions|games|value|life, educational, "", ""]
        - [technology, development|developments|progress|advances|advancement|advancements|innovations|devices, technological, "", ""]
        - [finance, problems|problem|situation|crisis|help|difficulties, financial, "", ""]
        - [industry, area|areas|revolution|waste|countries|city|cities, industrial, "", ""]
        - [nation, park|parks|team|holiday|anthem|library|museum, national, "", ""]
        - [globe, warming, global, "", ""]
        - [gene, engineering, genetic, "", ""]
        - [psychology, problems|problem|help|effects|pressure, psychological, "", ""]
        - [personality, life|experience|opinion|information, personal, "", ""]
        - [person, life|opinion|experience|information|computer|computers|data, personal, "my|your|our|their|his|her", ""]
        - [privacy, life|lives, private, "", ""]
        - [day, life|lives|routine|routines|activities, daily, "my|your|our|their|his|her", ""]
        - [violence, scenes|films|movies|games|behaviour|behavior|crime|crimes, violent, "", ""]
        - [beauty, place|places|city|girl|woman|country|view|views|town|beach|beaches|day|landscape|landscapes, beautiful, "DET|ADV|ADP|ADJ|VERB", ""]
        - [comfort, clothes|life|bed|place|way|seats|chair|room, comfortable, "", ""]
        - [convenience, way|place|time|life|transport, convenient, "", ""]
        - [wonder, city|place|day|time|experience|holiday|idea, wonderful, "a|this|such|most", ""]
        - [silence, place|room|night|person, silent, "", ""]
        - [noise, place|street|room|city|neighbours|neighbors, noisy, "", ""]
        - [safety, place|way|country|city|environment, safe, "a|more|most", ""]
        - [freedom, time|country|life|way, free, "", ""]
        - [luck, day|person|man|number|girl|boy, lucky, "", ""]
        - [rain, day|days|weather, rainy, "", ""]
        - [defect, parts|products|goods|items, defective, "", ""]
        - [season, job|jobs|work|workers, seasonal, "", ""]
        - [north, part|parts|area|areas|region|regions|countries|hemisphere, northern, "", ""]
        - [south, part|parts|area|areas|region|regions|countries|hemisphere, southern, "", ""]
        - [east, part|parts|area|areas|region|regions|countries|culture, eastern, "", ""]
        - [west, part|parts|area|areas|region|regions|countries|culture|world, western, "", ""]
        - [healthy, problems|problem|issues|care|insurance|risks, health, "", ""]
        - [safe, problem|problems|rules|measures|regulations|belt|belts, safety, "", ""]
        - [criminal, series|novel|novels|film|films|rate|rates, crime, "", ""]
        - [touristic, NOUN, tourist, "", ""]
        - [sportive, person|girl|boy|man|woman|people, sporty, "", ""]
        - [sportive, activities|activity|events|event|clothes|club|centre, sports, "", ""]
        - [follow, day|week|year|morning|reasons|questions|points|topics|example|table|section, following, the, ""]
        - [environment, friendly, environmentally, "", ""]
        - [sleep, bag|bags, sleeping, "", ""]
        - [swim, pool|pools, swimming, "", ""]
        - [wash, machine|machines, washing, "", ""]
        - [live, room|conditions|standard|standards, living, "the|our|my|their|a", ""]
        - [shop, centre|centres|center|centers|mall|malls, shopping, "", ""]
        - [drive, licence|license|lessons, driving, "", ""]
        - [enjoy, "NOUN[!human]", enjoyable, "a|an very|really|most", ""]
        - [relax, NOUN, relaxing, "a|very", ""]
        - [dramatical|strategical|majestical|atmospherical|artistical|fantastical|realistical|scientifical|energetical|systematical|automatical, NOUN, "{word replace=ical>ic}", "", ""]
        - [ethic, issues|issue|problems|questions|reasons|values, ethical, "", ""]
        - [ecology, problem|problems|situation|disaster|products, ecological, "", ""]
        - [documental, film|films, documentary, "", ""]
        - [communicational, skills|problems, communication, "", ""]
        - [junky, food, junk, "", ""]
        - [parent, control|responsibility|obligations|care, parental, "", ""]
        - [live, expectancy|style, life, "", ""]
        - [detail, description|explanation|analysis|information|plan|instructions|account|study|answer, detailed, "a|an|more|very|some|the", ""]
        - [experience, teacher|teachers|driver|drivers|worker|workers|player|players|doctor|doctors|person|staff, experienced, "an|very|more|most", ""]
        - [limit, number|amount|time|budget|resources|space|range, limited, "a|very|with|have|has", ""]
        - [develop, country|countries|nations|world|city, developed|developing, "a|the|in|most|more|many", ""]
        - [crowd, place|places|city|cities|street|streets|bus|area|room, crowded, "a|in|very|most", ""]
        - [advance, course|level|technology|class|student|students|learner|learners, advanced, "an|most|more|very|with", ""]
        - [complicate, NOUN, complicated, "a|very|most", ""]
        - [talent, man|woman|person|people|student|students|player|players|artist|singer|actor|child|children, talented, "a|very|most", ""]
        - [pollute, air|water|city|cities|river|rivers|area|areas, polluted, "the|a|very|most|in|of", ""]
        - [organise|organize, trip|tour|crime|person, "{word from=VERB form=participle}", "an|well|very", ""]
        - [educate, people|person|man|woman, educated, "an|well|highly|most", ""]
        - [marry, couple|man|woman|life, married, "a|the|of", ""]
        - [fry|boil|bake|freeze, eggs|egg|chicken|potatoes|fish|rice|food|vegetables, "{word from=VERB form=participle}", "a|with|of|some|eat|ate", ""]
        - [break, heart|leg|arm|window|glass, broken, a, ""]
        - [attach, file|document|files|documents, attached, the, ""]
        - [propose, method|approach|model|algorithm|solution|system, proposed, "the|our", ""]
        - [relate, work|works|problems|issues|studies|topics, related, "the|other|of|and", ""]
    wrong:
      - "I joined a [sport → sports] club."
      - "I like [classic → classical] music."
      - "I love [Italy → Italian] food."
      - "It is a [stressing → stressful] job."
    right: ["I joined a sports club.", "In Italy people eat late.", "He was really stressing the point."]

  - id: adjective-with-s
    level: sure
    topic: adjective-or-adverb
    match: word:@favourites|favorites|negatives|positives|mains|moderns|specials|personals|internationals|normals|naturals|socials before(NOUN[number=plur usually=NOUN could!=VERB] | things|places|points|effects|aspects|sports|books|films)
    fix: "{word map=plain}"
    message: An adjective never takes -s in English, so “{word}” must lose it.
    wrong: ["These are my [favourites → favourite] songs."]
    right: ["These songs are my favourites."]
