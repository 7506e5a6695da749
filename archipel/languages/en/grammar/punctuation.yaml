title:
  en: Punctuation
  fr: La ponctuation
text:
  en: >-
    A sentence ends with a full stop, a question mark or an exclamation mark. Put no space before a punctuation mark,
    and one space after it. An indirect question ends with a full stop. Quotation marks touch the words that they
    enclose.
  fr: >-
    Une phrase se termine par un point, un point d'interrogation ou un point d'exclamation. Ne mettez pas d'espace
    avant un signe de ponctuation, et mettez-en une après. Une question indirecte se termine par un point. Les
    guillemets sont collés aux mots qu'ils encadrent.
contrast:
  fr:
    en: >-
      French puts a space before ? ! : and ; and uses « ». English has no such space, and uses “ ” or ‘ ’.
    fr: >-
      Le français met une espace avant ? ! : et ; et emploie « ». L'anglais ne met pas cette espace et emploie “ ” ou
      ‘ ’.
examples:
  - wrong: Are you ready ?
    right: Are you ready?
  - wrong: She said « hello » and sat down.
    right: She said “hello” and sat down.
  - wrong: I wonder where he is?
    right: I wonder where he is.
