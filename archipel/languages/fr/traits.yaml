# Whether a word calls for elision and liaison. A row is [pattern, values]; the first that matches at the start wins.
# `as-written` sees the capitals, and `otherwise` sees the word in lower case. Both values mean that usage varies.
sound:
  part: first  # of a hyphenated word
  as-written:
    - ['\d', vowel consonant]
    - ['[^\W\d](?![^\W\d]|'')(?<![aày])', vowel consonant]  # the name of a letter
    - ['[A-Z]{2}|[HYW]', vowel consonant]  # acronyms and names
  otherwise:
    - ['héroï|héraldi|hallucin|halein|haltèr|hameçon|harmoni|haliéu|halog|hawa|hellén|hélic|hélium', vowel]
    - ['hiatus|hyène|ouate|ouistiti|handicap|oui$|ouï|hélas|halo|hind|ululer|holo|hacktiv', vowel consonant]
    # An aspirate h.
    - - >-
        h(?:a(?!b[iî]|giog|dron)|â|aï|eaume|enn|éri[sx]s|ern|éron|éros|ers|être|eurt|éraut|éler|èl|i[bcdfkp](?!po|ern)|iérar|iss|ij|it|ip[ -]|obb|och|ock|ol[dl]|omard|ongr|ont|oquet|ord|ors|ot(?:te|$|-)|ou|ub|uch|u[eé]|uit(?!r)|ul|um(?:er|e$|ent$|ait)|un|upp|ur|uss|utt|ug|ome$|ood|ool|eav|ead|igh)
      - consonant
    - ['onz|uhlan', consonant]
    - ['y$|yeux', vowel]
    - ['[aeiouàâäéèêëîïôöùûœæh]', vowel]
    - ['[a-zç]', consonant]
    - ['', vowel consonant]
