pass: Subjects that stand straight before their verb.
automata:
  - id: pronoun-subject
    match:
      - "@NP[word=je|j'|tu|il|ils|on]"
      - "not-after(ADP | et|ou|ni) @NP[word=elle|elles] <its-verb>"
      - "after(et|ou) <clause-start> @NP[word=elle|elles] <its-verb>"
      - "not-after(<que> | dont|où|et|mais|puis|comment|pourquoi) <clause-start> @NP[word=nous|vous] <its-verb>"
      - "<clause-start> @NP[word=nous] before(<before-verb> VERB[form=finite person=1|2])"
      - "<clause-start> @NP[word=vous] before(<before-verb> VERB[form=finite person=2])"
      - "not-after(ADP) @NP[word=ça|cela|ceci] <its-verb>"
    set: {role: subject}
    examples: ["[Nous] vous attendons."]
    right: ["Voilà ce que nous dit Paul."]

  - id: simple-subject
    match: "<clause-start> @NP[size=simple case!=object|subject word!=qui|que|qu'|dont|où|quoi|plupart first.lemma!=quel] <its-verb>"
    unless:
      - why: the verb may agree with what is counted, as in dont la moitié sont
        preceded-by: dont before(NP[collective])
    set: {role: subject}
    examples: ["[Le prix] monte."]
