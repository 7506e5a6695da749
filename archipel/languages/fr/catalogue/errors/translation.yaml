what-catalogue: "catalogue traduit inconnu"
what-entry: "entrée inconnue"
ambiguous-entry: "précisez de laquelle il s’agit : {names}"
