title: Prepositions of time
text: >-
  Use at for clock times, night and feasts; on for days and dates; in for months, seasons, years and parts of the
  day. Use none before next, last, this and every. For says how long, during says when, by gives a deadline, and
  until gives the end of something that lasts.
contrast:
  fr: >-
    "Pendant" before a length of time is for. "Le lundi" is on Mondays, and "le matin" is in the morning.
examples:
  - wrong: The shop is closed in Sunday.
    right: The shop is closed on Sunday.
  - wrong: We moved here on July.
    right: We moved here in July.
  - wrong: I slept during ten hours.
    right: I slept for ten hours.
