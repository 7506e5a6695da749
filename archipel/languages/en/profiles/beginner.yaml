# The first years: the forms of words. No questions, since they use grammatical terms.
version: 1
level: likely
disable: [tenses, word-choice, sentences, punctuation, typography]
