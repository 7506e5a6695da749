title: Au, aux, du and des
text: >-
  À and de join the articles le and les: au, aux, du, des. They do not join la or l', nor the pronouns le and les: à
  la gare, de l'hôtel, j'essaie de le voir.
examples:
  - wrong: Elle parle à les élèves.
    right: Elle parle aux élèves.
  - wrong: Il revient de le stade.
    right: Il revient du stade.
