title: The attribute
text: >-
  After être, devenir, sembler, paraître and rester, an adjective takes the gender and number of the subject. With a
  masculine and a feminine subject together, it is masculine plural. A polite vous for one person keeps the singular:
  vous êtes prête.
examples:
  - wrong: Ces valises sont lourd.
    right: Ces valises sont lourdes.
  - wrong: Elle semble content.
    right: Elle semble contente.
