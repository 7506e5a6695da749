pass: Prepositional phrases.
automata:
  - id: prepositional-phrase
    match:
      - "(UNIT[acts-as=ADP] | ADP{1,2}) noun:@NP[case!=object word!=qui|quoi|il lemma!=lequel]"
      - "after(NOUN|ADJ|PROPN) noun:@NP[first.word=du|des|de|d']"
    build: PP
    head: noun
    examples: ["Il dort [dans la cuisine].", "Voici le chien [du voisin]."]
