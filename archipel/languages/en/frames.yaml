# The names that the lines under frames/ may use. All those lines are model-written.
#
#   depend: (alone) wh on upon; never of|from → on; not in|about → on
#   apply: alone object to for object+to|for; never at|on (job post visa) → for
#
# A line first lists all that the word allows; brackets mark what is possible but uncommon. object+to is an object and
# then "to", and | gives a choice of the last part. Each refusal follows a semicolon: "never" is always a mistake, and
# "not" nearly always. Words in brackets after it limit it to what comes next: lemmas, or the kinds below, and after
# "except" those that it spares. The first refusal that fits counts. The arrow points to what takes its place.

# Each with what `archipel lookup` shows for it.
complements:
  alone: ""  # nothing need follow: she smiled
  object: sth
  reflexive: oneself
  noun: a sth  # says what the subject or object is: become a nurse, call him Tom
  adjective: + adjective
  participle: done
  infinitive: to do
  ing: doing
  bare: do
  that: that…
  wh: what/how…
  place: somewhere
  time: + time
  amount: + amount
# Whole frames that read better than their parts.
shown:
  object+object: sb sth
  object+infinitive: sb to do
  object+ing: sb doing
  object+bare: sb do
  object+that: sb that…
  object+wh: sb what/how…
# The complement that may stand before any other.
first: object
prepositions: >-
  about above across after against along among around as at before behind below between beyond by despite during for
  from in inside into like of off on onto over past since than through to towards under until upon with within without
particles: ahead apart aside away back down forward out together up
qualities: count mass plural human stative

# Kinds of what may come next. Each lists lemmas, or facts and registers as `archipel analyse` shows them; the head word
# must have one of those before "except", and none of those after it.
kinds:
  sb: class=human human=yes
  sth: NOUN PRON PROPN except class=human human=yes kind=place kind=time
  him: word=me word=you word=him word=her word=us word=them
  myself: case=reflexive
  doing: form=ing
  several: number=plur
  somewhere: class=place kind=place
  amount: NUM class=unit percent word=%
  a-share: percent cent word=%
  a-name: PROPN except class=country class=city class=country-with-the
  a-country: class=country class=city class=country-with-the
  a-city: class=city
  a-job: class=profession
  a-language: class=language
  a-sport: class=sport
  a-subject: class=school-subject
  a-skill: >-
    class=sport class=school-subject class=language form=ing sport photography cooking painting singing drawing dancing
    writing reading subject language it both
  an-event: >-
    activity class competition concert conference contest conversation course debate discussion election event festival
    game lesson match meeting program programme project race show survey tournament workshop
  a-message: advertisement e-mail email enquiry inquiry invitation letter message offer question request
  a-figure: >-
    amount consumption cost crime demand level number percentage pollution population price production proportion
    quality rate sale temperature unemployment use

# Word classes that follow from the lines: the category, then what the line must have. "ing" asks that it be common,
# "(ing)" only that it be possible, and ! refuses. A class of the same name under classes/ adds its words.
classes:
  transitive: VERB object
  ditransitive: VERB object+object
  linking: VERB adjective
  stative: VERB stative
  takes-infinitive: VERB infinitive !ing
  takes-gerund: VERB ing !infinitive
  takes-either: VERB infinitive ing
  takes-object-infinitive: VERB object+infinitive
  takes-bare-infinitive: VERB object+bare
  takes-object-adjective: VERB object+adjective
  takes-question: VERB wh
  adjective-takes-infinitive: ADJ infinitive
  countable: NOUN count !(mass)
  uncountable: NOUN mass !(count)
  mass: NOUN mass (count)
  plural-only: NOUN plural
  human: NOUN human
