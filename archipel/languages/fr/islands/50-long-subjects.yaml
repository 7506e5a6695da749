pass: Subjects with complements, and subjects joined by et.
patterns:
  nominal: NP[size=simple case!=object word!=qui|que|qu'|dont|où|quoi first.lemma!=quel]
  aside: '"(" [word!=")"]{1,12} ")"'
  complement: (CCONJ? PP | ADP? NUM | NP[PROPN first.category=PROPN] | CCONJ? ADV{0,2} <adjectival> | ADP VERB[form=infinitive] | <aside>)
  inside: '[form!=finite !PUNCT|CCONJ|SCONJ word!=qui|que|qu''|dont|où]'
  relative: (qui|que|qu'|dont|où <inside>{0,5} <finite> <inside>{0,8}? not-before([form=participle]))
  apposition: '"," (ADP|ADJ[in!=NP] | VERB[form=participle|gerund] | NOUN) [form!=finite word!=","]{0,20} ","'
  plain-complement: (PP | ADV{0,2} <adjectival> | <aside>)
automata:
  - id: subject-with-speaker
    match: "<clause-start> (first:@<nominal> et moi | first:@moi et <nominal>) <its-verb>"
    build: NP
    head: first
    set: {role: subject, size: coordinated, person: 1, number: plur, gender: masc|fem}
    examples: ["[Paul et moi] partons."]

  - id: subject-with-hearer
    match: "<clause-start> (first:@<nominal> et toi | first:@toi et <nominal>) <its-verb>"
    build: NP
    head: first
    set: {role: subject, size: coordinated, person: 2, number: plur, gender: masc|fem}
    examples: ["[Paul et toi] partez."]

  - id: feminine-subjects
    match: "<clause-start> first:@NP[size=simple gender=fem gender!=masc !PRON] et NP[gender=fem gender!=masc first.category=DET|PROPN] <its-verb>"
    build: NP
    head: first
    set: {role: subject, size: coordinated, person: 3, number: plur}
    examples: ["[Ma mère et ma tante] partent."]

  - id: coordinated-subject
    match: >-
      <clause-start> first:@NP[size=simple !PRON] ((PP[first.word=de|du|des|d'] | <adjectival>){0,3} et NP[first.category=DET] |
      ("," NP[!PRON]){0,3} et NP[first.category=DET|PROPN]) <plain-complement>{0,3} <its-verb>
    build: NP
    head: first
    set: {role: subject, size: coordinated, person: 3, number: plur, gender: masc|fem}
    examples: ["[Le chat et le chien] dorment."]

  - id: quantity-subject
    match: "<clause-start> (beaucoup|peu|trop de|d' | (près|plus|moins) de | la plupart des|de) noun:@NP[number=plur number!=sing] <plain-complement>{0,3} <its-verb>"
    build: NP
    head: noun
    set: {role: subject, size: extended}
    examples: ["[Beaucoup de gens] partent."]

  - id: subject-with-complements
    match: "<clause-start> noun:@NP[size=simple !collective case!=object|subject word!=ce|qui|que|qu'|dont|où|quoi first.lemma!=quel] (<complement>{0,8} (<apposition> | <relative>) | <complement>{1,8}) <its-verb>"
    build: NP
    head: noun
    set: {role: subject, size: extended, number: "{noun}", gender: "{noun}"}
    examples: ["[Le prix des places] monte.", "[La fille qui répond] est là.", "[Le pont, bâti en bois,] tient."]
