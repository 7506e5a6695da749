version: 1
group: homophones
type: homophone
topic: homophones
patterns:
  third-person: (il|ils|on | not-after(ADP) elle|elles)
  noun-subject: <sentence-start> (DET ADJ? NOUN[!time] | PROPN)
  participle: "[any-reading form=participle]"
automata:
  - id: se-for-ce
    match:
      - (<third-person> | <ne>) word:@ce [could=VERB]
      - (qui | <noun-subject>) word:@ce [any-reading form=finite person=3] not-before(<before-verb> <finite>)
      - word:@ce [any-reading VERB could!=NOUN|ADJ|ADV|PRON lemma!=être|pouvoir|devoir|sembler|faire|dire]
    underline: word
    fix: se
    message: Before a verb, the reflexive pronoun (as in “je me…”) is written “se”.
    wrong: ["Elle [ce → se] couche tard.", "Il faut [ce → se] laver.", "Le chat [ce → se] cache."]
    right: ["Ce sont mes amis.", "Ce livre est neuf."]

  - id: ce-for-se
    match:
      - word:@se (qui|dont | <que> | [could=NOUN could!=VERB|PRON known=yes] | [usually=ADJ could!=VERB] [could=NOUN])
      - <sentence-start> word:@se (<ne> | sont|sera|serait not-before(<inverted>))
      - <sentence-start> word:@se [could=NOUN] ADJ? <before-verb> <finite>
      - after(dans|avec|sur|chez|sous|pendant) word:@se [could=NOUN]
    underline: word
    fix: ce
    message: “Se” only goes with a reflexive verb. The word that points at something is “ce”.
    wrong: ["J'aime [se → ce] film.", "Dis-moi [se → ce] que tu veux.", "[Se → Ce] sont mes amis."]
    right: ["Il se porte bien.", "Se sont-ils vus ?"]

  - id: s-est
    match:
      - (<third-person> <ne>? | <ne>) word:(@c' est | @ces|ses|sais) <adverb>{0,2} <participle>
      - <noun-subject> word:(@c' est | @ces|ses) <adverb>{0,2} VERB[form=participle]
    underline: word
    fix: s'est
    message: This is a reflexive verb in the past (as in “je me suis…”), written “s'est”.
    wrong: ["Il [c'est → s'est] trompé.", "Elle [ses → s'est] levée."]
    right: ["Pour elle c'est fini."]
    priority: 1

  - id: c-est
    match:
      - (<sentence-start> | mais|car | <que>) word:@ces|ses (un|une|le|la|les|l'|mon|ma|ton|ta|moi|toi|lui|pour|à|pas)
      - <sentence-start> word:@ces|ses <adverb>{0,2} [usually=ADJ number=sing] before(<sentence-end>)
      - <sentence-start> word:(@s' est) not-before(<inverted> | <adverb>{0,2} VERB[form=participle])
      - word:(@s' est) (un|une|le|la|mon|ma|ton|ta|moi|toi|lui) not-before([time])
    underline: word
    fix: c'est
    message: This means “cela est”, so it is written “c'est”.
    wrong: ["[Ces → C'est] un bon film.", "[S'est → C'est] facile."]
    right: ["S'est-il levé ?"]

  - id: ses-for-c-est
    match: (ADP | VERB[form=finite lemma!=être]) word:(@c'|s' est) [usually=NOUN number=plur number!=sing]
    underline: word
    fix: [ses, ces]
    message: A plural noun needs a determiner, “ses” (his, her) or “ces” (these).
    wrong: ["Il joue avec [c'est → ses|ces] amis."]
    right: ["Je crois que c'est vrai."]

  - id: ces-before-la
    level: sure
    match: word:@ses ADJ? NOUN -ci|-là
    underline: word
    fix: ces
    message: With “-ci” or “-là” you point at something, so the determiner is “ces”.
    wrong: ["Je préfère [ses → ces] livres-là."]
    right: ["Il range ses livres là."]

  - id: ses-for-ces
    match: NP[role=subject person=3 number=sing word!=on|ça|cela] <before-verb> VERB{1,2} ADP? word:@ces thing:NOUN[own] before(<sentence-end>)
    ask: {pattern: means, phrase: "{word} {thing}", meaning: "ses {thing} à lui, à elle"}
    underline: word
    fix: ses
    message: “Ces” points at things. If they belong to the subject, write “ses”.
    wrong: ["Elle écrit à [ces → ses] parents."]
    right: ["Elle connaît ces parents d'élèves."]

  - id: ca-for-sa
    match:
      - word:@sa (<clitic> | <ne> | [any-reading form=finite could!=NOUN|ADJ] | est|fait | <sentence-end>)
    underline: word
    fix: ça
    message: “Sa” needs a noun after it. The word that means “cela” is “ça”.
    wrong: ["Comment [sa → ça] va ?", "J'aime [sa → ça]."]
    right: ["Sa marche est lente."]

  - id: sa-for-ca
    match: word:@ça [usually=NOUN gender=fem number=sing could!=VERB shape=lower]
    underline: word
    fix: sa
    message: Before a noun this is the possessive (you could say “ma”), written “sa”.
    wrong: ["Il aime [ça → sa] mère."]
    right: ["Ça marche."]
classes:
  own: parents grands-parents devoirs mains dents cheveux yeux pieds bras jambes clés affaires lunettes amis
