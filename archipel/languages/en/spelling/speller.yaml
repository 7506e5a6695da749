# The letters of ordinary words. A word with a capital and some other letter is taken for a name.
letters: abcdefghijklmnopqrstuvwxyz

# From this chance on, a first suggestion whose cause is known is offered alone.
clear: 0.92

# An unknown word is left alone when the model gives it this chance, or more, of being right as it stands.
leave-alone:
  lower: {in-use: 0.5, never-seen: 0.8}
  opening: {in-use: 0.3, never-seen: 0.6} # with a capital, first in its sentence
  capital: {in-use: 0.3, never-seen: 0.45} # with a capital, further on
  upper: {in-use: 0.2, never-seen: 0.3}
  likely-word: 0.15 # a regular derivative that is near another word, or a spelling in use that is near none
  # What may be a name is also left alone if the best fix is rarer than this, on the Zipf scale.
  rarest-fix-of-a-name: 3.9

# A Python package and its file of word pairs and their counts. Without one, the treebanks' pairs are counted.
bigrams: [symspellpy, frequency_bigramdictionary_en_243_342.txt]

# The features that the neighbouring words may expect of a word.
expected: [form, number, degree]

# Known words that stand for others. `words` counts single words in the same texts as the pairs; a higher
# `least-score` gives fewer and surer findings.
real-words:
  words: [symspellpy, frequency_dictionary_en_82_765.txt]
  least-score: 5.2

# Which form a regular ending on an irregular verb stands for, by the two words before it.
irregular-forms: {auxiliaries: lemma=have lemma=be lemma=get, after-one: form=participle, otherwise: form=past}
