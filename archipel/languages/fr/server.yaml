# See ../en/server.yaml.
tags:
  fr-FR: any
  fr-BE: any
  fr-CA: any
  fr-CH: any

example: |-
  Mon week-end à Nantes

  Samedi, ma cousine est venu me chercher à la gare. Nous avons visité le château et mangé des crêpes délicieux.

  Ses amis habite près du fleuve. Je voudrais vraimment y retourner !
