# In, on, at or to with places, media and means of transport.
group: prepositions
type: preposition
topic: place-prepositions
classes:
  publication: advertisement advert ad brochure leaflet newspaper magazine letter article book catalogue dictionary essay report photo photograph picture film
patterns:
  some: (DET ADJ{0,2})
  setting: (the ADJ? world|city|town|country|class|school|village|region|area | my|our class|town|city|country|school|village|family | [country|city])
  whole: not-before(<noun-goes-on> | ADJ[word!=last|next])
automata:
  - id: preposition-before-place
    match: 'preposition:$wrong place:$place <whole> $next'
    unless:
      - {use: preposition-of-the-word-before, example: It depends on the city.}
    aliases:
      on-for-inside-a-publication: {is: {preposition: on, place.last: '[publication]'}}
    underline: preposition
    fix: '$right'
    message: We say “$right {place}”, not “{preposition} {place}”.
    wrong:
      - I found it [in → on] the internet.
      - There isn't a cloud [on → in] the sky.
      - We live [in → on] the third floor.
      - I read about it [on → in] a magazine.
      - The results are shown [on → in] Figure 2.
      - She sat [in → at] her desk.
      - I work [in → on] my laptop.
      - He saw himself [on → in] the mirror.
      - We lay [under → in] the sun.
      - They sat [on → at] the table for dinner.
      - There are posters [in → on] the wall.
      - I watch films [in → on] my phone.
      - We sat [in → on] the grass.
      - He slept [in → on] the sofa.
      - I often travel [in → on] public transport.
      - She goes to work [by → in] her own car.
      - The children play [at → in] the street.
      - They play [in → on] the pitch.
      - There are too many cars [in → on] the roads.
      - Don't talk [at → in] class.
      - We talk [on → in] English.
      - She had a smile [in → on] her face.
    right:
      - We are interested in the internet.
      - Look at the sky.
      - It depends on the city.
    table:
      columns: [place, wrong, right, next]
      rows:
        - [an|the|my|his @armchair, on, in, '']
        - [a|the pop|rock|birthday @concert|party, in|on, at, 'not-after(VERB[lemma=play|sing|perform|appear|star|dance|join] NP? ANY{4})']
        - ['a|the|my|his|her|your|our ADJ? @party|wedding|concert', in|on, at, 'not-after(VERB[lemma=play|sing|perform|appear|star|dance|join|go|carry] NP? ANY{3,5}) not-after(political|communist|labour|conservative|democratic|republican|socialist|ruling party) after(VERB[lemma=be|meet|see|help|work|happen] NP? ANY{3,4})']
        - ['a|this|that|my|our|your|their ADJ? @city|town|village|country', at, in, 'not-after(VERB[lemma=stop|call|halt|end|land|fire] ADV? ANY{3,4})']
        - ['a|this|that|our|my ADJ? @trip|excursion|tour|journey', in, on, not-before(through|of)]
        - ['@bed', on|at, in, 'after(VERB[lemma=stay|be|lie|read] ANY ANY)']
        - ['@board', in|at, on, '']
        - [both @sides, in|at, on, '']
        - ['@campus', in|at, on, '']
        - ['@[city]', at, in, 'after(VERB[lemma=live|stay|work|be] ANY ANY)']
        - ['@[country]', at, in, 'after(VERB[lemma=live|stay|work|be|study] ANY ANY | holiday|holidays|people|life|school|weather ANY ANY)']
        - ['@facebook|instagram|youtube|twitter|tiktok|netflix', in, on, '']
        - ['@holidays', in, on, 'after(VERB[lemma=be|go] ANY ANY)']
        - ['@holiday|vacation', in|at, on, '']
        - ['@home', in|on, at, not-after(back ANY ANY)]
        - [my|his|her|your|their @desk, in, at, 'after(VERB[lemma=sit|work] ANY{3})']
        - [my|our|his|her|your @room, at, in, '']
        - ['@page NUM', in|at, on, '']
        - ['@prison|jail', at|on, in, '']
        - ['@school|college', on, at, '']
        - ['@social media|networks', at, on, '']
        - [<some> @advertisement|advert|article|announcement|letter|email|e-mail|essay|report|advertisements, on|at, in, 'after((<clause-start> | VERB[lemma=say|write|read|mention|state|promise|see|publish|appear|describe|show|ask|tell|announce|print|be|indicate|explain] NP?) ANY{3,5})']
        - [<some> @beach, in, on|at, '']
        - [<some> @bicycle|bike|horse|motorbike, in, on, not-after(horse)]
        - [<some> @brochure|leaflet, at, in, '']
        - [<some> @city|town|village, on, in, not-after(the town)]
        - [<some> @computer|laptop, in, on, 'after(VERB[lemma=work|write|play|do|type|watch|save|store] NP? ANY{3,4})']
        - [<some> @dictionary|diary|novel|textbook, on|at, in, 'after(VERB[lemma=write|read|find|see] NP? ANY{3,4})']
        - [<some> @farm, in, on, '']
        - [<some> @island, in|at, on, '']
        - [<some> @kitchen|bedroom|bathroom|classroom|garden|forest, on, in, '']
        - [<some> @list|menu|agenda, at, on, '']
        - [<some> @map, in, on, '']
        - [<some> @newspaper|magazine|newspapers|magazines, on|at, in, 'not-after(VERB[lemma=work|lie|sit|put] NP? ANY{3,4} | job|editor|journalist ANY{3,4})']
        - [<some> @planet, in, on, '']
        - [<some> @room, on, in, '']
        - [<some> @screen, in, on, 'not-after(crack|cracks|hole ANY{3})']
        - [<some> @shelf, in, on, '']
        - [<some> log? @tent|cabin|caravan, at|on, in, 'after(VERB[lemma=stay|sleep|live|be] ANY{3,5} | accommodation ANY{3,5})']
        - [<some> @website|webpage|homepage|blog, in, on, '']
        - ['log? @tents|cabins', at|on, in, 'after(VERB[lemma=stay|sleep|live|be] ANY{2,3} | accommodation ANY{2,3})']
        - ['the ADJ? @coast', in, on, '']
        - ['the ADJ? ([ordinal] | [shape=ordinal])? @floor', in|at, on, 'not-after(hole|holes|crack|cracks ANY{3})']
        - [the @agenda, in, on, '']
        - [the @airport|station, on, at, '']
        - [the @board|blackboard|whiteboard, in, on, '']
        - [the @bottom, in, at, of the page|list|hill|stairs|screen]
        - [the @bus stop, in|on, at, '']
        - [the @countryside, on|at, in, '']
        - ['the? @earth', in, on, '(not-after(the ANY) | after(life|people|live|place|living ANY{3}))']
        - [the @entrance|crossroads|reception, on, at, '']
        - [the @internet|web|net, in|at, on, not-after(net)]
        - [the @left|right, in, on, before(side|of|there)]
        - [the left|right|other|opposite @side, in|at, on, '']
        - [the @mirror, on|at, in, 'after(myself|himself|herself|yourself ANY{3})']
        - [the @moon, in, on, '']
        - [the @motorway|highway, in, on, '']
        - [the @mountains, on|at, in, '']
        - [the @north|south|east|west, at|on, in, 'of [country]']
        - [the @outskirts, at, on, '']
        - [the @park, on, in, '']
        - [the @phone|telephone, in|at|by, on, 'after(VERB[lemma=talk|speak|chat|be] (to|with|about NP){0,2} in|at ANY ANY)']
        - [the @queue, on|at, in, '']
        - [the @radio, in|at, on, '']
        - [the @rain|shade|dark, under|on, in, '']
        - [the @roof|balcony|terrace|pavement|sidewalk, in, on, 'not-after(hole|holes|crack|cracks|leak ANY{3})']
        - [the @seaside, in|on, at|by, '']
        - [the @sky, on, in, '']
        - ['the? @stage', in, on, not-before(NUM|of|where|when)]
        - [the @stage, at, on, 'after(VERB[lemma=be|sing|dance|play|appear|perform] ANY{3}) not-before(NUM|of|where|when|that|in)']
        - [the @sun, under|on|at, in, 'after(VERB[lemma=lie|sit|lay|sunbathe|relax] ANY{3})']
        - [the @table, on|in, at, 'after(VERB[lemma=sit] down? ANY{3}) before((to|for|and) eat|dinner|lunch|ate)']
        - [the @theatre|theater|cinema, on, at|in, '']
        - [the @top, in, at|on, of]
        - [the @traffic lights, in|on, at, '']
        - ['the? @tv|television', in|at, on, 'not-after(VERB[lemma=work] ANY{2,3} | career|job|years ANY{2,3})']
        - [the @university, in|on, at, 'after(VERB[lemma=study|be|teach] NP? ANY{3} | student|students ANY{3})']
        - [the @wall|walls|ceiling, in, on, 'after(picture|pictures|poster|posters|photo|photos|painting|paintings|hang|hung|hanging ANY{3})']
        - [the whole @world, on|at, in, '']
        - [the @world, on|at, in, 'not-after(VERB ANY{3})']
        - [the|a @bus|train|plane|ferry, at, on, 'not-after(VERB[lemma=shoot|wave|fire] ANY{3})']
        - [the|a|my|his|her|our @car|taxi, on, in, 'after(VERB[lemma=travel|go|come|be|ride|drive] ANY{3})']
        - [the|my|our|his|her @kitchen|bedroom|bathroom|garden|forest, at, in, '']
        - [the|my|our|his|her|their @way, in|at, on, before(home|back | to the|school|work)]
        - [the|this|that @picture|photo|photograph, on, in, 'after((<clause-start> | people|man|woman|girl|boy|person | VERB[lemma=see|be]) ANY{3})']
        - [the|your|this @advertisement|advert|article, at, in, 'not-after(VERB[lemma=look|glance] [!VERB]*)']
        - [this|my|our|your|their @country, on, in, '']
        - ['@university', in|on, at, '']
        - ['@work', in|on, at, 'after(VERB[lemma=be] ANY ANY) before(PUNCT|today|now|until)']
        - ['<some> @NOUN[publication lemma!=book]', on, in, 'after((<clause-start> | and|"," | VERB[lemma=read|say|see|mention|appear|state|publish|print|find|promise|show|announce|describe] (about? NP[size=simple])?) ANY{3,5})']
        - ['@figure|table|section|chapter|paragraph|appendix|equation|diagram NUM', on|at, in, 'after((<clause-start> | VERB[lemma=show|see|present|give|list|describe|illustrate|report|summarise|summarize|discuss|explain|depict|define]) ANY{3})']
        - ['the|this ADJ? NOUN? @graph|chart|diagram|table|figure|graphs|charts|diagrams', on|at, in, 'after(VERB[lemma=show|present|give|illustrate|depict|describe form=participle] ANY{3,5})']
        - ['the|this|that ADJ? @paragraph|chapter|sentence', on, in, '']
        - ['the|a ADJ? @meeting|conference|festival|exhibition', on, at, 'after(VERB[lemma=be|meet|see|speak|present|discuss] NP? ANY{3,4})']
        - ['the|a|my|our|your ADJ? @lesson|class|lessons', on, in, 'after(VERB[lemma=be|sit|speak|learn|sleep] NP? ANY{3,4})']
        - ['the|a|my|our ADJ? @office|library|shop|supermarket|hospital|restaurant|hotel|museum', on, in|at, 'after(VERB[lemma=be|stay|meet|eat|sleep|wait] NP? ANY{3,4})']
        - ['the|a|my|your ADJ? @phone|smartphone|tablet', in, on, 'after(VERB[lemma=play|watch|read|save|install] NP? ANY{3,4})']
        - ['the @corner', in, on|at, of the street|road]
        - ['the @ground|grass', in, on, 'after(VERB[lemma=sit|lie|sleep] down? ANY{3})']
        - ['the|a|my @sofa|couch|bench', in, on, 'after(VERB[lemma=sit|lie|sleep] down? ANY{3})']
        - ['the|a @bus|train|plane|ferry|tram', in, on, 'after(VERB[lemma=be|meet|travel|read|sleep] NP? ANY{3})']
        - ['@[country]', on, in, 'after(VERB[lemma=live|stay|be|study] ANY ANY)']
        - ['the @[country-with-the]', at|on, in, 'after(VERB[lemma=live|stay|be|study|work takes!=object+on] ANY{3} | camp|holiday|people ANY{3})']
        - ['public @transport|transportation', in, on, 'after((VERB[lemma=travel|go|be|sit|ride|commute|read] ADV? | <clause-start> | than) ANY{3})']
        - ['my|your|his|her|our|their own|private? @car|cars|vehicle|vehicles', by|with, in, 'after(VERB[lemma=travel|go|come|commute|take] (ADV | me|him|her|us|them | to NP[size=simple])? ANY{3,4})']
        - ['the @street|streets|army|hills|countryside', at, in, 'after(VERB[lemma=be|play|walk|meet|live|serve] ANY{3})']
        - ['the city|town @centre|center', on, in, '']
        - ['the @pitch|field|court', in, on, 'after(VERB[lemma=play] ANY{3})']
        - ['the @road|roads|railway', in, on, 'after(cars|traffic|accidents|driving|drive|vehicles ANY{3})']
        - ['the @tube|underground', in, on, 'after(VERB[lemma=walk|travel|go|live] ANY{3})']
        - ['my|his|her|your|their @face|faces', in, on, 'after(smile|smiles|expression|look VERB? ANY{3})']
        - ['@class', at|on, in, 'after(VERB[lemma=eat|talk|speak|listen|sleep|use] NP? ANY ANY)']
        - ['@linkedin|whatsapp|skype|zoom|wikipedia', in|at, on, 'not-after(VERB[lemma=work] ANY ANY | job|engineer|manager ANY ANY)']
        - ['@[language]', on, in, 'after(VERB[lemma=speak|write|talk|read|say] NP? ANY ANY | books|films|shows|lessons ANY ANY)']
        - ['the @wild', on|at, in, 'before(PUNCT)']

  - id: to-after-verb-of-motion
    match:
      - 'verb:VERB[lemma=go|come|return] back? preposition:@in|at ([country|city] | the [country-with-the]) <whole>'
      - 'verb:VERB[lemma=go|come|return] back? preposition:@at (DET ADJ{0,2} NOUN? [place lemma!=home|bottom|edge] | DET ADJ? NOUN? party|concert|festival | school|university|work|bed|church | DET party|concert|meeting|wedding) <whole>'
      - 'verb:VERB[lemma=go] back? preposition:@in (another|different|other|some ADJ? place|places|part|parts|country|countries|city|cities | DET ADJ? party|concert|cinema|theatre|restaurant|beach|university|school|country|city|countryside|mountains|pub|disco|museum | school|bed|university) <whole>'
      - 'verb:VERB[lemma=move|emigrate] back? preposition:@in|at ([country|city] | another country|city|town) <whole>'
    unless:
      - why: the verb means to happen, to go well or to attack
        example: How is it going at school?
        preceded-by: '(how [!PUNCT]* | things|everything|it VERB* | NOUN[!human !collective !vehicle] VERB[auxiliary]*)'
    underline: preposition
    fix: 'to'
    message: “{verb}” shows movement towards a place, so it takes “to”.
    wrong:
      - Last year we went [in → to] Portugal.
      - I go [at → to] the gym on Mondays.
    right:
      - We live in Portugal.

  - id: never-been-in
    match: 'VERB[lemma=have] NP? (not|n''t)? never|ever|already @been preposition:in|at (such? a|an|the ADJ? NOUN? concert|festival|camp|theatre|museum|cinema|party|restaurant|countryside|opera|show | [country|city] | the [country-with-the] | the? usa|us|uk|states|"u.s.a."|"u.s.a" | PROPN[!month] | this|that country) not-before(<noun-goes-on> | for)'
    underline: preposition
    fix: 'to'
    message: For a place that you have visited, say “been to”.
    wrong:
      - I have never been [in → to] Japan.
    right:
      - I have been in Japan for a year.

  - id: by-before-transport
    match:
      - 'VERB[lemma=go|come|travel|commute|arrive|return] (ADV | to work | to NP[size=simple])? x:(@with|in|on means:[vehicle number=sing]) <whole>'
      - 'VERB[lemma=go|come|travel|commute] (ADV | to work | to NP[size=simple])? x:(@with|by the|a means:bus|train|plane|taxi|tram|bike|bicycle) before(PUNCT|CCONJ|SCONJ|to)'
    underline: x
    fix: 'by {means}'
    message: For a means of transport we say “by {means}”, with no article.
    wrong:
      - She goes to work [with the bus → by bus].
    right:
      - She goes to work on the bus.

  - id: superlative-of-place
    topic: comparison
    match:
      - '@ADJ[degree=superlative word!=most|least] NOUN{1,2} preposition:of <setting> <whole>'
      - '@most ADJ NOUN{1,2} preposition:of <setting> <whole>'
    unless:
      - why: the noun itself takes of
        of: preposition
        preceded-by: 'part|parts|area|areas|region|regions|side|view|views|map|member|members|feature|features|aspect|aspects|symbol|history|picture|image|corner|end'
    underline: preposition
    fix: 'in'
    message: After a superlative, a place or a group is introduced by “in”.
    wrong:
      - It is the tallest building [of → in] the world.
    right:
      - It was the best day of my life.
      - It is the oldest part of the city.
