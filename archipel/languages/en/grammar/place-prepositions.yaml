title: Prepositions of place
text: >-
  Use in for towns, countries and closed spaces, on for surfaces and public transport, and at for a point or an
  activity (at the door, at school). Movement takes to or into, but you arrive in a town and at a building. Home and
  abroad take no to.
contrast:
  fr: >-
    "À" and "en" serve both for where you are and where you go; English has in or at for the first and to for the
    second.
examples:
  - wrong: She lives at Toulouse.
    right: She lives in Toulouse.
  - wrong: We are going in Italy.
    right: We are going to Italy.
  - wrong: They arrived to the airport.
    right: They arrived at the airport.
  - wrong: Let's go to home.
    right: Let's go home.
