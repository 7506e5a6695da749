# French speakers' misspellings (model-written): under each rule, the right word and its wrong spellings.
spelling-french-pattern:
  abbreviation: abreviation
  address: adress adresse
  advantage: avantage
  adventure: aventure
  aggressive: agressive agressif
  alcohol: alcool
  apartment: appartment appartement
  author: autor
  authority: autority
  baggage: bagage
  bank: banque
  character: caracter caractere
  choice: choise
  comfortable: confortable
  company: compagny compagnie
  comparison: comparaison
  dance: danse
  department: departement
  development: developpement developement developpment
  dictionary: dictionnary
  enemy: ennemy
  environment: environnement environement
  example: exemple
  exercise: exercice
  function: fonction
  future: futur
  government: gouvernment gouvernement governement
  group: groupe
  guard: gard
  honest: honnest
  hospital: hopital
  independent: independant
  language: langage
  lesson: leçon
  literature: litterature
  marriage: mariage
  medicine: medecine
  member: membre
  method: methode
  mirror: miror miroir
  movement: mouvement
  music: musique
  object: objet
  passenger: passager
  person: personn personne
  personal: personnal
  problem: probleme
  professional: professionnal professionnel proffessional
  project: projet
  reasonable: raisonable reasonnable
  recommend: recommand
  resources: ressources
  responsible: responsable
  responsibility: responsability
  society: societe
  subject: sujet subjet
  success: succes
  syrup: sirop
  system: systeme
  traditional: traditionnal
  traffic: trafic
  virtue: vertue
spelling-french-ear:
  another: anozer
  brother: brozer
  happy: appy
  holiday: oliday
  house: ouse
  hungry: ungry
  husband: usband
  mother: mozer
  nothing: nossing nofing
  something: somesing
  that: zat
  the: ze
  thing: fing
  this: zis
  together: togezer
  weather: weazer
  with: wiz wis
  without: wizout
