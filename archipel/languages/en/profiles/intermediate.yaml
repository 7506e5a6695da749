# All of the grammar, with questions where the meaning decides. The finer points of layout are left out.
version: 1
level: question
disable: [typography]
