connectives: Mots de liaison
everyday: Vie quotidienne
idioms: Expressions imagées et proverbes
letters: Lettres et courriels
opinions: Opinion et argumentation
time: Temps, lieu et quantité
