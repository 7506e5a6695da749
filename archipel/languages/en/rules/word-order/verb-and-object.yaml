group: word-order
type: word-order
topic: verb-and-object
automata:
  - id: object-after-phrase
    match: "verb:@VG[transitive voice=active] phrase:PP[kind=place|time] object:NP[kind!=time !PRON]"
    unless:
      - why: the noun phrase begins a new clause
        followed-by: <mid-adverb>? VG[finite]
    ask: {pattern: is-object, phrase: object, of: verb}
    fix: "{verb} {object} {phrase}"
    message:
      en: In English the object comes straight after its verb.
      fr: En anglais, le complément d'objet suit directement le verbe.
    wrong: ["They found [in the attic two old paintings → two old paintings in the attic]."]
    right: ["When we ate in the garden the dog barked.", "We saw him in the park three weeks ago."]
