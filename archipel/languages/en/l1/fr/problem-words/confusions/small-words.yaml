# Sets of adverbs, prepositions and linking words.
kind: confusion
category: ADV
entries:
  since/for:
    risk: low
    category: ADP SCONJ
    marks: since
    words:
      - depuis (une date) | from a point in time | I have lived here since 2015.
      - depuis, pendant (une durée) | through a length of time | I have lived here for six years.
    alert: "@ANY many|several|a|NUM [lemma=year|month|week|day|hour|long]"
  during/while/for:
    risk: low
    category: ADP SCONJ
    marks: during
    words:
      - pendant (un événement) | at some time in | I slept during the film.
      - pendant que | at the time that | I slept while they talked.
      - pendant (une durée) | through a length of time | I slept for two hours.
    alert:
      - "@ANY many|several|NUM [lemma=year|month|week|day|hour|minute]"
      - "@ANY (i | [lemma=i|we|he|she|they])"
  ago/before:
    risk: low
    category: ADV ADP
    marks: ago
    words:
      - il y a | back from now | I came two years ago.
      - auparavant, avant | back from another time | I had come two years before.
    alert: had [form=participle] ANY{0,4} @ANY
  until/by:
    risk: low
    category: ADP SCONJ
    marks: until
    words:
      - jusqu'à (un moment) | up to a time | I work until six.
      - d'ici, au plus tard | not later than | Send it by Friday.
    alert: "[lemma=finish|send|return|pay] ANY{0,4} @ANY"
  still/yet/always:
    risk: low
    marks: always
    words:
      - encore, toujours (ça continue) | going on up to now | He is still asleep.
      - pas encore, déjà | up to now, in questions and negatives | He isn't up yet.
      - toujours (à chaque fois) | every time | He always gets up late.
    alert: "[lemma=be] @ANY [lemma=not|alive]"
  already/ever:
    risk: low
    marks: already
    words:
      - déjà | sooner than expected | I have already eaten.
      - déjà (une fois dans la vie) | at any time | Have you ever been to Peru?
    alert:
      - "[lemma=have] [lemma=you] @ANY (been | [lemma=be|see])"
      - "(best|most | [lemma=best]) ANY{0,4} @ANY"
  beside/besides:
    risk: medium
    category: ADP ADV
    words:
      - à côté de | next to | Sit beside me.
      - en plus de, d'ailleurs | as well as, or anyway | Besides, it is too late.
    quiet:
      - "@beside DET|PRON|PROPN"
      - "@besides (PUNCT | [form=ing])"
    alert:
      - "@beside PUNCT"
      - "[lemma=sit|stand|lie] @besides"
  among/between:
    risk: low
    category: ADP
    words:
      - parmi | in a group | She stood among the crowd.
      - entre | with one on each side | She sat between her parents.
    alert: "@among ANY{0,4} [lemma=two]"
  like/as:
    risk: low
    category: ADP
    words:
      - comme (pareil à) | similar to | He swims like a fish.
      - comme (en tant que) | in the role of | He works as a guide.
    alert:
      - "[lemma=work] @[lemma=like] a [lemma=waiter|waitress|teacher|guide|secretary]"
      - "@[lemma=like] [lemma=you] [lemma=know|see]"
  especially/specially:
    risk: medium
    marks: specially
    words:
      - surtout | above all | I love fruit, especially pears.
      - spécialement, exprès | for one purpose | I made it specially for you.
    quiet: "@ANY (for | [form=participle])"
    alert: PUNCT @ANY
  lastly/finally:
    risk: low
    marks: lastly
    words:
      - en dernier lieu | as the last point | Lastly, I thank my parents.
      - enfin | after a long time | The bus finally came.
  nearly/nearby:
    risk: low
    words:
      - presque | almost | It is nearly noon.
      - tout près | not far away | There is a shop nearby.
    alert: "[lemma=live] @nearly"
  then/than:
    risk: low
    category: ADV ADP SCONJ
    words:
      - puis, alors | next, or at that time | We ate, then we left.
      - que (comparaison) | used to compare | She is older than me.
    alert:
      - "([lemma=more|less|rather|other] | [degree=comparative]) @then DET|PRON|NUM"
      - and @than
  too/also/either:
    risk: low
    marks: too
    words:
      - aussi (en fin de phrase), trop | as well, at the end of a clause | I like it too.
      - aussi | as well, before the verb | I also like it.
      - non plus | as well, after a negative | I don't like it either.
    alert: '[lemma=not] VERB ANY{0,4} @ANY "."|"!"'
