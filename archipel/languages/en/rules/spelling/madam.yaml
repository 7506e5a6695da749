group: spelling
type: spelling
topic: letters
automata:
  - id: madame-for-madam
    level: sure
    match:
      - (dear | sir|sirs or|and|"/"|",") word:@madame|mam not-before(PROPN[space!=line-break])
      - word:@madame or|"/" sir
    underline: word
    fix: Madam
    message: In an English letter, a woman whose name you don't know is addressed as “Madam”, not “{word}”.
    wrong: ["Dear Sir or [Madame → Madam],"]
    right: ["Dear Madame Duval,"]
