# Traits of words whose pronunciation is not listed. A row is [pattern, values]; the first that matches at the start wins.
# `as-written` sees the capitals, and gives way only to a word listed with just these capitals.
# `otherwise` sees the word in lower case.
sound:
  part: first  # of a hyphenated word
  as-written:
    - ['1[18]\d\d(?!\d)', vowel consonant]  # eighteen hundred, or one thousand eight hundred
    - ['8|1[18](\d{3})*(?!\d)', vowel]
    - ['0', vowel consonant]
    - ['\d', consonant]
    - ['[AEFHILMNORSXaefhilmnorsx](?![^\W\d])(?!'')', vowel]  # the name of a letter
    - ['[A-Za-z](?![^\W\d])(?!'')', consonant]
    - ['[FHLMNRSX][B-DF-HJ-NP-TV-XZ]+s?(?![A-Za-z])', vowel]  # can only be spelt out
    - ['([HLMNX][B-DFGJKM-NP-TV-XZ]|R[B-DFGJ-NP-TV-XZ]|F[B-DF-HKMNPQSTV-XZ])[A-Z]+s?(?![A-Za-z])', vowel]  # no word starts so
    - ['U[B-DF-HJ-NP-TV-XZ]{2,}s?(?![A-Za-z])', consonant]
    - ['[FHLMNRSXU][A-Z]|[fhlmnrsx][A-Z]', vowel consonant]
  otherwise:
    - ['[fhlmnrsx][b-df-hj-np-tv-xz]*(?![^\W\d])', vowel consonant]
    - ['hour|hono|honest|heir', vowel]
    - ['herb|histor|hotel|homage|habitual|heroic|horrif|horrend|hyster|hispan|hypothe', vowel consonant]
    - ['eu|ew|onc?e$|unanim|uni(?![dmn])|u[bfklrstv][aeiou]|ukr', consonant]
    - ['uni|u[^aeiounp][aeiou]|ou[aei]|x|yt', vowel consonant]
    - ['[aeiouàâäéèêëîïôöœæ]', vowel]
    - ['[a-zç]', consonant]
    - ['', vowel consonant]
syllables:
  otherwise:
    - ['[^aeiouy]*[aeiouy]*[^aeiouy]*(e[sd]?)?$', '1']
    - ['[^aeiouy]*[aeiouy]+[^aeiouy]+[aeiouy]+([^aeiouy]+(e[sd]?)?)?$', '2']
    - ['', '3']
