# How evidence becomes a level. A language may replace any of these in a choosing.yaml of its own.

# The least chance of an error for each level. `sure` also needs this chance that the first fix is right.
sure: 0.95
sure-fix: 0.92
likely: 0.7
question: 0.3

# The most that a fix which moves words is trusted.
moved-fix: 0.6

# Deep mode. A likely error is dropped if the model prefers the writer's words to every edit by `veto`. In a fluent
# text, what the model proposes needs `fluent-margin` to spare.
veto: 6
fluent-margin: 4
