title:
  en: Agreement in the noun phrase
  fr: Accord dans le groupe nominal
text:
  en: >-
    The determiner, the noun and its adjectives all have the same gender and number. The plural -s and many feminine -e
    are silent, so listen to the determiner: after les, des or mes, every word of the phrase is plural. A noun's gender
    must be learnt with it; most nouns in -tion, -té and -ette are feminine, and most in -ment, -age and -eau masculine.
    A colour named after a thing (marron, orange) or made of two words (bleu clair) does not change.
  fr: >-
    Le déterminant, le nom et ses adjectifs ont le même genre et le même nombre. Le -s du pluriel et bien des -e du
    féminin sont muets : écoutez le déterminant. Après les, des ou mes, tous les mots du groupe sont au pluriel. Le
    genre s'apprend avec le nom ; la plupart des noms en -tion, -té et -ette sont féminins, et la plupart des noms en
    -ment, -age et -eau masculins. Une couleur tirée d'un nom (marron, orange) ou faite de deux mots (bleu clair) ne
    varie pas.
examples:
  - wrong: J'aime les petite rue calme.
    right: J'aime les petites rues calmes.
  - wrong: Il a trouvé un solution.
    right: Il a trouvé une solution.
