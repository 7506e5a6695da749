# All of the grammar, with questions where the meaning decides.
version: 1
level: question
disable: [typography]
