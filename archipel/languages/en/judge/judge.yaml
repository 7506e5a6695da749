# The language models that deep mode has a head for, the default first. The automata's margins are chosen for it.
models:
  FacebookAI/roberta-base: {family: roberta, megabytes: 500, head: head-roberta.npz}
  distilbert/distilbert-base-uncased: {family: distilbert, megabytes: 270, head: head-distilbert.npz}

# Alternatives are compared only where the head's doubt reaches least-doubt. Its log-odds, times doubt-weight, then
# count towards the automaton's margin.
least-doubt: 0.15
doubt-weight: 1.25

# The first `rank` suggestions of a likely finding are ranked again; each place down the list costs `rank-cost`.
rank: 4
rank-cost: 2
