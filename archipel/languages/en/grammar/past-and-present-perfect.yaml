title:
  en: Past simple and present perfect
  fr: Prétérit et present perfect
text:
  en: >-
    Use the past simple for a finished time: yesterday, last year, in 2015, two days ago. Use the present perfect for
    what began in the past and still goes on, or matters now. For gives the length of time (for two years); since
    gives the starting point (since May).
  fr: >-
    Employez le prétérit pour un moment révolu : yesterday, last year, in 2015, two days ago. Employez le present
    perfect pour ce qui a commencé dans le passé et dure encore, ou compte maintenant. For indique la durée (for two
    years) ; since le point de départ (since May).
contrast:
  fr:
    en: >-
      The "passé composé" looks like the present perfect but is usually a past simple. The present with "depuis"
      becomes a present perfect.
    fr: >-
      Le passé composé ressemble au present perfect, mais se traduit le plus souvent par un prétérit. Le présent avec
      « depuis » devient un present perfect.
examples:
  - wrong: I have seen her yesterday.
    right: I saw her yesterday.
  - wrong: We live here since 2019.
    right: We have lived here since 2019.
  - wrong: He has played the cello since six years.
    right: He has played the cello for six years.
