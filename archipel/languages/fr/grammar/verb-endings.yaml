title:
  en: -é, -er or -ez
  fr: -é, -er ou -ez
text:
  en: >-
    These endings sound alike, so try vendre in the verb's place. If vendu fits, as after avoir and être, write -é. If
    vendre fits, as after a preposition or another verb, write -er. If vendez fits, with the subject vous, write -ez.
  fr: >-
    Ces terminaisons se prononcent de la même façon : remplacez le verbe par vendre. Si vendu convient, comme après
    avoir et être, écrivez -é. Si vendre convient, comme après une préposition ou un autre verbe, écrivez -er. Si vendez
    convient, avec le sujet vous, écrivez -ez.
examples:
  - wrong: Nous avons danser.
    right: Nous avons dansé.
  - wrong: Il faut fermé la porte.
    right: Il faut fermer la porte.
  - wrong: Vous parler vite.
    right: Vous parlez vite.
