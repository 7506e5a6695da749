# One pronoun where English needs another.
group: pronouns
type: pronoun
topic: pronouns
patterns:
  some-things: (no|many|several|some|few | a lot of | lots|plenty of | too|so many | a few)
maps:
  other-number: {this: these, that: those, these: this, those: that}
automata:
  - id: it-is-for-there-is
    topic: there-is
    match:
      - "pronoun:@it[is=subject] verb:is|was|are|were <mid-adverb>? before(<some-things>) noun:NP[number=plur number!=sing !unit !time]"
      - "pronoun:@they[is=subject] verb:are|were <mid-adverb>? before(<some-things>) not-before(some|few | a few) noun:NP[number=plur !unit !time]"
      - "pronoun:@it verb:is|was|'s no noun:need|point|chance|possibility|difference|room|doubt before(to|for|in|between|that)"
    unless:
      - why: it is … that puts the noun in focus
        is: {pronoun: it, noun: "NP[number=plur]"}
        followed-by: that|who|which
        example: It was many factors that caused the crash.
    aliases:
      they-are-for-there-are: {is: {pronoun: they}}
      it-is-no-need: {is: {noun: "[number=sing]"}}
    fix: {pronoun: there, verb: "{verb agree=noun}"}
    message: To say that something exists or is in a place, English uses “there”, not “{pronoun}”.
    wrong: ["[It was → There were] a lot of cars in the street.", "[They → There] are many ways to learn.", "[It → There] is no need to book."]
    right: ["It is many years since we met.", "They are many miles away.", "It is no way to live."]

  - id: there-is-for-it-is
    topic: there-is
    match: "pronoun:@there[clause-start] VG[lemma=be] ADV{0,2} adjective:ADJ[in!=NP !quantifier adjective-takes-infinitive|mandative-adjective] before(to VERB | that | for NP to)"
    underline: pronoun
    fix: it
    message: Before “be” and an adjective like “{adjective}”, the subject is “it”, not “there”.
    wrong: ["[There → It] is impossible to park here."]
    right: ["There is much to do."]

  - id: it-with-plural-verb
    priority: 1
    match: "NOUN[number=plur] [!NOUN]{0,8} pronoun:@it[clause-start] verb:are|were"
    unless:
      - unreal-were
    fix: [{pronoun: they}, {verb: "{verb agree=pronoun}"}]
    message: “it” is singular but “{verb}” is plural. For several things, use “they”.
    wrong: ["I like trains because [it are → they are|it is] fast."]
    right: ["I would take trains if it were possible."]

  - id: i-for-it
    match: 'pronoun:@i before(is|was|seems (a|an) ADJ? (pity|shame|pleasure|experience|idea|surprise) | VG[lemma=be] ADV? (possible|impossible|necessary) | is)'
    priority: 1
    unless:
      - why: a capital I after a name is a numeral
        preceded-by: PROPN|NOUN
        example: Henry I is buried here.
    underline: pronoun
    fix: it
    message: “I” is the writer. For a thing or a situation the subject is “it”.
    wrong: ["[I → It] was impossible to sleep."]
    right: ["I was unable to sleep."]

  - id: it-for-i
    match: 'pronoun:@it[clause-start] before(would|will be ADV? grateful|thankful|glad | would like to VERB | am | look forward)'
    priority: 1
    underline: pronoun
    fix: I
    message: These words are about a person, so the subject should be “I”, not “it”.
    wrong: ["So [it → I] would be grateful for a reply."]
    right: ["So it would be great to meet."]

  - id: all-for-everything
    match: 'thanks|you for pronoun:@all before("."|"!"|",")'
    underline: pronoun
    fix: everything
    message: On its own, “all” is rare in modern English. The usual word is “everything”.
    wrong: ["Thank you for [all → everything]."]
    right: ["Thank you for all your help.", "All is well."]

  - id: these-is
    type: agreement
    group: agreement
    priority: 1
    match:
      - "pronoun:@these|those[clause-start] verb:is|was before(ADV? (a|an|why|because | NP[number=sing] | ADJ[in!=NP]))"
      - "(<clause-start> all | <clause-start>) pronoun:@this|that[has!=antecedent] verb:are|were before(ADV? NP[number=plur])"
    unless:
      - {use: unreal-were, example: "If this were two words, it would be wrong."}
    aliases:
      this-are: {is: {pronoun: this|that}}
    underline: pronoun
    fix: "{pronoun map=other-number}"
    message: “{pronoun}” and “{verb}” do not agree. “This” and “that” are for one thing, “these” and “those” for several.
    wrong: ["[These → This] is a good idea.", "[This → These] are my reasons."]
    right: ["One of these is a fake.", "The reasons for this are many things.", "I like books that are real stories."]
