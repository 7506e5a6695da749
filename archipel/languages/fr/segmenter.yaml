# How French is cut into tokens and sentences. Lists are words with spaces between them.

# Split off the start or the end of a word, in any case: l'|école, viendra|-t-il.
clitics-before: "l' d' j' m' t' s' n' c' ç' qu' jusqu' lorsqu' puisqu' quoiqu'"
clitics-after: >-
  -je -tu -il -elle -on -nous -vous -ils -elles -ce -t-il -t-elle -t-on -t-ils -t-elles -moi -toi -lui -leur -le -la -les
  -y -en -m'en -t'en -ci -là
# Words that look as if they held a clitic, and stay whole.
whole-words: >-
  c'est-à-dire rendez-vous garde-à-vous chez-moi chez-toi chez-nous celui-ci celui-là celle-ci celle-là ceux-ci ceux-là
  celles-ci celles-là qu'en-dira-t-on m'as-tu-vu je-ne-sais-quoi
ordinal-endings: e es er ers re res ère ères ème èmes eme ième nd nde

# These keep their full stop, as do initials and letters with stops between them (S.N.C.F.).
# One that is listed in lower case may also be written with capitals.
abbreviations:
  never-final: M MM mme mmes mlle Dr Pr Mgr Mr cf c.-à-d p.-s n.b env av apr bd resp
  may-be-final: etc ibid j.-c al éd coll janv févr avr juil oct nov déc tél hab pp Inc Jr St
  before-a-number: p fig vol art chap ch n no réf min max t v sept
# Capital letters that are words, and so no initials.
not-initials: À

# With a capital, these show that a new sentence begins after an abbreviation or a line break.
openers: >-
  à ainsi alors après au aujourd'hui avec bref c' car ce cela cependant ces cet cette comme dans depuis des donc elle
  elles en enfin ensuite et il ils j' je l' la le les leur lorsque ma mais merci mes mon nous on or par pendant pour
  pourquoi pourtant puis quand sa ses si son tous tout tu un une vous

# A line that ends with one of these goes on in the next.
never-last: >-
  le la les un une des du de au aux à en dans sur pour par avec sans et ou mais que qui dont ce cet cette ces mon ma mes
  sa ses est sont ont je il ils ne se

# Regular expressions for a whole line, in any case, without the punctuation at its end.
greetings:
  - (m(on|a|es) )?(très )?(chers?|chères?|bonjour|bonsoir|salut|coucou)(,? (?!(je|tu|il|nous|vous|comment|ça|merci)\b)(?![jc]['’])[\w./'’&-]+){0,5}
  - (madame|monsieur|mesdames|messieurs|mademoiselle)(,? (madame|monsieur|messieurs|l[ae] \w+))?
closings:
  - (bien |très )?(cordialement|amicalement|sincèrement|respectueusement|affectueusement)
  - (avec )?(toutes )?(mes |nos )?(meilleures |sincères )?(amitiés|salutations)( distinguées)?
  - (gros(ses)? )?(bisous|bises)|à (très )?bientôt|à demain|au revoir|bien à (toi|vous)|merci( beaucoup| d['’]avance)?
