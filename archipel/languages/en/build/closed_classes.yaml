# Function words and other forms that no paradigm gives: category, then features, then forms ("form" or "form:lemma").
# These forms keep a reading from the open word lists only if the treebank shows it.
PRON:
  person=1 number=sing case=subject: I:i
  person=1 number=sing case=object: me:i
  person=1 number=sing case=reflexive: myself:i
  person=1 number=plur case=subject: we
  person=1 number=plur case=object: us:we 's:we
  person=1 number=plur case=reflexive: ourselves:we
  person=2 number=sing number=plur case=subject case=object: you
  person=2 number=sing case=reflexive: yourself:you
  person=2 number=plur case=reflexive: yourselves:you
  person=3 number=sing gender=masc case=subject: he
  person=3 number=sing gender=masc case=object: him:he
  person=3 number=sing gender=masc case=reflexive: himself:he
  person=3 number=sing gender=fem case=subject: she
  person=3 number=sing gender=fem case=object: her:she
  person=3 number=sing gender=fem case=reflexive: herself:she
  person=3 number=sing gender=neut case=subject case=object: it
  person=3 number=sing gender=neut case=reflexive: itself:it
  person=3 number=plur case=subject: they
  person=3 number=plur case=object: them:they 'em:they
  person=3 number=plur case=reflexive: themselves:they
  person=3 number=sing case=reflexive: oneself
  person=3 case=possessive: mine yours his hers ours theirs
  person=3 number=sing: >-
    this that one anybody anyone anything everybody everyone everything nobody no-one nothing somebody someone something
  person=3 number=plur: these:this those:that
  person=3: none whatever whichever whoever
  case=object: whom whomever thee
  case=possessive: whose
  '': who which what that there thou
DET:
  number=sing: a an another each every either neither this that
  number=plur: these:this those:that both
  case=possessive: my your his her its our their whose thy
  '': the all any some no half such quite what whatever which whichever
VERB:
  form=base: be 've:have
  form=present tense=present person=1 number=sing: am:be 'm:be
  form=third tense=present person=3 number=sing: is:be 's:be has:have 's:have does:do
  form=present tense=present person=2 number=sing: are:be 're:be
  form=present tense=present number=plur: are:be 're:be 've:have
  form=present tense=present person=1 person=2 number=sing: "'ve:have"
  form=past tense=past person=1 person=3 number=sing: was:be
  form=past tense=past person=2 number=sing: were:be
  form=past tense=past number=plur: were:be
  form=participle: been:be born:bear
  form=ing: being:be
  form=present tense=present: can ca:can cannot:can will wo:will 'll:will shall sha:shall may must ought ai:be
  form=past tense=past: would 'd:would 'd:have could might should
PART:
  '': not n't:not to na:to ta:to
  case=possessive: "'s ':'s"
ADP:
  '': >-
    aboard about above across after against along alongside amid amidst among amongst around as at atop away back because
    before behind below beneath beside besides between beyond but by circa despite down during except for from in inside
    into like minus near next notwithstanding of off on onto opposite out outside over past per plus round since than
    through throughout till to toward towards under underneath unlike until unto up upon versus via vs vs. with within
    without
SCONJ:
  '': >-
    about after against albeit although as at because before besides between by despite except for from if in into lest
    like of on once since so than that though through till to unless until upon whereas whether while whilst with without
CCONJ:
  '': and & both but either neither nor or plus yet
NUM:
  number=sing: one
  number=plur: >-
    two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
    nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion
  '': zero
ADJ:
  degree=positive number=plur: many few several
  degree=comparative number=plur: fewer:few
  degree=superlative number=plur: fewest:few
  degree=positive number=sing: much
  degree=comparative: more less
  degree=superlative: most least
  degree=positive: such other own enough over next past opposite round near inside outside
ADV:
  degree=comparative: more less
  degree=superlative: most least
  degree=positive: much near
  '': >-
    aboard about above across after all along alongside any around as away back before behind below beneath besides
    between beyond both by down either enough half here how however in inside neither next no off on once opposite
    out outside over past quite round since so that then there this though through throughout too under underneath up very
    asap when whenever where whereby wherein wherever why within yet e.g. i.e.
NOUN:
  person=3 number=sing: >-
    can will might must mine while back half past round inside outside opposite one zero hundred thousand million billion
    A being a.m. p.m. am pm no.
  person=3 number=plur: others:other peoples:people
  person=3: etc etc.
INTJ:
  '': >-
    ah aha alas bye eh er goodbye ha haha hello hey hi hmm hooray huh no nope oh oops ouch ugh uh um wow yeah yep
    yes yuck yum
X:
  '': al. bona capita de et facto fide hoc priori situ versa vitro
