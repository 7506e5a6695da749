group: pronouns
type: pronoun
topic: pronouns
maps:
  reflexive: {me: myself, us: ourselves, my: myself, your: yourself, him: himself, his: himself, her: herself, it: itself,
    our: ourselves, them: themselves, their: themselves, ourself: ourselves, themself: themselves, you: yourself}
  own-reflexive: {i: myself, he: himself, she: herself, it: itself, we: ourselves, they: themselves}
automata:
  - id: reflexive-in-two-words
    level: sure
    match:
      - "whole:(owner:my|your|him|her|it|our|them @self) not-before(NOUN|ADJ | VERB[form=ing|participle] | \"-\")"
      - "whole:(owner:our|them|their @selves|selfs)"
      - "we|us [!PUNCT]* whole:(owner:@ourself)"
      - "(they|people [!PUNCT !indefinite-pronoun word!=person]* | NOUN[number=plur number!=sing is=subject] [VERB|ADV|ADP]{1,4}) whole:(owner:@themself)"
    unless:
      - why: self is a noun when it is set against something
        is: {owner: my|your|her|our|their}
        preceded-by: (sense|part|loss|idea|image of)
        example: She lost all sense of [her self].
    underline: whole
    fix: "{owner map=reflexive}"
    message: The reflexive pronoun is “{owner map=reflexive}”, written as one word.
    wrong: ["I made it [my self → myself]."]
    right: ["It hurt my self-esteem."]

  - id: object-form-for-reflexive
    match:
      - "subject:i[clause-start] <mid-adverb>? VG[voice=active lemma=enjoy|introduce|ask|hurt|consider|find|teach|express|prepare|protect|defend|blame|imagine|see] pronoun:@me"
      - "subject:we[clause-start] <mid-adverb>? VG[voice=active lemma=enjoy|introduce|ask|hurt|consider|find|teach|express|prepare|protect|defend|blame|imagine] pronoun:@us"
      - "subject:i[clause-start] VG to introduce|express|present|enjoy|describe|defend|protect pronoun:@me"
      - "let subject:me introduce|present|describe pronoun:@me"
    underline: pronoun
    fix: "{pronoun map=reflexive}"
    message: The object is the same person as “{subject}”, so English uses “{pronoun map=reflexive}”.
    wrong: ["We enjoyed [us → ourselves] at the party."]
    right: ["They asked us to stay."]

  - id: needless-reflexive
    match: "verb:VERB[lemma=relax|concentrate|complain|rest|hurry|wake|remember|feel] pronoun:@PRON[case=reflexive]"
    unless:
      - why: feel oneself can lead to a verb, and a reflexive can be emphatic
        is: {verb: "[lemma=feel|remember]"}
        followed-by: not-before(ADV? ADJ)
    fix: {pronoun: ""}
    message: “{verb}” is not reflexive in English, so it stands without “{pronoun}”.
    wrong: ["I read to relax [myself → ] at night."]
    right: ["I felt myself falling."]

  - id: reflexive-of-another-person
    match: "subject:NP[role=subject personal-pronoun] <mid-adverb>? VG[voice=active] (by|for|of)? pronoun:@PRON[case=reflexive word!=itself|oneself]"
    if:
      - disagree: [subject, pronoun]
    unless:
      - why: myself and yourself can stand for me and you
        is: {pronoun: myself|yourself|yourselves}
        of: pronoun
        preceded-by: not-after(VG[lemma=enjoy|hurt|introduce])
        example: They spoke for myself as well.
    underline: pronoun
    fix: "{subject map=own-reflexive}"
    message: A reflexive pronoun matches its subject. With “{subject}” it is “{subject map=own-reflexive}”.
    wrong: ["They enjoyed [himself → themselves]."]
    right: ["They enjoyed themselves."]
