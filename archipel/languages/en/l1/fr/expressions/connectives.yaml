title: Linking words
expressions:
  tout d'abord: first of all
  en premier lieu: in the first place; firstly
  en second lieu: secondly
  dans un premier temps: to begin with; initially
  pour commencer: to begin with
  par la suite: later on; afterwards
  en dernier lieu: lastly
  de plus: moreover; what is more
  en outre: furthermore; in addition
  par ailleurs: in addition; besides
  d'ailleurs: besides; incidentally
  qui plus est: what is more
  de même: likewise; in the same way
  ainsi que: as well as
  non seulement…, mais aussi: not only…, but also
  d'une part…, d'autre part: on the one hand…, on the other hand
  d'un autre côté: on the other hand
  en revanche: on the other hand; by contrast
  par contre: on the other hand; however
  au contraire: on the contrary
  contrairement à: unlike; contrary to
  à l'inverse: conversely
  alors que: whereas; while
  tandis que: whereas; while
  bien que: although; even though
  même si: even if; even though
  malgré tout: all the same; in spite of everything
  en dépit de: despite; in spite of
  quand même: all the same; anyway
  quoi qu'il en soit: be that as it may; in any case
  il n'en reste pas moins que: the fact remains that
  cela dit: that said; having said that
  de toute façon: anyway; in any case
  en tout cas: in any case; at any rate
  en effet: indeed; this is because (often best left out)
  en fait: in fact; actually
  à vrai dire: to tell the truth
  c'est-à-dire: that is; that is to say
  autrement dit: in other words
  à savoir: namely
  par exemple: for example; for instance
  entre autres: among other things
  en particulier: in particular
  y compris: including
  à cause de: because of
  en raison de: owing to; because of
  grâce à: thanks to
  étant donné que: given that; since
  dans la mesure où: in so far as
  d'autant plus que: all the more so because; especially as
  faute de: for lack of
  c'est pourquoi: that is why
  par conséquent: consequently; as a result
  si bien que: so that; with the result that
  du coup: so; as a result
  afin de: in order to
  afin que: so that
  de peur que: for fear that; in case
  à condition que: provided that; on condition that
  à moins que: unless
  au cas où: in case
  le cas échéant: if need be; where appropriate
  tant que: as long as
  dès que: as soon as
  au lieu de: instead of
  plutôt que: rather than
  en ce qui concerne: as regards; as far as… is concerned
  quant à: as for
  au sujet de: about; concerning
  par rapport à: compared with; in relation to
  en fonction de: depending on; according to
  dans le cadre de: as part of
  en tant que: as
  à cet égard: in this respect
  dans l'ensemble: on the whole
  en général: in general; as a rule
  dans une certaine mesure: to some extent
  en résumé: to sum up; in short
  en conclusion: in conclusion
  en fin de compte: in the end; ultimately
  tout compte fait: all things considered
  en un mot: in a word; in short
