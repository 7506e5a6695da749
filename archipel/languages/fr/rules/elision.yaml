version: 1
group: elision
type: elision
topic: elision
level: sure
maps:
  elided: {je: j', me: m', te: t', se: s', ne: n', de: d', le: l', la: l', que: qu', ce: c', si: s', jusque: jusqu', lorsque: lorsqu', puisque: puisqu'}
  full: {j': je, m': me, t': te, s': se, n': ne, d': de, qu': que, c': ce, lorsqu': lorsque, puisqu': puisque}
  before-vowel: {ce: cet, ma: mon, ta: ton, sa: son, beau: bel, nouveau: nouvel, vieux: vieil, au: à l', du: de l'}
  before-consonant: {cet: ce, bel: beau, nouvel: nouveau, vieil: vieux}
  contracted: {le: au, les: aux}
  joined: {le: du, les: des}
patterns:
  vowel: "[sound!=consonant known=yes shape=lower word!=et|ou]"
  consonant: "[sound!=vowel known=yes !misspelt shape=lower]"
  article: le|les not-before(<clitic>? <adverb>? [any-reading form=infinitive])
automata:
  - id: missing-elision
    match:
      - word:@je|me|te|se|ne|que|jusque|lorsque|puisque next:<vowel>
      - word:@de|le|la[shape=lower|capital] next:<vowel>
      - word:@ce next:est|était|étaient
      - word:@si next:il|ils
    unless:
      - why: a number, or the front page, is not elided
        is: {next: un|une}
        contains: {word: "(le|la | de ANY (à|ou|et))"}
      - why: de ends a list of prepositions, or le is a pronoun after its verb
        is: {word: de|le|la, next: à|au|aux|avec|où}
        contains: {word: "not-before(de où)"}
        example: "[Prends le] avec toi."
    fix: "{word map=elided}{next}"
    message: “{next}” starts with a vowel sound, so “{word}” loses its vowel and takes an apostrophe.
    wrong: ["[Je habite → J'habite] ici.", "Il dit [que elle → qu'elle] dort.", "Voici [le arbre → l'arbre].", "Viens [si il → s'il] pleut."]
    right: ["Le hibou et le héros dorment.", "Il compte de un à dix.", "Si elle veut.", "Il lit la une."]

  - id: needless-elision
    match: word:@j'|m'|t'|s'|n'|d'|qu'|lorsqu'|puisqu' next:<consonant>
    fix: "{word map=full} {next}"
    message: “{next}” starts with a consonant or an aspirate h, so the word before it keeps its vowel.
    wrong: ["Un plat [d'haricots → de haricots].", "[J'pense → Je pense] à toi."]
    right: ["Un verre d'huile."]

  - id: needless-elision-of-article
    match: word:@l' next:[sound!=vowel known=yes !misspelt shape=lower NOUN|ADJ]
    fix: "{word from=DET agree=next} {next}"
    message: “{next}” starts with a consonant or an aspirate h, so the article keeps its vowel.
    wrong: ["Voici [l'hibou → le hibou].", "Il prend [l'hache → la hache]."]
    right: ["Voici l'homme."]

  - id: form-before-vowel
    match:
      - word:@ce next:[sound!=consonant known=yes NOUN|ADJ gender=masc number=sing]
      - word:@ma|ta|sa next:[sound!=consonant known=yes NOUN|ADJ gender=fem number=sing]
      - word:@beau|nouveau|vieux[ADJ] next:NOUN[sound!=consonant known=yes gender=masc number=sing]
    unless:
      - why: the adjective belongs to what stands before it
        preceded-by: (à|de | VERB[lemma=avoir|faire])
        is: {word: beau|nouveau}
        example: Il est de nouveau étudiant.
    underline: word
    fix: "{word map=before-vowel}"
    message: “{next}” starts with a vowel sound, and before a vowel “{word}” has another form.
    wrong: ["Regarde [ce → cet] oiseau.", "Voici [ma → mon] école.", "C'est un [beau → bel] homme."]
    right: ["Regarde ce hibou.", "Il est beau et grand."]

  - id: form-before-consonant
    match: word:@cet|bel|nouvel|vieil next:[sound!=vowel known=yes NOUN|ADJ gender=masc number=sing shape=lower word!=canto]
    underline: word
    fix: "{word map=before-consonant}"
    message: “{word}” is used only before a vowel sound, and “{next}” does not start with one.
    wrong: ["Il aime [cet → ce] jardin."]
    right: ["Il aime cet hôtel.", "Il est bel et bien parti."]

  - id: contraction-before-vowel
    topic: contraction
    match: word:@au|du next:[sound!=consonant known=yes shape=lower NOUN|ADJ number=sing]
    fix: "{word map=before-vowel}{next}"
    message: Before the vowel sound of “{next}”, the article is “l'” and does not join the preposition.
    wrong: ["Il va [au hôpital → à l'hôpital].", "Je bois [du eau → de l'eau]."]
    right: ["Il va au hameau."]

  - id: contraction-with-a
    topic: contraction
    match: preposition:@à article:(<article>) before([sound!=vowel] | [number=plur] | NUM)
    unless:
      - name-after-preposition
    fix: "{article map=contracted}"
    message: “À” and the article “{article}” always join into one word.
    wrong: ["Je parle [à le → au] voisin.", "Il écrit [à les → aux] élèves."]
    right: ["Il commence à le comprendre."]

  - id: contraction-with-de
    topic: contraction
    match: preposition:@de article:(<article>) before([sound!=vowel] | [number=plur] | NUM)
    unless:
      - {use: name-after-preposition, example: "Voici une maison de Le Corbusier."}
    fix: "{article map=joined}"
    message: “De” and the article “{article}” always join into one word.
    wrong: ["Il revient [de le → du] stade.", "Voici la classe [de les → des] petits."]
    right: ["J'essaie de les voir."]
