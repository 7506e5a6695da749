title:
  en: Prepositions of place
  fr: Les prépositions de lieu
text:
  en: >-
    Use in for towns, countries and closed spaces, on for surfaces and public transport, and at for a point or an
    activity (at the door, at school). Movement takes to or into, but you arrive in a town and at a building. Home and
    abroad take no to.
  fr: >-
    Employez in pour les villes, les pays et les espaces fermés, on pour les surfaces et les transports en commun, at
    pour un point ou une activité (at the door, at school). Le déplacement demande to ou into, mais on dit arrive in
    pour une ville et arrive at pour un bâtiment. Home et abroad s'emploient sans to.
contrast:
  fr:
    en: >-
      "À" and "en" serve both for where you are and where you go; English has in or at for the first and to for the
      second.
    fr: >-
      « À » et « en » servent pour le lieu où l'on est et celui où l'on va ; l'anglais a in ou at pour le premier, to
      pour le second.
examples:
  - wrong: She lives at Toulouse.
    right: She lives in Toulouse.
  - wrong: We are going in Italy.
    right: We are going to Italy.
  - wrong: They arrived to the airport.
    right: They arrived at the airport.
  - wrong: Let's go to home.
    right: Let's go home.
