title: Past simple and present perfect
text: >-
  Use the past simple for a finished time: yesterday, last year, in 2015, two days ago. Use the present perfect for
  what began in the past and still goes on, or matters now. For gives the length of time (for two years); since
  gives the starting point (since May).
contrast:
  fr: >-
    The "passé composé" looks like the present perfect but is usually a past simple. The present with "depuis"
    becomes a present perfect.
examples:
  - wrong: I have seen her yesterday.
    right: I saw her yesterday.
  - wrong: We live here since 2019.
    right: We have lived here since 2019.
  - wrong: He has played the cello since six years.
    right: He has played the cello for six years.
