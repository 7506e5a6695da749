title:
  en: Numbers and dates
  fr: Les nombres et les dates
text:
  en: >-
    Hundred, thousand and million take no -s and no of after a number: two million people, but millions of people. A
    measure before a noun is singular: a ten-minute walk. Write dates as 5 May or May 5, and times as 7.30 or 7:30.
  fr: >-
    Hundred, thousand et million ne prennent ni -s ni of après un nombre : two million people, mais millions of
    people. Une mesure placée avant un nom reste au singulier : a ten-minute walk. Les dates s'écrivent 5 May ou May
    5, et les heures 7.30 ou 7:30.
contrast:
  fr:
    en: >-
      English uses a point for decimals (3.5) and a comma for thousands (3,500), and writes no "h" in times.
    fr: >-
      L'anglais met un point avant les décimales (3.5) et une virgule entre les milliers (3,500), et n'écrit pas de
      « h » dans les heures.
examples:
  - wrong: The city has two millions of inhabitants.
    right: The city has two million inhabitants.
  - wrong: It is a five-stars hotel.
    right: It is a five-star hotel.
  - wrong: The parcel weighs 3,5 kilos.
    right: The parcel weighs 3.5 kilos.
  - wrong: We start at 7 h 30.
    right: We start at 7:30.
