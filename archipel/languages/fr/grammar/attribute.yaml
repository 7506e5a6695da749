title:
  en: The attribute
  fr: Accord de l'attribut
text:
  en: >-
    After être, devenir, sembler, paraître and rester, an adjective takes the gender and number of the subject. With a
    masculine and a feminine subject together, it is masculine plural. A polite vous for one person keeps the singular:
    vous êtes prête.
  fr: >-
    Après être, devenir, sembler, paraître et rester, l'adjectif prend le genre et le nombre du sujet. Avec un sujet
    masculin et un sujet féminin, il se met au masculin pluriel. Le vous de politesse garde le singulier : vous êtes
    prête.
examples:
  - wrong: Ces valises sont lourd.
    right: Ces valises sont lourdes.
  - wrong: Elle semble content.
    right: Elle semble contente.
