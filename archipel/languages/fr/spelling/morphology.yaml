# How learners build words that French doesn't have. The keys are explained in the English file of this name.
stems:
  "$": e ent ir re oir
  "er$": ir re

# Features joined by + must all hold. `replaces` is the part of the lemma that makes way for the ending in training.
inflections:
  - {endings: s x, category: NOUN, features: number=plur}
  - {endings: s x, category: ADJ, features: number=plur+gender=masc}
  - {endings: e, category: ADJ, features: number=sing+gender=fem}
  - {endings: es, category: ADJ, features: number=plur+gender=fem}
  - {endings: ons, category: VERB, features: mood=indicative+tense=present+person=1+number=plur, replaces: "(er|o?ir|re)$"}
  - {endings: ez, category: VERB, features: mood=indicative+tense=present+person=2+number=plur, replaces: "(er|o?ir|re)$"}
  - {endings: ent, category: VERB, features: mood=indicative+tense=present+person=3+number=plur, replaces: "(er|o?ir|re)$"}
  - {endings: u i é, category: VERB, features: form=participle+gender=masc+number=sing, replaces: "(o?ir|re)$"}
  - {endings: ai, category: VERB, features: tense=future+person=1+number=sing, replaces: "e$", stem: "r$"}
  - {endings: as, category: VERB, features: tense=future+person=2+number=sing, replaces: "e$", stem: "r$"}
  - {endings: a, category: VERB, features: tense=future+person=3+number=sing, replaces: "e$", stem: "r$"}
  - {endings: ons, category: VERB, features: tense=future+person=1+number=plur, replaces: "e$", stem: "r$"}
  - {endings: ez, category: VERB, features: tense=future+person=2+number=plur, replaces: "e$", stem: "r$"}
  - {endings: ont, category: VERB, features: tense=future+person=3+number=plur, replaces: "e$", stem: "r$"}
  - {endings: ais, category: VERB, features: mood=conditional+person=1+number=sing, replaces: "e$", stem: "r$"}
  - {endings: ait, category: VERB, features: mood=conditional+person=3+number=sing, replaces: "e$", stem: "r$"}
  - {endings: aient, category: VERB, features: mood=conditional+person=3+number=plur, replaces: "e$", stem: "r$"}

prefixes:
  - in im il ir dé dés mé mal

productive:
  prefixes:
    agro anti archi auto bio co cyber demi éco électro euro extra géo hydro hyper inter intra macro méga méta micro mini
    mono multi nano néo neuro non paléo para photo pluri poly post pré pro proto pseudo psycho quasi radio semi
    socio sous super sur télé thermo trans ultra vice
  suffixes:
    isme: NOUN ADJ PROPN
    iste: NOUN ADJ PROPN
    istes: NOUN ADJ PROPN
    esque: NOUN PROPN
    ien: PROPN
    iens: PROPN
    ienne: PROPN
    iennes: PROPN
    ois: PROPN
    oise: PROPN
    oises: PROPN
