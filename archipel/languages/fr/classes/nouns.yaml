collective:
  about: Nouns of quantity, after which the verb may agree with the complement
  category: NOUN
  words: >-
    plupart majorité minorité moitié tiers quart partie nombre dizaine douzaine quinzaine vingtaine trentaine quarantaine
    cinquantaine soixantaine centaine millier million milliard foule multitude groupe ensemble totalité série quantité
    infinité reste tas poignée bande % pourcent pourcentage proportion total maximum minimum couple type genre sorte espèce peu
time:
  about: Nouns that make a phrase of time with no preposition
  category: NOUN
  words: >-
    matin midi après-midi soir nuit jour journée soirée matinée semaine week-end mois an année été hiver automne printemps
    fois heure minute moment instant temps lendemain veille siècle lundi mardi mercredi jeudi vendredi samedi dimanche
    janvier février mars avril mai juin juillet août aout septembre octobre novembre décembre début fin
calendar:
  about: Days and months, which follow a number in a date
  category: NOUN
  words: >-
    lundi mardi mercredi jeudi vendredi samedi dimanche janvier février mars avril mai juin juillet août aout septembre
    octobre novembre décembre
bare-object:
  about: Nouns that follow avoir with no article
  category: NOUN
  words: faim soif peur froid chaud raison tort mal envie besoin sommeil honte hâte lieu confiance rendez-vous cours tendance horreur droit recours accès affaire pitié
takes-clause:
  about: Nouns that a clause with que can spell out (l'idée que…)
  category: NOUN
  words: fait idée impression preuve certitude sensation sentiment espoir crainte nouvelle conviction hypothèse condition chance signe
