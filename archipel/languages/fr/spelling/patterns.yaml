# For each rule, a regular expression in what was written, and what may have been meant (several with spaces between).
spelling-ending:
  letters:
    "(?<=..)aux$": als ails
    "(?<=[ae])ntement$": mment
spelling-by-ear:
  letters:
    "ct(?=ions?$)": x
    "x(?=ions?$)": ct
spelling-hyphen:
  letters:
    "^(dix|vingt|trente|quarante|cinquante|soixante)(?=deux|trois|quatre|cinq|six|sept|huit|neuf|dix)": "\\1-"
    "^(celui|celle|ceux|celles)(?=ci$|l[aà]$)": "\\1-"
