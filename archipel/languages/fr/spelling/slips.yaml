# The kinds of misspelling that the speller is trained on. A kind has a share, and regular expressions with what may be
# written in their place (several with spaces between; _ is nothing). A made misspelling has one to three of them.
accent-left-out:
  share: 16
  write: {"[éèê]": e, "[âà]": a, "[îï]": i, "ô": o, "[ûùü]": u, "ç": c, "ë": e, "œ": oe e}
accent-wrong:
  share: 9
  write:
    "é": è ê
    "è": é ê
    "ê": è é
    "(?<=[^aeiou])e(?=[^aeiounm]|[nm][aeiou])(?!s$)": é è
    "(?<=[^aeiou])a(?=[tcmlp])": â
    "(?<=[^aeiou])o(?=[tmnl])": ô
    "i(?=[tm])": î
    "u(?=[tm])": û
double-left-out:
  share: 16
  write: {'([bcdfglmnprst])\1': '\1', "cqu": qu}
double-added:
  share: 13
  write: {'(?<=[aeiouyé])([cdflmnprt])(?=[aeiouyérl])': '\1\1', "[èê]([lnt])(?=e)": 'e\1\1', "(?<=[aeiou])s(?=[aeiou])": ss}
vowel-by-ear:
  share: 16
  write:
    "e?au": o au eau
    "(?<![aeo])[oô](?![uinmy])": au
    "[ae]i(?![nl])": è é e ai ei
    "[èê]": ai e
    "é(?!e?s?$)": ai
    "en(?=[^aeiouyén])(?!t$)|(?<=m)en(?=t$)": an
    "an(?=[^aeiouyén])": en
    "[ae]m(?=[bp])": am em an en
    "(?:[ae]?i|y)n(?![aeiouyén])": in ain ein
    "(?<=[io])m(?=[bp])": n
    "y": i
    "(?<=[^aeiou])i(?=[^aeiou])": y
    "œu|ue(?=il)": eu
    "oi": oa oua
    "(?<=[aeu])ill": y il
    "[ae]mment$": ament ement amment emment
consonant-by-ear:
  share: 16
  write:
    "ph": f
    "ff?": ph
    "(?<![cps])h|(?<=c)h(?=[rl])": _
    "^(?=[aeiou])": h
    "t(?=[aeéo])": th
    "c?qu": k c q
    "c(?=[aou])": k qu
    "(?<![sc])c(?=[eiéè])|ç": s ss
    "ss(?=[eiéè])|sc(?=[eiéè])": c s ss sc
    "(?<![s])s(?=[eiéè])": c
    "(?<=[aeiouéè])s(?=[aeiouéè])": z
    "z(?!$)": s
    "t(?=i[oea])": s ss c
    "x(?=[aeioué])|cc(?=[eiéè])|xc": x ks cc ct xc
    "ct(?=ion)": x
    "g(?=[eiéè])|ge(?=[ao])": j g
    "j": g
    "gu(?=[eiéè])": g
    "g(?=[ao])": gu
    "gn": ni
    "ch": sh
vowel-misheard:
  share: 5
  write: {"ou": u o, "(?<![aeoqg])u": ou, "eu": e u, "on(?![aeioun])": an, "[ae]n(?![aeioun])": on in, "é": i, "(?<![aeou])i": e}
silent-letter:
  share: 12
  write:
    "(?<=...)e$": _
    "(?<=..[aeiounrè])[tdsxp]$": _ t d s
    "(?<=..[lrciué])$": e
    "(?<=..[iuo])$": t s
    "(?<=..)e(?=ment|ri?[ae])": _
    "(?<=[iué])(?=ment)": e
    "(?<=[a-z])[pm](?=[tn])": _
# These are made only in a sentence, where the neighbours show what was meant.
agreement:
  share: 22
  in-context: yes
  write: {"(?<=...)[sx]$": _, "(?<=...)(?<!m)ent$": e, "ée?s?$": é er, "(?<=..)e[rz]$": é, "aient$": ait}
typing:
  share: 12
  write: {"(?<=.)[a-z](?=.)": _, "(?<=.)([a-zé])([a-zé])": '\2\1', "(?<=[^aeiou])[aeiou](?=.)": a e i o u, "(?<=.[aeiou])(?=[^aeiou])": n r i u s}
