# An adjective with the wrong preposition. The last column says what must follow, where the pair can also be correct.
group: prepositions
type: preposition
topic: prepositions
patterns:
  skill: (NP[sport|school-subject|language] | <gerund> | NP[lemma=sport|math|maths|photography|cooking|painting|singing|drawing|dancing|writing|reading|subject|language|activity|game] | it|them|both before(PUNCT|CCONJ|SCONJ|of))
automata:
  - id: adjective-with-impossible-preposition
    level: sure
    match: 'adjective:@$adjective not-before(<free-phrase>) preposition:$wrong before(<governed>) $next'
    unless:
      - why: the adjective stands for a noun, or ends a superlative
        preceded-by: '(the | the most|least | DET[case=possessive])'
    underline: preposition
    fix: '$right'
    message: “{adjective}” is followed by “$right”, not “{preposition}”.
    wrong:
      - Are you interested [on → in] jazz?
      - He is afraid [from → of] spiders.
      - Who is responsible [of → for] the keys?
    right:
      - I was interested to hear it.
      - She is the most responsible of my pupils.
      - He is afraid at night.
    table:
      columns: [adjective, wrong, right, next]
      rows:
        - [absent, of|to|in|at, from, school|class|work not-before(<noun-goes-on>)]
        - [according, with|on|of|at|by, to, '']
        - [accused, for, of, '']
        - [accustomed, with|at|of|in|on, to, '']
        - [addicted, on|in|with|of|at|by|for, to, '']
        - [afraid, from, of, '']
        - [aimed, to|for|on, at, 'NP[human] | <gerund>']
        - [allergic, at|of|on|with|for|against|from, to, '']
        - [ashamed, from|with, of, '']
        - [aware, about|for, of, '']
        - [based, of|from|to, on, 'after(VERB[lemma=be] ADV? ANY ANY) NP[kind!=place]']
        - [capable, for|in|to|at|on, of, <gerund>]
        - [committed, at|on|for, to, <gerund>]
        - [compatible, to|of, with, '']
        - [composed, from|with, of, NUM|several|many|different]
        - [conscious, about|for, of, '']
        - [consistent, to|of, with, '']
        - [crowded, of|by, with, people|tourists|shoppers|students|cars]
        - [dedicated, at|on|for, to, <gerund>]
        - [dependent, of|from|to|in|at, on, '']
        - [deprived, from, of, '']
        - [devoted, at|on|for, to, <gerund>]
        - [different, of, from, '']
        - [dissatisfied, of|from|about|for|on, with, '']
        - [eligible, of|at, for, '']
        - [engaged, with, to, 'after(VERB[lemma=get] ANY ANY) (<somebody> | PROPN)']
        - [envious, from|on|at|to|with, of, 'NP[human]']
        - [equipped, of, with, '']
        - [familiar, of|about, with, '']
        - [famous, of|about|by, for, its|their|his|her]
        - [fond, on|in|with|about|for|to|at, of, '']
        - [frightened, from, of, '']
        - [full, with, of, 'after(VERB[lemma=be] ADV? ANY ANY) NP[first.category!=DET|NUM]']
        - [grateful, of|about, for, '']
        - [guilty, for|in, of, murder|theft|fraud]
        - [harmful, at|of|with, to, '']
        - [identical, than|like, to, '']
        - [incapable, for|in|to|at|on, of, <gerund>]
        - [incompatible, to|of, with, '']
        - [inconsistent, to|of, with, '']
        - [inferior, than, to, '']
        - [interested, on|about|of|at|for|with|by|into, in, '']
        - [interested, to, in, 'NP[size=simple !PRON first.usually!=VERB] not-before(DET|PRON)']
        - [involved, on|at|to|into, in, 'NP[kind!=place lemma!=level|side]']
        - [irrelevant, with|of, to, '']
        - [jealous, from|on|at|to|with, of, 'NP[human]']
        - [keen, in|of|at|to, on, '<gerund> | [sport]']
        - [married, with, to, 'after(VERB[lemma=be|get] <personal-subject>? ADV? ANY ANY) (<somebody> | a|an|my|his|her|your ADJ? [human lemma!=child|kid|son|daughter|baby|family|boy|girl|toddler|twin|parent] not-before(PART) | a|an [nationality] before(PUNCT) | PROPN)']
        - [married, with, to, 'after(VERB[lemma=get] ANY ANY) NP[human size=simple] not-before(<noun-goes-on> | VERB|ADJ|as)']
        - [notorious, of|about|by, for, its|their|his|her]
        - [opposed, against|at|with, to, '']
        - [packed, of|by, with, people|tourists|shoppers|students|cars]
        - [proud, about|with|from, of, '']
        - [related, with, to, '']
        - [relevant, with|of, to, '']
        - [reliant, of|from|to|in|at, on, '']
        - [renowned, of|about|by, for, its|their|his|her]
        - [responsible, of|about|on, for, '']
        - [rich, of|on, in, vitamins|protein|fibre|minerals|resources|iron|calcium]
        - [satisfied, of|from|about|for|on, with, '']
        - [scared, from, of, '']
        - [short, in|with|from, of, money|cash]
        - [similar, with|than|like|of, to, 'not-after(something|anything|nothing ADV? ANY ANY)']
        - [suitable, of|with, for, 'NP[human]']
        - [superior, than, to, '']
        - [thankful, of|about, for, '']
        - [tired, about, of, '']
        - [typical, from, of, '']
        - [unaware, about|for, of, '']
        - [unfamiliar, of|about, with, '']
        - [unsatisfied, of|from|about|for|on, with, '']
        - [unsuitable, of|with, for, 'NP[human]']
        - [well-known, of|about|by, for, its|their|his|her]
        - [worried, of, about, '']

  - id: good-at
    level: sure
    match: 'adjective:@good|bad|excellent|brilliant|terrible|hopeless|skilled|talented preposition:in|on before(<skill>)'
    if:
      - preceded-by: '(i|he|she|we|you|they|who|PROPN | NP[human]) [!VERB !PUNCT !NOUN]{0,2} VERB[modal]? <being>'
    unless:
      - why: it is the setting, and not a skill
        followed-by: '(ANY NOUN[lemma=class|lesson|clothes|costume|suit|gear|shoe] | them)'
    underline: preposition
    fix: 'at'
    message: For a skill we say “{adjective} at”.
    wrong:
      - My sister is very good [in → at] chess.
      - I am not bad [in → at] drawing.
    right:
      - He is good in a crisis.
      - She looks good in blue.

  - id: adjective-with-wrong-preposition
    match: 'after(<being> | VERB[lemma=make] PRON ADV{0,2}) adjective:@$adjective not-before(<free-phrase>) preposition:$wrong before(<governed>) $next'
    underline: preposition
    fix: '$right'
    message: Here “{adjective}” is followed by “$right”, not “{preposition}”.
    wrong:
      - The nurses were very kind [with → to] us.
      - Don't be angry [on → with] me.
    right:
      - It was kind of you.
      - We are happy for you.
      - It is good for you.
    table:
      columns: [adjective, wrong, right, next]
      rows:
        - [acquainted, to, with, '']
        - [afraid, with|on|for, of, 'NP[lemma=spider|dog|snake|height|dark|death|water|insect]']
        - [amazed, of|from|for|on, at|by, 'NP[!human]']
        - [angry, on|to|against|of|from, with, 'NP[human]']
        - [angry, of|on, about, 'NP[!human kind!=place]']
        - [angry, for, about, 'NP[!human]']
        - [annoyed, on|to|against|of|from, with, 'NP[human]']
        - [annoyed, of|on, about, 'NP[!human kind!=place]']
        - [anxious, of|on, about, 'NP[!human kind!=place]']
        - [associated, to, with, '']
        - [astonished, of|from|for|on, at|by, 'NP[!human]']
        - [attached, at|with|on, to, 'NP[lemma=letter|email|sun|radiation|violence|danger|risk]']
        - [available, in|at, on, the internet|web|website not-before(<noun-goes-on>)]
        - [aware, on|with|from, of, 'NP[lemma=problem|danger|risk|fact|importance|situation]']
        - [bad, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [bad, to|on|at, for, 'DET? health|environment|economy not-before(<noun-goes-on>)']
        - [based, in, on, 'NP[lemma=story|fact|novel|book|experience|idea|research|evidence|event|principle|trust]']
        - [best, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [better, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [bored, from|about, with|of, '']
        - [careful, on|for, about|with, 'NP[!human kind!=place]']
        - [certain, for|on, of|about, it|that|this before(PUNCT)]
        - [characteristic, for, of, 'DET? ADJ? region|country|area|culture']
        - [close, from|of|with, to, 'NP[kind=place]']
        - [comparable, as|than, to, '']
        - [concerned, of|on, about, '']
        - [confident, on|for, about|in, 'NP[!human kind!=place]']
        - [connected, at|on|in, to, the internet|network]
        - [convenient, to, for, 'NP[human]']
        - [covered, of|from, with|in, '']
        - [crazy, for|on|of|with, about, '[sport] | music|fashion|cars|animals']
        - [cross, on|to|against|of|from, with, 'NP[human]']
        - [cruel, with|at, to, 'NP[human]']
        - [curious, of|on, about, 'NP[!human kind!=place]']
        - [curious, for, about, 'NP[!human]']
        - [dangerous, at|on, for|to, 'DET? health']
        - [deficient, of, in, '']
        - [delighted, of|from|for, with|about, 'NP[!human]']
        - [different, with, from, '(each other | ours|mine|yours|theirs | the? others | NP[lemma=one])']
        - [different, as, to, not-after(as|so ANY ANY) (mine|yours|ours|theirs | the|my|your|our)]
        - [difficult, to, for, 'NP[human size=simple] to VERB']
        - [disappointed, of|from|for|on, with|by, 'NP[!human]']
        - [dressed, with|of, in, black|white|red|blue|green|jeans|uniform]
        - [easy, to, for, 'NP[human size=simple] to VERB']
        - [enthusiastic, of|on, about, 'NP[!human kind!=place]']
        - [enthusiastic, for, about, 'NP[!human]']
        - [equal, with|as|than, to, '']
        - [equivalent, as|than, to, '']
        - [essential, to|of, for, <gerund>]
        - [excellent, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [excited, of|on, about, 'NP[!human kind!=place]']
        - [experienced, on|of, in|at, '']
        - [exposed, at|with|on, to, 'NP[lemma=letter|email|sun|radiation|violence|danger|risk]']
        - [faithful, with|at|for, to, 'NP[human]']
        - [famous, with, for, its|their]
        - [far, of|to, from, 'NP[kind=place]']
        - [fascinated, of|from|for|about|on, by|with, '']
        - [filled, of, with, '']
        - [focused, in|to|at, on, 'NP[kind!=place]']
        - [focussed, in|to|at, on, 'NP[kind!=place]']
        - [frank, to, with, 'you before(",")']
        - [free, from|for, of, charge]
        - [frightened, with|on|for, of, 'NP[lemma=spider|dog|snake|height|dark|death|water|insect]']
        - [full, by|from, of, people|tourists|cars|water]
        - [furious, on|to|against|of|from, with, 'NP[human]']
        - [furious, of|on, about, 'NP[!human kind!=place]']
        - [glad, for, about, '(it|that|this before(PUNCT|CCONJ|SCONJ) | DET? ADJ? news|result|results|prize|decision)']
        - [good, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [good, to|on|at, for, 'DET? health|environment|economy not-before(<noun-goes-on>)']
        - [grateful, with|at, to, 'NP[human]']
        - [happy, for, about, '(it|that|this before(PUNCT|CCONJ|SCONJ) | DET? ADJ? news|result|results|prize|decision)']
        - [happy, of|from, with|about, 'NP[!human]']
        - [hard, to, for, 'NP[human size=simple] to VERB']
        - [harmful, on, to, '']
        - [healthy, to|on|at, for, 'DET? health|environment|economy not-before(<noun-goes-on>)']
        - [honest, to, with, 'you before(",")']
        - [hopeless, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [identical, as, to, not-after(as|so ANY ANY) (mine|yours|ours|theirs | the|my|your|our)]
        - [immune, against|at|for|of, to, 'NP[!human kind!=place]']
        - [impatient, to|at|on, with, 'NP[human]']
        - [impolite, with|at, to, 'NP[human]']
        - [impossible, to, for, 'NP[human size=simple] to VERB']
        - [impressed, of|from|for|about|on, with|by, '']
        - [inconvenient, to, for, 'NP[human]']
        - [independent, on|to, of|from, '']
        - [intolerant, with|about|for, of|towards, '']
        - [kind, with|at, to, 'NP[human]']
        - [known, with, for, its|their]
        - [lacking, of, in, '']
        - [late, to|at|in, for, 'DET? school|work|class|lesson|meeting|appointment|dinner not-before(<noun-goes-on>) after(VERB[lemma=be] ADV? late at|in ANY{1,2})']
        - [limited, at|with|on, to, 'NP[lemma=letter|email|sun|radiation|violence|danger|risk]']
        - [loyal, with|at|for, to, 'NP[human]']
        - [mad, for|on|of|with, about, '[sport] | music|fashion|cars|animals']
        - [made, by|with, of, wood|plastic|glass|metal|steel|gold|silver|leather|cotton|stone|wool|silk not-before(<noun-goes-on>)]
        - [made, in, of, wood|plastic|glass|metal|steel|leather|stone not-before(<noun-goes-on>)]
        - [mean, with|at, to, 'NP[human]']
        - [necessary, to, for, 'NP[human size=simple] to VERB']
        - [necessary, to|of, for, <gerund>]
        - [nervous, of|on, about, 'NP[!human kind!=place]']
        - [nervous, for, about, 'NP[!human]']
        - [nice, with|at, to, 'NP[human]']
        - [obedient, with|at|for, to, 'NP[human]']
        - [obsessed, of|for|on|in, with, '']
        - [open, for|at, to, the public not-before(<noun-goes-on>)]
        - [optimistic, of|on, about, 'NP[!human kind!=place]']
        - [passionate, for|on|of|with, about, '[sport] | music|fashion|cars|animals']
        - [patient, to|at|on, with, 'NP[human]']
        - [pessimistic, of|on, about, 'NP[!human kind!=place]']
        - [pleased, of|from|for, with|about, 'NP[!human]']
        - [popular, for|between|to, with|among, 'DET? ADJ? people|teenagers|tourists|students|children|youngsters']
        - [possible, to, for, 'NP[human size=simple] to VERB']
        - [proportional, as|than, to, '']
        - [proud, for|on, of, 'NP[human] | DET ADJ? work|country|result|results']
        - [qualified, to|of, for, DET job|post|position]
        - [ready, of|at, for, DET exam|exams|test|trip]
        - [resistant, against|at|for|of, to, 'NP[!human kind!=place]']
        - [respectful, with, to|towards, 'NP[human]']
        - [restricted, at|with|on, to, 'NP[lemma=letter|email|sun|radiation|violence|danger|risk]']
        - [rude, with|at, to, 'NP[human]']
        - [sad, for, about, '(it|that|this before(PUNCT|CCONJ|SCONJ) | DET? ADJ? news|result|results|prize|decision)']
        - [scared, with|on|for, of, 'NP[lemma=spider|dog|snake|height|dark|death|water|insect]']
        - [sensitive, at|with|of|for, to, 'DET? cold|heat|light|noise|criticism|pain']
        - [shocked, of|from|for|on, at|by, 'NP[!human]']
        - [similar, as, to, not-after(as|so ANY ANY) (mine|yours|ours|theirs | the|my|your|our)]
        - [sorry, of|on, about|for, '']
        - [specialised, on|at, in, '']
        - [specialized, on|at, in, '']
        - [strict, to|at|on, with, 'NP[human]']
        - [successful, on, in, 'NP[lemma=life|career|business|study|job]']
        - [suitable, to, for, 'NP[human]']
        - [sure, for|on, of|about, it|that|this before(PUNCT)]
        - [surprised, of|from|for|on, at|by, 'NP[!human]']
        - [surrounded, of|from, by, '']
        - [suspicious, on|from|for, of, '']
        - [terrified, with|on|for, of, 'NP[lemma=spider|dog|snake|height|dark|death|water|insect]']
        - [terrified, from, of, '']
        - [thankful, with|at, to, 'NP[human]']
        - [tired, from|with|for, of, 'VERB[lemma=hear|listen|wait|be form=ing]']
        - [tolerant, with|about|for, of|towards, '']
        - [typical, for, of, 'DET? ADJ? region|country|area|culture']
        - [unfair, with|at, to, 'NP[human]']
        - [unfaithful, with|at|for, to, 'NP[human]']
        - [unfriendly, with|at, to, 'NP[human]']
        - [unhappy, for, about, '(it|that|this before(PUNCT|CCONJ|SCONJ) | DET? ADJ? news|result|results|prize|decision)']
        - [unhappy, of|from, with|about, 'NP[!human]']
        - [unhealthy, to|on|at, for, 'DET? health|environment|economy not-before(<noun-goes-on>)']
        - [unkind, with|at, to, 'NP[human]']
        - [unsuitable, to, for, 'NP[human]']
        - [unworthy, for|to, of, 'NP[!human]']
        - [upset, on|to|against|of|from, with, 'NP[human]']
        - [upset, of|on, about, 'NP[!human kind!=place]']
        - [upset, for, about, 'NP[!human]']
        - [used, with|of, to, 'after(VERB[lemma=get] ANY ANY)']
        - [useful, to|of, for, <gerund>]
        - [vulnerable, against|at|for|of, to, 'NP[!human kind!=place]']
        - [weak, in|on, at, 'after(i|he|she|we VERB[lemma=be] [!PUNCT !VERB]{2,5}) <skill>']
        - [worried, on|from, about, 'NP[lemma=exam|problem|result|health|money|situation|it]']
        - [worthy, for|to, of, 'NP[!human]']
