# Where the network's chance of an error is under this, no edit is worked out.
least-chance: 0.3
# The least chance of being the right one, for a first suggestion and for a further one.
least-fix: 0.4
least-other-fix: 0.15
# In deep mode, the judge's own automata are tried only where the network's chance reaches this.
least-for-judge: 0.25
