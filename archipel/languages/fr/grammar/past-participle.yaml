title: Agreement of the past participle
text: >-
  With être, the participle agrees with the subject: elles sont venues. With avoir, it never agrees with the subject,
  only with a direct object that stands before it: elles ont chanté, but les chansons qu'elles ont chantées. A
  reflexive verb agrees unless its pronoun is an indirect object: elle s'est lavée, but elle s'est lavé les mains.
examples:
  - wrong: Ma tante est arrivé.
    right: Ma tante est arrivée.
  - wrong: Elles ont chantées.
    right: Elles ont chanté.
