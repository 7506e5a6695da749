# Runs of words that act as one word of a category, with a space between tokens. The longest match wins.
DET: [beaucoup de, "beaucoup d'", peu de, "peu d'", trop de, "trop d'", assez de, "assez d'", tant de, "tant d'",
  combien de, "combien d'", plein de, "plein d'", autant de, "autant d'"]
ADP: [à cause de, à côté de, à partir de, à travers, afin de, "afin d'", au cours de, au lieu de, au sein de, autour de,
  "d' après", en face de, face à, grâce à, lors de, par rapport à, près de, quant à]
SCONJ: [afin que, "afin qu'", alors que, "alors qu'", avant que, "avant qu'", bien que, "bien qu'", dès que, "dès qu'",
  parce que, "parce qu'", pendant que, "pendant qu'", pour que, "pour qu'", tandis que, "tandis qu'", même si,
  après que, "après qu'", depuis que, "depuis qu'"]
ADV: [à nouveau, à peine, à peu près, à présent, à la fois, au moins, au plus, bien sûr, bien entendu, "d' abord", "d' ailleurs",
  "d' accord", "d' habitude", de nouveau, de plus en plus, de moins en moins, de temps en temps, du moins, du tout,
  en effet, en fait, en général, en outre, en particulier, en partie, en revanche, non plus, par ailleurs, par exemple,
  par contre, par la suite, petit à petit, peu à peu, plus ou moins, quand même, sans cesse, sans doute, tout à coup,
  tout à fait, tout de même, tout de suite, un peu, a priori, a posteriori, a fortiori, a contrario, a minima, a cappella]
PRON: [quelque chose, autre chose, tout le monde, "n' importe qui", "n' importe quoi"]
