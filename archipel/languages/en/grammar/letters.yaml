title: Letters and emails
text: >-
  Open a formal letter with Dear Sir or Madam and close it with Yours faithfully. If you know the name, write Dear
  Ms or Dear Mr and the surname, and close with Yours sincerely. To a friend, write Hi or Dear and the first name,
  and close with Best wishes or Love. The first sentence starts with a capital.
contrast:
  fr: >-
    Dear is not affectionate, unlike "cher". The long French closing formula becomes two words.
examples:
  - wrong: I write to ask about your courses.
    right: I am writing to ask about your courses.
  - wrong: I look forward to hear from you.
    right: I look forward to hearing from you.
  - wrong: Your sincerely,
    right: Yours sincerely,
