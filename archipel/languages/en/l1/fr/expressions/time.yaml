title: Time, place and quantity
expressions:
  de nos jours: nowadays; these days
  à l'heure actuelle: at present; currently
  en ce moment: at the moment
  pour l'instant: for the time being; for now
  à ce moment-là: at that moment; then
  à l'époque: at the time; in those days
  à l'avenir: in future; in the future
  à partir de maintenant: from now on
  jusqu'à présent: so far; until now
  tout de suite: straight away; at once
  tout à l'heure: a moment ago (past); in a little while (future)
  tout à coup: suddenly; all of a sudden
  tout le temps: all the time
  de temps en temps: from time to time; now and then
  la plupart du temps: most of the time
  en même temps: at the same time
  à la fois: both; at the same time
  à temps: in time
  à l'heure: on time
  en avance: early
  en retard: late
  tôt ou tard: sooner or later
  petit à petit: little by little; gradually
  au fur et à mesure: as one goes along; gradually
  du jour au lendemain: overnight
  à long terme: in the long term
  à court terme: in the short term
  au bout de deux ans: after two years
  il y a deux ans: two years ago
  depuis deux ans: for two years (with the present perfect)
  d'ici lundi: by Monday
  un jour sur deux: every other day
  quinze jours: two weeks; a fortnight
  tous les jours: every day
  toute la journée: all day
  hier soir: last night; yesterday evening
  ce soir: tonight; this evening
  la veille: the day before
  le lendemain: the next day
  à plein temps: full-time
  à temps partiel: part-time
  il était une fois: once upon a time
  encore une fois: once again
  être en train de: to be doing (the continuous form)
  être sur le point de: to be about to
  venir de faire: to have just done
  à l'étranger: abroad
  à la campagne: in the country
  au bord de la mer: at the seaside
  en plein air: in the open air; outdoors
  dans le monde entier: all over the world
  en face de: opposite
  à côté de: next to
  tout droit: straight on
  sur place: on the spot; on site
  à l'envers: upside down; inside out; back to front
  à peu près: about; roughly
  plus ou moins: more or less
  au moins: at least
  en moyenne: on average
  pas du tout: not at all
  tout à fait: quite; absolutely
  à peine: hardly; barely
