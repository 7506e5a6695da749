# How `archipel build spotter` makes the small spotter.
base: {name: distilbert/distilroberta-base, revision: fb53ab8802853c8e4fbdbcd0529f21fc6f459b2b}

# What is kept of it, to fit in 40 MB: pieces of the vocabulary, and neurons in each feed-forward layer.
pieces: 20000
neurons: 1536
# What it reads in place of a character. The last stands for inline code.
read-as: {“: '"', ”: '"', ‘: "'", "\uFFFC": X}

# The adapters' rank, and how many of the lower layers have none.
rank: 32
frozen-layers: 1

treebank: ewt  # ESLSpok is learners' speech, and has errors of its own
clean-paragraphs: 2500
# An essay of the rest of REALEC is used only if it has so many corrections in 100 words.
least-corrections: 6

# Each stage is one pass over a share of some sources, while the learning rate goes from one rate to the other.
#   own            the essays named with --essays
#   written        the model-written essays
#   completed      the REALEC essays whose marking was completed
#   rest           the other REALEC essays
#   made-up        the treebank, with the errors of judge/training.yaml put in
#   spoilt-essays  the corrected form of own and written essays, with those errors put in
#   native, clean  the treebank and the folder named with --clean-text, as they are
stages:
  made-up:
    rates: [0.001, 0.001]
    shares: {made-up: 1, rest: 0.9, written: 0.2, native: 0.15, clean: 0.3}
  marked:
    rates: [0.001, 0.0007]
    shares: {own: 1, written: 0.25, completed: 1, rest: 0.2, native: 0.2, clean: 0.2}
  marked-again:
    rates: [0.0007, 0.00035]
    shares: {own: 1, written: 0.7, rest: 0.25, native: 0.25, clean: 0.25}
  last:
    rates: [0.00035, 0]
    shares: {own: 1, written: 0.7, completed: 0.2, rest: 0.1, native: 0.25, clean: 0.3}
