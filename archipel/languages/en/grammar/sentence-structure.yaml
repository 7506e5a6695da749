title:
  en: Complete sentences
  fr: La phrase complète
text:
  en: >-
    Every sentence needs a subject and a verb, and the subject is given only once. Use it when there is no real
    subject: it is cold. Two complete sentences cannot be joined by a comma alone: use a full stop, a semicolon, or a
    word such as and, but or so.
  fr: >-
    Toute phrase a un sujet et un verbe, et le sujet n'est exprimé qu'une fois. Employez it quand il n'y a pas de vrai
    sujet : it is cold. Une virgule ne suffit pas à relier deux phrases complètes : mettez un point, un point-virgule
    ou un mot comme and, but ou so.
contrast:
  fr:
    en: >-
      French often repeats the subject ("mon frère, il...") and joins sentences with commas; written English does not.
    fr: >-
      Le français reprend volontiers le sujet (« mon frère, il… ») et enchaîne les phrases par des virgules ; pas
      l'anglais écrit.
examples:
  - wrong: I think is a good idea.
    right: I think it is a good idea.
  - wrong: My brother he plays the drums.
    right: My brother plays the drums.
  - wrong: They very kind.
    right: They are very kind.
  - wrong: The shop was closed, we went home.
    right: The shop was closed, so we went home.
