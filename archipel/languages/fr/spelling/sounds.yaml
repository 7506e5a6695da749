# How French is written by ear. The notation is explained in the English file of this name.
vowels: aeiouy
keyboard: [azertyuiop, qsdfghjklm, wxcvbn]
spellings:
  "(?<=..)(es?|[stdx])$": ""
  "ph": f
  "ch": S
  "h": ""
  "s?c(?=[eiy])|z|t(?=ion)": s
  "qu?|c": k
  "gu(?=[ei])": g
  "ge(?=[ao])|g(?=[eiy])": j
  "e?au": o
  "[ae]i": e
  "y": i
pronunciations:
  "ʃ": S
  "ʒ": j
  "ʁ": r
  "ɡ": g
  "z": s
  "ɔ": o
  "ɛ|ə": e
