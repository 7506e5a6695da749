version: 1
group: homophones
type: homophone
topic: homophones
patterns:
  plural-subject: >-
    (ils | not-after(ADP) elles | before([clause-start]) (DET[number=plur] | NUM[number=plur]) ADJ{0,2} [NOUN|ADJ|PROPN !time] ADJ? PP{0,2} |
    before([clause-start]) NP et (PROPN | DET NOUN) | [number=plur] qui)
  own-verb: <before-verb> [any-reading form=finite person=3 number=sing usually=VERB form!=participle]
automata:
  - id: ont-for-on
    match:
      - <plural-subject> <before-verb> word:@on not-before(<own-verb>)
      - not-after(<que> | si|où|et|ou|dont|quand|lorsque|comme) after(NOUN|PRON) l' word:@on <adverb>{0,2} VERB[form=participle form!=finite]
    underline: word
    fix: ont
    message: After a plural subject this is the verb “avoir” (you could say “avaient”), written “ont”.
    wrong: ["Elles [on → ont] soif.", "Les loups [on → ont] des dents.", "Mes amis [on → ont] fait un gâteau."]
    right: ["Les gâteaux, on les aime.", "Tous les jours on mange ici."]

  - id: on-for-ont
    match: (<sentence-start> | SCONJ | <que> | où|mais|et|","|puis|alors) word:@ont <own-verb>
    underline: word
    fix: "on"
    message: This is the subject of the verb (you could say “il”), so it is written “on”.
    wrong: ["[Ont → On] va au parc.", "Je crois [qu'ont → qu'on] a gagné."]
    right: ["Ils sont venus et ont fait du café."]

  - id: sont-for-son
    match:
      - (ils | not-after(ADP) elles | <ne> | se) word:@son
      - <plural-subject> <clitic>? word:@son not-before(<adverb>? ADJ{0,2} [could=NOUN number!=plur usually=NOUN])
      - <sentence-start> DET[number=plur] [NOUN|ADJ|PROPN !time]{1,3} (et ADJ|NOUN | PP{1,2})? word:@son
      - <sentence-start> NP[number=plur] <que> <subject> <before-verb> VERB{1,2} word:@son <adverb>? [usually=ADJ] before(<sentence-end>)
      - <sentence-start> ce word:@son des|les|mes|tes|ses|nos|vos|leurs|eux
    unless:
      - why: son opens a noun phrase
        followed-by: <adverb>? [number=sing]{1,2} <before-verb> VERB[form=finite word!=a|est]
        example: Les enfants son frère les aime.
    underline: word
    fix: sont
    message: After a plural subject this is the verb “être” (you could say “étaient”), written “sont”.
    wrong: ["Ils [son → sont] partis.", "Mes clés [son → sont] sur la table.", "Les filles [son → sont] parti."]
    right: ["Il montre aux enfants son vélo.", "Ce son est grave."]

  - id: son-for-sont
    match: (<sentence-start> | ADP | VERB <adverb>?) word:@sont ADJ? [any-reading NOUN number=sing usually=NOUN]
    unless:
      - in-a-subordinate-clause
      - why: it may be the verb of an earlier plural subject
        contains: {word: "after(VERB[form=participle number!=sing] <adverb>?)"}
        example: Les deux hommes arrêtés sont frère et sœur.
    underline: word
    fix: son
    message: Before a noun this is the possessive (you could say “mon”), written “son”.
    wrong: ["Il promène [sont → son] chien.", "[Sont → Son] frère est là."]
    right: ["Ils sont médecins."]
