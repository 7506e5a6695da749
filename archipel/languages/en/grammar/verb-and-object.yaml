title:
  en: The verb and its object
  fr: Le verbe et son complément d'objet
text:
  en: >-
    The direct object is the person or thing that the action falls on: in "she found the keys", the keys are what she
    found. It comes straight after its verb. Adverbs and phrases of place or time go after the object, unless the
    object is very long.
  fr: >-
    Le complément d'objet direct est la personne ou la chose sur laquelle porte l'action : dans « she found the
    keys », the keys est ce qu'elle a trouvé. Il suit immédiatement son verbe. Les adverbes et les compléments de lieu
    ou de temps viennent après lui, sauf s'il est très long.
contrast:
  fr:
    en: >-
      French lets words come between the two ("j'aime beaucoup ce film"); English does not.
    fr: >-
      Le français accepte des mots entre les deux (« j'aime beaucoup ce film ») ; l'anglais non.
examples:
  - wrong: I like very much this song.
    right: I like this song very much.
  - wrong: He left in the car his wallet.
    right: He left his wallet in the car.
  - wrong: She speaks fluently Spanish.
    right: She speaks Spanish fluently.
