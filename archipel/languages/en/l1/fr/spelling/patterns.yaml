# For each rule, a regular expression in what was written, and what may have been meant (several with spaces between).
# After a change under `letters` the word must be spelt right; after one under `sounds` it need only sound right.
spelling-french-pattern:
  letters:
    # Endings
    "ique(?=s?$)": ic ical
    "iquement$": ically
    "(?<=..)ie$": y
    "ité$|itée$": ity
    "ités$": ities
    "aire$": ary ar
    "oire$": ory
    "eur(?=s?$)": or er our
    "eux$|euse$": ous
    "if(?=s?$)": ive
    "(?<=is[mt])e(?=s?$)": ""
    "(?<=[iu])el(?:le)?(?=$|ly$)": al
    "(?<=[nr])el(?:le)?(?=$|ly$)": al
    "(?<=..)(?:(?<=[mpn])|(?<=[ncsr]t)|(?<=[ai]l)|(?<=ph)|(?<=[ns]d))e(?=s?$)": ""
    "(?<=[dstl])an(?=ces?$|t(?:s|ly)?$|cy$)": en
    "(?<=[nptshy])ement(?=s?$|al)": ment
    "(?<=ns)able$": ible
    "ci(?=al|el)": ti
    "(?<=n)se(?=s?$|d$)": ce
    "ence(?=s?$)": ense
    # Double letters
    "(?<=o)nn(?=[aei])": n
    "(?<=elo)pp|(?<=^a)pp(?=art)": p
    "(?<=^li)tt(?=[eé]ra)": t
    "(?<=^re)ss(?=[oe])": s
    "(?<=^a)d(?=res)": dd
    "(?<=^a)g(?=res|rav)": gg
    "(?<=^a)b(?=r[eé]v)": bb
    "(?<=^ma)r(?=i[ae])|(?<=^mi)r(?=o)|(?<=^ca)r(?=ot)": rr
    "(?<=^tra)f(?=ic)|(?<=^co)f(?=e)": ff
    "(?<=^co)t(?=on)|(?<=^commi)t(?=e)": tt
    # Roots
    "(?<=^ex)e(?=mpl)": a
    "(?<=co)n(?=fort)": m
    "ou(?=vern|vem)": o
    "(?<=^lan)g(?=ag)": gu
    "(?<=^f)o(?=nction)|(?<=^pron)o(?=nc)": u ou
    "(?<=^proj)e(?=t)|(?<=[bs]j)e(?=t)|(?<=^eff)e(?=t)|(?<=^confl)i(?=t)|(?<=^contr)a(?=t)": "\\g<0>c"
    "^su(?=jet)": sub
    "^a(?=v[ae]nt)": ad
    "^c(?=aract)": ch
    "(?<=^me)c(?=ani)": ch
    "^r(?=ythm)": rh
    "(?<=^med)e(?=cin)": i
    "(?<=^recomm)a(?=nd)": e
    "(?<=^exerci)c": s
    "(?<=^conne|^refle)x(?=ion)": ct
    "(?<=^)d[eé]s(?=a[gpv])": dis
    "^[eé]s?(?=t[ru]|p[ae]c)": s
    "(?<=^comp)agn": an
    "(?<=^env)ironne": iron

spelling-french-ear:
  sounds:
    "s|z|(?<![a-z])[fdv]|f$": th
    "t(?!h)": th
    "^(?=[aeiou])": h
    "^h": ""
    "(?<=[aeiou])(?=[aeiou])": h
    "(?<=[^aeiou])i(?=[^aeiou]{1,2}e?$)": ee
    "(?<!t)ch": sh
    "ou": oo w
