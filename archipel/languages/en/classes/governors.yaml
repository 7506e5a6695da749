# Words whose own preposition is also one of time or place. After them it says nothing of when or where.

governs-on:
  about: 'Words that take on: depend on July'
  words: >-
    advance advice agree article attack ban base book border click comment compliment concentrate count crack
    decide depend dependent descend discount documentary drop effect embargo emphasis essay expert fall focus hole idea
    impact influence information insist keen land lecture limit opinion pressure put reflect rely report
    research restriction sanction shame shine spend switch tax turn view war waste work

governs-in:
  about: 'Words that take in: believe in Monday'
  words: >-
    believe change decrease fall increase interest interested invest involve involved part participate result rise role
    specialise specialize

governs-at:
  about: 'Words that take at: look at the sky'
  words: aim angry bad gaze glance good laugh look point shout smile stare surprised throw
