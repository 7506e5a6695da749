principal-parts:
  form=infinitive: infinitif
  form=gerund: participe présent
  form=participle: participe passé
voices:
  active: ACTIF
  passive: PASSIF (seulement quand le verbe a un complément d'objet direct)
tenses:
  present: Présent
  perfect-pass-compos: Passé composé
  imperfect: Imparfait
  pluperfect: Plus-que-parfait
  past-historic-pass-simple: Passé simple
  past-anterior: Passé antérieur
  future: Futur simple
  future-perfect: Futur antérieur
  conditional: Conditionnel présent
  conditional-perfect: Conditionnel passé
  present-subjunctive: Subjonctif présent
  perfect-subjunctive: Subjonctif passé
  imperfect-subjunctive: Subjonctif imparfait
  pluperfect-subjunctive: Subjonctif plus-que-parfait
other-forms:
  imperative: Impératif
  infinitive: Infinitif
  gerund-and-participles: Gérondif et participes
notes:
  takes-etre takes-either: Après être, le participe s'accorde avec le sujet. Les tables donnent le masculin ; le féminin prend un e.
  takes-either: Avec un complément d'objet direct, ce verbe se conjugue avec avoir.
