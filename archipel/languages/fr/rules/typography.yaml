version: 1
group: typography
type: spelling
topic: typography
automata:
  - id: oe-ligature
    level: sure
    enabled: no  # keyboards lack œ, and much edited text does without it
    match: word:@[lemma=sœur|cœur|œuf|bœuf|œil|œuvre|œuvrer|vœu|nœud|chœur|mœurs|manœuvre|manœuvrer|œillet|fœtus|belle-sœur|demi-sœur|chef-d'œuvre|main-d'œuvre|écœurer|rancœur spelled=*oe* shape=lower]
    fix: "{word replace=oe>œ}"
    message: In “{word}”, the o and the e are written as one letter, œ.
    wrong: ["Voici ma [soeur → sœur]."]
    right: ["Voici un coefficient."]

  - id: hyphen-in-question
    type: punctuation
    match:
      - >-
        <sentence-start> (où|quand|comment|pourquoi|combien|que|qu' | [lemma=quel] NOUN)? <ne>? (me|m'|te|t'|se|s'|le|la|les|l'|y|en)?
        verb:VERB[form=finite] pronoun:@je|tu|il|elle|on|nous|vous|ils|elles not-before(<before-verb> <finite>) before(ANY* "?")
      - verb:est pronoun:@ce before(<que> | qui) before(ANY* "?")
    unless:
      - why: a t is needed too
        is: {verb: "[spelled=*a|*e]", pronoun: il|elle|on}
        example: Où va il ?
      - why: the verb has its subject already
        preceded-by: (NP[case!=object word!=que|qu'] <before-verb>)
        is: {pronoun: ce}
        example: Qui est ce que tu vois ?
    underline: verb..pronoun
    fix: "{verb}-{pronoun}"
    message: A subject pronoun after its verb is joined to it by a hyphen.
    wrong: ["Où [vas tu → vas-tu] ?", "[Est ce → Est-ce] que tu viens ?"]
    right: ["Tu vas bien ?", "Quel est ce bruit ?"]

  - id: t-in-question
    type: punctuation
    level: sure
    match: verb:VERB[form=finite person=3 spelled=*a|*e] pronoun:@-il|-elle|-on
    fix: "{verb}-t{pronoun}"
    message: Between “{verb}” and its pronoun, -t- keeps the two vowels apart.
    wrong: ["Où [va-il → va-t-il] ?"]
    right: ["Où est-il ?"]

  - id: opening-capital
    enabled: no  # the items of a French list are often sentences in lower case
    type: capitals
    match: START word:@[shape=lower sentence!=fragment|closing DET|PRON] before(ANY* <finite>)
    fix: "{word shape=capital}"
    message: A sentence starts with a capital letter.
    wrong: ["Il pleut. [nous → Nous] restons ici."]
    right: ["Il pleut, nous restons ici."]
