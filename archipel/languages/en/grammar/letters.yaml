title:
  en: Letters and emails
  fr: Les lettres et les courriels
text:
  en: >-
    Open a formal letter with Dear Sir or Madam and close it with Yours faithfully. If you know the name, write Dear
    Ms or Dear Mr and the surname, and close with Yours sincerely. To a friend, write Hi or Dear and the first name,
    and close with Best wishes or Love. The first sentence starts with a capital.
  fr: >-
    Ouvrez une lettre officielle par Dear Sir or Madam et terminez-la par Yours faithfully. Si vous connaissez le nom,
    écrivez Dear Ms ou Dear Mr suivi du nom de famille, et terminez par Yours sincerely. À un ami, écrivez Hi ou Dear
    et le prénom, et terminez par Best wishes ou Love. La première phrase prend une majuscule.
contrast:
  fr:
    en: >-
      Dear is not affectionate, unlike "cher". The long French closing formula becomes two words.
    fr: >-
      Dear n'a rien d'affectueux, contrairement à « cher ». La longue formule de politesse française se réduit à deux
      mots.
examples:
  - wrong: I write to ask about your courses.
    right: I am writing to ask about your courses.
  - wrong: I look forward to hear from you.
    right: I look forward to hearing from you.
  - wrong: Your sincerely,
    right: Yours sincerely,
