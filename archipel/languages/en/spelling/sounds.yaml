# How English is written by ear. Two spellings with the same key sound much alike.
# A change here needs the speller to be built again.
vowels: aeiouy
keyboard: [qwertyuiop, asdfghjkl, zxcvbnm]

# A regular expression and its sound. At each place in a word the first one that fits is taken; other letters stand
# for themselves, and a sound that is repeated counts once. C is the sound of "chin", S of "shin" and T of "thin".
spellings:
  # Silent letters
  "^[kgp]n": n
  "^wr|^rh": r
  "^ps": s
  "^who": ho
  "wh": w
  "m[bn](?=s?$)": m
  "gn(?=s?$|ed$|er|ing|ment)": n
  "(?<=[ao])l(?=k)|(?<=a)l(?=f|m$)|(?<=ou)l(?=d)": ""
  "(?<=s)t(?=le|en)": ""
  "(?<=..[^aeiou])e(?=$|ly$|ments?$|ful|less|ness)": ""
  "(?<=..[^aeiouscxzgh])e(?=s$)": ""
  "(?<=.[pkfsh])ed$": t
  "(?<=..[^aeiotd])ed$": d
  "(?<=[^aeioul])le(?=[sd]?$)": el
  # Consonants
  "(?<=.)(?:ss?|t|s?c|sh)i(?=[aou]|en)": S
  "xi(?=o)": kS
  "t(?=ur[aei]|ual)|t?ch(?![rln])": C
  "sch": sk
  "sh": S
  "th": T
  "ph": f
  "s?c(?=[eiy])|z": s
  "que(?=s?$)": k
  "c?qu": kw
  "ch|ck|c|q": k
  "x": ks
  "gue(?=s?$)|gu(?=[aei])|^gh": g
  "d?g(?=[ey]|i(?!ng|r|v))|dj": j
  # Vowels
  "[ao]ugh(?=t)|ough": o
  "eigh|aigh|a[iy]|ey(?!s?$)": a
  "igh|ee|ea|ie|ei|ey|(?<=.)y": i
  "ous$": es
  "our(?=s?$|ite|ful)|[aou]r(?=s?$)|(?<=[^aeiour])re$|[iu]r(?![aeiouyr])": er
  "oo|ew|eu|ue$|ui(?=[tcs])": u
  "eau|oa|o[uw]|a[uw]|oe$": o

# The same sounds from the dictionary's pronunciations, for words such as "enough" that no rule reads right.
pronunciations:
  "[ˈˌː. ]": ""
  "tʃ|ʧ": C
  "dʒ|ʤ": j
  "ʃ|ʒ": S
  "θ|ð": T
  "ŋ(?=[kgɡ])": n
  "ŋ": ng
  "ɡ": g
  "z": s
  "ɹ": r
  "ɫ": l
  "j(?=[uʊə])": ""
  "j": y
  "ɔɪ": oi
  "eɪ|æ|ɑː?(?=[rɹ])": a
  "aɪ|ɪ": i
  "oʊ|əʊ|aʊ|ɑ|ɒ|ɔ": o
  "ʌ|ʊ": u
  "ɝ|ɚ|ɜː?[rɹ]?": er
  "ɛ|ə": e
