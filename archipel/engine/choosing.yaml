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

# The least chance that the spotter must give an error in a fluent text.
fluent-spotted: 0.97
# In deep mode, each point by which the judge's preference for the edit passes `even-preference` adds this to that
# chance, and each point under it takes as much away.
preference-weight: 0.1
even-preference: 2.5

# A text is plainly fluent if it could have this many more errors and still have under one in a hundred words.
plainly-fluent: 2.5

# A doubtful spelling may be the writer's own term. That is so if the speller gives it the chance `term` of being right,
# and either the text is plainly fluent, or it is repeated and is no slip away from a word as common as `common-word`.
# In such a text and far from any common word, it needs only to be repeated, or to have the lower chance.
common-word: 4
term: 0.12
term-in-fluent-text: 0.02
