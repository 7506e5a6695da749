title:
  en: Prepositions of time
  fr: Les prépositions de temps
text:
  en: >-
    Use at for clock times, night and feasts; on for days and dates; in for months, seasons, years and parts of the
    day. Use none before next, last, this and every. For says how long, during says when, by gives a deadline, and
    until gives the end of something that lasts.
  fr: >-
    Employez at pour l'heure, la nuit et les fêtes ; on pour les jours et les dates ; in pour les mois, les saisons,
    les années et les moments de la journée. N'en mettez pas devant next, last, this et every. For indique la durée,
    during le moment, by une échéance et until la fin de ce qui dure.
contrast:
  fr:
    en: >-
      "Pendant" before a length of time is for. "Le lundi" is on Mondays, and "le matin" is in the morning.
    fr: >-
      « Pendant » devant une durée se dit for. « Le lundi » se dit on Mondays, et « le matin » in the morning.
examples:
  - wrong: The shop is closed in Sunday.
    right: The shop is closed on Sunday.
  - wrong: We moved here on July.
    right: We moved here in July.
  - wrong: I slept during ten hours.
    right: I slept for ten hours.
