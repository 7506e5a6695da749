# How French is written by ear. Two spellings with the same key sound much alike.
# A change here needs the speller to be built again.
vowels: aeiouyAIOU
keyboard: [azertyuiop, qsdfghjklm, wxcvbn]

# The notation is explained in the English file of this name. A, I and O are the nasal vowels of "an", "in" and "on",
# U is "ou", S is "ch". The key forgets what learners hardly hear: é, è, e and eu are one, as are s and z, and a
# semi-vowel is its vowel.
spellings:
  # Endings
  "(?<=..)(?:e[rzt]|ers|ets|aient)$": e
  "(?<=..)(?<![gq]u)(?<=[aiouéû])es?$|(?<=..)(?<![aeiou])es?$|(?<=[gq]u)es?$": ""
  "ss$": s
  "(?<=[nm])[cgtdp]?s?$|(?<=.[aeiouyéèêâîôûr])(?:[tdp]s?|[sx])$|(?<=[bcfgklq])s$": ""
  # Nasal vowels
  "oin(?![aeiouyéèêîn])": UI
  "(?<=[iyé])en(?=s?$)|(?<=[vt]i)en(?=t$|dr)": I
  "e(?=mment$)": a
  "(?:[ae]?[iî]|y|u)(?:n(?![aeiouyéèêëâîïônh])|m(?=[bp]|s?$))": I
  "[ae](?:n(?![aeiouyéèêëâîïônh])|m(?=[bp]))": A
  "o(?:n(?![aeiouyéèêëâîïônh])|m(?=[bp]|s?$))": O
  # Vowels
  "(?:ue|œu?|oe|eu|e)il(?:l|(?=s?$))": ei
  "ail(?:l|(?=s?$))": ai
  "ill": i
  "e?au": o
  "o[iîê]|oy(?![aeioué])": Ua
  "oy": Uai
  "[ae]y(?=[aeioué])": ei
  "o[uùû]|oo|w": U
  "[ae][iîy]|(?:œ|oe|e)[uû]|œ|æ|ee": e
  "y": i
  # Consonants
  "ph": f
  "b(?=[st])": p
  "(?<=^i)ll": l
  "ch(?=[rln])|c?qu?|ck": k
  "s?ch|sh": S
  "h": ""
  "cc(?=[eiyéèê])|xc(?=[eiyéèê])|x": ks
  "s?c(?=[eiyéèêî])|ç|z|(?<=[^s])t(?=i(?:on|el|al|eu|en[ct]))": s
  "c": k
  "gu(?=[eiyéèêao])": g
  "ge(?=[aoâ])|g(?=[eiyéèêî])": j
  "gn": ni

pronunciations:
  "ɑ̃": A
  "ɛ̃|œ̃": I
  "ɔ̃": O
  "ʃ": S
  "ʒ": j
  "ʁ": r
  "ɡ(?=z)": k
  "ɡ": g
  "ɲ": ni
  "ŋ": ng
  "z": s
  "j": i
  "u|w": U
  "y|ɥ": u
  "ɔ": o
  "ɑ": a
  "ɛ|ə|ø|œ": e
