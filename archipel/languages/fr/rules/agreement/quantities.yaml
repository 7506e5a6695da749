version: 1
group: agreement
type: agreement
topic: noun-phrase-agreement
classes:
  counted: >-
    ami amie animal année arbre article bateau bâtiment bonbon cadeau chanson chat chien chose client copain copine
    élève enfant erreur étudiant exemple exercice famille faute femme fille film fleur fruit garçon habitant homme idée
    jouet jour langue légume lettre livre magasin maison mot musée oiseau personne photo problème question restaurant
    touriste vêtement ville visiteur voiture
automata:
  - id: plural-after-quantity
    match: quantity:(beaucoup|trop|assez|combien|plein|tant|peu) de|d' noun:@NOUN[counted number!=plur] not-before(<adjectival>)
    underline: noun
    fix: "{noun number=plur}"
    message: After “{quantity} de”, a noun for things that you can count is plural.
    wrong: ["Il y a beaucoup de [voiture → voitures] ici."]
    right: ["Il a beaucoup de courage."]
