title: -é, -er or -ez
text: >-
  These endings sound alike, so try vendre in the verb's place. If vendu fits, as after avoir and être, write -é. If
  vendre fits, as after a preposition or another verb, write -er. If vendez fits, with the subject vous, write -ez.
examples:
  - wrong: Nous avons danser.
    right: Nous avons dansé.
  - wrong: Il faut fermé la porte.
    right: Il faut fermer la porte.
  - wrong: Vous parler vite.
    right: Vous parlez vite.
