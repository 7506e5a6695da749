# Runs of words that act as one word of a category. The longest match wins.
DET: [a lot of, lots of, plenty of, a few, a little, a couple of, a great deal of, a good deal of, a number of,
  a great many, a good many, a bit of, a little bit of, loads of, quite a few]
ADP: [according to, ahead of, along with, apart from, as for, as opposed to, as well as, aside from, away from,
  because of, by means of, close to, contrary to, due to, except for, in accordance with, in addition to, in case of,
  in charge of, in favor of, in favour of, in front of, in place of, in regard to, in relation to, in response to,
  in spite of, in terms of, in view of, instead of, next to, on account of, on behalf of, on top of, out of,
  outside of, owing to, prior to, rather than, regardless of, such as, thanks to, together with, up to,
  with regard to, with respect to]
SCONJ: [as far as, as if, as long as, as soon as, as though, even if, even though, in case, in order that,
  provided that, so long as, so that]
ADV: [a bit, a little bit, a lot, above all, after all, all of a sudden, as a matter of fact, as a result, as usual,
  as well, at all, at first, at last, at least, at once, by the way, first of all, for example, for instance,
  from time to time, in addition, in conclusion, in fact, in general, in other words, in particular, more or less,
  no longer, now and then, of course, on the contrary, on the one hand, on the other hand, once again, so far,
  sooner or later]
PRON: [each other, no one, one another]
