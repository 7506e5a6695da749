title: Words that are easily confused
text: >-
  Some words sound alike: their, there and they're; to and too; then and than; lose and loose. Others are close in
  meaning: you lend to somebody and borrow from somebody; you teach a pupil and learn a lesson; you earn a salary
  and win a prize.
contrast:
  fr: >-
    One French verb often has two English ones: "apprendre", "gagner", "rappeler", "dire", "laisser".
examples:
  - wrong: Can you borrow me your pen?
    right: Can you lend me your pen?
  - wrong: My uncle learnt me to fish.
    right: My uncle taught me to fish.
  - wrong: Don't loose your ticket.
    right: Don't lose your ticket.
  - wrong: Please remember me to call her.
    right: Please remind me to call her.
