principal-parts:
  form=base: base verbale
  form=third: 3e personne
  form=past: prétérit
  form=participle: participe passé
  form=ing: forme en -ing
voices:
  active: ACTIF
  passive: PASSIF (seulement quand le verbe a un complément d'objet)
tenses:
  present-simple: Présent simple
  present-continuous: Présent en be + -ing
  present-perfect: Present perfect
  present-perfect-continuous: Present perfect en be + -ing
  past-simple: Prétérit
  past-continuous: Prétérit en be + -ing
  past-perfect: Past perfect (plus-que-parfait)
  past-perfect-continuous: Past perfect en be + -ing
  future-simple: Futur simple
  future-continuous: Futur en be + -ing
  future-perfect: Futur antérieur
  future-perfect-continuous: Futur antérieur en be + -ing
  future-with-going-to: Futur proche
  conditional: Conditionnel présent
  conditional-continuous: Conditionnel en be + -ing
  conditional-perfect: Conditionnel passé
  conditional-perfect-continuous: Conditionnel passé en be + -ing
other-forms:
  imperative: Impératif
  infinitive: Infinitif
  gerund-and-participles: Gérondif et participes
defective:
  can: Un modal a la même forme à toutes les personnes, et n'a ni infinitif ni participe.
  beware: Ce verbe ne s'emploie qu'à l'impératif et à l'infinitif.
notes:
  lie: Lied signifie « mentir ». Au sens d'« être couché », les formes sont lay et lain ; voir « lie down ».
  hang: Hanged ne s'emploie que pour la pendaison.
  bear: Born ne s'emploie que pour la naissance (she was born in May) ; sinon le participe est borne.
  stative: C'est un verbe d'état, donc ses formes en be + -ing sont rares.
  intransitive: Ce verbe n'a pas de passif.
