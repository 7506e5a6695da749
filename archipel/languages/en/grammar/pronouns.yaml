title:
  en: Pronouns
  fr: Les pronoms
text:
  en: >-
    Use I, he, she, we and they for the subject, and me, him, her, us and them after a verb or a preposition. Things
    are it or they. Use myself, yourself and so on when the subject and the object are the same person, and each other
    when people do something to one another.
  fr: >-
    Employez I, he, she, we et they comme sujets, et me, him, her, us et them après un verbe ou une préposition. Les
    choses se reprennent par it ou they. Employez myself, yourself, etc. quand le sujet et le complément sont la même
    personne, et each other pour une action réciproque.
contrast:
  fr:
    en: >-
      Things have no gender in English. Many French verbs with "se" take no pronoun: relax, concentrate, feel, get up,
      meet.
    fr: >-
      Les choses n'ont pas de genre en anglais. Beaucoup de verbes pronominaux se traduisent sans pronom : relax,
      concentrate, feel, get up, meet.
examples:
  - wrong: My cousin and me took the night train.
    right: My cousin and I took the night train.
  - wrong: I love this town because she is quiet.
    right: I love this town because it is quiet.
  - wrong: They did the work theirselves.
    right: They did the work themselves.
  - wrong: I cannot concentrate myself here.
    right: I cannot concentrate here.
