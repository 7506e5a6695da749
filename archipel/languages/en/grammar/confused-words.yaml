title:
  en: Words that are easily confused
  fr: Les mots que l'on confond
text:
  en: >-
    Some words sound alike: their, there and they're; to and too; then and than; lose and loose. Others are close in
    meaning: you lend to somebody and borrow from somebody; you teach a pupil and learn a lesson; you earn a salary
    and win a prize.
  fr: >-
    Certains mots se ressemblent : their, there et they're ; to et too ; then et than ; lose et loose. D'autres sont
    proches par le sens : lend (prêter) et borrow (emprunter) ; teach (enseigner) et learn (apprendre) ; earn (gagner
    un salaire) et win (gagner un prix).
contrast:
  fr:
    en: >-
      One French verb often has two English ones: "apprendre", "gagner", "rappeler", "dire", "laisser".
    fr: >-
      Un verbe français en a souvent deux en anglais : « apprendre », « gagner », « rappeler », « dire », « laisser ».
examples:
  - wrong: Can you borrow me your pen?
    right: Can you lend me your pen?
  - wrong: My uncle learnt me to fish.
    right: My uncle taught me to fish.
  - wrong: Don't loose your ticket.
    right: Don't lose your ticket.
  - wrong: Please remember me to call her.
    right: Please remind me to call her.
