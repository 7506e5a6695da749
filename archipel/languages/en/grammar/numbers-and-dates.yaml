title: Numbers and dates
text: >-
  Hundred, thousand and million take no -s and no of after a number: two million people, but millions of people. A
  measure before a noun is singular: a ten-minute walk. Write dates as 5 May or May 5, and times as 7.30 or 7:30.
contrast:
  fr: >-
    English uses a point for decimals (3.5) and a comma for thousands (3,500), and writes no "h" in times.
examples:
  - wrong: The city has two millions of inhabitants.
    right: The city has two million inhabitants.
  - wrong: It is a five-stars hotel.
    right: It is a five-star hotel.
  - wrong: The parcel weighs 3,5 kilos.
    right: The parcel weighs 3.5 kilos.
  - wrong: We start at 7 h 30.
    right: We start at 7:30.
