title:
  en: Agreement of the past participle
  fr: Accord du participe passé
text:
  en: >-
    With être, the participle agrees with the subject: elles sont venues. With avoir, it never agrees with the subject,
    only with a direct object that stands before it: elles ont chanté, but les chansons qu'elles ont chantées. A
    reflexive verb agrees unless its pronoun is an indirect object: elle s'est lavée, but elle s'est lavé les mains.
  fr: >-
    Avec être, le participe s'accorde avec le sujet : elles sont venues. Avec avoir, il ne s'accorde jamais avec le
    sujet, mais seulement avec un complément d'objet direct placé avant lui : elles ont chanté, mais les chansons
    qu'elles ont chantées. Celui d'un verbe pronominal s'accorde, sauf si le pronom est complément indirect : elle s'est
    lavée, mais elle s'est lavé les mains.
examples:
  - wrong: Ma tante est arrivé.
    right: Ma tante est arrivée.
  - wrong: Elles ont chantées.
    right: Elles ont chanté.
