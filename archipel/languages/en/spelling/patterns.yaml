# For each rule, a regular expression in what was written, and what may have been meant (several with spaces between).
spelling-hyphen:
  letters:
    "^(twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)(?=one|two|three|four|five|six|seven|eight|nine|first|second|third|fifth|ninth)": "\\1-"
    "^(self|well|ex)(?=[a-z]{4})": "\\1-"
    "^(part|full)(?=time$)": "\\1-"
    "^(old|good|open|high|low|long|short|first|second)(?=fashioned|looking|minded|tech|term|class|hand$)": "\\1-"
    "^([tx])(?=shirts?$|rays?$)": "\\1-"

spelling-by-ear:
  letters:
    "(?<=...)ie$": y
