# One pronoun where English needs another.
group: pronouns
type: pronoun
topic: pronouns
patterns:
  some-things: (no|many|several|some|few | a lot of | lots|plenty of | too|so many | a few)
automata:
  - id: it-is-for-there-is
    topic: there-is
    match: "pronoun:@it[clause-start] verb:is|was|are|were <mid-adverb>? before(<some-things>) noun:NP[number=plur number!=sing !unit !time]"
    unless:
      - why: it is … that puts the noun in focus
        followed-by: that|who|which
    fix: {pronoun: there, verb: "{verb number=plur}"}
    message: To say that something exists or is in a place, English uses “there”, not “it”.
    wrong: ["[It was → There were] a lot of cars in the street."]
    right: ["It is many years since we met."]

  - id: it-is-no-need
    topic: there-is
    match: "pronoun:@it is|was|'s no noun:need|way|reason|point|chance|possibility|difference|room|place before(to|for|in|between|that)"
    unless:
      - why: “it is no way to live” judges something already named
        is: {noun: way|reason|place}
    underline: pronoun
    fix: there
    message: To say that something does not exist, English uses “there”, not “it”.
    wrong: ["[It → There] is no need to book."]
    right: ["It is no way to live."]

  - id: they-are-for-there-are
    topic: there-is
    match: "pronoun:@they[clause-start] are|were <mid-adverb>? before(no|many|several | a lot of | lots|plenty of | too|so many) NP[number=plur !unit !time]"
    underline: pronoun
    fix: there
    message: To say that something exists or is in a place, English uses “there”, not “they”.
    wrong: ["[They → There] are many ways to learn."]
    right: ["They are many miles away."]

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
      - why: were is right for something unreal
        is: {verb: were}
        of: pronoun
        earlier: <unreal>
    fix: [{pronoun: they}, {verb: "{verb agree=pronoun}"}]
    message: “it” is singular but “{verb}” is plural. For several things, use “they”.
    wrong: ["I like trains because [it are → they are|it is] fast."]
    right: ["I would take trains if it were possible."]

  - id: i-for-it
    match: 'pronoun:@i[clause-start] before(is|was|seems (a|an) ADJ? (pity|shame|pleasure|experience|idea|surprise) | VG[lemma=be] ADV? (possible|impossible|necessary) | is)'
    priority: 1
    unless:
      - why: a capital I after a name is a numeral
        preceded-by: PROPN|NOUN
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
    match: "pronoun:@these|those[clause-start] verb:is|was before(ADV? (a|an|why|because | NP[number=sing] | ADJ[in!=NP]))"
    fix: [{pronoun: "{pronoun number=sing}"}]
    message: “{pronoun}” is plural but “{verb}” is singular. For one thing, use “{pronoun number=sing}”.
    wrong: ["[These → This] is a good idea."]
    right: ["One of these is a fake."]

  - id: this-are
    type: agreement
    group: agreement
    priority: 1
    match: "(<clause-start> all | <clause-start>) pronoun:@this|that verb:are|were before(ADV? NP[number=plur])"
    unless:
      - why: were is right for something unreal
        earlier: if|wish|though
      - why: that is a relative pronoun
        is: {pronoun: "NP[role=relative]"}
    underline: pronoun
    fix: "{pronoun number=plur}"
    message: “{verb}” and the noun after it are plural, so “{pronoun}” should be “{pronoun number=plur}”.
    wrong: ["[This → These] are my reasons."]
    right: ["The reasons for this are many things."]
