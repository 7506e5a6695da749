title: Agreement in the noun phrase
text: >-
  The determiner, the noun and its adjectives all have the same gender and number. The plural -s and many feminine -e
  are silent, so listen to the determiner: after les, des or mes, every word of the phrase is plural. A noun's gender
  must be learnt with it; most nouns in -tion, -té and -ette are feminine, and most in -ment, -age and -eau masculine.
  A colour named after a thing (marron, orange) or made of two words (bleu clair) does not change.
examples:
  - wrong: J'aime les petite rue calme.
    right: J'aime les petites rues calmes.
  - wrong: Il a trouvé un solution.
    right: Il a trouvé une solution.
