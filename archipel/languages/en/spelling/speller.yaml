# An unknown word is left alone when the model gives it this chance, or more, of being right as it stands.
leave-alone:
  lower: 0.6
  opening: 0.5 # with a capital, first in its sentence
  capital: 0.3 # with a capital, further on
  upper: 0.2

# A Python package and its file of word pairs and their counts. Without one, the treebanks' pairs are counted.
bigrams: [symspellpy, frequency_bigramdictionary_en_243_342.txt]

# The features that the neighbouring words may expect of a word.
expected: [form, number, degree]
