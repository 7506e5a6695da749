# The first years: the forms of words, with no questions.
version: 1
level: likely
disable: [typography]
