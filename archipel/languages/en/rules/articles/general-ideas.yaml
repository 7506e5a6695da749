# Things in general take no article, and a thing already named takes the.
group: articles
type: article
topic: articles
classes:
  bare-idea: >-
    technology science fashion society nature humanity mankind pollution tourism unemployment poverty globalisation
    globalization happiness friendship life knowledge photography education obesity
    racism terrorism democracy capitalism inflation corruption
    creativity smoking agriculture poetry mathematics physics chemistry biology
    loneliness boredom freedom peace destiny perfection simplicity survival civilization civilisation industrialisation
  # Plurals that an essay uses for a whole kind.
  whole-kind: >-
    computers cars women men children teenagers youngsters foreigners scientists politicians celebrities journalists
    books animals dogs cats machines
patterns:
  in-general: (nowadays|today|general|opinion|days|future ","? | i think|believe that?)
  # Nothing after the noun says which one is meant.
  unspecified: >-
    not-before(<noun-continues> | and|or ADJ? NOUN of | ADJ[word!=more] | VERB[form=participle|ing has!=subject] | VERB[form=participle] ADP|ADV | NP[is=subject] | i|you|we|they|he|she
    | of|that|which|who|whom|whose|where|behind|for|to|about|in|at|on|from|around|between|with|here|there|itself|themselves | "," which|who)
conditions:
  one-particular-invention:
    why: what is called new, ready or cheap is a particular one
    example: The technology is new.
    is: {name: ANY* technology|science}
    followed-by: VG[lemma=be|remain|seem] (not|n't | ADV){0,2} new|old|ready|mature|available|cheap|expensive|simple|safe|reliable|promising|proven|unproven|experimental|outdated|obsolete|clear|settled|sound
  here-and-now:
    why: the sentence is about what the writer can see
    example: Look at the pollution!
    sentence-has: here|outside|inside|downstairs|upstairs | there PUNCT | VG[lemma=wait|stand|sit|leave|look aspect=progressive] | look at
automata:
  - id: the-before-general-noun
    match:
      - article:@the name:(modern technology | nature|mankind|humanity[shape=lower] | modern|daily|everyday|human|real life|society | global warming) before(<phrase-closes> | and)
      - article:@the name:(public|private transport|transportation | global warming | modern technology) not-before(<noun-continues> | of|that|which)
      - after(of|by|without|to|in|for|about) article:@the name:technology|society[shape=lower] before("."|"!"|"?"|",")
      - article:@the name:technology|society|science[shape=lower] before(<mid-adverb>? VG[finite tense=present lemma=change|affect|help|make|improve|influence|give|bring|develop|become])
      - after(VERB[lemma=make]) article:@the name:life before(easier|easy|better|harder|hard|difficult|more|simpler)
    unless:
      - why: a participle says which one is meant
        example: We used the modern technology developed in Japan.
        followed-by: VERB[form=participle] ADP
      - society-is-a-club
    underline: article..name
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["We must respect [the nature → nature]."]
    right: ["I know the nature of the problem."]

  - id: the-before-bare-abstraction
    fluent: no
    match:
      - article:the (modern|human|daily|everyday|social|air|environmental|real)? name:@[bare-idea number=sing shape=lower] <unspecified>
      - (<clause-start> | that|is|and | VERB[lemma=like|love|hate|prefer|practise|practice] | than|in|about) article:the name:@([sport shape=lower] | shopping|sport|communication) <unspecified> not-before(VG[modal] | could|will)
      - article:the name:(@classical|pop|rock music | @fast|junk food | @solar|nuclear energy|power | @human health|nature|rights) <unspecified>
    unless:
      - why: the noun also names a particular thing
        example: The society was founded in 1900.
        is: {name: "society|friendship|fashion|peace|sport|football|basketball|baseball|volleyball|communication"}
        sentence-has: VG[tense=past]
        within: clause
      - why: a technology that exists, works or is used is a particular one
        example: The technology exists already.
        followed-by: <mid-adverb>? VG[lemma=exist|work|use|cost|test|license|meet]
      - one-particular-invention
      - {use: society-is-a-club, example: She is the founder of the society.}
      - here-and-now
      - why: the verb takes the with this noun
        preceded-by: VERB[lemma=do|have|carry|kick|throw|keep|review|lack]
        example: She has the knowledge.
    fix: {article: ""}
    message: If you mean “{name}” in general, it takes no “the”.
    wrong: ["Children learn a lot from [the → ] nature.", "I am interested in [the → ] photography."]
    right: ["The nature of the work is unclear."]

  - id: the-before-people-in-general
    fluent: no
    match:
      - not-after(to|from | NOUN and | [lemma=love|meet] | like[VERB]) article:((after(most|many) of)? the) name:(famous|young|old|older|rich|poor|ordinary|homeless|other? @people | human @beings | @humans|teenagers) <unspecified>
      - (<in-general> | such as | use|invention of | than|without) article:the name:@[whole-kind number=plur shape=lower] <unspecified>
      - <clause-start> article:the name:@[whole-kind number=plur shape=lower] before(usually|generally|nowadays|tend | are ADJ? animals|creatures|machines)
      - article:the name:@people before('s)
    unless:
      - why: all the people are those of one place or event
        example: There is a parade and all the people dance.
        is: {name: people}
        preceded-by: all
      - why: a story is about particular ones
        example: The people were kind to us.
        sentence-has: VG[tense=past first.class!=modal]
      - {use: here-and-now, example: The people are waiting outside.}
      - why: the people of one place are described
        example: The people are very friendly.
        followed-by: are ADV? friendly|kind|nice|welcoming|helpful|lovely
      - why: the people are a nation
        is: {name: people}
        preceded-by: (power|will|government|voice|elected|chosen|belongs of|to|by | VERB[lemma=serve|represent|meet])
        example: It is the voice of the people.
    underline: article..name
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["Nowadays [the people → people] travel more."]
    right: ["The young people who came were kind."]

  - id: the-before-abstract-subject
    match: <clause-start> article:@the name:life|love|money|music|happiness|science|shopping|friendship|health|education|pollution|sport|technology|society|freedom|tourism|unemployment|violence[shape=lower] before(<mid-adverb>? is|can|will) not-before(after(money|music) (will | is not-before(not|n't? everything|important)))
    unless: [one-particular-invention]
    underline: article..name
    ask: {pattern: in-general, phrase: name}
    fix: "{name}"
    message: When you speak of “{name}” in general, leave out “{article}”.
    wrong: ["[The friendship → Friendship] is precious."]
    right: ["The life of a farmer is hard."]

  - id: a-for-thing-already-named
    match:
      - not-after(PROPN ",") article:@a|an[starts=subject] noun:NOUN[quality=count !time !quantity-noun] before(<mid-adverb>? (VG[tense=past first.class!=modal] | is (very|really|so|too|quite ADJ | ADJ[colour] | called) | VG[aspect=progressive]))
      - after(VG[tense=past first.class!=modal lemma=eat|drink|open|close|read|put|lose|break|wash|feed|like|love|enjoy|drop|return|finish|sell|throw|leave|enter|give|ask|thank|tell|show|park|clean]) article:@a|an noun:NOUN[quality=count !time !quantity-noun ends=NP] not-before(of|about|by|that|which|who)
      - <sentence-start> in|inside|on|at article:@a|an noun:NOUN[quality=count !time !quantity-noun] before(","? (NP[is=subject] | there) <mid-adverb>? VG[tense=past first.class!=modal])
    in-text: [{noted: introduced, same-lemma: noun, within: 2}]
    if:
      - not: {sentence-has: 'too "." | also|again|each|every|another | as well | [negative]'}
    underline: article
    fix: the
    message: You have already named this “{noun}”. If it is the same one, use “the”, not “{article}”.
    wrong: ["We stayed in a hotel by the sea. [A → The] hotel was very noisy.", "She gave me a parcel. I opened [a → the] parcel at once.",
      "I found a box. In [a → the] box there was a ring."]
    right: ["A hotel was built here.", "I bought a cake. Ann ate a cake too.", "I bought a dog. A dog is a good friend.", "Tom bought a bike. Then Ann bought a bike."]
